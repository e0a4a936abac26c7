// Finds the operations that only move numbers about, as a getter does. Those need no arithmetic,
// so a starter adapter can have them working in any language.
import { same } from "../../../spec/core/floats";
import type { Args, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { holdsFloat, itemShape, type Shape, type Value } from "../../../spec/core/types";
import {
  DEFAULT_CASES,
  fixedInputs,
  randomInputs,
  storedArgs,
} from "../../conformance/cases/inputs";
import { rotatedInputs } from "../../conformance/cases/rotation";
import { DEFAULT_SEED } from "../../conformance/plan/options";
import { packageSubject } from "../../conformance/subjects/package";
import { isValue } from "../../conformance/subjects/subject";

/** A result as a part of the arguments, perhaps rounded to float; as a constant; or item by item. */
export type Selection =
  { path: number[]; rounds: boolean } | { constant: number } | { items: Selection[] };

function pathsIn(shapes: readonly Shape[], above: number[] = []): number[][] {
  return shapes.flatMap((shape, i) => {
    const path = [...above, i];
    return [
      path,
      ...(typeof shape === "object" && "tuple" in shape ? pathsIn(shape.tuple, path) : []),
    ];
  });
}

function at(args: Args, path: number[]): Value {
  return path.reduce<Value>((value, i) => (value as Value[])[i], args);
}

/** The selection that gives Qt's result on every input of a default run, if there is one. */
export function selectionOf(operation: Operation, release: Release): Selection | undefined {
  const inputs = [
    ...fixedInputs(operation, release),
    ...[...randomInputs(operation, { release, seed: DEFAULT_SEED, cases: DEFAULT_CASES })].flat(),
    ...rotatedInputs(operation, release),
  ].map((args) => storedArgs(operation, args, release));
  const answers = packageSubject(release).run(operation, inputs);
  if (!answers.every(isValue)) return undefined;
  const paths = pathsIn(operation.args.map(({ shape }) => shape));

  const select = (shape: Shape, wanted: Value[]): Selection | undefined => {
    const [first] = wanted;
    const isSame = wanted.every((value) => same(value, first));
    if (isSame && Number.isFinite(first) && !Object.is(first, -0))
      return { constant: first as number };
    for (const rounds of holdsFloat(shape, release) ? [false, true] : [false]) {
      const given = (args: Args, path: number[]): Value => {
        const value = at(args, path);
        return rounds && typeof value === "number" ? Math.fround(value) : value;
      };
      const path = paths.find((one) =>
        inputs.every((args, i) => same(given(args, one), wanted[i])),
      );
      if (path) return { path, rounds };
    }
    if (
      typeof first !== "object" ||
      wanted.some((value) => (value as Value[]).length !== first.length)
    )
      return undefined;
    const items = first.map((_, i) =>
      select(
        itemShape(shape, i),
        wanted.map((value) => (value as Value[])[i]),
      ),
    );
    return items.every((item) => item !== undefined) ? { items } : undefined;
  };
  return select(operation.result.shape, answers);
}
