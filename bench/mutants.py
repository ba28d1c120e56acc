"""How many unsafe slips in the engineering code the tests notice: python bench/mutants.py [--sample N] [--seed N].

Each mutant is one small edit to a copy of the engine. It counts if it raises a value of a shipped table, and is caught
if a test then fails. The digest of the shipped tables gives no help, and the copy has no printed values beside it.
"""

import argparse
import ast
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from queue import Queue
from random import Random
from typing import NamedTuple

CHECKOUT = Path(__file__).parent.parent
ENGINEERING = ("sections", "buckling", "analysis", "standards", "checks", "materials", "kinds")
# The quickest to fail come first.
TESTS = ("worked", "analysis", "standards", "sections", "tables", "advice")
SWAPS = {ast.Add: "-", ast.Sub: "+", ast.Mult: "/", ast.Div: "*"}


class Mutant(NamedTuple):
    file: Path  # within the checkout
    line: int
    start: int  # in bytes, as ast counts
    end: int
    text: str

    def applied_to(self, source: bytes) -> bytes:
        lines = source.split(b"\n")
        lines[self.line - 1] = (
            lines[self.line - 1][: self.start] + self.text.encode() + lines[self.line - 1][self.end :]
        )
        return b"\n".join(lines)


def _edit(node: ast.AST, random: Random) -> str | None:
    if isinstance(node, ast.Constant) and type(node.value) in (int, float) and node.value not in (0, 1):
        assert isinstance(node.value, int | float)
        return f"{node.value * random.choice((0.8, 1.25)):.6g}"
    if isinstance(node, ast.Name) and node.id in ("min", "max"):
        return "max" if node.id == "min" else "min"
    if isinstance(node, ast.BinOp) and type(node.op) in SWAPS:
        return f"(({ast.unparse(node.left)}) {SWAPS[type(node.op)]} ({ast.unparse(node.right)}))"
    return None


def mutants(random: Random) -> Iterator[Mutant]:
    for file in sorted(path for name in ENGINEERING for path in (CHECKOUT / "engine/loadbook" / name).rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.expr) and node.lineno == node.end_lineno and (text := _edit(node, random)):
                yield Mutant(file.relative_to(CHECKOUT), node.lineno, node.col_offset, node.end_col_offset or 0, text)


def _run(copy: Path, seconds: float, *words: str) -> subprocess.CompletedProcess[str] | None:
    own = {"PYTHONPATH": f"{copy / 'engine'}:{copy / 'bench'}", "OPENBLAS_NUM_THREADS": "1"}
    try:
        command = [sys.executable, *words]
        return subprocess.run(command, cwd=copy, env=os.environ | own, capture_output=True, text=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        return None


def _allowances(copy: Path) -> dict[str, float]:
    done = _run(copy, 60, "bench/allowances.py")
    return dict(json.loads(done.stdout)) if done and not done.returncode else {}


def _fails_a_test(copy: Path) -> bool:
    done = _run(copy, 900, "-m", "pytest", "-x", "-q", "-n0", "-m", "not digest", *(f"tests/{name}" for name in TESTS))
    return done is None or done.returncode != 0


def _trial(mutant: Mutant, copies: "Queue[Path]", sound: dict[str, float]) -> bool | None:
    """Whether it was caught; None if it raised nothing."""
    copy = copies.get()
    source = (file := copy / mutant.file).read_bytes()
    try:
        file.write_bytes(mutant.applied_to(source))
        if not any(value > sound.get(cell, value) + 0.01 * abs(value) for cell, value in _allowances(copy).items()):
            return None
        if not (is_caught := _fails_a_test(copy)):
            print(f"missed: {mutant.file}:{mutant.line}: {mutant.text}", flush=True)
        return is_caught
    finally:
        file.write_bytes(source)
        for compiled in file.parent.glob(f"__pycache__/{file.stem}.*"):
            compiled.unlink()
        copies.put(copy)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name, default in (("--sample", 120), ("--seed", 0), ("--cores", 2)):
        parser.add_argument(name, type=int, default=default)
    given = parser.parse_args()
    random, copies = Random(given.seed), Queue[Path]()
    chosen = random.sample(list(mutants(random)), given.sample)
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(given.cores) as pool:
        for at in range(given.cores):
            left_out = shutil.ignore_patterns(".*", "output", "__pycache__")
            copies.put(copy := shutil.copytree(CHECKOUT, Path(scratch, str(at)), ignore=left_out))
        if not (sound := _allowances(copy)) or _fails_a_test(copy):
            raise RuntimeError("the engine fails as it stands")
        caught = [each for each in pool.map(lambda m: _trial(m, copies, sound), chosen) if each is not None]
    print(f"Of {len(chosen)} mutants, {len(caught)} raised a value by over 1 %. The tests caught {sum(caught)}.")


if __name__ == "__main__":
    main()
