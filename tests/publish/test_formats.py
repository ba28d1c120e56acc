"""What the three formats hold, read back from the files."""

import io
import json
import re
import threading
from collections import Counter
from dataclasses import replace
from functools import cache
from html.parser import HTMLParser
from http.server import BaseHTTPRequestHandler, HTTPServer

import openpyxl
import pikepdf
import pypdf
import pypdfium2
import pytest
from PIL import Image

from loadbook.base.units import feet_and_inches
from loadbook.cells.cell import cells_csv, parse_cells
from loadbook.publish.compose.load_tables import printed_together
from loadbook.publish.model import metrics
from loadbook.publish.model.phrases import locale, locale_faults
from loadbook.publish.print.edition import brochure_pdf
from loadbook.publish.web.edition import web_page
from loadbook.publish.workbook.edition import workbook
from loadbook.releases.report import markdown, web_report, xlsx_report
from support import CHECKOUT, EXAMPLES, shipped

HOSTILE = ("=1+1", "<script>x</script>", "{{ 7*7 }}", "$(x)", "'@a|b")


class TableCells(HTMLParser):
    """The text of each body cell of a load table, by section."""

    def __init__(self, html):
        super().__init__()
        self.sections, self.open, self.in_table, self.in_body = {}, None, False, False
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        if tag == "section":
            self.current = self.sections.setdefault(found.get("id"), [])
        self.in_table = "load" in found.get("class", "") if tag == "table" else self.in_table
        self.in_body = {"tbody": True, "thead": False}.get(tag, self.in_body)
        self.open = "" if tag == "td" and self.in_table and self.in_body else self.open

    def handle_data(self, data):
        self.open = None if self.open is None else self.open + data

    def handle_endtag(self, tag):
        if tag == "td" and self.open is not None:
            self.current.append(self.open)
            self.open = None


def reader(book):
    return pypdf.PdfReader(io.BytesIO(brochure_pdf(book, None, 1)[0]))


@cache
def cssbi_pdf():
    return brochure_pdf(shipped("cssbi-58"), None, 1)[0]


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in pdf.pages).split())


def computed_numbers(book, with_worked_design=True):
    for _, group in printed_together(book):
        if not group[0].table.data and (with_worked_design or not group[0].kind.listed):
            cells = (cell for plan in group for cell in book.cells_of(plan.table.id))
            yield group[0].table.id, [cell for cell in cells if cell.printed]


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_html_holds_exactly_the_printed_cells(name):
    found = TableCells(web_page(shipped(name))).sections
    for table, cells in computed_numbers(shipped(name), with_worked_design=False):
        in_feet = shipped(name).publication.settings.feet_and_inches
        printed = (feet_and_inches(float(c.printed)) if in_feet and c.unit == "ft" else c.printed for c in cells)
        assert Counter(filter(None, (text.rstrip("*•†‡×¶") for text in found[table]))) == Counter(printed)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["cssbi-58", "bailey", "tall-walls", "wall-notes"])
def test_xlsx_holds_exactly_the_printed_cells_as_numbers(name):
    book = shipped(name)
    opened = openpyxl.load_workbook(io.BytesIO(workbook(book)))
    for table, cells in computed_numbers(book):
        sheet = opened[table]
        corner = sheet[sheet.freeze_panes]
        found = [c for row in sheet.iter_rows(min_row=corner.row, min_col=corner.column) for c in row]
        numbers = [c for c in found if isinstance(c.value, int | float)]
        shown = Counter(f"{c.value:.{c.number_format.partition('.')[2].count('0')}f}" for c in numbers)
        assert shown == Counter(cell.printed for cell in cells)
        assert sheet.print_title_rows
    flat = [(*row[:2], row[2] or "", row[3], row[4]) for row in opened["data"].iter_rows(min_row=2, values_only=True)]
    assert flat == [(*cell.identity, float(cell.value) if cell.value else None) for cell in book.cells]
    assert any(sheet._charts for sheet in opened) == (name == "wall-notes")
    if name == "wall-notes":
        assert "Height (in)" in [cell for row in opened["composite-walls"].values for cell in row]


def test_each_number_stands_under_its_own_headers(tiny):
    book = tiny.set(languages=["en"]).book()
    sheet, cells = openpyxl.load_workbook(io.BytesIO(workbook(book)))["axial"], tiny.cells()
    rows = list(sheet.iter_rows(values_only=True))
    assert (rows[2][0], rows[2][2:]) == ("Factored wind load (psf)", ("0", "40"))
    for label, height, *values in rows[7:9]:
        assert label == "600S162-54 (50\u00a0ksi)"
        keys = [
            ("axial", "600S162-54-50ksi", f"height_ft={height};load_psf={w};spacing_in=24", "axial") for w in (0, 40)
        ]
        assert values == [float(cells[key].printed) for key in keys]


@pytest.mark.slow
def test_pdf_holds_every_printed_cell_and_keeps_a_member_on_one_page():
    book, pdf = shipped("cssbi-58"), pypdf.PdfReader(io.BytesIO(cssbi_pdf()))
    pages = [page.extract_text() for page in pdf.pages]
    for number, (table, cells) in enumerate(computed_numbers(book), 1):
        own = [page for page in pages if page.lstrip().startswith(f"Table {number}. ")]
        assert Counter(cell.printed for cell in cells) - Counter(re.findall(r"[\d.]+", " ".join(own))) == Counter(), (
            table
        )
    row = [
        c.printed + c.flags
        for c in book.cells_of("stud-heights")
        if (c.member, c.quantity) == ("600S162-43-33ksi", "height_strength")
    ]
    lines = [" ".join(line.split()) for page in pages for line in page.splitlines()]
    assert "600S162-43 Strength / Résistance " + " ".join(row[:15]) in lines
    for page in (page for page in pages if page.lstrip().startswith("Table 4. ")):
        assert page.count("Strength / R") == page.count("L/360") == page.count("Web crippling / ")


@pytest.mark.slow
def test_pdf_is_letter_with_embedded_fonts_bookmarks_and_contents_that_lead_to_their_pages():
    pdf = pypdf.PdfReader(io.BytesIO(cssbi_pdf()))
    assert {tuple(map(round, page.mediabox[2:])) for page in pdf.pages} == {(612, 792)}
    marks = {mark.title: pdf.get_destination_page_number(mark) for mark in pdf.outline if not isinstance(mark, list)}
    assert len(marks) == 14
    for title, page in marks.items():
        assert title.split(" / ")[0][:20] in " ".join(pdf.pages[page].extract_text().split())
    with pikepdf.open(io.BytesIO(cssbi_pdf())) as opened:
        descriptors = [each for each in opened.objects if isinstance(each, pikepdf.Dictionary) and "/FontName" in each]
        assert 1 <= len({each.FontFile2.objgen for each in descriptors}) <= 5
        linked = {pikepdf.Page(link.Dest[0]).index for link in opened.pages[1].Annots}
    assert linked >= set(marks.values()) - {0, 1}
    assert all(str(page + 1) in pdf.pages[1].extract_text() for page in linked)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["bailey", "tall-walls", "wall-notes"])
def test_the_other_layouts_publish_in_both_languages(example, name):
    book = example(name).set(languages=["en", "fr"]).book()
    text = text_of(reader(book))
    wanted = Counter(cell.printed for _, cells in computed_numbers(book) for cell in cells)
    assert wanted - Counter(re.findall(r"-?\d*\.?\d+", text.replace("−", "-"))) == Counter()
    assert {"bailey": "reconstituée", "tall-walls": "FLÈCHE SEULEMENT", "wall-notes": "12′ 5″"}[name] in text


@pytest.mark.slow
def test_french_alone_has_decimal_commas_and_no_english(tiny):
    book = tiny.set(languages=["fr"]).book()
    assert locale_faults(CHECKOUT, "fr") == []
    assert all("." not in text for text in TableCells(web_page(book)).sections["heights"])
    text = text_of(reader(book))
    assert book.cells[1].printed.replace(".", ",") in text
    assert "Table 1" not in text
    assert "Tableau 1" in text


@pytest.mark.slow
@pytest.mark.parametrize("layout", ["esr-2054", "bailey", "notes", "workbook"])
def test_any_member_list_takes_any_layout(tiny, layout):
    book = tiny.set(layout=layout).book()
    text = text_of(reader(book))
    assert all(cell.printed in text for cell in book.cells)
    assert ("600 S162-054 (50ksi)" in text) == (layout == "esr-2054")


@pytest.mark.slow
def test_a_table_too_wide_or_too_long_paginates_by_itself(tiny):
    tiny.edit(tiny.settings, "[10, 30]", str(list(range(5, 65))))
    tiny.edit(tiny.settings, "[8, 14]", str([8 + n / 10 for n in range(120)]))
    book = tiny.book()
    tables, places = [page for page in reader(book).pages if page.extract_text().startswith("Table ")], []

    def visit(text, matrix, text_matrix, *_):
        if re.search(r"\d\.\d", text):
            places.append(matrix[1] * text_matrix[4] + matrix[3] * text_matrix[5] + matrix[5])

    found = Counter(re.findall(r"[\d.]+", " ".join(page.extract_text(visitor_text=visit) for page in tables)))
    assert Counter(cell.printed for cell in book.cells if cell.printed) - found == Counter()
    assert min(places) > 40
    assert max(places) < 792


@pytest.mark.slow
def test_branding_needs_no_template(tiny):
    Image.new("RGB", (40, 20), "red").save(tiny.put("config/logo.png", b""))
    tiny.put("config/own.ttf", (CHECKOUT / "templates/fonts/RobotoCondensed-Regular.ttf").read_bytes())
    brand = {"name": "Acme", "logo": "logo.png", "colour": "#123456", "font": "own.ttf", "engineer": ["Licence 1"]}
    book = tiny.set(brand=brand | {"contact": ["1 Mill Road"]}, paper="a4", draft=True).book()
    pdf = reader(book)
    assert {round(page.mediabox[3]) for page in pdf.pages} == {842}
    assert all("DRAFT" in page.extract_text() for page in pdf.pages)
    assert all(words in pdf.pages[0].extract_text() for words in ("Acme", "1 Mill Road", "Licence 1"))
    assert len(pdf.pages[0].images) == 1
    assert "#123456" in web_page(book)


def test_a_project_overrides_a_phrase_and_a_template_and_adds_a_language(tiny):
    english = (CHECKOUT / "templates/locales/en.yaml").read_text()
    tiny.put("templates/locales/es.yaml", english.replace("Designation", "Designación"))
    tiny.put("templates/locales/en.yaml", "quantity: {weight: Mass}")
    tiny.put("templates/cover.html", "<h1>Own cover for {{ brand.name }}</h1>")
    page = web_page(tiny.set(languages=["en", "es"], title="T").book())
    assert all(words in page for words in ("Designación", "Mass", "Own cover for Example Framing"))
    tiny.put("templates/locales/es.yaml", english.replace("engineer: Engineer\n", ""))
    assert "es.yaml, engineer: has no translation" in tiny.run("check").err


@pytest.mark.slow
def test_users_text_stays_text(tiny):
    rows = "".join(f'"{name}",6,1.625,{0.5 + at / 50},0.0566,50,1.5,stud\n' for at, name in enumerate(HOSTILE))
    tiny.put(tiny.members, "designation,depth_in,flange_in,lip_in,thickness_in,fy_ksi,hole_in,tags\n" + rows)
    book = tiny.set(title=HOSTILE[1], brand={"name": HOSTILE[0]}).book()
    assert not re.search(r"(^|,)[=@+]", cells_csv(book.cells), re.MULTILINE)
    assert parse_cells(cells_csv(book.cells)) == book.cells
    assert tiny.freeze().review().changes == []
    tiny.edit(tiny.members, "0.0566", "0.06")
    review = tiny.review()
    for page in (web_page(book), web_report(review)):
        assert "<script>x" not in page
        assert "{{ 7*7 }}" in page
    assert not re.search(r"<script|(?<!\\)\$\(|a\|b", markdown(review))
    assert not re.search(r"(^|,)[=@+]", review.csv(), re.MULTILINE)
    for made in (workbook(book), xlsx_report(review)):
        cells = [c for sheet in openpyxl.load_workbook(io.BytesIO(made)) for row in sheet.iter_rows() for c in row]
        assert {cell.value for cell in cells} >= set(HOSTILE)
        assert "f" not in {cell.data_type for cell in cells}
    assert all(name in text_of(reader(book)) for name in HOSTILE)


@pytest.mark.slow
def test_a_build_fetches_nothing_and_embeds_nothing_from_outside(tiny, tmp_path):
    requests = []

    class Listener(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    server = HTTPServer(("127.0.0.1", 0), Listener)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    address, outside = f"http://127.0.0.1:{server.server_port}", tmp_path / "outside.png"
    Image.new("RGB", (9, 9)).save(outside)
    tiny.put("config/a.md", f"<img src='{address}/b.png'>")
    tiny.put("templates/cover.html", f'<object data="{address}/c.png"></object><embed src="{outside.as_uri()}">')
    tiny.put("templates/styles/custom.css", f"@import '{address}/d.css';")
    pdf = reader(tiny.set(pages=[{"title": "A", "file": "a.md"}]).book())
    server.shutdown()
    server.server_close()
    assert (requests, [image for page in pdf.pages for image in page.images]) == ([], [])

    tiny.put("config/a.svg", f'<svg xmlns="http://www.w3.org/2000/svg"><image href="{address}/e.png"/></svg>')
    (tiny.root / "config/link.png").symlink_to(outside)
    refused = tiny.set(details=[{"file": name, "caption": "A"} for name in ("a.svg", "link.png")]).run("check").err
    assert "refers to another file or address" in refused
    assert "link.png: lies outside the project" in refused


@pytest.mark.slow
def test_a_marked_up_brochure_has_the_same_pages_and_the_old_values(tiny):
    tiny.freeze().edit(tiny.members, "0.5", "0.75")
    review = tiny.review()
    marked = replace(review.book, markup=review.markup(), marked_against="r1")
    plain, changed = reader(review.book), reader(marked)
    assert len(changed.pages) == len(plain.pages)
    added = Counter(text_of(changed).split()) - Counter(text_of(plain).split())
    assert not Counter(change.old for change in review.real) - added
    assert web_page(marked).count("<del>") == len(review.real)


@pytest.mark.parametrize("name", ["RobotoCondensed-Regular", "RobotoCondensed-Bold", "Roboto-Bold"])
def test_the_listed_widths_are_those_of_the_fonts(name):
    assert metrics.face(name).advances == metrics.face_of(metrics.FONTS / f"{name}.ttf").advances


def test_french_has_a_narrow_space_between_thousands(plain):
    plain.put("config/d.csv", "member,load\n1200,45157\nB,1947.0\n")
    data = {"file": "d.csv", "values": {"load": {"title": "Charge", "unit": "lb"}}}
    book = plain.set(languages=["fr"]).table("data", data=data).book()
    assert TableCells(web_page(book)).sections["x"] == ["45\u202f157", "1\u202f947,0"]
    assert "1200 45 157 B 1 947,0" in text_of(reader(book))
    assert book.say.value(29500.0) == ("29\u202f500",)


def test_a_workbook_keeps_names_its_flat_sheet_and_long_notes(plain):
    plain.put("config/d.csv", 'member,load\n"1,125",5\n12,6\n')
    data = {"file": "d.csv", "values": {"load": {"title": "Load", "unit": "lb"}}}
    book = plain.set(tables=[{"id": "data", "kind": "data", "data": data, "notes": ["word " * 399]}]).book()
    opened = openpyxl.load_workbook(io.BytesIO(workbook(book)))
    assert opened["data"]["A1"].value == "table"
    column = [cell.value for cell in opened["data 2"]["A"] if cell.value]
    assert {"1,125", "12"} <= set(column)
    assert " ".join(column).count("word") == 399
    assert max(row.height or 0 for row in opened["data 2"].row_dimensions.values()) < 409
    data["values"]["load"]["unit"] = "l\x01b"
    assert "control character" in plain.table("data", data=data).run("check").err


@pytest.mark.slow
def test_a_wide_markdown_table_is_split_and_a_missing_letter_is_named(plain):
    heads = [f"600S162-{mils}" for mils in range(30, 44)]
    plain.put("config/p.md", f"|Screw|{'|'.join(heads)}|\n{'|-' * 15}|\n|No. 10{'|901' * 14}|\n")
    plain.put("config/d.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 99"><text y="50">℄</text></svg>')
    plain.set(pages=[{"title": "Screws", "file": "p.md"}], details=[{"file": "d.svg", "caption": "A"}])
    assert "d.svg has ℄" in plain.run("check").err
    page, ends = next(page for page in reader(plain.book()).pages if "No. 10" in page.extract_text()), []

    def visit(text, matrix, text_matrix, *_):
        ends.append(matrix[0] * text_matrix[4] + matrix[4])

    text = page.extract_text(visitor_text=visit)
    assert all(head in text for head in heads)
    assert text.count("No. 10") == 2
    assert max(ends) < 578


@pytest.mark.slow
def test_rows_are_read_before_their_notes_and_each_subset_of_a_font_has_its_own_tag(tiny):
    tiny.put("config/own.ttf", (CHECKOUT / "templates/fonts/Roboto-Regular.ttf").read_bytes())
    made = brochure_pdf(tiny.set(brand={"font": "own.ttf"}).book(), None, 1)[0]
    text = next(
        t for page in pypdf.PdfReader(io.BytesIO(made)).pages if (t := page.extract_text()).startswith("Table 2")
    )
    assert text.index("Designation") < text.index("600S162-54") < text.index("Pressures are specified")
    programs = {}
    with pikepdf.open(io.BytesIO(made)) as opened:
        for each in (each for each in opened.objects if isinstance(each, pikepdf.Dictionary) and "/FontFile2" in each):
            programs.setdefault(str(each.FontName), set()).add(each.FontFile2.objgen)
    assert len(programs) > 6
    assert {len(each) for each in programs.values()} == {1}


@pytest.mark.slow
def test_every_digit_that_the_pdf_holds_leaves_ink_on_its_page(tiny):
    digits = 0
    for page in pypdfium2.PdfDocument(brochure_pdf(tiny.book(), None, 1)[0]):
        picture, text, height = page.render(scale=3, grayscale=True).to_pil(), page.get_textpage(), page.get_height()
        for at in (at for at in range(text.count_chars()) if text.get_text_range(at, 1).isdigit()):
            left, bottom, right, top = text.get_charbox(at)
            darkest, lightest = picture.crop(
                (3 * left, 3 * (height - top), 3 * right, 3 * (height - bottom))
            ).getextrema()
            assert lightest - darkest > 40
            digits += 1
    assert digits > 500


def test_a_language_translated_for_version_1_0_still_builds(tiny):
    first = (CHECKOUT / "templates/locales/first-phrases.txt").read_text().splitlines()[1:]
    english = locale(CHECKOUT, "en")
    tiny.put("templates/locales/es.yaml", json.dumps({key: english.get(key, "Retired") for key in first}))
    checked = tiny.set(languages=["es"], title="T").run("check")
    assert (checked.status, "newer phrases, which are printed in English" in checked.err) == (0, True)
    assert "Sheathing must brace both flanges" in web_page(tiny.book())


@pytest.mark.slow
def test_feet_and_inches_are_written_straight_into_the_pdf(plain):
    grid = {"load_psf": [20], "spacing_in": [16], "limit": [360]}
    book = plain.set(feet_and_inches=True).table("wall-heights", grid).book()
    assert feet_and_inches(float(book.cells[0].printed)) in text_of(reader(book))
