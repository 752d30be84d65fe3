"""What a firm's template sees: plain data, and none of our objects. docs/style.md lists it, and it cannot change."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from calcdoc.record.front import Front
from calcdoc.record.record import Record, Remark
from calcdoc.record.stored import ROLES
from calcdoc.report.maths import anchor
from calcdoc.report.summary import Summary, SummaryEntry

SHEET = Markup('<span id="sheet"></span>')  # the number is painted over it, on each page
FOR_CSS = ("colours", "paper")


def plain_data(ours: Mapping[str, Any], address: Callable[[str], str]) -> dict[str, Any]:
    """From the context of our own templates. `address` gives the short name of an image's data URL."""
    record: Record = ours["record"]
    front: Front = ours["front"]
    paper, palette, printer = ours["paper"], ours["palette"], ours["printer"]
    return {
        "colours": {"accent": palette.accent, "rules": palette.rules, "tint": palette.dark},
        "paper": {"name": front.style.paper, "width": paper.width_mm, "height": paper.height_mm, "text": paper.full_mm},
        **{name: ours[name] for name in ("title", "status", "notice", "alarm", "names", "version")},
        "firm": front.firm,
        "logo": address(printer.image_url(front.logo)) if front.logo else "",
        "seal": address(printer.image_url(front.seal)) if front.seal else "",
        "project": {"name": front.project, "client": front.client, "number": front.project_number},
        "document": {name: getattr(front, name) for name in ("number", "title", "element", "location")},
        "stamp": {"name": front.engineer, "registration": front.registration},
        "revision": dict(vars(ours["revision"])),
        "revisions": [dict(vars(each)) for each in front.revisions],
        "fields": dict(front.style.fields),
        "disclaimer": front.style.disclaimer.splitlines(),
        "issued": ours["presentation"].issued,
        "passes": record.passes,
        "fingerprint": record.fingerprint,
        "sheet": SHEET,
        "signatures": {role: Markup(f'<div class="signature" id="sign-{role}"></div>') for role in ROLES},
        "sections": [
            {"number": each.number, "title": each.title, "link": f"#c{each.number}"} for each in record.sections
        ],
        "standards": [dict(vars(each)) for each in record.sources],
        **_summary(record, printer.note),
    }


def _summary(record: Record, note: Callable[[str], Markup]) -> dict[str, list[dict[str, Any]]]:
    summary = Summary(record)

    def at(step: str) -> dict[str, Any]:
        return {"section": summary.section_of(step).number, "step": step, "link": f"#{anchor(step)}"}

    def value(entry: SummaryEntry) -> dict[str, Any]:
        html = entry.html if entry.html.startswith("<b>") else _unbroken(entry.html)
        return {"label": entry.label, "value": Markup('<span class="v">{}</span>').format(html), **at(entry.step)}

    def remarks(listed: Iterable[Remark]) -> list[dict[str, Any]]:
        return [{"text": note(text), "sections": numbers} for text, numbers in summary.merged(list(listed)).items()]

    return {
        "inputs": [value(entry) for _, entries in summary.inputs() for entry in entries],
        "results": [value(entry) for _, entries in summary.findings() for entry in entries],
        "checks": [
            {
                "label": escape(entry.label)
                + (
                    Markup('{}<span class="v">{}</span>').format(": " * bool(entry.label), entry.html)
                    if entry.html
                    else ""
                ),
                "utilisation": _unbroken(utilisation) if utilisation else "",
                "holds": holds,
                "verdict": Markup('<span class="ok">OK</span>' if holds else '<span class="failed">NOT OK</span>'),
                **at(entry.step),
            }
            for entry, utilisation, holds in summary.checks()
        ],
        "overrides": [
            {"name": each.entry, "original": each.original, "used": each.used, "why": each.why, **at(each.steps[0])}
            for each in summary.overrides()
        ],
        "warnings": remarks(record.warnings),
        "assumptions": remarks(record.assumptions),
    }


def _unbroken(html: Markup) -> Markup:
    """A narrow cell must not split a number over two lines."""
    return Markup('<span style="white-space:nowrap">{}</span>').format(html)


class Due(NamedTuple):
    """Something that a report must show, however it is laid out."""

    html: str
    what: str
    blocks: tuple[str, ...]  # that show it in our own layout, from the innermost
    hint: str


_LISTS = {
    "checks": ("check", ("label", "utilisation")),
    "warnings": ("warning", ("text",)),
    "overrides": ("override", ("name", "original", "used", "why")),
    "results": ("governing result", ("label", "value")),
    "inputs": ("input", ("label", "value")),
    "assumptions": ("assumption", ("text",)),
}


def due_on_each_page(data: Mapping[str, Any]) -> list[Due]:
    return [Due(escape(data["status"]), "the status", ("title_block",), "Print `{{ status }}` in the title block.")]


def due_before_the_working(data: Mapping[str, Any]) -> Iterator[Due]:
    for name, what in {"alarm": "that a check fails", "status": "the status", "notice": "that it is a draft"}.items():
        yield Due(escape(data[name]), what, ("stamp", "cover"), f"Print `{{{{ {name} }}}}` on the cover.")
    for name, (one, keys) in _LISTS.items():
        printed = ", ".join(f"`{key}`" for key in (*keys, *["verdict"] * (name == "checks")))
        hint = f"Call `super()`; or loop over `{name}`, and print each one's {printed}."
        for entry in data[name]:
            if name == "checks" and not entry["holds"]:
                yield Due(entry["verdict"], "every failed check", (name, "summary"), hint)
            yield from (Due(escape(entry[key]), f"every {one}", (name, "summary"), hint) for key in keys)
