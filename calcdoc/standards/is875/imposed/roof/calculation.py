"""`imposed/roof`: flat, sloping and curved roofs (clause 4 and Table 2)."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import (
    Arguments,
    Choice,
    Count,
    Group,
    Parameter,
    Reference,
    Size,
    Slope,
    Words,
    YesNo,
    optional,
)
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.imposed.edition import EDITION, clause
from calcdoc.standards.is875.imposed.model import CEILING, SPAN, ImposedLoad, load_of
from calcdoc.standards.is875.imposed.roof import loads

_CITED = {"rain": clause("4.3"), "dust": clause("4.4"), "ceiling": clause("3.1, Note 9")}
_ABSENT = {
    "rain": "Rain cannot collect on the roof (cl. 4.3).",
    "dust": "Dust does not settle on the roof (cl. 4.4).",
    "ceiling": "No false ceiling hangs from the roof (cl. 3.1, Note 9).",
}


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    _validate_inputs(inputs)
    for key in inputs.declared:
        if key in inputs and key not in ("used_as", "members"):
            inputs.enter(sheet, key, _CITED.get(key))
    floor = load_of(inputs.calculation("used_as")) if "used_as" in inputs else None
    if floor:
        sheet.borrow(q_floor=floor.value("q"))

    loads.distributed_load(sheet, inputs)
    sheet.governing(sheet["q"])
    if floor and "Q" in floor.sheet.scope.names:
        sheet.borrow(Q_floor=floor.value("Q"))
        sheet.governing(sheet.let("Q = Q_floor", "Concentrated load, as on that floor", clause("4.1.1")))
    loads.least_loads(sheet, inputs)
    loads.truss_load(sheet, inputs)
    loads.incidental_loads(sheet, inputs)
    if "segments" in inputs:
        loads.segment_loads(sheet, inputs)
    if inputs.groups("members"):
        loads.member_loads(sheet, inputs)

    _conditions(sheet, inputs)
    reducible = "rain" not in inputs and not (floor and floor.has_added)
    sheet.scope.model = ImposedLoad(sheet, floor.kind if floor else "roof", is_roof=True, reducible=reducible)


def _validate_inputs(inputs: Arguments) -> None:
    if "rise" in inputs:
        inputs.forbid("slope", "`rise` makes the roof a curved one", "Remove one of the two.")
        inputs.require("width", "the load on a curved roof depends on its rise over its width", because_of="rise")
    else:
        if "slope" not in inputs:
            hint = "Add it: `slope: 0 deg` for a flat roof. For a curved roof, give `rise` and `width`."
            raise inputs.error("slope", "`slope` is missing.", hint)
        for key in ("width", "segments"):
            inputs.forbid(key, "it is for a curved roof, which has a `rise`")
    if inputs.text("access") == "no":
        inputs.forbid("used_as", "the roof has no access", "Remove it, or set `access: yes`.")
    elif inputs.text("planks") == "yes":
        message = "Cl. 4.5 allows the lower load only on a roof that is never crossed without planks and ladders."
        raise inputs.error("planks", message, "Remove it, or set `access: no`.")


def _conditions(sheet: Sheet, inputs: Arguments) -> None:
    if inputs.text("access") == "yes" and "used_as" not in inputs:
        sheet.assume("The roof is not a promenade or a place of assembly (cl. 4.1.1).")
        if not loads.is_flat(sheet):
            sheet.warn(
                "Table 2 has no greater load for access to a roof that slopes at over 10°, so none is taken. "
                "If people will use the roof, give it the load of a floor (cl. 4.1.1)."
            )
    for key, text in _ABSENT.items():
        if key not in inputs:
            sheet.assume(text)
    sheet.assume("Snow is worked separately, and replaces the imposed load where it is greater (Table 2, Note 1).")


_SURFACE_LOAD = Size("kN/m^2", most=50)
_MEMBER = (
    Parameter("name", Words(), "Name", "Purlin"),
    Parameter("carries", Choice(("covering", "purlins")), "What it carries", "covering").with_help(
        "`covering` for a purlin, or a beam or wall under a slab; `purlins` for a truss, rafter or girder."
    ),
    Parameter("span", SPAN, "Span, on plan", "6 m", name="L"),
    Parameter("spacing", SPAN, "Width of roof that it supports, on plan", "1.4 m", name="s"),
)
CALCULATION = Calculation(
    "imposed/roof",
    "Imposed loads on the roof",
    (
        optional("slope", Slope(), "Slope", "15 deg", name="theta").with_help("Of any roof but a curved one."),
        Parameter("access", YesNo(), "Access, other than for maintenance", "no"),
        optional("rise", SPAN, "Rise of a curved roof, from its springing", "4 m", name="h"),
        optional(
            "width", Size("m", most=500, least=0.5, inclusive=True), "Width of a curved roof", "20 m", name="l"
        ).with_help("Its chord; if it is curved both ways, the shorter side."),
        Parameter(
            "segments", Count(least=6, most=24), "Number of segments", "6", name="n", default="only the uniform load"
        ).with_help("For a circular arc: also works the table's alternative, a load for each segment by its slope."),
        Parameter(
            "used_as", Reference("imposed/floor"), "Floor whose use it has", "terrace", default="no such use"
        ).with_help("For a promenade, or a roof where people assemble."),
        Parameter("rain", _SURFACE_LOAD, "Weight of rain that can collect", "1 kN/m^2", name="q_rain", default="none"),
        Parameter("dust", _SURFACE_LOAD, "Weight of dust that can settle", "0.5 kN/m^2", name="q_dust", default="none"),
        CEILING,
        Parameter("planks", YesNo(), "Crossed only on planks and ladders", "yes", default="no").with_help(
            "They must spread the load to two members or more, and the Engineer-in-Charge must approve."
        ),
        Parameter(
            "slab_span", SPAN, "Span of the slab", "2 m", name="L_slab", default="the least load is only stated"
        ).with_help("For a slope of up to 10°, where the least load governs spans under about 2.5 m."),
        Parameter(
            "members",
            Group(_MEMBER, repeats=True),
            "Purlins, beams, trusses and walls",
            "[{name: Purlin, carries: covering, span: 6 m, spacing: 1.4 m}]",
            default="none",
        ),
    ),
    _run,
    summary="The imposed load on a flat, sloping or curved roof, its least loads, and the loads on its members",
    example="slope: 15 deg\naccess: no\nmembers:\n"
    "  - {name: Purlin, carries: covering, span: 6 m, spacing: 1.4 m}\n"
    "  - {name: Truss, carries: purlins, span: 18 m, spacing: 6 m}",
    values={
        "q": "Imposed load on plan, with any rain, dust and ceiling; `q_use` is then the table's alone",
        "q_truss": "That for a member that carries purlins: two thirds, where the slope is over 10°",
        "W_slab": "Least load on the span of a metre's width of slab, for a slope of up to 10°",
        "W_beam": "Least load on the span of a beam, truss or wall, likewise",
        "q_slab": "Load for a slab of `slab_span`, with that least load",
        "Q_covering": "Concentrated load on the covering",
        "Q_member": "Concentrated load on a member that carries the covering",
        "members['Purlin'].w": "Load on each metre of a member, by its name, with the least load",
        "segments['1'].q": "Load on a segment of a curved roof; `b` is its width on plan",
    },
)
