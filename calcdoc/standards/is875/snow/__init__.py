"""IS 875 (Part 4): snow loads."""

MODULES = {
    "snow/roof": "roof",
    "snow/ice": "ice",
}
