"""The two whole loading reports, against sums worked here from the standard's figures."""

import math

import pytest
from support.projects import PROJECTS, Calculated, calcdoc

from calcdoc.project.run import run_file

REPORTS = PROJECTS / "reports"


def test_the_crane_shed():
    done = Calculated(run_file(REPORTS / "crane-shed.yaml"))
    slope = math.radians(18)
    least, most = 60 + 16 + 165 / 1.2, 60 + 48 + 165 / 1.2 + 100
    snow = (0.8 + 0.4 * 3 / 15) * 1624 * 0.5 * (1 + (2200 / 2677) ** 2)
    rafter = 1.5 * (most * 6 + 900 + snow * 6 * math.cos(slope))
    assert done.si("frame.strength.envelope['rafter A Y'].least") == pytest.approx(-rafter)
    assert done.si("frame.loads['DL rafter B'].Y") == pytest.approx(-(least * 6 + 900))
    wheel = (120e3 / 2 + 135e3 * 15.8 / 16.8) / 2
    bracket = 1.5 * (852 * 6 + 1.1 * wheel * (1 + 3 / 6))
    assert done.si("frame.strength.envelope['bracket B Y'].least") == pytest.approx(-bracket)
    assert set(done.record.values) <= set(done.record.links)


def test_the_crane_shed_exports_with_its_map(tmp_path):
    map_file = REPORTS / "crane-shed.map.yml"
    assert calcdoc("export", REPORTS / "crane-shed.yaml", "--map", map_file, "-o", tmp_path / "a.std").exit_code == 0
    imposed = 4 * 5 - 1  # a roof load or none, with a crane or none
    assert (tmp_path / "a.std").read_text().count("\nLOAD COMB") == imposed + 8 * imposed + 8 + 8


def test_the_office():
    done = Calculated(run_file(REPORTS / "office.yaml"))
    frame = 25e3 * (0.36 * 3.6 + 0.135 * 13.5)
    dead = 45 * (430 + 1880 + 3750 + 500 + 9 * (480 + 630 + 3750 + 500)) + 10 * frame
    imposed = 45 * (0.6 * (1500 + 9 * 2500) + 9 * 1200)
    assert done.si("combined.strength.envelope['column load'].greatest") == pytest.approx(1.5 * (dead + imposed))
    assert done.si("combined.resultants['WL+Z'].F_Z") == pytest.approx(done.si("wind_z.V_base"))
    assert set(done.record.values) <= set(done.record.links)
