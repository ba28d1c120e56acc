"""Puts many random books to the laws of docs/laws.md. Run `python bench/laws.py --help`."""

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(Path(__file__).parents[1] / "tests/laws"))

from trials import Tally  # type: ignore[import-not-found]


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Put random books to the laws, and list each breach.")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--books", type=int, default=2000, help="how many (default: 2000)")
    parser.add_argument("--first", type=int, default=0, help="the number of the first book, to repeat or split a run")
    parser.add_argument("--kind", help="only this kind of table")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="write each book that breaks a law as a project here")
    return parser.parse_args()


def main() -> int:
    given, tally, start = arguments(), Tally(), time.process_time()
    with tempfile.TemporaryDirectory() as scratch:
        for number in range(given.first, given.first + given.books):
            known = len(tally.breaches)
            tally.try_book(f"{given.seed}-{number}", Path(scratch), given.kind)
            for breach in tally.breaches[known:]:
                print(breach, flush=True)
                if given.keep:
                    breach.book.write(given.keep / breach.name)
    print(f"\nSeed {given.seed}: {tally.books} books in {time.process_time() - start:.0f} s of processor time.")
    print(f"{tally.refused} other draws were refused. Breaches: {len(tally.breaches)}.")
    for title, counts in (("Comparisons", tally.trials), ("Exceptions", tally.excepted)):
        print(f"\n{title}")
        for name, count in counts.most_common():
            print(f"{count:8,}  {name}")
    return 1 if tally.breaches else 0


if __name__ == "__main__":
    sys.exit(main())
