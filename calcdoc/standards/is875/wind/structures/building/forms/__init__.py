"""One module for each family of roofs. Each turns its inputs into a `Form`."""
