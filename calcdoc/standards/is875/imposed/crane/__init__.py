"""Overhead travelling cranes (clauses 6.3 and 6.4)."""
