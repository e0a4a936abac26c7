// Prints a case of any operation as the code that a user would write. The operation's own `build`
// and `call` run on a recording stand-in for the package, so no operation needs a printer of its own.
import type { Args, Operation } from "../../../spec/core/model";
import { thrownBy } from "../../../spec/core/operation";
import type { Release } from "../../../spec/core/releases";
import { construct, type Api, type Type, type Value } from "../../../spec/core/types";
import type { Qt } from "../../../spec/qt/types";
import { apiOf } from "../../../src/conformance/subjects/package";
import { checksOf, type Check } from "./checks";
import { contentsOf } from "./contents";
import { Names, statementsOf, stepsUsedBy } from "./lines";
import { Recorder, Unprintable, isObject, type Step } from "./Recorder";

export { Names, type Check };

export interface Line {
  /** A statement, without its semicolon. */
  code: string;
  /** Whether it is an expression whose value is part of the example. */
  isResult: boolean;
  /** The part of the expected result that it gives, if any. */
  check?: Check;
  /** The name of the error that it throws. */
  throws?: string;
}

export interface Case {
  operation: Operation;
  args: Args;
  /** Without it, the result is the package's own. */
  expected?: Value;
  /** The code is right for the first and the last of these. */
  releases: readonly Release[];
  /** As `Class.member`. With it, the code shows only what that member gives and changes. */
  member?: string;
}

interface Recording {
  steps: Step[];
  /** Where the steps of the call itself start and end. The arguments come before, and the reading after. */
  start: number;
  end: number;
  /** The steps that made the objects in the result. */
  returned: Step[];
  result: Value;
}

/** The spec gives a variant as its bytes, but a user makes one from what it holds. */
function plainVariant(variant: Qt.QVariant, real: Api, api: Api): unknown {
  const content = variant.isOpaque() ? undefined : variant.value<string | number>();
  const forms = isObject(content) ? [] : [[content], [content, variant.typeName()]];
  const isAlike = (form: unknown[]): boolean =>
    thrownBy(() => construct(real, "QVariant", form)) === "nothing" &&
    JSON.stringify(construct(real, "QVariant", form)) === JSON.stringify(variant);
  const form = forms.find(isAlike);
  return form && construct(api, "QVariant", form);
}

function record({ operation, args }: Case, release: Release): Recording | undefined {
  const real = apiOf(release) as Api;
  const recorder = new Recorder(real);
  const { api, steps } = recorder;
  const build = (type: Type, value: Value): unknown =>
    (type.name === "QVariant" && plainVariant(type.build(value, real) as Qt.QVariant, real, api)) ||
    type.build(structuredClone(value), api);
  try {
    const built = operation.args.map((type, i) => build(type, args[i]));
    const start = steps.length;
    const value = operation.call(api, built);
    const [end, returned] = [steps.length, recorder.stepsIn(value)];
    return { steps, start, end, returned, result: operation.result.read(value) };
  } catch (error) {
    if (error instanceof Unprintable) return undefined;
    throw error;
  }
}

function isBox({ kind, value }: Step): boolean {
  return kind === "literal" && Object.keys(value as object).join() === "value";
}

/** A step that looks at an object once everything has run. A box stands for its value. */
function lookAt(step: Step): Step {
  const value = isBox(step) ? (step.value as { value: unknown }).value : step.value;
  const code = isBox(step) ? [step, ".value"] : [step];
  return { kind: "get", name: step.name, code, value, contents: contentsOf(value), changes: [] };
}

/** A plain value that was fetched and is no result must have been passed on: shows where. */
function linkArguments(steps: Step[], loose: Step[]): void {
  for (const step of loose) {
    const isIt = (piece: unknown): boolean => Object.is(Object(piece).given, step.value);
    const users = steps.slice(steps.indexOf(step) + 1).filter(({ code }) => code.some(isIt));
    // A constant is fetched for the very next call. A result may wait while other objects are set up.
    const user = users.at(step.kind === "get" ? 0 : -1);
    if (user) user.code[user.code.findLastIndex(isIt)] = step;
  }
}

/** Calls the variables that a call writes to as its C++ declaration does. */
function parameterNames({ cpp = "" }: Operation, calls: Step[], steps: Step[]): Map<Step, string> {
  const parameters = /\((.*)\)/.exec(cpp)?.[1].split(",") ?? [];
  const names = parameters.map(
    (text) => /[ *&]([a-z]\w+)(\[\d*\])?$/.exec(text.split(" =")[0])?.[1],
  );
  return new Map(
    steps.flatMap((step): [Step, string][] => {
      const call = calls.find(({ args }) => args?.includes(step.value));
      const name = call && step.kind === "literal" && names[call.args!.indexOf(step.value)];
      return name && !/^(in|int|bool|float|double|qreal)$/.test(name) ? [[step, name]] : [];
    }),
  );
}

/** The steps that use the members which the case is about. */
function ownSteps({ operation, member }: Case, { steps, start, end }: Recording): Step[] {
  const names = (member ? [member] : operation.members).map((one) =>
    one.replace(/\.constructor$/, "").replace(/.*\./, ""),
  );
  const isOwn = ({ name, kind }: Step): boolean =>
    names.includes(name) || (kind === "new" && names.some((base) => name.startsWith(base)));
  const called = steps.slice(start, end).filter(isOwn);
  return called.length > 0 || !member ? called : steps.filter(isOwn).slice(-1);
}

/** What may be the result, from the likeliest on, with the steps that look at objects afterwards. */
function candidatesOf(recording: Recording, own: Step[]): { candidates: Step[]; looks: Step[] } {
  const { steps, start, end, returned } = recording;
  const changed = new Set(steps.slice(start).flatMap(({ changes }) => changes));
  const isHandedOver = (step: Step): boolean =>
    own.some(({ args, receiver }) => receiver === step || args?.includes(step.value));
  // The spec makes some objects only to carry its result, and they show nothing of the package.
  const isEcho = (step: Step): boolean =>
    step.kind === "new" || step.kind === "literal"
      ? steps.indexOf(step) >= start &&
        !own.includes(step) &&
        !changed.has(step) &&
        !isHandedOver(step)
      : steps.indexOf(step) >= end && step.receiver !== undefined && isEcho(step.receiver);
  const values = (from: number, to?: number): Step[] =>
    steps
      .slice(from, to)
      .filter((step) => step.value !== undefined && step.kind !== "literal" && !isEcho(step))
      .filter((step) => step.kind !== "new" || own.includes(step));

  const isAsMade = (step: Step): boolean =>
    steps.indexOf(step) >= start && !changed.has(step) && !isHandedOver(step);
  const finals = steps
    .filter((step) => returned.includes(step) && !isEcho(step))
    .map((step) => (isAsMade(step) ? step : lookAt(step)));
  const written = steps
    .filter((step) => changed.has(step) || (isBox(step) && isHandedOver(step)))
    .filter((step) => !returned.includes(step))
    .map(lookAt);
  const isConstant = ({ kind, receiver }: Step): boolean => kind === "get" && !receiver;
  const called = values(start, end);
  const tiers = [finals, called.filter((step) => !isConstant(step)), written, values(end), called];
  const looks = [...finals, ...written].filter((step) => !steps.includes(step));
  return {
    candidates: tiers.flatMap((tier) => tier.toReversed()),
    looks: steps.flatMap((step) => looks.filter(({ code }) => code[0] === step)),
  };
}

/**
 * What a reader of one member wants to see: what it gives, and what it changes. The spec's other
 * observations, and the objects that it makes for them afterwards, are left out.
 */
function focusOn(own: Step[], checked: Step[], looks: Step[], { steps, end }: Recording): Step[] {
  const direct = own.filter(({ value, thrown }) => value !== undefined || thrown);
  const isPrintable = ({ value }: Step): boolean =>
    !isObject(value) ||
    !String(value).startsWith("[object") ||
    value.constructor === Object ||
    value instanceof Map;
  const acts = own.some(
    (step) => step.changes.length > 0 || !direct.includes(step) || !isPrintable(step),
  );
  if (!acts) return direct;
  const last = steps.indexOf(own.at(-1)!);
  const isLate = (step: Step): boolean =>
    (step.kind === "new" && steps.indexOf(step) > last) || stepsUsedBy(step).some(isLate);
  const wholes = looks.filter(
    (look) =>
      isPrintable(look) &&
      !isLate(look) &&
      own.some(({ changes }) => changes.includes(look.code[0] as Step)),
  );
  const isPart = (step: Step): boolean => wholes.some(({ code }) => code[0] === step.receiver);
  const placeOf = (step: Step): number =>
    steps.includes(step) ? steps.indexOf(step) : steps.indexOf(step.code[0] as Step);
  const isBefore = (step: Step): boolean =>
    steps.includes(step) && placeOf(step) < steps.indexOf(own[0]);
  const parts = checked.filter((step) => !isLate(step) && !isPart(step) && !isBefore(step));
  const called = parts.filter((step) => placeOf(step) < end);
  // What is read only to describe a large object is shown if there is nothing else, and then in part.
  const read = parts.filter((step) => placeOf(step) >= end).sort((a, b) => placeOf(a) - placeOf(b));
  const plain = read.filter((step) => steps.includes(step));
  const described = called.length + wholes.length > 0 ? [] : plain.length > 0 ? plain : read;
  return [...direct.filter(isPrintable), ...wholes, ...called, ...described.slice(0, 4)];
}

/** The steps without which those that are shown would give something else. */
function neededFor(
  shown: Set<Step>,
  all: Step[],
  own: Step[],
  isIdle: (step: Step) => boolean,
): Step[] {
  const used = new Set<Step>();
  return all
    .toReversed()
    .filter((step) => {
      const acts =
        step.kind === "set" || (step.kind === "call" && step.value === undefined && !step.thrown);
      // A change that cannot be seen from outside is taken to be to the receiver.
      const isUnseen = acts && !isIdle(step) && step.changes.length === 0;
      const matters = isUnseen ? [step.code[0] as Step] : step.changes;
      const isNeeded =
        shown.has(step) ||
        used.has(step) ||
        own.includes(step) ||
        matters.some((made) => used.has(made));
      if (isNeeded) for (const made of stepsUsedBy(step)) used.add(made);
      return isNeeded;
    })
    .reverse();
}

/**
 * The statements of a case, or none if it is more than a run of calls. Those of several cases can
 * share a scope, if they share `names`.
 */
export function linesOf(one: Case, names = new Names()): Line[] {
  const { operation, releases } = one;
  const recording = record(one, releases.at(-1)!);
  if (!recording) return [];
  const { steps, end, result } = recording;
  const own = ownSteps(one, recording);
  if (one.member && own.length === 0) return [];
  const { candidates, looks } = candidatesOf(recording, own);
  const thrown = steps.filter((step) => step.thrown);
  const expected = one.expected ?? result;
  const isRefusal = thrown.length > 0 && contentsOf(expected).length === 0;
  const checks = checksOf(expected, isRefusal ? [] : candidates);
  const isLoose = (step: Step): boolean =>
    step.value !== undefined && !isObject(step.value) && !checks.has(step);
  linkArguments(steps, steps.slice(0, end).filter(isLoose));

  const isUnused = (step: Step): boolean => !steps.some((user) => user.code.includes(step));
  const shown = new Set(
    one.member
      ? focusOn(own, [...checks.keys()], looks, recording)
      : [
          ...checks.keys(),
          ...thrown,
          ...own.filter((step) => step.value !== undefined && isUnused(step)),
        ],
  );
  // A setter that repeats a default, in the first release as in the last, is left out.
  let inFirst: Step[] = [];
  // The first release may refuse the input, and then nothing is left out.
  thrownBy(() => (inFirst = releases.length > 1 ? record(one, releases[0])!.steps : steps));
  const isIdle = (step: Step): boolean =>
    step.name.startsWith("set") &&
    [step, inFirst[steps.indexOf(step)]].every((twin) => twin?.changes.length === 0);
  const needed = neededFor(shown, [...steps, ...looks], own, isIdle);
  return statementsOf(needed, shown, names, parameterNames(operation, own, steps)).map(
    ({ step, code }) => ({
      code,
      isResult: shown.has(step),
      check: checks.get(step),
      throws: step.thrown,
    }),
  );
}

/** The exports that some code names. */
export function exportsIn(code: string, api: object): string[] {
  const bare = code.replace(/"(\\.|[^"\\])*"/g, "");
  return [...new Set(bare.match(/(?<!\w|[^.]\.)[A-Za-z]\w*/g))]
    .filter((name) => name in api)
    .sort();
}
