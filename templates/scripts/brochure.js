// Page format 2.
// The menu, the filter, and what governs a cell.
const menu = byId("menu");
const isNarrow = matchMedia("(max-width: 56rem)");

if (menu) {
  menu.open = !isNarrow.matches;
  isNarrow.addEventListener("change", () => { menu.open = !isNarrow.matches; });
  addEventListener("address", ({ detail: how }) => { if (isNarrow.matches && how === "moving") menu.open = false; });
}

// What stays at the top of the window, over the tables: a phone's closed menu, or else the notice of a draft.
function measureWhatStays() {
  if (isNarrow.matches && menu?.open) return;
  const staying = isNarrow.matches ? menu?.parentElement : document.querySelector("main > .draft");
  document.querySelector("main").style.setProperty("--over", `${staying?.getBoundingClientRect().height ?? 0}px`);
}
const watchingWhatStays = new ResizeObserver(measureWhatStays);
for (const each of document.querySelectorAll("aside, main > .draft")) watchingWhatStays.observe(each);

function filterBy(typed) {
  buildAll();
  byId("filter").value = typed;
  if (menu) menu.firstElementChild.dataset.filter = typed.trim();
  const wanted = squeezed(typed);
  // A member's crippling and screws are in rows that it shares with others.
  const keys = new Set(membersContaining(catalogue().members, typed).flatMap(({ rows }) => Object.values(rows)));
  const matches = ({ dataset }, name) => !wanted || squeezed(name).includes(wanted) || [...keys].some((key) => ` ${dataset.members} `.includes(` ${key} `));
  for (const table of document.querySelectorAll("section.table table.load")) {
    let shown = !wanted || ("members" in table.dataset && matches(table, table.tHead.textContent));
    for (const group of table.tBodies) {
      if (group.className === "band") group.hidden = Boolean(wanted);
      if (!("members" in group.dataset)) continue;
      group.hidden = !matches(group, group.rows[0].cells[0].textContent);
      shown ||= !group.hidden;
    }
    table.closest(".block").hidden = !shown;
  }
  for (const part of document.querySelectorAll(".part, section.table")) {
    part.hidden = !part.querySelector(".block:not([hidden])");
  }
  const input = byId("filter");
  const echo = input.parentElement.querySelector(".echo") ?? input.parentElement.appendChild(elementWith("small", { className: "echo", role: "status" }));
  echo.replaceChildren(...inLanguages(document.querySelector("section.table:not([hidden])") ? [] : data.phrases["no-member"]));
}
byId("filter").addEventListener("input", ({ target }) => filterBy(target.value));

const tip = byId("governs");

function showGoverns({ target }) {
  const cell = target.closest?.("td[data-g]");
  tip.hidden = !cell;
  if (!cell) return;
  tip.replaceChildren(...inLanguages(joined([data.phrases.governs, data.states[cell.dataset.g]], ": ")));
  const box = cell.getBoundingClientRect();
  const below = box.bottom + tip.offsetHeight < innerHeight;
  tip.style.left = `${Math.max(0, Math.min(box.left, innerWidth - tip.offsetWidth))}px`;
  tip.style.top = `${below ? box.bottom + 2 : box.top - tip.offsetHeight - 2}px`;
}
for (const name of ["pointerover", "click", "focusin"]) document.addEventListener(name, showGoverns);

// Enter goes into a table, the arrows move between its cells, and Escape comes out.
const MOVES = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

document.addEventListener("keydown", (event) => {
  const box = event.target.closest?.(":is(.block, .of-members) .scroll");
  if (event.key === "Escape") {
    box?.focus();
    tip.hidden = true;
  }
  if (!box) return;
  const rows = [...box.querySelectorAll("tbody:not([hidden]):not(.band) tr")];
  let next;
  if (event.key === "Enter" && event.target === box) next = rows[0].querySelector("td");
  if (event.key in MOVES && event.target.tagName === "TD") {
    const [down, across] = MOVES[event.key];
    const row = event.target.parentElement;
    const column = [...row.querySelectorAll("td")].indexOf(event.target);
    next = rows[rows.indexOf(row) + down]?.querySelectorAll("td")[column + across];
  }
  if (!next) return;
  event.preventDefault();
  next.tabIndex = -1;
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: "nearest", inline: "nearest" });
  uncover(next);
});
