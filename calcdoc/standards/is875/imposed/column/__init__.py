"""The take-down of a column through the storeys (clause 3.2.1)."""
