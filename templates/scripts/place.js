// Page format 2.
// The reader's place: the first block or section in view. Heights above it may change, so it is never a distance.
const SETTLING_FRAMES = 8;
let settling = 0;

// What comes into view takes its true height over the next few frames.
function settle(scroll) {
  const mine = (settling += 1);
  (function again(frames) {
    if (mine !== settling) return;
    scroll();
    if (frames) requestAnimationFrame(() => again(frames - 1));
  })(SETTLING_FRAMES);
}

function currentPlace() {
  const isInView = (each) => each.getBoundingClientRect().bottom > 80;
  const holder = [...document.querySelectorAll("main section[id]:not(.table, [hidden], dialog *), main .part")].find(isInView);
  const blocks = [...(holder?.querySelectorAll(".block") ?? [])];
  const block = blocks.findIndex(isInView);
  const box = blocks[block]?.querySelector(".scroll");
  const top = (blocks[block] ?? holder)?.getBoundingClientRect().top;
  return { id: scrollY ? holder?.id : null, block, top, within: [box?.scrollLeft ?? 0, box?.scrollTop ?? 0] };
}

function returnTo(place) {
  const holder = place.id && byId(place.id);
  if (!holder) return settle(() => scrollTo(0, 0));
  build(holder);
  const target = holder.querySelectorAll(".block")[place.block] ?? holder;
  target.querySelector(".scroll")?.scrollTo(...place.within);
  return settle(() => scrollBy(0, target.getBoundingClientRect().top - place.top));
}

function showCell(section, number) {
  section.querySelectorAll(".waiting").forEach(build);
  const cell = section.querySelectorAll("table.load tbody td")[number];
  if (!cell) return;
  if (cell.closest("[hidden]")) filterBy("");
  cell.classList.add("found");
  cell.tabIndex = -1;
  settle(() => {
    cell.scrollIntoView({ block: "center", inline: "end" });
    uncover(cell);
  });
  cell.focus({ preventScroll: true });
}

function moveToAddress() {
  const target = address.members.length ? byId("member-view") : byId(address.at);
  if (!target) return;
  if (address.cell && !address.members.length) return showCell(target, Number(address.cell));
  if (target.closest("[hidden]")) filterBy("");
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  settle(() => target.scrollIntoView());
}

// The filter decides what is on the page, so it is kept with the place.
const currentView = () => ({ ...currentPlace(), filter: byId("filter").value });

function restoreView(saved) {
  const filter = saved.filter ?? "";
  if (filter !== byId("filter").value) filterBy(filter);
  returnTo(saved);
}

// A browser may be set to refuse storage. The page then opens at its address.
function withStorage(use) {
  try {
    return use(sessionStorage, `view of ${location.pathname}`);
  } catch {
    return null;
  }
}

function viewBeforeReload() {
  const isAgain = ["reload", "back_forward"].includes(performance.getEntriesByType("navigation")[0]?.type);
  const saved = withStorage((storage, key) => JSON.parse(storage.getItem(key)));
  return isAgain && saved?.hash === location.hash ? saved : null;
}

let reloaded = viewBeforeReload();
history.scrollRestoration = "manual";
addEventListener("pagehide", () => withStorage((storage, key) => storage.setItem(key, JSON.stringify({ ...currentView(), hash: location.hash }))));
addEventListener("leaving", () => history.replaceState(currentView(), ""));
addEventListener("address", ({ detail: how }) => {
  document.querySelector("td.found")?.classList.remove("found");
  const saved = how === "returning" ? history.state : reloaded;
  reloaded = null;
  // Later, so that what the address opens is there.
  if (how !== "staying") queueMicrotask(() => {
    if (!saved || address.cell) moveToAddress();
    if (saved) restoreView(saved);
  });
});
for (const name of ["wheel", "pointerdown", "keydown"]) addEventListener(name, () => { settling += 1; }, { passive: true });
