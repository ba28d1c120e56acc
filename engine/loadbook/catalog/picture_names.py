"""The pictures that Markdown, a style sheet or a template names. Quick to import, since every build asks."""

import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

# The address is the second group. One that a template works out for itself is left to the template.
IN_A_TEMPLATE = re.compile(
    r"""(url\(\s*["']?|<(?:img|image)\b[^>]*?\b(?:src|href)=["'])(?!["'\s]|#|data:|\{)((?<=["'])[^"'{]+(?=["'])|[^"'){]+(?=\)))""",
    re.IGNORECASE,
)
_IN_MARKDOWN = re.compile(r"(?:\]\(|\]:)\s*(?:<([^>\n]+)>|([^\s]+?)(?=\s|\)(?!\S*\.\w+\))|$))")


def places_of(name: str, beside: Path, config: Path) -> list[Path]:
    """Where a picture is looked for: in config/, as all content is, and then beside the file that names it."""
    name = unquote(name.strip()).replace("\\", "/")
    return [config / name, beside.parent / name]


def pictures_named_in(file: Path, config: Path) -> Iterator[Path]:
    text = file.read_bytes().replace(b"\0", b"").decode(errors="replace")
    if file.suffix.lower() in (".css", ".html"):
        names = [found[2] for found in IN_A_TEMPLATE.finditer(text)]
    else:
        names = [found[1] or found[2] for found in _IN_MARKDOWN.finditer(text)]
    return (path for name in names if len(name) < 240 for path in places_of(name, file, config) if path.is_file())
