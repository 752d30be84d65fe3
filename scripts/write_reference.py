"""Write the pages under docs/ that are generated from the library's declarations. `make docs` runs this."""

from pathlib import Path

from calcdoc.library.reference.markdown import pages

DOCS = Path(__file__).resolve().parent.parent / "docs"


def main() -> None:
    for name, text in pages().items():
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")
        print(f"Wrote docs/{name}")


if __name__ == "__main__":
    main()
