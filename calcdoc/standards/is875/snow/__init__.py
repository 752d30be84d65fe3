"""IS 875 (Part 4): snow loads."""
