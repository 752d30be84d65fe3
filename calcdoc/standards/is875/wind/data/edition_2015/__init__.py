"""Tables of the 2015 edition. The 1987 edition reads these too, where it prints the same values."""
