"""IS 875: design loads for buildings and structures, other than earthquake."""

from calcdoc.library.declaration import Part, Standard

_DEAD = Part(
    "IS 875 (Part 1)",
    f"{__name__}.dead",
    editions=["1987"],
    calculations={"dead/material": ".material", "dead/buildup": ".buildup"},
    search=".search",
)

_IMPOSED = Part(
    "IS 875 (Part 2)",
    f"{__name__}.imposed",
    editions=["1987"],
    calculations={
        "imposed/floor": ".floor",
        "imposed/roof": ".roof.calculation",
        "imposed/beam": ".beam",
        "imposed/column": ".column.calculation",
        "imposed/parapet": ".parapet",
        "imposed/machine": ".machine",
        "imposed/crane": ".crane.calculation",
    },
    search=".occupancies",
)

_WIND = Part(
    "IS 875 (Part 3)",
    f"{__name__}.wind",
    editions=["2015", "1987"],
    calculations={
        "wind/site": ".site.calculation",
        "wind/pressure": ".site.point_pressure",
        "wind/building": ".structures.building.calculation",
        "wind/shed": ".structures.shed.calculation",
        "wind/cladding": ".structures.cladding",
        "wind/free-roof": ".structures.free_roof.calculation",
        "wind/grandstand": ".structures.grandstand.calculation",
        "wind/cylinder": ".structures.round.cylinder",
        "wind/sphere": ".structures.round.sphere",
        "wind/storeys": ".structures.tall.storeys",
        "wind/lattice-tower": ".structures.tower.calculation",
        "wind/stack": ".structures.stack.calculation",
        "wind/gust": ".dynamics.gust.calculation",
        "wind/compare": ".structures.tall.compare",
        "wind/hoarding": ".structures.hoarding",
        "wind/member": ".structures.members.member",
        "wind/frame": ".structures.members.frame",
        "wind/solid": ".structures.solid",
    },
    base="wind/site",
    load_sources=["wind/shed"],
)

_SNOW = Part(
    "IS 875 (Part 4)",
    f"{__name__}.snow",
    editions=["2021", "1987"],
    calculations={"snow/roof": ".roof", "snow/ice": ".ice"},
)

_SPECIAL = Part(
    "IS 875 (Part 5)",
    f"{__name__}.special",
    editions=["1987"],
    calculations={
        "loads/combinations": "..combinations.calculation",
        "loads/temperature": ".temperature",
        "loads/earth": ".earth",
        "loads/uplift": ".uplift",
        "loads/stability": ".stability",
        "loads/impact": ".impact",
        "loads/crane-buffer": ".crane_buffer",
        "loads/explosion": ".explosion",
        "loads/shelter": ".shelter",
        "loads/fire": ".fire",
    },
    load_sources=["loads/combinations"],
)

STANDARD = Standard(
    "IS 875",
    "Design loads (other than earthquake) for buildings and structures",
    [_DEAD, _IMPOSED, _WIND, _SNOW, _SPECIAL],
)
