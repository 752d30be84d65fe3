"""IS 875 (Part 5): special loads."""

MODULES = {
    "loads/temperature": "temperature",
    "loads/earth": "earth",
    "loads/uplift": "uplift",
    "loads/stability": "stability",
    "loads/impact": "impact",
    "loads/crane-buffer": "crane_buffer",
    "loads/explosion": "explosion",
    "loads/shelter": "shelter",
    "loads/fire": "fire",
}
