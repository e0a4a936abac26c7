// This package's calls without counts. Each must give what the form with counts does.
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, type ClauseSource } from "../../core/operation";
import { bool, list, tuple, type Value } from "../../core/types";
import { solid } from "../fill/fills";
import { drawInterpolation } from "../shading/interpolation";
import { path } from "../textbook";
import {
  fill,
  light,
  operation,
  pack,
  polygon2,
  polygon3,
  pt2f,
  pt3f,
  uncounted,
  unlessRefused,
  type PlainLight,
} from "../types";

const [all2, all3] = [uncounted(polygon2), uncounted(polygon3)];
const TRIANGLE = path("0,0,0 2,0,0 0,2,0");
const CLOCKWISE = path("0,0 2,0 0,2");

/** All but the call, for a form that the operation with this signature judges. */
function judgedAs<Args extends Value, Result extends Value>(
  signature: string,
  says: string,
  args: Args,
  result: Result,
): {
  portOnly: true;
  overload: string;
  judgedAs: string;
  clauses: Record<string, ClauseSource<Args, Result>>;
} {
  return {
    portOnly: true,
    overload: "uncounted",
    judgedAs: signature,
    clauses: { uncounted: { says, chosen: true, ...onlyFor(args, result) } },
  };
}

const EITHER = "The count may be left out, and a canvas point may have a depth or not.";
const RETURNS = "The counts may be left out, and then the output too: it is returned.";

export const shortForms: Operation[] = [
  operation("QSProjection::isBottom", [all2], bool, {
    ...judgedAs("QSProjection::isBottom(QSPt2f[])", EITHER, pack(CLOCKWISE), true as boolean),
  }),
  operation("QSProjection::isFlat", [all3], bool, {
    ...judgedAs("QSProjection::isFlat(QSPt3f[])", EITHER, pack(TRIANGLE), true as boolean),
    call: (port, points) =>
      port.QSProjection.isFlat(points.map(({ x, y }) => new port.QSPt2f(x, y))),
  }),
  operation("QSProjection::pointInPoly", [pt2f, all2], bool, {
    ...judgedAs(
      "QSProjection::pointInPoly(QSPt2f,QSPt2f[])",
      EITHER,
      pack([0.5, 0.5], CLOCKWISE),
      true as boolean,
    ),
  }),
  operation("QSProjection.shade", [light, fill, pt3f, all2, list(fill)], fill, {
    ...judgedAs(
      "QSProjection.shade(Light,QSGFill,QSPt3f,QSPt2f[],QSGFill[])",
      `${EITHER} So may the bottom fill be left out.`,
      pack(
        [true, [0, 0, 1], 0, 0] as PlainLight,
        solid(200, 100, 0),
        [0, 0, 1],
        CLOCKWISE,
        [] as number[][],
      ),
      solid(100, 50, 0),
    ),
    call(_, projection, shaded, normal, canvas, [bottom]) {
      projection.shade(shaded, normal, canvas, bottom);
      return shaded;
    },
  }),
  operation("QSProjection::getPoly3Cube", [all3], tuple(pt3f, pt3f), {
    ...judgedAs(
      "QSProjection::getPoly3Cube(QSPt3f[])",
      RETURNS,
      pack(TRIANGLE),
      pack([0, 0, 0], [2, 2, 0]),
    ),
  }),
  operation("QSProjection::clipVertexNormals", [all3, all3, list(pt3f)], list(pt3f), {
    ...judgedAs(
      "QSProjection::clipVertexNormals(QSPt3f[],QSPt3f[],QSPt3f[])",
      RETURNS,
      pack(TRIANGLE, path("1,0,0"), TRIANGLE),
      path("1,0,0"),
    ),
    draw: (draw) => drawInterpolation(draw, pt3f),
  }),
  operation("QSProjection::clipVertexColors", [all3, all3, list(fill)], list(fill), {
    ...judgedAs(
      "QSProjection::clipVertexColors(QSPt3f[],QSPt3f[],QSGFill[])",
      RETURNS,
      pack(TRIANGLE, path("1,0,0"), [solid(0, 0, 0), solid(8, 4, 2), solid(9, 9, 9)]),
      [solid(4, 2, 1)],
    ),
    draw: (draw) => drawInterpolation(draw, fill),
  }),
  operation("QSProjection::normal", [all3], list(tuple(pt3f, pt3f)), {
    portOnly: true,
    call: ({ QSProjection }, points) =>
      unlessRefused(() =>
        pack(
          QSProjection.normal(points),
          QSProjection.normal(points.slice(0, 4), Math.min(points.length, 4)),
        ),
      ),
    clauses: {
      "first-four": {
        says: "Without a count it takes the first four vertices, as in C++, or the three of a triangle. Fewer throw a RangeError.",
        chosen: true,
        holds: ([points], result) =>
          result.length === Number(points.length >= 3) &&
          result.every(([found, counted]) => same(found, counted)),
        examples: [
          [
            [TRIANGLE],
            [
              [
                [0, 0, 1],
                [0, 0, 1],
              ],
            ],
          ],
          [[TRIANGLE.slice(1)], []],
        ],
      },
    },
  }),
];
