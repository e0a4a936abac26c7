// Holds every call that the spec makes of the package, on any operation's behalf, to C++'s rules:
// it changes no argument, returns or keeps no alias, and refuses a wrong type in each position.
import { inspect } from "node:util";
import { operations, RELEASES } from "qmath3d/conformance";
import { Draw, FAMILIES } from "../../spec/core/Draw";
import { DEFAULT_RELEASE } from "../../spec/core/releases";
import { fixedInputs, storedArgs } from "../../src/conformance/cases/inputs";
import { entries } from "../support/clauses";
import { watchCalls, type Call } from "../support/watchCalls";

/** They are documented to share: a matrix's storage, and the bytes that a stream reads. */
const SHARING = /\.data$|^new QDataStream$/;

/** The objects that can be reached from a value, and changed. A variant cannot be changed. */
function partsOf(value, isRoot = true, found = new Set<object>()) {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  if (value.className === "QVariant") {
    if (!isRoot) return found;
  } else if (!Object.isFrozen(value)) {
    found.add(ArrayBuffer.isView(value) ? value.buffer : value);
  }
  if (!ArrayBuffer.isView(value)) {
    const inner = value[Symbol.toStringTag] === "Map" ? value.values() : Object.values(value);
    for (const part of inner) partsOf(part, false, found);
  }
  return found;
}

function share(a, b) {
  const parts = partsOf(a);
  return [...partsOf(b)].some((part) => parts.has(part));
}

/** As in Qt, even a const call on a QTransform may work out its type, and store it. */
const stateOf = (value) =>
  inspect(value?.className === "QTransform" ? value.toTuple() : value, {
    customInspect: false,
    depth: 20,
    maxArrayLength: null,
    breakLength: Infinity,
  });

/** Whether the C++ takes a pointer or reference that it may write through. */
function writesThrough({ cpp = "" }) {
  const parameters = cpp.slice(cpp.lastIndexOf("(") + 1, cpp.lastIndexOf(")")).split(",");
  return parameters.some((text) => /[*&[]/.test(text) && !/\bconst\b/.test(text));
}

function changesReceiver({ mutates, cpp = "" }) {
  return mutates || /::\w+\(.*\)$/.test(cpp);
}

function wrongValuesFor(name, arg) {
  // It takes a type's id or its name.
  const texts = name.endsWith(".setVariantReader") ? [] : ["1"];
  const isPlain = typeof arg === "object" && arg?.constructor?.name === "Object";
  return [Symbol(), ...(typeof arg === "number" ? [...texts, null] : []), ...(isPlain ? [] : [{}])];
}

function refusalFaults({ name, receiver, args, make }: Call) {
  const before = stateOf([receiver, args]);
  return args.flatMap((arg, i) =>
    wrongValuesFor(name, arg).flatMap((wrong) => {
      const place = `${stateOf(wrong)} as argument ${i + 1}`;
      try {
        make(args.with(i, wrong));
        return `takes ${place}`;
      } catch (error) {
        if (error.name !== "TypeError" || !/accepts? /.test(error.message))
          return `does not say what it accepts, given ${place}: ${error.message}`;
        return stateOf([receiver, args]) === before ? [] : `is half done after refusing ${place}`;
      }
    }),
  );
}

function faultsIn(release: string) {
  const faults = new Set<string>();
  const checked = new Set<string>();
  const earlier = new Map<string, unknown>();
  let operation;

  const api = watchCalls({ ...entries(release)[0], default: undefined }, (call) => {
    const { name, receiver, args, make } = call;
    const fault = (text) => faults.add(`${name} ${text}`);
    const form = `${name}(${args.map((arg) => arg?.className ?? typeof arg)})`;
    const [receiverBefore, argsBefore] = [stateOf(receiver), args.map(stateOf)];
    const result = make(args);
    const written = args.filter((arg, i) => stateOf(arg) !== argsBefore[i] && arg !== receiver);
    const mayWrite = !operation.direct || writesThrough(operation);
    if (written.length > 0 && !mayWrite) fault("changes an argument");
    // The argument of toJSON is JSON.stringify's, and is ignored.
    if (!checked.has(form) && !name.endsWith(".toJSON")) refusalFaults(call).forEach(fault);
    checked.add(form);

    const isConst = operation.direct && name === operation.name && !changesReceiver(operation);
    if (SHARING.test(name)) return result;
    if (isConst && stateOf(receiver) !== receiverBefore) fault("changes its receiver");

    const others = args.filter((arg) => arg !== receiver);
    if (others.some((arg) => share(receiver, arg))) fault("keeps an alias of an argument");
    if (written.some((out) => others.some((arg) => arg !== out && share(out, arg))))
      fault("writes an alias of one argument into another");
    const isOutput = (result === receiver && !isConst) || (others.includes(result) && mayWrite);
    if (isOutput) return result;
    if ([receiver, ...args].some((arg) => share(result, arg))) fault("returns an alias");
    if (share(result, earlier.get(name))) fault("returns an alias of an earlier result");
    earlier.set(name, result);
    return result;
  });

  for (operation of operations) {
    if (!operation.releases.includes(release)) continue;
    if (release !== DEFAULT_RELEASE && /^(toQS|QS(?!ize))/.test(operation.name)) continue;
    const draw = new Draw(3, operation.signature, release);
    const drawn = FAMILIES.slice(0, 3).map((family) => {
      draw.family = family;
      return storedArgs(operation, operation.draw(draw), release);
    });
    for (const args of [...drawn, ...fixedInputs(operation, release).slice(0, 8)])
      operation.call(
        api,
        operation.args.map((type, i) => type.build(args[i], api)),
      );
  }
  return { faults: [...faults], forms: checked.size };
}

// The oldest entry has classes of its own, and the newest has the most members.
test.each([RELEASES[0], DEFAULT_RELEASE, RELEASES.at(-1)!])("Qt %s", (release) => {
  const { faults, forms } = faultsIn(release);
  expect(faults).toEqual([]);
  expect(forms).toBeGreaterThan(300);
});
