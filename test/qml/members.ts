// What QML gives its value types, as real QML enumerates them and its type descriptions list them.

import { since, type Release } from "../../spec/core/releases";

/** The releases whose QML can be run. The one build of 5.6 crashes on any array or closure. */
export const RELEASES = since("5.9");
export type { Release };

/** Those whose builds come with Qt Quick 3D. */
export const WITH_QUICK_3D: Release[] = ["6.4", "6.5", "6.6", "6.8"];

const ELEMENTS = [1, 2, 3, 4].flatMap((row) => [1, 2, 3, 4].map((column) => `m${row}${column}`));

/** Each type's writable properties, which are also the parameters of its function in `Qt`. */
export const PROPERTIES: Record<string, string[]> = {
  vector2d: ["x", "y"],
  vector3d: ["x", "y", "z"],
  vector4d: ["x", "y", "z", "w"],
  quaternion: ["scalar", "x", "y", "z"],
  matrix4x4: ELEMENTS,
  point: ["x", "y"],
  size: ["width", "height"],
  rect: ["x", "y", "width", "height"],
};

export const EDGES = ["left", "right", "top", "bottom"];

export const ENUMS = [
  ...["IgnoreAspectRatio", "KeepAspectRatio", "KeepAspectRatioByExpanding"],
  ...["OddEvenFill", "WindingFill", "XAxis", "YAxis", "ZAxis"],
];

export interface Method {
  type: string;
  name: string;
  parameters: string[];
  /** The first of the releases that has it. */
  since: Release;
}

function methods(type: string, since: Release, forms: string): Method[] {
  return [...forms.matchAll(/(\w+)\((.*?)\)/g)].map(([, name, list]) => ({
    type,
    name,
    parameters: list ? list.replace("self", type).split(", ") : [],
    since,
  }));
}

const SUMS = `plus(self) minus(self) times(self) times(real)
  fuzzyEquals(self) fuzzyEquals(self, real)`;
const VECTOR = `${SUMS} dotProduct(self) normalized() length()`;

export const METHODS: Method[] = [
  ...methods("vector2d", "5.9", `${VECTOR} toVector3d() toVector4d()`),
  ...methods(
    "vector3d",
    "5.9",
    `${VECTOR} crossProduct(self) times(matrix4x4) toVector2d() toVector4d()`,
  ),
  ...methods("vector4d", "5.9", `${VECTOR} times(matrix4x4) toVector2d() toVector3d()`),
  ...methods(
    "quaternion",
    "6.4",
    `${VECTOR} times(vector3d) inverted() conjugated() toEulerAngles() toVector4d()`,
  ),
  ...methods(
    "matrix4x4",
    "5.9",
    `${SUMS} times(vector3d) times(vector4d) row(index) column(index) determinant() inverted()
    transposed() translate(vector3d) rotate(angle, vector3d) scale(real) scale(vector3d)
    scale(real, real, real) lookAt(vector3d, vector3d, vector3d)`,
  ),
  ...methods("matrix4x4", "6.4", "rotate(quaternion)"),
  ...methods("matrix4x4", "6.5", "map(point) mapRect(rect)"),
  ...Object.keys(PROPERTIES).flatMap((type) => methods(type, "5.9", "toString()")),
];

/** Those of Qt Quick 3D's `Quaternion` object. */
export const QUICK_3D: Method[] = methods(
  "Quaternion",
  "6.4",
  `fromAxisAndAngle(vector3d, angle) fromAxisAndAngle(real, real, real, angle)
  fromAxesAndAngles(vector3d, angle, vector3d, angle)
  fromAxesAndAngles(vector3d, angle, vector3d, angle, vector3d, angle)
  fromEulerAngles(angle, angle, angle) fromEulerAngles(real, real, real) fromEulerAngles(vector3d)
  lookAt(vector3d, vector3d) lookAt(axis, axis) lookAt(vector3d, vector3d, axis)
  lookAt(vector3d, vector3d, vector3d) lookAt(axis, axis, axis, vector3d)
  lookAt(vector3d, vector3d, direction, vector3d)`,
);
