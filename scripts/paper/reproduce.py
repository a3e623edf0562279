"""Write the tables and plots of docs/paper-results.md, from the service at LCPA_URL."""

import argparse
from pathlib import Path

from experiments import run_all
from plots import save_all
from tables import all_tables

DOCS = Path(__file__).resolve().parents[2] / "docs"
PAGE = "paper-results.md"
START = "<!-- Written by scripts/reproduce-paper: start -->"
END = "<!-- end -->"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--draws", type=int, default=200, help="channels for each point; a tenth as many for Fig. 5c")
    parser.add_argument("--out", type=Path, default=DOCS, help="the folder to write to")
    options = parser.parse_args()

    before, rest = (DOCS / PAGE).read_text(encoding="utf-8").split(START)
    _, after = rest.split(END)
    results = run_all(options.draws)
    tables = all_tables(results)
    (options.out / "images").mkdir(parents=True, exist_ok=True)
    save_all(results, options.out / "images")
    (options.out / PAGE).write_text(f"{before}{START}\n\n{tables}\n\n{END}{after}", encoding="utf-8")
    print(tables)


if __name__ == "__main__":
    main()
