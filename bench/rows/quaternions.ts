import { QQuaternion } from "qmath3d";
import { Euler, MathUtils, Matrix3, Matrix4, Quaternion, Vector3 } from "three";
import { real } from "../../spec/core/types";
import { matrix3x3, quaternion, vector3D } from "../../spec/qt/types";
import { call } from "../call";
import { between, degrees, direction, rotation } from "../scene";

const [q, euler, m, m3] = [new Quaternion(), new Euler(), new Matrix4(), new Matrix3()];
const [u, v, w, origin] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
const { DEG2RAD, RAD2DEG } = MathUtils;

export const rows = [
  call("new QQuaternion(scalar, x, y, z)", [real, real, real, real], {
    ours: (w, x, y, z) => new QQuaternion(w, x, y, z),
    three: (w, x, y, z) => new Quaternion(x, y, z, w),
    native: "QQuaternion::QQuaternion",
  }),
  call("QQuaternion product", [rotation, rotation], {
    ours: (a, b) => a.times(b),
    three: (a, b) => q.multiplyQuaternions(a, b),
    native: "QQuaternion.times",
  }),
  call("QQuaternion.normalized", [quaternion], {
    ours: (a) => a.normalized(),
    three: (a) => q.copy(a).normalize(),
    native: "QQuaternion.normalized",
  }),
  call("QQuaternion.inverted", [rotation], {
    ours: (a) => a.inverted(),
    three: (a) => q.copy(a).invert(),
    native: "QQuaternion.inverted",
  }),
  call("QQuaternion.rotatedVector", [rotation, vector3D], {
    ours: (a, v) => a.rotatedVector(v),
    three: (a, v) => u.copy(v).applyQuaternion(a),
    native: "QQuaternion.rotatedVector",
  }),
  call("QQuaternion.fromAxisAndAngle", [vector3D, degrees], {
    ours: (axis, angle) => QQuaternion.fromAxisAndAngle(axis, angle),
    three: (axis, angle) => q.setFromAxisAngle(u.copy(axis).normalize(), angle * DEG2RAD),
    native: "QQuaternion::fromAxisAndAngle",
  }),
  call("QQuaternion.fromEulerAngles", [degrees, degrees, degrees], {
    ours: (pitch, yaw, roll) => QQuaternion.fromEulerAngles(pitch, yaw, roll),
    three: (pitch, yaw, roll) =>
      q.setFromEuler(euler.set(pitch * DEG2RAD, yaw * DEG2RAD, roll * DEG2RAD, "YXZ")),
    native: "QQuaternion::fromEulerAngles",
  }),
  call("QQuaternion.toEulerAngles", [rotation], {
    ours: (a) => a.toEulerAngles(),
    three: (a) => u.setFromEuler(euler.setFromQuaternion(a, "YXZ")).multiplyScalar(RAD2DEG),
    native: "QQuaternion.toEulerAngles",
  }),
  call("QQuaternion.slerp", [rotation, rotation, between(0, 1)], {
    ours: (a, b, t) => QQuaternion.slerp(a, b, t),
    three: (a, b, t) => q.slerpQuaternions(a, b, t),
    native: "QQuaternion::slerp",
  }),
  call("QQuaternion.rotationTo", [vector3D, vector3D], {
    ours: (a, b) => QQuaternion.rotationTo(a, b),
    three: (a, b) => q.setFromUnitVectors(u.copy(a).normalize(), v.copy(b).normalize()),
    native: "QQuaternion::rotationTo",
  }),
  call("QQuaternion.fromDirection", [direction, direction], {
    ours: (forward, up) => QQuaternion.fromDirection(forward, up),
    three: (forward, up) => q.setFromRotationMatrix(m.lookAt(forward, origin, up)),
    native: "QQuaternion::fromDirection",
  }),
  call("QQuaternion.toAxes, then fromAxes", [rotation], {
    ours: (a) => QQuaternion.fromAxes(a.toAxes()),
    three(a) {
      m.makeRotationFromQuaternion(a).extractBasis(u, v, w);
      return q.setFromRotationMatrix(m.makeBasis(u, v, w));
    },
  }),
  call("QMatrix3x3 product", [matrix3x3, matrix3x3], {
    ours: (a, b) => a.times(b),
    three: (a, b) => m3.multiplyMatrices(a, b),
    native: "QMatrix3x3.times",
  }),
  call("QQuaternion.toRotationMatrix", [rotation], {
    ours: (a) => a.toRotationMatrix(),
    three: (a) => m.makeRotationFromQuaternion(a),
    native: "QQuaternion.toRotationMatrix",
  }),
];
