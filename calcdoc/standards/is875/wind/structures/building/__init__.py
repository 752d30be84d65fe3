"""Rectangular clad buildings of every roof form, and `wind/building`."""
