// Page format 2.
// Numbers as people type them: 8,5 and 14'6" and 3 5/8 and 400 mm. What could mean two things is refused.
const NUMBER = String.raw`\d+[ -]\d+/\d+|\d+/\d+|[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?|[\d.,]*\d\.?`;
const WITH_A_UNIT = new RegExp(`^(${NUMBER}) ?([^\\d\\s.,/-].*)?$`);
const IN_TWO_UNITS = new RegExp(`^(\\d+) ?(ft|m|in)\\.?,? ?(?:-|\\+|and|et)? ?(${NUMBER}) ?(in|cm|mm)?\\.?$`);
const ON_CENTRE = / ?(o[./]? ?c\.?|c\.? ?(\/|a|-)? ?c\.?|(on |(centre|center)[ -](a|to)[ -])?(centre|center)s?|(d')?entraxe)$/;
// Each symbol, with the words for it in English and French. They have no accents here.
const UNIT_WORDS = Object.entries({
  mm: "millimet(re|er)s?",
  cm: "centimet(re|er)s?",
  m: "met(re|er)s?",
  ft: "feet|foot|pieds?|pi|lf",
  in: "inch|inches|ins|pouces?|po",
  ft2: "sf|sqft|pc",
  lb: "pounds?|livres?|lbs|lbf",
  kip: "k|kips|kilolivres?",
  n: "newtons?",
  kn: "kilo-?newtons?",
  pa: "pascals?",
  kpa: "kilo-?pascals?",
  "/": "per|par|au",
  "": "linear|lineal|lineaires?|lin",
}).map(([symbol, words]) => [new RegExp(`(?<![a-z])(${words})(?![a-z])`, "g"), symbol]);

class Unreadable extends Error {
  constructor(phrase, value = "") {
    super(phrase);
    this.words = filled(data.phrases[phrase], value);
  }
}

function tidied(typed) {
  return typed.replace(/[¼-¾⅐-⅞]/g, " $&").replace(/[″”“]|''|′′|’’/g, '"').replace(/[′’‘´`]/g, "'")
    .normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase()
    .replace(/⁄/g, "/").replace(/[‐-―−]/g, "-").replace(/\s+/g, " ").replace("- ", "-").trim()
    .replace(/^@ ?/, "").replace(ON_CENTRE, "");
}

// "14 pieds et demi" becomes "14 1/2 ft", and "pounds per square foot" becomes "lb / ft2".
function inSymbols(text) {
  return UNIT_WORDS.reduce((so, [words, symbol]) => so.replace(words, symbol), text)
    .replace(/'/g, "ft").replace(/"/g, "in").replace(/#/g, "lb")
    .replace(/(?:square|sq\.?) ?(ft|m)/, (_, length) => `${length}2`)
    .replace(/(ft|m)\.? (?:carres?|ca|squared)/, (_, length) => `${length}2`)
    .replace(/(\d) ?([a-z]*) (?:et demie?|and a half)/, "$1 1/2 $2")
    .replace(/(\d) (?:and|et) (?=\d+\/)/, "$1 ")
    .replace(/ +/g, " ").trim();
}

function readFraction(whole, above, below) {
  // 35/8 is more likely 3 5/8 than it is 4.375.
  if (Number(above) >= Number(below)) throw new Unreadable("fraction");
  return Number(whole ?? 0) + above / below;
}

function readDigits(text) {
  const fraction = text.match(/^(?:(\d+)[ -])?(\d+)\/(\d+)$/);
  if (fraction) return readFraction(...fraction.slice(1));
  if (/^[1-9]\d{0,2},\d{3}$/.test(text) && decimalMark() !== ",") {
    throw new Unreadable("ambiguous", joined([text.replace(",", ""), data.phrases.or, text.replace(",", ".")], " "));
  }
  const hasThousands = /^[1-9]\d{0,2}((,\d{3})+\.\d*|(,\d{3}){2,})$/.test(text);
  const value = Number(text.replaceAll(" ", "").replaceAll(",", hasThousands ? "" : "."));
  if (Number.isNaN(value)) throw new Unreadable("unreadable");
  return value;
}

// 14 ft 6 in, 4 m 20 and 3 in 5/8. The second unit may be left out only where the number cannot be meant in another.
function readTwoUnits([whole, unit, rest, restUnit], units) {
  if (!units.ft) throw new Unreadable("unit");
  const isAFraction = /^\d+\/\d+$/.test(rest);
  const implied = { ft: !isAFraction && "in", m: /^\d\d$/.test(rest) && "cm", in: isAFraction && "in" }[unit];
  const lesser = restUnit ?? implied;
  const isOfOneSystem = unit === "m" ? ["cm", "mm"].includes(lesser) : lesser === "in";
  const part = readDigits(rest) * units[lesser];
  if (!isOfOneSystem || part >= units[unit] * (1 - 1e-9)) throw new Unreadable("unreadable");
  return whole * units[unit] + part;
}

// `units` has each symbol that the field takes, with its size in the field's own unit.
function readNumber(typed, units = {}) {
  const text = inSymbols(tidied(typed));
  if (text.startsWith("-")) throw new Unreadable("positive");
  const parts = text.match(IN_TWO_UNITS);
  if (parts) return readTwoUnits(parts.slice(1), units);
  const [, digits, unit] = text.match(WITH_A_UNIT) ?? [];
  if (!digits) throw new Unreadable(units.ft && /^\d+[ -]\d+ ?(in)?$/.test(text) ? "two-numbers" : "unreadable");
  const spelling = unit?.replace(/[\s.^]/g, "");
  if (unit && !Object.hasOwn(units, spelling)) throw new Unreadable("unit");
  return readDigits(digits) * (unit ? units[spelling] : 1);
}

// Says under the input how it was read. Gives null if it is empty, and NaN if it is refused.
function readInput(input, { units, unit = "", prefix = "", mayBeZero = false, isNeeded = false }) {
  const echo = input.parentElement.querySelector(".echo") ?? input.parentElement.appendChild(elementWith("small", { className: "echo" }));
  let value = null;
  let words = [];
  try {
    if (input.value.trim()) {
      value = readNumber(prefix ? input.value.replace(/^\s*[lh1]\s*\//i, "") : input.value, units);
      if (!value && !mayBeZero) throw new Unreadable("positive");
      words = filled(data.phrases["read-as"], joined([joined([prefix, numberInWords(value)], ""), unit], "\u00a0"));
    } else if (isNeeded) throw new Unreadable("missing");
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    [value, words] = [NaN, error.words];
  }
  input.setAttribute("aria-invalid", Number.isNaN(value));
  echo.replaceChildren(...inLanguages(words));
  return value;
}
