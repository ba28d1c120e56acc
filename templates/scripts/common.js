"use strict";
const data = JSON.parse(document.getElementById("page-data").textContent);

// Everything from the data is set as text, never as markup.
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function inLanguages(texts, value = "") {
  const parts = texts.map((text, at) => text.replace("#", Array.isArray(value) ? value[at] : value));
  if (new Set(parts).size < 2) return [parts[0] || ""];
  return parts.flatMap((text, at) => [Object.assign(element("span", text), { lang: data.languages[at] }), " "]);
}

function onOneLine(texts) {
  return [...new Set(texts)].join(" / ");
}

for (const part of document.querySelectorAll(".needs-script")) part.hidden = false;

document.getElementById("language")?.addEventListener("change", ({ target }) => {
  if (target.value) document.body.dataset.only = target.value;
  else delete document.body.dataset.only;
  document.documentElement.lang = target.value || data.languages[0];
});
