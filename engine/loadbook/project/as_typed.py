"""A publication's settings before they are validated. Quick to import, since every build asks."""

from contextlib import suppress
from typing import Any

from loadbook.base import limits
from loadbook.project.paths import Paths, publications


def settings_as_typed(paths: Paths) -> Any:
    """Every scalar is text. Validation will say what is wrong with settings that cannot be read."""
    import yaml

    from loadbook.catalog.source import Source

    with suppress(Exception):
        text = Source(paths.root / paths.settings_file, "").read_text(limits.SETTINGS_BYTES)
        return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return None


def typed(settings: Any, *keys: str) -> Any:
    for key in keys:
        settings = settings.get(key) if isinstance(settings, dict) else None
    return settings


def chapters_named(paths: Paths, settings: Any) -> list[str]:
    """The publications that these settings bind."""
    chapters = {str(typed(each, "publication")) for each in typed(settings, "chapters") or ()}
    return sorted(chapters.intersection(publications(paths.root))) if chapters else []
