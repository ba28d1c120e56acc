"""Validating a whole publication: its inputs, its content and its releases."""

from functools import partial

from loadbook.base.errors import Fault, InputError
from loadbook.catalog.settings import Settings
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml
from loadbook.project.load import Loaded, load_publication
from loadbook.project.paths import Paths
from loadbook.publish import validation
from loadbook.publish.book import Book
from loadbook.releases.accepted import read_accepted
from loadbook.releases.store import Releases


def check_publication(paths: Paths, against: str = "") -> Loaded:
    faults: list[Fault] = []
    loaded = None
    try:
        loaded = load_publication(paths)
    except InputError as error:
        faults += error.faults
    try:
        file = loaded.file if loaded else read_yaml(Source.within(paths.root, paths.settings_file))
        faults += validation.content_faults(paths.root, file.as_model(Settings), file)
    except InputError as error:
        faults += error.faults
    for read in (partial(read_accepted, paths), partial(_verify_prior, paths, against)):
        try:
            read()
        except InputError as error:
            faults += error.faults
    if loaded and not faults:
        book = Book(paths.root, loaded.publication)
        if not (faults := list(validation.use_faults(book, loaded.file))):
            return loaded._replace(warnings=[*loaded.warnings, *validation.warnings(book, loaded.file)])
    raise InputError(faults)


def _verify_prior(paths: Paths, against: str) -> None:
    releases = Releases(paths)
    if name := against or releases.latest():
        releases.verified(name)
