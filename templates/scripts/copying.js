// A table on the clipboard, with all that it needs to be read elsewhere: its source, title, loads, units and notes.
function textOf(part) {
  const copy = part.cloneNode(true);
  const only = document.body.dataset.only;
  for (const each of copy.querySelectorAll("del, [lang]")) if (!each.lang || (only && each.lang !== only)) each.remove();
  for (const each of copy.querySelectorAll("[lang] + [lang]")) each.prepend("/ ");
  const text = copy.textContent.replace(/(?<=\d)\u202f/g, "").replace(/\s+/g, " ").trim();
  // A spreadsheet would run a name such as =1+1.
  return /^([=+@"]|-(?![\d.,]+$))/.test(text) ? `'${text}` : text;
}

function asText(table) {
  const part = table.closest(".part, .of-members");
  const source = element("p", onOneLine(data.source));
  const above = [source, ...document.querySelectorAll("main > .draft"), table.caption, ...part.querySelectorAll(":scope > .review")];
  const rows = spread([...table.rows].filter((row) => !row.parentElement.hidden));
  const notes = [...part.querySelectorAll(".notes-list li")].map((note) => [note]);
  return [...above.map((each) => [each]), ...rows, [], ...notes].map((line) => line.map(textOf).join("\t")).join("\n").trimEnd();
}

function copyButton(table) {
  const button = elementWith("button", { type: "button", className: "minor copy" }, ...inLanguages(data.phrases.copy));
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
