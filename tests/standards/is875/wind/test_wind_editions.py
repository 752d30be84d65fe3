"""The editions of the wind code name their methods without importing them."""

import subprocess
import sys


def test_a_site_imports_no_structure():
    code = "import sys, calcdoc.standards.is875.wind.site.calculation; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "calcdoc.standards.is875.wind.editions.edition_1987" in modules
    assert not [name for name in modules if ".wind.structures" in name or ".wind.dynamics" in name]
