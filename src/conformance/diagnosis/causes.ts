// Failures grouped by what causes them, and what to do about each cause.
import { same } from "../../../spec/core/floats";
import { releasesText } from "../../../spec/core/releases";
import { aspectOf, isRoughClause } from "../plan/addedClauses";
import { count, listed } from "../support/text";
import { differsInZerosOnly, isPlainlyWrong } from "../verdict/failures";
import {
  failedClauses,
  isWhollyAbsent,
  type ClauseResult,
  type OperationResult,
  type Report,
} from "../verdict/report";

/** Each cause's heading, in the order in which a port's author should take them. */
const TITLES = {
  behaviour: "Behaviour",
  "value semantics": "Value semantics",
  state: "State",
  error: "Errors",
  "wrong value": "Wrong values",
  release: "Another release",
  doubles: "Doubles for floats",
  "sign of zero": "The sign of zero",
  rounding: "Rounding and extreme input",
};

export type Cause = keyof typeof TITLES;

const CAUSES = Object.keys(TITLES) as Cause[];
const NAMES_SHOWN = 4;

/** The clauses of one operation that fail on one input, the gravest first. */
export interface Finding {
  result: OperationResult;
  clauses: ClauseResult[];
}

export interface Group {
  cause: Cause;
  title: string;
  /** Whether a port that does not want Qt's bits must mend it too. */
  isBehaviour: boolean;
  /** What is wrong and what to do. */
  advice: string;
  findings: Finding[];
}

export function causeOf(report: Report, result: OperationResult, failed: ClauseResult): Cause {
  const failure = failed.simplest!;
  if (failure.fault !== undefined) return aspectOf(failed.clause) ?? "value semantics";
  if (failure.error !== undefined) return "error";
  if (report.likeness?.signatures.includes(result.operation.signature)) return "release";
  if (!failed.clause.aboutBits && failed.clause.holds) return "behaviour";
  if (isRoughClause(failed.clause) || isPlainlyWrong(failure)) return "wrong value";
  if (result.unrounded) return "doubles";
  return differsInZerosOnly(failure) ? "sign of zero" : "rounding";
}

function adviceOn(cause: Cause, findings: readonly Finding[], report: Report): string {
  const names = [...new Set(findings.map(({ result }) => result.operation.name))];
  const where = listed(names, NAMES_SHOWN);
  const orLess = "If you do not want Qt's bits, pass --level behaviour.";
  switch (cause) {
    case "behaviour": {
      const clauses = findings.flatMap((finding) => finding.clauses.map(({ clause }) => clause));
      const ids = clauses.filter(({ aboutBits }) => !aboutBits).map(({ id }) => id);
      const isUndocumented = clauses.every(
        ({ basis, aboutBits }) => aboutBits || basis !== "documented",
      );
      return `It does not behave as Qt does in ${listed(ids, NAMES_SHOWN)}.${isUndocumented ? " None of that is documented, so --level documented leaves it out." : ""}`;
    }
    case "value semantics":
      return `Its objects do not act as C++ values in ${where}.`;
    case "state":
      return `After ${where}, the object's components are right but another member is not. Look for a flag or cache that is not updated, or a number that is stored unrounded.`;
    case "error": {
      const errors = new Set(findings.map(({ clauses }) => clauses[0].simplest!.error));
      return `It throws, or gives a result of the wrong shape, in ${where}${errors.size === 1 ? `: ${[...errors][0]}` : "."}`;
    }
    case "wrong value":
      return `On ordinary input, it is further from Qt than rounding explains in ${where}.`;
    case "release": {
      const { releases } = report.likeness!;
      return `It acts like Qt ${releasesText(releases)}, not ${report.release}, in ${where}: try --qt ${releases[0]}.`;
    }
    case "doubles":
      return `Its results are doubles where Qt's are floats, in ${count(names.length, "operation")}. Round each component and each step with Math.fround, or use float. ${orLess}`;
    case "sign of zero":
      return `A zero has the other sign in ${where}. A sum that starts at 0, or 0 - x for -x, does that.`;
    case "rounding":
      return `It rounds otherwise than Qt, or differs on extreme input, in ${where}. Qt rounds after each step. ${orLess}`;
  }
}

/** The failures that are not known, by cause. No input is in two findings. */
export function groupsOf(report: Report): Group[] {
  const rank = ([result, failed]: [OperationResult, ClauseResult]): number =>
    2 * CAUSES.indexOf(causeOf(report, result, failed)) +
    Number(failed.clause.aboutBits || failed.clause.basis !== "documented");
  const failures = failedClauses(report).filter(([, { known }]) => !known);
  const byCause = new Map<Cause, Finding[]>();
  const byOperation = new Map<OperationResult, Finding[]>();
  for (const [result, failed] of failures.sort((a, b) => rank(a) - rank(b))) {
    const own = byOperation.get(result) ?? [];
    const twin = own.find(({ clauses }) => same(clauses[0].simplest!.args, failed.simplest!.args));
    if (twin) {
      twin.clauses.push(failed);
      continue;
    }
    const finding = { result, clauses: [failed] };
    const cause = causeOf(report, result, failed);
    byOperation.set(result, [...own, finding]);
    if (!byCause.has(cause)) byCause.set(cause, []);
    byCause.get(cause)!.push(finding);
  }
  return [...byCause].map(([cause, findings]) => {
    // A cause's advice names its operations even where their input is shown under a graver one.
    const all = failures
      .filter(([result, failed]) => causeOf(report, result, failed) === cause)
      .map(([result, failed]) => ({ result, clauses: [failed] }));
    return {
      cause,
      title: TITLES[cause],
      isBehaviour: CAUSES.indexOf(cause) < CAUSES.indexOf("release"),
      advice: adviceOn(cause, all, report),
      findings,
    };
  });
}

/** A sentence or two for each cause. One that explains failures wholesale comes first. */
export function diagnosis(report: Report, groups = groupsOf(report)): string[] {
  const isWholesale = ({ cause }: Group): number =>
    Number(cause === "release" || cause === "doubles");
  const sorted = [...groups].sort((a, b) => isWholesale(b) - isWholesale(a));
  return [...losses(report), ...blockages(report), ...sorted.map(({ advice }) => advice)];
}

function losses({ operations }: Report): string[] {
  const lost = operations.filter((result) => result.isRequired && isWhollyAbsent(result));
  const names = listed(
    lost.map(({ operation }) => operation.signature),
    3 * NAMES_SHOWN,
  );
  return lost.length > 0
    ? [`Absent, though its signatures or the baseline list them as present: ${names}.`]
    : [];
}

function blockages({ operations }: Report): string[] {
  const blocked = operations.filter(({ blockedBy }) => blockedBy);
  const culprits = [...new Set(blocked.flatMap(({ blockedBy }) => blockedBy!))];
  if (culprits.length === 0) return [];
  const others = blocked.filter(({ operation }) => !culprits.includes(operation.signature));
  if (others.length === 0) return [];
  return [
    `Mend ${listed(culprits, NAMES_SHOWN)} first. The cases of ${count(others.length, "other operation")} are built or read through ${culprits.length > 1 ? "them" : "it"}, and are blocked until then.`,
  ];
}
