"""Structures that are loaded level by level: buildings, lattice towers and stacks."""
