"""`wind/site`: what the wind speed depends on, apart from the structure's height and size."""
