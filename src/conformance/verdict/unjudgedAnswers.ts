// Accounts for every line of a file of answers.
import type { Answers } from "../judges/answers";
import type { OperationResult, Report, UnjudgedAnswers } from "./report";

function reasonFor(report?: Report, result?: OperationResult): string {
  if (!report) return "they are for a release that --qt does not name";
  if (result?.unsupported) return "they are absent from the subject";
  return report.stopped ? "the run stopped" : "--filter, --level or --args leaves them out";
}

/** The answers that none of the port's results was compared with. */
export function unjudgedAnswers(answers: Answers, reports: readonly Report[]): UnjudgedAnswers[] {
  return answers.entries().flatMap(({ release, operation, count }) => {
    const report = reports.find((run) => run.release === release && !run.isReference);
    const result = report?.operations.find((one) => one.operation === operation);
    const judges = new Set(answers.casesFor(operation, release).map(({ judge }) => judge!.name));
    const compared = report?.level === "bits" ? result?.judges : undefined;
    const left = [...judges].reduce((rest, name) => rest - (compared?.[name] ?? 0), count);
    const { signature } = operation;
    return left > 0 ? { release, signature, count: left, reason: reasonFor(report, result) } : [];
  });
}
