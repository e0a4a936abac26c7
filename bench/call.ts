// The usual row: one call, or a short expression, over a thousand different sets of arguments.
import * as qt from "qmath3d";
import * as kmatplot from "qmath3d/kmatplot";
import { Draw } from "../spec/core/Draw";
import type { BuiltOf, Type } from "../spec/core/types";
import { nativeCalls } from "./native";
import { inThree, packed, type InThree, type Packed } from "./peers";
import { OURS, THREE, type Row } from "./row";

const ITEMS = 1000;

type Body<Args> = (...args: Args & unknown[]) => unknown;
type AllInThree<Args> = { [K in keyof Args]: InThree<Args[K]> };
type AllPacked<Args> = { [K in keyof Args]: Packed<Args[K]> };

/** Each body returns its result. Peers write into a reused temporary, as their docs advise. */
interface Bodies<Args> {
  ours: Body<Args>;
  three?: Body<AllInThree<Args>>;
  glMatrix?: Body<AllPacked<Args>>;
  wgpuMatrix?: Body<AllPacked<Args>>;
  /** The name of the spec's operation that takes these arguments, for native Qt to run. */
  native?: string;
  targets?: Row["targets"];
}

/** What a caller does with a result: it reads a small one, and holds on to any other. */
function use(result: unknown): string {
  if (typeof result === "number") return "sum += result";
  if (typeof result === "boolean") return "if (result) sum++";
  const fields = typeof result === "object" ? Object.entries(result ?? {}) : [];
  const numbers = fields.filter(([, value]) => typeof value === "number");
  const small = numbers.length <= 4 && fields.every(([, value]) => typeof value !== "object");
  return small && numbers.length > 0
    ? `sum += ${numbers.map(([key]) => `result[${JSON.stringify(key)}]`).join(" + ")}`
    : "kept = result";
}

/** The loop is compiled for this body alone, so that V8 inlines it as in a user's own loop. */
export function loop(label: string, body: Body<never>, cases: unknown[][]): () => unknown {
  const columns = cases[0].map((_, i) => cases.map((args) => args[i]));
  const names = columns.map((_, i) => `column${i}`);
  const source = `return () => { // ${label}
    let sum = 0, kept;
    for (let i = 0; i < ${cases.length}; i++) {
      const result = body(${names.map((name) => `${name}[i]`).join()});
      ${use(Reflect.apply(body, undefined, cases[0]))};
    }
    return kept ?? sum;
  }`;
  return new Function("body", ...names, source)(body, ...columns);
}

/** `types` are the spec's, and draw the arguments from its family of ordinary numbers. */
export function call<const Types extends readonly Type[]>(
  name: string,
  types: Types,
  { ours, three, glMatrix, wgpuMatrix, native, targets }: Bodies<BuiltOf<Types>>,
): Row {
  return {
    name,
    items: ITEMS,
    targets,
    prepare() {
      const draw = new Draw(1, name, "6.8");
      const cases = draw.many(ITEMS, () => types.map((type) => type.draw(draw)));
      const api = { ...qt, ...kmatplot };
      const contenders = native ? nativeCalls(native, types, cases) : {};
      for (const [label, body, convert] of [
        [OURS, ours, (value: unknown): unknown => value],
        [THREE, three, inThree],
        ["gl-matrix", glMatrix, packed],
        ["wgpu-matrix", wgpuMatrix, packed],
      ] as const) {
        if (!body) continue;
        const built = cases.map((args) => args.map((arg, i) => convert(types[i].build(arg, api))));
        contenders[label] = loop(label, body, built);
      }
      return contenders;
    },
  };
}
