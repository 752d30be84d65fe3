"""`wind/gust`: the dynamic response of a tall structure (clause 10; in 1987, clause 8)."""
