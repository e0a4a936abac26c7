// One call at a time, over a thousand different values. Peers write into reused temporaries.
import { mat4, vec3 } from "gl-matrix";
import { QMatrix4x4, QVector3D } from "qmath3d";
import { Matrix4, Vector3 } from "three";
import { mat4 as wgpuMat4, vec3 as wgpuVec3 } from "wgpu-matrix";
import { FASTEST_JS, NATIVE, OURS, camera, coordinates, native, type Work } from "./work";

const items = 1000;
const xyz = coordinates(items + 2);
const arrays = Array.from({ length: items + 2 }, (_, i) => xyz.slice(3 * i, 3 * i + 3));
const ours = arrays.map(([x, y, z]) => new QVector3D(x, y, z));
const threes = arrays.map(([x, y, z]) => new Vector3(x, y, z));
const [u, v, t] = [new Vector3(), new Vector3(), new Float32Array(3)];

const matrices = ours.map((offset) => {
  const moved = camera.clone();
  moved.translate(offset);
  return moved;
});
const matrixArrays = matrices.map((m) => m.constData());
const threeMatrices = matrixArrays.map((elements) => new Matrix4().fromArray(elements));
const [ourOut, threeOut, arrayOut] = [new QMatrix4x4(), new Matrix4(), new Float32Array(16)];

export const expression: Work = {
  name: "scalar dotProduct(crossProduct(a + b, c × k), a)",
  items,
  targets: { "three.js": 1 },
  contenders: {
    [OURS]() {
      let sum = 0;
      for (let i = 0; i < items; i++) {
        const a = ours[i];
        sum += QVector3D.dotProduct(
          QVector3D.crossProduct(a.plus(ours[i + 1]), ours[i + 2].times(1.7)),
          a,
        );
      }
      return sum;
    },
    "three.js"() {
      let sum = 0;
      for (let i = 0; i < items; i++) {
        const a = threes[i];
        sum += u
          .addVectors(a, threes[i + 1])
          .cross(v.copy(threes[i + 2]).multiplyScalar(1.7))
          .dot(a);
      }
      return sum;
    },
  },
};

const normalizedOut = new Float32Array(3 * items);

const normalized: Work = {
  name: "scalar normalized",
  items,
  targets: { [NATIVE]: 0.5 },
  contenders: {
    [OURS]() {
      for (let i = 0; i < items; i++) {
        const unit = ours[i].normalized();
        normalizedOut[3 * i] = unit.x();
        normalizedOut[3 * i + 1] = unit.y();
        normalizedOut[3 * i + 2] = unit.z();
      }
      return normalizedOut;
    },
    ...native("normalized", xyz, normalizedOut),
  },
};

const product: Work = {
  name: "scalar matrix product",
  items,
  targets: { [FASTEST_JS]: 0.7 },
  contenders: {
    [OURS]() {
      let last = ourOut;
      for (let i = 0; i < items; i++) last = matrices[i].times(matrices[i + 1]);
      return last;
    },
    "gl-matrix"() {
      for (let i = 0; i < items; i++) mat4.multiply(arrayOut, matrixArrays[i], matrixArrays[i + 1]);
      return arrayOut;
    },
    "wgpu-matrix"() {
      for (let i = 0; i < items; i++)
        wgpuMat4.multiply(matrixArrays[i], matrixArrays[i + 1], arrayOut);
      return arrayOut;
    },
    "three.js"() {
      for (let i = 0; i < items; i++)
        threeOut.multiplyMatrices(threeMatrices[i], threeMatrices[i + 1]);
      return threeOut;
    },
  },
};

const map: Work = {
  name: "scalar map",
  items,
  targets: { [FASTEST_JS]: 0.7 },
  contenders: {
    [OURS]() {
      let sum = 0;
      for (let i = 0; i < items; i++) {
        const point = matrices[0].map(ours[i]);
        sum += point.x() + point.y() + point.z();
      }
      return sum;
    },
    "gl-matrix"() {
      let sum = 0;
      for (let i = 0; i < items; i++) {
        vec3.transformMat4(t, arrays[i], matrixArrays[0]);
        sum += t[0] + t[1] + t[2];
      }
      return sum;
    },
    "wgpu-matrix"() {
      let sum = 0;
      for (let i = 0; i < items; i++) {
        wgpuVec3.transformMat4(arrays[i], matrixArrays[0], t);
        sum += t[0] + t[1] + t[2];
      }
      return sum;
    },
    "three.js"() {
      let sum = 0;
      for (let i = 0; i < items; i++) {
        u.copy(threes[i]).applyMatrix4(threeMatrices[0]);
        sum += u.x + u.y + u.z;
      }
      return sum;
    },
  },
};

const inverted: Work = {
  name: "scalar inverted",
  items,
  targets: { [FASTEST_JS]: 0.7 },
  contenders: {
    [OURS]() {
      let last = ourOut;
      for (let i = 0; i < items; i++) last = matrices[i].inverted();
      return last;
    },
    "gl-matrix"() {
      for (let i = 0; i < items; i++) mat4.invert(arrayOut, matrixArrays[i]);
      return arrayOut;
    },
    "wgpu-matrix"() {
      for (let i = 0; i < items; i++) wgpuMat4.inverse(matrixArrays[i], arrayOut);
      return arrayOut;
    },
    "three.js"() {
      for (let i = 0; i < items; i++) threeOut.copy(threeMatrices[i]).invert();
      return threeOut;
    },
  },
};

export const scalarWork = [expression, normalized, product, map, inverted];
