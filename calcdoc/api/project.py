"""Load a project, and run it."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

from calcdoc.api.changing import changed
from calcdoc.api.mistakes import public_errors
from calcdoc.api.result import Result
from calcdoc.errors import UserError
from calcdoc.project.files import File, Files, read_bytes
from calcdoc.project.run import run_project

StrPath: TypeAlias = str | os.PathLike[str]

_TEXT_NAME = "project.yaml"


class Project:
    """A project file as it was when it was loaded. `load` and `loads` make one."""

    def __init__(self, _file: File, _folders: Sequence[Path]) -> None:
        self._file = _file
        self._folders = _folders

    def run(self, inputs: Mapping[str, object] | None = None) -> Result:
        """Work it out. Raises InputError; a check that fails raises nothing.

        `inputs` changes some for this run, as `{"beam.L": "7 m"}`: a `given` by its name, or a key under `with:`.
        A value is text as it would be typed, a number, a pint quantity, a bool, or a list or dict of those.
        """
        with public_errors():
            return Result(run_project(changed(self._file, inputs or {}), Files(self._folders)))

    def __repr__(self) -> str:
        return f"<calcdoc.Project {self._file.shown}>"


def load(path: StrPath, *, libraries: Iterable[StrPath] | None = None) -> Project:
    """Read a project file. It may read its own folder and `libraries`, which are by default CALCDOC_LIBRARY."""
    source = Path(path)
    with public_errors():
        if "\n" in str(source):
            raise UserError("This is the text of a project, not the name of its file.", "Use `calcdoc.loads`.")
        file = File(source.name, str(source), read_bytes(source))
        return Project(file, _folders(source.parent, libraries))


def loads(text: str, *, folder: StrPath | None = None, libraries: Iterable[StrPath] | None = None) -> Project:
    """Read a project from text. `folder` stands for its own folder; without one it may read only `libraries`."""
    file = File(_TEXT_NAME, _TEXT_NAME, text.encode(errors="replace"))
    with public_errors():
        return Project(file, _folders(folder, libraries))


def _folders(own: StrPath | None, libraries: Iterable[StrPath] | None) -> list[Path]:
    """Return the folders as absolute paths, since the working folder may change before a run."""
    if libraries is None:
        libraries = filter(None, os.environ.get("CALCDOC_LIBRARY", "").split(os.pathsep))
    elif isinstance(libraries, str | os.PathLike):
        libraries = [libraries]
    folders = [] if own is None else [Path(own)]
    folders += map(Path, libraries)
    for folder in folders:
        if not folder.is_dir():
            raise UserError(f"There is no folder `{folder}`.", "Check its name.")
    return [folder.absolute() for folder in folders]
