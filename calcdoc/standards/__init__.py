"""The standards. Each has one folder, with its tables as data files."""
