def work(name):
    return f"output/.work/{{pub}}/{name}"


def published(name):
    return f"output/{{pub}}/{name}"


def watch(group):
    """A digest of the "inputs" (with the engine), of the "look" (templates) or of the "prior" releases."""
    return build.watch(group, workflow.is_main_process)


# Snakemake reads braces.
PYTHON = build.python.replace("{", "{{").replace("}", "}}")


def stage(name, *options):
    return f"{PYTHON} -P -m loadbook.workflow.jobs {name} {{wildcards.pub:q}} --threads {{threads}} --log {{log:q}} {' '.join(options)}"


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
