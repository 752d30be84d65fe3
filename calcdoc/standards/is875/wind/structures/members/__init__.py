"""Unclad structures: single members, and open frames (clause 7.4.3)."""
