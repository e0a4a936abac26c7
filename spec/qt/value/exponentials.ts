// The powers and logarithms of qmath.h and of the C library.
import * as exact from "../../../src/numeric/double";
import type { Draw } from "../../core/Draw";
import { f, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import type { ClauseSource } from "../../core/operation";
import { double, float, real } from "../../core/types";
import { NEW_GLIBC } from "../changes";
import { operation } from "../types";
import { lastPlaceTolerance, withNeighbours } from "./lastPlace";
import { QTMATH_PAGE, floatOverload, floatTolerance, template } from "./trigonometry";

function drawPositive(draw: Draw): number {
  if (draw.chance(0.4)) return draw.double();
  return draw.chance(0.5) ? draw.between(0.5, 2) : draw.between(0, 1000);
}

function drawExponent(draw: Draw): number {
  if (draw.chance(0.3)) return draw.double();
  return draw.chance(0.3) ? draw.integer(-20, 20) : draw.between(-20, 20);
}

interface Family {
  c: "pow" | "exp" | "log" | "log2" | "log10";
  /** Its name in qmath.h, if it has one. */
  qt?: string;
  says: string;
  draws: ((draw: Draw) => number)[];
  /** Floats for which the float function is the rounded double. */
  example: [args: number[], result: number];
  boundary: number[][];
  /** An input that glibc 2.36 rounds the wrong way, and its result there. */
  loose: [args: number[], result: number];
}

const EDGES = [0, -0, 1, -1, 0.5, -2, 3, Infinity, -Infinity, NaN];
const LOGARITHM_EDGES = [...EDGES, 0.69921875, 1e-45, 5e-324, 3e38, 1e308].map((x) => [x]);

const FAMILIES: Family[] = [
  {
    c: "pow",
    qt: "qPow",
    says: "It is the first number to the power of the second.",
    draws: [drawPositive, drawExponent],
    example: [[10, -5], 0.00001],
    boundary: [
      ...EDGES.flatMap((x) => EDGES.map((y) => [x, y])),
      ...[-1075, -1074, -150, -149, 127, 128, 1023, 1024].map((y) => [2, y]),
    ],
    loose: [[1.713, 1.5], 2.242002487182617],
  },
  {
    c: "exp",
    qt: "qExp",
    says: "It is e to the power of the number.",
    draws: [drawExponent],
    example: [[1], Math.E],
    boundary: [...EDGES, 88.72, 88.73, -103.9, -104, 709.78, 709.79, -745, -746].map((x) => [x]),
    loose: [[1.029], 2.7982661724090576],
  },
  {
    c: "log",
    qt: "qLn",
    says: "It is the natural logarithm.",
    draws: [drawPositive],
    example: [[2], Math.LN2],
    boundary: LOGARITHM_EDGES,
    loose: [[0.824], -0.19358474016189575],
  },
  {
    c: "log2",
    says: "It is the logarithm to base 2.",
    draws: [drawPositive],
    example: [[8], 3],
    boundary: LOGARITHM_EDGES,
    loose: [[0.285], -1.81096613407135],
  },
  {
    c: "log10",
    says: "It is the logarithm to base 10.",
    draws: [drawPositive],
    example: [[1000], 3],
    boundary: LOGARITHM_EDGES,
    loose: [[0.016], -1.7958800792694092],
  },
];

/** What a C library may give. glibc's log10 is a formula over its log, which is what can be off. */
function candidates(c: Family["c"], x: number, y: number): number[] {
  if (c !== "log10") return withNeighbours(exact[`${c}Double`](x, y));
  const logarithm = (i: number) => (m: number) => withNeighbours(exact.logDouble(m))[i] ?? 0;
  return [0, 1, 2].map((i) => exact.log10Double(x, logarithm(i)));
}

function floatClauses({
  c,
  loose,
  boundary,
}: Family): Record<string, ClauseSource<number[], number>> {
  const pinned = (says: string, result: number): ClauseSource<number[], number> => ({
    says,
    aboutBits: true,
    when: (args) => same(args.map(f), loose[0].map(f)),
    holds: (_, found) => found === result,
    examples: [[loose[0], result]],
    boundary,
  });
  const glibc = pinned("It is glibc's value, which is not always the nearest float.", loose[1]);
  if (c !== "log10") return { "not-nearest": glibc };
  const nearest = pinned("It is the nearest float, as from glibc 2.41.", -1.7958799600601196);
  return {
    "not-nearest": { ...glibc, releases: NEW_GLIBC.before },
    nearest: { ...nearest, releases: NEW_GLIBC.since },
  };
}

function operationsOf(family: Family): Operation[] {
  const { c, qt, says, draws, example, boundary } = family;
  const [doubles, floats] = [double, real].map((type) => draws.map((draw) => ({ ...type, draw })));
  const ideal: (a: number, b: number) => number = Math[c];
  const loose = c === "log10" ? "log" : c;
  const inDoubles = (name: string): Operation =>
    operation(name, doubles, double, {
      cpp: name === qt ? template(qt, draws.length) : undefined,
      tolerance: lastPlaceTolerance(loose, ([a, b]: number[]) => candidates(c, a, b)),
      clauses: {
        value: {
          says,
          page: name === qt ? QTMATH_PAGE : undefined,
          when: ([a, b]) => Math.abs(ideal(a, b)) < 1000,
          holds: ([a, b], found) => Math.abs(found - ideal(a, b)) < 1e-10,
          examples: [example],
          boundary,
        },
      },
    });
  const tolerance = c === "log10" ? floatTolerance(c, 2) : undefined;
  const widened = lastPlaceTolerance(c, ([a, b]: number[]) => candidates(c, f(a), f(b)));
  return [
    inDoubles(c),
    operation(`${c}f`, floats, float, { tolerance, clauses: floatClauses(family) }),
    ...(qt ? [inDoubles(qt), floatOverload(qt, floats, example, widened)] : []),
  ];
}

export const exponentials: Operation[] = FAMILIES.flatMap(operationsOf);
