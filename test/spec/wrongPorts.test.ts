// The suite bites: each port here makes one common mistake, and the clause meant for it catches it.
// Only predicates and recordings judge, so this holds with no oracle too.
import { conform, tableSubject } from "qmath3d/conformance";
import { QMatrix4x4, QQuaternion, QVector3D } from "qmath3d";
import { matrix } from "../../spec/qt/matrix/history";

const f = Math.fround;
const v = ([x, y, z]) => new QVector3D(x, y, z);
const m = (history) => matrix.build(history, { QMatrix4x4, QQuaternion, QVector3D });

const WRONG_PORTS: [mistake: string, clause: string, wrong: (...args) => unknown][] = [
  ["storing doubles", "QVector3D::QVector3D/float-storage", (x, y, z) => [x, y, z]],
  [
    "summing in doubles",
    "QVector3D::dotProduct/float-steps",
    (a, b) => f(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]),
  ],
  [
    "fusing a product into a difference",
    "QVector3D::crossProduct/float-steps",
    (a, b) => [1, 2, 0].map((j) => f(a[j] * b[(j + 1) % 3] - f(a[(j + 1) % 3] * b[j]))),
  ],
  ["Math.round", "QVector3D.toPoint/ties-away", ([x, y]) => [Math.round(x) | 0, Math.round(y) | 0]],
  ["truncating", "QVector3D.toPoint/nearest", ([x, y]) => [x | 0, y | 0]],
  ["Math.hypot", "QVector3D.length/hypot", (a) => f(Math.hypot(...a))],
  [
    "an absolute epsilon",
    "qFuzzyCompare/vector3d-relative",
    (a, b) => a.every((x, i) => Math.abs(x - b[i]) <= 1e-5),
  ],
  [
    "a tolerance in ==",
    "QVector3D.equals/no-tolerance",
    (a, b) => a.every((x, i) => x === b[i] || Math.abs(x - b[i]) <= 1e-6 * Math.abs(x)),
  ],
  [
    "no near-unit shortcut",
    "QVector3D.normalized/near-unit-threshold",
    (a) => (v(a).length() <= 1e-5 ? [0, 0, 0] : v(a).dividedBy(v(a).length()).toTuple()),
  ],
  [
    "no threshold for short vectors",
    "QVector3D.normalized/tiny",
    (a) =>
      (v(a).length() < 1e-5 && v(a).length() > 0
        ? v(a).dividedBy(v(a).length())
        : v(a).normalized()
      ).toTuple(),
  ],
  ["normalize as normalized", "QVector3D.normalize/tiny", (a) => v(a).normalized().toTuple()],
  [
    "multiplying by a reciprocal",
    "QVector3D.dividedBy/float-number",
    (a, k) =>
      v(a)
        .times(1 / f(k))
        .toTuple(),
  ],
  ["a factor left in double", "QVector3D.times/float-number", (a, k) => a.map((x) => f(x * k))],
  ["negating as 0 - v", "QVector3D.negated/signed-zero", (a) => a.map((x) => 0 - x)],
  [
    "an unsigned distance",
    "QVector3D.distanceToPlane/signed",
    (a, p, n) => Math.abs(v(a).distanceToPlane(v(p), v(n))),
  ],
  [
    "the line's distance by a cross product",
    "QVector3D.distanceToLine/null-direction",
    (a, p, d) => QVector3D.crossProduct(v(a).minus(v(p)), v(d)).length(),
  ],
  ["w = 1 when widening", "QVector3D.toVector4D/zeroes", (a) => [...a, 1]],
  [
    "no matrix flags",
    "QMatrix4x4.determinant/rigid",
    (history) => new QMatrix4x4(m(history).toTuple()).determinant(),
  ],
  ["row-major data()", "QMatrix4x4.data/column-major", (history) => m(history).toTuple()],
  [
    "y counted from the top",
    "QVector3D.project/y-up",
    (a, _, __, [x, y, w, h]) =>
      [x + (w * (a[0] + 1)) / 2, y + (h * (1 - a[1])) / 2, (a[2] + 1) / 2].map(f),
  ],
  [
    "Math.sin",
    "QMatrix4x4.rotate/c-library-sine",
    (_, degrees) => {
      const [s, c] = [Math.sin, Math.cos].map((fn) => f(fn(f(degrees * f(Math.PI / 180)))));
      return [c, -s, 0, 0, s, c, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    },
  ],
];

test.each(WRONG_PORTS)("%s is caught by %s", async (_, id, wrong) => {
  const subject = tableSubject({ [id.split("/")[0]]: wrong });
  const [
    {
      clauses: [result],
    },
  ] = (await conform({ subject, filter: [id], judges: [] })).operations;
  expect(result.failures).toBeGreaterThan(0);
  // It is the answer that fails, not a slip in the planted code.
  expect(result.simplest?.error).toBeUndefined();
});
