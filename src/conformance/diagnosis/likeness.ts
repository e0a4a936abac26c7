// Whether a port's failures are those of a right port of another release.
import { RELEASES, type Release } from "../../../spec/core/releases";
import { stored } from "../../../spec/core/types";
import { clausesOf } from "../cases/inputs";
import { roughClauses } from "../plan/addedClauses";
import { isAtLevel } from "../plan/levels";
import { packageSubject } from "../subjects/package";
import { isValue, type Subject } from "../subjects/subject";
import type { Sample } from "../verdict/check";
import { Examiner } from "../verdict/Examiner";
import type { Likeness, OperationResult, Report } from "../verdict/report";
import { distance } from "../verdict/ulps";

/** Below the level of bits, how near another release's result must be to explain a failure. */
const NEAR_ULPS = 16;

function passesAs(
  release: Release,
  { operation }: OperationResult,
  samples: readonly Sample[],
  report: Report,
  subject: Subject,
): boolean {
  const judge = packageSubject(release);
  const { shape } = operation.result;
  const clauses = [...clausesOf(operation, release), ...roughClauses(operation)].filter((one) =>
    isAtLevel(one, report.level),
  );
  const examiner = new Examiner(operation, {
    subject,
    release,
    ulp: report.ulp,
    level: report.level,
  });
  const answers = judge.run(
    operation,
    samples.map(({ args }) => args),
  );
  return samples.every(({ args, outcome, failed }, i) => {
    const expected = answers[i];
    if (!isValue(expected) || !isValue(outcome)) return !failed;
    examiner.take({ args, expected, judge }, outcome);
    const isNear = distance(shape, stored(shape, outcome, release), expected, release) <= NEAR_ULPS;
    return (
      (!failed || examiner.matches || isNear) &&
      clauses.every((clause) => examiner.obeys(clause) !== false)
    );
  });
}

/** The other releases under which most of the failing operations would pass, and few others fail. */
export function likenessOf(
  report: Report,
  samples: ReadonlyMap<OperationResult, readonly Sample[]>,
  subject: Subject,
): Likeness | undefined {
  const fails = (result: OperationResult): boolean =>
    samples.get(result)!.some((one) => one.failed);
  const scored = RELEASES.filter((release) => release !== report.release).flatMap((release) => {
    const shared = [...samples.keys()].filter(({ operation }) =>
      operation.releases.includes(release),
    );
    const passes = (result: OperationResult): boolean =>
      passesAs(release, result, samples.get(result)!, report, subject);
    const mended = shared.filter((result) => fails(result) && passes(result));
    if (mended.length === 0) return [];
    const broken = shared.filter((result) => !fails(result) && !passes(result)).length;
    return { release, mended, score: mended.length - 2 * broken };
  });
  const top = Math.max(1, ...scored.map(({ score }) => score));
  const gap = (release: Release): number =>
    Math.abs(RELEASES.indexOf(release) - RELEASES.indexOf(report.release));
  const best = scored
    .filter(({ score }) => score === top)
    .sort((a, b) => gap(a.release) - gap(b.release));
  if (best.length === 0) return undefined;
  return {
    releases: best.map(({ release }) => release),
    signatures: best[0].mended.map(({ operation }) => operation.signature),
  };
}
