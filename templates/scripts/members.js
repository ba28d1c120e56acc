// A member's own view, at #member=KEY. With several keys in the address, it compares them.
const MOST_COLUMNS = 12;
const view = document.getElementById("member-view");
let parsed;
const catalogue = () => (parsed ??= JSON.parse(data.view));
const chosenKeys = () => new URLSearchParams(location.hash.slice(1)).getAll("member");
const heading = (words, properties) => Object.assign(element("th", ...inLanguages(words, "#")), properties);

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
  const caption = element("figcaption", element("b", member.name));
  if (member.sizes) caption.append(element("p", ...inLanguages(data.phrases.sizes, member.sizes.join(" × "))));
  const href = memberAddress(all.filter((each) => each !== member).map(({ key }) => key));
  if (all.length > 1) caption.append(Object.assign(element("a", ...inLanguages(data.phrases.remove, member.name)), { href }));
  return element("figure", ...(member.corners ? [outlineOf(member)] : []), caption);
}

function cellOf({ values, numbers }, place) {
  const cell = element("td", values[place] ?? "");
  if (numbers?.[place] !== undefined) cell.dataset.cell = numbers[place];
  return cell;
}

// One axis runs across, and the others down. The members stand side by side under each column.
function tableOf(table, rows) {
  const used = table.points.map((point, at) => ({ point, at })).filter(({ at }) => rows.some(({ values }) => values[at]));
  const valuesOf = (axis) => [...new Set(used.map(({ point }) => point[axis]))].sort((a, b) => a - b);
  const axes = table.axes.map((_, axis) => axis);
  const fitting = axes.slice(1).filter((axis) => valuesOf(axis).length * rows.length <= 2 * MOST_COLUMNS);
  const across = fitting.sort((a, b) => valuesOf(b).length - valuesOf(a).length)[0];
  const down = axes.filter((axis) => axis !== across);
  const columns = across === undefined ? [undefined] : valuesOf(across);
  const lines = new Map();
  for (const { point, at } of used) {
    const key = down.map((axis) => point[axis]).join();
    if (!lines.has(key)) lines.set(key, { point, places: new Map() });
    lines.get(key).places.set(point[across], at);
  }
  const names = columns.flatMap(() => rows.map(({ name }) => heading([name], { scope: "col" })));
  const heads = across === undefined ? [names] : [
    [heading(table.axes[across].title, { scope: "colgroup", colSpan: columns.length * rows.length })],
    columns.map((value) => heading(table.axes[across].labels[value], { scope: "colgroup", colSpan: rows.length })),
    ...(rows.length > 1 ? [names] : []),
  ];
  heads[0].unshift(...down.map((axis) => heading(table.axes[axis].title, { scope: "col", rowSpan: heads.length })));
  const body = [...lines.values()].map(({ point, places }) => element("tr",
    ...down.map((axis) => (table.axes[axis].labels[point[axis]][0] ? heading(table.axes[axis].labels[point[axis]], { scope: "row" }) : element("td"))),
    ...columns.flatMap((value) => rows.map((row) => cellOf(row, places.get(value))))));
  const made = element("table", element("thead", ...heads.map((cells) => element("tr", ...cells))), element("tbody", ...body));
  return Object.assign(made, { className: "load" });
}

function blockOf(table, index, members) {
  const rows = members.map(({ key, name, shared }) => ({ name, row: shared[index] ?? key }))
    .filter(({ row }) => Object.hasOwn(table.rows, row)).map(({ name, row }) => ({ name, values: table.rows[row].split("\t"), numbers: table.numbers[row] }));
  if (!rows.length) return [];
  const grid = tableOf(table, rows);
  const notes = Object.assign(element("ol", ...table.notes.map((words) => element("li", ...inLanguages(words, "#")))), { className: "notes-list" });
  return [
    element("h3", Object.assign(element("a", ...inLanguages(table.title, "#")), { href: `#${table.anchor}` })),
    Object.assign(element("div", grid), { className: "scroll", tabIndex: 0 }), copyButton(grid), notes,
  ];
}

function showMembers() {
  const keys = chosenKeys();
  view.hidden = !keys.length;
  if (!keys.length) return;
  const members = catalogue().members.filter(({ key }) => keys.includes(key));
  const title = members.length ? [members.map(({ name }) => name).join(" · ")] : inLanguages(data.phrases.noMember);
  document.getElementById("member-title").replaceChildren(...title);
  document.getElementById("member-tables").replaceChildren(
    Object.assign(element("div", ...members.map((member) => cardOf(member, members))), { className: "figures" }),
    ...catalogue().tables.flatMap((table, index) => blockOf(table, index, members)));
  view.dispatchEvent(new CustomEvent("members-shown", { detail: members }));
  view.focus({ preventScroll: true });
  view.scrollIntoView();
}

function setUpMembers() {
  const names = document.getElementById("member-names");
  for (const [id, others] of [["open-member", () => []], ["compare-member", chosenKeys]]) {
    const input = document.getElementById(id);
    input.addEventListener("focus", () => names.replaceChildren(...catalogue().members.map(({ name }) => new Option(name))), { once: true });
    input.addEventListener("change", () => {
      const found = catalogue().members.find(({ key, name }) => [key, name].map(squeezed).includes(squeezed(input.value)));
      input.setCustomValidity(found || !input.value ? "" : onOneLine(data.phrases.noMember));
      if (!input.reportValidity() || !found) return;
      location.hash = memberAddress([...new Set([...others(), found.key])]);
      input.value = "";
    });
  }
  document.getElementById("close-member").addEventListener("click", () => { location.hash = ""; });
  addEventListener("hashchange", showMembers);
  queueMicrotask(showMembers);
}

if (view) setUpMembers();
