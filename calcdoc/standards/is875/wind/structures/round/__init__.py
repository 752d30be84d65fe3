"""Cylinders and spheres."""
