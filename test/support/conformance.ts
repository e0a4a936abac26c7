import { conform, operations, terminalReport, verdictOf } from "qmath3d/conformance";

/** The operations that must give real Qt's bits. */
export const judgedByQt = operations.filter(({ clauses }) =>
  clauses.some(({ holds, basis }) => !holds && basis === "observed"),
);

/** Runs the spec, and fails with the report unless the subject conforms. */
export async function expectConforms(options) {
  const report = await conform(options);
  if (verdictOf(report) !== "conforms") throw new Error(terminalReport([report]));
  return report;
}
