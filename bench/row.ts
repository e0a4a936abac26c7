// What the benchmarks share: their form, and their data.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { QMatrix4x4, QRect, QVector3D } from "qmath3d";
import { Draw } from "../spec/core/Draw";
import { matrix, type History } from "../spec/qt/matrix/history";
import { flatten } from "../src/conformance/judges/wire";

export const OURS = "qmath3d";
export const NATIVE = "native Qt 6";

export interface Work {
  name: string;
  /** How many points or calls one run covers. */
  items: number;
  /** Each does the work once, and returns something that depends on all of it. */
  contenders: Record<string, () => unknown>;
  /** The speed to reach, as a multiple of a named peer's or of the fastest JavaScript peer's. */
  targets: Record<string, number>;
}

export const FASTEST_JS = "fastest JS peer";

export function coordinates(count: number): Float32Array {
  const draw = new Draw(1, "bench", "6.8");
  return Float32Array.from({ length: 3 * count }, () => draw.between(-100, 100));
}

const MODEL_VIEW: History = [["lookAt", 200, 150, 400, 0, 0, 0, 0, 1, 0]];
const PROJECTION: History = [["perspective", 45, 4 / 3, 1, 1000]];
const CAMERA: History = [...PROJECTION, ...MODEL_VIEW];

export const [modelView, projection, camera] = [MODEL_VIEW, PROJECTION, CAMERA].map((history) =>
  matrix.build(history, { QMatrix4x4, QVector3D }),
);
export const viewport = new QRect(0, 0, 800, 600);

function flattened(histories: History[], ...rest: number[]): Float64Array {
  const numbers: number[] = [];
  for (const history of histories) flatten("calls", history, numbers);
  return new Float64Array([...numbers, ...rest]);
}

const NATIVE_ARGUMENTS = {
  normalized: flattened([]),
  map: flattened([CAMERA]),
  project: flattened([MODEL_VIEW, PROJECTION], ...viewport),
  unproject: flattened([MODEL_VIEW, PROJECTION], ...viewport),
};

/** A loop inside the Qt 6 addon, as a contender. */
export function native(
  loop: keyof typeof NATIVE_ARGUMENTS,
  xyz: Float32Array,
  out: Float32Array,
): Work["contenders"] {
  const path = resolve("build/oracle/Release/qt6.node");
  if (!existsSync(path)) return {};
  const addon = createRequire(path)(path);
  return { [NATIVE]: () => addon.loop(loop, NATIVE_ARGUMENTS[loop], xyz, out) };
}
