"""What an edition of the wind code must supply. Clauses and tables are named here by their numbers in 2015."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum

from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.edition import Edition


class WindSpeed(Enum):
    DESIGN = "design wind speed"
    HOURLY_MEAN = "hourly mean wind speed"


@dataclass(frozen=True, kw_only=True)
class SpeedRules:
    """The rules for the wind speed (clause 6)."""

    city_amendment: str | None  # the amendment that gives the cities a second list of speeds
    has_size_classes: bool  # k_2 depends on the size of the structure, and cladding has a class of its own
    has_importance_factor: bool  # k_4
    cyclone_assumption: str | None  # stated for every site
    offshore_warning: str | None
    hourly_factor_table: Citation | None  # without one, the hourly mean speed factor is from the formula of clause 6.4


@dataclass(frozen=True)
class PressureFloor:
    """The least design wind pressure that the factors may give."""

    pressure: str
    governs_if: str


@dataclass(frozen=True, kw_only=True)
class PressureRules:
    """The rules for the design wind pressure (clauses 7.2 and 8)."""

    has_factors: bool  # K_d, K_a and K_c
    equations: Mapping[str, str]  # for p_d, by the name of the interference factor that applies, if any
    floor: PressureFloor | None
    has_interference: bool


@dataclass(frozen=True, kw_only=True)
class CoefficientRules:
    """The rules for pressure and force coefficients (clauses 7.3 and 7.4)."""

    monoslope_roof_citation: Citation
    monoslope_plan_includes_overhangs: bool
    hip_factor: str  # on the coefficient of a hip
    hip_factor_note: str
    curved_roof_windward_columns: Mapping[str, Column]  # those of Table 18 for a roof on walls
    curved_roof_second_case_if: str | None  # when the windward part has a second coefficient
    tank_roof_zones_citation: Citation
    sphere_force_citation: Citation
    flow_regime_speed: WindSpeed  # times the breadth, it tells subcritical from supercritical flow
    effective_solidity_symbol: str
    tower_first_row_covers_lower_solidity: bool  # the first row of Tables 33 to 35 is printed as "less than"


@dataclass(frozen=True, kw_only=True)
class DynamicRules:
    """The rules for vortex shedding and the gust factor (clauses 9 and 10)."""

    vortex_speed: WindSpeed
    rectangular_strouhal_number: str
    lower_circular_strouhal_number_if: str
    has_gust_charts: bool  # the terms of the gust factor are read from charts, and not worked from formulas
    static_loads_assumption: str | None  # how the loads by the gust factor stand to the static ones
    has_across_wind_response: bool


@dataclass(frozen=True)
class DoubtfulCells:
    """Cells of a table that are less sure than the rest."""

    read_if: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class PrintNotes:
    """What a report says of an edition's misprints, amendments and unclear text. None of it changes a value.

    An edition gives only those that it needs.
    """

    topography_charts: str = ""
    open_side_deep_building: str = ""  # Fig. 2, for B/L of 1 or more
    wall_plan_ratio_in_two_rows: str = ""  # Table 5, in the middle group of heights
    pitched_roof_half_height_ratio: str = ""  # Table 6, at h/w = 1/2
    pitched_roof_cells: Mapping[tuple[str, str], DoubtfulCells] = field(default_factory=dict)  # by height and zone
    pitched_roof_local_columns: str = ""
    curved_roof_windward_part: str = ""
    curved_roof_leeward_wall: str = ""
    free_roof_misprint: str = ""  # with {face}, {printed} and {taken}, for each cell that the table's file corrects
    free_roof_end_faces: Mapping[int, str] = field(default_factory=dict)  # by the number of the table
    free_roof_length_when_clear: str = ""  # in the sketch of Table 10
    free_roof_length_when_obstructed: str = ""  # in the sketch of Table 11
    open_cylinder_sign: str = ""
    deep_open_cylinder_misprint: str = ""  # for h/D of 0.3 or more
    raised_sphere: str = ""
    grandstand_proportions: str = ""
    wall_drag_of_low_building: str = ""  # clause 7.4.1, for h up to b
    hoarding_height_limit: str = ""
    flat_member_force: str = ""
    flat_member_sections: Mapping[str, str] = field(default_factory=dict)  # by section of Table 29
    unstranded_wire_limit: str = ""


@dataclass(frozen=True, kw_only=True)
class WindEdition(Edition):
    """One edition of IS 875 (Part 3): how it is cited, where its tables are, and the rules in which editions differ."""

    shared_tables: str | None  # the package that has the tables which its own package lacks
    cited_amendment: str | None  # named in the citation of a place that it changed
    speed: SpeedRules
    pressure: PressureRules
    coefficients: CoefficientRules
    dynamics: DynamicRules
    notes: PrintNotes
