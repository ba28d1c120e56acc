"""What `loadbook match` prints."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from statistics import median
from typing import Any

from loadbook.base.errors import InputError
from loadbook.cells.cell import csv_text
from loadbook.publish.compose.settings_in_words import setting_name, setting_names
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import NO_BREAK
from loadbook.releases.changes import SAFE, Change, Comparison
from loadbook.releases.matching import Match, MatchedConvention, is_only_a_mark
from loadbook.releases.snapshot import Snapshot
from loadbook.releases.store import Releases
from loadbook.releases.wording import Wording
from loadbook.tables.publication import Publication

COLUMNS = ("table", "member", "case", "quantity", "printed", "calculated", "percent", "promises_more", "misprint")
MOST_LISTED = 40  # in each direction


def printed_release(releases: Releases, name: str | None) -> Snapshot:
    """The one named, or else the newest that was imported."""
    if (name := releases.latest_imported() if name is None else name) is None:
        raise InputError(
            f"{releases.paths.publication} has no imported release. Make one with: loadbook release "
            f"{releases.paths.publication} printed --from-workbook FILE (or --from-csv FILE)"
        )
    if not (release := releases.read(name)).is_imported:
        raise InputError(f"Release {name} was built, not imported from print. To compare with it, use: loadbook diff")
    return release


def _values(change: Change) -> tuple[str, str]:
    before, after = change.before, change.after
    return change.old + (before.flags if before else ""), change.new + (after.flags if after else "")


def _suspicion(found: Match, change: Change) -> str:
    if change.cell.identity not in found.misprints:
        return ""
    return found.misprints[change.cell.identity] or "its neighbours agree"


def as_csv(found: Match) -> str:
    rows = [
        (
            *change.cell.identity, *_values(change), "" if change.percent is None else f"{change.percent:.2f}",
            "yes" if change.risk == SAFE else "no", _suspicion(found, change),
        )
        for change in found.unexplained
    ]  # fmt: skip
    return csv_text(COLUMNS, rows)


def _share(comparison: Comparison) -> str:
    share = int(1000 * comparison.agreeing / max(comparison.numbers, 1)) / 10
    return f"{comparison.agreeing:,} of {comparison.numbers:,} printed numbers ({share:g} %)"


def _in_yaml(value: Any) -> str:
    return f"[{', '.join(value)}]" if isinstance(value, tuple) else str(value).lower()


def _caution(finding: MatchedConvention) -> str:
    if not finding.higher:
        return f"no less cautious: it lowers {len(finding.lower):,} values, and raises none"
    sizes = [abs(change.percent) for change in finding.higher if change.percent]
    size = f", typically by {median(sizes):.1f} % and at most by {max(sizes):.1f} %" if sizes else ""
    return f"LESS CAUTIOUS: it raises {len(finding.higher):,} values{size}, and lowers {len(finding.lower):,}"


def _cells(found: Match, wording: Wording, heading: str, changes: list[Change]) -> Iterator[str]:
    yield from ["", f"{heading}: {len(changes):,}"] if changes else []
    for at, change in enumerate(changes):
        cell, (old, new), suspicion = change.cell, _values(change), _suspicion(found, change)
        if at < MOST_LISTED or found.misprints.get(cell.identity):
            where = f"{wording.number(cell.table)[0]}, {wording.member(*cell[:2])}, {wording.what(cell)[0]}"
            missing = "not in these tables" if change.after is None else "a blank"
            remark = f" Perhaps a misprint: {suspicion.rstrip('.')}." if suspicion else ""
            yield f"  {where}: printed {old or 'blank'}, calculated {new or missing}.{remark}"
    if len(changes) > MOST_LISTED:
        commonest = Counter(wording.member(*change.cell[:2]) for change in changes).most_common(5)
        yield f"  ... and more: --csv lists all. Most are of {', '.join(f'{name} ({n})' for name, n in commonest)}."


def as_text(root: Path, publication: Publication, release: Snapshot, found: Match) -> str:
    book = Book(
        root,
        replace(
            publication,
            settings=publication.settings.model_copy(update={"languages": publication.settings.languages[:1]}),
        ),
    )
    wording, say = Wording(book, found.best), book.say
    lines = [f"Your settings reproduce {_share(found.now)} of release {release.name}."]
    if found.findings:
        lines = [f"These conventions reproduce {_share(found.best)} of release {release.name}:", "", "conventions:"]
        lines += [f"  {each.name}: {_in_yaml(each.value)}" for each in found.findings]
        lines += ["", f"Your present settings reproduce {_share(found.now)}. Against them:"]
        for each in found.findings:
            lines.append(f"- {setting_name(say, each.name)[0]} ({each.name}) is {_caution(each)}.")
    else:
        lines.append("No other conventions of this edition do better.")
    if found.undecided:
        lines += ["", f"Print does not show these, so yours are kept: {setting_names(say, found.undecided)[0]}."]
    numbers = [change for change in found.unexplained if not is_only_a_mark(change)]
    over = [change for change in numbers if change.risk == SAFE]
    lines += _cells(found, wording, "No setting explains these, and print promises MORE than the standard gives", over)
    rest = [change for change in numbers if change.risk != SAFE]
    lines += _cells(found, wording, "No setting explains these, and print promises no more", rest)
    if marks := [change for change in found.unexplained if is_only_a_mark(change)]:
        lacking = sum(change.risk == SAFE and change.kind == "flags" for change in marks)
        lines += [
            "",
            f"Cells that differ only in a mark: {len(marks):,}. In {lacking:,}, print lacks a warning.",
        ]
    lines += ["", *["Every printed cell is explained."] * (not found.unexplained), "No file was changed."]
    return "\n".join(lines).replace(NO_BREAK, " ") + "\n"
