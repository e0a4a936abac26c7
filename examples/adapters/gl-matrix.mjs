// gl-matrix as an adapter table: npx qmath3d conform --module gl-matrix.mjs
import { mat4, quat, vec3 } from "gl-matrix";

const out = vec3.create;
const toQuat = ([w, x, y, z]) => quat.fromValues(x, y, z, w);
const fromQuat = ([x, y, z, w]) => [w, x, y, z];

/** Applies `use` to a matrix that is given by its values, and declines any other history. */
function withMatrix(calls, use) {
  if (calls.some(([name]) => name !== "values")) return { unsupported: true };
  const rows = calls.length > 0 ? mat4.fromValues(...calls.at(-1).slice(1)) : mat4.create();
  return use(mat4.transpose(rows, rows));
}

export default {
  "QVector3D.plus": (a, b) => vec3.add(out(), a, b),
  "QVector3D.times(QVector3D,number)": (a, k) => vec3.scale(out(), a, k),
  "QVector3D.negated": (a) => vec3.negate(out(), a),
  "QVector3D.length": vec3.length,
  "QVector3D.normalized": (a) => vec3.normalize(out(), a),
  "QVector3D.distanceToPoint": vec3.distance,
  "QVector3D::dotProduct": vec3.dot,
  "QVector3D::crossProduct": (a, b) => vec3.cross(out(), a, b),
  "qFuzzyCompare(QVector3D,QVector3D)": vec3.equals,
  "QQuaternion.times(QQuaternion,QQuaternion)": (a, b) =>
    fromQuat(quat.multiply(quat.create(), toQuat(a), toQuat(b))),
  "QMatrix4x4.map(QMatrix4x4,QVector3D)": (calls, point) =>
    withMatrix(calls, (m) => vec3.transformMat4(out(), point, m)),
};
