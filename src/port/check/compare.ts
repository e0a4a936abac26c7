// Finds the first thing in which a port departs from the C++, and puts it into words.
import { messageOf } from "../../conformance/errors";
import {
  OBJECTS_PER_CLASS,
  same,
  type Case,
  type Data,
  type Outcome,
  type Plan,
  type Shape,
} from "./plan";
import { ABSENT, Breach, type Player } from "./Player";
import { RECIPES, callsOf, pointOf } from "./values";

export interface Difference {
  /** The step at which it shows. */
  step: number;
  /** What differs, and what each side has. Without `expected`, the port threw. */
  what: string;
  expected?: string;
  found: string;
}

const MOST_SHOWN = 12;

function numeral(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

function joined(texts: string[]): string {
  return (
    texts.length > MOST_SHOWN + 4
      ? [...texts.slice(0, MOST_SHOWN), `… ${texts.length} in all`]
      : texts
  ).join(", ");
}

function showValue(name: string, items: Data[], isInput: boolean): string {
  const point = pointOf(name);
  if (point)
    return `${name}([${joined(items.map((item) => showValue(point, item as Data[], isInput)))}])`;
  const numbers = (items as number[]).map(numeral);
  if (!isInput || !RECIPES[name] || items[0] === 0)
    return `${name}(${numbers.slice(isInput && RECIPES[name] ? 1 : 0).join(", ")})`;
  return `${name}()${callsOf(name, items[0] as number)
    .map(([call, places]) => `.${call}(${places.map((i) => numbers[i]).join(", ")})`)
    .join("")}`;
}

export function show(plan: Plan, shape: Shape, data: Data, isInput = false): string {
  const items = data as Data[];
  switch (shape.kind) {
    case "void":
      return "nothing";
    case "bool":
      return String(data !== 0);
    case "string":
      return JSON.stringify(new TextDecoder().decode(Uint8Array.from(items as number[])));
    case "bigint": {
      if (Number.isNaN(items[0])) return `${items[1]}, which has more than 64 bits`;
      const bits = (BigInt(items[0] as number) << 32n) | BigInt(items[1] as number);
      return `${shape.signed ? BigInt.asIntN(64, bits) : bits}n`;
    }
    case "qt":
      return showValue(shape.name, items, isInput);
    case "list":
      return `[${joined(items.map((item) => show(plan, shape.of, item, isInput)))}]`;
    case "outside":
      return `${plan.outside[Math.floor((data as number) / OBJECTS_PER_CLASS)]?.name}#${(data as number) % OBJECTS_PER_CLASS}`;
    case "pointer":
      return items.length === 0
        ? "null"
        : items[0] === 0 && shape.to.kind === "record"
          ? "&…"
          : `&${show(plan, shape.to, items[0], isInput)}`;
    case "record": {
      // Overloads that take a ported object and an outside one in the same place share their key.
      if (typeof data === "number") return show(plan, { kind: "outside", index: 0 }, data);
      const { name, fields, isPlain, isGiven } = plan.records[shape.index];
      const given = isInput
        ? (items[2] as Data[][])
        : items.map((item) => (item === ABSENT ? [] : [item]));
      const set = fields.flatMap((field, i) =>
        given[i].map((item) => `${field.name}: ${show(plan, field.shape, item, isInput)}`),
      );
      if (!isInput || isPlain || isGiven) return `${name} { ${set.join(", ")} }`;
      return `${name}(${showArguments(plan, items[0] as number, items[1] as Data[])})${set.length > 0 ? ` with ${set.join(", ")}` : ""}`;
    }
    default:
      return numeral(data as number);
  }
}

function showArguments(plan: Plan, callable: number, args: Data[]): string {
  return args
    .map((arg, i) => show(plan, plan.callables[callable].parameters[i].shape, arg, true))
    .join(", ");
}

/** The steps of a case, as calls. */
export function showSteps(plan: Plan, { record, steps }: Case): string[] {
  return steps.map(([callable, args], i) => {
    if (record !== undefined && i === 0)
      return `it = ${show(plan, { kind: "record", index: record }, args[0], true)}`;
    const { label, name, role } = plan.callables[callable];
    return `${role === "method" ? `it.${name}` : label}(${showArguments(plan, callable, args)})`;
  });
}

/** What the outside calls of a case may answer. */
export function showAnswers(plan: Plan, { answers }: Case, calls: Data[][]): string[] {
  const asked = plan.members.filter(
    ({ key, result }, i) =>
      result.kind !== "void" &&
      plan.members.findIndex((one) => one.key === key) === i &&
      calls.some(([called]) => called === key),
  );
  return asked.map(
    ({ key, name, result }) =>
      `${name} gives ${answers[key].map((one) => show(plan, result, (one as Data[])[0], true)).join(" or ")}`,
  );
}

/** The path to the first number that differs. */
function firstUnlike(
  plan: Plan,
  shape: Shape,
  a: Data,
  b: Data,
  path: string,
): [string, Shape, Data, Data] | undefined {
  if (b === ABSENT || same(a, b)) return undefined;
  const [as, bs] = [a, b] as Data[][];
  let parts: [string, Shape][] | undefined;
  if (shape.kind === "list" && as.length === bs.length)
    parts = as.map((_, i) => [`${path}[${i}]`, shape.of]);
  else if (shape.kind === "record" && typeof a !== "number")
    parts = plan.records[shape.index].fields.map((field) => [`${path}.${field.name}`, field.shape]);
  else if (shape.kind === "pointer" && as.length === bs.length) parts = [[path, shape.to]];
  if (!parts) return [path, shape, a, b];
  for (const [i, [inner, part]] of parts.entries()) {
    const found = firstUnlike(plan, part, as[i], bs[i], inner);
    if (found) return found;
  }
  return undefined;
}

/** The calls as text. Those that only ask are sorted among their neighbours, since C++ fixes no order for arguments. */
function callTexts(plan: Plan, calls: Data[][]): string[] {
  const runs: string[][] = [[]];
  for (const [key, receiver, ...args] of calls) {
    const { name, parameters, isQuery } = plan.members.find((member) => member.key === key)!;
    const inputs = parameters.filter(({ isChanged }) => !isChanged);
    const holder = receiver === -1 ? "" : `${show(plan, { kind: "outside", index: 0 }, receiver)}.`;
    const shown = args.map((arg, i) => show(plan, inputs[i].shape, arg)).join(", ");
    // What is shown may be cut short, so all the numbers follow it.
    const numbers = JSON.stringify(args, (_, x) => (typeof x === "number" ? numeral(x) : x));
    const text = `${holder}${name}(${shown})\0${numbers}`;
    if (isQuery) runs.at(-1)!.push(text);
    else runs.push([text], []);
  }
  return runs.flatMap((run) => run.sort());
}

/** `unsure` is what the C++ gave with other junk in its memory. A field that follows that junk is passed over. */
function differenceIn(
  plan: Plan,
  one: Case,
  step: number,
  expected: Outcome,
  found: Outcome,
  unsure = expected,
): Omit<Difference, "step"> | undefined {
  if (!same(expected[2], found[2])) {
    const [theirs, ours] = [expected, found].map((outcome) => callTexts(plan, outcome[2]));
    const i = [...theirs, ""].findIndex((text, k) => text !== (ours[k] ?? ""));
    const shown = (texts: string[]): string => texts[i]?.split("\0")[0] ?? "no call";
    if (i >= 0)
      return { what: `call ${i + 1} to the outside`, expected: shown(theirs), found: shown(ours) };
  }
  const callable =
    one.record !== undefined && step === 0 ? undefined : plan.callables[one.steps[step][0]];
  const fields = one.record === undefined ? [] : plan.records[one.record].fields;
  const parts: [string, Shape, Data, Data][] = [
    ...(callable
      ? [["the result", callable.result, expected[0], found[0]] as [string, Shape, Data, Data]]
      : []),
    ...(callable?.parameters.filter(({ isChanged }) => isChanged) ?? []).map(
      ({ name, shape }, i): [string, Shape, Data, Data] => [
        `the argument ${name}`,
        shape,
        expected[1][i],
        found[1][i],
      ],
    ),
    ...fields.map(({ name, shape }, i): [string, Shape, Data, Data] => [
      `the field ${name}`,
      shape,
      expected[3][i],
      same(expected[3][i], unsure[3][i]) ? found[3][i] : ABSENT,
    ]),
    ...plan.globals.map(({ name, shape }, i): [string, Shape, Data, Data] => [
      `the variable ${name}`,
      shape,
      expected[4][i],
      found[4][i],
    ]),
  ];
  for (const [name, shape, a, b] of parts) {
    const unlike = firstUnlike(plan, shape, a, b, name);
    if (unlike)
      return {
        what: unlike[0],
        expected: show(plan, unlike[1], unlike[2]),
        found: show(plan, unlike[1], unlike[3]),
      };
  }
  return undefined;
}

/** Plays a case for as many steps as the C++ has answers, and gives the first difference. */
export function compare(
  plan: Plan,
  player: Player,
  one: Case,
  expected: Outcome[],
  unsure?: Outcome[],
): Difference | undefined {
  let step = 0;
  try {
    for (const found of player.play(one, expected.length)) {
      const difference = differenceIn(plan, one, step, expected[step], found, unsure?.[step]);
      if (difference) return { step, ...difference };
      step++;
    }
  } catch (error) {
    return {
      step,
      what: "the call",
      found: error instanceof Breach ? error.message : `it throws ${messageOf(error)}`,
    };
  }
  return undefined;
}

export function describeDifference({ what, expected, found }: Difference): string[] {
  return expected === undefined
    ? [`The port fails: ${found}.`]
    : [`They differ in ${what}:`, `  C++:  ${expected}`, `  port: ${found}`];
}
