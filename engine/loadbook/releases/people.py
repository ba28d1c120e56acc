"""Whether two names may be one person's. In doubt they are, so that no one approves twice."""

import re
from unicodedata import combining, normalize

# Those that are also names, such as Peng and Ing, count only with their dots or capitals.
_AS_WRITTEN = re.compile(
    r"\b(?:P\.? ?Eng|P\. ?ENG|P ENG|[Pp]\. ?eng|C\.? ?Eng|M\.? ?Eng|B\.? ?Eng|[Ii]ng\.|ing$)(?!\w)\.?"
)
_INITIALS_OF_A_LICENCE = re.compile(r"(?<=\s)(?:[PS]\. ?E\b\.?|Ph\. ?D\b\.?)(?=\s*(?:$|,|[PS]\.))")
_TITLES = frozenset({"dr", "dre", "prof", "mr", "mrs", "ms", "mme", "pe", "se", "phd", "eit", "msc", "masc", "basc"})
_GENERATIONS = ("jr", "sr", "ii", "iii")


def _words(text: str) -> list[str]:
    plain = "".join(each for each in normalize("NFKD", text.casefold()) if not combining(each))
    return re.findall(r"[^\W_]+", plain)


def spelling(name: str) -> str:
    """The name as it was typed, but for case, accents, spaces and punctuation."""
    return "".join(_words(name))


def _own_words(name: str) -> list[str]:
    """Without titles, and without the designations that follow a whole name."""
    bare = _INITIALS_OF_A_LICENCE.sub(" ", _AS_WRITTEN.sub(" ", re.sub(r"\(.*?\)", " ", name)))
    first, _, rest = bare.partition(",")
    words = [word for word in _words(first) if word not in _TITLES]
    is_whole = len(words) > 1  # and otherwise it is a surname, before its comma
    words += [word for word in _words(rest) if word in _GENERATIONS or not (is_whole or word in _TITLES)]
    return words or _words(name)


def may_be_one_person(name: str, other: str) -> bool:
    """Each word of the shorter name is in the longer, in full or as an initial."""
    shorter, longer = sorted((_own_words(name), _own_words(other)), key=len)
    if spelling(name) == spelling(other) or "".join(shorter) == "".join(longer):
        return True
    for word in sorted(shorter, key=lambda word: word not in longer):
        initials = (each for each in longer if each[0] == word[0] and 1 in (len(each), len(word)) and each.isalpha())
        match = word if word in longer else next(initials, None)
        if match is None:
            return False
        longer.remove(match)
    return True
