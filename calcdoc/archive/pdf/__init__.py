"""Examine an untrusted PDF: whether every reader sees the same file, and what lies on top of its pages."""
