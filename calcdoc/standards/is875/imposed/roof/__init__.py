"""Imposed loads on roofs (clause 4)."""
