"""`wind/grandstand`: a stand that is roofed, with a rear wall, and open on three sides (clause 7.3.3.11)."""

from calcdoc.standards.is875.wind.structures.grandstand.calculation import CALCULATION

__all__ = ["CALCULATION"]
