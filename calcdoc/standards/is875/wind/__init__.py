"""IS 875 (Part 3): wind loads."""
