// Building deferred tables, linking their members, copying them, and showing the row and column under the pointer.
const memberAddress = (keys) => `#${keys.map((key) => `member=${encodeURIComponent(key)}`).join("&")}`;
const memberKeys = new Set(data.members);

// A table as a rectangle of cells, in which one that spans several places stands in each of them.
function spread(rows) {
  const grid = rows.map(() => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top][left]) left += 1;
      for (const line of grid.slice(top, top + cell.rowSpan)) for (let at = 0; at < cell.colSpan; at += 1) line[left + at] = cell;
    }
  });
  return grid;
}

function asText(table) {
  const shown = (cell) => {
    const copy = cell.cloneNode(true);
    const only = document.body.dataset.only;
    for (const part of copy.querySelectorAll("del, [lang]")) if (!part.lang || (only && part.lang !== only)) part.remove();
    const text = copy.textContent.replace(/(?<=\d)\u202f/g, "").replace(/\s+/g, " ").trim();
    // A spreadsheet would run a name such as =1+1.
    return /^([=+@"]|-(?![\d.,]+$))/.test(text) ? `'${text}` : text;
  };
  const rows = [...table.rows].filter((row) => !row.parentElement.hidden);
  return spread(rows).map((line) => line.map(shown).join("\t")).join("\n");
}

function copyButton(table) {
  const button = Object.assign(element("button", ...inLanguages(data.phrases.copy)), { type: "button", className: "minor copy" });
  button.addEventListener("click", () => {
    // Unlike the newer clipboard interface, this works in a page that was opened from a file.
    document.addEventListener("copy", (event) => {
      event.clipboardData.setData("text/plain", asText(table));
      event.preventDefault();
    }, { once: true });
    if (document.execCommand("copy")) button.replaceChildren(...inLanguages(data.phrases.copied));
    setTimeout(() => button.replaceChildren(...inLanguages(data.phrases.copy)), 2000);
  });
  return button;
}

function enliven(part) {
  for (const block of part.querySelectorAll(".block")) block.append(copyButton(block.querySelector("table")));
  for (const label of part.querySelectorAll("th[data-member]")) {
    if (!memberKeys.has(label.dataset.member)) continue;
    label.append(Object.assign(element("a", ...label.childNodes), { href: memberAddress([label.dataset.member]), tabIndex: -1 }));
  }
}

function build(part) {
  if (!part.classList.contains("waiting")) return;
  const held = part.querySelector("noscript.deferred");
  held.insertAdjacentHTML("afterend", held.textContent);
  held.remove();
  part.classList.remove("waiting");
  enliven(part);
}

const buildAll = () => document.querySelectorAll(".waiting").forEach(build);
const comingIntoView = new IntersectionObserver(
  (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && build(target)), { rootMargin: "20%" });

for (const { parentElement } of document.querySelectorAll("noscript.deferred")) {
  parentElement.classList.add("waiting");
  comingIntoView.observe(parentElement);
}
document.querySelectorAll(".part:not(.waiting)").forEach(enliven);
addEventListener("beforeprint", buildAll);

// The rest follow one at a time, so that the browser's own search finds them.
(function buildNext(delay) {
  setTimeout(() => {
    const part = document.querySelector(".waiting");
    if (!part) return;
    build(part);
    buildNext(40);
  }, delay);
})(1500);

const grids = new WeakMap();
let pointed = [];

function showRowAndColumn({ target }) {
  for (const cell of pointed) cell.classList.remove("pointed");
  const cell = target.closest?.(".load tbody td");
  pointed = [];
  if (!cell) return;
  const table = cell.closest("table");
  if (!grids.has(table)) grids.set(table, spread([...table.rows]));
  const row = grids.get(table)[cell.parentElement.rowIndex];
  const column = row.indexOf(cell);
  pointed = [...row, ...grids.get(table).map((line) => line[column])].filter((each) => each && !each.closest(".band"));
  for (const each of pointed) each.classList.add("pointed");
}
for (const name of ["pointerover", "focusin"]) document.addEventListener(name, showRowAndColumn);
