import type { Change } from "../../core/change";
import { onBothSides, type ClauseSource } from "../../core/operation";
import type { Range } from "../../core/releases";
import type { Value } from "../../core/types";

type Side<Result> = [label: string, says: string, result: Result];

/** `onBothSides` for a change in behaviour, which a port in doubles must follow too. */
export function across<Args extends Value, Result extends Value>(
  change: Change,
  args: Args,
  before: Side<Result>,
  since: Side<Result>,
  within?: Range,
): Record<string, ClauseSource<Args, Result>> {
  const clauses = onBothSides(change, args, [before, since], within);
  for (const clause of Object.values(clauses)) {
    delete clause.aboutBits;
    clause.isLate = true;
  }
  return clauses;
}
