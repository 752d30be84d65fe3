"""Lattice towers (clauses 7.4.3.5 and 7.4.3.6)."""
