import type { Operation } from "../../../spec/core/model";
import { openingInputs } from "../cases/samples";
import { ABSENT, isAbsent, type Absent } from "../subjects/subject";
import type { Check } from "./check";

/** Why the subject has none of an operation, if it has none. A few requests at most find that out. */
export async function absenceOf(
  operation: Operation,
  { subject, only, release }: Check,
): Promise<Absent | undefined> {
  if (subject.isPackage) return undefined;
  if (subject.declared) return subject.declared.has(operation) ? undefined : ABSENT;
  const known = await subject.absence?.(operation);
  if (known || only) return known;
  const outcomes = await subject.run(operation, openingInputs(operation, release));
  return outcomes.every(isAbsent) ? (outcomes.find(({ reason }) => reason) ?? ABSENT) : undefined;
}
