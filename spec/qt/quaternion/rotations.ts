// Quaternions as rotations.
import { FLOAT_MIN_NORMAL, allNear, aroundFloat, f, near, ordinary, same } from "../../core/floats";
import {
  AXES,
  applied,
  determinant,
  dot,
  identity,
  norm,
  product,
  scaled,
  spanPlane,
  transposed,
  turned,
  turnedBy,
  unit,
} from "../../core/geometry";
import { onBothSides, onlyFor } from "../../core/operation";
import { both } from "../../core/releases";
import { angle, float, invoke, real, tuple } from "../../core/types";
import { drawAxis } from "../matrix/history";
import { aboutNumbersTolerance, aboutVectorTolerance, arcTolerance } from "../matrix/inDoubles";
import { axisAngleTolerance, eulerTolerance, slerpTolerance } from "./libm";
import { CYCLE, drawAxes, ledBy, nearGimbalLock, rotation, several } from "./samples";
import { matrix3x3, operation, quaternion, vector3D } from "../types";
import {
  ANGLE_FROM_BOTH,
  CLAMPED_PITCH,
  FLOAT_MATRICES,
  SLERP_ROOT,
  SNAPPED_PITCH,
} from "../changes";

const [X, Y, Z] = AXES;
const IDENTITY = [1, 0, 0, 0];
const CYCLE_ROWS = [0, 0, 1, 1, 0, 0, 0, 1, 0];

const isUnit = (q: number[]): boolean => Math.abs(norm(q) - 1) < 2e-7;

/**
 * Whether `q` moves the three axes as `move` does. Qt leaves a length within 1e-5 of 1 alone, which
 * can move a point by 4e-5: hence the scale.
 */
function actsAs(q: number[], move: (point: number[]) => number[], scale = 32): boolean {
  return AXES.every((axis) => allNear(turnedBy(q, axis), move(axis), scale));
}

function byEuler([pitch, yaw, roll]: number[]): (point: number[]) => number[] {
  return (point) => turned(turned(turned(point, Z, roll), X, pitch), Y, yaw);
}

/** fromEulerAngles(90, 30, 10). */
const LOCKED = [0.6963642239570618, 0.6963642239570618, 0.12278781831264496, -0.12278781831264496];

/** A quarter turn about x that is a little too long. */
const OVERTURNED = [f(0.70710683), f(0.70710683), 0, 0];

export const quaternionRotations = [
  operation("QQuaternion.rotatedVector", [quaternion, vector3D], vector3D, {
    clauses: {
      rotates: {
        says: "It turns the vector. The quaternion is not normalized, so its squared length scales the result.",
        when: ([q, v]) => ordinary(q, v) && norm(q) > 0,
        holds: ([q, v], found) =>
          allNear(found, scaled(turnedBy(unit(q), v), dot(q, q)), 4 * dot(q, q) * norm(v)),
        // The sum that each product halves overflows, or its half is no float.
        boundary: [
          [
            [-5009677, 4.8334835e19, -44605960, 55259852],
            [1113657088, -5.2638394e18, 3794209792],
          ],
          [
            [2.1647571e-7, 5.2333912e28, 5.825671e-5, -3.4632786e-31],
            [8.780908e-24, 8.238675e-20, 2.3349735e-36],
          ],
          [
            [-6.830929e-39, 1.763283e-39, 1.424033e-39, 3e-45],
            [-2.115259e-39, -6e-45, -3.59071e37],
          ],
        ],
        examples: [
          [
            [CYCLE, [1, 2, 3]],
            [3, 1, 2],
          ],
          [
            [
              [1, 1, 1, 1],
              [1, 2, 3],
            ],
            [12, 4, 8],
          ],
        ],
      },
    },
  }),
  operation("QQuaternion::fromAxisAndAngle", [vector3D, angle], quaternion, {
    tolerance: aboutVectorTolerance,
    overload: "vector",
    clauses: {
      "counter-clockwise": {
        says: "It turns counter-clockwise about the axis by the angle in degrees. The axis may have any length.",
        when: ([axis, degrees]) => ordinary(axis) && norm(axis) > 0 && Math.abs(degrees) <= 720,
        holds: ([axis, degrees], found) => actsAs(found, (point) => turned(point, axis, degrees)),
        boundary: [[Z, -8.57521043006703e-39]],
        examples: [
          [
            [[0, 0, 5], 120],
            [0.49999997, 0, 0, 0.86602545],
          ],
          [[[0, 0, 5], 0], IDENTITY],
          [
            [[0, 0, 5], 180],
            [-4.371139e-8, 0, 0, 1],
          ],
        ],
        inDoubles: [
          [
            [[0, 0, 5], 180],
            [6.123233995736766e-17, 0, 0, 1],
          ],
        ],
      },
    },
  }),
  operation("QQuaternion::fromAxisAndAngle", [real, real, real, angle], quaternion, {
    tolerance: aboutNumbersTolerance,
    overload: "xyz",
    draw: (draw) =>
      [
        ...(draw.chance(0.5) ? draw.components(3) : draw.many(3, () => draw.double())),
        draw.angle(),
      ] as [number, number, number, number],
  }),
  operation("QQuaternion.getAxisAndAngle", [quaternion], tuple(vector3D, float), {
    cpp: "void QQuaternion::getAxisAndAngle(QVector3D *axis, float *angle) const",
    tolerance: axisAngleTolerance,
    call: (api, q) => {
      const [axis, degrees] = [vector3D.build([9, 9, 9], api), { value: 9 }];
      invoke(q, "getAxisAndAngle", [axis, degrees]);
      return [axis, degrees.value] as [typeof axis, number];
    },
    clauses: {
      inverse: {
        says: "For a unit quaternion, it gives the axis and the angle, from 0 to 360 degrees, of its rotation.",
        when: ([q]) => isUnit(q) && Math.abs(q[0]) < 0.99,
        holds: ([q], [axis, degrees]) =>
          degrees >= 0 && degrees <= 360 && actsAs(q, (point) => turned(point, axis, degrees)),
        examples: [[[[0, 0, 0, 1]], [Z, 180]]],
        aim: (draw) => [rotation(draw)],
      },
      "no-rotation": {
        says: "The identity gives a null axis and an angle of 0.",
        ...onlyFor<[number[]], [number[], number]>([IDENTITY], [[0, 0, 0], 0]),
      },
      "by-acos": {
        says: "The angle comes from the scalar alone, so a scalar above 1 gives NaN.",
        releases: ANGLE_FROM_BOTH.before,
        ...onlyFor<[number[]], [number[], number]>([[2, 2, 0, 0]], [X, NaN]),
      },
      "by-atan2": {
        says: "The angle comes from both parts, so the quaternion may have any length.",
        releases: ANGLE_FROM_BOTH.since,
        ...onlyFor<[number[]], [number[], number]>([[2, 2, 0, 0]], [X, 90]),
      },
    },
  }),
  operation("QQuaternion::fromEulerAngles", [angle, angle, angle], quaternion, {
    overload: "angles",
    clauses: {
      order: {
        says: "It rolls about z, then pitches about x, then yaws about y. The arguments are pitch, yaw and roll, in degrees.",
        when: (angles) => angles.every((degrees) => Math.abs(degrees) <= 720),
        holds: (angles, found) => actsAs(found, byEuler(angles), 4),
        examples: [[[90, 30, 10], LOCKED]],
        // Halves that are no floats.
        boundary: [
          [FLOAT_MIN_NORMAL, 2 ** 24, 0],
          [0, FLOAT_MIN_NORMAL, 2 ** 24],
          [0, 2 ** 24, FLOAT_MIN_NORMAL],
        ],
      },
    },
  }),
  operation("QQuaternion::fromEulerAngles", [vector3D], quaternion, {
    overload: "vector",
  }),
  operation("QQuaternion.toEulerAngles", [quaternion], vector3D, {
    tolerance: eulerTolerance,
    clauses: {
      inverse: {
        says: "Away from a pitch of ±90 degrees, it gives the pitch, yaw and roll from which fromEulerAngles makes the same rotation.",
        when: ([q]) => ordinary(q) && norm(q) > 0.1 && Math.abs(turnedBy(unit(q), Z)[1]) < 0.9,
        holds: ([q], angles) => actsAs(unit(q), byEuler(angles), 40),
        examples: [[[[0, 0, 1, 0]], [-0, 180, 0]]],
        boundary: several(24, (draw, i) =>
          i % 2 ? nearGimbalLock(draw) : [draw.withLength(4, 1.5)],
        ),
        aim: nearGimbalLock,
      },
      "pitch-of-nan": {
        says: "Where rounding takes the sine of the pitch beyond 1, the pitch is NaN.",
        releases: CLAMPED_PITCH.before,
        ...onlyFor<[number[]], number[]>([OVERTURNED], [NaN, -0, 0]),
      },
      "pitch-clamped": {
        says: "Where rounding takes the sine of the pitch beyond 1, the pitch is 90.",
        isLate: true,
        releases: both(CLAMPED_PITCH.since, SNAPPED_PITCH.before),
        ...onlyFor<[number[]], number[]>([OVERTURNED], [90, -0, 0]),
      },
      "gimbal-lock-missed": {
        says: "The round trip of (90, 30, 10) falls just short of gimbal lock, and loses its yaw and roll: it gives (89.98, 0, 0).",
        releases: SNAPPED_PITCH.before,
        ...onlyFor<[number[]], number[]>([LOCKED], [89.98021697998047, 0, 0]),
      },
      "not-finite": {
        says: "A NaN or an infinite component counts as gimbal lock: the roll is 0 and the pitch ±90, with the sign of a NaN that differs between releases.",
        releases: SNAPPED_PITCH.since,
        when: ([q]) => !q.every(Number.isFinite),
        holds: (_, [pitch, , roll]) => Math.abs(pitch) === 90 && roll === 0,
        examples: [[[[NaN, 0, 0, 0]], [90, NaN, 0]]],
        // Each mix of a number, an infinity and a NaN.
        boundary: Array.from({ length: 81 }, (_, i) => [
          [1, 3, 9, 27].map((place) => [1, Infinity, NaN][Math.floor(i / place) % 3]),
        ]),
      },
      "gimbal-lock-snapped": {
        says: "Within about a quarter of a degree of ±90 the pitch snaps to it and the roll is 0, so the round trip of (90, 30, 10) gives (90, 20, 0).",
        releases: SNAPPED_PITCH.since,
        when: ([q]) =>
          ordinary(q) && norm(q) > 0.1 && Math.abs(turnedBy(unit(q), Z)[1]) > 1 - 0.9e-5,
        holds: (_, [pitch, , roll]) => Math.abs(pitch) === 90 && roll === 0,
        examples: [[[LOCKED], [90, 20.000004, 0]]],
        // Its sine is exactly the threshold.
        boundary: [
          [[-0.6921641826629639, 0.6920992732048035, 0.12704400718212128, 0.1239052265882492]],
        ],
      },
    },
  }),
  operation("QQuaternion.getEulerAngles", [quaternion], vector3D, {
    cpp: "void QQuaternion::getEulerAngles(float *pitch, float *yaw, float *roll) const",
    tolerance: eulerTolerance,
    call: (api, q) => {
      const boxes = [{ value: 9 }, { value: 9 }, { value: 9 }];
      invoke(q, "getEulerAngles", boxes);
      return vector3D.build(
        boxes.map(({ value }) => value),
        api,
      );
    },
  }),
  operation("QQuaternion.toRotationMatrix", [quaternion], matrix3x3, {
    clauses: {
      "same-rotation": {
        says: "For a unit quaternion, the matrix turns column vectors in the same way.",
        when: ([q]) => isUnit(q),
        holds: ([q], rows) => actsAs(q, (point) => applied(rows, point), 1),
        examples: [[[CYCLE], CYCLE_ROWS]],
        aim: (draw) => [rotation(draw)],
      },
    },
  }),
  operation("QQuaternion::fromRotationMatrix", [matrix3x3], quaternion, {
    clauses: {
      "same-rotation": {
        says: "For a rotation matrix, the quaternion turns vectors in the same way.",
        when: ([rows]) =>
          allNear(product(rows, transposed(rows)), identity(3), 0.5) && determinant(rows) > 0,
        holds: ([rows], q) => actsAs(q, (point) => applied(rows, point), 4),
        examples: [[[CYCLE_ROWS], CYCLE]],
        aim: (draw) => [ledBy(draw, draw.integer(0, 3))],
        boundary: [
          ...aroundFloat(1e-8).map((trace): [number[]] => [[trace, 0, 1, 1, 0, 0, 0, 2, 0]]),
          // A trace that only rounds to the threshold.
          [[1e-8, 0, 1, 1, 0, 0, 0, 2, 1e-16]],
          ...several(24, (draw, i): [number[]] => [ledBy(draw, i % 4)]),
        ],
      },
    },
  }),
  operation("QQuaternion.getAxes", [quaternion], tuple(vector3D, vector3D, vector3D), {
    cpp: "void QQuaternion::getAxes(QVector3D *xAxis, QVector3D *yAxis, QVector3D *zAxis) const",
    call: (api, q) => {
      const axes = tuple(vector3D, vector3D, vector3D).build([X, X, X], api);
      invoke(q, "getAxes", axes);
      return axes;
    },
    clauses: {
      images: {
        says: "They are where the rotation takes the x, y and z axes.",
        ...onlyFor<[number[]], [number[], number[], number[]]>([CYCLE], [Y, Z, X]),
      },
    },
  }),
  operation("QQuaternion::fromAxes", [vector3D, vector3D, vector3D], quaternion, {
    draw: drawAxes,
    clauses: {
      images: {
        says: "It takes the x, y and z axes to the three given.",
        ...onlyFor<[number[], number[], number[]], number[]>([Y, Z, X], CYCLE),
      },
    },
  }),
  operation("QQuaternion::fromDirection", [vector3D, vector3D], quaternion, {
    clauses: {
      "z-axis": {
        says: "It takes the z axis along the direction.",
        when: ([direction, up]) => ordinary(direction, up) && spanPlane(direction, up),
        holds: ([direction], q) => allNear(turnedBy(q, Z), unit(direction), 40),
        examples: [[[X, Z], CYCLE]],
        aim: (draw) => {
          const direction = vector3D.draw(draw);
          return [direction, direction];
        },
      },
      "no-direction": {
        says: "A direction within 1e-5 of zero on every axis gives the identity.",
        when: ([direction]) => direction.every((x) => Math.abs(x) <= f(1e-5)),
        holds: (_, q) => same(q, IDENTITY),
        examples: [[[[9e-6, 0, 0], Y], IDENTITY]],
      },
    },
  }),
  operation("QQuaternion::rotationTo", [vector3D, vector3D], quaternion, {
    clauses: {
      shortest: {
        says: "It takes the first direction to the second, about an axis at right angles to both.",
        when: ([from, to]) => ordinary(from, to) && spanPlane(from, to),
        holds: ([from, to], q) =>
          allNear(turnedBy(unit(q), unit(from)), unit(to), 200) &&
          near(dot(q.slice(1), unit(from)), 0, 4),
        boundary: several(24, (draw) => [draw.withLength(3, 2), draw.withLength(3, 3)]),
        examples: [
          [
            [X, [7, 24, 0]],
            [0.8, 0, 0, 0.59999996],
          ],
        ],
      },
      opposite: {
        says: "Opposite directions give a half turn.",
        when: ([from, to]) =>
          ordinary(from) && norm(from) > 1.1 && from.every((x, i) => x === -to[i]),
        holds: (_, q) => q[0] === 0 && near(norm(q), 1, 8),
        examples: [
          [
            [
              [0, 2, 0],
              [0, -2, 0],
            ],
            [0, 0, 0, 1],
          ],
        ],
        // Near the x axis, the turn is about another one.
        boundary: [0, 0.002, 0.004].map((z) => [
          [2, z, z],
          [-2, -z, -z],
        ]),
        aim: (draw) => {
          const from = drawAxis(draw);
          return [from, scaled(from, -1)];
        },
      },
    },
  }),
  ...["slerp", "nlerp"].map((method) =>
    operation(`QQuaternion::${method}`, [quaternion, quaternion, real], quaternion, {
      tolerance: method === "slerp" ? arcTolerance(slerpTolerance) : undefined,
      draw: (draw) => {
        const from = quaternion.draw(draw);
        return [
          from,
          draw.chance(0.2) ? draw.nudged(from) : quaternion.draw(draw),
          draw.chance(0.2) ? draw.double() : draw.between(0, 1),
        ];
      },
      clauses: {
        ends: {
          says: "A position of 0 or less gives the first quaternion as it is, and 1 or more the second.",
          when: ([, , t]) => t <= 0 || t >= 1,
          // Positions that round to the ends, and two rotations at right angles.
          boundary: [1e-50, 1 - 1e-9, 0.5].map((t) => [[0, -0, 3, 4], [-2, 5, 0, -0], t]),
          holds: ([from, to, t], q) => same(q, t <= 0 ? from : to),
          examples: [
            [
              [[1, 2, 3, 4], CYCLE, -1],
              [1, 2, 3, 4],
            ],
            [
              [CYCLE, [1, 2, 3, 4], 1],
              [1, 2, 3, 4],
            ],
          ],
        },
        ...(method === "slerp" &&
          onBothSides<[number[], number[], number], number[]>(
            SLERP_ROOT,
            [IDENTITY, [f(0.2), 0.5, 0, 0], 0.5],
            [
              [
                "sine-of-angle",
                "The weights are divided by sinf of the angle between the two.",
                [f(0.7745967), f(0.32274863), 0, 0],
              ],
              [
                "sine-from-dot",
                "The weights are divided by the root of (1 - dot) (1 + dot), in float32.",
                [f(0.77459663), f(0.3227486), 0, 0],
              ],
            ],
            FLOAT_MATRICES.since,
          )),
        "shorter-way": {
          says: `Between unit quaternions it goes the shorter way round, ${method === "slerp" ? "at constant speed" : "in a straight line, and normalizes"}.`,
          when: ([from, to, t]) =>
            isUnit(from) &&
            isUnit(to) &&
            t > 0.001 &&
            t < 0.999 &&
            Math.abs(dot(from, to)) > 0.001 &&
            Math.abs(dot(from, to)) < 0.99,
          holds: ([from, to, t], q) => {
            const arc = Math.acos(Math.abs(dot(from, to)));
            const [a, b] = [1 - t, t].map((weight) =>
              method === "slerp" ? Math.sin(weight * arc) : weight,
            );
            return allNear(
              q,
              unit(from.map((x, i) => a * x + b * Math.sign(dot(from, to)) * to[i])),
              8,
            );
          },
          examples: [
            [
              [IDENTITY, scaled(CYCLE, -1), 0.5],
              [method === "slerp" ? 0.8660254 : 0.86602545, 0.28867513, 0.28867513, 0.28867513],
            ],
          ],
          inDoubles: [
            [
              [IDENTITY, scaled(CYCLE, -1), 0.5],
              method === "slerp"
                ? [0.8660254037844386, ...Array<number>(3).fill(0.28867513459481287)]
                : [0.8660254037844387, ...Array<number>(3).fill(0.2886751345948129)],
            ],
          ],
          aim: (draw) => [rotation(draw), rotation(draw), draw.between(0, 1)],
        },
      },
    }),
  ),
];
