"""`issue` lists the lines that are still marked as samples."""

import pytest
from support.projects import calcdoc, project

REVISION = "revisions:\n  - {rev: 0, date: 2026-12-01, status: For approval}\n"
MARKED = "- given: L = 6 m  # SAMPLE\n- use: part.yaml\n  id: part\n"


@pytest.fixture
def file(tmp_path):
    (tmp_path / "part.yaml").write_text("calcdoc: 1\nsteps:\n  - given: b = 1 m  # SAMPLE, to be confirmed\n")
    (tmp_path / "job.yaml").write_text(project(MARKED, REVISION))
    return tmp_path / "job.yaml"


@pytest.fixture
def terminal(monkeypatch):
    monkeypatch.setattr("calcdoc.cli.archive.is_at_terminal", lambda: True)


def test_in_a_script_it_warns_and_issues(file):
    result = calcdoc("issue", file)
    assert (result.exit_code, "Issued revision 0" in result.stdout) == (0, True)
    assert "still on 2 lines" in result.stderr
    assert "job.yaml:7: - given: L = 6 m  # SAMPLE" in result.stderr
    assert "part.yaml:3: - given: b = 1 m" in result.stderr


@pytest.mark.parametrize("answer", ["n\n", "\n"])
def test_at_a_terminal_nothing_is_issued_without_a_yes(file, terminal, answer):
    result = calcdoc("issue", file, typed=answer)
    assert (result.exit_code, "Nothing was issued." in result.stderr) == (2, True)
    assert not file.with_suffix(".archive").exists()


def test_at_a_terminal_it_asks_only_before_a_new_revision(file, terminal):
    assert "Issued revision 0" in calcdoc("issue", file, typed="y\n").stdout
    again = calcdoc("issue", file)
    assert (again.exit_code, again.stderr) == (0, "")


def test_a_line_that_is_left_out_or_only_speaks_of_samples_is_no_mark(file, terminal):
    steps = "- given: L = 6 m  # sample from the site\n  label: 'Core # SAMPLE 3'\n#- given: b = 1 m  # SAMPLE\n"
    file.write_text(project(steps + "- given: n = 3  # SAMPLES taken", REVISION))
    result = calcdoc("issue", file)
    assert (result.exit_code, result.stderr) == (0, "")


@pytest.mark.parametrize(("name", "said"), [("blank", "given: L = 6 m  # SAMPLE"), ("steel-beam", "EVERY VALUE")])
def test_a_new_project_is_noticed(tmp_path, terminal, name, said):
    file = tmp_path / "job.yaml"
    calcdoc("new", name, file)
    file.write_text(file.read_text(encoding="utf-8").replace("#status", "status"), encoding="utf-8")
    assert said in calcdoc("issue", file, typed="n\n").stderr
