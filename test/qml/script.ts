// The one script, and its run under Node.
import type { Case } from "./cases";

// A number's shortest text stands for its bits, with every NaN alike. Qt 5.9 has only ECMAScript 5.
const PRELUDE = `
function values(object) {
  return Object.keys(object).map(function (name) { return object[name]; });
}

function show(value) {
  if (value === 0 && 1 / value < 0) return "-0";
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "[" + value.map(show).join(" ") + "]";
  var text = String(value);
  if (typeof value !== "object" || text[0] !== "Q") return text;
  return text.split("(")[0] + show(values(value));
}

function answer(operands, body) {
  var before = operands.map(show);
  var text, result;
  try {
    result = body.apply(null, operands);
    text = show(result);
  } catch (error) {
    text = "throws";
  }
  // If the result shares its numbers with an operand, this changes that too.
  if (text[0] === "Q") result[Object.keys(result)[0]] = 77;
  operands.map(show).forEach(function (after, i) {
    if (after !== before[i]) text += ", " + "abcdefgh"[i] + " is now " + after;
  });
  return text;
}
`;

/** A case as an expression that gives its answer. */
export function sourceOf({ operands, body }: Case): string {
  const names = operands.map((_, i) => "abcdefgh"[i]);
  return `answer([${operands.join(", ")}], function (${names.join(", ")}) { ${body}; })`;
}

/** JavaScript whose function `run` gives the answer to each case. It needs only `Qt` and `Quaternion`. */
export function scriptOf(cases: Case[]): string {
  const list = cases.map((one) => `function () { return ${sourceOf(one)}; },\n`).join("");
  return `${PRELUDE}\nfunction run() { return [\n${list}].map(function (one) { return one(); }); }\n`;
}

export function runInNode(script: string, { Qt, Quaternion }): string[] {
  // Global names are slow to look up in Jest's sandbox.
  const names = { Qt, Quaternion, Array, JSON, Object, String };
  const run = new Function(...Object.keys(names), `${script}\nreturn run({});`);
  return run(...Object.values(names));
}

/** The first few cases that two runs answer differently. */
export function mismatches(cases: Case[], qml: string[], ours: string[]) {
  if (qml.length !== cases.length)
    throw new Error(`${qml.length} answers to ${cases.length} cases`);
  return cases
    .flatMap((one, i) =>
      qml[i] === ours[i] ? [] : { case: sourceOf(one), qml: qml[i], ours: ours[i] },
    )
    .slice(0, 10);
}
