"""What the Snakefile and its rules need, kept here so that it is typed and tested."""

import os
import sys
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from filelock import Timeout

from loadbook.base.errors import BuildError
from loadbook.base.files import plain_name
from loadbook.project.paths import FORMATS, Paths, chosen_publications
from loadbook.workflow import outputs, stamps
from loadbook.workflow.build.shell import python_for_jobs
from loadbook.workflow.digests import look_sum
from loadbook.workflow.handover import BOOK_FILES

LOCK_HELD = "LOADBOOK_HOLDS_LOCK"
SUMMARIES = ("changes.json", "warnings.json")  # the working files from which a build says how it went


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
        self.stale_files = cache(self._stale_files)

    def _targets(self, publication: str) -> list[Path]:
        return outputs.targets(Paths(Path(), publication), self.formats, self.extras)

    @property
    def targets(self) -> list[str]:
        wanted = []
        for name in self.publications:
            work = Paths(Path(), name).work
            for path in self._targets(name):
                wanted.append(work / stamps.DATA_SHEETS_MARKER if path.name == stamps.DATA_SHEETS else path)
            wanted += (work / each for each in (*BOOK_FILES, *SUMMARIES))
        return [path.as_posix() for path in wanted]

    @property
    def document_formats(self) -> list[str]:
        return outputs.document_formats(self.formats)

    def _stale_files(self, publication: str) -> list[str]:
        """Of those that exist. Snakemake sees for itself which are missing."""
        paths = Paths(Path(), publication)
        now = stamps.survey(paths, self.against)
        built = filter(Path.is_file, (*paths.work.iterdir(), *outputs.targets(paths, FORMATS, outputs.EXTRAS)))
        return [path.as_posix() for path in built if not stamps.is_current(paths, path, now)]

    @staticmethod
    def pdf_threads(wildcards: Any) -> int:
        """Two threads, or one if the templates are unchanged, since nearly every part is then in the cache."""
        paths = Paths(Path(), wildcards.pub)
        return 1 if stamps.was_made_from(paths, paths.brochure("pdf"), {"look": look_sum(paths)}) else 2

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
