"""The yardstick: dense load tables through an ordinary Jinja2 and WeasyPrint table, with nothing tuned."""

import time

from jinja2 import Environment
from weasyprint import HTML

MEMBERS, SPACINGS, LOADS, LIMITS = 15, 3, 5, 5
CELLS_A_PAGE = MEMBERS * SPACINGS * LOADS * LIMITS
PAGES = """<!doctype html><style>
@page { size: letter; margin: 0.5in; @bottom-center { content: counter(page) } }
body { margin: 0; font: 5.5pt "DejaVu Sans Condensed", sans-serif }
section { break-before: page }
table { border-collapse: collapse; width: 100% }
td, th { padding: 3pt 1pt; border: 0.4pt solid gray; text-align: right }
thead, .odd { background: #e5e5e5 }
sup { line-height: 0 }
</style>
{% for page in range(pages) %}<section><h2>Heights {{ page }}</h2><table>
<thead>
<tr><th rowspan="2">Member</th><th rowspan="2">Spacing</th>
{% for load in range(loads) %}<th colspan="{{ limits }}">{{ load }} kPa</th>{% endfor %}</tr>
<tr>{% for column in range(loads * limits) %}<th>L/{{ 120 * (1 + column % limits) }}</th>{% endfor %}</tr>
</thead>
{% for member in range(members) %}{% for spacing in range(spacings) %}<tr class="{{ 'odd' if member % 2 }}">
{% if loop.first %}<th rowspan="{{ spacings }}">600S162-{{ member }}</th>{% endif %}<th>{{ spacing }}</th>
{% for column in range(loads * limits) %}{% set n = page + 31 * member + 17 * spacing + 7 * column %}
<td>{{ "%.2f" % (1 + n % 997 / 83) }}{% if n % 10 == 0 %}<sup>*</sup>{% endif %}</td>
{%- endfor %}</tr>{% endfor %}{% endfor %}
</table></section>{% endfor %}"""


def seconds_for(pages: int) -> float:
    """Processor time, leaving out the imports."""
    start = time.process_time()
    sizes = {"members": MEMBERS, "spacings": SPACINGS, "loads": LOADS, "limits": LIMITS}
    document = HTML(string=Environment().from_string(PAGES).render(pages=pages, **sizes)).render()
    document.write_pdf()
    if len(document.pages) != pages:
        raise RuntimeError(f"the baseline took {len(document.pages)} pages, not {pages}")
    return time.process_time() - start
