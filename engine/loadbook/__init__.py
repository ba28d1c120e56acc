"""Loadbook builds structural load tables. The names in __all__ are its whole Python interface."""

from loadbook.base.version import __version__

TYPE_CHECKING = False  # every job runs this file, and importing typing would slow them all
if TYPE_CHECKING:
    from loadbook.api import Project, SectionProperties, load_project
    from loadbook.base.errors import InputError

__all__ = ["InputError", "Project", "SectionProperties", "__version__", "load_project"]


def __getattr__(name: str) -> object:
    """Import a public name on first use, so that the workflow's short jobs start quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'loadbook' has no attribute {name!r}")
    from importlib import import_module

    return getattr(import_module("loadbook.base.errors" if name == "InputError" else "loadbook.api"), name)
