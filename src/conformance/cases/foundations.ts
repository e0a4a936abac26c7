// The operations through which a case's arguments are made, and its result is read.
import { Draw } from "../../../spec/core/Draw";
import type { Args, Operation } from "../../../spec/core/model";
import { DEFAULT_RELEASE } from "../../../spec/core/releases";
import type { Type, Value } from "../../../spec/core/types";
import { operations } from "../../../spec/index";
import { hasReceiver, isClass, memberOf } from "../plan/declarations";
import { memoized } from "../support/memoized";

const bySignature = memoized((signature: string) =>
  operations.find((one) => one.signature === signature && !one.portOnly),
);

const numbers = (count: number): string[] => Array<string>(count).fill("number");

function constructorOf(className: string, count: number): Operation | undefined {
  return bySignature(`${className}::${className}(${numbers(count)})`);
}

/** The operation that a call of a history makes, if the spec has it in that form. */
export function operationOfCall({ name: owner }: Type, call: Value): Operation | undefined {
  const [name, ...given] = call as [string, ...number[]];
  const method = (member: string, types: string[]): Operation | undefined =>
    bySignature(`${owner}.${member}(${[owner, ...types]})`);
  if (name === "values") return constructorOf(owner, given.length);
  if (name.startsWith("from")) return bySignature(`${owner}::${name}(${numbers(given.length)})`);
  if (name === "rotateQuaternion") return method("rotate", ["QQuaternion"]);
  if (name === "lookAt") return method(name, Array<string>(3).fill("QVector3D"));
  return method(name, numbers(given.length)) ?? method(name, [owner]);
}

/** The operations that the histories among these arguments call. */
export function historyOperations({ args: types }: Operation, args: Args): Operation[] {
  return types.flatMap((type, i) =>
    type.shape === "calls"
      ? (args[i] as Value[]).flatMap((call) => operationOfCall(type, call) ?? [])
      : [],
  );
}

const makersOf = memoized((type: Type): Operation[] => {
  const sample = type.draw(new Draw(0, type.name, DEFAULT_RELEASE)) as Value[];
  const count = type.shape === "calls" ? 0 : sample.length;
  const isList = typeof type.shape === "object" && "list" in type.shape;
  return isList ? [] : [constructorOf(type.name, count) ?? []].flat();
});

/** They are found by letting the type read a stand-in that notes what it is asked. */
const readersOf = memoized((type: Type): Operation[] => {
  const asked = new Set<string | symbol>();
  try {
    type.read(
      new Proxy({}, { has: () => true, get: (_, key) => (asked.add(key), (): number => 1) }),
    );
  } catch {
    // It is made of other objects, whose getters are not the class's own.
  }
  return operations.filter(
    (one) =>
      one.className === type.name && hasReceiver(one) && !one.portOnly && asked.has(memberOf(one)),
  );
});

/** In a port that has classes: the constructors of the arguments, and the getters of the result. */
export const accessOperations = memoized((operation: Operation): Operation[] => {
  const { args, result } = operation;
  return [...args.filter(isClass).flatMap(makersOf), ...(isClass(result) ? readersOf(result) : [])];
});
