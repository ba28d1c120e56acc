// The report's list of changes. Only one page of rows is ever in the document, so that fifty thousand stay quick.
const COLUMNS = { table: 0, risk: 8 };
const MEMBER = 2;
const PERCENT = 7;
const NUMERIC = new Set([1, 5, 6, 7]);

function sizeOf(text) {
  const [, feet, inches] = text.match(/^(\d+)['′]\D*(\d+)/) ?? [];
  const value = feet ? Number(feet) + inches / 12 : parseFloat(text.replace(/\s/g, "").replace(",", "."));
  return Number.isNaN(value) ? -Number.MAX_VALUE : value;
}

// For each of the report's words, where it comes in the order of a column.
function ranksIn(column) {
  const text = (at) => inOne(data.words[at], Math.max(chosenLanguage(), 0));
  const { compare } = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const order = NUMERIC.has(column) ? (a, b) => sizeOf(text(a)) - sizeOf(text(b)) : (a, b) => compare(text(a), text(b));
  return new Map([...new Set(data.rows.map((row) => row[column]))].sort(order).map((at, rank) => [at, rank]));
}

// A bar behind the percentage shows a large change as large.
function rowOf(change) {
  const row = element("tr", ...data.rows[change].map((at) => element("td", ...inLanguages(data.words[at]))));
  row.cells[PERCENT].style.setProperty("--size", `${Math.min(Math.max(data.sizes[change], 0), 100)}%`);
  return row;
}

function setUpDetail(form) {
  const fields = form.elements;
  const heads = [...byId("detail").tHead.rows[0].cells];
  const searchable = data.words.map((words) => words.map(squeezed).join("\n"));
  let order = data.rows.map((_, at) => at);
  let matching = [];
  let start = 0;

  for (const [name, column] of Object.entries(COLUMNS)) {
    for (const at of new Set(data.rows.map((row) => row[column]))) fields[name].add(option(data.words[at], at));
  }
  data.causes.forEach((words, at) => fields.cause.add(option(words, at)));

  function show() {
    const rows = matching.slice(start, start + data.pageRows).map(rowOf);
    byId("detail").tBodies[0].replaceChildren(...rows);
    const range = `${Math.min(start + 1, matching.length)}–${start + rows.length} / ${matching.length}`;
    byId("showing").replaceChildren(...inLanguages(filled(data.showing, range)));
    fields.previous.disabled = start === 0;
    fields.next.disabled = start + data.pageRows >= matching.length;
  }

  function filter() {
    const wanted = squeezed(fields.search.value);
    const found = searchable.map((text) => text.includes(wanted));
    // A member's crippling and screws are in rows that it shares with others.
    const itsRows = new Set(membersContaining(data.members, fields.search.value).flatMap(({ rows }) => rows.map(String)));
    const chosen = Object.entries(COLUMNS).filter(([name]) => fields[name].value).map(([name, column]) => [column, Number(fields[name].value)]);
    const cause = fields.cause.value;
    const least = readInput(fields.size, { units: { "%": 1 }, unit: "%", mayBeZero: true }) || 0;
    // A change with no percentage, such as a blank that gained a value, is never filtered out by size.
    matching = order.filter((at) => {
      const row = data.rows[at];
      return chosen.every(([column, value]) => row[column] === value)
        && (!cause || data.causesOfRows[at].includes(Number(cause)))
        && (data.sizes[at] < 0 || data.sizes[at] >= least)
        && (row.some((word) => found[word]) || itsRows.has(`${row[COLUMNS.table]},${row[MEMBER]}`));
    });
    start = 0;
    show();
  }

  function sortBy(head, column) {
    const sign = head.ariaSort === "ascending" ? -1 : 1;
    const ranks = ranksIn(column);
    for (const each of heads) each.ariaSort = null;
    head.ariaSort = sign > 0 ? "ascending" : "descending";
    order = order.toSorted((a, b) => sign * (ranks.get(data.rows[a][column]) - ranks.get(data.rows[b][column])));
    filter();
  }

  heads.forEach((head, column) => {
    head.append(elementWith("button", { type: "button", className: "sorting" }, ...head.childNodes));
    head.addEventListener("click", () => sortBy(head, column));
  });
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

addEventListener("address", ({ detail: how }) => how !== "staying" && byId(address.at)?.scrollIntoView());
if (data.rows.length) setUpDetail(byId("filters"));
