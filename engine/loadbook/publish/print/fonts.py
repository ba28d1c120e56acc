"""The fonts of what is drawn straight onto a page. No letter is ever shown as a box."""

import io
import re
from functools import cache, cached_property
from pathlib import Path
from unicodedata import normalize

from loadbook.base import files
from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.publish.model.metrics import FONTS
from loadbook.publish.print.pdf_file import PdfFile

_READ_AS = {0xA0: 0x20, 0x202F: 0x20}  # so that a search finds a name or a number that has one
_TO_UNICODE = (
    "/CIDInit/ProcSet findresource begin 12 dict begin begincmap/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)"
    "/Supplement 0>>def/CMapName/Adobe-Identity-UCS def/CMapType 2 def 1 begincodespacerange<0000><ffff>"
    "endcodespacerange\n{}endcmap CMapName currentdict/CMap defineresource pop end end"
)


class Font:
    def __init__(self, path: Path, raw: bytes) -> None:
        from fontTools.ttLib import TTFont

        self.raw, self.is_shipped, font = raw, path.parent == FONTS, TTFont(io.BytesIO(raw), lazy=True)
        self.name = re.sub(r"[^A-Za-z0-9-]", "", path.stem) + ("" if self.is_shipped else files.digest(raw)[:6])
        self.is_truetype, em, glyphs = "glyf" in font, font["head"].unitsPerEm, font.getBestCmap()
        is_keyed = not self.is_truetype and hasattr(font["CFF "].cff.topDictIndex[0], "ROS")
        known = {code: name for code, name in glyphs.items() if font.getGlyphID(name) and code >= 32 and code != 0xFEFF}
        self.numbers = {code: int(name[3:]) if is_keyed else font.getGlyphID(name) for code, name in known.items()}
        self.codes = {code: f"{number:04x}" for code, number in self.numbers.items()}
        self.advances = {chr(code): font["hmtx"][name][0] / em for code, name in known.items()}

    @cached_property
    def letters(self) -> frozenset[str]:
        return frozenset(self.advances)

    def _subset(self, used: set[str]) -> bytes:
        from fontTools import subset
        from fontTools.ttLib import TTFont

        font = TTFont(io.BytesIO(self.raw), recalcTimestamp=False)
        cutter = subset.Subsetter(subset.Options(retain_gids=True, layout_features=[], notdef_outline=True))
        cutter.populate(text="".join(sorted(used)))
        cutter.subset(font)
        font.save(out := io.BytesIO())
        return out.getvalue()

    def embed(self, file: PdfFile, used: set[str]) -> str:
        """A shipped font is small, and goes in whole. A brand's may be very large."""
        raw, letters = (self.raw, self.letters) if self.is_shipped else (self._subset(used), used)
        glyphs = {self.numbers[ord(letter)]: letter for letter in sorted(letters, reverse=True)}
        pairs = [
            f"<{number:04x}><{chr(_READ_AS.get(ord(letter), ord(letter))).encode('utf-16-be').hex()}>"
            for number, letter in sorted(glyphs.items())
        ]
        chunks = (pairs[at : at + 100] for at in range(0, len(pairs), 100))
        meanings = _TO_UNICODE.format("".join(f"{len(c)} beginbfchar\n{' '.join(c)}\nendbfchar\n" for c in chunks))
        widths = "".join(f"{number}[{1000 * self.advances[letter]:.1f}]" for number, letter in sorted(glyphs.items()))
        if self.is_truetype:
            program, kind = (
                f"/FontFile2 {file.stream(f'/Length1 {len(raw)}', raw)}",
                "/CIDFontType2/CIDToGIDMap/Identity",
            )
        else:
            program, kind = f"/FontFile3 {file.stream('/Subtype/OpenType', raw)}", "/CIDFontType0"
        descriptor = file.add(
            f"<</Type/FontDescriptor/FontName/{self.name}/Flags 4/FontBBox[-700 -271 1100 1056]/ItalicAngle 0"
            f"/Ascent 928/Descent -244/CapHeight 711/StemV 80{program}>>"
        )
        inner = file.add(
            f"<</Type/Font/Subtype{kind}/BaseFont/{self.name}/FontDescriptor {descriptor}/W[{widths}]"
            "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>"
        )
        return file.add(
            f"<</Type/Font/Subtype/Type0/BaseFont/{self.name}/Encoding/Identity-H/DescendantFonts[{inner}]"
            f"/ToUnicode {file.stream('', meanings.encode())}>>"
        )


@cache
def _font(path: Path, raw: bytes) -> Font:
    return Font(path, raw)


@cache
def shipped_font(name: str) -> Font:
    return Font(path := FONTS / f"{name}.ttf", path.read_bytes())


class Fonts:
    """For each face, the fonts that are tried in turn for a letter."""

    def __init__(self, book: Book) -> None:
        brand = book.publication.settings.brand
        regular, bold = (
            [_font(source.path, source.read_bytes()) for source in ([assets.content(book.root, file)] if file else [])]
            for file in (brand.font, brand.bold_font or brand.font)
        )
        self.faces = {
            "regular": [shipped_font("RobotoCondensed-Regular"), *regular],
            "bold": [shipped_font("RobotoCondensed-Bold"), *bold],
            "title": [*bold, shipped_font("Roboto-Bold")],
        }
        self.letters = frozenset[str]().union(*(font.letters for font in self.faces["regular"]))

    def printable(self, text: str) -> str:
        """A letter that no font has becomes its plain form, or else a question mark."""
        text = normalize("NFC", text)
        for letter in set(text) - self.letters - set("\n\t\r"):
            plain = "".join(each for each in normalize("NFKD", letter) if each in self.letters)
            is_silent = not letter.isprintable() and not letter.isspace()
            text = text.replace(letter, plain or ("" if is_silent else " " if letter.isspace() else "?"))
        return text

    def runs(self, face: str, text: str) -> list[tuple[Font, str]]:
        fonts = self.faces[face]
        if fonts[0].letters.issuperset(text):
            return [(fonts[0], text)]
        found: list[tuple[Font, str]] = []
        for letter in self.printable(" ".join(text.splitlines()).replace("\t", " ")):
            font = next(font for font in (*fonts, *self.faces["regular"]) if letter in font.letters)
            found.append((font, found.pop()[1] + letter if found and found[-1][0] is font else letter))
        return found

    def width(self, face: str, text: str) -> float:
        return sum(font.advances[letter] for font, run in self.runs(face, text) for letter in run)
