// Holds one outcome at a time to a judge's answer and to the clauses.
import { same } from "../../../spec/core/floats";
import type { Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { stored, type Value } from "../../../spec/core/types";
import { hasOldLibm } from "../judges/judge";
import { EXAMPLES, type Case } from "../judges/judgedCases";
import { isSteady } from "../judges/steadiness";
import type { Level } from "../plan/levels";
import { isValue, type Absent, type Outcome, type Subject } from "../subjects/subject";
import { isRoughly, leaves } from "../support/closeness";
import type { Failure } from "./report";
import { distance } from "./ulps";

export interface Standard {
  subject: Pick<Subject, "glibc" | "isPackage">;
  release: Release;
  ulp: number;
  level?: Level;
}

/** Ways to make a result wrong. */
const SPOILERS = [
  (x: number): number => 2 * x + 1.5,
  (x: number): number => -x - 300,
  (): number => 0,
  (): number => NaN,
];

function spoiled(value: Value, spoil: (x: number) => number): Value {
  if (typeof value === "object") return value.map((item) => spoiled(item, spoil));
  if (typeof value === "number") return spoil(value);
  return typeof value === "boolean" ? !value : `?${value}?`;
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

  /** Whether a clause could say anything of a case, whatever the subject answers. */
  concerns(clause: Clause, one: Case): boolean {
    const { release, level } = this.standard;
    if (clause.holds) return clause.applies(one.args, release);
    if (clause.aboutBits) return true;
    if (one.expected === undefined) return false;
    return (one.isSteady ??= isSteady(this.operation, one.args, one.expected, release, level));
  }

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
      if (!this.concerns(clause, one)) return undefined;
      const { shape } = this.operation.result;
      return this.matches || (actual !== undefined && isRoughly(shape, actual, one.expected!));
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

  /** Whether a predicate that the result obeys would have noticed a wrong one. */
  isTelling({ holds }: Clause): boolean {
    const { one, actual } = this;
    const notices = (wrong: Value): boolean => !holds!(one.args, wrong, this.standard.release);
    if (!holds || SPOILERS.some((spoil) => notices(spoiled(actual!, spoil)))) return true;
    // An empty list can be wrong only by having an item.
    return leaves(actual!).length === 0;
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
