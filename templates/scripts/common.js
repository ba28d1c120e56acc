// What every page shares: its data, and words in the language that the reader has chosen.
"use strict";
const data = JSON.parse(document.getElementById("page-data").textContent);
const byId = (id) => document.getElementById(id);

// Everything from the data is set as text, never as markup.
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

const elementWith = (tag, properties, ...children) => Object.assign(element(tag, ...children), properties);

// Words are a text for each language. A phrase's # stands for a value, which may itself be words.
const eachLanguage = (say) => data.languages.map((_, at) => say(at));
const inOne = (words, at) => (Array.isArray(words) ? words[at] ?? words[0] ?? "" : `${words}`);
const filled = (words, value) => eachLanguage((at) => inOne(words, at).replace("#", () => inOne(value, at)));
const joined = (parts, between) => eachLanguage((at) => [...new Set(parts.map((each) => inOne(each, at)))].filter(Boolean).join(between));
const chosenLanguage = () => data.languages.indexOf(document.body.dataset.only);
const decimalMark = () => data.phrases.decimalMark[chosenLanguage()] ?? (data.phrases.decimalMark.includes(".") ? "." : ",");

function numberInWords(value) {
  const text = `${Number(value.toPrecision(5))}`;
  return data.phrases.decimalMark.map((mark) => text.replace(".", mark));
}

function inLanguages(words) {
  if (new Set(words).size < 2) return [words[0] || ""];
  return words.flatMap((text, at) => [elementWith("span", { lang: data.languages[at] }, text), " "]);
}

const onOneLine = (words) => words[chosenLanguage()] ?? [...new Set(words)].join(" / ");

// An option, or a drawing's label, can hold only plain text, which is replaced when the language changes.
function translate(part) {
  for (const each of part.querySelectorAll("[data-words]")) {
    each.dataset.inAll ??= each.textContent;
    each.textContent = JSON.parse(each.dataset.words)[chosenLanguage()] ?? each.dataset.inAll;
  }
}

function option(words, value) {
  const made = new Option(onOneLine(words), value);
  Object.assign(made.dataset, { words: JSON.stringify(words), inAll: [...new Set(words)].join(" / ") });
  return made;
}

function chooseLanguage(language) {
  if (language === (document.body.dataset.only ?? "")) return;
  if (language) document.body.dataset.only = language;
  else delete document.body.dataset.only;
  document.documentElement.lang = language || data.languages[0];
  translate(document);
  dispatchEvent(new Event("language-chosen"));
}

for (const part of document.querySelectorAll(".needs-script")) part.hidden = false;
