// three.js as an adapter table, in CommonJS: npx qmath3d conform --module three.cjs
const { Matrix4, Quaternion, Vector3 } = require("three");

const v = (components) => new Vector3(...components);
const toQuaternion = ([w, x, y, z]) => new Quaternion(x, y, z, w);
const fromQuaternion = ({ w, x, y, z }) => [w, x, y, z];

module.exports = {
  "QVector3D.plus": (a, b) => v(a).add(v(b)).toArray(),
  "QVector3D.times(QVector3D,number)": (a, k) => v(a).multiplyScalar(k).toArray(),
  "QVector3D.negated": (a) => v(a).negate().toArray(),
  "QVector3D.length": (a) => v(a).length(),
  "QVector3D.normalized": (a) => v(a).normalize().toArray(),
  "QVector3D.distanceToPoint": (a, b) => v(a).distanceTo(v(b)),
  "QVector3D::dotProduct": (a, b) => v(a).dot(v(b)),
  "QVector3D::crossProduct": (a, b) => v(a).cross(v(b)).toArray(),
  "QQuaternion.times(QQuaternion,QQuaternion)": (a, b) =>
    fromQuaternion(toQuaternion(a).multiply(toQuaternion(b))),
  "QMatrix4x4.map(QMatrix4x4,QVector3D)": (calls, point) => {
    if (calls.some(([name]) => name !== "values")) return { unsupported: true };
    const matrix = calls.length > 0 ? new Matrix4(...calls.at(-1).slice(1)) : new Matrix4();
    return v(point).applyMatrix4(matrix).toArray();
  },
};
