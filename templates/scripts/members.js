// Page format 2.
// A member's own view, at #member=KEY. With several keys in the address, it compares them.
const LABEL_WIDTH = 96;
const VALUE_WIDTH = 64;
const view = byId("member-view");
let parsed;
const catalogue = () => (parsed ??= JSON.parse(data.view));
// A number is shown once, though each language has its own decimal mark.
const isOneNumber = (words) => new Set(words.map((text) => text.replaceAll(",", "."))).size < 2;
const heading = (words, properties) => elementWith("th", properties, ...inLanguages(isOneNumber(words) ? words.slice(0, 1) : words));

function outlineOf(member) {
  const points = member.corners.split(" ").map((pair) => pair.split(",").map(Number));
  const [[left, right], [top, foot]] = [0, 1].map((axis) => [Math.min, Math.max].map((most) => most(...points.map((point) => point[axis]))));
  const [drawing, line] = ["svg", "polyline"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  const margin = Math.max(right - left, foot - top) / 20;
  drawing.setAttribute("viewBox", [left - margin, top - margin, right - left + 2 * margin, foot - top + 2 * margin].join(" "));
  drawing.setAttribute("class", "outline");
  drawing.setAttribute("aria-hidden", "true");
  line.setAttribute("points", member.corners);
  line.setAttribute("vector-effect", "non-scaling-stroke");
  drawing.append(line);
  return drawing;
}

function cardOf(member, all) {
  const caption = element("figcaption", element("b", member.fullName));
  if (member.sizes) caption.append(element("p", ...inLanguages(filled(data.phrases.sizes, member.sizes))));
  caption.append(elementWith("ul", { className: "material" }, ...member.facts.map((at) => element("li", ...inLanguages(catalogue().facts[at])))));
  const href = addressOf({ members: all.filter((each) => each !== member).map(({ key }) => key) });
  if (all.length > 1) caption.append(elementWith("a", { href, className: "on-screen" }, ...inLanguages(filled(data.phrases.remove, member.name))));
  return element("figure", ...(member.corners ? [outlineOf(member)] : []), caption);
}

function cellOf({ values, numbers, earlier }, place) {
  const cell = element("td", values[place] ?? "");
  if (numbers?.[place] !== undefined) cell.dataset.cell = numbers[place];
  if (earlier?.[place]) {
    const [text, isUnsafe] = earlier[place];
    cell.className = isUnsafe ? "unsafe" : "changed";
    cell.append(" ", element("del", text));
  }
  return cell;
}

// The longest axis that fits runs across, and the others down. The members stand side by side under each column.
function tableOf(table, rows, isNamed) {
  const used = table.points.map((point, at) => ({ point, at })).filter(({ at }) => rows.some(({ values }) => values[at]));
  const valuesOf = (axis) => [...new Set(used.map(({ point }) => point[axis]))].sort((a, b) => a - b);
  const isOneQuantity = table.axes.length > 1 && valuesOf(0).length === 1;
  const axes = table.axes.map((_, axis) => axis).slice(Number(isOneQuantity));
  const room = Math.min(view.clientWidth, 900) - LABEL_WIDTH * (axes.length - 1);
  const fitting = axes.filter((axis) => axes.length > 1 - isOneQuantity && valuesOf(axis).length * rows.length * (axis ? VALUE_WIDTH : LABEL_WIDTH) <= room);
  const across = fitting.sort((a, b) => valuesOf(b).length - valuesOf(a).length)[0];
  const down = axes.filter((axis) => axis !== across);
  const columns = across === undefined ? [undefined] : valuesOf(across);
  const lines = new Map();
  for (const { point, at } of used.sort((a, b) => down.map((axis) => a.point[axis] - b.point[axis]).find(Boolean) ?? 0)) {
    const key = down.map((axis) => point[axis]).join();
    if (!lines.has(key)) lines.set(key, { point, places: new Map() });
    lines.get(key).places.set(point[across], at);
  }
  const spanning = (words) => [heading(words, { scope: "colgroup", colSpan: columns.length * rows.length })];
  const heads = [
    ...(isOneQuantity ? [spanning(table.axes[0].labels[used[0].point[0]])] : []),
    ...(across === undefined ? [] : [
      spanning(table.axes[across].title),
      columns.map((value) => heading(table.axes[across].labels[value], { scope: "colgroup", colSpan: rows.length })),
    ]),
    ...(isNamed || across === undefined ? [columns.flatMap(() => rows.map(({ name }) => heading([name], { scope: "col", className: "name" })))] : []),
  ];
  heads[0].unshift(...down.map((axis) => heading(table.axes[axis].title, { scope: "col", rowSpan: heads.length })));
  const label = (axis, point) => heading(table.axes[axis].labels[point[axis]][0] ? table.axes[axis].labels[point[axis]] : ["–"], { scope: "row" });
  const body = [...lines.values()].map(({ point, places }) => element("tr",
    ...down.map((axis) => label(axis, point)), ...columns.flatMap((value) => rows.map((row) => cellOf(row, places.get(value))))));
  return elementWith("table", { className: "load" },
    element("caption", ...inLanguages(joined([table.title, ...rows.map(({ name }) => name)], " · "))),
    element("thead", ...heads.map((cells) => element("tr", ...cells))), element("tbody", ...body));
}

function blockOf(table, index, members) {
  const rows = members.map(({ name, rows: own }) => ({ name, key: own[index] })).filter(({ key }) => Object.hasOwn(table.rows, key))
    .map(({ name, key }) => ({ name, key, values: table.rows[key].split("\t"), numbers: table.numbers[key], earlier: table.earlier[key] }));
  if (!rows.length) return [];
  const grid = tableOf(table, rows, members.length > 1);
  const notes = table.notes.filter((note) => !note.rows || rows.some(({ key }) => note.rows.includes(table.keys.indexOf(key))));
  const block = elementWith("div", { className: "of-members" },
    element("h3", elementWith("a", { href: addressOf({ at: table.anchor }) }, ...inLanguages(table.title))),
    elementWith("div", { className: "scroll", tabIndex: 0 }, grid), copyButton(grid),
    elementWith("ol", { className: "notes-list" }, ...notes.map(({ words }) => element("li", ...inLanguages(words)))));
  localise(block);
  return [block];
}

function membersAt(wanted) {
  const known = catalogue().members.find(({ key }) => key === wanted);
  return known ? [known] : membersNamed(catalogue().members, wanted);
}

// For a name in the address that is not one member's: those that it may mean. Choosing one puts it in the name's place.
function choicesFor(wanted) {
  const found = membersContaining(catalogue().members, wanted).sort((a, b) => a.fullName.localeCompare(b.fullName, "en", { numeric: true }));
  const links = found.map(({ key, fullName }) => {
    const href = addressOf({ members: [...new Set(address.members.map((each) => (each === wanted ? key : each)))] });
    return element("li", elementWith("a", { href }, fullName));
  });
  const words = filled(data.phrases[found.length ? "choose-member" : "no-member-named"], wanted);
  return elementWith("div", { className: "choices" }, element("p", ...inLanguages(words)), ...(found.length ? [element("ul", ...links)] : []));
}

// What stands at the head of every printed page, so that no page can be parted from its member, revision and approver.
function runningHead(names) {
  const copies = (selector, className) => [...document.querySelectorAll(selector)]
    .map((notice) => elementWith("p", { className }, ...notice.cloneNode(true).childNodes));
  return element("div", element("b", names), element("p", ...inLanguages(data.source)),
    ...copies("main > .review.hint", ""), ...copies(".draft, #site-note.superseded a", "warning"));
}

function submittalOf(members) {
  const toFillIn = ["project", "reviewed"].map((name) => element("p", ...inLanguages(data.phrases[name])));
  return [
    elementWith("div", { className: "to-fill-in" }, ...toFillIn),
    elementWith("div", { className: "figures" }, ...members.map((member) => cardOf(member, members))),
    ...(answered ? [answerFor(answered, members)] : []),
    ...catalogue().tables.flatMap((table, index) => blockOf(table, index, members)),
  ];
}

function showMembers() {
  view.hidden = !address.members.length;
  if (view.hidden) return;
  const members = [...new Set(address.members.flatMap(membersAt))];
  const choices = address.members.filter((wanted) => !membersAt(wanted).length).map(choicesFor);
  const names = members.map(({ fullName }) => fullName).join(" · ");
  const withNoMember = data.phrases[choices.some((each) => each.querySelector("a")) ? "open-member" : "no-member"];
  view.classList.toggle("has-no-member", !members.length);
  byId("member-title").replaceChildren(...inLanguages(members.length ? [names] : withNoMember));
  byId("running-head").replaceChildren(...(members.length ? [runningHead(names)] : []));
  byId("member-tables").replaceChildren(...choices, ...(members.length ? submittalOf(members) : []));
  // A table that needs no box to scroll in keeps its headings at the top of the window.
  const boxes = [...view.querySelectorAll(".of-members .scroll")];
  for (const box of boxes.filter((each) => each.scrollWidth <= each.clientWidth)) box.classList.add("fits");
  if (members.length) view.dispatchEvent(new CustomEvent("members-shown", { detail: members }));
}

function setUpOpening(input, others) {
  const listNames = () => byId("member-names").replaceChildren(...catalogue().members.map(({ name }) => new Option(name)));
  input.addEventListener("focus", listNames, { once: true });
  input.addEventListener("input", () => input.setCustomValidity(""));
  input.addEventListener("change", () => {
    const typed = input.value.trim();
    if (!typed) return;
    input.setCustomValidity(membersContaining(catalogue().members, typed).length ? "" : onOneLine(data.phrases["no-member"]));
    if (!input.reportValidity()) return;
    input.value = "";
    const keys = membersAt(typed).map(({ key }) => key);
    go({ members: [...new Set([...others(), ...(keys.length ? keys : [typed])])], at: "", cell: "" }, "moving");
  });
}

function setUpMembers() {
  let cameFrom = null;
  let width = innerWidth;
  view.append(elementWith("div", { id: "running-head" }), element("div", ...view.childNodes));
  setUpOpening(byId("open-member"), () => []);
  setUpOpening(byId("compare-member"), () => address.members.filter((wanted) => membersAt(wanted).length));
  const printing = elementWith("button", { type: "button", id: "print-member" }, ...inLanguages(data.phrases.print));
  printing.addEventListener("click", () => print());
  byId("close-member").before(printing);
  byId("close-member").addEventListener("click", () => {
    go({ members: [] }, "staying");
    cameFrom?.focused?.focus({ preventScroll: true });
    returnTo(cameFrom?.place ?? {});
  });
  addEventListener("leaving", () => { if (view.hidden) cameFrom = { place: currentPlace(), focused: document.activeElement }; });
  addEventListener("address", showMembers);
  addEventListener("answered", () => view.hidden || showMembers());
  addEventListener("resize", () => {
    if (innerWidth !== width) showMembers();
    width = innerWidth;
  });
}

if (view) setUpMembers();
