"""IS 875 (Part 1): dead loads."""
