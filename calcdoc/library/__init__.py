"""What all standards share: the registry, input declarations, data tables and the pieces of drawings."""
