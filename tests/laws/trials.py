"""Put random books to every law. The quick test and the long run both come through here."""

import traceback
from collections import Counter
from dataclasses import dataclass, field
from random import Random
from typing import NamedTuple

import select_laws
import table_laws
from exceptions import EXCEPTIONS
from random_books import RandomBook, WorkedBook, draw_book
from table_laws import Trial

from loadbook.base.errors import InputError

LAWS = (*table_laws.LAWS, *select_laws.LAWS)
MOST_DRAWS = 50


class Breach(NamedTuple):
    name: str  # of the book: its seed and its number
    law: str
    book: RandomBook
    trial: Trial

    def __str__(self):
        book, trial = self.book, self.trial
        about = f"{book.kind}, {book.material}, {book.settings['standard']}"
        return f"{self.name} ({about}) {self.law}: {trial.change}; {trial.quantity} {trial.before} -> {trial.after}"


@dataclass
class Tally:
    books: int = 0
    refused: int = 0
    trials: Counter = field(default_factory=Counter)  # by law
    excepted: Counter = field(default_factory=Counter)  # by exception
    breaches: list = field(default_factory=list)

    def put_to(self, law, worked, name):
        reported = set()
        try:
            for trial in law(worked, Random(f"{name} {law.__name__}")):
                self.trials[law.__name__] += 1
                if trial.holds:
                    continue
                breach = Breach(name, law.__name__, worked.book, trial)
                if exception := next((each for each in EXCEPTIONS if each.covers(breach)), None):
                    self.excepted[exception.name] += 1
                elif trial.change not in reported:
                    reported.add(trial.change)
                    self.breaches.append(breach)
        except Exception as error:
            self._crashed(name, worked.book, error)

    def _crashed(self, name, book, error):
        frames = traceback.extract_tb(error.__traceback__)
        path = " > ".join(f"{frame.name}:{frame.lineno}" for frame in (*frames[1:2], *frames[-4:]))
        trial = Trial(False, "traceback", "", path, repr(error))
        self.breaches.append(Breach(name, "no_traceback", book, trial))

    def try_book(self, name, root, kind=None, laws=LAWS):
        """The name is the book's seed. A draw that is refused with a message is counted, and another is made."""
        random = Random(f"{kind} {name}" if kind else name)
        for _ in range(MOST_DRAWS):
            book = draw_book(random, kind)
            try:
                worked = WorkedBook(book, root)
            except InputError:
                self.refused += 1
                continue
            except Exception as error:
                self._crashed(name, book, error)
                return
            self.books += 1
            for law in laws:
                self.put_to(law, worked, name)
            return
        raise AssertionError(f"Every book drawn from {name} was refused.")
