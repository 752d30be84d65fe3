"""A stand that is roofed, with a rear wall, and open on three sides (clause 7.3.3.11)."""
