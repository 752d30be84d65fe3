"""IS 875: design loads for buildings and structures, other than earthquake."""
