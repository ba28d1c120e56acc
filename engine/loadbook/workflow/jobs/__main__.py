"""One job of the workflow: python -m loadbook.workflow.jobs STAGE PUBLICATION. Only the rules call it."""

import os
import sys
from contextlib import suppress

from loadbook.workflow.jobs import PROJECT_FOLDER, helpers


def _tell(message: str) -> None:
    with suppress(OSError):
        # Snakemake shares this stream, and may be in the middle of a line.
        os.write(sys.stderr.fileno(), b"\n" + message.encode())


def main() -> int:
    os.chdir(os.environ.get(PROJECT_FOLDER, os.curdir))
    if (outcome := helpers.hand_over(sys.argv[1:], _tell)) is None:
        from loadbook.workflow.jobs.job import run_job

        outcome = run_job(sys.argv[1:], _tell)
    _tell(outcome[1])
    return outcome[0]


if __name__ == "__main__":
    # Leaving without the interpreter's clean-up saves a good part of a short job.
    with suppress(KeyboardInterrupt):
        os._exit(main())
    os._exit(130)
