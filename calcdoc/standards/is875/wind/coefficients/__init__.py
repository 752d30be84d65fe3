"""Pressure and force coefficients that several kinds of structure share."""
