"""Drawings and plots as SVG."""

from calcdoc.report.fonts import TEXT

FIGURES_REMEMBERED = 256  # of each kind, so that a preview redraws only those that changed
TEXT_FAMILIES = f"'{TEXT.family}', 'DejaVu Sans', sans-serif"
