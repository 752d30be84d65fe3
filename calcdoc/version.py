"""Which calcdoc this is."""

import hashlib
from functools import cache
from pathlib import Path

__version__ = "0.1.0"


@cache
def engine_digest() -> str:
    """Return a digest of the code and tables. Only the engine that made a record must give its wording again."""
    root, digest = Path(__file__).parent, hashlib.sha256()
    for name in sorted(
        path.relative_to(root).as_posix() for pattern in ("*.py", "*.csv") for path in root.rglob(pattern)
    ):
        digest.update(name.encode() + (root / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
