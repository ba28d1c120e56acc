"""A project that holds copies of an earlier version's web page, scripts or phrases."""

import re

import pytest

from loadbook.publish.model.old_copies import old_phrases, old_scripts
from loadbook.publish.model.templates import template_text
from loadbook.publish.web.edition import web_page
from support import CHECKOUT, find

FORM_OF_VERSION_1_2 = """<form id="finder-form" class="tools" novalidate>
<label class="wide">{{ words(say("dimension.table")) }} <select id="finder-table"></select></label>
<div id="finder-fields" class="tools"></div>
<button>{{ words(say("finder.find")) }}</button>
</form>"""


def test_a_script_for_an_earlier_page_is_set_aside_with_a_warning(plain):
    shipped = template_text(CHECKOUT, "scripts/selector.js")
    plain.put("templates/scripts/selector.js", "const SAME = 1e-9;")
    plain.put("templates/scripts/copying.js", "// Ours.")
    plain.put("templates/scripts/finder.js", template_text(CHECKOUT, "scripts/finder.js") + "// Ours.")
    assert template_text(plain.root, "scripts/selector.js") == shipped
    assert template_text(plain.root, "scripts/copying.js") == "// Ours."
    assert template_text(plain.root, "scripts/finder.js").endswith("// Ours.")
    (warning,) = old_scripts(plain.root)
    assert "selector.js" in str(warning)


def test_a_copied_phrase_that_was_corrected_since_gets_a_warning(plain):
    old = "Of three spans or more, the members in the end spans are at least {thickness} thick."
    plain.put("templates/locales/en.yaml", f"note:\n  end-thickness: {old}\n  cleats: Use our cleats.\n")
    (warning,) = old_phrases(plain.root, ["en"])
    assert "words for note.end-thickness. " in str(warning)


@pytest.mark.slow
def test_the_finder_works_in_the_form_of_version_1_2(show, plain):
    today = template_text(CHECKOUT, "web.html")
    plain.put("templates/web.html", re.sub(r'(?s)<form id="finder-form".*?</form>', FORM_OF_VERSION_1_2, today))
    page = show(web_page(plain.table("joist-line-loads", {"span_ft": [10]}).book()))
    assert find(page, use="floor", span_ft=10, spacing_in=16, dead_psf=10, live_psf=40, bearing_in=3.5)
    assert "specified (unfactored) loads" in page.inner_text("#finder-loads")
