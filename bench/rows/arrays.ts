// From one Float32Array of points to another. Peers reuse one temporary, as their docs advise.
import { vec3 } from "gl-matrix";
import { batch3D } from "qmath3d";
import { Matrix4, Vector3 } from "three";
import { vec3 as wgpu } from "wgpu-matrix";
import {
  FASTEST_JS,
  NATIVE,
  OURS,
  camera,
  coordinates,
  modelView,
  native,
  projection,
  viewport,
  type Work,
} from "./work";

const elements = camera.constData();
const threeCamera = new Matrix4().fromArray(elements);

// Each peer has a loop of its own, so that no call site sees more than one library.

function normalizing(items: number, overNative: number): Work {
  const [xyz, out, t, v] = [
    coordinates(items),
    new Float32Array(3 * items),
    new Float32Array(3),
    new Vector3(),
  ];
  return {
    name: `batch normalized, ${items.toLocaleString("en-US")} points`,
    items,
    targets: { [NATIVE]: overNative, [FASTEST_JS]: 2 },
    contenders: {
      [OURS]: () => batch3D.normalized(xyz, out),
      ...native("normalized", xyz, out),
      "gl-matrix"() {
        for (let i = 0; i < xyz.length; i += 3) put(out, i, vec3.normalize(t, take(xyz, i, t)));
        return out;
      },
      "wgpu-matrix"() {
        for (let i = 0; i < xyz.length; i += 3) put(out, i, wgpu.normalize(take(xyz, i, t), t));
        return out;
      },
      "three.js"() {
        for (let i = 0; i < xyz.length; i += 3) v.fromArray(xyz, i).normalize().toArray(out, i);
        return out;
      },
    },
  };
}

function mapping(items: number, overNative: number): Work {
  const [xyz, out, t, v] = [
    coordinates(items),
    new Float32Array(3 * items),
    new Float32Array(3),
    new Vector3(),
  ];
  return {
    name: `batch map, ${items.toLocaleString("en-US")} points`,
    items,
    targets: { [NATIVE]: overNative, [FASTEST_JS]: 3.5 },
    contenders: {
      [OURS]: () => batch3D.map(camera, xyz, out),
      ...native("map", xyz, out),
      "gl-matrix"() {
        for (let i = 0; i < xyz.length; i += 3)
          put(out, i, vec3.transformMat4(t, take(xyz, i, t), elements));
        return out;
      },
      "wgpu-matrix"() {
        for (let i = 0; i < xyz.length; i += 3)
          put(out, i, wgpu.transformMat4(take(xyz, i, t), elements, t));
        return out;
      },
      "three.js"() {
        for (let i = 0; i < xyz.length; i += 3)
          v.fromArray(xyz, i).applyMatrix4(threeCamera).toArray(out, i);
        return out;
      },
    },
  };
}

function take(from: Float32Array, i: number, t: Float32Array): Float32Array {
  t[0] = from[i];
  t[1] = from[i + 1];
  t[2] = from[i + 2];
  return t;
}

function put(to: Float32Array, i: number, t: ArrayLike<number>): void {
  to[i] = t[0];
  to[i + 1] = t[1];
  to[i + 2] = t[2];
}

function windowing(method: "project" | "unproject"): Work {
  const items = 10_000;
  const [xyz, out] = [coordinates(items), new Float32Array(3 * items)];
  return {
    name: `batch ${method}, 10,000 points`,
    items,
    targets: { [NATIVE]: 5 },
    contenders: {
      [OURS]: () => batch3D[method](xyz, modelView, projection, viewport, out),
      ...native(method, xyz, out),
    },
  };
}

export const arrayWork = [
  normalizing(10_000, 3),
  normalizing(1_000_000, 2.5),
  mapping(10_000, 2),
  mapping(1_000_000, 1.2),
  windowing("project"),
  windowing("unproject"),
];
