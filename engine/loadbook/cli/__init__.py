"""The `loadbook` command."""

import io
import os
import sys
from collections.abc import Sequence

from loadbook.base.errors import InputError
from loadbook.base.progress import told_to
from loadbook.cli import commands, terminal
from loadbook.cli.arguments import parsed
from loadbook.workflow.messages import describe

FAILED, BAD_INPUT, INTERRUPTED = 1, 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    cut = words.index("--") if "--" in words and words[0] == "build" else len(words)
    given = parsed(words[:cut])
    # The matrices are small, and threads would only wait for each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    given.snakemake = words[cut + 1 :]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=terminal.SPELL_OUT)
    try:
        with told_to(lambda line: print(f"  {line}", file=sys.stderr, flush=True)):
            return int(getattr(commands, given.command)(given))
    except KeyboardInterrupt:
        print("\nStopped. The next build will take up from here.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:  # as into `head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAILED
    except Exception as error:
        if (described := describe(error)) is None:
            raise
        count = len(error.faults) if isinstance(error, InputError) else 1
        print(f"{count} faults:\n{described[1]}" if count > 1 else f"error: {described[1]}", file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else FAILED
