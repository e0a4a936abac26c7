// Holds one outcome at a time to a judge's answer and to the clauses.
import { same } from "../../../spec/core/floats";
import type { Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { stored, type Value } from "../../../spec/core/types";
import { hasOldLibm } from "../judges/judge";
import { EXAMPLES, type Case } from "../judges/judgedCases";
import { isValue, type Absent, type Outcome, type Subject } from "../subjects/subject";
import { isPlain, isRoughly } from "./failures";
import type { Failure } from "./report";
import { distance } from "./ulps";

export interface Standard {
  subject: Pick<Subject, "glibc" | "isPackage">;
  release: Release;
  ulp: number;
}

/** It keeps what it found of the last case in its fields, because it sees hundreds of millions. */
export class Examiner {
  /** The distance from the judge's answer. */
  ulps = Infinity;
  /** Whether the result counts as the judge's. */
  matches = false;
  /** Whether it does so only by the operation's tolerance. */
  tolerated = false;
  private one!: Case;
  private actual?: Value;
  private error?: string;
  private rounded?: Value;

  constructor(
    private readonly operation: Operation,
    private readonly standard: Standard,
  ) {}

  /** Takes up a case that is not absent. */
  take(one: Case, outcome: Exclude<Outcome, Absent>): void {
    const { expected } = one;
    const actual = isValue(outcome) ? outcome : undefined;
    this.error = isValue(outcome) ? undefined : outcome.error;
    this.one = one;
    this.actual = actual;
    this.rounded = undefined;
    this.tolerated = false;
    this.matches = false;
    this.ulps = Infinity;
    if (actual === undefined || expected === undefined) return;
    const { operation, standard } = this;
    const equal = same(actual, expected);
    if (equal) this.rounded = actual;
    this.ulps = equal ? 0 : distance(operation.result.shape, actual, expected, standard.release);
    this.tolerated = this.ulps > standard.ulp && this.tolerates(one, actual, expected);
    this.matches = this.ulps <= standard.ulp || this.tolerated;
  }

  /** Whether the case obeys a clause, or undefined if the clause can say nothing of it. */
  obeys(clause: Clause): boolean | undefined {
    const { one, actual } = this;
    const { release } = this.standard;
    if (!clause.holds) {
      if (clause.aboutBits) return one.judge || actual === undefined ? this.matches : undefined;
      if (!isPlain(one)) return undefined;
      return this.matches || (actual !== undefined && isRoughly(actual, one.expected!));
    }
    if (!clause.applies(one.args, release)) return undefined;
    if (actual === undefined) return false;
    // A result that is allowed to differ from the judge's is not held to the predicates either.
    if (this.matches && this.ulps > 0) return true;
    // A port that only keeps too many digits breaks the clauses about bits, not those about behaviour.
    const seen = clause.aboutBits
      ? actual
      : (this.rounded ??= stored(this.operation.result.shape, actual, release));
    return clause.holds(one.args, seen, release) ? true : false;
  }

  failure(): Failure {
    const { one, actual, error, ulps } = this;
    return { args: one.args, actual, error, expected: one.expected, judge: one.judge?.name, ulps };
  }

  private tolerates({ args, judge }: Case, actual: Value, expected: Value): boolean {
    const { subject, release } = this.standard;
    const tolerance = this.operation.toleranceIn(release);
    if (!tolerance) return false;
    const [judgeIsOld, subjectIsOld] = [hasOldLibm(judge!), hasOldLibm(subject)];
    // The package has the very functions of its C library. Of another port, only the version is known.
    const mayDiffer = subject.isPackage
      ? judge !== EXAMPLES && judgeIsOld !== subjectIsOld
      : judgeIsOld || subjectIsOld;
    return (tolerance.always || mayDiffer) && tolerance.accepts(args, actual, expected);
  }
}
