// Points, rectangles and units of length.
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { bool, double, type Type } from "../../core/types";
import { point, rect, type Numbers } from "../../qt/types";
import { boxOf, equal, moderate, onGrid, within } from "../textbook";
import { looseInt, operation, pageOf, pt2, pt2f, pt3, pt3f, rectf, type Kmatplot } from "../types";
import { valueOperations } from "../value/values";

function toInt(x: number): number {
  return Math.abs(x) < 2 ** 31 ? x | 0 : -(2 ** 31);
}

function rounded(x: number): number {
  return toInt(Math.sign(x) * Math.round(Math.abs(x)));
}

function conversion(
  member: string,
  formula: string,
  value: (x: number, dpi: number) => number,
  example: number[],
): Operation[] {
  const name = `QSCoord::${member}`;
  return [
    operation(name, [double, double], double, {
      cpp: `static double ${name}(double, double dpi = 72.0)`,
      clauses: {
        formula: {
          says: `It is ${formula}, multiplying first.`,
          page: pageOf("qscoord.h"),
          holds: ([x, dpi], result) => same(result, value(x, dpi)),
          examples: [[[example[0], 144], example[1]]],
        },
      },
    }),
    operation(name, [double], double, {
      portOnly: true,
      clauses: {
        "default-dpi": {
          says: "A dpi that is left out is 72.",
          page: pageOf("qscoord.h"),
          holds: ([x], result) => same(result, value(x, 72)),
          examples: [[[example[0]], example[2]]],
        },
      },
    }),
  ];
}

function pointOperations(type: Numbers<Kmatplot.QSValue>, size: number): Operation[] {
  const { name } = type;
  const isInt = !name.endsWith("f");
  const parameters = Array<Type<number, number>>(size).fill(isInt ? looseInt : double);
  const spelled = parameters.map(({ cpp }) => cpp).join(", ");
  const withDefaults = parameters.map(({ cpp }) => `${cpp} = ${isInt ? "0" : "0.0"}`).join(", ");
  const held = (given: readonly number[]): number[] => given.map(isInt ? toInt : (x): number => x);
  const [one, another, loose] = [
    [1, 2, 3],
    [4, 6, 8],
    [1.5, -2.75, 3],
  ].map((p) => p.slice(0, size));
  const stores = isInt
    ? "A fraction is cut towards zero, and NaN or what does not fit in 32 bits is -2147483648."
    : "The coordinates are kept as they are given.";
  const sum = (member: string, sign: number): Operation =>
    operation(`${name}.${member}`, [type, type], type, {
      clauses: {
        componentwise: {
          says: `It works on each coordinate by itself${isInt ? ", and wraps round at 32 bits" : ""}.`,
          chosen: true,
          holds: ([a, b], result) =>
            same(
              result,
              a.map((x, i) => x + sign * b[i]).map((x) => (isInt ? x | 0 : x)),
            ),
          examples: [
            [[another, one], (sign > 0 ? [5, 8, 11] : [3, 4, 5]).slice(0, size)],
            [
              [one.map(() => sign * (2 ** 31 - 1)), one.map(() => 2)],
              one.map(() => sign * (isInt ? 1 - 2 ** 31 : 2 ** 31 + 1)),
            ],
          ],
        },
      },
    });
  const withQPoint = (): Operation[] => [
    operation(`${name}::${name}`, [point], type, {
      overload: "QPoint",
      cpp: `explicit ${name}::${name}(const QPoint &)`,
    }),
    operation(`${name}.point`, [type], point, {
      clauses: {
        nearest: {
          says: "It is the nearest QPoint, with halves going away from zero.",
          chosen: true,
          holds: ([p], result) => same(result, p.map(rounded)),
          examples: [[[isInt ? [3, -3] : [2.5, -2.5]], [3, -3]]],
        },
      },
    }),
  ];
  return [
    ...valueOperations(type, { one, another, printed: `${name}(${one.join(", ")})` }),
    operation(`${name}::${name}`, [], type, {
      overload: "default",
      cpp: `${name}::${name}(${withDefaults})`,
      clauses: {
        origin: {
          says: "It is the origin.",
          page: pageOf(name),
          ...onlyFor(
            [],
            one.map(() => 0),
          ),
        },
      },
    }),
    operation(`${name}::${name}`, parameters, type, {
      cpp: `${name}::${name}(${withDefaults})`,
      members: ["constructor", ..."xyz".slice(0, size)].map((member) => `${name}.${member}`),
      clauses: {
        stores: {
          says: stores,
          chosen: true,
          holds: (given, result) => same(result, held(given)),
          examples: [
            [loose, isInt ? [1, -2, 3].slice(0, size) : loose],
            [
              [NaN, 3e9, 0].slice(0, size),
              (isInt ? [-(2 ** 31), -(2 ** 31), 0] : [NaN, 3e9, 0]).slice(0, size),
            ],
          ],
        },
      },
    }),
    operation(`${name}.set`, [type, ...parameters], type, {
      cpp: `${name} &${name}::set(${spelled})`,
    }),
    sum("plus", 1),
    sum("minus", -1),
    ...(size === 2 ? withQPoint() : []),
  ];
}

const BACKWARDS = [5, 7, -4, -2];

function corners([x, y, w, h]: number[]): number[][] {
  return [
    [x, y],
    [x + w, y + h],
  ];
}

function extent(r: number[]): number[][] {
  return boxOf(corners(r).flat());
}

function corner(
  member: string,
  says: string,
  ideal: (r: number[]) => number[],
  example: number[],
): Operation {
  return operation(`QSRectf.${member}`, [rectf], pt2f, {
    clauses: {
      corner: {
        says,
        chosen: true,
        when: ([r]) => moderate(r),
        holds: ([r], result) => equal(result, ideal(r)),
        examples: [[[BACKWARDS], example]],
      },
    },
  });
}

function cornerSetter(
  member: string,
  says: string,
  ideal: (r: number[], p: number[]) => number[][],
  example: number[],
): Operation {
  return operation(`QSRectf.${member}`, [rectf, pt2f], rectf, {
    mutates: true,
    cpp: `void QSRectf::${member}(const QSPt2f &)`,
    clauses: {
      "keeps-opposite": {
        says,
        chosen: true,
        when: (args) => onGrid(args),
        holds: ([r, p], result) => equal(corners(result), ideal(r, p)),
        examples: [[[BACKWARDS, [2, 3]], example]],
      },
    },
  });
}

function normalizer(member: string, what: string, axes: number[], example: number[]): Operation {
  return operation(`QSRectf.${member}`, [rectf], rectf, {
    clauses: {
      positive: {
        says: `It returns the same area with ${what} not negative, and changes nothing else.`,
        chosen: true,
        when: ([r]) => onGrid(r),
        holds: ([r], result) =>
          equal(extent(result), extent(r)) &&
          [2, 3].every((i) => result[i] === (axes.includes(i - 2) ? Math.abs(r[i]) : r[i])),
        examples: [[[BACKWARDS], example]],
      },
    },
  });
}

const rectangles: Operation[] = [
  ...valueOperations(rectf, {
    one: [1, 2, 3, 4],
    another: BACKWARDS,
    printed: "QSRectf(1, 2, 3, 4)",
  }),
  operation("QSRectf::QSRectf", [], rectf, {
    overload: "default",
    clauses: {
      empty: {
        says: "It has no size, and is at the origin.",
        chosen: true,
        ...onlyFor([], [0, 0, 0, 0]),
      },
    },
  }),
  operation("QSRectf::QSRectf", [double, double, double, double], rectf, {
    cpp: "QSRectf::QSRectf(double x, double y, double w, double h)",
    members: ["QSRectf.constructor", "QSRectf.pos", "QSRectf.size"],
  }),
  operation("QSRectf::QSRectf", [pt2f, pt2f], rectf, {
    overload: "size",
    cpp: "QSRectf::QSRectf(const QSPt2f &initPos, const QSPt2f &initSize)",
  }),
  operation("QSRectf::QSRectf", [rect], rectf, {
    overload: "QRect",
    cpp: "explicit QSRectf::QSRectf(const QRect &)",
  }),
  operation("QSRectf::QSRectf", [pt2f, pt2f, bool], rectf, {
    overload: "corners",
    cpp: "QSRectf::QSRectf(const QSPt2f &p2, const QSPt2f &p1, bool norm)",
    clauses: {
      "second-first": {
        says: "As the parameter names say, the first argument is p2() and the second is p1(). With norm, the rectangle is then normalized.",
        chosen: true,
        when: (args) => onGrid(args),
        holds: ([p2, p1, norm], result) =>
          equal(corners(result), norm ? boxOf([...p1, ...p2]) : [p1, p2]),
        examples: [
          [[[1, 5], [5, 7], false], BACKWARDS],
          [
            [[1, 5], [5, 7], true],
            [1, 5, 4, 2],
          ],
        ],
      },
    },
  }),
  corner("p1", "It is pos.", (r) => corners(r)[0], [5, 7]),
  corner("p2", "It is pos + size.", (r) => corners(r)[1], [1, 5]),
  corner("topLeft", "It is the corner of least x and y.", (r) => extent(r)[0], [1, 5]),
  corner("bottomRight", "It is the corner of greatest x and y.", (r) => extent(r)[1], [5, 7]),
  cornerSetter("setP1", "p2() stays where it is.", (r, p) => [p, corners(r)[1]], [2, 3, -1, 2]),
  cornerSetter("setP2", "p1() stays where it is.", (r, p) => [corners(r)[0], p], [5, 7, -3, -4]),
  cornerSetter(
    "setTopLeft",
    "The rectangle runs from the point to its old bottomRight().",
    (r, p) => [p, extent(r)[1]],
    [2, 3, 3, 4],
  ),
  cornerSetter(
    "setBottomRight",
    "The rectangle runs from its old topLeft() to the point.",
    (r, p) => [extent(r)[0], p],
    [1, 5, 1, -2],
  ),
  normalizer("normalize", "the width and height", [0, 1], [1, 5, 4, 2]),
  normalizer("normalizeWidth", "the width", [0], [1, 7, 4, -2]),
  normalizer("normalizeHeight", "the height", [1], [5, 5, -4, 2]),
  operation("QSRectf.contains", [rectf, pt2f], bool, {
    cpp: "bool QSRectf::contains(const QSPt2f &) const",
    clauses: {
      border: {
        says: "The border is inside, and the signs of the size do not matter.",
        chosen: true,
        when: ([r]) => moderate(r),
        holds: ([r, p], result) => result === within(extent(r), p),
        examples: [
          [[BACKWARDS, [1, 6]], true],
          [[BACKWARDS, [0, 6]], false],
        ],
      },
    },
  }),
  operation("QSRectf.unite", [rectf, rectf], rectf, {
    cpp: "void QSRectf::unite(const QSRectf &)",
    mutates: true,
    clauses: {
      "bounding-box": {
        says: "It becomes the normalized bounding box of both. A rectangle of no size counts as a point.",
        chosen: true,
        when: (args) => onGrid(args),
        holds(both, result): boolean {
          const all = both.flatMap(corners);
          const ideal = [Math.min, Math.max].map((pick) =>
            [0, 1].map((i) => pick(...all.map((p) => p[i]))),
          );
          return equal(corners(result), ideal);
        },
        examples: [
          [
            [BACKWARDS, [0, 0, 0, 0]],
            [0, 0, 5, 7],
          ],
        ],
      },
    },
  }),
  operation("QSRectf.rect", [rectf], rect, {
    clauses: {
      rounds: {
        says: "The position and the size are each rounded, with halves going away from zero.",
        chosen: true,
        holds: ([r], result) => same(result, r.map(rounded)),
        examples: [[[[0.5, -0.5, 2.4, 2.6]], [1, -1, 2, 3]]],
      },
    },
  }),
];

export const coordinates: Operation[] = [
  ...conversion("mmToPixels", "mm × dpi / 25.4", (x, dpi) => (x * dpi) / 25.4, [127, 720, 360]),
  ...conversion("pixelsToMM", "pixels × 25.4 / dpi", (x, dpi) => (x * 25.4) / dpi, [720, 127, 254]),
  ...conversion("pointsToPixels", "points × dpi / 72", (x, dpi) => (x * dpi) / 72, [10, 20, 10]),
  ...conversion("pixelsToPoints", "pixels × 72 / dpi", (x, dpi) => (x * 72) / dpi, [10, 5, 10]),
  ...pointOperations(pt2f, 2),
  ...pointOperations(pt3f, 3),
  ...pointOperations(pt2, 2),
  ...pointOperations(pt3, 3),
  ...rectangles,
];
