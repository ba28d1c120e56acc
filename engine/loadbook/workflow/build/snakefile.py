"""What the Snakefile and its rules need, kept here so that it is typed and tested."""

import os
import sys
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from filelock import Timeout

from loadbook.base.errors import BuildError
from loadbook.base.files import plain_name
from loadbook.project.paths import FORMATS, Paths, chosen_publications
from loadbook.workflow import outputs
from loadbook.workflow.build.shell import python_for_jobs
from loadbook.workflow.digests import look_sum, watched

LOCK_HELD = "LOADBOOK_HOLDS_LOCK"


class Build:
    """What to build, from Snakemake's --config: see the top of the Snakefile."""

    def __init__(self, config: Mapping[str, Any]) -> None:
        def listed(key: str) -> list[str]:
            return [name for name in text(key).split(",") if name]

        def text(key: str) -> str:
            # `loadbook build` ends each value with a comma, so that Snakemake does not read 2024.10 as a number.
            # Under plain `snakemake` it may have, so the word as it was typed comes first.
            value = config.get(key)
            typed = (word.partition("=")[2] for word in reversed(sys.argv) if word.startswith(f"{key}="))
            return ("" if value is None else value if isinstance(value, str) else next(typed, str(value))).removesuffix(
                ","
            )

        self.publications = chosen_publications(Path(), listed("publications"))
        self.formats = listed("formats") or list(FORMATS)
        self.against = text("against") and plain_name(text("against"), "release")  # so no shell reads anything into it
        self.extras = [name for name, key in outputs.EXTRAS.items() if text(key).lower() not in ("", "0", "false")]
        self.report_formats = outputs.report_formats(self.formats)
        self.python = python_for_jobs()

    def _targets(self, publication: str) -> list[Path]:
        return outputs.targets(Paths(Path(), publication), self.formats, self.extras)

    @property
    def targets(self) -> list[str]:
        wanted = ((name, path) for name in self.publications for path in (*self._targets(name), *self._summaries(name)))
        return [self._as_a_file(name, path).as_posix() for name, path in wanted]

    @staticmethod
    def _as_a_file(publication: str, target: Path) -> Path:
        """A working file stands for the folder of data sheets, since Snakemake would leave one of its own in it."""
        if target.name != outputs.DATA_SHEETS:
            return target
        marker = (paths := Paths(Path(), publication)).work / f"{outputs.DATA_SHEETS}.ok"
        if not outputs.is_current(paths, target, {}):
            marker.unlink(missing_ok=True)
        return marker

    @staticmethod
    def _summaries(publication: str) -> list[Path]:
        return [Paths(Path(), publication).work / name for name in ("changes.json", "warnings.json")]

    @property
    def document_formats(self) -> list[str]:
        return outputs.document_formats(self.formats)

    def watch(self, group: str, keep_current: bool) -> Callable[[Any], str]:
        """A rule's input: the digest file of a group of sources. Only the main process may update it."""

        @cache
        def path(publication: str) -> str:
            paths = Paths(Path(), publication)
            return watched(paths, group, self.against) if keep_current else (paths.work / f"{group}.sum").as_posix()

        return lambda wildcards: path(wildcards.pub)

    @staticmethod
    def pdf_threads(wildcards: Any) -> int:
        """Two threads, or one if the templates are unchanged, since nearly every part is then in the cache."""
        paths = Paths(Path(), wildcards.pub)
        return 1 if outputs.was_made_from(paths, paths.brochure("pdf"), {"look": look_sum(paths)}) else 2

    def keep_what_is_edited(self) -> None:
        """Before plain `snakemake` removes the files that it will remake. `loadbook build` does this itself."""
        chosen = [] if os.environ.get(LOCK_HELD) else [Paths(Path(), name) for name in self.publications]
        with outputs.telling_what_is_kept(chosen):
            for paths in chosen:
                for path in (*outputs.written(paths), *self._targets(paths.publication)):
                    outputs.keep_if_edited(paths, path)

    def finish(self) -> None:
        """Remove stale outputs after plain `snakemake`. `loadbook build` does this itself."""
        for name in () if os.environ.get(LOCK_HELD) else self.publications:
            if all(path.exists() for path in self._targets(name)):
                outputs.finish(Paths(Path(), name), self._targets(name))


def hold_the_project() -> None:
    """Take the project's lock under plain `snakemake`. `loadbook build` has it already."""
    if not os.environ.get(LOCK_HELD):
        try:
            outputs.project_lock(Path()).acquire(timeout=0)
        except Timeout:
            raise BuildError("Another build is running in this project.") from None
