// Numbers as people type them: 8,5 and 14'6" and 3 5/8 and 400 mm. What could mean two things is refused.
const NUMBER = String.raw`\d+[ -]\d+/\d+|\d+/\d+|[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?|[\d.,]*\d\.?`;
const WITH_A_UNIT = new RegExp(`^(${NUMBER}) ?([^\\d\\s.,/-].*)?$`);
const FEET_AND_INCHES = new RegExp(`^(\\d+) ?(?:'|ft\\.?|feet|foot|pi) ?-? ?(${NUMBER}) ?(?:"|in\\.?|inch|inches|po)?$`);

class Unreadable extends Error {
  constructor(phrase, value = "") {
    super(phrase);
    this.words = filled(data.phrases[phrase], value);
  }
}

function tidied(typed) {
  return typed.replace(/[¼-¾⅐-⅞]/g, " $&").replace(/[″”“]|''|′′|’’/g, '"').replace(/[′’‘´`]/g, "'")
    .normalize("NFKC").toLowerCase().replace(/⁄/g, "/").replace(/[–−]/g, "-").replace(/\s+/g, " ").replace("- ", "-").trim()
    .replace(/ ?(o\.? ?c\.?|c\/c)$/, "");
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

// `units` has each spelling that the field takes, with its size in the field's own unit.
function readNumber(typed, units = {}) {
  const text = tidied(typed);
  if (text.startsWith("-")) throw new Unreadable("positive");
  const [, feet, inches] = text.match(FEET_AND_INCHES) ?? [];
  if (feet) {
    if (!units.ft) throw new Unreadable("unit");
    if (readDigits(inches) >= 12) throw new Unreadable("unreadable");
    return feet * units.ft + readDigits(inches) * units.in;
  }
  const [, digits, unit] = text.match(WITH_A_UNIT) ?? [];
  if (!digits) throw new Unreadable(units.ft && /^\d+[ -]\d+"?$/.test(text) ? "two-numbers" : "unreadable");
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
