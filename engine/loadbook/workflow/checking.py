"""Validating a publication: its inputs, the project's templates and its releases."""

from collections.abc import Callable
from functools import partial

from loadbook.base.errors import Fault, InputError
from loadbook.catalog.settings import Settings
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import YamlFile, read_yaml
from loadbook.project.load import Loaded, load_publication
from loadbook.project.paths import Paths
from loadbook.publish.compose import validation
from loadbook.publish.model.book import Book
from loadbook.publish.model.templates import check_syntax
from loadbook.releases import baseline
from loadbook.releases.accepted import read_accepted
from loadbook.releases.store import Releases
from loadbook.tables.settings import read_settings


def all_of(*checks: Callable[[], object]) -> None:
    """Run every check, so that one message has all the faults."""
    faults: list[Fault] = []
    for check in checks:
        try:
            check()
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults)


def _settings_file(paths: Paths) -> YamlFile:
    return read_yaml(Source.within(paths.root, paths.settings_file))


def _check_content(paths: Paths) -> None:
    file = _settings_file(paths)
    if faults := list(validation.content_faults(paths.root, read_settings(file), file)):
        raise InputError(faults)


def check_inputs(paths: Paths) -> Loaded:
    found: list[Loaded] = []
    all_of(lambda: found.append(load_publication(paths)), partial(_check_content, paths))
    (loaded,) = found
    faults, warnings = list[Fault](), list(loaded.warnings)
    for part in loaded.chapters:  # in the book's languages, which may be more than its own
        settings = part.publication.settings.model_copy(update={"languages": loaded.publication.settings.languages})
        faults += validation.content_faults(paths.root, settings, part.file)
    for part in (*loaded.chapters, loaded):
        faults += validation.use_faults(Book(paths.root, part.publication), part.file)
    if faults:
        raise InputError(faults)
    for part in (*loaded.chapters, loaded):
        warnings += validation.warnings(Book(paths.root, part.publication), part.file)
    return loaded._replace(warnings=list(dict.fromkeys(warnings)))


def check_templates(paths: Paths) -> None:
    all_of(partial(_check_content, paths), partial(check_syntax, paths.root))


def check_releases(paths: Paths, against: str = "") -> None:
    def verify_prior() -> None:
        if found := baseline.find(paths, against or None):
            Releases(found[0]).verified(found[1])

    all_of(partial(read_accepted, paths), verify_prior)


def check_every_release(paths: Paths, settings: Settings) -> list[Fault]:
    """Raises for one that was edited, and returns a warning for each that was made under another name."""
    releases, warnings = Releases(paths), list[Fault]()

    def verify(name: str) -> None:
        manifest, _ = releases.verified(name)
        releases.issued(name)
        releases.reviews(name)
        if manifest["publication"] not in (paths.publication, *settings.formerly) or manifest["name"] != name:
            cause = (
                f"was made as release {manifest['name']} of {manifest['publication']}, so no gate passes against it."
            )
            warnings.append(Fault(cause, f"releases/{paths.publication}/{name}"))

    all_of(*(partial(verify, name) for name in releases.names()))
    return warnings


def check_publication(paths: Paths, against: str = "") -> Loaded:
    found: list[Loaded] = []
    all_of(
        lambda: found.append(check_inputs(paths)),
        partial(check_syntax, paths.root),
        partial(check_releases, paths, against),
    )
    return found[0]
