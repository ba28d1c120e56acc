// The finder's answer in words: who passes, who is ruled out and why, and what it all rests on.
const phrase = (name) => data.phrases[name];
const percent = (share) => (Number.isFinite(share) ? `${Math.ceil(share * 100 - SAME)}\u00a0%` : "–");
const viewOf = (table) => catalogue().tables[table.view];
const printedText = (table, member, { place }) => viewOf(table).rows[member.key].split("\t")[place];
const memberLink = ({ key, name }) => elementWith("a", { href: addressOf({ ...address, members: [key], at: "", cell: "" }) }, name);

function listing(heads, rows) {
  const cell = (content, at) => {
    const made = element("td", ...content);
    made.dataset.title = onOneLine(heads[at]);
    return made;
  };
  const head = element("tr", ...heads.map((words) => elementWith("th", { scope: "col" }, ...inLanguages(words))));
  return elementWith("table", { className: "listing answers" }, element("thead", head), element("tbody", ...rows.map((row) => element("tr", ...row.map(cell)))));
}

function cellLink(table, member, reading) {
  const { unit, isInFeetAndInches } = table.quantities[reading.quantity];
  const cell = member.steps.slice(0, reading.index + 1).reduce((a, b) => a + b);
  const text = data.phrases.decimalMark.map((mark) => printedText(table, member, reading).replace(/[.,]/, mark));
  const words = joined([text, isInFeetAndInches ? "" : unit], "\u00a0")[Math.max(chosenLanguage(), 0)];
  return elementWith("a", { href: addressOf({ ...address, members: [], at: viewOf(table).anchor, cell }), className: "to-cell" }, words);
}

function notesFor(table, { member, readings }) {
  const row = viewOf(table).keys.indexOf(member.key);
  return viewOf(table).notes.filter(({ rows, quantities }) => (rows?.includes(row) ?? true)
    && (!quantities || readings.some(({ quantity }) => quantities.includes(quantity))));
}

function remarksOn(table, rating) {
  const { member, readings, checks } = rating;
  const printed = readings.map((reading) => printedText(table, member, reading)).join();
  const marks = Object.entries(table.marks).filter(([mark]) => printed.includes(mark) && !member.name.includes(mark));
  return joined([
    ...member.remarks.map((at) => table.remarks[at]),
    ...marks.map(([mark, at]) => joined([mark, table.remarks[at]], "\u00a0")),
    ...checks.filter(({ fails, rulesOut }) => fails && !rulesOut).map(({ remedy }) => remedy),
    ...checks.flatMap(({ remarks }) => remarks.map((at) => table.remarks[at])),
    ...notesFor(table, rating).map(({ brief }) => brief),
  ], "; ");
}

function objections(table, { checks, roundedUp }) {
  const found = checks.filter(({ fails, rulesOut }) => fails && rulesOut)
    .map(({ reason, utilisation, remedy }) => joined([joined([reason, percent(utilisation)], ", "), remedy], ". "));
  if (roundedUp) {
    const exact = joined([numberInWords(roundedUp.exact), table.quantities[roundedUp.quantity].unit], "\u00a0");
    found.push(joined([filled(phrase("rounded"), exact), phrase("rounded-remedy")], ". "));
  }
  return joined(found, ". ").map((text) => `${text}.`);
}

function conditionsOf(table, ratings) {
  const apply = new Set(ratings.flatMap((rating) => notesFor(table, rating)));
  const notes = viewOf(table).notes.filter((note) => apply.has(note)).map(({ words }) => element("li", ...inLanguages(words)));
  return notes.length ? [element("h3", ...inLanguages(phrase("conditions"))), elementWith("ul", { className: "notes-list" }, ...notes)] : [];
}

function summaryOf(ratings) {
  const count = (verdict) => ratings.filter((rating) => rating.verdict === verdict).length;
  if (ratings.length && count("beyond") === ratings.length) return phrase("beyond");
  const sentences = [
    count("passes") ? filled(phrase("count"), `${count("passes")}.`) : phrase("none"),
    count("ruled-out") ? filled(phrase("ruled-out"), `${count("ruled-out")}.`) : "",
    count("beyond") ? filled(phrase("not-covered"), `${count("beyond")}.`) : "",
  ];
  return joined(sentences, " ");
}

function passingList(table, passing) {
  const measure = table.choosesASize ? Object.values(table.quantities)[0].label : phrase("utilisation");
  const rows = passing.map((rating) => [
    [memberLink(rating.member)],
    [table.choosesASize ? `${rating.governing.value}` : percent(rating.governing.utilisation)],
    inLanguages(data.states[rating.member.governs[rating.governing.index]]),
    inLanguages(remarksOn(table, rating)),
    [cellLink(table, rating.member, rating.governing)],
  ]);
  const heads = [phrase("member"), measure, phrase("governs"), phrase("remarks"), phrase("in-the-table")];
  return elementWith("div", { className: "scroll", tabIndex: 0 }, listing(heads, rows));
}

function ruledOutList(table, ruledOut) {
  const items = ruledOut.map((rating) => element("li", memberLink(rating.member), " · ",
    cellLink(table, rating.member, rating.governing), " · ", ...inLanguages(objections(table, rating))));
  return [
    element("h3", ...inLanguages(filled(phrase("ruled-out"), ruledOut.length))),
    elementWith("ul", { id: "finder-ruled-out", className: "scroll", tabIndex: 0 }, ...items),
  ];
}

function answerOf({ table, ratings }) {
  const [passing, ruledOut] = ["passes", "ruled-out"].map((verdict) => ratings.filter((each) => each.verdict === verdict));
  return [
    ...(passing.length ? [passingList(table, passing)] : []),
    ...(ruledOut.length ? ruledOutList(table, ruledOut) : []),
    ...conditionsOf(table, [...passing, ...ruledOut]),
  ];
}

function checksOf(table, { member, readings, checks }) {
  const view = viewOf(table);
  const where = ({ place }) => joined(view.points[place].slice(1)
    .map((label, at) => view.axes[at + 1].labels[label][0] && joined([view.axes[at + 1].title, view.axes[at + 1].labels[label]], " ")), "; ");
  const rows = readings.map((reading) => {
    const { label, unit } = table.quantities[reading.quantity];
    const needed = table.choosesASize ? ["–"] : joined([numberInWords(reading.needed), unit], "\u00a0");
    return [inLanguages(label), inLanguages(needed), [cellLink(table, member, reading), element("br"), ...inLanguages(where(reading))],
      [table.choosesASize ? "–" : percent(reading.utilisation)]];
  });
  const others = checks.filter(({ utilisation }) => utilisation).map(({ reason, utilisation }) => [inLanguages(reason), ["–"], ["–"], [percent(utilisation)]]);
  return listing(["check-title", "needed", "in-the-table", "utilisation"].map(phrase), [...rows, ...others]);
}

// For a member's own page: the question, and how that member answers it.
function answerFor({ table, givens, ratings }, members) {
  const verdicts = members.flatMap(({ key, name }) => {
    const rating = ratings.find(({ member }) => member.key === key);
    const verdict = { passes: "passes", fails: "fails", "ruled-out": "is-ruled-out" }[rating?.verdict];
    const heading = elementWith("p", { className: "answer" }, ...inLanguages(joined([name, phrase(verdict ?? "not-in-table")], " · ")));
    if (!verdict) return [heading];
    const words = { passes: () => remarksOn(table, rating), fails: () => [], "is-ruled-out": () => objections(table, rating) }[verdict]();
    return [heading, checksOf(table, rating), element("p", ...inLanguages(words))];
  });
  const own = ratings.filter(({ member, readings }) => readings.length && members.some(({ key }) => key === member.key));
  const question = [element("p", element("b", ...inLanguages(table.title))), element("p", ...inLanguages(joined(givens, " · ")))];
  return elementWith("div", { id: "member-answer" }, element("h3", ...inLanguages(phrase("question"))), ...question, ...verdicts, ...conditionsOf(table, own));
}
