// The matrix statics of both projections.
import { same } from "../../core/floats";
import { AXES, applied, determinant, identity, norm, product, turned } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { angle, double, invoke, list, member, text, type Type } from "../../core/types";
import type { Numbers } from "../../qt/types";
import { close, finite, moderate, onGrid } from "../textbook";
import {
  drawVolume,
  matrix3,
  matrix4,
  operation,
  pt2f,
  pt3f,
  unlessRefused,
  type Kmatplot,
  type Port,
} from "../types";

export const degrees = { ...angle, cpp: "double" };

export function doubles(count: number): Type<number, number>[] {
  return Array<Type<number, number>>(count).fill(double);
}

/** A matrix from text such as "1 0 / 0 1", for worked examples. */
export function grid(rows: string): number[] {
  return rows.split(/[ /]+/).map(Number);
}

/** A point of either size under a matrix, divided by its last coordinate. */
export function through(matrix: number[], p: number[]): number[] {
  const result = applied(matrix, [...p, 1]);
  const w = result.pop()!;
  return result.map((x) => x / w);
}

/** Whether a matrix is far from singular. */
export function wellConditioned(matrix: number[]): boolean {
  return (
    moderate(matrix) &&
    Math.abs(determinant(matrix)) > 1e-3 * norm(matrix) ** Math.sqrt(matrix.length)
  );
}

/** The matrix of an affine map, from where it takes the origin and the ends of the axes. */
function matrixOf(size: number, map: (p: number[]) => number[]): number[] {
  const origin = map(Array<number>(size - 1).fill(0));
  const images = origin.map((_, axis) => map(AXES[axis].slice(0, size - 1)));
  const rows = origin.flatMap((x, r) => [...images.map((image) => image[r] - x), x]);
  return [...rows, ...identity(size).slice(-size)];
}

/** Calls a static that writes to its first argument, and returns that. */
function written(
  port: Port,
  name: string,
  target: Kmatplot.Matrix,
  ...rest: unknown[]
): Kmatplot.Matrix {
  const [owner, method] = name.split("::");
  invoke(member(port, owner), method, [target, ...rest]);
  return target;
}

interface Step {
  parameters: string;
  types?: Type<number, number>[];
  says: string;
  map(p: number[], numbers: number[]): number[];
  example: [before: number[], numbers: number[], after: number[]];
}

function step(
  name: string,
  type: Numbers<Kmatplot.Matrix>,
  { parameters, types, says, map, example }: Step,
): Operation {
  const [before, numbers, after] = example;
  return operation(name, [type, ...(types ?? doubles(numbers.length))], type, {
    cpp: `static void ${name}(Matrix m, ${parameters.replace(/(^|, )/g, "$1double ")})`,
    call: (port, m, ...rest) => written(port, name, m, ...rest),
    clauses: {
      afterwards: {
        says: `${says} That acts after what the matrix already does: it multiplies on the left.`,
        chosen: true,
        when: (args) => moderate(args),
        holds: ([m, ...rest], result) =>
          close(
            result,
            product(
              matrixOf(Math.sqrt(m.length), (p) => map(p, rest)),
              m,
            ),
            1e-7,
          ),
        examples: [[[before, ...numbers], after]],
      },
    },
  });
}

function sharedStatics(owner: string, type: Numbers<Kmatplot.Matrix>, size: number): Operation[] {
  const axes = [..."xyz"].slice(0, size - 1);
  const affine = (scale: number, offset: number): number[] =>
    matrixOf(size, (p) => p.map((x) => scale * x + offset));
  const name = (method: string): string => `${owner}::${method}`;
  return [
    operation(name("matrixI"), [], type, {
      cpp: `static void ${owner}::matrixI(Matrix m)`,
      call: (port) => written(port, name("matrixI"), []),
      clauses: {
        identity: { says: "It writes the identity.", chosen: true, ...onlyFor([], identity(size)) },
      },
    }),
    operation(name("copy"), [type], type, {
      cpp: `static void ${owner}::copy(Matrix dst, const Matrix src)`,
      call: (port, source) => written(port, name("copy"), [], source),
    }),
    operation(name("multiply"), [type, type], type, {
      cpp: `static void ${owner}::multiply(Matrix A, ${size === 4 ? "const " : ""}Matrix B)`,
      call: (port, a, b) => written(port, name("multiply"), a, b),
      clauses: {
        order: {
          says: "A becomes A × B. Matrices are m[row][column] and map column vectors, so B acts first.",
          chosen: true,
          when: (args) => moderate(args),
          holds: ([a, b], result) => close(result, product(a, b)),
          examples: [[[affine(2, 0), affine(1, 3)], affine(2, 6)]],
        },
      },
    }),
    operation(name("inv"), [type], list(type), {
      cpp: `static void ${owner}::inv(Matrix result, const Matrix m)`,
      call: (port, m) => unlessRefused(() => written(port, name("inv"), [], m)),
      clauses: {
        inverse: {
          says: "It writes the inverse of its second argument to its first.",
          chosen: true,
          when: ([m]) => wellConditioned(m),
          holds: ([m], result) =>
            result.length === 1 && close(product(m, result[0]), identity(size)),
          examples: [[[affine(2, 1)], [affine(0.5, -0.5)]]],
        },
        singular: {
          says: "A matrix that is singular to within rounding, or not finite, throws a RangeError.",
          chosen: true,
          when: ([m]) => !finite(m) || (onGrid(m) && determinant(m) === 0) || wellConditioned(m),
          holds: ([m], result) => result.length === Number(wellConditioned(m)),
          examples: [
            [[identity(size).map((_, i) => i + 1)], []],
            [[identity(size)], [identity(size)]],
          ],
          // Elimination leaves a rounding error where this one's last pivot should be zero.
          boundary: size === 3 ? [[grid("3.5 -1 -2.5 / -3 0 0 / 1 0 0")]] : [],
        },
      },
    }),
    step(name("applyT"), type, {
      parameters: axes.map((axis) => `d${axis}`).join(", "),
      says: "It translates.",
      map: (p, offsets) => p.map((x, i) => x + offsets[i]),
      example: [affine(2, 0), axes.map(() => 3), affine(2, 3)],
    }),
    step(name("applyS"), type, {
      parameters: axes.map((axis) => `s${axis}`).join(", "),
      says: "It scales about the origin.",
      map: (p, factors) => p.map((x, i) => x * factors[i]),
      example: [affine(1, 3), axes.map(() => 2), affine(2, 6)],
    }),
  ];
}

function viewVolume(method: "ortho" | "frustum", example: number[]): Operation {
  const name = `QSProjection3D::${method}`;
  const perspective = method === "frustum";
  const isValid = ([l, r, b, t, n, f]: number[]): boolean =>
    l !== r && b !== t && n !== f && (!perspective || (n > 0 && f > 0));
  return operation(name, doubles(6), list(matrix4), {
    cpp: `static void ${name}(Matrix m, double l, double r, double b, double t, double n, double f)`,
    call: (port, ...volume) => unlessRefused(() => written(port, name, [], ...volume)),
    clauses: {
      volume: {
        says: `It overwrites the matrix with that of gl${perspective ? "Frustum" : "Ortho"}: the volume in front of an eye that looks along -z maps to the cube from -1 to 1.`,
        chosen: true,
        when: (volume) => moderate(volume) && isValid(volume),
        aim: drawVolume,
        holds([l, r, b, t, n, f], [m]): boolean {
          const spread = perspective ? f / n : 1;
          const ends = m && [through(m, [l, b, -n]), through(m, [r * spread, t * spread, -f])];
          return close(ends ?? [], [-1, -1, -1, 1, 1, 1], 1e-6);
        },
        examples: [[[0, 2, 0, 4, 1, 3], [example]]],
      },
      refuses: {
        says: `A volume that is empty or not finite${perspective ? ", or whose near or far is not positive," : ""} throws a RangeError.`,
        chosen: true,
        when: (volume) => !finite(volume) || !isValid(volume) || moderate(volume),
        holds: (volume, result) => result.length === Number(finite(volume) && isValid(volume)),
        examples: [
          [[1, 1, 0, 4, 1, 3], []],
          [[0, 2, 0, 4, 1, 3], [example]],
        ],
      },
    },
  });
}

function transformation<Point>(
  name: string,
  cpp: string,
  type: Numbers<Kmatplot.Matrix>,
  point: Numbers<Point>,
  size: number,
): Operation {
  const halving = identity(size).fill(2, -1);
  return operation(name, [type, point], point, {
    cpp,
    call: (port, m, p) =>
      invoke(size === 3 ? new port.QSProjection2D() : port.QSProjection3D, "worldTransformation", [
        m,
        p,
      ]) as Point,
    clauses: {
      homogeneous: {
        says: "It multiplies the matrix by the point as a column that ends in 1, and divides by the last coordinate.",
        chosen: true,
        when: ([m, p]) => moderate(m, p) && finite(through(m, p)),
        holds: ([m, p], result) => close(result, through(m, p)),
        examples: [[[halving, [2, 4, 6].slice(0, size - 1)], [1, 2, 3].slice(0, size - 1)]],
      },
    },
  });
}

function printedBy(action: () => void): string {
  const { log } = console;
  let printed = "";
  console.log = (line: string): void => void (printed += `${line}\n`);
  try {
    action();
  } finally {
    console.log = log;
  }
  return printed;
}

export const matrixOperations: Operation[] = [
  ...sharedStatics("QSProjection2D", matrix3, 3),
  step("QSProjection2D::applyViewport", matrix3, {
    parameters: "x, y, w, h",
    says: "It maps the unit square onto the canvas rectangle, with world y upwards: (0, 0) goes to (x, y + h).",
    map: ([u, v], [x, y, w, h]) => [x + u * w, y + (1 - v) * h],
    example: [identity(3), [10, 20, 200, 100], grid("200 0 10 / 0 -100 120 / 0 0 1")],
  }),
  transformation(
    "QSProjection2D.worldTransformation",
    "virtual QSPt2f QSProjection2D::worldTransformation(const Matrix m, const QSPt2f &p) const",
    matrix3,
    pt2f,
    3,
  ),
  ...sharedStatics("QSProjection3D", matrix4, 4),
  step("QSProjection3D::applyR", matrix4, {
    parameters: "alfay, alfax, alfaz = 0.0",
    types: [degrees, degrees, degrees],
    says: "It turns about y, then x, then z, in degrees and right-handed. Right angles are exact.",
    map: (p, [y, x, z]) => turned(turned(turned(p, AXES[1], y), AXES[0], x), AXES[2], z),
    example: [identity(4), [90, 90, 0], grid("0 0 1 0 / 1 0 0 0 / 0 1 0 0 / 0 0 0 1")],
  }),
  step("QSProjection3D::applyViewport", matrix4, {
    parameters: "x, y, w, h, n = 0.0, f = 1.0",
    says: "It maps the cube from -1 to 1 onto the canvas rectangle, with +y at its top, and onto the depths from n to f.",
    map: ([u, v, d], [x, y, w, h, n, f]) => [
      x + (w * (u + 1)) / 2,
      y + (h * (1 - v)) / 2,
      n + ((f - n) * (d + 1)) / 2,
    ],
    example: [
      identity(4),
      [10, 20, 200, 100, 0, 1],
      grid("100 0 0 110 / 0 -50 0 70 / 0 0 0.5 0.5 / 0 0 0 1"),
    ],
  }),
  viewVolume("ortho", grid("1 0 0 -1 / 0 0.5 0 -1 / 0 0 -1 -2 / 0 0 0 1")),
  viewVolume("frustum", grid("1 0 1 0 / 0 0.5 1 0 / 0 0 -2 -3 / 0 0 -1 0")),
  transformation(
    "QSProjection3D::worldTransformation",
    "static QSPt3f QSProjection3D::worldTransformation(const Matrix T, const QSPt3f &p)",
    matrix4,
    pt3f,
    4,
  ),
  operation("QSProjection3D::matrix_to_stdout", [matrix4], text, {
    portOnly: true,
    cpp: "static void QSProjection3D::matrix_to_stdout(const Matrix &m)",
    call: (port, m) => printedBy(() => port.QSProjection3D.matrix_to_stdout(m)),
    clauses: {
      rows: {
        says: "It prints a row a line with console.log, with tabs between the numbers.",
        chosen: true,
        holds: ([m], printed) => same(printed.split(/[\t\n]/), [...m.map(String), ""]),
        examples: [[[identity(4)], "1\t0\t0\t0\n0\t1\t0\t0\n0\t0\t1\t0\n0\t0\t0\t1\n"]],
      },
    },
  }),
];
