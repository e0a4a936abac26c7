// Values and failures as text for people. Every reporter words a failure the same way.
import { doubleBits, f, floatBits } from "../../../spec/core/floats";
import type { Args, Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { holdsFloat, itemShape, type Shape, type Value } from "../../../spec/core/types";
import { isLastBit } from "../verdict/failures";
import { encodeArgs } from "../subjects/json";
import type { ClauseResult, Failure, OperationResult, Report } from "../verdict/report";

/** Gives the command line that reruns one case, from the flags that name it. */
export type Rerun = (flags: string[], report: Report) => string;

/**
 * Shows control characters and direction overrides as escapes, so that no text can steer a terminal
 * or break XML.
 */
export function printable(text: string): string {
  return text.replace(
    /[^\P{C}\n]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
}

/** The same, on one line. */
export function oneLine(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function count(amount: number, noun?: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString("en-US")}${noun ? ` ${amount === 1 ? noun : plural}` : ""}`;
}

function mapLeaves(
  shape: Shape,
  value: Value,
  show: (leaf: number, shape: Shape) => string,
): string {
  if (typeof value === "object")
    return `(${value.map((item, i) => mapLeaves(itemShape(shape, i), item, show)).join(", ")})`;
  return typeof value === "number" ? show(value, shape) : JSON.stringify(value);
}

function decimal(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A value with each number as the very double that the subject was given. */
export function showInput(shape: Shape, value: Value): string {
  if (shape !== "calls") return mapLeaves(shape, value, decimal);
  return `()${(value as Value[][]).map(([name, ...numbers]) => `.${name}${showInput("double", numbers)}`).join("")}`;
}

export function showCall(operation: Operation, args: Args): string {
  const shown = operation.args.map(
    ({ name, shape }, i) => (/^Q\w+$/.test(name) ? name : "") + showInput(shape, args[i]),
  );
  const [owner, method] = operation.name.split(".");
  if (method && operation.args[0]?.name === owner)
    return `${shown[0]}.${method}(${shown.slice(1).join(", ")})`;
  return `${operation.name}(${shown.join(", ")})`;
}

/** A result's lines: its decimals, and its bits if it has floating-point numbers. */
function showResult(shape: Shape, value: Value, release: Release): string[] {
  const decimals = mapLeaves(shape, value, decimal);
  const bits = mapLeaves(shape, value, (x, leaf) => {
    if (leaf === "int" || Number.isNaN(x)) return decimal(x);
    if (holdsFloat(leaf, release) && f(x) === x)
      return `0x${floatBits(x).toString(16).padStart(8, "0")}`;
    return `0x${doubleBits(x).toString(16).padStart(16, "0")}`;
  });
  return bits === decimals ? [decimals] : [decimals, bits];
}

/** What it means that this clause failed. */
export function failureKind({ clause, simplest }: ClauseResult): string {
  if (simplest?.error !== undefined) return "error";
  if (simplest?.fault !== undefined) return "value semantics broken";
  if (!clause.aboutBits) return `${clause.basis} behaviour broken`;
  return simplest && isLastBit(simplest) ? "last-bit difference" : "result differs";
}

export function failureTitle(result: ClauseResult): string {
  return `${failureKind(result)}, in ${count(result.failures)} of ${count(result.cases, "case")}`;
}

export function basisText({ basis, page }: Clause): string {
  return page ? `${basis}${basis === "observed" ? ", against" : " in"} ${page}` : basis;
}

/** What a failure's input gave, on one line. */
export function failureSummary({ operation }: OperationResult, failure: Failure): string {
  const { args, actual, expected, error, fault } = failure;
  const show = (value: Value): string => mapLeaves(operation.result.shape, value, decimal);
  const call = showCall(operation, args);
  if (actual === undefined) return `${call}: ${fault ?? error}`;
  return `${call} gives ${show(actual)}${expected === undefined ? "" : `, not ${show(expected)}`}`;
}

/** The labels and texts that describe the failure of these clauses, which have it on one input. */
export function failureFields(
  report: Report,
  { operation }: OperationResult,
  results: readonly ClauseResult[],
  rerun?: Rerun,
): [label: string, lines: string[]][] {
  const failures = results.map(({ simplest }) => simplest!);
  const fault = failures.find((failure) => failure.fault)?.fault;
  const ofResult = failures.find((failure) => !failure.fault);
  const { args, actual, error, expected, judge, ulps } = ofResult ?? failures[0];
  const result = (value?: Value): string[] =>
    value === undefined ? [] : showResult(operation.result.shape, value, report.release);
  const flags = [
    ...["--qt", report.release, "--filter", results[0].clause.id],
    ...["--args", JSON.stringify(encodeArgs(operation, args))],
    ...(report.level && report.level !== "bits" ? ["--level", report.level] : []),
    ...(report.ulp > 0 ? ["--ulp", String(report.ulp)] : []),
  ];
  // The exact clause says the same of every operation.
  const stated = results.filter(({ clause }, i) => clause.holds || i === 0);
  const hasBoth = actual !== undefined && expected !== undefined;
  const fields: [string, string[]][] = [
    ["clause", stated.map(({ clause }) => `${clause.statement} (${basisText(clause)})`)],
    ["input", [showCall(operation, args)]],
    ["fault", fault ? [fault] : []],
    ["expected", result(expected)],
    ["actual", result(actual)],
    ["error", error === undefined ? [] : [error]],
    [
      "distance",
      hasBoth ? [Number.isFinite(ulps) ? count(ulps, "ulp") : "not a matter of ulps"] : [],
    ],
    ["judge", ofResult ? [judge ?? "the clause's own predicate"] : []],
    ["rerun", rerun ? [rerun(flags, report)] : []],
  ];
  return fields.filter(([, lines]) => lines.length > 0);
}

export function failureLines(...given: Parameters<typeof failureFields>): string[] {
  return failureFields(...given).flatMap(([label, lines]) =>
    lines.map((line, i) => `${(i === 0 ? label : "").padEnd(9)} ${oneLine(line)}`),
  );
}

/** The first of these names, and how many more there are. */
export function listed(names: readonly string[], most = Infinity): string {
  const unique = [...new Set(names)];
  if (unique.length <= most + 1) return unique.join(", ");
  return `${unique.slice(0, most).join(", ")} and ${count(unique.length - most)} more`;
}
