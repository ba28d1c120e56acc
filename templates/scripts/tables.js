// Page format 2.
// Building deferred tables, linking their members, and keeping a cell's row and column in view.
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

// A book in two languages prints one set of numbers, which take the decimal mark of the language that is chosen.
const SHARED_NUMBERS = ".load td:not(.words), .load del, .load th:not([data-member]), mn, svg[role=img] text:not([data-words])";

function localise(part) {
  const mark = decimalMark();
  if (new Set(data.phrases.decimalMark).size < 2 || (mark === "." && data.phrases.decimalMark[0] === "." && part !== document)) return;
  for (const { firstChild: text } of part.querySelectorAll(SHARED_NUMBERS)) {
    const own = text?.data?.replace(/^([-−]?\d*)[.,](?=\d+(?![\w.]))/, `$1${mark}`);
    if (own !== text?.data) text.data = own;
  }
}
addEventListener("language-chosen", () => localise(document));

function enliven(part) {
  for (const block of part.querySelectorAll(".block")) block.append(copyButton(block.querySelector("table")));
  for (const label of part.querySelectorAll("th[data-member]")) {
    if (!memberKeys.has(label.dataset.member)) continue;
    label.append(elementWith("a", { href: addressOf({ members: [label.dataset.member] }), tabIndex: -1 }, ...label.childNodes));
  }
  if (document.body.dataset.only) translate(part);
  localise(part);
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
addEventListener("beforeprint", () => address.members.length || buildAll());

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

function gridOf(table) {
  if (!grids.has(table)) grids.set(table, spread([...table.rows]));
  return grids.get(table);
}

// Every column of labels stays at the left as the values scroll, unless they would leave no room for a value.
function pinLabels({ target: box }) {
  const table = box.querySelector?.(":scope > .load:not(.text)");
  if (!table || !box.scrollLeft) return;
  const lines = gridOf(table);
  const labels = lines.findLast((line) => line.at(-1).tagName === "TD" && line[0].offsetWidth).filter((cell) => cell.tagName === "TH");
  const measure = labels.map((cell) => cell.offsetWidth).join() + innerWidth;
  if (table.dataset.pinned === measure) return;
  table.dataset.pinned = measure;
  let left = 0;
  labels.forEach((label, at) => {
    const fits = !at || left + label.offsetWidth < 0.8 * box.clientWidth;
    for (const cell of new Set(lines.filter((line) => line[at] !== line[at - 1]).map((line) => line[at]))) {
      cell.classList.toggle("pinned", fits);
      cell.style.left = `${left}px`;
    }
    left += label.getBoundingClientRect().width;
  });
  box.style.scrollPaddingLeft = `${left}px`;
}
document.addEventListener("scroll", pinLabels, { capture: true, passive: true });

// A browser takes a cell to be in view though it lies under the headings or the labels that stay.
function uncover(cell) {
  const table = cell.closest("table");
  const box = table.parentElement;
  const edges = (part) => part.getBoundingClientRect();
  pinLabels({ target: box });
  const labels = gridOf(table)[cell.parentElement.rowIndex].filter((each) => each.matches(".first, .pinned"));
  box.scrollLeft -= Math.max(0, ...labels.map((label) => edges(label).right - edges(cell).left));
  box.scrollTop -= Math.max(0, edges(table.tHead).bottom - edges(cell).top);
  const covered = parseFloat(getComputedStyle(box).scrollMarginTop);
  scrollBy(0, Math.min(0, edges(cell).top - edges(table.tHead).height - covered));
}

function showRowAndColumn({ target }) {
  for (const cell of pointed) cell.classList.remove("pointed");
  const cell = target.closest?.(".load tbody td");
  pointed = [];
  if (!cell) return;
  const lines = gridOf(cell.closest("table"));
  const row = lines[cell.parentElement.rowIndex];
  const column = row.indexOf(cell);
  pointed = [...row, ...lines.map((line) => line[column])].filter((each) => each && !each.closest(".band"));
  for (const each of pointed) each.classList.add("pointed");
}
for (const name of ["pointerover", "focusin"]) document.addEventListener(name, showRowAndColumn);
