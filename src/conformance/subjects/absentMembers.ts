// Why a case gave no result on a port's classes: something is absent, or something is wrong.
import { Draw } from "../../../spec/core/Draw";
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import { DEFAULT_RELEASE } from "../../../spec/core/releases";
import { Missing, type Api, type Type, type Value } from "../../../spec/core/types";
import { operationOfCall } from "../cases/foundations";
import { ordinaryInputs } from "../cases/samples";
import { orUndefined } from "../support/orUndefined";
import { errorOutcome } from "./direct";
import { decodeValue } from "./json";
import { isSound } from "./overloads";
import { ABSENT, type Absent, type Outcome } from "./subject";
import { watched } from "./watch";

function untestable(why: string): Absent {
  return { unsupported: true, reason: `Present, but cannot be tested, as ${why}` };
}

/** Whether `holder` has a member besides those that every object or function has. */
function defines(holder: unknown, name: string): boolean {
  if (typeof holder === "function" && name in Function.prototype)
    return Object.hasOwn(holder, name) && typeof Reflect.get(holder, name) === "function";
  if (name in Object.prototype) return Object(holder)[name] !== (Object.prototype as Api)[name];
  return name in Object(holder);
}

/** Whether the port has the members that an operation is about. */
export function hasMembers(api: Api, operation: Operation): boolean {
  const receiver = (): unknown => operation.args[0].build(ordinaryInputs(operation)[0][0], api);
  return operation.members.every((path) => {
    const [owner, name = "constructor"] = path.split(".");
    const found = api[owner] as { prototype?: object } | undefined;
    if (!found || name === "constructor") return Boolean(found);
    return [found, found.prototype, orUndefined(receiver)].some((holder) => defines(holder, name));
  });
}

function isReadable(api: Api, type: Type): boolean {
  const sample = type.draw(new Draw(0, type.name, DEFAULT_RELEASE));
  const port = watched(api);
  return orUndefined(() => type.read(type.build(sample, port))) !== undefined;
}

/** The outcome of a case that threw `error`, found by running it again and watching each step. */
export function explain(
  api: Api,
  operation: Operation,
  args: Args,
  error: unknown,
  isThere: boolean,
): Outcome {
  const port = watched(api);
  const { result: type } = operation;
  let absent: (name: string) => Outcome = () => ABSENT;
  try {
    const built = operation.args.map((arg, i) => {
      if (isThere) absent = (name): Outcome => untestable(`a ${arg.name} argument needs ${name}`);
      return arg.build(args[i], port);
    });
    if (isThere) absent = (name): Outcome => untestable(`the test also needs ${name}`);
    const result = operation.call(port, built);
    if (operation.direct && typeof type.shape === "object" && Object(result) !== result)
      return { error: `TypeError: expected a ${type.name}, got ${String(result)}` };
    absent = (name): Outcome =>
      isReadable(api, type)
        ? { error: `TypeError: expected a ${type.name}, got something that has no ${name}` }
        : untestable(`a ${type.name} result is read through ${name}`);
    type.read(result);
  } catch (again) {
    if (again instanceof Missing) return absent(`"${again.message}"`);
  }
  return errorOutcome(error);
}

/**
 * Gives the function that says why a history is absent, if the port has one of its calls in another
 * form only. Otherwise that one gap would fail every operation of the class.
 */
export function historyCheck(
  api: Api,
  absence: (operation: Operation) => Absent | undefined,
): (type: Type, history: Value) => Absent | undefined {
  const works = new Map<string, boolean>();
  const isThere = (type: Type, [name, ...given]: Value[]): boolean => {
    const operation = operationOfCall(type, [name, ...given]);
    if (operation && name !== "values") return !absence(operation);
    // Every operation of the class is tried on this constructor, and so it is tried by itself.
    const after = (history: Value): Value =>
      decodeValue(type.shape, type.read(type.build(history, api)));
    try {
      const result = after([[name, ...given.map((_, i) => 2 + i + (i * i) / 8)]]);
      return isSound(result) && !same(result, after([]));
    } catch (error) {
      return error instanceof Missing;
    }
  };
  return (type, history) => {
    for (const call of history as Value[][]) {
      const form = `"${call[0]}"${call.length > 1 ? ` with ${call.length - 1} numbers` : ""}`;
      const key = `${type.name} ${form}`;
      if (!works.has(key)) works.set(key, isThere(type, call));
      if (!works.get(key)) return untestable(`a ${type.name} argument needs ${form}`);
    }
    return undefined;
  };
}
