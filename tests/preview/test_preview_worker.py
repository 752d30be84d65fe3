"""Saves, failures and PDF orders, one turn of the worker at a time."""

import gc
import weakref
from concurrent.futures import Future

import pytest
from support.projects import misprint, project

from calcdoc.preview import rendering, watching, worker
from calcdoc.preview.board import Board

SPAN = project("- given: L = 6 m\n- let: half = L / 2")
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 5H{}" stroke="red"/></svg>'


class Job:
    def __init__(self, folder):
        self.folder, self.file, self.library = folder / "job", folder / "job/job.yaml", folder / "firm"
        self.board, self.told = Board(), []
        self.worker = worker.Worker(self.board, self.file, [self.library], self.told.append)

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def start(self, text=SPAN):
        self.write("job.yaml", text)
        self.worker.update()
        return self.board.state

    def save(self, text, name="job.yaml"):
        self.write(name, text)
        return self.turn()

    def turn(self):
        self.worker.turn()
        return self.board.state

    def pdf(self):
        self.board.pdf_orders.put(order := Future())
        self.worker.turn()
        return order.result(0)


@pytest.fixture
def job(tmp_path, monkeypatch):
    for name in ("_STILL_SECONDS", "_STILL_BEFORE_PROBLEM_SECONDS", "_POLL_SECONDS"):
        monkeypatch.setattr(worker, name, 0)
    monkeypatch.setattr(watching, "_COARSEST_CLOCK_SECONDS", 0)  # these saves come faster than any disk's clock
    monkeypatch.setattr(worker, "_MOST_UNCOLLECTED", 1000)  # collecting the whole test run's objects is slow
    monkeypatch.setattr(worker, "_IDLE_SECONDS", 1000)
    return Job(tmp_path)


def test_nothing_runs_until_a_file_of_the_project_changes(job):
    state = job.start()
    assert job.save("x", "notes.txt") is state
    assert "Was 3 m" in job.save(SPAN.replace("6 m", "8 m")).report.body


def test_every_file_that_is_used_or_missing_is_watched(job):
    files = {
        "front.yaml": ("project: {name: Old mill}", "project: {name: New mill}", "New mill"),
        "data/t.csv": ("mark,L (m)\nB1,4", "mark,L (m)\nB1,4.75", "4.75"),
        "part.yaml": ("calcdoc: 1\nsteps:\n  - let: x = 1", "calcdoc: 1\nsteps:\n  - let: x = 1.375", "1.375"),
        "sketch.svg": (SVG.format(1), SVG.format(9), "<img"),
    }
    text = project("- table: t\n  from: data/t.csv\n- image: sketch.svg", "include: front.yaml\n")
    state = job.start(text + "  - id: d\n    use: part.yaml\n")
    for name, (first, *_) in files.items():
        assert f"There is no file `{name}`" in state.problem.text
        assert not state.report.id
        state = job.save(first, name)
    for name, (_, second, due) in files.items():
        before, state = state, job.save(second, name)
        assert not state.problem
        assert state.report.body != before.report.body
        assert due in state.report.body


def test_a_library_file_and_one_that_comes_to_hide_it(job):
    job.start(project("- table: t\n  from: t.csv"))
    assert "4.25" in job.save("mark,L (m)\nB1,4.25", "../firm/t.csv").report.body
    assert "7.75" in job.save("mark,L (m)\nB1,7.75", "t.csv").report.body
    (job.folder / "t.csv").unlink()
    assert "Was 7.75 m" in job.turn().report.body


def test_a_save_by_rename(job):
    job.start()
    job.write("job.tmp", SPAN.replace("6 m", "8 m"))
    (job.folder / "job.tmp").replace(job.file)
    assert "Was 6 m" in job.turn().report.body


@pytest.mark.parametrize(
    "first_step", [None, "", SPAN.rpartition("      - let")[0]], ids=["gone", "empty", "cut short"]
)
def test_the_first_step_of_a_save_never_shows(job, monkeypatch, first_step):
    before = job.start()
    job.file.unlink() if first_step is None else job.write("job.yaml", first_step)
    with monkeypatch.context() as patch:  # the second step comes while the worker waits for stillness
        patch.setattr(worker, "_STILL_SECONDS", 60)
        patch.setattr(worker, "_STILL_BEFORE_PROBLEM_SECONDS", 60)
        patch.setattr(worker.time, "sleep", lambda _: job.write("job.yaml", SPAN.replace("6 m", "8 m")))
        state = job.turn()
    assert (state.report, state.problem, job.told) == (before.report, None, [])
    assert "Was 3 m" in job.turn().report.body


@pytest.mark.parametrize("name", ["job.yaml", "t.csv"])
def test_a_save_that_the_disk_gives_the_same_date(job, monkeypatch, name):
    monkeypatch.setattr(watching, "_stamp", lambda path: (1,))
    monkeypatch.setattr(watching, "_COARSEST_CLOCK_SECONDS", 60)
    job.write("t.csv", "mark,L\nB1,6 m")
    job.start(SPAN + "      - table: t\n        from: t.csv\n")
    job.write(name, (job.folder / name).read_text(encoding="utf-8").replace("6 m", "8 m"))
    later = watching.time.monotonic() + 61
    monkeypatch.setattr(watching.time, "monotonic", lambda: later)
    assert "Was 6 m" in job.turn().report.body


def test_an_error_keeps_the_report_and_marks_count_from_it(job):
    good = job.start()
    state = job.save(SPAN.replace("L / 2", "Lx / 2"))
    assert state.report is good.report
    assert "job.yaml:6:21: `Lx` is not defined." in state.problem.text
    assert job.told == [state.problem.text]
    state = job.save(SPAN.replace("6 m", "8 m"))
    assert not state.problem
    assert "Was 3 m" in state.report.body


def test_marks_outlast_a_second_save_of_the_same_text_but_no_other(job):
    job.start()
    marked = job.save(longer := SPAN.replace("6 m", "8 m")).report
    assert job.save(longer).report is marked
    assert "data-was" not in job.save(longer + "        label: Half\n").report.body


def test_a_failed_audit_shows_and_its_report_does_not(job, monkeypatch):
    good = job.start()
    misprint(monkeypatch, "4 m<", "5 m<")
    state = job.save(SPAN.replace("6 m", "8 m"))
    assert "The audit found" in state.problem.text
    assert state.report is good.report


def test_a_lack_of_memory_is_not_called_a_fault(job, monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr(rendering, "typeset", exhausted)
    assert "ran out of memory" in job.start().problem.text


def test_a_fault_shows_and_the_next_save_is_tried(job, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(rendering, "typeset", lambda *a, **k: 1 / 0)
        assert "calcdoc failed: ZeroDivisionError" in job.start().problem.text
    assert not job.save(SPAN + "\n").problem


def test_no_font_is_sent_with_a_report(job):
    assert "@font-face" not in job.start().report.style


def test_the_pdf_is_of_the_last_good_run_and_is_built_once(job, monkeypatch):
    built = []

    def pdf_report(run, presentation):
        built.append(str(run.record.values["c.L"].result))
        return built[-1].encode()

    monkeypatch.setattr("calcdoc.publish.pdf_report", pdf_report)
    job.start("nonsense")
    assert job.pdf().title == "There is no PDF"
    job.save(SPAN)
    assert job.pdf() == b"6 m"
    job.save("nonsense")
    assert job.pdf() == b"6 m"
    job.save(SPAN.replace("6 m", "8 m"))
    assert job.pdf() == b"8 m"
    assert built == ["6 m", "8 m"]


def test_a_pdf_that_fails_leaves_the_preview_running(job, monkeypatch):
    monkeypatch.setattr("calcdoc.publish.pdf_report", lambda *_: 1 / 0)
    job.start()
    assert job.pdf().title == "The PDF could not be built"
    assert (job.board.state.problem, job.board.state.activity) == (None, "")


def test_garbage_is_collected_though_the_collector_is_paused(job, monkeypatch):
    monkeypatch.setattr(worker, "_IDLE_SECONDS", -1)
    monkeypatch.setattr(gc, "freeze", lambda: None)
    gc.disable()
    try:
        job.start()
        cycle = Job(job.folder)
        cycle.itself, watched = cycle, weakref.ref(cycle)
        del cycle
        job.turn()
        assert watched() is None
    finally:
        gc.enable()
