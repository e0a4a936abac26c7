// From one Float32Array of points to another. Peers reuse one temporary, as their docs advise.
import { vec3 } from "gl-matrix";
import * as qt from "qmath3d";
import { Matrix4, Vector3 } from "three";
import { vec3 as wgpu } from "wgpu-matrix";
import { Draw } from "../../spec/core/Draw";
import { matrix } from "../../spec/qt/matrix/history";
import { rect } from "../../spec/qt/types";
import { nativeLoop } from "../native";
import { FASTEST_JS, NATIVE, OURS, THREE, type Contenders, type Row } from "../row";
import { CAMERA, MODEL_VIEW, PROJECTION, VIEWPORT } from "../scene";

const { batch3D } = qt;

function overPoints(
  member: string,
  items: number,
  targets: Row["targets"],
  contenders: (xyz: Float32Array, out: Float32Array) => Contenders,
): Row {
  return {
    name: `batch ${member}, ${items.toLocaleString("en-US")} points`,
    items,
    bulk: true,
    targets,
    prepare() {
      const draw = new Draw(1, "bench", "6.8");
      const xyz = Float32Array.from({ length: 3 * items }, () => draw.between(-100, 100));
      return contenders(xyz, new Float32Array(3 * items));
    },
  };
}

// Each peer has a loop of its own, so that no call site sees more than one library.

function normalizing(xyz: Float32Array, out: Float32Array): Contenders {
  const [t, v] = [new Float32Array(3), new Vector3()];
  return {
    [OURS]: () => batch3D.normalized(xyz, out),
    ...nativeLoop("normalized", [], [], xyz, out),
    "gl-matrix"() {
      for (let i = 0; i < xyz.length; i += 3) put(out, i, vec3.normalize(t, take(xyz, i, t)));
      return out;
    },
    "wgpu-matrix"() {
      for (let i = 0; i < xyz.length; i += 3) put(out, i, wgpu.normalize(take(xyz, i, t), t));
      return out;
    },
    [THREE]() {
      for (let i = 0; i < xyz.length; i += 3) v.fromArray(xyz, i).normalize().toArray(out, i);
      return out;
    },
  };
}

function mapping(xyz: Float32Array, out: Float32Array): Contenders {
  const [t, v] = [new Float32Array(3), new Vector3()];
  const camera = matrix.build(CAMERA, qt);
  const elements = camera.constData();
  const threeCamera = new Matrix4().fromArray(elements);
  return {
    [OURS]: () => batch3D.map(camera, xyz, out),
    ...nativeLoop("map", [matrix], [CAMERA], xyz, out),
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
    [THREE]() {
      for (let i = 0; i < xyz.length; i += 3)
        v.fromArray(xyz, i).applyMatrix4(threeCamera).toArray(out, i);
      return out;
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

function windowing(member: "project" | "unproject"): Row {
  return overPoints(member, 10_000, { [NATIVE]: 5 }, (xyz, out) => {
    const [modelView, projection] = [MODEL_VIEW, PROJECTION].map((one) => matrix.build(one, qt));
    const viewport = rect.build(VIEWPORT, qt);
    return {
      [OURS]: () => batch3D[member](xyz, modelView, projection, viewport, out),
      ...nativeLoop(member, [matrix, matrix, rect], [MODEL_VIEW, PROJECTION, VIEWPORT], xyz, out),
    };
  });
}

export const rows = [
  overPoints("normalized", 10_000, { [NATIVE]: 3, [FASTEST_JS]: 2 }, normalizing),
  overPoints("normalized", 1_000_000, { [NATIVE]: 2.5, [FASTEST_JS]: 2 }, normalizing),
  overPoints("map", 10_000, { [NATIVE]: 2, [FASTEST_JS]: 3.5 }, mapping),
  overPoints("map", 1_000_000, { [NATIVE]: 1.2, [FASTEST_JS]: 3.5 }, mapping),
  windowing("project"),
  windowing("unproject"),
];
