"""The Python interface, which `calcdoc` exports."""

from calcdoc.api.declaring import Input, Steps, calculation
from calcdoc.api.running import Check, InputError, Mistake, Project, Result, load, loads
from calcdoc.errors import MachineError

__all__ = [
    "Check",
    "Input",
    "InputError",
    "MachineError",
    "Mistake",
    "Project",
    "Result",
    "Steps",
    "calculation",
    "load",
    "loads",
]
