"""IS 875 (Part 2): imposed loads."""
