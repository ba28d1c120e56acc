// The live preview: follow the server's state, keep the reader's place, and fetch sheets and drawings.
const POLL_MS = 150;
const words = data.preview;
const against = new URLSearchParams(location.search).get("against") ?? "last";
const inPart = (tag, properties, ...children) => Object.assign(element(tag, ...children), properties);

const fault = inPart("div", { id: "preview-fault", role: "alert", hidden: true });
const warnings = inPart("details", { id: "preview-warnings", hidden: true });
const choice = inPart("select", { id: "preview-against" }, new Option(onOneLine(words["last-state"]), "last"));
if (words.release) choice.add(new Option(onOneLine(words["the-release"].map((text) => text.replace("#", () => words.release))), "release"));
choice.value = against;
const sheet = inPart("dialog", { id: "preview-sheet" });
document.querySelector("main").prepend(inPart("div", { id: "preview-bar" }, fault,
  element("label", `${onOneLine(words.against)} `, choice), " ",
  inPart("span", { id: "preview-count" }, onOneLine(words.count.map((text) => text.replace("#", words.moved)))), warnings), sheet);

function showFault(heading, message = "") {
  fault.hidden = !heading;
  if (heading && fault.lastChild?.textContent !== message) fault.replaceChildren(element("b", onOneLine(heading)), element("pre", message));
}

// The server escapes all that users wrote, as it does for the page itself.
async function fetchInto(holder, address) {
  const answer = await fetch(address);
  if (answer.ok) holder.innerHTML = await answer.text();
  else holder.textContent = await answer.text();
}

async function showSheet(number) {
  const body = element("div");
  await fetchInto(body, `sheet?cell=${number}&version=${words.version}`);
  sheet.replaceChildren(inPart("form", { method: "dialog" }, element("button", onOneLine(words.close))), body);
  if (!sheet.open) sheet.showModal();
}

for (const name of ["click", "keydown"]) {
  document.addEventListener(name, (event) => {
    const cell = event.target.closest?.("td[data-cell]");
    if (cell && (name === "click" || (event.key === "Enter" && !event.defaultPrevented))) showSheet(cell.dataset.cell);
  });
}

view?.addEventListener("members-shown", ({ detail }) => {
  const holders = detail.map(() => element("div"));
  document.querySelector("#member-tables > .figures").after(...holders);
  detail.forEach(({ key }, at) => fetchInto(holders[at], `member?key=${encodeURIComponent(key)}`));
});

// A place is the first block or section in view, by its part and its order there, since heights above it may change.
function savePlace() {
  const isInView = (each) => each.getBoundingClientRect().bottom > 80;
  const holder = [...document.querySelectorAll("main section[id]:not(.table, [hidden]), main .part")].find(isInView);
  const blocks = [...(holder?.querySelectorAll(".block") ?? [])];
  const block = blocks.findIndex(isInView);
  const box = blocks[block]?.querySelector(".scroll");
  const fields = [...document.querySelectorAll("#language, #filter, #finder-table, #finder-fields [name]")];
  sessionStorage.setItem(location.pathname, JSON.stringify({
    id: scrollY ? holder?.id : null, block, top: (blocks[block] ?? holder)?.getBoundingClientRect().top, within: [box?.scrollLeft, box?.scrollTop],
    fields: fields.map((field) => [field.id ? `#${field.id}` : `[name=${field.name}]`, field.value, field.checked]),
    found: document.getElementById("finder-status")?.hasChildNodes(),
  }));
}

function restorePlace() {
  const place = JSON.parse(sessionStorage.getItem(location.pathname));
  sessionStorage.removeItem(location.pathname);
  if (!place) return;
  for (const [selector, value, checked] of place.fields) {
    const field = document.querySelector(selector);
    if (!field || (field.value === value && field.checked === checked)) continue;
    Object.assign(field, { value, checked });
    for (const name of ["input", "change"]) field.dispatchEvent(new Event(name));
  }
  if (place.found) document.getElementById("finder-form")?.requestSubmit();
  const holder = place.id && document.getElementById(place.id);
  if (!holder) return scrollTo(0, 0);
  build(holder);
  const target = holder.querySelectorAll(".block")[place.block] ?? holder;
  target.querySelector(".scroll")?.scrollTo(...place.within);
  // What comes into view takes its true height over the next few frames.
  (function settle(frames) {
    scrollBy(0, target.getBoundingClientRect().top - place.top);
    if (frames) requestAnimationFrame(() => settle(frames - 1));
  })(6);
}

choice.addEventListener("change", () => {
  savePlace();
  location.search = `?against=${choice.value}`;
});

async function follow(tried, pageFault) {
  try {
    const status = await (await fetch("status")).json();
    if (status.version !== tried) {
      // Have the page made first, so that a faulty template costs nothing of what is shown.
      const answer = await fetch(`./?check&against=${against}`);
      if (answer.ok) {
        savePlace();
        return location.reload();
      }
      [tried, pageFault] = [status.version, await answer.text()];
    }
    const message = status.fault || pageFault;
    showFault(message && words.stale, message);
    if (warnings.hidden && status.warnings.length) {
      warnings.append(element("summary", onOneLine(words.warnings.map((text) => text.replace("#", status.warnings.length)))),
        element("pre", status.warnings.join("\n")));
      warnings.hidden = false;
    }
  } catch {
    showFault(words.stopped);
  }
  setTimeout(follow, POLL_MS, tried, pageFault);
}

history.scrollRestoration = "manual";
addEventListener("load", restorePlace);
follow(words.version, "");
