"""Symbols, for a terminal or a file whose encoding lacks them, such as Windows-1252."""

import codecs
import unicodedata

SPELL_OUT = "loadbook-spell-out"
_SPELLINGS = {
    "√": "sqrt", "≤": "<=", "≥": ">=", "−": "-", "→": "->", "×": "x", "′": "'", "″": '"', "²": "^2", "³": "^3",
    "⁴": "^4", "⁶": "^6", "·": ".", "†": "(+)", "‡": "(++)", "•": "o", "’": "'", "“": '"', "”": '"', "–": "-",
    "λ": "lambda",
}  # fmt: skip


def _spelled(letter: str) -> str:
    if letter in _SPELLINGS:
        return _SPELLINGS[letter]
    if (name := unicodedata.name(letter, "")).startswith(("GREEK SMALL LETTER", "GREEK CAPITAL LETTER")):
        return name.split()[3].capitalize() if letter.isupper() else name.split()[3].lower()
    plain = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return plain or letter.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelled, error.object[error.start : error.end])), error.end


codecs.register_error(SPELL_OUT, _spell_out)
