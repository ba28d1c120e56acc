from pathlib import Path

from loadbook.project.paths import Paths
from loadbook.workflow.stamps import source_file


def work(name):
    return f"output/.work/{{pub}}/{name}"


def published(name):
    return f"output/{{pub}}/{name}"


def sources(group):
    """The "inputs" (with the engine), the "look" (templates) or the "prior" releases, as an input.

    Every job descends from one of these, so this is where Snakemake is told which of a publication's files to remake.
    No input may be `ancient`: Snakemake would then skip a stale job that follows another.
    """

    def digest_file(wildcards):
        if workflow.is_main_process:
            workflow.dag.forcefiles.update(build.stale_files(wildcards.pub))  # as --forcerun does
        return source_file(Paths(Path(), wildcards.pub), group).as_posix()

    return digest_file


# Snakemake reads braces.
PYTHON = build.python.replace("{", "{{").replace("}", "}}")


def stage(name, *options):
    job = f"{PYTHON} -P -m loadbook.workflow.jobs {name}"
    usual = "{wildcards.pub:q} --threads {threads} --log {log:q} --inputs {input:q} --outputs {output:q}"
    return " ".join([job, usual, *options])


# Not a param, for which Snakemake would import pandas. The "prior" digest holds it, so a change reruns the rule.
AGAINST = f"--against={build.against}"
REPORT_FORMATS = f"--formats={','.join(build.report_formats)}"
DOCUMENT_FORMATS = f"--formats={','.join(build.document_formats)}"

# The page that each cell is on, where there is a PDF.
PAGES = [work("pages.json")] if "pdf" in build.formats else []

# What every writer reads. The published cells.csv stands for the check having passed.
BOOK = dict(
    members=work("members.json"),
    cells=work("cells.csv"),
    index=work("cells-index.json"),
    notes=work("notes.json"),
    checked=published("cells.csv"),
    templates=work("templates.ok"),
)
