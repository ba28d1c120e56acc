// Page format 2.
// The finder's form. What it asks is in the address, and its answer goes as soon as the question is edited.
let answered = null;

// A project's own web.html may have the form of version 1.2, which had only the table and its fields.
function completeForm() {
  if (byId("finder-use")) return;
  const use = element("label", element("span", ...inLanguages(data.phrases["use-title"])), elementWith("select", { id: "finder-use" }));
  const unusual = elementWith("div", { id: "finder-unusual", className: "tools finder-fields" });
  const fields = byId("finder-fields");
  byId("finder-form").prepend(use);
  fields.classList.add("finder-fields");
  fields.before(elementWith("p", { id: "finder-loads" }));
  fields.after(elementWith("details", { id: "finder-more" }, element("summary", onOneLine(data.phrases.more)), unusual));
}

function setUpFinder(form) {
  completeForm();
  const [use, choice, usual, more, unusual, aboutLoads, results, status] = ["use", "table", "fields", "more", "unusual", "loads", "results", "status"]
    .map((name) => byId(`finder-${name}`));
  const askable = data.finder.tables.filter(({ purpose }) => purpose);
  const chosenTable = () => askable.find(({ id }) => id === choice.value);
  const tablesInPlay = () => (chosenTable() ? [chosenTable()] : askable.filter(({ purpose }) => purpose === use.value));
  const typed = () => ({ use: use.value, table: choice.value, ...Object.fromEntries(new FormData(form)) });
  let shown = [];
  let asked = null;

  // Those of the tables in play. A limit starts as the strictest of their own, and a count has the values that they have.
  function fieldsInPlay() {
    const tables = tablesInPlay();
    const [, , own] = data.finder.purposes.find(([purpose]) => purpose === use.value);
    return data.finder.fields.filter(({ name }) => tables.some(({ fields }) => fields.includes(name))).map((field) => {
      const limit = Math.max(...tables.map(({ limits }) => limits[field.name] ?? NaN));
      const choices = field.isCount ? [...new Set(tables.flatMap(({ counts }) => counts[field.name]))].sort((a, b) => a - b) : [];
      return { ...field, ...own[field.name], choices, start: limit || field.default };
    }).filter(({ isCount, choices, start }) => !isCount || choices.length > 1 || choices[0] !== start);
  }

  function inputFor(field, text) {
    if (field.isSwitch) return elementWith("input", { type: "checkbox", value: "1", checked: text === "1" });
    if (!field.isCount) return elementWith("input", { type: "text", autocomplete: "off", value: text ?? field.start ?? "" });
    const input = element("select", ...field.choices.map((count) => new Option(count)));
    input.selectedIndex = Math.max(field.choices.indexOf(Number(text)), 0);
    return input;
  }

  function showFields(texts) {
    shown = fieldsInPlay().map((field) => ({ field, input: Object.assign(inputFor(field, texts[field.name]), { name: field.name }) }));
    const labels = (isUnusual) => shown.filter(({ field }) => field.isUnusual === isUnusual)
      .map(({ field, input }) => element("label", element("span", ...inLanguages(field.label)), input));
    usual.replaceChildren(...labels(false));
    unusual.replaceChildren(...labels(true));
    more.hidden = !unusual.hasChildNodes();
    more.open ||= shown.some(({ field }) => field.isUnusual && texts[field.name]);
    aboutLoads.replaceChildren(...inLanguages(joined(tablesInPlay().flatMap((table) => table.aboutLoads), " ")));
    shown.forEach((each) => read(each, false));
  }

  function fill(texts) {
    const table = askable.find(({ id }) => id === texts.table);
    choice.value = table?.id ?? "";
    use.selectedIndex = Math.max(data.finder.purposes.findIndex(([purpose]) => purpose === (table?.purpose ?? texts.use)), 0);
    showFields(texts);
  }

  // What was typed stays where the new tables ask for the very same thing.
  function stillAsked() {
    const texts = typed();
    const isAsked = ({ field }) => fieldsInPlay().some(({ name, label }) => name === field.name && label[0] === field.label[0]);
    const isTyped = ({ field, input }) => input.value && input.value !== `${field.start}`;
    return Object.fromEntries(shown.filter(isAsked).filter(isTyped).map(({ field }) => [field.name, texts[field.name]]));
  }

  // In the units of the expressions, and in words. Null if it is left empty, and NaN if it is refused.
  function read({ field, input }, isFinal) {
    if (field.isSwitch) return [Number(input.checked), input.checked ? data.phrases.yes : null];
    if (field.isCount) return [Number(input.value), input.value];
    const { words, perBase, spellings } = data.finder.units[field.unit];
    const prefix = field.name.endsWith("limit") ? "L/" : "";
    const value = readInput(input, { units: spellings, unit: words, prefix, mayBeZero: field.mayBeZero, isNeeded: isFinal && field.isRequired });
    return value === null ? [null, null] : [(value * field.scale) / perBase, numberInWords(value)];
  }

  function showAnswer(answer) {
    answered = answer;
    status.replaceChildren(...(answer ? inLanguages(summaryOf(answer)) : []));
    results.replaceChildren(...(answer ? answerOf(answer) : []));
    results.hidden = !results.hasChildNodes();
    dispatchEvent(new Event("answered"));
  }

  function answer() {
    const readings = shown.map((each) => read(each, true));
    if (readings.some(([value]) => Number.isNaN(value))) return null;
    const notAsked = data.finder.fields.map((field) => [field.name, field.default]);
    const demand = Object.fromEntries([...notAsked, ...shown.map(({ field }, at) => [field.name, readings[at][0]])]);
    const givens = shown.map(({ field }, at) => readings[at][1] && eachLanguage((one) => (
      `${inOne(field.label, one)}${field.name.endsWith("limit") ? "" : " = "}${inOne(readings[at][1], one)}`))).filter(Boolean);
    const title = joined([data.finder.purposes[use.selectedIndex][1], chosenTable()?.title ?? ""], " · ");
    const about = { title, givens, aboutLoads: joined(tablesInPlay().flatMap((table) => table.aboutLoads), " "), question: typed() };
    const refusal = refusalOf(demand);
    if (refusal) return { ...about, refusal, suited: [], ratings: [], others: [] };
    const ofTheSameUse = askable.filter((table) => table.use === tablesInPlay()[0].use);
    return { ...about, ...rateAll(chosenTable() ? [chosenTable()] : ofTheSameUse, demand, use.value) };
  }

  function refusalOf(demand) {
    const loads = shown.filter(({ field }) => field.isALoad && demand[field.name]).map(({ field }) => field);
    if (!loads.length) return data.phrases["no-load"];
    const isTwice = loads.some((factored) => factored.isFactored && loads.some((other) => other !== factored && other.unit === factored.unit));
    return isTwice ? data.phrases["given-twice"] : null;
  }

  function forget() {
    [address.question, asked] = [null, null];
    if (answered) showAnswer(null);
  }

  addEventListener("address", () => {
    const { question } = address;
    const isNew = addressOf({ question }) !== addressOf({ question: asked });
    const isKnown = question?.table ? askable.some(({ id }) => id === question.table) : data.finder.purposes.some(([purpose]) => purpose === question?.use);
    if (isNew && isKnown && addressOf({ question }) !== addressOf({ question: typed() })) fill(question);
    asked = question;
    if (isNew) showAnswer(isKnown ? answer() : null);
  });
  addEventListener("language-chosen", () => {
    shown.forEach((each) => read(each, false));
    if (answered) showAnswer(answered);
  });
  form.addEventListener("input", ({ target }) => {
    forget();
    if (target !== use && target !== choice) return read(shown.find(({ input }) => input === target), false);
    if (target === use) choice.value = "";
    else use.value = chosenTable()?.purpose ?? use.value;
    return showFields(stillAsked());
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    forget();
    const refused = shown.filter((each) => Number.isNaN(read(each, true)[0]));
    if (refused.length) {
      more.open ||= refused[0].field.isUnusual;
      return refused[0].input.focus();
    }
    // 4,250 is clear in French, and would be refused in English. With a zero more, its address opens in either.
    for (const { input } of shown) input.value &&= input.value.replace(/^\s*[1-9]\d{0,2},\d{3}(?![\d.,])/, "$&0");
    return go({ question: typed(), at: "member-finder", cell: "", members: [] }, "staying");
  });

  use.append(...data.finder.purposes.map(([purpose, words]) => option(words, purpose)));
  choice.append(option(data.phrases["any-table"], ""), ...askable.map(({ title, id }) => option(title, id)));
  showFields({});
  return { typed, fill };
}

const finder = data.finder.purposes.length ? setUpFinder(byId("finder-form")) : null;
