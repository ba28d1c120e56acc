// The finder's form. What it asks is in the address, and its answer goes as soon as the question is edited.
let answered = null;

function setUpFinder(form) {
  const [choice, fields, results, status] = ["table", "fields", "results", "status"].map((name) => byId(`finder-${name}`));
  const chosenTable = () => data.tables[choice.selectedIndex];
  const typed = () => ({ table: chosenTable().id, ...Object.fromEntries(new FormData(form)) });
  let shown = [];
  let asked = null;

  function inputFor(field, texts) {
    const text = texts[field.name];
    if (field.isSwitch) return elementWith("input", { type: "checkbox", value: "1", checked: text === "1" });
    if (!field.choices.length) return elementWith("input", { type: "text", autocomplete: "off", value: text ?? field.default ?? "" });
    const input = element("select", ...field.choices.map(([value, words]) => option(words, value)));
    input.selectedIndex = Math.max(field.choices.findIndex(([value]) => `${value}` === text), 0);
    return input;
  }

  function showFields(texts) {
    shown = chosenTable().fields.filter(({ when }) => evaluate(when, texts))
      .map((field) => ({ field, input: Object.assign(inputFor(field, texts), { name: field.name }) }));
    fields.replaceChildren(...shown.map(({ field, input }) => element("label", ...inLanguages(field.label), input)));
    shown.forEach((each) => read(each, false));
  }

  function fill(texts) {
    choice.selectedIndex = Math.max(data.tables.findIndex(({ id }) => id === texts.table), 0);
    showFields(texts);
  }

  // What was typed stays where another table asks for the very same thing.
  function stillAsked() {
    const isAsked = ({ field }) => chosenTable().fields.some(({ name, label }) => name === field.name && label[0] === field.label[0]);
    const isTyped = ({ field, input }) => input.value !== `${field.default}`;
    return Object.fromEntries(shown.filter(isAsked).filter(isTyped).map(({ field }) => [field.name, typed()[field.name]]));
  }

  // In the units of the formulas, and in words.
  function read({ field, input }, isFinal) {
    if (field.isSwitch) return [Number(input.checked), data.phrases[input.checked ? "yes" : "no"]];
    if (field.choices.length) return field.choices[input.selectedIndex];
    const prefix = field.name.endsWith("limit") ? "L/" : "";
    const value = readInput(input, { ...field, prefix, isNeeded: isFinal && !field.isOptional });
    const heading = field.headings?.find(([printed]) => printed === value);
    return [heading?.[1] ?? value * field.toBase, value === null ? null : numberInWords(value)];
  }

  function showAnswer(answer) {
    answered = answer;
    status.replaceChildren(...(answer ? inLanguages(summaryOf(answer.ratings)) : []));
    results.replaceChildren(...(answer ? answerOf(answer) : []));
    results.hidden = !results.hasChildNodes();
    dispatchEvent(new Event("answered"));
  }

  function answer() {
    const readings = shown.map((each) => read(each, true));
    if (readings.some(([value]) => Number.isNaN(value))) return null;
    const demand = Object.fromEntries(shown.map(({ field }, at) => [field.name, readings[at][0]]));
    const givens = shown.map(({ field }, at) => readings[at][1] && eachLanguage((one) => (
      `${inOne(field.label, one)}${field.name.endsWith("limit") ? "" : " = "}${inOne(readings[at][1], one)}`))).filter(Boolean);
    return { table: chosenTable(), givens, ratings: rateAll(chosenTable(), demand) };
  }

  function forget() {
    [address.question, asked] = [null, null];
    if (answered) showAnswer(null);
  }

  addEventListener("address", () => {
    const { question } = address;
    const isNew = addressOf({ question }) !== addressOf({ question: asked });
    const index = data.tables.findIndex(({ id }) => id === question?.table);
    if (isNew && index >= 0 && addressOf({ question }) !== addressOf({ question: typed() })) fill(question);
    asked = question;
    if (isNew) showAnswer(index < 0 ? null : answer());
  });
  addEventListener("language-chosen", () => {
    shown.forEach((each) => read(each, false));
    if (answered) showAnswer(answer());
  });
  form.addEventListener("input", ({ target }) => {
    forget();
    if (target === choice) return showFields(stillAsked());
    const edited = shown.find(({ input }) => input === target);
    if (!chosenTable().fields.some(({ when }) => JSON.stringify(when).includes(`"${target.name}"`))) return read(edited, false);
    // The loads change their unit with this choice, so what was typed for them cannot stand.
    showFields(Object.fromEntries(shown.filter(({ field }) => field.when === 1).map(({ field }) => [field.name, typed()[field.name]])));
    return form.elements[target.name].focus();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    forget();
    const refused = shown.filter((each) => Number.isNaN(read(each, true)[0]));
    if (refused.length) refused[0].input.focus();
    else go({ question: typed(), at: "member-finder", cell: "", members: [] }, "staying");
  });

  choice.append(...data.tables.map(({ title }, index) => option(title, index)));
  showFields({});
  return { typed, fill };
}

const finder = data.tables.length ? setUpFinder(byId("finder-form")) : null;
