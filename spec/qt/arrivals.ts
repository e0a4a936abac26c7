// The first of the spec's releases that has each operation which Qt 4.8 lacked. An operation that
// came with Qt 6 or later says so where it is defined.
import { since, type Release, type Range } from "../core/releases";

const ARRIVALS: [first: Release, signatures: RegExp][] = [
  ["5.15", /^QPointF?\.transposed|\.(grownBy|shrunkBy|swapItemsAt)\(|^QLineF\.intersects/],
  ["5.9", /^QLineF?\.center|^QRectF?\.transposed/],
  [
    "5.6",
    /QMarginsF|^QRect\..*QMargins|^QMargins\.(plus|minus|negated|times|divid|(add|sub|mul|div)Assign)/,
  ],
  ["5.6", /^QSizeF?\.(transposed|scaled)|^QPointF?::dotProduct|^q(Degrees|Radians)To/],
  ["5.6", /^QPolygonF?\.(length|const|move|take|remove[A-Z]|append\(\w+,QPolygon)/],
  ["5.6", /^QMatrix4x4\.(viewport|isAffine)|^QVector3D\.(un)?project/],
  [
    "5.6",
    /^QQuaternion(::(dotProduct|from(Euler|Rotation|Axes|Direction)|rotationTo)|\.(conjugated|inverted|get|toEuler|toRotation))/,
  ],
];

export function releasesWith(signature: string): Range | undefined {
  const first = ARRIVALS.find(([, signatures]) => signatures.test(signature))?.[0];
  return first && since(first);
}
