// The look-up page: runs a query and words the answer. Typed text is only ever shown as text.
import { Index, agreement } from "./lookup.js";
import { readings } from "./query.js";

const results = document.getElementById("results");
const input = document.getElementById("query");
const settings = JSON.parse(results.dataset.settings);
const index = new Index(settings);

const NAMES = { alpha: (n) => `α(${n})`, gamma: (n) => `γ(${n})` };
// Whether each convention turns the sign of αₙ.
const SIGNS = [
  ["", () => false],
  [", with the signs of A000587", (n) => n % 2 === 0],
  [", with the signs of A293037", (n) => n % 2 === 1],
  [", with every sign reversed", () => true],
];

const termLink = (n, text) => ({ href: `../n/${n}/`, text });
const opposite = (typed, value) => value.digits !== "0" && typed.negative !== value.negative;
const signNote = (typed, value) => (opposite(typed, value) ? ", with the opposite sign" : "");

async function integerMatches(typed) {
  return (await index.integer(typed)).map(({ n, alpha }) => [
    termLink(n, NAMES.alpha(n)),
    ` is this integer${signNote(typed, alpha)}.`,
    n === 0 ? " That value is a convention: γ(0) is not α(0)/e." : "",
  ]);
}

async function decimalMatches(typed) {
  const matches = [];
  for (const entry of await index.near(typed.digits.length + typed.place)) {
    for (const column of typed.place > 0 ? ["gamma", "alpha"] : ["gamma"]) {
      const value = entry[column];
      const how = agreement(typed, value);
      const said = {
        exactly: " is exactly zero",
        rounded: " rounds to this value",
        truncated: " truncates to this value",
        leading: ` has the same first ${value.digits.length} digits; no more were compared`,
      }[how];
      if (said) {
        matches.push([termLink(entry.n, NAMES[column](entry.n)), said, signNote(typed, value), "."]);
      }
    }
  }
  return matches;
}

function misprintMatches({ digits, place }) {
  return settings.misprints.flatMap(([n, column, printed, right]) => {
    const [same] = readings(printed).numbers;
    if (same.digits.replace(/0+$/, "") !== digits.replace(/0+$/, "")) return [];
    if (same.digits.length + same.place !== digits.length + place) return [];
    const erratum = { href: `../errata/#row-${n}`, text: "See the erratum" };
    const name = n <= settings.last ? termLink(n, NAMES[column](n)) : NAMES[column](n);
    const value = right.replace("-", "−");
    return [["This is the paper’s misprint of ", name, `, which should read ${value}. `, erratum, "."]];
  });
}

async function numberMatches(typed) {
  const misprints = misprintMatches(typed);
  const plain = typed.whole ? typed : readings(spelledOut(typed)).numbers[0];
  const exact = plain ? await integerMatches(plain) : [];
  const close = typed.whole && exact.length ? [] : await decimalMatches(typed);
  return [...misprints, ...exact, ...close];
}

// The integer that a decimal such as 413.0 or 4.13e2 spells in full, if there is one.
function spelledOut({ negative, digits, place }) {
  const end = digits.length + place;
  const whole = place <= 0 && end > 0 && !/[1-9]/.test(digits.slice(end));
  return whole ? (negative ? "-" : "") + digits.slice(0, end) : "";
}

async function runMatches(terms) {
  return (await index.run(terms)).map((stretch) => {
    const fits = ([, turned]) =>
      stretch.every(
        ({ n, alpha }, i) => alpha.digits === "0" || opposite(terms[i], alpha) === turned(n),
      );
    const [signs] = SIGNS.find(fits) ?? [" in size, but the signs differ"];
    const [first, last] = [stretch[0], stretch.at(-1)].map(({ n }) => termLink(n, NAMES.alpha(n)));
    return ["These are the terms ", first, " to ", last, signs, "."];
  });
}

async function answer(text) {
  const { index: n, run, numbers } = readings(text);
  const range = `n = 0 to ${settings.last}`;
  if (n !== undefined) {
    if (n <= settings.last) return [[termLink(n, `Term n = ${n}`)]];
    return `No match: this edition has ${range}. The command “gammaseq term” computes later terms.`;
  }
  if (!run && !numbers.length) {
    return "No match: that is not an integer, a run of integers, a decimal or an index.";
  }
  const found = await Promise.all([run ? runMatches(run) : [], ...numbers.map(numberMatches)]);
  return found.flat().length ? found.flat() : `No match among the terms ${range}.`;
}

function element(tag, parts) {
  const node = document.createElement(tag);
  for (const part of parts) {
    const anchor = part.href && Object.assign(element("a", [part.text]), { href: part.href });
    node.append(anchor || part);
  }
  return node;
}

let latest = 0;

async function show(text) {
  const turn = ++latest;
  results.replaceChildren();
  if (!text.trim()) return;
  const found = await answer(text).catch(
    (error) => `The look-up could not be done (${error.message}). Please try again.`,
  );
  if (turn !== latest) return;
  const lines = typeof found === "string" ? [[found]] : found;
  results.replaceChildren(...lines.map((parts) => element("p", parts)));
}

function showAddress() {
  input.value = new URLSearchParams(location.search).get("q") ?? "";
  show(input.value);
}

input.form.addEventListener("submit", (event) => {
  event.preventDefault();
  // Servers refuse very long addresses, so a long integer is looked up without one.
  const query = `?${new URLSearchParams({ q: input.value })}`;
  history.pushState(null, "", query.length < 4000 ? query : "./");
  show(input.value);
});
addEventListener("popstate", showAddress);
history.replaceState(null, "", location.pathname + results.dataset.query + location.hash);
showAddress();
