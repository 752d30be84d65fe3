"""The tables of the wind code, in one folder for each edition."""
