// Every task: Singular judges our key and some rewritten or damaged answers, and our marking must agree.
import { declare, ideal } from "./singular.js";

/** @typedef {import("./draw.js").Draw} Draw */
/** @typedef {{ answer: string, vars: string, to: string | null, picks: string | null, ideal: string | null }} Exercise */
/** @typedef {[answer: string, isRight: string]} Candidate What is typed, and an expression for Singular. */
/** @typedef {(exercise: Exercise, draw: Draw) => Candidate[]} Candidates */

/** @type {Record<string, string>} */
const ORDERINGS = { lex: "lp", grlex: "Dp", grevlex: "dp" };

/** The tasks that are also set on random polynomials, as a lecturer's own, with the settings that they read. @type {Record<string, string[]>} */
const OWN = {
  "normal-form": ["ideal", "f"],
  member: ["ideal", "f"],
  power: ["ideal", "f"],
  compare: ["ideal", "other"],
  intersect: ["ideal", "other"],
  colon: ["ideal", "other"],
  groebner: ["ideal"],
  reduced: ["ideal"],
  dimension: ["ideal"],
  hilbert: ["ideal"],
  radical: ["ideal"],
  components: ["ideal"],
};

const PROCEDURES = `
proc divided(poly f, ideal I) {
  matrix all[1][ncols(I) + 1]; int i;
  while (f != 0) {
    for (i = 1; i <= ncols(I); i++) { if (lead(f) / lead(I[i]) != 0) { break; } }
    if (i > ncols(I)) { all[1,i] = all[1,i] + lead(f); f = f - lead(f); }
    else { all[1,i] = all[1,i] + lead(f) / lead(I[i]); f = f - (lead(f) / lead(I[i])) * I[i]; }
  }
  return(all);
}
proc remainderOf(poly f, ideal I) { matrix all = divided(f, I); return(all[1,ncols(all)]); }
proc areEqual(ideal A, matrix B) { if (ncols(A) != ncols(B)) { return(0); } return(matrix(A) == B); }
proc areSameSet(ideal A, ideal B) { return(areEqual(sort(A)[1], matrix(sort(B)[1]))); }
proc monomialsOf(poly f) { ideal all; for (int i = 1; i <= size(f); i++) { all[i] = leadmonom(f[i]); } return(all); }
proc lcmOf(poly f, poly g) { return(leadmonom(f) * leadmonom(g) / gcd(leadmonom(f), leadmonom(g))); }
proc sOf(poly f, poly g) { poly L = lcmOf(f, g); return((L / lead(f)) * f - (L / lead(g)) * g); }
proc leastPower(poly f, ideal I) {
  ideal G = std(I); poly p = 1;
  for (int k = 1; k <= 40; k++) { p = reduce(p * f, G); if (p == 0) { return(k); } }
  return(0);
}
proc countUpTo(ideal I, int top) {
  ideal G = std(I); int count;
  if (dim(G) < 0) { return(0); }
  for (int d = 0; d <= top; d++) { count = count + size(kbase(G, d)); }
  return(count);
}
proc areAmong(list A, list B) {
  int i, j, found;
  for (i = 1; i <= size(A); i++) {
    found = 0;
    for (j = 1; j <= size(B); j++) { found = found || same(A[i], B[j]); }
    if (!found) { return(0); }
  }
  return(1);
}
proc areComponents(list A, ideal I) {
  list primes; if (!within(1, I)) { primes = minAssGTZ(I); }
  return(areAmong(A, primes) && areAmong(primes, A));
}
proc sameModule(module A, module B) { return(size(reduce(A, std(B))) + size(reduce(B, std(A))) == 0); }
proc leadIn(string declaration, ideal I, ideal J) {
  def R = basering; execute(declaration);
  return(areEqual(simplify(lead(imap(R, I)), 1), matrix(imap(R, J))));
}
proc areSolutions(string points, int square, ideal I) {
  def R = basering; ideal V = radical(I);
  ring S = (0,a), (x,y), dp; minpoly = a^2 - square;
  execute("ideal P = intersect(" + points + ");");
  return(same(P, imap(R, V)));
}`;

/** @param {string} list */
const entries = (list) => (list === "none" ? [] : list.split(", "));

/** The insides of "(a, b), (c)". @param {string} key */
const tuples = (key) => (key === "none" ? [] : key.slice(1, -1).split("), (").map(entries));

/** @param {string[][]} lists */
const bracketed = (lists) => lists.map((list) => `(${list.join(", ")})`).join(", ") || "none";

/** Changes that may or may not leave an answer right. Only Singular says which. @param {string[]} list @param {string} variable @param {Draw} draw */
function changed(list, variable, draw) {
  if (list.length === 0) return { sameLength: [], otherLength: [] };
  const [place, number] = [draw.below(list.length), draw.pick(["2", "(-1)", "(3/5)"])];
  /** @param {(f: string) => string} change */
  const one = (change) => list.with(place, change(list[place]));
  const sameLength = [one((f) => `${number}*(${f})`), one((f) => `${variable}*(${f})`), list.toReversed()];
  const sums = [one((f) => `${f}+${number}`), one((f) => `${f}+${variable}*(${list.at(place - 1)})`)];
  const otherLength = [[...list, `${variable}^9*(${list[place]})`], list.toSpliced(place, 1)];
  return { sameLength, sums, otherLength: otherLength.filter((other) => other.length > 0) };
}

/** @param {Exercise} exercise */
const lastVariable = ({ vars, to }) => (to ?? vars).slice(-1);

/**
 * For an answer that is a polynomial or a list of them.
 * @param {(answer: string) => string} isRight
 * @param {("sameLength" | "sums" | "otherLength")[]} kinds the changes that still make an answer of the right form
 * @param {string} [variable]
 * @returns {Candidates}
 */
function lists(isRight, kinds = ["sameLength", "sums", "otherLength"], variable) {
  return (exercise, draw) => {
    const key = entries(exercise.answer);
    const others = changed(key, variable ?? lastVariable(exercise), draw);
    return [key, ...kinds.flatMap((kind) => others[kind] ?? [])].map((list) => [list.join(", ") || "none", isRight(ideal(list))]);
  };
}

/** @param {(answer: string) => string} isRight @param {string} [variable] */
const ofFixedLength = (isRight, variable) => lists(isRight, ["sameLength", "sums"], variable);

/** @param {(answer: string) => string} isRight */
const ofTerms = (isRight) => lists(isRight, ["otherLength"]);

/** @param {string} wanted an ideal */
const generators = (wanted) => lists((answer) => `same(${answer}, ${wanted})`);

/** @param {string} value @param {string} word the answer that is no number @param {number} valueOfWord @returns {Candidates} */
const numbers = (value, word, valueOfWord) => (exercise) => {
  const answers = new Set([exercise.answer, word, "1", "2", "3"]);
  return [...answers].map((answer) => [answer, `${value} == ${answer === word ? valueOfWord : answer}`]);
};

/** @param {string} holds @returns {Candidates} */
const yesOrNo = (holds) => () => [
  ["yes", holds],
  ["no", `!${holds}`],
];

/** For an answer that is several lists. @param {(lists: string[][]) => string} isRight @param {string} [factor] @returns {Candidates} */
const listsOfLists = (isRight, factor) => (exercise, draw) => {
  const key = tuples(exercise.answer);
  const multiplier = factor ?? lastVariable(exercise);
  const answers = [key, key.toReversed(), key.slice(1)];
  if (key.length > 0) {
    const { sameLength, sums = [] } = changed(key[0], multiplier, draw);
    const mixed = key[0].map((entry, place) => `2*(${entry})+${multiplier}*(${key.at(-1)?.[place] ?? 0})`);
    for (const first of [...sameLength, ...sums, mixed]) answers.push(key.with(0, first));
  }
  return answers.map((answer) => [bracketed(answer), isRight(answer)]);
};

/** In generated problems every solution is real, and needs at most one square root. @param {string} equations */
const points = (equations) =>
  listsOfLists((answer) => {
    const ideals = ["ideal(1)", "ideal(1)", ...answer.map(([x, y]) => `ideal(x-(${x}),y-(${y}))`)].join();
    const square = /sqrt\((\d+)\)/.exec(ideals)?.[1] ?? 2;
    return `areSolutions("${ideals.replaceAll(`sqrt(${square})`, "a")}", ${square}, ${equations})`;
  }, "3");

/** @type {Candidates} */
function criteria({ picks, ideal: list }) {
  const pairs = (picks ?? "1-2").split(",").map((pair) => pair.split("-").map(Number));
  const [i, j] = pairs.pop() ?? [];
  /** @param {number} a @param {number} b */
  const isDone = (a, b) => pairs.some((pair) => pair.includes(a) && pair.includes(b));
  const links = entries(list ?? "none").map((_, place) => place + 1);
  const leads = links.filter((k) => k !== i && k !== j && isDone(i, k) && isDone(j, k)).map((k) => `lead(I[${k}])`);
  const [coprime, chain] = [`(gcd(leadmonom(I[${i}]), leadmonom(I[${j}])) == 1)`, `within(lcmOf(I[${i}], I[${j}]), ${ideal(leads)})`];
  return [
    ["coprime", coprime],
    ["chain", chain],
    ["no", `!(${coprime} || ${chain})`],
  ];
}

/** @type {Candidates} */
function orders({ answer, vars }, draw) {
  const names = vars.split(",");
  const answers = [answer, "grevlex", `lex with ${names.toReversed().join(" > ")}`];
  for (let count = 0; count < 3; count++) answers.push(`weights(${names.map(() => 1 + draw.below(4))})`);
  return answers.map((order) => {
    const [name, ranking = vars] = order.split(" with ");
    return [order, `leadIn("ring S = 0, (${ranking.replaceAll(" >", ",")}), ${ORDERINGS[name] ?? name.replace("weights", "wp")};", I, J)`];
  });
}

/** @type {Candidates} */
function cofactors(exercise, draw) {
  const [[a, b], [f, g]] = [entries(exercise.answer), entries(exercise.ideal ?? "none")];
  const shifted = { ...exercise, answer: `${a}+x*(${g}), ${b}-x*(${f})` };
  return [exercise, shifted].flatMap((start) => ofFixedLength((answer) => `areEqual(f, matrix(${answer}) * transpose(matrix(I)))`)(start, draw));
}

/** @type {Record<string, Candidates>} */
const CANDIDATES = {
  lead: ofFixedLength((answer) => `areEqual(${answer}, lead(f))`),
  sort: (exercise) => [entries(exercise.answer), entries(exercise.answer).reverse()].map((list) => [list.join(), `areEqual(${ideal(list)}, matrix(monomialsOf(f)))`]),
  "find-order": orders,
  remainder: ofFixedLength((answer) => `areEqual(${answer}, remainderOf(f, I))`),
  divide: ofFixedLength((answer) => `areEqual(${answer}, divided(f, I))`),
  witness: ofFixedLength((answer) => `within(${answer}, I) && !within(lead(${answer}), lead(I))`),
  spoly: ofFixedLength((answer) => `same(${answer}, sOf(I[1], I[2]))`),
  "is-groebner": yesOrNo("within(lead(std(I)), lead(I))"),
  groebner: lists((answer) => `same(${answer}, I) && within(lead(std(I)), lead(${answer})) && size(${answer}) == ncols(${answer})`),
  skip: criteria,
  reduced: lists((answer) => `isBasis(${answer}, I) && size(${answer}) == ncols(${answer})`),
  "lt-ideal": lists((answer) => `same(${answer}, lead(std(I)))`, ["sameLength", "otherLength"]),
  "normal-form": ofFixedLength((answer) => `areEqual(${answer}, reduce(f, std(I)))`),
  member: yesOrNo("within(f, I)"),
  cofactors,
  compare: () => ["neither", "smaller", "larger", "equal"].map((word, code) => [word, `within(I, J) + 2 * within(J, I) == ${code}`]),
  standard: ofTerms((answer) => `areSameSet(${answer}, kbase(std(I)))`),
  count: numbers("vdim(std(radical(I)))", "infinite", -1),
  dimension: numbers("dim(std(I))", "empty", -1),
  hilbert: ofFixedLength((answer) => [20, 21, 22, 23].map((s) => `areEqual(${answer.replaceAll("s", `poly(${s})`)}, poly(countUpTo(I, ${s})))`).join(" && "), "s"),
  eliminate: generators("eliminate(I, x)"),
  solve: points("I"),
  resultant: ofFixedLength((answer) => `areEqual(${answer}, resultant(I[1], I[2], x))`),
  image: generators("eliminate(I, t)"),
  critical: (exercise, draw) => points(exercise.ideal ? "I + det(jacob(ideal(f, I[1])))" : "jacob(f)")(exercise, draw),
  intersect: generators("intersect(I, J)"),
  colon: generators("quotient(I, J)"),
  power: numbers("leastPower(f, I)", "none", 0),
  radical: generators("radical(I)"),
  components: listsOfLists((answer) => `areComponents(list(${answer.map(ideal)}), I)`),
  syzygies: listsOfLists((answer) => `sameModule(module(${answer.map((row) => `[${row}]`).join() || 0}), syz(I))`),
};

/** @param {string} task @param {Candidates} candidates @returns {import("./main.js").Check} */
const check = (task, candidates) => (draw, ask) => {
  const ring = draw.ring({ sizes: [2, 2, 3], primes: [0], orders: 3 });
  /** @type {Record<string, unknown>} */
  let settings = { task, level: 1 + draw.below(3), seed: draw.below(1_000_000) };
  if (task in OWN && draw.below(2) === 0) {
    const polynomials = (/** @type {string} */ key) => Array.from({ length: key === "f" ? 1 : 2 }, () => draw.polynomial(ring, 2));
    settings = { task, ...Object.fromEntries(OWN[task].map((key) => [key, polynomials(key).join()])) };
  }
  const exercise = ask("practice", ring, settings);
  const targets = exercise.map ? exercise.to.split(",") : [];
  const graph = entries(exercise.map ?? "none").map((value, place) => `${targets[place]}-(${value})`);
  const claims = candidates(exercise, draw).map(([answer, isRight]) => {
    const { correct } = ask("mark", ring, { ...settings, answer });
    const ofKey = answer === exercise.answer ? `claim("the key is right", ${isRight});` : "";
    return `${ofKey} claim("${answer} is ${correct ? "right" : "wrong"}", (${isRight}) == ${Number(correct)});`;
  });
  return `${PROCEDURES}
    ${declare({ ...ring, vars: [...exercise.vars.split(","), ...targets], ordering: ORDERINGS[exercise.order] })}
    poly f = ${exercise.f ?? 0}; ideal I = ${exercise.ideal ?? ideal(graph)}; ideal J = ${exercise.other ?? 0};
    ${claims.join("\n")}`;
};

export const TASKS = Object.fromEntries(Object.entries(CANDIDATES).map(([task, candidates]) => [`task-${task}`, check(task, candidates)]));
