"""The wind loads on each kind of structure."""
