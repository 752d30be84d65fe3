"""The part file of a write that is killed, or is overtaken by another."""

import os
import subprocess
import sys
from contextlib import contextmanager

from calcdoc.storage import write_whole

WAITING_WRITER = """
import os, pathlib, sys
from calcdoc.storage import write_whole
def wait(descriptor):
    print(flush=True)
    sys.stdin.read()
os.fsync = wait
write_whole(pathlib.Path(sys.argv[1]), b"slow")
"""


@contextmanager
def half_written(path):
    command = [sys.executable, "-c", WAITING_WRITER, path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as writer:
        writer.stdout.readline()
        assert len(list(path.parent.glob(".*.part"))) == 1
        yield writer
        writer.communicate()


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_the_next_write_removes_what_a_kill_has_left(tmp_path):
    (tmp_path / "download.part").write_text("not ours")
    with half_written(tmp_path / "a.pdf") as writer:
        writer.kill()
    write_whole(tmp_path / "a.pdf", b"again")
    assert names(tmp_path) == ["a.pdf", "download.part"]


def test_the_part_of_another_file_is_removed_only_when_it_is_old(tmp_path):
    with half_written(tmp_path / "a.pdf") as writer:
        writer.kill()
    write_whole(tmp_path / "b.pdf", b"other")
    (partial,) = tmp_path.glob(".*.part")
    os.utime(partial, (0, 0))
    write_whole(tmp_path / "b.pdf", b"other")
    assert names(tmp_path) == ["b.pdf"]


def test_a_write_that_is_overtaken_still_finishes(tmp_path):
    with half_written(tmp_path / "a.pdf") as writer:
        write_whole(tmp_path / "a.pdf", b"quick")
    assert (writer.returncode, names(tmp_path), (tmp_path / "a.pdf").read_bytes()) == (0, ["a.pdf"], b"slow")
