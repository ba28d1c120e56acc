// Answers a table's question from its printed cells. Every formula comes from the table's kind: none is written here.
const SAME = 1e-9;
const OPERATORS = {
  "+": (...terms) => terms.reduce((a, b) => a + b),
  "*": (...factors) => factors.reduce((a, b) => a * b),
  "^": Math.pow,
  ">": (a, b) => Number(a > b),
  max: Math.max,
  min: Math.min,
};

function evaluate(formula, values) {
  if (typeof formula === "number") return formula;
  if (typeof formula === "string") return values[formula] ?? 0;
  const [operator, ...operands] = formula;
  if (operator === "is") return Number(values[operands[0]] === operands[1]);
  return OPERATORS[operator](...operands.map((each) => evaluate(each, values)));
}

// A table's cells stay as text until they are first needed, so that the page opens sooner.
const cellsOf = (table) => (table.parsed ??= JSON.parse(table.cells));

// The grid points that are at least as severe as the demand, nearest first. A count or a choice must be the same.
function covering(table, quantity, values) {
  const fields = Object.fromEntries(table.fields.map((field) => [field.name, field]));
  const covers = ([name, value]) => fields[name].isBracketed
    || (fields[name].choices.length ? value === values[name] : value >= values[name] * (1 - SAME));
  const nearer = (a, b) => Object.keys(a.at).map((name) => a.at[name] - b.at[name]).find(Boolean) ?? 0;
  return cellsOf(table).points.map((point, index) => ({ ...point, index }))
    .filter((point) => point.quantity === quantity && Object.entries(point.at).every(covers)).sort(nearer);
}

function readCell(table, member, points, values) {
  const cells = points.map((point) => ({ ...point, value: member.printed[point.index] })).filter(({ value }) => value !== null);
  const worth = ({ value }) => (table.choosesASize && value ? 1 / value : value);
  const best = (some) => some.reduce((a, b) => (a && worth(a) >= worth(b) ? a : b), null);
  const axis = table.fields.find((field) => field.isBracketed)?.name;
  if (!axis) return best(cells);
  // Along this axis a value may rise or fall, so the lesser neighbour counts.
  const above = Math.min(...cells.map(({ at }) => at[axis]).filter((each) => each >= values[axis] * (1 - SAME)));
  const below = Math.max(...cells.map(({ at }) => at[axis]).filter((each) => each <= values[axis] * (1 + SAME)));
  const [upper, lower] = [above, below].map((each) => best(cells.filter(({ at }) => at[axis] === each)));
  const unrounded = ({ index, value }) => member.exact[index] || value;
  return upper && lower && unrounded(lower) < unrounded(upper) ? lower : upper;
}

function secondChecks(table, member, values, readings) {
  return table.checks.flatMap((check, at) => {
    if (!evaluate(check.when, values)) return [];
    const needs = evaluate(check.needs, values);
    const reading = readings.find(({ quantity }) => quantity === check.shareOf);
    const allowances = member.allowances[at] ?? [[reading ? reading.exact / table.quantities[reading.quantity].perBase : 1, []]];
    const enough = allowances.find(([allowed]) => needs <= (allowed ?? Infinity));
    const [allowed, remarks] = enough ?? allowances.at(-1);
    return [{ ...check, utilisation: needs / (allowed ?? Infinity), fails: !enough, remarks: enough ? remarks : [] }];
  });
}

// The verdict is "passes", "ruled-out" (the table passes it, and a second check does not), "fails" or "beyond".
function rate(table, member, demand, pointsOf) {
  const values = { ...demand, ...member.figures };
  const readings = [];
  for (const { quantity, needs } of table.lookups.filter(({ when }) => evaluate(when, values))) {
    const cell = readCell(table, member, pointsOf[quantity], values);
    if (!cell) return { member, verdict: "beyond", readings: [], checks: [] };
    const needed = evaluate(needs, values) * table.quantities[quantity].perBase;
    const exact = member.exact[cell.index] || cell.value;
    readings.push({ ...cell, needed, exact, utilisation: cell.value > 0 ? needed / cell.value : Infinity });
  }
  const governing = readings.reduce((a, b) => (b.utilisation > a.utilisation ? b : a));
  const checks = secondChecks(table, member, values, readings);
  const roundedUp = readings.find(({ needed, exact }) => needed > exact * (1 + SAME));
  const isRuledOut = roundedUp || checks.some(({ fails, rulesOut }) => fails && rulesOut);
  const verdict = governing.utilisation > 1 + SAME ? "fails" : isRuledOut ? "ruled-out" : "passes";
  return { member, verdict, readings, governing, checks, roundedUp };
}

// Lightest first.
function rateAll(table, demand) {
  const pointsOf = Object.fromEntries(table.lookups.map(({ quantity }) => [quantity, covering(table, quantity, demand)]));
  const rated = cellsOf(table).members.filter(({ depth }) => !demand.depth || Math.abs(depth / demand.depth - 1) < 0.01)
    .map((member) => rate(table, member, demand, pointsOf));
  const bulk = ({ member, governing }) => member.weight * (governing?.value ?? 0);
  return table.choosesASize ? rated.sort((a, b) => bulk(a) - bulk(b)) : rated;
}
