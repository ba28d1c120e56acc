"""The words and symbols that kinds of table keep in their own folders, as words.yaml."""

from functools import cache
from typing import Any

from loadbook.base.resources import PACKAGE
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml

FILES = sorted(PACKAGE.glob("kinds/*/words.yaml"))


@cache
def of_the_kinds(section: str) -> list[dict[str, Any]]:
    """That section of each file: a language, nested as its locale is, or `symbols`, as in notation.yaml."""
    return [read_yaml(Source(path, f"{path.parent.name}/{path.name}")).content.get(section, {}) for path in FILES]
