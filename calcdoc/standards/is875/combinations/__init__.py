"""Load cases and their combinations (clause 8.1)."""
