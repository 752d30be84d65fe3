"""IS 875 (Part 2): imposed loads."""

MODULES = {
    "imposed/floor": "floor",
    "imposed/roof": "roof.calculation",
    "imposed/beam": "beam",
    "imposed/column": "column.calculation",
    "imposed/parapet": "parapet",
    "imposed/machine": "machine",
    "imposed/crane": "crane.calculation",
}
