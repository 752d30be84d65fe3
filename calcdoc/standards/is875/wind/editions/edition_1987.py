"""The rules of IS 875 (Part 3):1987. Clauses and tables have that edition's own numbers here."""

from calcdoc.library.data_table import load_table
from calcdoc.record.steps import Column
from calcdoc.sheet.edition import Edition
from calcdoc.standards.is875.wind.editions import rules
from calcdoc.standards.is875.wind.editions.edition_2015 import EDITION_2015

_STANDARD = "IS 875 (Part 3):1987"
_clause = Edition(standard=_STANDARD).clause
_PLACES = load_table("calcdoc.standards.is875.wind", "places")


EDITION_1987 = rules.WindEdition(
    year="1987",
    standard=_STANDARD,
    statement=(
        "Wind loads, to the edition that the 2015 one replaced, with the corrections of its Amendments 1 to 3 but "
        "not the third's cyclone factors. Its diagrams were not to hand: "
        "those of 2015, which appear to be redrawn from them, stand in."
    ),
    written_for=EDITION_2015.standard,
    places={row["2015"]: row["1987"] for row in _PLACES.rows if row["2015"] and row["1987"]},
    package="calcdoc.standards.is875.wind.data.edition_1987",
    shared_tables=EDITION_2015.package,
    cited_amendment=None,
    speed=rules.SpeedRules(
        city_amendment=None,
        has_size_classes=True,
        has_importance_factor=False,
        cyclone_assumption=(
            "No factor for cyclones is applied. In an area that is prone to them, Amendment 3 (2006) calls for those "
            "of IS 15498: check that for this site."
        ),
        offshore_warning=(
            "The offshore factor is from clause 5.5 as first printed. Amendment 3 (2006) replaced that clause with one "
            "that has no such factor, and calls for the cyclone factors of IS 15498, which are not applied here."
        ),
        hourly_factor_table=_clause("8.2", "Table 33"),
    ),
    pressure=rules.PressureRules(has_factors=False, equations={"": "p_d = p_z"}, floor=None, has_interference=False),
    coefficients=rules.CoefficientRules(
        monoslope_roof_citation=_clause("6.2.2.3", "Table 6"),
        monoslope_plan_includes_overhangs=False,
        hip_factor="1.0",
        hip_factor_note="This edition gives hips no coefficients of their own, and no reduction.",
        curved_roof_windward_columns={"C2": Column(symbol="C_2")},
        curved_roof_second_case_if=None,
        tank_roof_zones_citation=_clause("6.2.2.12", "Fig. 2"),
        sphere_force_citation=_clause("6.2.2.13", "Table 22"),  # beside the pressures around the sphere
        flow_regime_speed=rules.WindSpeed.DESIGN,
        effective_solidity_symbol="beta",
        tower_first_row_covers_lower_solidity=False,
    ),
    dynamics=rules.DynamicRules(
        vortex_speed=rules.WindSpeed.DESIGN,
        rectangular_strouhal_number="0.15",
        lower_circular_strouhal_number_if="b * V_z <= 7 m^2/s",
        has_gust_charts=True,
        static_loads_assumption=(
            "The more severe of these loads and the static ones is taken for design (clause 1.1.1)."
        ),
        has_across_wind_response=False,
    ),
    notes=rules.PrintNotes(
        pitched_roof_cells={
            ("tall", "EF"): rules.DoubtfulCells(
                "5 deg < alpha < 20 deg",
                "The copy of 1987 that was read has -0.8 at 10°, in a damaged block; the 2015 value is taken.",
            )
        },
        pitched_roof_local_columns="The local columns are those of 2015; the copy of 1987 has lost them.",
        free_roof_misprint=(
            "For {face} the table has {printed}, which is taken as a misprint: the 2015 edition has {taken}."
        ),
        open_cylinder_sign="The minus sign is that of Amendment 2.",
        flat_member_sections=dict.fromkeys(
            ("star-angles", "channel", "narrow-I", "wide-I", "plate"),
            "The 1987 text to hand is missing or unclear for this section, so the values are those of 2015.",
        ),
        unstranded_wire_limit=(
            "Amendment 2 corrects the limit from 0.6 to 6 m²/s in one of its two rows; it is taken for both."
        ),
    ),
)
