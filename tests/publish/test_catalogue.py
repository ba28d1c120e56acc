"""Books of chapters, pictures, how full the pages are, and the PDF standards."""

import io
import re
import subprocess
from functools import cache

import openpyxl
import pypdf
import pytest
from PIL import Image

from loadbook.publish.print.edition import brochure_pdf
from support import Project, half_empty_pages, program, shipped

HEIGHTS = {"load_psf": [20], "spacing_in": [16], "limit": [360]}


@cache
def pdf_of(name):
    return brochure_pdf(shipped(name), None, 1).content


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


def photograph(size=(1800, 1200), orientation=1):
    """Red at the left of the file, and blue at its right."""
    picture, out, exif = Image.new("RGB", size, "red"), io.BytesIO(), Image.Exif()
    picture.paste("blue", (size[0] // 2, 0, *size))
    exif[0x0112] = orientation
    picture.save(out, "JPEG", exif=exif)
    return out.getvalue()


@pytest.fixture
def bound(plain):
    """Two chapters, whose tables have one id."""
    plain.set(title="Studs").table("wall-heights", HEIGHTS)
    Project(plain.root, "u").write(plain.settings.read_text(), "designation\n362S162-43\n").set(title="Light studs")
    book = Project(plain.root, "all")
    book.put(book.settings, "format: 1\ntitle: Everything\nchapters: [{publication: t}, {publication: u}]\n")
    return book


@pytest.mark.slow
def test_chapters_are_one_book_that_is_compared_approved_and_released_as_a_whole(bound, plain):
    assert (built := bound.run("build", "all")).status == 0, built.err
    pages = pages_of((bound.output / "all.pdf").read_bytes())
    assert re.search(r"Studs.*Table 1\.1.*Light studs.*Table 2\.1.*Index", " ".join(pages[1:3]))
    assert re.search(r"Index of products.*362S162-43.*600S162-54", pages[-1])
    assert len(openpyxl.load_workbook(bound.output / "all.xlsx").sheetnames) >= 4
    assert [cell.value for cell in bound.book().cells][:1] == [plain.only_cell().value]
    assert bound.run("approve", "all", "--by", "First Engineer").status == bound.build("all").status == 0
    assert bound.run("release", "all", "one").status == 0
    plain.listing(designation="600S162-54", fy_ksi=50, lip_in=0.75)
    built = bound.build("all", "--fail-on", "increase")
    assert (built.status, "has lapsed" in built.err) == (3, True)
    assert "lip_in 0.5 -> 0.75" in (bound.output / "changes.csv").read_text()


@pytest.mark.parametrize(
    ("names", "cause"),
    [(["t", "v"], "not a publication"), (["t", "t"], "twice|repeat|already"), (["t", "all"], "itself")],
)
def test_a_chapter_that_is_missing_repeated_or_the_book_itself_is_bad_input(bound, names, cause):
    done = bound.set(chapters=[{"publication": name} for name in names]).run("check", "all")
    assert done.status == 2
    assert re.search(f"all.yaml.*chapters.*({cause})", done.err)


@pytest.mark.slow
def test_a_photograph_stands_the_way_up_that_it_was_taken_on_the_cover_and_in_markdown(plain):
    plain.put("config/site.jpg", photograph(orientation=6))  # the file's left is the top
    plain.put("config/a.md", "![Stud on site](site.jpg)")
    plain.set(cover={"image": "site.jpg"}, pages=[{"title": "About", "file": "a.md"}])
    pdf = brochure_pdf(plain.book(), None, 1).content
    pictures = [each.image for page in pypdf.PdfReader(io.BytesIO(pdf)).pages for each in page.images]
    assert {picture.size for picture in pictures} == {(1200, 1800)}
    assert pictures[0].getpixel((600, 100))[0] > 200 < pictures[0].getpixel((600, 1700))[2]
    assert len(pictures) > 1
    assert "!Stud" not in " ".join(pages_of(pdf))


@pytest.mark.parametrize("target", ["gone.jpg", "half.jpg", "text.png", "https://example.test/a.png"])
@pytest.mark.parametrize("place", ["markdown", "style", "cover", "seal"])
def test_a_picture_that_cannot_be_used_is_an_error(plain, place, target):
    plain.put("config/half.jpg", photograph()[:3000])
    plain.put("config/text.png", "words")
    plain.put("config/a.md", f"![x]({target})")
    if place == "style":
        plain.put("templates/styles/custom.css", f"h1 {{ background: url({target}) }}")
    settings = {
        "markdown": {"pages": [{"title": "A", "file": "a.md"}]},
        "cover": {"cover": {"image": target}},
        "seal": {"brand": {"name": "A", "seal": target}},
    }
    done = plain.set(**settings.get(place, {})).run("check")
    assert (done.status, target[-5:] in done.err) == (2, True)


def test_a_picture_too_coarse_for_print_is_a_warning(plain):
    plain.put("config/small.jpg", photograph((300, 200)))
    done = plain.set(cover={"image": "small.jpg"}).run("check")
    assert (done.status, "small.jpg" in done.err) == (0, True)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["deck", "custom-sections", "wood-canada", "bailey", "wall-notes"])
def test_few_pages_are_less_than_half_full(name):
    half_empty, count = half_empty_pages(pdf_of(name))
    assert len(half_empty) <= 0.15 * count, half_empty


@pytest.mark.slow
def test_a_book_speaks_only_of_its_own_products():
    text = " ".join(pages_of(pdf_of("deck"))).lower()
    assert [word for word in ("vibration", "perforated", "web hole", "centre", "…") if word in text] == []


@pytest.mark.slow
def test_verapdf_passes_every_kind_of_pdf_as_accessible_and_archival(tiny, bound, tmp_path):
    verapdf = program("verapdf")
    tiny.put("config/site.jpg", photograph())
    tiny.set(cover={"image": "site.jpg"}, title="ƒ ˆ ‹ › ˜", draft=True).freeze().edit(tiny.members, "0.5", "0.6")
    assert tiny.build("--press", "--notice", "--marked-up", "--data-sheets", formats="pdf").status == 0
    for name, pdf in {"deck": pdf_of("deck"), "bound": brochure_pdf(bound.book(), None, 1).content}.items():
        (tiny.output / f"{name}.pdf").write_bytes(pdf)
    paths = sorted(tiny.output.rglob("*.pdf"))
    for flavour in ("ua1", "2u"):
        done = subprocess.run([verapdf, "--format", "text", "-f", flavour, *paths], capture_output=True, text=True)
        assert [line.split()[0] for line in done.stdout.splitlines()] == ["PASS"] * len(paths), done.stdout
    plain, press = (pypdf.PdfReader(tiny.output / name).pages[0] for name in ("tiny.pdf", "tiny.press.pdf"))
    assert (press.trimbox.width, press.trimbox.height) == (plain.mediabox.width, plain.mediabox.height)
    assert press.mediabox.width > press.bleedbox.width >= press.trimbox.width + 17
