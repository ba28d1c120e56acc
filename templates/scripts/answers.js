// Page format 2.
// The finder's answer in words: who passes, who is ruled out and why, what was checked, and what it all rests on.
const phrase = (name) => data.phrases[name];
const percent = (share) => (Number.isFinite(share) ? `${Math.ceil(share * 100 - SAME)}\u00a0%` : "–");
const viewOf = (table) => catalogue().tables[table.view];
const printedText = ({ table, member, place }) => viewOf(table).rows[member.key].split("\t")[place];
const memberLink = ({ key, name }) => elementWith("a", { href: addressOf({ ...address, members: [key], at: "", cell: "" }), className: "to-member" }, name);
const withItsMark = (text) => data.phrases.decimalMark.map((mark) => text.replace(/(\d)[.,](?=\d)/g, `$1${mark}`));
const combinationOf = ({ combination = "" }) => withItsMark(combination.replace(/(\d) /g, "$1\u00a0"));
const printedCells = ({ checks }) => checks.map(({ cell }) => cell).filter((cell) => cell && cell.place !== null);

function measured(value, unit) {
  const { words, perBase } = data.finder.units[unit];
  return Number.isFinite(value) ? joined([numberInWords(Number((value * perBase).toPrecision(4))), words], "\u00a0") : ["–"];
}

function listing(heads, rows) {
  const cell = (content, at) => {
    const made = element("td", ...content);
    made.dataset.title = onOneLine(heads[at]);
    return made;
  };
  const head = element("tr", ...heads.map((words) => elementWith("th", { scope: "col" }, ...inLanguages(words))));
  return elementWith("table", { className: "listing answers" }, element("thead", head), element("tbody", ...rows.map((row) => element("tr", ...row.map(cell)))));
}

// The cell's value as a link to it, then its table and its headings.
function cellRead(cell) {
  const { table, member, quantity, index, place } = cell;
  const view = viewOf(table);
  const number = member.steps.slice(0, index + 1).reduce((a, b) => a + b);
  const words = joined([withItsMark(printedText(cell)), quantity.isToTheInch ? "" : quantity.unit], "\u00a0")[Math.max(chosenLanguage(), 0)];
  const link = elementWith("a", { href: addressOf({ ...address, members: [], at: view.anchor, cell: number }), className: "to-cell" }, words);
  const headings = view.points[place].map((label, axis) => {
    const { title, labels } = view.axes[axis];
    const value = eachLanguage((one) => withItsMark(inOne(labels[label], one))[one]);
    return axis ? labels[label][0] && joined([title, value], "\u00a0") : table.quantities.length > 1 && labels[label];
  });
  return [link, " ", elementWith("small", { className: "where" }, ...inLanguages(joined([table.name, ...headings.filter(Boolean)], " · ")))];
}

// The governing cell, or the tightest where what governs is not in a table.
function tightestCell(rating) {
  const cells = printedCells(rating);
  return greatestBy(rating.checks.filter(({ cell }) => cells.includes(cell)), ({ utilisation }) => utilisation).cell;
}

function notesFor(rating) {
  const { table, member, checks, valueOf } = rating;
  const row = viewOf(table).keys.indexOf(member.key);
  const isRead = (quantities) => checks.some(({ cell }) => cell?.table === table && quantities.includes(cell.quantity.name));
  return viewOf(table).notes.filter(({ rows, quantities }, at) => (
    (rows?.includes(row) ?? true) && (!quantities || isRead(quantities)) && valueOf(table.noteHolds[at] ?? 1)));
}

function statesInWords(entries) {
  const names = entries.map(({ state }) => data.finder.account.states[state]);
  if (names.length < 2) return names[0];
  return filled(data.finder.account.last, joined(names.slice(0, -1), ", ")).map((text, one) => text.replace("@", inOne(names.at(-1), one)));
}

const isLeft = ({ entry }) => data.finder.account.entries[entry].isLeft;

// What was checked comes first, and then what was not.
function accountInWords(account) {
  const kinds = data.finder.account.entries.map((kind, entry) => ({ ...kind, own: account.filter((each) => each.entry === entry) }));
  return kinds.filter(({ sentence, own }) => sentence && own.length).sort((a, b) => a.isLeft - b.isLeft).map(({ sentence, own, isLeft: left }) => (
    elementWith("p", { className: left ? "unchecked" : "checked" }, ...inLanguages(filled(sentence, statesInWords(own))))));
}

// A mark is for the cell's own load and length. Where the ends were checked for the demand itself, that check speaks.
function marksOn(rating) {
  const { ends, isStiffened, member } = rating;
  return printedCells(rating).flatMap((cell) => Object.entries(cell.table.marks)
    .filter(([mark]) => printedText(cell).includes(mark) && !member.name.includes(mark))
    .map(([mark, { words, isOfTheEnds }]) => {
      if (!isOfTheEnds || !(ends?.allowed < Infinity)) return joined([mark, words], "\u00a0");
      return isStiffened ? "" : joined([mark, filled(phrase("ends-pass"), measured(ends.length, "in"))], "\u00a0");
    }));
}

// `alreadySaid` is the account that the whole list shares.
function remarksOn(rating, alreadySaid = rating.account) {
  const { table, member, ends, isStiffened, account } = rating;
  const unchecked = account.filter(isLeft).filter((own) => !alreadySaid.some(({ state, entry }) => state === own.state && entry === own.entry));
  return joined([
    unchecked.length ? filled(phrase("not-checked"), statesInWords(unchecked)) : "",
    isStiffened ? phrase(member.takesStiffeners ? "stiffeners" : "longer-bearing") : "",
    ends?.isLonger && !isStiffened ? filled(phrase("bearing"), measured(ends.length, "in")) : "",
    ...marksOn(rating),
    ...(ends && !isStiffened ? ends.remarks.map((at) => cellsOf(table).remarks[at]) : []),
    ...notesFor(rating).map(({ brief }) => brief),
  ], "; ");
}

const labelOf = ({ label, length }) => label ?? filled(phrase("end-bearing"), measured(length, "in"));

function objections({ failing, ends, roundedUp, member }) {
  const remedyOf = (check) => (check === ends ? phrase(member.takesStiffeners ? "remedy.crippling" : "longer-bearing") : phrase("remedy.deflection"));
  const found = failing.map((check) => joined([joined([labelOf(check), percent(check.utilisation)], ", "), remedyOf(check)], ". "));
  if (roundedUp) {
    const exact = joined([numberInWords(roundedUp.cell.exact), roundedUp.cell.quantity.unit], "\u00a0");
    found.push(joined([filled(phrase("rounded"), exact), phrase("rounded-remedy")], ". "));
  }
  return joined(found, ". ").map((text) => `${text}.`);
}

function checksOf({ table, checks, ends, isStiffened }) {
  const made = ends?.allowed < Infinity && !isStiffened ? [...checks, ends] : checks;
  const rows = made.map((check) => {
    const { cell, needed, allowed, unit, utilisation } = check;
    return [
      inLanguages(joined([labelOf(check), combinationOf(check)], ", ")),
      inLanguages(table.choosesASize ? ["–"] : measured(needed, unit)),
      inLanguages(measured(allowed, unit)),
      cell && cell.place !== null ? cellRead(cell) : inLanguages(phrase("calculated")),
      [table.choosesASize ? "–" : percent(utilisation)],
    ];
  });
  return listing(["check-title", "needed", "allowed", "in-the-table", "utilisation"].map(phrase), rows);
}

// Where several tables answer, each has its own list.
function conditionsOf(ratings) {
  const tables = [...new Set(ratings.map(({ table }) => table))];
  return tables.flatMap((table) => {
    const apply = new Set(ratings.filter((rating) => rating.table === table).flatMap(notesFor));
    const notes = viewOf(table).notes.filter((note) => apply.has(note)).map(({ words }) => element("li", ...inLanguages(words)));
    const title = filled(phrase("conditions-of"), table.name);
    return notes.length ? [element("h3", ...inLanguages(title)), elementWith("ul", { className: "notes-list" }, ...notes)] : [];
  });
}

function depthsInWords(tables) {
  const { words, perBase } = data.finder.units.in;
  const depths = tables.flatMap((table) => cellsOf(table).members.map(({ depth }) => Number((depth * perBase).toPrecision(perBase > 1 ? 3 : 4))));
  return joined([joined([...new Set(depths)].filter(Boolean).sort((a, b) => a - b).map(numberInWords), " · "), words], "\u00a0");
}

function whyNotCovered(ratings) {
  const reasons = ratings.map(({ stop: { table, axis } }) => (axis ? filled(phrase("falls-short"), joined([table.name, axis], " · ")) : phrase("not-in-print")));
  return joined(reasons, " ");
}

function summaryOf({ refusal, suited, ratings }) {
  if (refusal) return refusal;
  if (!suited.length) return phrase("no-table");
  if (!ratings.length) return filled(phrase("no-such-depth"), depthsInWords(suited));
  const those = (verdict) => ratings.filter((rating) => rating.verdict === verdict);
  const [passing, ruledOut, beyond] = ["passes", "ruled-out", "beyond"].map(those);
  if (beyond.length === ratings.length) return joined([phrase("beyond"), whyNotCovered(beyond)], " ");
  const leavesChecks = passing.some(({ account }) => account.some(isLeft));
  const sentences = [
    passing.length ? filled(phrase(leavesChecks ? "count-in-part" : "count"), `${passing.length}.`) : phrase(beyond.length ? "none-of-those-read" : "none"),
    ruledOut.length ? filled(phrase("ruled-out"), `${ruledOut.length}.`) : "",
    beyond.length ? joined([filled(phrase("not-covered"), `${beyond.length}.`), whyNotCovered(beyond)], " ") : "",
  ];
  return joined(sentences, " ");
}

// What is true of every member in the list. A limit state that applies to only some of them is listed if they agree.
function sharedAccount(ratings) {
  const { moot } = data.finder.account;
  const entries = new Map();
  for (const { state, entry } of ratings.flatMap(({ account }) => account).filter((each) => each.entry !== moot)) {
    entries.set(state, new Set([...(entries.get(state) ?? []), entry]));
  }
  const agreed = [...entries].filter(([, own]) => own.size === 1).map(([state, [entry]]) => ({ state, entry }));
  return agreed.sort((a, b) => a.state - b.state);
}

function passingList(passing, shared) {
  const { choosesASize } = passing[0].table;
  const rows = passing.map((rating) => {
    const { member, governing } = rating;
    const size = choosesASize && joined([numberInWords(member.thickness), numberInWords(governing.cell.value)], "\u00a0×\u00a0");
    return [
      [memberLink(member)],
      choosesASize ? inLanguages(size) : [percent(governing.utilisation)],
      inLanguages(joined([data.states[governing.governs], combinationOf(governing)], ", ")),
      inLanguages(remarksOn(rating, shared)),
      cellRead(tightestCell(rating)),
    ];
  });
  const heads = ["member", choosesASize ? "size" : "utilisation", "governs", "remarks", "in-the-table"].map(phrase);
  return elementWith("div", { id: "finder-passing", className: "scroll", tabIndex: 0 }, listing(heads, rows));
}

function ruledOutList(ruledOut) {
  const items = ruledOut.map((rating) => element("li", memberLink(rating.member), " · ",
    cellRead(tightestCell(rating))[0], " · ", ...inLanguages(objections(rating))));
  return [
    element("h3", ...inLanguages(filled(phrase("ruled-out"), ruledOut.length))),
    elementWith("ul", { id: "finder-ruled-out", className: "scroll", tabIndex: 0 }, ...items),
  ];
}

function otherTables({ others, question }) {
  const buttons = others.map((table) => {
    const button = elementWith("button", { type: "button" }, ...inLanguages(table.title));
    button.addEventListener("click", () => go({ question: { ...question, table: table.id }, at: "member-finder", cell: "" }, "moving"));
    return button;
  });
  return others.length ? [elementWith("p", { id: "finder-others" }, ...inLanguages(phrase("other-tables")), " ", ...buttons)] : [];
}

function answerOf(answer) {
  const [passing, ruledOut] = ["passes", "ruled-out"].map((verdict) => answer.ratings.filter((each) => each.verdict === verdict));
  const shared = sharedAccount(passing);
  const account = elementWith("div", { id: "finder-account" }, ...accountInWords(shared), elementWith("p", { className: "hint" }, ...inLanguages(phrase("each-check"))));
  return [
    ...(passing.length ? [passingList(passing, shared), account] : []),
    ...otherTables(answer),
    ...(ruledOut.length ? ruledOutList(ruledOut) : []),
    ...conditionsOf([...passing, ...ruledOut]),
  ];
}

function verdictOn(name, rating) {
  const headed = (words) => elementWith("p", { className: "answer" }, ...inLanguages(joined([name, words], " · ")));
  if (!rating) return [headed(phrase("not-in-table"))];
  if (rating.verdict === "beyond") return [headed(joined([phrase("beyond"), whyNotCovered([rating])], " "))];
  const [verdict, words] = {
    passes: () => [rating.account.some(isLeft) ? "passes-in-part" : "passes", remarksOn(rating)],
    "ruled-out": () => ["is-ruled-out", objections(rating)],
    fails: () => ["fails", []],
  }[rating.verdict]();
  const account = rating.verdict === "fails" ? [] : accountInWords(rating.account);
  return [headed(phrase(verdict)), checksOf(rating), element("p", ...inLanguages(words)), ...account];
}

// For a member's own page: the question, and how that member answers it.
function answerFor({ title, givens, aboutLoads, ratings }, members) {
  const own = members.map(({ key }) => ratings.find(({ member }) => member.key === key));
  const question = [element("b", ...inLanguages(title)), joined(givens, " · "), aboutLoads]
    .map((part) => element("p", ...(Array.isArray(part) ? inLanguages(part) : [part])));
  return elementWith("div", { id: "member-answer" }, element("h3", ...inLanguages(phrase("question"))), ...question,
    ...members.flatMap(({ name }, at) => verdictOn(name, own[at])), ...conditionsOf(own.filter((rating) => rating?.checks.length)));
}
