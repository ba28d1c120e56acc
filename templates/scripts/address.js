// Page format 2.
// The address holds the language, the question, the members and the place, so that it can be shared and Back works.
function readAddress(hash) {
  const given = new URLSearchParams(hash.slice(1));
  if (!hash.includes("=")) return { lang: "", members: [], at: [...given.keys()][0] ?? "", cell: "", question: null };
  const question = Object.fromEntries([...given].filter(([name]) => !["lang", "member", "at", "cell"].includes(name)));
  return {
    lang: data.languages.includes(given.get("lang")) ? given.get("lang") : "",
    members: given.getAll("member"),
    at: given.get("at") ?? "",
    cell: given.get("cell") ?? "",
    question: question.use || question.table ? question : null,
  };
}

function addressOf({ lang = "", question = null, members = [], at = "", cell = "" }) {
  const pairs = [["lang", lang], ...Object.entries(question ?? {}), ...members.map((key) => ["member", key]), ["at", at], ["cell", cell]]
    .filter(([, value]) => value !== "");
  return pairs.length === 1 && at ? `#${encodeURIComponent(at)}` : `#${new URLSearchParams(pairs)}`;
}

let address = readAddress(location.hash);

function announceAddress(how) {
  chooseLanguage(address.lang);
  if (byId("language")) byId("language").value = address.lang;
  dispatchEvent(new CustomEvent("address", { detail: how }));
}

// `how` is "moving" where the reader asks for another place, and "staying" where the page should not scroll.
function go(changes, how) {
  dispatchEvent(new Event("leaving"));
  address = { ...address, ...changes };
  if (addressOf(address) !== (location.hash || "#")) history.pushState(null, "", addressOf(address));
  announceAddress(how);
}

addEventListener("popstate", () => {
  address = readAddress(location.hash);
  announceAddress(history.state ? "returning" : "moving");
});
addEventListener("DOMContentLoaded", () => announceAddress("moving"));
byId("language")?.addEventListener("change", ({ target }) => go({ lang: target.value }, "staying"));

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const { members, at, cell } = readAddress(link.hash);
  go({ members, at, cell }, "moving");
});
