// Only one page of rows is ever in the document, so that fifty thousand changes stay quick.
function setUpDetail(form) {
  const COLUMNS = { table: 0, risk: 8 };
  const fields = form.elements;
  const searchable = data.words.map((words) => words.join(" ").toLowerCase());
  let matching = [];
  let start = 0;

  for (const [name, column] of Object.entries(COLUMNS)) {
    for (const at of new Set(data.rows.map((row) => row[column]))) fields[name].add(new Option(onOneLine(data.words[at]), at));
  }
  data.causes.forEach((words, at) => fields.cause.add(new Option(onOneLine(words), at)));

  function show() {
    const rows = matching.slice(start, start + data.pageRows);
    document.getElementById("detail").tBodies[0].replaceChildren(
      ...rows.map((row) => element("tr", ...row.map((at) => element("td", ...inLanguages(data.words[at], "#"))))));
    const range = `${Math.min(start + 1, matching.length)}–${start + rows.length} / ${matching.length}`;
    document.getElementById("showing").replaceChildren(...inLanguages(data.showing, range));
    fields.previous.disabled = start === 0;
    fields.next.disabled = start + data.pageRows >= matching.length;
  }

  function filter() {
    const wanted = fields.search.value.trim().toLowerCase();
    const found = searchable.map((text) => text.includes(wanted));
    const chosen = Object.entries(COLUMNS).filter(([name]) => fields[name].value).map(([name, column]) => [column, Number(fields[name].value)]);
    const cause = fields.cause.value;
    const least = Number(fields.size.value);
    // A change with no percentage, such as a blank that gained a value, is never filtered out by size.
    matching = data.rows.filter((row, at) => chosen.every(([column, value]) => row[column] === value)
      && (!cause || data.causesOfRows[at].includes(Number(cause)))
      && (data.sizes[at] < 0 || data.sizes[at] >= least)
      && row.some((word) => found[word]));
    start = 0;
    show();
  }

  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const [name, pages] of [["previous", -1], ["next", 1]]) {
    fields[name].addEventListener("click", () => {
      start += pages * data.pageRows;
      show();
    });
  }
  filter();
}

if (data.rows.length) setUpDetail(document.getElementById("filters"));
