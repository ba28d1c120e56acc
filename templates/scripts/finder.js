// The finder reads published cells only, and only at grid points at least as severe as the demand.
const SAME = 1e-9;
const UNSHEATHED = ["height_unsheathed", "height_bridged"];

function readCell(table, member, quantity, at) {
  const height = table.axes.findIndex((axis) => axis.name === "height_ft") + 1;
  const own = table.points.map((point, index) => ({ point, value: member.values[index], governs: member.governs[index], marks: member.marks[index] }))
    .filter(({ point, value }) => point[0] === quantity && value !== null);
  const covers = (point, axis) => typeof at[axis - 1] === "string" ? point[axis] === at[axis - 1] : point[axis] >= at[axis - 1] - SAME;
  const best = (cells) => cells.filter(({ point }) => point.every((_, axis) => !axis || axis === height || covers(point, axis)))
    .reduce((a, b) => (a && a.value >= b.value ? a : b), null);
  if (!height) return best(own);
  // A taller stud may have more bridging and carry more, so between heights the lesser neighbour counts.
  const heights = own.map(({ point }) => point[height]);
  const above = Math.min(...heights.filter((each) => each >= at[height - 1] - SAME));
  const below = Math.max(...heights.filter((each) => each <= at[height - 1] + SAME));
  const [upper, lower] = [above, below].map((each) => best(own.filter(({ point }) => point[height] === each)));
  return upper && lower && lower.value < upper.value ? lower : upper;
}

function checkCrippling(table, member, at, needs) {
  if (table.wind === null || table.needs[0].quantities.includes("height_crippling")) return {};
  if (member.stiffeners) return {};
  if (!member.crippling) return { remarks: [data.phrases.unchecked] };
  const base = Object.fromEntries(table.axes.map((axis, index) => [axis.name, at[index] * axis.toBase]));
  const height = base.height_ft ?? needs[0] * table.feet;
  const reaction = (table.wind * base.load_psf * base.spacing_in * height) / 24000;
  const enough = member.crippling.find(([, load]) => load >= reaction);
  if (!enough) return { fails: true };
  const [, , length, isExtrapolated] = enough;
  const longer = enough === member.crippling[0] ? [] : [data.phrases.bearing.map((text, at) => text.replace("#", length[at]))];
  return { remarks: [...longer, ...(isExtrapolated ? [data.phrases.extrapolated] : []), data.phrases.noHole] };
}

function conditionsOf(table, member, sheathed) {
  const place = table.members.indexOf(member);
  return table.conditions.filter(({ members, quantities }) => (members?.includes(place) ?? true)
    && quantities.some((quantity) => !sheathed || !UNSHEATHED.includes(quantity))
    // Without sheathing, the unsheathed height is the lesser, and the sheathed one adds nothing.
    && (sheathed !== false || quantities.some((quantity) => !["height", "height_sheathed", "height_strength"].includes(quantity))));
}

function joined(remarks) {
  return data.languages.map((_, at) => [...new Set(remarks.map((words) => words[at]))].filter(Boolean).join("; "));
}

// For wood, a table already names the depth. Any grid point at least as severe will do, so take the shallowest.
function chooseDepth(table, member, { at }) {
  const covering = table.points.map((point, index) => ({ point, depth: member.values[index], governs: member.governs[index] }))
    .filter(({ point, depth }) => depth !== null && at.every((value, axis) => point[axis + 1] >= value - SAME));
  const passing = covering.filter(({ depth }) => depth > 0).sort((a, b) => a.depth - b.depth)[0];
  if (!passing) return { beyond: !covering.length };
  return { ...passing, utilisation: 0, remarks: member.deflectionOnly ? [data.phrases.deflectionOnly] : [] };
}

function rate(table, member, { at, needs, limit, sheathed }) {
  let worst = { utilisation: 0, governs: 0 };
  let marks = "";
  for (const [index, need] of table.needs.entries()) {
    if (!needs[index] && table.needs.length > 1) continue;
    for (const quantity of need.quantities) {
      if (sheathed && UNSHEATHED.includes(quantity)) continue;
      const cell = readCell(table, member, quantity, at);
      if (!cell) return { beyond: true };
      marks += cell.marks ?? "";
      const scale = { height_l360: Math.cbrt(360 / limit), load_l360: 360 / limit }[quantity] ?? 1;
      const utilisation = cell.value > 0 ? needs[index] / (cell.value * scale) : Infinity;
      if (utilisation >= worst.utilisation) worst = { utilisation, governs: cell.governs };
    }
  }
  const stiffeners = [["*", "end-stiffeners"], ["¶", "inner-stiffeners"]].filter(([mark]) => marks.includes(mark));
  return { ...worst, remarks: stiffeners.map(([, phrase]) => data.phrases[phrase]), ...checkCrippling(table, member, at, needs) };
}

function setUpFinder(form) {
  const choice = document.getElementById("finder-table");
  const results = document.getElementById("finder-results");
  const status = document.getElementById("finder-status");
  let inputs;

  function field(label, name, properties) {
    const input = Object.assign(element(properties.choices ? "select" : "input"), { name });
    if (properties.choices) input.append(...properties.choices.map(([value, text]) => new Option(onOneLine(text), value)));
    else Object.assign(input, { type: "number", step: "any", min: 0, required: true }, properties);
    document.getElementById("finder-fields").append(element("label", ...inLanguages(label), input));
    return input;
  }

  function showFields() {
    const table = data.tables[choice.value];
    const has = (...names) => table.needs.some((need) => names.some((name) => need.quantities.includes(name)));
    document.getElementById("finder-fields").replaceChildren();
    inputs = {
      needs: (table.isWood ? [] : table.needs).map((need, index) => field(need.label, `need${index}`, {})),
      axes: table.axes.map((axis) => field(axis.label, axis.name, axis.choices.length ? { choices: axis.choices } : {})),
      limit: has("height_l360", "load_l360") ? field(data.phrases.limit, "limit", { value: 360, min: 30 }) : null,
      sheathed: has(...UNSHEATHED) && has("height", "height_sheathed", "height_strength")
        ? field(data.phrases.sheathed, "sheathed", { type: "checkbox", required: false }) : null,
      depth: table.isWood ? null : field(table.depthLabel.map((text, at) => `${text} ${data.phrases.depth[at]}`), "depth", { required: false }),
    };
    results.hidden = true;
    status.replaceChildren();
  }

  function find(event) {
    event.preventDefault();
    const table = data.tables[choice.value];
    const demand = {
      at: inputs.axes.map((input) => (input.tagName === "SELECT" ? input.value : Number(input.value))),
      needs: inputs.needs.map((input) => Number(input.value)),
      limit: Number(inputs.limit?.value ?? 360),
      sheathed: inputs.sheathed?.checked,
    };
    // A member's cells stay as text until they are first needed, so that the page opens sooner.
    for (const member of table.members) if (!member.values) [member.values, member.governs] = JSON.parse(member.cells);
    const depth = Number(inputs.depth?.value);
    const rated = table.members.filter((member) => !depth || Math.abs(member.depth / depth - 1) < 0.005)
      .map((member) => ({ member, conditions: conditionsOf(table, member, demand.sheathed), ...(table.isWood ? chooseDepth : rate)(table, member, demand) }));
    const passing = rated.filter((each) => each.utilisation <= 1 && !each.fails);
    if (table.isWood) passing.sort((a, b) => a.depth * a.member.weight - b.depth * b.member.weight);
    const none = rated.length && rated.every((each) => each.beyond) ? data.phrases.beyond : data.phrases.none;
    status.replaceChildren(...inLanguages(passing.length ? data.phrases.count : none, passing.length));
    const heads = ["member", "utilisation", "governs", "remarks"]
      .map((name) => Object.assign(element("th", ...inLanguages(name === "utilisation" && table.isWood ? table.needs[0].label : data.phrases[name])), { scope: "col" }));
    const rows = passing.map(({ member, utilisation, depth: chosen, governs, remarks = [], conditions }) => element("tr",
      element("td", Object.assign(element("a", member.name), { href: memberAddress([member.key]) })),
      element("td", table.isWood ? `${chosen}` : `${Math.ceil(utilisation * 100 - SAME)} %`),
      element("td", ...inLanguages(data.states[governs])),
      element("td", ...inLanguages(joined([
        ...(member.stiffeners ? [data.phrases.stiffeners] : remarks), ...conditions.map(({ brief }) => brief)])))));
    const assumed = [...new Set(passing.flatMap(({ conditions }) => conditions))];
    const inFull = [
      element("p", ...inLanguages(data.phrases.conditions)),
      Object.assign(element("ul", ...assumed.map(({ words }) => element("li", ...inLanguages(words)))), { className: "notes-list" }),
    ];
    const listing = element("table", element("thead", element("tr", ...heads)), element("tbody", ...rows));
    results.replaceChildren(Object.assign(listing, { className: "listing" }), ...(assumed.length ? inFull : []));
    results.hidden = !passing.length;
  }

  choice.append(...data.tables.map((table, index) => new Option(onOneLine(table.title), index)));
  choice.addEventListener("change", showFields);
  form.addEventListener("submit", find);
  showFields();
}

if (data.tables.length) setUpFinder(document.getElementById("finder-form"));
