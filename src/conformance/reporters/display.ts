// Values and failures as text for people. Every reporter words a failure the same way.
import { doubleBits, f, floatBits } from "../../../spec/core/floats";
import type { Args, Clause, Operation } from "../../../spec/core/model";
import type { Release } from "../../../spec/core/releases";
import { holdsFloat, itemShape, type Shape, type Value } from "../../../spec/core/types";
import { encodeArgs } from "../json";
import type { ClauseResult, OperationResult, Report } from "../report";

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

/** The shortest decimal that rounds to this float. */
function shortFloat(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    if (f(+value.toPrecision(digits)) === value) return +value.toPrecision(digits);
  }
  return value;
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

/** A value with each float as the shortest decimal that a constructor turns into it. */
export function showInput(shape: Shape, value: Value): string {
  if (shape !== "calls")
    return mapLeaves(shape, value, (x, leaf) =>
      decimal(leaf === "float" && x !== 0 ? shortFloat(x) : x),
    );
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
  if (!clause.aboutBits) return `${clause.basis} behaviour broken`;
  return (simplest?.ulps ?? Infinity) <= 4 ? "last-bit difference" : "result differs";
}

export function basisText({ basis, page }: Clause): string {
  return page ? `${basis}${basis === "observed" ? ", against" : " in"} ${page}` : basis;
}

/** The labelled lines that describe a clause's simplest failure. */
export function failureLines(
  report: Report,
  { operation }: OperationResult,
  { clause, simplest }: ClauseResult,
  rerun?: Rerun,
): string[] {
  const { args, actual, error, expected, judge, ulps } = simplest!;
  const result = (value: Value): string[] =>
    showResult(operation.result.shape, value, report.release);
  const flags = [
    "--qt",
    report.release,
    "--filter",
    clause.id,
    "--args",
    JSON.stringify(encodeArgs(operation, args)),
  ];
  const fields: [string, string[]][] = [
    ["clause", [`${clause.statement} (${basisText(clause)})`]],
    ["input", [showCall(operation, args)]],
    ["expected", expected === undefined ? [] : result(expected)],
    actual === undefined ? ["error", [error!]] : ["actual", result(actual)],
    [
      "distance",
      Number.isFinite(ulps)
        ? [count(ulps, "ulp")]
        : actual !== undefined && judge
          ? ["not a matter of ulps"]
          : [],
    ],
    ["judge", [judge ?? "the clause's own predicate"]],
    [
      "rerun",
      rerun
        ? [rerun(report.ulp > 0 ? [...flags, "--ulp", String(report.ulp)] : flags, report)]
        : [],
    ],
  ];
  return fields.flatMap(([label, lines]) =>
    lines.map((line, i) => `${(i === 0 ? label : "").padEnd(9)} ${oneLine(line)}`),
  );
}
