"""Free roofs: monoslope, pitched and troughed canopies (clause 7.3.3.3)."""
