// Finds which expression of a recording gives each part of an example's result.
import { same } from "../../../spec/core/floats";
import type { Value } from "../../../spec/core/types";
import { toHex } from "../../../spec/qt/stream/format";
import { isObject, type Step } from "./Recorder";

/** How an expression's value stands to what the spec expects. */
export interface Check {
  relation: "is" | "numbers" | "holds" | "hex" | "length" | "contains";
  expected: Value;
}

type Relation = (step: Step, expected: Value) => Check | false;

const leavesOf = (value: Value): Value[] =>
  typeof value === "object" ? value.flatMap(leavesOf) : [value];

function isNumbers(value: object): boolean {
  const items = "toTuple" in value ? (value as { toTuple(): unknown[] }).toTuple() : value;
  const isList = Array.isArray(items) || ArrayBuffer.isView(items);
  return isList && Object.values(items).every((item) => typeof item === "number");
}

/** From the closest to the loosest. The later ones undo how the spec writes a result as plain data. */
const RELATIONS: Relation[] = [
  ({ value, contents }, expected) => {
    const leaves = leavesOf(expected);
    if (leaves.length !== contents.length || !leaves.every((x, i) => Object.is(x, contents[i])))
      return false;
    if (typeof value === "bigint") return { relation: "holds", expected };
    if (!isObject(value)) return { relation: "is", expected: leaves[0] };
    if (leaves.length === 0 && !Array.isArray(value) && !("toTuple" in value)) return false;
    if (isNumbers(value)) return { relation: "numbers", expected: leaves };
    const rows = Array.isArray(value) && value.every(Array.isArray) ? value : undefined;
    if (rows)
      return { relation: "holds", expected: rows.map(({ length }) => leaves.splice(0, length)) };
    const isWrapped =
      !Array.isArray(value) && typeof expected === "object" && expected.length === 1;
    return { relation: "holds", expected: isWrapped ? expected[0] : expected };
  },
  ({ value, contents }, expected) =>
    value instanceof Uint8Array &&
    toHex(contents as number[]) === expected && { relation: "hex", expected },
  ({ value }, expected) =>
    typeof value === "string" &&
    expected === `"${value}"` && { relation: "is", expected: expected.slice(1, -1) },
  ({ value }, expected) =>
    typeof value === "boolean" &&
    expected === Number(value) && { relation: "is", expected: expected === 1 },
  ({ value, contents }, expected) =>
    Array.isArray(value) &&
    contents.length === 0 &&
    same(expected, 0) && { relation: "length", expected },
  ({ value }, expected) =>
    typeof value === "string" &&
    typeof expected === "string" &&
    expected.length > 3 &&
    value.includes(expected) && { relation: "contains", expected },
];

/**
 * Gives each part of `expected` to the first of `candidates` that has it. The last part chooses
 * first, so equal parts keep their order where the candidates run from the latest back.
 */
export function checksOf(expected: Value, candidates: Step[]): Map<Step, Check> {
  const checks = new Map<Step, Check>();
  const isClaimed = (step?: Step): boolean =>
    step !== undefined && (checks.has(step) || (step.kind === "get" && isClaimed(step.receiver)));
  const claim = (part: Value): void => {
    for (const relation of RELATIONS) {
      for (const step of candidates) {
        const check = !isClaimed(step) && relation(step, part);
        if (check) return void checks.set(step, check);
      }
    }
    if (typeof part === "object") part.toReversed().forEach(claim);
  };
  claim(expected);
  return checks;
}
