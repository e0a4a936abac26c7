/**
 * The conformance harness as an API: the spec, the runner, subjects and reporters. It needs Node.
 *
 * @module qmath3d/conformance
 */
export type { Args, Basis, Clause, Operation, Tolerance } from "../../spec/core/model";
export { RELEASES, type Release } from "../../spec/core/releases";
export type { Api, Shape, Type, Value } from "../../spec/core/types";
export { operations } from "../../spec/index";
export { conform, type ConformOptions } from "../conformance/conform";
export { CannotRun } from "../conformance/errors";
export { identify, type Identity } from "../conformance/identify";
export { oracle } from "../conformance/judges/defaults";
export type { Oracle } from "../conformance/judges/oracle";
export type { Level } from "../conformance/plan/levels";
export {
  verdictOf,
  type ClauseResult,
  type Failure,
  type Likeness,
  type OperationResult,
  type Report,
  type UnjudgedAnswers,
  type Verdict,
} from "../conformance/verdict/report";
export type { Rerun } from "../conformance/reporters/failureText";
export { htmlReport } from "../conformance/reporters/html";
export { jsonReport } from "../conformance/reporters/json";
export { junitReport } from "../conformance/reporters/junit";
export { briefReport, terminalReport } from "../conformance/reporters/terminal";
export type { Outcome, Subject } from "../conformance/subjects/subject";
export type { Judge } from "../conformance/judges/judge";
export { classSubject } from "../conformance/subjects/classes";
export type { DirectSubject } from "../conformance/subjects/direct";
export { exportsSubject } from "../conformance/subjects/exports";
export { moduleSubject } from "../conformance/subjects/module";
export { packageSubject } from "../conformance/subjects/package";
export { execSubject, type ProcessSubject } from "../conformance/subjects/protocol";
export { tableSubject, type AdapterTable } from "../conformance/subjects/table";
export { ULP_BINS, ulpsBetween } from "../conformance/verdict/ulps";
