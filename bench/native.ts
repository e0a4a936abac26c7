// Loops inside the oracle's addon for the installed Qt 6, as contenders.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Type, Value } from "../spec/core/types";
import { flatten } from "../src/conformance/judges/wire";
import { NATIVE, type Contenders } from "./row";

interface Addon {
  prepare(signature: string, args: Float64Array, count: number): () => void;
  loop(name: string, args: Float64Array, from: Float32Array, to: Float32Array): Float32Array;
}

function contender(make: (addon: Addon) => () => unknown): Contenders {
  const path = resolve("build/oracle/Release/benchmark.node");
  return existsSync(path) ? { [NATIVE]: make(createRequire(path)(path)) } : {};
}

function flattened(types: readonly Type[], cases: readonly Value[][]): Float64Array {
  const numbers: number[] = [];
  for (const args of cases) types.forEach(({ shape }, i) => flatten(shape, args[i], numbers));
  return new Float64Array(numbers);
}

/** Any operation that the oracle binds, called once for each case. */
export function nativeCalls(name: string, types: readonly Type[], cases: Value[][]): Contenders {
  const signature = `${name}(${types.map((type) => type.name).join(",")})`;
  return contender((addon) => addon.prepare(signature, flattened(types, cases), cases.length));
}

/** One of the loops over packed points in native-oracle/bindings/batch. */
export function nativeLoop(
  name: string,
  types: readonly Type[],
  args: Value[],
  from: Float32Array,
  to: Float32Array,
): Contenders {
  const numbers = flattened(types, [args]);
  return contender((addon) => () => addon.loop(name, numbers, from, to));
}
