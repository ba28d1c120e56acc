// Page format 2.
// Answers each table's question from its printed cells. Every expression comes from the table's kind: none is written here.
const SAME = 1e-9;
const SAME_DEPTH = 0.01;
// As in base/expressions.py.
const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b ? a / b : Infinity),
  "^": Math.pow,
  ">": (a, b) => Number(a > b),
  max: Math.max,
  min: Math.min,
  log10: Math.log10,
  among: (value, ...others) => Number(others.includes(value)),
};

// Stops one member's answer, where the tables do not cover the demand. `axis` has the words of the one that falls short.
class NotCovered {
  constructor(table, axis = null) {
    Object.assign(this, { table, axis });
  }
}

// A term is a number, a text, or [n] for the page's nth step.
function evaluator(values, figureOf = () => 0) {
  const known = new Map();
  function work([operation, ...operands]) {
    if (operation === "named") return values[operands[0]] ?? 0;
    if (operation === "given") return Number((values[operands[0]] ?? null) !== null);
    if (operation === "figure") return figureOf(operands[0]);
    if (operation === "choose") return valueOf(operands[valueOf(operands[0]) ? 1 : 2]);
    return OPERATIONS[operation](...operands.map(valueOf));
  }
  function valueOf(term) {
    if (!Array.isArray(term)) return term;
    if (!known.has(term[0])) known.set(term[0], work(data.finder.steps[term[0]]));
    return known.get(term[0]);
  }
  valueOf.knowing = (more) => evaluator({ ...values, ...more }, figureOf);
  return valueOf;
}

const greatestBy = (items, size) => items.reduce((a, b) => (size(b) > size(a) ? b : a));
const heaviest = (weighted, valueOf) => greatestBy(weighted, ([weight]) => valueOf(weight))[1];

// A table's cells stay as text until they are first needed, so that the page opens sooner.
function cellsOf(table) {
  if (table.parsed) return table.parsed;
  const cells = JSON.parse(table.cells);
  cells.points = cells.points.map(([quantity, place, sort, values, reach], index) => {
    const at = Object.fromEntries(cells.axes[quantity].map((axis, each) => [axis, values[each]]).filter(([, value]) => value !== null));
    return { quantity: table.quantities[quantity], place, sort, at, reach, index };
  });
  cells.bearings = cells.bearings.map((ends) => ends.map(([length, value, governs, account, remarks, isTried, followsDuration, isNotRated]) => (
    { length, value: value ?? Infinity, governs, account, remarks, isTried, followsDuration, isNotRated })));
  table.parsed = { ...cells, byKey: new Map(cells.members.map((member) => [member.key, member])), covering: new Map() };
  return table.parsed;
}

// A count or a choice must be the same. Any other axis must be at least as severe.
function covers(point, axis, wanted) {
  if (typeof point.at[axis] === "string" || data.finder.fields.some(({ name, isCount }) => isCount && name === axis)) return point.at[axis] === wanted;
  return (point.reach[axis] ?? point.at[axis]) >= wanted * (1 - SAME);
}

// The grid points that cover a case, nearest first.
function covering(table, quantity, at) {
  const { points, covering: known } = cellsOf(table);
  const key = JSON.stringify([quantity, at]);
  if (!known.has(key)) {
    const nearer = (a, b) => Object.keys(a.at).map((axis) => a.at[axis] - b.at[axis]).find(Boolean) ?? 0;
    const found = points.filter((point) => point.quantity.name === quantity && Object.keys(point.at).every((axis) => covers(point, axis, at[axis])));
    known.set(key, found.sort(nearer));
  }
  return known.get(key);
}

function axisThatFallsShort(table, member, quantity, at) {
  const own = cellsOf(table).points.filter((point) => point.quantity.name === quantity && member.printed[point.index] !== null);
  const axis = Object.keys(own[0]?.at ?? {}).find((name) => !own.some((point) => covers(point, name, at[name])));
  return table.axisTitles[axis] ?? null;
}

// The next harder cell. Along an axis where a value may rise, the lesser neighbour counts.
function readCell(table, member, quantity, at, mayRise) {
  const point = covering(table, quantity, at).find(({ index }) => member.printed[index] !== null);
  if (!point) return null;
  const value = member.printed[point.index];
  const cell = { ...point, table, member, value, exact: member.exact[point.index] || value };
  if (!mayRise || point.at[mayRise] <= at[mayRise] * (1 + SAME)) return cell;
  const lower = cellsOf(table).points.filter((each) => each.quantity === point.quantity && member.printed[each.index] !== null)
    .map((each) => each.at[mayRise]).filter((each) => each < at[mayRise]);
  const other = lower.length ? readCell(table, member, quantity, { ...at, [mayRise]: Math.max(...lower) }) : null;
  return other && other.exact < cell.exact ? other : cell;
}

function readFor(asked, key, requirement, valueOf) {
  const table = data.finder.tables.find(({ id }) => id === requirement.table) ?? asked;
  const member = cellsOf(table).byKey.get(key);
  if (!member || !valueOf(requirement.inPrint)) throw new NotCovered(table);
  const at = Object.fromEntries(Object.entries(requirement.at).map(([axis, term]) => [axis, valueOf(term)]));
  const cell = readCell(table, member, requirement.quantity, at, requirement.mayRise);
  if (!cell) throw new NotCovered(table, axisThatFallsShort(table, member, requirement.quantity, at));
  const governs = cell.place === null ? data.finder.deflection : member.governs[cell.index];
  const times = valueOf.knowing({ governed_by_deflection: Number(governs === data.finder.deflection) })(requirement.times) / cell.quantity.perBase;
  const accounts = [cellsOf(table).accounts[member.sort][cell.sort], requirement.account];
  return { cell, governs, accounts, allowed: cell.value * times, unrounded: cell.exact * times, isOfItsTable: table === asked };
}

const withUtilisation = (check) => ({ ...check, utilisation: check.allowed > 0 ? check.needed / check.allowed : Infinity });

function checkOf(table, member, requirement, valueOf) {
  const found = requirement.quantity ? readFor(table, member.key, requirement, valueOf)
    : { allowed: valueOf(requirement.value), governs: requirement.governs, accounts: [requirement.account] };
  const combination = requirement.names.length ? heaviest(requirement.names, valueOf) : "";
  return withUtilisation({ ...found, label: table.labels[requirement.label], needed: valueOf(requirement.needs), unit: requirement.unit, combination });
}

// On the bearing that is given, or else on each usual one up to the first that is enough.
function atTheEnds(table, member, valueOf) {
  const { supports } = table;
  if (!supports || !valueOf(supports.when)) return null;
  const given = valueOf(supports.bearing);
  const isFixed = given && !member.takesStiffeners;
  const leavesInner = valueOf(supports.leavesInner);
  const ends = cellsOf(table).bearings[member.ends];
  const tried = given ? ends.filter(({ length }) => length <= given * (1 + 1e-7)).slice(-1) : ends.filter(({ isTried }) => isTried);
  if (!tried.length || (isFixed && leavesInner)) throw new NotCovered(table);
  const forItsDuration = supports.durations.length ? valueOf(heaviest(supports.durations, valueOf)) : 1;
  const checks = tried.map((end) => withUtilisation({
    ...end, needed: valueOf(supports.reaction), allowed: end.value * (end.followsDuration ? forItsDuration : 1), unit: "kip", accounts: [end.account],
  }));
  const check = checks.find(({ utilisation }) => utilisation <= 1) ?? checks.at(-1);
  const isMended = !isFixed && (check.isNotRated || (!supports.isAStud && check.utilisation > 1));
  return { ...check, isLonger: check !== checks[0], isMended: Boolean(isMended), leavesInner };
}

// For each limit state that the member's use needs, its entry. Of several accounts, the least digit holds.
function accountOf(table, checks, ends) {
  const { entries, notHere, ofInnerSupports } = data.finder.account;
  const accounts = [...checks, ...(ends ? [ends] : [])].flatMap((check) => check.accounts);
  return table.needs.map((state) => {
    const digit = Math.min(...accounts.map((account) => Number(account[state] ?? entries.length)));
    const isLeft = digit >= entries.length || (ends?.leavesInner && ofInnerSupports.includes(state));
    return { state, entry: isLeft ? notHere : digit };
  });
}

// The verdict is "passes", "fails", "ruled-out" (its table passes it, and another check does not) or "beyond".
function rate(table, member, demand) {
  const valueOf = evaluator(demand, (name) => {
    const figure = member.figures[cellsOf(table).figures.indexOf(name)];
    if (figure === null) throw new NotCovered(table);
    return figure;
  });
  try {
    const checks = table.requirements.filter(({ when }) => valueOf(when)).map((each) => checkOf(table, member, each, valueOf));
    const ends = atTheEnds(table, member, valueOf);
    const isStiffened = Boolean(member.isStiffened || ends?.isMended);
    const counted = ends && !isStiffened && ends.allowed < Infinity ? [...checks, ends] : checks;
    const failing = counted.filter(({ utilisation }) => !(utilisation <= 1 + SAME));
    const roundedUp = checks.find(({ needed, unrounded, utilisation }) => utilisation <= 1 + SAME && needed > unrounded * (1 + SAME));
    let verdict = failing.length || roundedUp ? "ruled-out" : "passes";
    if (failing.some(({ isOfItsTable }) => isOfItsTable)) verdict = "fails";
    const governing = greatestBy(counted, ({ utilisation }) => utilisation);
    return { table, member, verdict, checks, ends, isStiffened, failing, roundedUp, governing, valueOf, account: accountOf(table, checks, ends) };
  } catch (stop) {
    if (!(stop instanceof NotCovered)) throw stop;
    return { table, member, verdict: "beyond", checks: [], stop };
  }
}

function lightestFirst(ratings) {
  const bulk = ({ table, member, governing }) => (table.choosesASize ? member.thickness * (governing?.cell.value ?? 0) : member.weight) || Infinity;
  return ratings.sort((a, b) => bulk(a) - bulk(b) || a.member.grade - b.member.grade || (a.member.key < b.member.key ? -1 : 1));
}

const isOfDepth = ({ depth }, demand) => !demand.depth_in || Math.abs(depth / demand.depth_in - 1) < SAME_DEPTH;

// As in `select`, a member is rated by the first table of its chapter that suits the demand and has it.
// `others` are the later tables in which a member passes that did not in its first.
function rateAll(tables, demand, purpose) {
  const valueOf = evaluator(demand);
  const suited = tables.filter(({ applies }) => valueOf(applies)).sort((a, b) => valueOf(a.precedence) - valueOf(b.precedence));
  const first = new Map();
  const others = new Set();
  for (const table of suited) {
    cellsOf(table).covering.clear();
    for (const member of cellsOf(table).members.filter((each) => isOfDepth(each, demand))) {
      const key = `${table.chapter} ${member.key}`;
      if (!first.has(key)) first.set(key, table.purpose === purpose ? rate(table, member, demand) : null);
      else if (table.purpose === purpose && first.get(key)?.verdict !== "passes" && !others.has(table) && rate(table, member, demand).verdict === "passes") others.add(table);
    }
  }
  const ratings = lightestFirst([...first.values()].filter(Boolean));
  return { suited: suited.filter((table) => table.purpose === purpose), ratings, others: [...others] };
}
