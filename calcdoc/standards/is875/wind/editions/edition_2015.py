"""The rules of IS 875 (Part 3):2015."""

from calcdoc.record.steps import Column
from calcdoc.sheet.edition import Edition
from calcdoc.standards.is875.wind.editions import rules

_STANDARD = "IS 875 (Part 3):2015"
_clause = Edition(standard=_STANDARD).clause


EDITION_2015 = rules.WindEdition(
    year="2015",
    standard=_STANDARD,
    statement=(
        "Wind loads. This report follows the April 2015 print, with the corrections and readings that its steps state. "
        "It follows Amendment 1 (2016) apart from its redrawn sketches; where that amendment is unclear, the more "
        "severe value is kept. It follows Amendment 2 (2020) only for the basic wind speeds of cities, which are known "
        "from secondary sources; a speed that the amendment lowers is kept as printed. Check the rest for this job."
    ),
    package="calcdoc.standards.is875.wind.data.edition_2015",
    shared_tables=None,
    cited_amendment="Amendment 1",
    speed=rules.SpeedRules(
        city_amendment="Amendment 2 (2020)",
        has_size_classes=False,
        has_importance_factor=True,
        cyclone_assumption=None,
        offshore_warning=None,
        hourly_factor_table=None,
    ),
    pressure=rules.PressureRules(
        has_factors=True,
        equations={
            "": "p_d = max(K_d * K_a * K_c * p_z, 0.70 * p_z)",
            "IF": "p_d = IF * max(K_d * K_a * K_c * p_z, 0.70 * p_z)",
            "IF_roof": "p_d = IF_roof * max(K_d * K_a * K_c * p_z, 0.70 * p_z)",
        },
        floor=rules.PressureFloor("0.70 * p_z", governs_if="K_d * K_a * K_c < 0.70"),
        has_interference=True,
    ),
    coefficients=rules.CoefficientRules(
        monoslope_roof_citation=_clause("7.3.3.2", "Table 7"),
        monoslope_plan_includes_overhangs=True,
        hip_factor="0.8",
        hip_factor_note="Note 3 reduces the coefficients by a fifth on a hip.",
        curved_roof_windward_columns={"C2": Column("Amendment 1", "C_2"), "C2_2015": Column("As printed", "C_2")},
        curved_roof_second_case_if="H_l < 0.4",
        tank_roof_zones_citation=_clause("7.3.3.8", "Fig. 3"),
        sphere_force_citation=_clause("7.4.2.4", "Table 27"),  # only among the shapes that are mounted on a surface
        flow_regime_speed=rules.WindSpeed.HOURLY_MEAN,
        effective_solidity_symbol="phi_e",
        tower_first_row_covers_lower_solidity=True,
    ),
    dynamics=rules.DynamicRules(
        vortex_speed=rules.WindSpeed.HOURLY_MEAN,
        rectangular_strouhal_number="0.10",
        lower_circular_strouhal_number_if="b * V_H < 6 m^2/s",
        has_gust_charts=False,
        static_loads_assumption=None,
        has_across_wind_response=True,
    ),
    notes=rules.PrintNotes(
        topography_charts="The captions of Fig. 14 and Fig. 15 are as Amendment 1 corrects them.",
        open_side_deep_building=(
            "Amendment 1 redraws the sketch for B/L > 1 with the wind into the opening. "
            "The new sketch was not available, so the printed +0.8 is used."
        ),
        wall_plan_ratio_in_two_rows=(
            "Amendment 1 appears to give l/w = 3/2 to the first row alone. Its limits were not fully legible, "
            "so the more severe values are kept."
        ),
        pitched_roof_half_height_ratio="Table 6 prints h/w = 1/2 in two groups; it is read as in Table 5.",
        pitched_roof_cells={
            ("middle", "FH"): rules.DoubtfulCells("alpha > 20 deg", "This cell is blurred in the copy that was read.")
        },
        curved_roof_windward_part="The clause asks for two cases. Amendment 1 adds the column for this one.",
        curved_roof_leeward_wall="The print gives the leeward value no sign, and draws it as a suction.",
        free_roof_misprint=(
            "For {face} the table has {printed}, and Amendment 1 repeats it. It is taken as a misprint: "
            "the 1987 edition has {taken}, which gives more uplift."
        ),
        free_roof_end_faces={
            10: "Amendment 1 corrects C′ to +0.8 and G to +0.3.",
            11: "In the copy of Amendment 1 that was read, C′ could be +0.6. "
            "The printed +0.8 is more severe, and is kept.",
        },
        free_roof_length_when_clear="Amendment 1 corrects the length in the sketch of Table 10 from 5c to 5d.",
        free_roof_length_when_obstructed="The sketch of Table 11 still has 5c, which is taken as a misprint for 5d.",
        deep_open_cylinder_misprint=(
            "The print has 0.8 with no sign. It is read as a suction, as in the amended 1987 edition."
        ),
        raised_sphere="The table is for a sphere on a surface. It is used here for one that is raised.",
        grandstand_proportions="The 2015 print leaves the proportions out; they are taken from the 1987 edition.",
        wall_drag_of_low_building="Amendment 1 corrects $d - 4 * b$ in this term to $d - 4 * h$.",
        hoarding_height_limit="That is read as to the top, as the 1987 edition has it.",
        flat_member_force=(
            "The print divides by b and leaves out l, which gives no force. The formula is that of the 1987 edition."
        ),
    ),
)
