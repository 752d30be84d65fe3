"""IS 875 (Part 5): special loads."""
