"""The standards. Each is one folder, with its tables as data files, and is found by the `STANDARD` that it declares.

STANDARD = Standard(
    "IS 800",
    "General construction in steel",
    [Part("IS 800", __name__, editions=["2007"], calculations={"steel/beam": ".beam"})],
)
"""
