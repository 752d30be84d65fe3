"""IS 875 (Part 1): dead loads."""

MODULES = {
    "dead/material": "material",
    "dead/buildup": "buildup",
}
