"""Style sheets, with the fonts embedded and the brand's colours filled in."""

from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.publish.model.metrics import FONTS
from loadbook.publish.model.templates import render, template_text

_FACES = (
    ("Loadbook", 400, "Roboto-Regular"),
    ("Loadbook", 700, "Roboto-Bold"),
    ("Loadbook Condensed", 400, "RobotoCondensed-Regular"),
    ("Loadbook Condensed", 700, "RobotoCondensed-Bold"),
)


def font_faces(book: Book) -> str:
    brand = book.publication.settings.brand
    faces = [(family, weight, (FONTS / f"{name}.ttf").read_bytes()) for family, weight, name in _FACES]
    for weight, file in ((400, brand.font), (700, brand.bold_font or brand.font)):
        if file:
            faces.append(("Brand", weight, assets.font_bytes(assets.content(book.root, file))))
    rule = '@font-face {{ font-family: "{}"; font-weight: {}; src: url({}) }}\n'
    return "".join(rule.format(family, weight, assets.data_uri("font/ttf", raw)) for family, weight, raw in faces)


def style_sheet(book: Book, *names: str) -> str:
    """The named sheets, then the layout's, then the project's own templates/styles/custom.css."""
    settings = book.publication.settings
    files = [
        *(f"styles/{name}.css" for name in ("base", *names)),
        f"layouts/{settings.layout}/style.css",
        "styles/custom.css",
    ]
    values = {
        "colour": book.colour, "accent": book.accent, "tint": book.tint(0.07), "shade": book.tint(0.16),
        "paper": settings.paper, "own_font": bool(settings.brand.font),
    }  # fmt: skip
    return font_faces(book) + "\n".join(
        render(book.root, file, **values) for file in files if template_text(book.root, file)
    )
