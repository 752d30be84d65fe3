import gc
import shutil

import pytest
from hypothesis import HealthCheck, settings
from support.pki import SECRET, Identity
from support.projects import calcdoc, write_beam

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=200, suppress_health_check=list(HealthCheck)
)
settings.register_profile("thorough", settings.get_profile("seeded"), derandomize=False, max_examples=5000)
settings.load_profile("seeded")


def pytest_collection_finish():
    """The libraries and the runs that tests keep are millions of objects, which would be swept again and again."""
    gc.freeze()
    gc.set_threshold(100_000, 20, 100)


@pytest.fixture(scope="session")
def root():
    return Identity("Sample root")


@pytest.fixture(scope="session")
def issued_beam(tmp_path_factory):
    """A folder with the small project and its archive. Copy it before changing it."""
    file = write_beam(tmp_path_factory.mktemp("issued"))
    assert calcdoc("issue", file).exit_code == 0
    return file.parent


@pytest.fixture
def job(issued_beam, tmp_path):
    return shutil.copytree(issued_beam, tmp_path / "job")


@pytest.fixture
def report(job):
    return job / "beam.archive/001/beam-rev-0.pdf"


@pytest.fixture
def key(root, tmp_path):
    return Identity("Checker", root).write_key(tmp_path / "checker.p12")


@pytest.fixture
def trust(root, tmp_path):
    return "--trust", root.write_certificate(tmp_path / "root.pem")


@pytest.fixture
def signed(report, key):
    assert calcdoc("sign", report, "--role", "checked", "--key", key, env=SECRET).exit_code == 0
    return report.with_suffix(".checked.pdf")
