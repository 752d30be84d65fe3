"""Time calcdoc beside a peer: whole processes, alternating, each in an empty folder. Run it by `make benchmark`.

Time is the median wall time. Memory is the peak resident size summed over a process and its descendants, sampled in
an untimed first round, and never less than the kernel's own peak for the largest one of them in any round.
The exit status is 1 if a target is missed.
"""

import argparse
import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from cases import CALCDOC, CASES, HERE, PEER_PYTHON, RELEASE, RELEASED_CALCDOC, WAREHOUSE, WORK, Case, Job
from preview import seconds_to_update


class Sample(NamedTuple):
    seconds: float
    megabytes: float


def tree_bytes(root: int) -> int:
    """A page that two of the processes share counts twice, so this errs on the high side."""
    table = subprocess.run(["ps", "-A", "-o", "pid=,ppid=,rss="], capture_output=True, text=True, check=True).stdout
    rows = [tuple(map(int, line.split())) for line in table.splitlines()]
    family = {root}
    while children := {pid for pid, parent, _ in rows if parent in family} - family:
        family |= children
    return 1024 * sum(kibibytes for pid, _, kibibytes in rows if pid in family)


def held_to(cores: int | None) -> Callable[[], None] | None:
    if cores is None:
        return None
    if not hasattr(os, "sched_setaffinity") or len(os.sched_getaffinity(0)) < cores:
        sys.exit(f"This case needs Linux, and {cores} cores.")
    return partial(os.sched_setaffinity, 0, sorted(os.sched_getaffinity(0))[:cores])


def measure(job: Job, folder: Path, *, watch_memory: bool = False) -> Sample:
    shutil.rmtree(folder, ignore_errors=True)  # nothing is left from the last round, such as LaTeX's .aux
    folder.mkdir(parents=True)
    for name, text in job.inputs.items():
        (folder / name).write_text(text, encoding="utf-8")
    log, peak = folder / "output.txt", 0
    with log.open("wb") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            job.command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            preexec_fn=held_to(job.cores),
        )
        while True:
            ended, status, usage = os.wait4(process.pid, os.WNOHANG if watch_memory else 0)
            if ended:
                break
            peak = max(peak, tree_bytes(process.pid))
            time.sleep(0.02)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):  # one example fails a check, as it does in the handbook
        sys.exit(f"{job.name} failed in {folder}:\n{log.read_text(encoding='utf-8', errors='replace')}")
    job.check(folder)
    largest = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Sample(seconds, max(peak, largest) / 1e6)


def summarise(job: Job, first: Sample, timed: list[Sample]) -> Sample:
    times = [sample.seconds for sample in timed]
    median, peak = statistics.median(times), max(sample.megabytes for sample in (first, *timed))
    print(f"  {job.name:<22} median {median:6.2f} s  ({min(times):.2f} to {max(times):.2f})  peak {peak:4.0f} MB")
    return Sample(median, peak)


def verdict(name: str, figure: float, target: float | None) -> bool:
    is_met = target is None or figure <= target
    judged = "" if target is None else f"; target at most {target:g}: {'met' if is_met else 'MISSED'}"
    print(f"  {name} {figure:.2f}{judged}")
    return is_met


def run_preview(case: Case, folder: Path, rounds: int) -> bool:
    """Each round starts a server, whose first save is timed: later ones have more to reuse."""
    first, saves, builds = measure(case.peer, folder / "peer", watch_memory=True), [], []
    for _ in range(rounds):
        saves += seconds_to_update(CALCDOC, WAREHOUSE, folder / "ours", 1)
        builds.append(measure(case.peer, folder / "peer"))
    print(f"  {'a save':<22} median {statistics.median(saves):6.2f} s  ({min(saves):.2f} to {max(saves):.2f})")
    ratio = statistics.median(saves) / summarise(case.peer, first, builds).seconds
    return verdict("time ratio", ratio, case.max_ratio)


def run_case(name: str, rounds: int) -> bool:
    case = CASES[name]
    print(f"\n{name}: {case.title}", flush=True)
    if case.ours is None:
        return run_preview(case, WORK / name, rounds)
    sides = [(case.ours, WORK / name / "ours"), (case.peer, WORK / name / "peer")]
    # The peer goes first, since ours may read what it wrote. This round also warms the disk cache.
    first = [measure(job, folder, watch_memory=True) for job, folder in reversed(sides)][::-1]
    timed = [[measure(job, folder) for job, folder in sides] for _ in range(rounds)]
    ours, peer = (summarise(job, first[side], [pair[side] for pair in timed]) for side, (job, _) in enumerate(sides))
    ratio = ours.seconds / peer.seconds
    met = verdict("time ratio", ratio, case.max_ratio)
    if case.max_megabytes:
        met &= verdict("memory in MB", ours.megabytes, case.max_megabytes)
    if case.max_memory_ratio:
        met &= verdict("memory ratio", ours.megabytes / peer.megabytes, case.max_memory_ratio)
    return met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "cases", nargs="*", metavar="CASE", help=f"the start of any of {', '.join(CASES)} (default: all)"
    )
    parser.add_argument("--rounds", type=int, default=5, help="timed runs of each side (default: 5)")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.cases if not any(case.startswith(name) for case in CASES)]:
        parser.error(f"there is no case {unknown[0]}; choose from {', '.join(CASES)}")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    if not (CALCDOC.exists() and PEER_PYTHON.exists() and RELEASED_CALCDOC.exists()):
        parser.error("calcdoc or its peers are not installed; run `make benchmark`")
    print(
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}, "
        f"Python {platform.python_version()}; {arguments.rounds} rounds; memory summed over child processes"
    )
    for tree in (HERE.parent, RELEASE):  # as an install does, even where Python keeps no bytecode
        compileall.compile_dir(tree / "calcdoc", quiet=1)
    results = [run_case(name, arguments.rounds) for name in CASES if name.startswith(tuple(arguments.cases) or "")]
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
