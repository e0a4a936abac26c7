import { mat4, vec3 } from "gl-matrix";
import { QMatrix4x4 } from "qmath3d";
import { MathUtils, Matrix3, Matrix4, Vector3, Vector4 } from "three";
import { mat4 as wgpuMat4, vec3 as wgpuVec3 } from "wgpu-matrix";
import { matrix } from "../../spec/qt/matrix/history";
import { pointF, rectF, vector3D, vector4D } from "../../spec/qt/types";
import { call } from "../call";
import { between, camera, degrees, direction, drawn, model, rotation } from "../scene";

const [m, step, m3] = [new Matrix4(), new Matrix4(), new Matrix3()];
const [u, u4] = [new Vector3(), new Vector4()];
const [out3, out16] = [new Float32Array(3), new Float32Array(16)];
const identity = drawn(matrix, () => []);

export const rows = [
  call("new QMatrix4x4()", [], {
    ours: () => new QMatrix4x4(),
    three: () => new Matrix4(),
    native: "QMatrix4x4::QMatrix4x4",
  }),
  call("QMatrix4x4.clone", [camera], {
    ours: (a) => a.clone(),
    three: (a) => a.clone(),
    native: "QMatrix4x4.clone",
  }),
  call("QMatrix4x4 ==", [camera, camera], {
    ours: (a, b) => a.equals(b),
    three: (a, b) => a.equals(b),
    native: "QMatrix4x4.equals",
  }),
  call("QMatrix4x4 product", [camera, camera], {
    ours: (a, b) => a.times(b),
    three: (a, b) => m.multiplyMatrices(a, b),
    glMatrix: (a, b) => mat4.multiply(out16, a, b),
    wgpuMatrix: (a, b) => wgpuMat4.multiply(a, b, out16),
    native: "QMatrix4x4.times",
  }),
  call("QMatrix4x4.map of a QVector3D", [camera, vector3D], {
    ours: (a, point) => a.map(point),
    three: (a, point) => u.copy(point).applyMatrix4(a),
    glMatrix: (a, point) => vec3.transformMat4(out3, point, a),
    wgpuMatrix: (a, point) => wgpuVec3.transformMat4(point, a, out3),
    native: "QMatrix4x4.map",
  }),
  call("QMatrix4x4.map of a QVector4D", [camera, vector4D], {
    ours: (a, vector) => a.map(vector),
    three: (a, vector) => u4.copy(vector).applyMatrix4(a),
    native: "QMatrix4x4.map",
  }),
  call("QMatrix4x4.map of a QPointF", [model, pointF], {
    ours: (a, point) => a.map(point),
    three: (a, { x, y }) => u.set(x, y, 0).applyMatrix4(a),
    native: "QMatrix4x4.map",
  }),
  call("QMatrix4x4.mapRect of a QRectF", [model, rectF], {
    ours: (a, rect) => a.mapRect(rect),
    native: "QMatrix4x4.mapRect",
  }),
  call("QMatrix4x4.inverted", [camera], {
    ours: (a) => a.inverted(),
    three: (a) => m.copy(a).invert(),
    glMatrix: (a) => mat4.invert(out16, a),
    wgpuMatrix: (a) => wgpuMat4.inverse(a, out16),
    native: "QMatrix4x4.inverted",
  }),
  call("QMatrix4x4.determinant", [camera], {
    ours: (a) => a.determinant(),
    three: (a) => a.determinant(),
    native: "QMatrix4x4.determinant",
  }),
  call("QMatrix4x4.transposed", [camera], {
    ours: (a) => a.transposed(),
    three: (a) => m.copy(a).transpose(),
    native: "QMatrix4x4.transposed",
  }),
  call("QMatrix4x4.normalMatrix", [model], {
    ours: (a) => a.normalMatrix(),
    three: (a) => m3.getNormalMatrix(a),
    native: "QMatrix4x4.normalMatrix",
  }),
  call("translate, rotate and scale on a new matrix", [vector3D, degrees, direction, vector3D], {
    ours(offset, angle, axis, factors) {
      const result = new QMatrix4x4();
      result.translate(offset);
      result.rotate(angle, axis);
      result.scale(factors);
      return result;
    },
    three: (offset, angle, axis, factors) =>
      new Matrix4()
        .makeTranslation(offset)
        .multiply(step.makeRotationAxis(axis, angle * MathUtils.DEG2RAD))
        .scale(factors),
  }),
  call("rotate by a quaternion, on a copy", [model, rotation], {
    ours(a, turn) {
      const result = a.clone();
      result.rotate(turn);
      return result;
    },
    three: (a, turn) => m.multiplyMatrices(a, step.makeRotationFromQuaternion(turn)),
    native: "QMatrix4x4.rotate",
  }),
  call(
    "projectedRotate, on a copy",
    [model, degrees, between(-1, 1), between(-1, 1), between(-1, 1)],
    {
      ours(a, angle, x, y, z) {
        const result = a.clone();
        result.projectedRotate(angle, x, y, z);
        return result;
      },
      native: "QMatrix4x4.projectedRotate",
    },
  ),
  call("QMatrix4x4.toTransform", [camera], {
    ours: (a) => a.toTransform(),
    three: (a) => new Matrix3().setFromMatrix4(a),
    native: "QMatrix4x4.toTransform",
  }),
  call("lookAt on a new matrix", [identity, vector3D, vector3D, direction], {
    ours(_, eye, center, up) {
      const result = new QMatrix4x4();
      result.lookAt(eye, center, up);
      return result;
    },
    three: (_, eye, center, up) => m.identity().lookAt(eye, center, up).setPosition(eye).invert(),
    native: "QMatrix4x4.lookAt",
  }),
  call(
    "perspective on a new matrix",
    [identity, between(30, 90), between(1, 2), between(0.1, 1), between(100, 1000)],
    {
      ours(_, angle, aspect, near, far) {
        const result = new QMatrix4x4();
        result.perspective(angle, aspect, near, far);
        return result;
      },
      three(_, angle, aspect, near, far) {
        const top = near * Math.tan((angle / 2) * MathUtils.DEG2RAD);
        return new Matrix4().makePerspective(-top * aspect, top * aspect, top, -top, near, far);
      },
      native: "QMatrix4x4.perspective",
    },
  ),
];
