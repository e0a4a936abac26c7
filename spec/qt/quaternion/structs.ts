// The calls of Qt 6.11 that take or give angles and axes as structs.
import { onlyFor } from "../../core/operation";
import { AXES } from "../../core/geometry";
import { since } from "../../core/releases";
import { angle, float, invoke, member, tuple, type Type } from "../../core/types";
import { operation, quaternion, vector3D, type Qt } from "../types";
import { eulerTolerance } from "./libm";
import { CYCLE, drawAxes, nearGimbalLock } from "./samples";

const releases = since("6.11");
const [X, Y, Z] = AXES;

type Angles = ReturnType<Qt.QQuaternion["eulerAngles"]>;
type Axes = ReturnType<Qt.QQuaternion["toAxes"]>;
type Three = [number[], number[], number[]];

const angles: Type<number[], Angles> = {
  ...tuple(float, float, float),
  cpp: "QQuaternion::EulerAngles<float>",
  draw: (draw) => draw.many(3, () => Math.fround(angle.draw(draw))),
  build: ([pitch, yaw, roll]) => ({ pitch, yaw, roll }),
  read: ({ pitch, yaw, roll }) => [pitch, yaw, roll],
};

const axes: Type<Three, Axes> = {
  ...tuple(vector3D, vector3D, vector3D),
  cpp: "QQuaternion::Axes",
  draw: drawAxes,
  build(vectors, api) {
    const Axis = member(member(api, "QQuaternion"), "Axis");
    const [x, y, z] = vectors.map((one) =>
      invoke(Axis, "fromVector3D", [vector3D.build(one, api)]),
    );
    return { x, y, z } as Axes;
  },
  read: ({ x, y, z }) =>
    [x, y, z].map((axis) => vector3D.read(invoke(axis, "toVector3D") as Qt.QVector3D)) as Three,
};

export const quaternionStructs = [
  operation("QQuaternion.eulerAngles", [quaternion], angles, {
    releases,
    tolerance: eulerTolerance,
    clauses: {
      named: {
        says: "It gives the angles of toEulerAngles as pitch, yaw and roll.",
        ...onlyFor<[number[]], number[]>([[0, 0, 1, 0]], [-0, 180, 0]),
        aim: nearGimbalLock,
      },
    },
  }),
  operation("QQuaternion::fromEulerAngles", [angles], quaternion, { releases, overload: "struct" }),
  operation("QQuaternion.toAxes", [quaternion], axes, {
    releases,
    members: ["QQuaternion.toAxes", ...["x", "y", "z", "toVector3D"].map((part) => `Axis.${part}`)],
    clauses: {
      images: {
        says: "They are where the rotation takes the x, y and z axes.",
        ...onlyFor<[number[]], Three>([CYCLE], [Y, Z, X]),
      },
    },
  }),
  operation("QQuaternion::fromAxes", [axes], quaternion, {
    releases,
    overload: "struct",
    members: ["QQuaternion.fromAxes", "QQuaternion.Axis", "Axis.constructor", "Axis.fromVector3D"],
  }),
];
