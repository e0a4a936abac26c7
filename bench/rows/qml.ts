// QML's value types, beside the same work in the C++ classes that they wrap.
import { QMatrix4x4, QVector3D, Qt, toQml, type QmlMatrix4x4, type QmlVector3d } from "qmath3d";
import { Draw } from "../../spec/core/Draw";
import { loop } from "../call";
import { OURS, type Row } from "../row";

const ITEMS = 1000;

function row(
  name: string,
  qml: (a: QmlVector3d, b: QmlVector3d, m: QmlMatrix4x4, k: number) => unknown,
  cpp: (a: QVector3D, b: QVector3D, m: QMatrix4x4, k: number) => unknown,
): Row {
  return {
    name: `QML ${name}`,
    items: ITEMS,
    prepare() {
      const draw = new Draw(1, name, "6.8");
      const number = (): number => draw.between(-100, 100);
      const vector = (): QVector3D => new QVector3D(number(), number(), number());
      const cases = draw.many(ITEMS, (): [QVector3D, QVector3D, QMatrix4x4, number] => [
        vector(),
        vector(),
        new QMatrix4x4(draw.many(16, number)),
        number(),
      ]);
      const converted = cases.map(([a, b, m, k]) => [toQml(a), toQml(b), toQml(m), k]);
      return { [OURS]: loop(OURS, qml, converted), "C++ classes": loop("classes", cpp, cases) };
    },
  };
}

export const rows = [
  row(
    "Qt.vector3d(x, y, z)",
    (_a, _b, _m, k) => Qt.vector3d(k, 2, 3),
    (_a, _b, _m, k) => new QVector3D(k, 2, 3),
  ),
  row(
    "v.x + v.y + v.z",
    (v) => v.x + v.y + v.z,
    (v) => v.x() + v.y() + v.z(),
  ),
  row(
    "a.dotProduct(b)",
    (a, b) => a.dotProduct(b),
    (a, b) => QVector3D.dotProduct(a, b),
  ),
  row(
    "m.times(v)",
    (v, _b, m) => m.times(v),
    (v, _b, m) => m.map(v),
  ),
  row(
    "m.times(m)",
    (_a, _b, m) => m.times(m),
    (_a, _b, m) => m.times(m),
  ),
];
