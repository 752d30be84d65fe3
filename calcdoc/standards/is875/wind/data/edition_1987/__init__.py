"""Tables in which the 1987 edition differs. A file is named after the 2015 table that it stands in for."""
