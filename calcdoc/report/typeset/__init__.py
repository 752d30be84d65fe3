"""The record as one typed tree of measured mathematics, tables and text, from which each format is written."""
