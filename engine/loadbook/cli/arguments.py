"""The commands and their flags."""

import argparse
import os
from datetime import date
from pathlib import Path

from loadbook.base.units import METRIC, read_feet_and_inches
from loadbook.base.version import __version__
from loadbook.project.paths import FORMATS

LONGEST_LINE = 120
# A field of a demand, its help, and its metric flag with the imperial unit that it converts to.
DEMAND = {
    "height_ft": ("wall height", "height_m", "ft"),
    "span_ft": ("span", "span_m", "ft"),
    "spacing_in": ("spacing of the members, or the width that a header carries", "spacing_mm", "in"),
    "wind_psf": ("specified (service) wind pressure; on a roof, the uplift", "wind_kpa", "psf"),
    "down_wind_psf": ("on a roof, the wind downwards; by default as large as the uplift", "down_wind_kpa", "psf"),
    "dead_psf": ("specified dead load on a span", "dead_kpa", "psf"),
    "live_psf": ("specified live load on a span", "live_kpa", "psf"),
    "snow_psf": ("snow on a span, as the load code gives it", "snow_kpa", "psf"),
    "dead_kips": ("specified dead load on a stud", "dead_kn", "kip"),
    "live_kips": ("specified live load on a stud", "live_kn", "kip"),
    "snow_kips": ("snow on a stud, as the load code gives it", "snow_kn", "kip"),
    "axial_kips": ("axial load already combined and factored, with the full wind", "axial_kn", "kip"),
    "depth_in": ("only this depth", "depth_mm", "in"),
    "flange_in": ("only this flange", "flange_mm", "in"),
    "fy_ksi": ("only this grade", "fy_mpa", "ksi"),
    "bearing_in": (
        "bearing length or track leg; by default the shortest tabulated one that passes",
        "bearing_mm",
        "in",
    ),
}


def _formats(text: str) -> list[str]:
    names = [name.strip().lower() for name in text.split(",")]
    if unknown := [name for name in names if name not in FORMATS]:
        raise argparse.ArgumentTypeError(f"{unknown[0]!r} is not one of {','.join(FORMATS)}")
    return names


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be a whole number, 1 or more")
    return int(text)


def _line(text: str) -> str:
    if not (line := " ".join(text.split())).isprintable() or len(line) > LONGEST_LINE:
        raise argparse.ArgumentTypeError(f"must be one line of at most {LONGEST_LINE} characters")
    return line


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text.strip())
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a date such as 2026-03-31") from None


def _feet(text: str) -> float:
    try:
        return read_feet_and_inches(text) or float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a length such as 14.5 or 14'-6\"") from None


def parsed(words: list[str]) -> argparse.Namespace:
    """A command's flags may stand anywhere among its other words."""
    top, commands = _parsers()
    if words and words[0] in commands:
        return commands[words[0]].parse_intermixed_args(words[1:], argparse.Namespace(command=words[0]))
    return top.parse_args(words)


def _parsers() -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    top = argparse.ArgumentParser(
        prog="loadbook",
        description="Build structural load tables, and compare every build with the prior release.",
        epilog="examples:\n  loadbook init acme && cd acme\n  loadbook serve\n  loadbook build\n"
        "  loadbook release starter 2026\n\n"
        "exit status: 0 success, 1 failed build, 2 bad input, 3 tripped gate",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"loadbook {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str, *examples: str) -> argparse.ArgumentParser:
        made = commands.add_parser(
            name,
            help=purpose,
            description=purpose,
            epilog="examples:\n" + "\n".join(f"  loadbook {name} {example}" for example in examples),
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        if name != "init":
            made.add_argument("--project", type=Path, default=Path(), metavar="DIR", help="the project (default: here)")
        if name in ("build", "check"):
            made.add_argument("publications", nargs="*", metavar="PUB", help="by default, all")
        elif name == "serve":
            made.add_argument("publication", nargs="?", metavar="PUB", help="by default, all")
        elif name not in ("init", "site"):
            made.add_argument("publication", metavar="PUB")
        if name in ("build", "diff"):
            made.add_argument("--formats", type=_formats, default=list(FORMATS), help="any of csv,html,pdf,xlsx")
            made.add_argument(
                "--fail-on",
                choices=("increase", "change"),
                help="exit 3 on a change that allows more, or on any, unless it is accepted",
            )
        return made

    init = command("init", "start a project", "acme", "acme --from cssbi-58")
    init.add_argument("folder", type=Path, metavar="DIR")
    init.add_argument(
        "--from",
        dest="example",
        default="starter",
        metavar="PUB",
        help="the example to copy (default: a commented starter)",
    )

    check = command("check", "validate a project without building it", "", "cssbi-58 --project acme")
    check.add_argument("--pictures", type=Path, metavar="DIR", help="draw each outline as it was read, in DIR/PUB/")

    build = command(
        "build",
        "build the brochures and the change report",
        "",
        "cssbi-58 --formats html",
        "--fail-on increase --marked-up",
        "-- --dry-run",
    )
    build.add_argument("--cores", type=_count, default=min(os.cpu_count() or 1, 8), metavar="N")
    build.add_argument("--against", metavar="NAME", help="the release to compare with (default: the latest)")
    build.add_argument("--marked-up", action="store_true", help="also write the brochure with its changed cells marked")
    build.add_argument("--notice", action="store_true", help="also write a notice for customers, of values that fell")
    build.add_argument("--calculations", action="store_true", help="also write the calculations for a reviewer")
    build.add_argument("--data-sheets", action="store_true", help="also write a one-page PDF for each member")

    build.add_argument("--review", action="store_true", help="also write what an engineer reads before approving")
    build.add_argument("--press", action="store_true", help="also write a PDF with bleed and marks, for a printer")
    build.add_argument(
        "--require-approval", action="store_true", help="exit 3 unless the book is approved as it stands"
    )

    approve = command(
        "approve", "record an approval of a book as it stands", 'acme --by "NAME" --role "Engineer of record"'
    )
    approve.add_argument("--by", type=_line, required=True, metavar="NAME")
    approve.add_argument("--role", type=_line, default="", metavar="TEXT")
    approve.add_argument("--date", type=_date, metavar="DATE", help="as 2026-03-31 (default: today)")

    site = command("site", "write a static web site of what has been released", "public")
    site.add_argument("folder", type=Path, metavar="DIR")

    release = command(
        "release",
        "freeze the current build, or import printed values",
        "cssbi-58 2026-1",
        "cssbi-58 2004 --from-csv typed.csv",
        "cssbi-58 2004 --from-workbook cssbi-58-printed.xlsx",
    )
    release.add_argument("name", metavar="NAME")
    printed = release.add_mutually_exclusive_group()
    printed.add_argument(
        "--from-csv", type=Path, metavar="FILE", help="CSV or XLSX: table, member, case, quantity, printed, flag"
    )
    printed.add_argument("--from-workbook", type=Path, metavar="FILE", help="our workbook, with your printed values")

    blank = command("blank", "write an empty workbook, to fill in from an old brochure", "cssbi-58")
    blank.add_argument("--output", type=Path, metavar="FILE", help="by default, PUB-printed.xlsx in the project")

    match = command("match", "find the conventions that reproduce an imported release", "cssbi-58", "bailey --csv")
    match.add_argument("--against", metavar="NAME", help="the imported release (default: the latest)")
    match.add_argument("--csv", action="store_true", help="write every cell that no setting explains, as CSV")

    serve = command("serve", "preview the tables in a browser, as you edit", "", "cssbi-58 --port 8000 --no-browser")
    serve.add_argument("--port", type=int, metavar="N", help="by default 8765, or any that is free")
    serve.add_argument("--no-browser", action="store_true", help="only print the address")

    diff = command(
        "diff", "compare two releases, or one with the project as it stands", "cssbi-58", "cssbi-58 2025 2026"
    )
    diff.add_argument("old", nargs="?", metavar="OLD", help="by default, the latest release")
    diff.add_argument("new", nargs="?", metavar="NEW", help="by default, the project as it stands")

    explain = command(
        "explain", "show the working behind a cell", "cssbi-58 stud-properties 600S162-54 mrx",
        "cssbi-58 stud-heights 600S162-43 height_l360 load_psf=25 spacing_in=24 --output sheet.pdf",
    )  # fmt: skip
    explain.add_argument("table", metavar="TABLE")
    explain.add_argument("member", metavar="MEMBER")
    explain.add_argument(
        "cell", nargs="*", metavar="QUANTITY|KEY=VALUE", help="the quantity and the case, as in cells.csv"
    )
    explain.add_argument("--output", type=Path, metavar="FILE", help="write .html or .pdf, in place of text")

    select = command(
        "select", "list the members that meet a demand, lightest first",
        "esr-2054 --height-ft 20 --spacing-in 16 --wind-psf 30 --limit 600",
        "cssbi-58 --span-ft 16 --spacing-in 16 --dead-psf 15 --live-psf 40 --depth-in 8",
        "purlins --span-ft 25 --spans 4 --spacing-in 60 --dead-psf 3 --snow-psf 25 --wind-psf 15 --limit 180",
    )  # fmt: skip
    for name, (purpose, metric, unit) in DEMAND.items():
        either = select.add_mutually_exclusive_group()
        either.add_argument(
            f"--{name.replace('_', '-')}", type=_feet if unit == "ft" else float, metavar="X", help=purpose
        )
        either.add_argument(
            f"--{metric.replace('_', '-')}", type=float, metavar="X", help=f"the same, in {METRIC[unit].unit}"
        )
    select.add_argument("--limit", type=float, default=360, metavar="N", help="deflection limit L/N (default: 360)")
    select.add_argument("--total-limit", type=float, metavar="N", help="a floor's L/N under total load (default: 240)")
    select.add_argument("--use", choices=("floor", "roof", "header", "ceiling"), help="what the span is for")
    select.add_argument("--spans", type=int, default=1, metavar="N", help="continuous over N spans (default: 1)")
    select.add_argument("--bridging-rows", type=int, default=0, metavar="N", help="in each span of a roof or a ceiling")
    select.add_argument("--storage", action="store_true", help="the live load is storage")
    select.add_argument(
        "--importance",
        choices=("low", "normal", "high", "post-disaster"),
        help="the building's category, in place of the publication's",
    )
    select.add_argument("--unsheathed", action="store_true", help="only bridging braces the studs")
    select.add_argument("--table", metavar="ID", help="only this table's members")
    select.add_argument("--csv", action="store_true", help="write CSV, for another program")
    return top, commands.choices
