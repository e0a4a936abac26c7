import { qFuzzyCompare } from "../qt/value/functions";
import type { QtValue } from "../qt/value/QtValue";
import type { QVector3D } from "../qt/vector/QVector3D";
import { argument, countOf, real, type ValueType } from "./arguments";

/** Both forms of the method, for each type that has it. */
export function fuzzyEquals<T extends QtValue & { minus(other: T): T }>(
  type: ValueType<T>,
  cpp: T,
  args: readonly unknown[],
): boolean {
  const member = `${type.typeName}.fuzzyEquals`;
  const other = argument(type, member, args[0], args.length);
  // qFuzzyCompare has an overload for each of these types, and none for a type parameter.
  if (args.length < 2 || countOf(args) === 1)
    return qFuzzyCompare(cpp as QtValue as QVector3D, other as never);
  const epsilon = Math.abs(real(member, args[1], args.length));
  const differences = cpp.minus(other).toTuple();
  return !differences.some((difference) => Math.abs(difference) > epsilon);
}
