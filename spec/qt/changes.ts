// Each change in Qt's maths from one release to the next. Clauses take their ranges from here, and
// the page of differences is made from it.
import { change } from "../core/change";

export const FLOAT_VECTORS = change("5.6", {
  says: "A vector takes its factors, and gives its length, as floats rather than doubles, and `qRound` has an overload for floats.",
  affects:
    /^QVector.D\.(times|mulAssign|dividedBy|divAssign|length|distanceTo|toPoint)|^qRound(64)?Float|^QPoint\.timesFloat/,
  example: ["new QVector2D(9, 1).times(0.1).x()", "0.8999999761581421", "0.9000000357627869"],
});

export const FLOAT_MATRICES = change("5.6", {
  says: "Matrices and quaternions hold floats rather than doubles, and a matrix takes more shortcuts by its flags.",
  affects: /QMatrix|QQuaternion/,
  example: ["new QQuaternion(0.1, 0, 0, 0).scalar()", "0.1", "0.10000000149011612"],
});

export const FUZZY_BY_PRODUCT = change("5.6", {
  says: "`qFuzzyCompare` scales the difference up rather than the numbers down, which shows at the very edge of its tolerance.",
  affects: /^qFuzzyCompare|^Q(Size|Rect|Line)F?\.(equals|notEquals|isNull)|containsPoint/,
  example: ["qFuzzyCompareFloat(7.0066e-41, 7.0068e-41)", "true", "false"],
});

export const NEGATIVE_ZERO_IS_NULL = change("5.6", {
  says: "-0 counts as zero.",
  affects: /\.isNull|Affine|^QSizeF\.scale|^QPolygonF\.translate/,
  example: ["new QVector2D(-0, 0).isNull()", "false", "true"],
});

export const TIGHT_TEXT = change("5.6", {
  says: "The text of a QPointF, a line and a polygon loses its spaces.",
  affects: /^Q(PointF|LineF?|PolygonF?)\.toString/,
  example: ["new QPointF(3, 0).toString()", '"QPointF(3, 0)"', '"QPointF(3,0)"'],
});

export const WIDE_CENTER = change("5.6", {
  says: "A QRect's center is found in 64 bits, and so no longer wraps round.",
  affects: /^QRect\.center/,
  example: ["new QRect(0, 2147483647, 0, 0).center().y()", "-1", "2147483646"],
});

export const TWO_STEP_ANGLES = change("5.6", {
  says: "QLineF converts between degrees and radians by a product and a quotient, rather than by one product.",
  affects: /^QLineF(::fromPolar|\.(angle|setAngle))/,
  example: ["new QLineF(0, 0, 4, -1).angle()", "14.036243467926479", "14.036243467926477"],
});

export const PLANE_IN_DOUBLES = change("5.9", {
  says: "A matrix maps a QPointF in doubles again.",
  affects: /^QMatrix4x4\.map(Rect)?\(\w+,Q\w+F\)/,
  example: [
    "new QMatrix4x4(new QTransform()).map(new QPointF(0.1, 0)).x()",
    "0.10000000149011612",
    "0.1",
  ],
});

export const TEXT_TIES_AWAY = change("5.9", {
  says: "In debug text, a tie in the seventh digit goes away from zero rather than to the even digit.",
  affects: /^Q(Vector.D|Quaternion|Matrix.x.|Transform|\w+F)\.(toString|toVariant)/,
  example: [
    "new QVector2D(1.015625, 0).toString()",
    '"QVector2D(1.01562, 0)"',
    '"QVector2D(1.01563, 0)"',
  ],
});

export const FLOAT_RADIANS = change("5.12", {
  says: "Matrices and quaternions turn degrees into radians in floats rather than in doubles.",
  affects: /^QMatrix4x4\.(rotate|perspective)|fromAxisAndAngle/,
  example: [
    "QQuaternion.fromAxisAndAngle(0, 0, 1, 54).z()",
    "0.45399051904678345",
    "0.45399048924446106",
  ],
});

export const RELATIVE_POINTS = change("5.12", {
  says: "The tolerance of `==` on QPointF, and so on lines and polygons, grows with the coordinates. It was 1e-12 at any size.",
  affects:
    /^Q(Point|Line)F?\.(equals|notEquals)|^QPolygonF\.(count\(\w+,|contains|indexOf|lastIndexOf|startsWith|endsWith|remove(One|All)|equals|notEquals|isClosed)|^QTransform\.map\(\w+,Q(Polygon|Rect)/,
  example: ["new QPointF(1000.0000000001, 0).equals(new QPointF(1000, 0))", "false", "true"],
});

export const ROUNDED_EDGES = change("5.12", {
  says: "`QRectF.toRect` rounds the four edges, rather than the corner and the size.",
  affects: /^QRectF\.toRect|^QVariant\.value/,
  example: ["new QRectF(3.5, 0, 4.5, 0).toRect().width()", "5", "4"],
});

export const FRESH_TRANSPOSE = change("5.12", {
  says: "A transposed QTransform works out its own type, rather than keep that of the original.",
  affects: /^QTransform\.transposed/,
  example: ["QTransform.fromTranslate(1, 2).transposed().isAffine()", "true", "false"],
});

export const LINE_HYPOT = change("5.15", {
  says: "A QLineF's length comes from C's `hypot`, and `setLength` rounds once less.",
  affects: /^QLineF\.(length|setLength|unitVector|setAngle|angle)\(/,
  example: ["new QLineF(0, 0, 1e200, 0).length()", "Infinity", "1e+200"],
});

export const SQUARE_ROWS = change("5.15", {
  says: "A QTransform is a rotation if its rows, rather than its columns, are at right angles.",
  affects: /^QTransform\.(type|toString|toVariant)/,
  example: ["new QTransform(2, 2, -3, 3, 0, 0).type()", "8", "4"],
});

export const CLAMPED_PITCH = change("5.15", {
  says: "At gimbal lock, a quaternion's pitch is 90 degrees where rounding used to make it NaN.",
  affects: /EulerAngles\(QQuaternion/,
  example: ["new QQuaternion(0.70710683, 0.70710683, 0, 0).toEulerAngles().x()", "NaN", "90"],
});

export const HYPOT_LENGTHS = change("6.4", {
  says: "The lengths of vectors and quaternions come from `qHypot`, in floats, and normalizing has wider thresholds.",
  affects:
    /^QVector.D(\.(length\(|normalize|distanceTo)|::normal)|^QQuaternion(\.(length\(|normalize|getAxisAndAngle)|::(fromAxisAndAngle|fromDirection|rotationTo|nlerp))|lookAt/,
  example: ["new QVector3D(2, 1, 3).length()", "3.7416574954986572", "3.741657257080078"],
});

export const TIES_AWAY = change("6.4", {
  says: "`qRound` takes a negative tie away from zero rather than up, and so does all that rounds to ints.",
  affects:
    /^qRound|\.to(Point|Size|Margins|Rect|Line|Polygon)\(|^Q(Point|Size|Margins)\.(times|mulAssign|divid|divAssign)|\.map\w*\(\w+,Q(Point|Line|Polygon|Rect)\)|mapInt|^QVariant\.value/,
  example: ["qRound(-1.5)", "-1", "-2"],
});

export const FLOAT_QMATH = change("6.4", {
  says: "`qSin` and its kin give a float for a float, rather than a double.",
  affects: /^q(Sqrt|Sin|Cos|Tan|Asin|Acos|Atan2?|Pow|Exp|Ln|Fabs)Float/,
  example: ["qSqrtFloat(2)", "1.4142135623730951", "1.4142135381698608"],
});

export const ROUNDED_SIZE = change("6.4", {
  says: "`QRectF.toRect` rounds the corner, and then the size with half of the corner's error.",
  affects: /^QRectF\.toRect|^QVariant\.value/,
  example: ["new QRectF(0.375, 0, 1.25, 1).toRect().width()", "2", "1"],
});

export const EXACT_FLIP = change("6.4", {
  says: "A QRect of negative size covers what the same QRectF does, rather than two more columns.",
  affects: /^QRect\.(normalized|contains|intersect|united|andAssign|orAssign)/,
  example: ["new QRect(10, 10, -3, 4).normalized().width()", "5", "3"],
});

export const ZERO_EXTENTS = change("6.4", {
  says: "`==` on QSizeF and QRectF lets a zero match anything up to 1e-12.",
  affects: /^Q(Size|Rect)F?\.(equals|notEquals)/,
  example: ["new QSizeF(0, 1).equals(new QSizeF(1e-13, 1))", "false", "true"],
});

export const ONE_STEP_ANGLES = change("6.4", {
  says: "QLineF converts between degrees and radians by one product again.",
  affects: /^QLineF(::fromPolar|\.(angle|setAngle))/,
  example: ["new QLineF(0, 0, 4, -1).angle()", "14.036243467926477", "14.036243467926479"],
});

export const FULL_INVERSE = change("6.4", {
  says: "QTransform inverts a rotation or a shear as a 3x3 matrix, and gives up if the determinant is within 1e-12 of zero.",
  affects: /^QTransform(\.invert|::quadTo)/,
  example: ["new QTransform(0, 1e-7, -1e-7, 0, 0, 0).inverted().isIdentity()", "false", "true"],
});

export const SUM_OF_SHIFTS = change("6.4", {
  says: "The product of two translations can have a dy of -0.",
  affects: /^QTransform\.times/,
  example: [
    "QTransform.fromTranslate(1, -0).times(QTransform.fromTranslate(2, -0)).dy()",
    "0",
    "-0",
  ],
});

export const SNAPPED_PITCH = change("6.4", {
  says: "Euler angles come from the normalized quaternion, and a pitch near 90 degrees snaps to it.",
  affects: /EulerAngles\(QQuaternion/,
  example: [
    "QQuaternion.fromEulerAngles(90, 30, 10).toEulerAngles().x()",
    "89.98021697998047",
    "90",
  ],
});

export const ALWAYS_NORMALIZED = change("6.5", {
  says: "A quaternion is normalized even if its length is very nearly 1.",
  affects: /^QQuaternion(\.normalize|::(fromAxisAndAngle|fromDirection|rotationTo|nlerp))/,
  example: ["new QQuaternion(1.000005, 0, 0, 0).normalized().scalar()", "1.0000050067901611", "1"],
});

export const POLYGON_COMMAS = change("6.5", {
  says: "The text of a polygon has commas between the points.",
  affects: /^QPolygonF?\.(toString|toVariant)/,
  example: [
    "new QPolygon(2).toString()",
    '"QPolygon(QPoint(0,0)QPoint(0,0))"',
    '"QPolygon(QPoint(0,0), QPoint(0,0))"',
  ],
});

export const DIVIDED_SINE = change("6.5", {
  says: "`projectedRotate` divides the sine by the distance first, which shows only where that underflows.",
  affects: /projectedRotate/,
  example: [
    "const m = new QMatrix4x4(); m.translate(8e18, 0); m.projectedRotate(2e-39, 1, 0, 0); m.at(0, 1)",
    "-2.7270581297225e-25",
    "-2.690492947651309e-25",
  ],
});

export const ANGLE_FROM_BOTH = change("6.7", {
  says: "`getAxisAndAngle` finds the angle from both parts of the quaternion, which may so have any length.",
  affects: /getAxisAndAngle/,
  example: [
    "const angle = { value: 0 }; new QQuaternion(2, 2, 0, 0).getAxisAndAngle(new QVector3D(), angle); angle.value",
    "NaN",
    "90",
  ],
});

export const CLAMPED_POINTS = change("6.7", {
  says: "Under a projective QTransform, the weight of a point or of a line's end is at least 1e-6.",
  affects: /^QTransform\.map\(\w+,Q/,
  example: [
    "new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(new QPointF(2, 3)).x()",
    "-2",
    "2000000",
  ],
});

export const ZERO_MARGINS = change("6.8", {
  says: "`==` on QMarginsF, and `QLineF.isNull`, let a zero match anything up to 1e-12.",
  affects: /^QMarginsF?\.(equals|notEquals)|^QLineF\.(isNull|angleTo)/,
  example: ["new QLineF(0, 1, 1e-13, 1).isNull()", "false", "true"],
});

export const CLAMPED_SHAPES = change("6.8", {
  says: "A projective QTransform no longer clips polygons and rectangles, nor drops repeated points: each weight is at least 1e-6.",
  affects: /^QTransform\.map(Rect)?\(\w+,Q(Polygon|Rect)/,
  example: ["new QTransform(1, 0, -1, 0, 1, 0, 0, 0, 1).map(new QPolygonF(2)).size()", "1", "2"],
});

export const MAPPED_RECT_SIZE = change("6.8", {
  says: "`QTransform.mapRect` rounds a turned QRect as `toRect` does, rather than edge by edge.",
  affects: /^QTransform\.mapRect\(\w+,QRect\)/,
  example: ["new QTransform().rotate(30).mapRect(new QRect(2, 0, 10, 10)).width()", "13", "14"],
});

export const CLOSED_QUADS = change("6.8", {
  says: "A quad may repeat its first point at the end, as the polygon of a QRectF does.",
  affects: /^QTransform::(squareTo|quadTo)/,
  example: [
    "QTransform.squareToQuad(new QPolygonF(new QRectF(0, 0, 2, 2)), new QTransform())",
    "false",
    "true",
  ],
});

export const NEW_GLIBC = change("6.8", {
  says: "This is no change in Qt: from here on, the entries have the correctly rounded `tanf`, `asinf`, `acosf`, `atanf`, `atan2f` and `log10f` of glibc 2.41, rather than those of 2.36.",
  affects:
    /^(tan|asin|acos|atan2?|log10)f|^q(Tan|Asin|Acos|Atan2?)Float|EulerAngles\(QQuaternion|getAxisAndAngle|slerp/,
  example: ["acosf(-0.220340505)", "1.7929599285125732", "1.7929598093032837"],
});

export const WIDE_TEXT = change("6.9", {
  says: "The text of a QRect has its size in 64 bits. Qt 6.8.3 has this too, though the 6.8 entry, which follows 6.8.2, does not.",
  affects: /^QRect\.(toString|toVariant)/,
  example: [
    "new QRect(2147483647, 0, 2, 1).toString()",
    '"QRect(2147483647,0 2x1)"',
    '"QRect(2147483647,0 -4294967294x1)"',
  ],
});

export const ZERO_COMPONENTS = change("6.10", {
  says: "`qFuzzyCompare` of vectors, quaternions and matrices lets a zero match anything up to 1e-5.",
  affects: /^qFuzzyCompare\(Q(Vector|Matrix|Quaternion)/,
  example: ["qFuzzyCompare(new QVector2D(1, 0), new QVector2D(1, 1e-6))", "false", "true"],
});

export const SATURATION = change("6.10", {
  says: "A point, a size, margins or a rectangle that is rounded to ints stops at the greatest int.",
  affects:
    /^Q\w+F\.to(Point|Size|Margins|Rect|Line|Polygon)\(|^Q(Point|Size|Margins)\.(times|mulAssign|divid|divAssign)|^QTransform\.mapRect\(\w+,QRect\)|^QVariant\.value/,
  example: ["new QPointF(3e9, 0).toPoint().x()", "-2147483648", "2147483647"],
});

export const WIDE_SIZE = change("6.10", {
  says: "A QRectF takes the size of a QRect in 64 bits.",
  affects:
    /^QRectF::QRectF\(QRect\)|^QRect\.toRectF|QRect,Q\w+F|QRectF,QRect\)|viewport\(\w+,QRect\)/,
  example: ["new QRectF(new QRect(2147483647, 0, 2, 1)).width()", "2", "-4294967294"],
});

export const OVERSIZED_TEXT = change("6.10", {
  says: "The text of a QRect says so if its size does not fit an int.",
  affects: /^QRect\.(toString|toVariant)/,
  example: [
    "new QRect(0, 1, -2147483648, 0).toString()",
    '"QRect(0,1 2147483648x0)"',
    '"QRect(0,1 2147483648x0 (oversized))"',
  ],
});

export const RESET_ZEROS = change("6.10", {
  says: "The product of two matrices that only translate and scale has the identity's zeros, rather than those of the left one.",
  affects: /^QMatrix4x4\.times/,
  example: [
    "const m = new QMatrix4x4(); m.setAt(0, 1, -0); m.optimize(); m.times(m).at(0, 1)",
    "-0",
    "0",
  ],
});

export const ZERO_ELEMENTS = change("6.11", {
  says: "`qFuzzyCompare` of two QTransform lets a zero match anything up to 1e-12.",
  affects: /^qFuzzyCompare\(QTransform/,
  example: ["qFuzzyCompare(new QTransform(), QTransform.fromTranslate(1e-13, 0))", "false", "true"],
});

export const SLERP_ROOT = change("6.12", {
  says: "`slerp` finds the sine of its arc from the dot product, rather than from the angle.",
  affects: /slerp/,
  example: [
    "QQuaternion.slerp(new QQuaternion(), new QQuaternion(0.2, 0.5, 0, 0), 0.5).scalar()",
    "0.7745966911315918",
    "0.774596631526947",
  ],
});
