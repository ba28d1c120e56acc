"""Snakemake's own command, without the second or so that Python spends collecting garbage and tidying up after it."""

import gc
import os
import sys

if __name__ == "__main__":
    gc.disable()
    from snakemake.cli import main

    gc.freeze()
    gc.enable()
    status = 0
    try:
        main()
    except SystemExit as leaving:
        status = 1 if leaving.code else 0
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)
