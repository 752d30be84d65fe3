"""A report as the output of a notebook's cell."""

from html import escape

# Without the base, a link to a step would load the notebook's own page in the frame.
_ADDED_TO_HEAD = (
    '<base href="about:srcdoc"><style>@media screen {'
    " html { background: white } html body { margin: 0; padding: 3mm 4mm 4mm 10mm; zoom: 1 }"
    " .cover, nav { display: none } }</style>"
)
_FRAME_STYLE = "width:100%;height:36em;border:1px solid #ccc;box-sizing:border-box;background:white;resize:vertical"


def notebook_html(outcome: str, report: str) -> str:
    """Put a report in a frame, to keep its styles apart. A viewer that drops frames still shows the outcome."""
    page = report.replace("</head>", f"{_ADDED_TO_HEAD}</head>", 1)
    return (
        f"<div><p>{escape(outcome)}</p>"
        f'<iframe sandbox="" title="Calculation" style="{_FRAME_STYLE}" srcdoc="{escape(page)}"></iframe></div>'
    )
