"""Published examples, and separate calculations that share no code with calcdoc."""
