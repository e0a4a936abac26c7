// The allowances of Qt 4.8, whose matrices and quaternions call the C library's double trigonometry.
// Each lists what the operation gives when every such call is off by one ulp at most.
import { acosDouble, sinDouble } from "../../../src/numeric/double";
import { f } from "../../core/floats";
import { identity } from "../../core/geometry";
import type { Args, Tolerance } from "../../core/model";
import type { Release } from "../../core/releases";
import type { Value } from "../../core/types";
import { FLOAT_MATRICES } from "../changes";
import { lastPlaceTolerance, sinesAndCosines, withNeighbours } from "../value/lastPlace";
import type { History } from "./history";

type ByRelease = (release: Release) => Tolerance | undefined;

function inDoubles<Given extends Args>(
  calls: string,
  results: (args: Given) => Value[],
  inFloats?: Tolerance,
): ByRelease {
  const tolerance = lastPlaceTolerance(calls, results);
  return (release) => (FLOAT_MATRICES.before.includes(release) ? tolerance : inFloats);
}

const turnsOf = (degrees: number): number[][] => sinesAndCosines((degrees * Math.PI) / 180);
const isNull = (x: number): boolean => Math.abs(x) <= 1e-12;
const sumOfSquares = (v: number[]): number => v.reduce((sum, x) => sum + x * x, 0);

/** `v` at unit length, unless it is about that already, or `short` if it has none. */
function normalized(v: number[], short: number[]): number[] {
  const squared = sumOfSquares(v);
  return isNull(squared - 1) ? v : isNull(squared) ? short : v.map((x) => x / Math.sqrt(squared));
}

function rotation(axis: number[], sine: number, cosine: number): number[] {
  const rows = identity(4);
  const isOwn = axis.filter((x) => x !== 0).length === 1;
  const unit = normalized(axis, axis);
  for (const [i, j, k] of [
    [0, 1, 2],
    [1, 2, 0],
    [2, 0, 1],
  ]) {
    if (!isOwn) {
      const shared = unit[i] * unit[j] * (1 - cosine);
      rows[5 * i] = unit[i] * unit[i] * (1 - cosine) + cosine;
      rows[4 * i + j] = shared - unit[k] * sine;
      rows[4 * j + i] = shared + unit[k] * sine;
    } else if (axis[k] !== 0) {
      rows[5 * i] = rows[5 * j] = cosine;
      rows[4 * j + i] = axis[k] < 0 ? -sine : sine;
      rows[4 * i + j] = -rows[4 * j + i];
    }
  }
  return rows;
}

export const rotateTolerance = inDoubles(
  "sin and cos",
  ([m, degrees, ...given]: [History, number, ...(number | number[])[]]) => {
    const [x, y, z = 0] = given.flat();
    return m.length > 0 ? [] : turnsOf(degrees).map(([s, c]) => rotation([x, y, z], s, c));
  },
);

export const perspectiveTolerance = inDoubles(
  "sin and cos",
  ([m, degrees, aspect, near, far]: [History, number, number, number, number]) =>
    (m.length > 0 ? [] : turnsOf(degrees / 2)).map(([sine, cosine]) =>
      [
        [cosine / sine / aspect, 0, 0, 0],
        [0, cosine / sine, 0, 0],
        [0, 0, -(near + far) / (far - near), -(2 * near * far) / (far - near)],
        [0, 0, -1, 0],
      ].flat(),
    ),
);

function turnsAbout(axis: number[], degrees: number): number[][] {
  return turnsOf(degrees / 2).map(([sine, cosine]) => {
    const [x, y, z, w] = normalized([...axis.map((part) => part * sine), cosine], [0, 0, 0, 0]);
    return [w, x, y, z];
  });
}

export const aboutVectorTolerance = inDoubles(
  "sin and cos",
  ([axis, degrees]: [number[], number]) => turnsAbout(normalized(axis, [0, 0, 0]).map(f), degrees),
);

export const aboutNumbersTolerance = inDoubles("sin and cos", ([x, y, z, degrees]: number[]) => {
  const length = Math.sqrt(sumOfSquares([x, y, z]));
  const divisor = isNull(length - 1) || isNull(length) ? 1 : length;
  return turnsAbout([x / divisor, y / divisor, z / divisor], degrees);
});

/** `inFloats` is the allowance of the later releases. */
export function arcTolerance(inFloats: Tolerance): ByRelease {
  const sines = (angle: number): number[] => withNeighbours(sinDouble(angle));
  const results = ([from, to, t]: [number[], number[], number]): number[][] => {
    const dot = [1, 2, 3, 0].reduce((sum, i) => sum + from[i] * to[i], 0);
    const sign = dot < 0 ? -1 : 1;
    return withNeighbours(acosDouble(sign * dot)).flatMap((arc) =>
      sines(arc).flatMap((sine) =>
        sines((1 - t) * arc).flatMap((a) =>
          sines(t * arc).map((b) => from.map((x, i) => x * (a / sine) + sign * to[i] * (b / sine))),
        ),
      ),
    );
  };
  return inDoubles("acos and sin", results, inFloats);
}
