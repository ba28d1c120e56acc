// Page format 2.
// The live preview: follow the server's state, keep the reader's place, and fetch sheets and drawings.
const POLL_MS = 150;
const words = data.preview;
const against = new URLSearchParams(location.search).get("against") ?? "last";
const fault = elementWith("div", { id: "preview-fault", role: "alert", hidden: true });
const warnings = elementWith("details", { id: "preview-warnings", hidden: true });
const choice = elementWith("select", { id: "preview-against" }, option(words["last-state"], "last"));
const publications = elementWith("select", { id: "preview-publication" });
const sheet = elementWith("dialog", { id: "preview-sheet" });
const bar = elementWith("div", { id: "preview-bar", role: "region", ariaLabel: words.against[0] });
let openCell = null; // as the server names it, which holds from one edit to the next

function showBar() {
  if (words.release) choice.add(option(filled(words["the-release"], words.release), "release"));
  choice.value = against;
  const key = [["unsafe", "span", "key-unsafe"], ["changed fell", "span", "key-fell"], ["changed", "span", "key-changed"], ["", "del", "key-earlier"]]
    .map(([className, tag, name]) => elementWith(tag, { className }, ...inLanguages(words[name])));
  const removed = elementWith("details", { id: "preview-removed", hidden: !words.removedCells },
    element("summary", ...inLanguages(joined([filled(words.removed, words.removedCells), words.removedMembers.slice(0, 3).join(", ")], " · "))),
    element("pre", words.removedMembers.join("\n")));
  bar.append(fault, ...document.querySelectorAll("main > .draft"),
    element("label", ...inLanguages(words.publication), publications), element("label", ...inLanguages(words.against), choice),
    elementWith("span", { id: "preview-count" }, ...inLanguages(filled(words.count, words.moved))),
    elementWith("span", { id: "preview-key", hidden: !words.moved }, ...key), removed, warnings);
  document.body.prepend(bar, sheet);
  new ResizeObserver(() => document.body.style.setProperty("--bar", `${bar.offsetHeight}px`)).observe(bar);
}

// An open sheet covers the bar, so the state goes with it.
function showState(heading, message = "") {
  const holder = sheet.open ? sheet.firstChild : bar;
  if (fault.parentElement !== holder) holder.prepend(fault);
  document.body.classList.toggle("is-stale", Boolean(heading));
  fault.hidden = !heading;
  fault.classList.toggle("is-passing", heading === words.updating);
  if (heading && fault.textContent !== onOneLine(heading) + message) fault.replaceChildren(element("b", onOneLine(heading)), element("pre", message));
}

// The server escapes all that users wrote, as it does for the page itself.
async function fetchInto(holder, path) {
  const answer = await fetch(path);
  if (answer.ok) holder.innerHTML = await answer.text();
  else holder.textContent = await answer.text();
  translate(holder);
  return answer;
}

async function showSheet(query, top = 0) {
  const body = element("div");
  openCell = (await fetchInto(body, `sheet?${query}&version=${words.version}`)).headers.get("Loadbook-Cell");
  const close = elementWith("form", { method: "dialog" }, element("button", onOneLine(words.close)));
  sheet.replaceChildren(elementWith("div", { className: "sheet-bar" }, close), body);
  if (!sheet.open) sheet.showModal();
  sheet.scrollTo(0, top);
}

for (const name of ["click", "keydown"]) {
  document.addEventListener(name, (event) => {
    const cell = event.target.closest?.("td[data-cell]");
    if (cell && (name === "click" || (event.key === "Enter" && !event.defaultPrevented))) showSheet(`cell=${cell.dataset.cell}`);
  });
}

view?.addEventListener("members-shown", ({ detail }) => {
  const holders = detail.map(() => element("div"));
  document.querySelector("#member-tables > .figures").after(...holders);
  detail.forEach(({ key }, at) => fetchInto(holders[at], `member?key=${encodeURIComponent(key)}`));
});

function savePlace() {
  history.replaceState(null, "", addressOf(address));
  sessionStorage.setItem(location.pathname, JSON.stringify({
    view: currentView(), typed: finder?.typed(), sheet: sheet.open && openCell, top: sheet.scrollTop,
  }));
}

function restorePlace() {
  const saved = JSON.parse(sessionStorage.getItem(location.pathname));
  sessionStorage.removeItem(location.pathname);
  if (!saved) return;
  if (saved.typed && !address.question) finder?.fill(saved.typed);
  restoreView(saved.view);
  if (saved.sheet) showSheet(saved.sheet, saved.top);
}

choice.addEventListener("change", () => {
  savePlace();
  location.search = `?against=${choice.value}`;
});
publications.addEventListener("change", () => location.assign(`../${encodeURIComponent(publications.value)}/`));

function showStatus(status, pageFault) {
  const names = [...new Set([words.name, ...status.publications])];
  if (names.join() !== [...publications.options].map(({ value }) => value).join()) publications.replaceChildren(...names.map((name) => new Option(name)));
  publications.parentElement.hidden = names.length < 2;
  if (!status.publications.includes(words.name)) return showState(words.gone);
  if (warnings.hidden && status.warnings.length) {
    warnings.append(element("summary", ...inLanguages(filled(words.warnings, status.warnings.length))), element("pre", status.warnings.join("\n")));
    warnings.hidden = false;
  }
  if (status.busy) return showState(words.updating);
  const message = status.fault || pageFault;
  return showState(message && words.stale, message);
}

async function follow(tried, pageFault) {
  try {
    const status = await (await fetch("status")).json();
    if (status.version && status.version !== tried) {
      showState(words.updating);
      // Have the page made first, so that a faulty template costs nothing of what is shown.
      const answer = await fetch(`./?check&against=${against}`);
      if (answer.ok) {
        savePlace();
        return location.reload();
      }
      [tried, pageFault] = [status.version, await answer.text()];
    }
    showStatus(status, pageFault);
  } catch {
    showState(words.stopped);
  }
  return setTimeout(follow, POLL_MS, tried, pageFault);
}

showBar();
addEventListener("load", restorePlace);
follow(words.version, "");
