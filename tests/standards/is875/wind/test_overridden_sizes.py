"""Overrides of heights and widths that leave a structure without a part that the working needs."""

import pytest
from support.projects import refusal_of
from support.wind_jobs import job

BUILDING = (
    "height: 120 m, breadth: 20 m, depth: 20 m, storey_height: 40 m, frequency: 0.3 Hz, damping: 0.02, "
    "across_frequency: 0.3 Hz, mode_exponent: 1"
)
STACK = "parts: [{top: 20 m, shape: circle, breadth: 5 m, surface: rough}]"
TOWER = (
    "plan: square, members: flat, base_width: 4 m, panels: [{top: 12 m, width: 3 m, solidity: 0.15}], "
    "appurtenances: [{name: Dish, coefficient: 1.4, at: 10 m, area: 2.5 m^2}]"
)
SHED = (
    "length: 30 m, width: 10 m, eaves: 5 m, roof: saw-tooth, spans: 2, slope: 10 deg, openings: 10 %, "
    "surface: smooth, frame_spacing: 10 m, gable_column_spacing: 5 m"
)


@pytest.mark.parametrize(
    ("use", "given", "override", "words"),
    [
        ("gust", BUILDING, {"levels['3'].z": "80 m", "levels['2'].z": "60 m"}, "a level above two thirds"),
        ("stack", STACK, {"h": "40 m"}, "The level at 30 m is above the top of the highest part"),
        ("stack", f"{STACK}, levels: [25 m]", {"h": "40 m"}, "The level at 25 m is above the top of the highest part"),
        ("lattice-tower", TOWER, {"levels['1'].z": "8 m"}, "No level of the tower carries this item"),
        ("shed", SHED, {"h_r": "5 m"}, "`rafter A span 1` has no length"),
    ],
    ids=["gust", "stack", "stack with levels", "tower", "shed"],
)
def test_the_error_points_to_the_overrides(use, given, override, words):
    message = refusal_of(job(use, given, override=override))
    assert words in message
    assert "the override" in message
