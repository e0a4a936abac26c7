// Makes each call of the spec again on frozen, read-only and proxied copies of its values. A call
// that only reads must give the plain result, and one that cannot write must change nothing.
import { operations } from "qmath3d/conformance";
import { reactive, readonly, shallowReadonly, toRaw } from "vue";
import { Draw } from "../../../spec/core/Draw";
import { DEFAULT_RELEASE, RELEASES } from "../../../spec/core/releases";
import { fixedInputs, storedArgs } from "../../../src/conformance/cases/inputs";
import { entries } from "../../support/clauses";
import { watchCalls, type Call } from "../../support/watchCalls";

const CALLS_OF_A_FORM = 6;

const isMap = (value) => value?.[Symbol.toStringTag] === "Map";
const isOpen = (value) =>
  typeof value === "object" &&
  value !== null &&
  !ArrayBuffer.isView(value) &&
  value[Symbol.toStringTag] !== "ArrayBuffer";

/** A deep copy that calls nothing of the package, and keeps aliases. */
function copyOf(value, copies = new Map()) {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  if (!isOpen(value)) {
    const { buffer, byteOffset, byteLength } = value;
    const bytes = buffer?.slice(byteOffset, byteOffset + byteLength);
    return copies.set(value, bytes ? new value.constructor(bytes) : value.slice(0)).get(value);
  }
  if (isMap(value)) return new Map([...value].map(([key, item]) => [key, copyOf(item, copies)]));
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const key of Object.keys(value)) copy[key] = copyOf(value[key], copies);
  return copy;
}

/** What a transform or a projection only remembers. */
const REMEMBERED = /^(kind|pending|lastInverseOfT|IT)$/;

function textOf(value, skipped?: RegExp) {
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : typeof value === "function" ? "" : String(value);
  const parts = isMap(value) ? [...value] : Object.entries(value);
  return `{${parts.map(([key, item]) => (skipped?.test(key) ? "" : `${key}:${textOf(item, skipped)}`))}}`;
}

const stateOf = (value) => textOf(value, REMEMBERED);

function deepFrozen(value) {
  if (isOpen(value)) Object.values(Object.freeze(value)).forEach(deepFrozen);
  return value;
}

const refusing = (value) =>
  isOpen(value) && !isMap(value)
    ? new Proxy(value, { get: (...access) => refusing(Reflect.get(...access)), set: () => false })
    : value;

const CLOSED = { frozen: Object.freeze, deepFrozen, refusing, readonly, shallowReadonly };
// JavaScript refuses to call a method of a Map through a bare Proxy.
const OPEN = { proxy: (value) => (isMap(value) ? value : new Proxy(value, {})), reactive };

function faultsOf(call: Call, warnings: unknown[]) {
  const given = [call.receiver, ...call.args];
  const attempt = (wrap: (value, i: number) => unknown) => {
    const values = copyOf(given);
    const wrappers = new Map();
    values.forEach((value, i) => {
      if (!wrappers.has(value)) wrappers.set(value, isOpen(value) ? wrap(value, i) : value);
    });
    const [receiver, ...args] = values.map((value) => wrappers.get(value));
    let result;
    let threw = false;
    warnings.length = 0;
    try {
      const returned = call.make(args, receiver);
      const position = isOpen(returned) ? [receiver, ...args].indexOf(returned) : -1;
      result = position < 0 ? textOf(toRaw(returned)) : position;
    } catch (error) {
      [result, threw] = [String(error), true];
    }
    return { result, threw, states: values.map(stateOf) };
  };

  const before = given.map(stateOf);
  const plain = attempt((value) => value);
  const written = given.filter((_, i) => plain.states[i] !== before[i]);
  const isPlain = ({ result, states }) =>
    result === plain.result && `${states}` === `${plain.states}`;
  const faults: string[] = [];
  for (const [how, wrap] of Object.entries(OPEN))
    if (!isPlain(attempt(wrap))) faults.push(`differs if ${how}`);
  for (const [how, wrap] of Object.entries<(value) => unknown>(CLOSED)) {
    const isRead = (i: number) => !mayWrite(call, i) && !written.includes(given[i]);
    if (!isPlain(attempt((value, i) => (isRead(i) ? wrap(value) : value))) || warnings.length > 0)
      faults.push(`differs if what it reads is ${how}`);
    for (const closed of written) {
      // The rows of a matrix that is a plain array are the user's to freeze.
      if (!isOpen(closed) || (Array.isArray(closed) && /^(frozen|shallow)/.test(how))) continue;
      const { threw, states } = attempt((value, i) => (given[i] === closed ? wrap(value) : value));
      const changed = given.filter((_, i) => states[i] !== before[i]);
      // Vue drops a write to its read-only view, and lets the call go on to other results.
      if (/readonly/i.test(how) && !threw ? changed.includes(closed) : changed.length > 0)
        faults.push(`is half done if ${closed.className ?? "a result"} is ${how}`);
    }
  }
  return faults.map((fault) => `${call.name} ${fault}`);
}

/** For a member that writes, where this call of it happens to write what was there. */
const writers = new Set<string>();
/** Places that C++ writes to, which a few samples may all leave as they were. 0 is the receiver. */
const SELDOM_CHANGED = /\.(data|swapItemsAt)\/\d+\/0$|clipLine\d?\/\d+\/[12]$/;
const placeOf = ({ name, args }: Call, i: number) => `${name}/${args.length}/${i}`;
const mayWrite = (call: Call, i: number) =>
  writers.has(placeOf(call, i)) || SELDOM_CHANGED.test(placeOf(call, i));

function faultsIn(release: string) {
  const calls = new Map<string, Call[]>();
  let isRecording = true;
  const api = watchCalls({ ...entries(release)[0], default: undefined }, (call) => {
    const { name, receiver, args, make } = call;
    if (!isRecording) return make(args);
    const form = `${name}(${args.map((arg) => Object(arg).className ?? typeof arg)})`;
    const kept = calls.get(form) ?? calls.set(form, []).get(form)!;
    const given = [receiver, ...args];
    const copies = copyOf(given);
    const result = make(args);
    given.forEach((value, i) => {
      if (isOpen(value) && stateOf(value) !== stateOf(copies[i])) writers.add(placeOf(call, i));
    });
    if (kept.length < CALLS_OF_A_FORM && copies.some(isOpen))
      kept.push({ ...call, receiver: copies[0], args: copies.slice(1) });
    return result;
  });
  for (const operation of operations) {
    if (!operation.releases.includes(release)) continue;
    if (release !== DEFAULT_RELEASE && !/^Q(Matrix|Transform|Quat)/.test(operation.name)) continue;
    const draw = new Draw(5, operation.signature, release);
    const drawn = draw.many(3, () => storedArgs(operation, operation.draw(draw), release));
    for (const args of [...fixedInputs(operation, release).slice(0, 3), ...drawn])
      operation.call(
        api,
        operation.args.map((type, i) => type.build(args[i], api)),
      );
  }

  const warnings: unknown[] = [];
  jest.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
  jest.spyOn(console, "log").mockImplementation(() => {});
  isRecording = false;
  const faults = [...calls.values()].flat().flatMap((call) => faultsOf(call, warnings));
  jest.restoreAllMocks();
  return { faults: [...new Set(faults)], forms: calls.size };
}

test.each([DEFAULT_RELEASE, RELEASES[0]])("Qt %s", (release) => {
  const { faults, forms } = faultsIn(release);
  expect(faults).toEqual([]);
  expect(forms).toBeGreaterThan(release === DEFAULT_RELEASE ? 900 : 20);
});
