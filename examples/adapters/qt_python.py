"""An adapter for real Qt through its Python bindings.

    npx qmath3d conform --qt 6.4 --exec "/usr/bin/python3 qt_python.py PyQt6"
    npx qmath3d conform --qt 5.15 --exec "/usr/bin/python3 qt_python.py PySide2"

It is also a template: most of it is the protocol, and `answer` is the part to replace.
"""

import importlib
import json
import math
import operator
import os
import platform
import sys

BINDING = sys.argv[1]
QtCore = importlib.import_module(f"{BINDING}.QtCore")
QtGui = importlib.import_module(f"{BINDING}.QtGui")

PARTS = {
    "QVector2D": "x y",
    "QVector3D": "x y z",
    "QVector4D": "x y z w",
    "QQuaternion": "scalar x y z",
    "QPoint": "x y",
    "QPointF": "x y",
    "QRect": "x y width height",
    "QRectF": "x y width height",
    "QSize": "width height",
    "QSizeF": "width height",
    "QMargins": "left top right bottom",
    "QMarginsF": "left top right bottom",
    "QLine": "x1 y1 x2 y2",
    "QLineF": "x1 y1 x2 y2",
    "QTransform": "m11 m12 m13 m21 m22 m23 m31 m32 m33",
}
POLYGONS = {"QPolygon": "QPoint", "QPolygonF": "QPointF"}
INT_CLASSES = ("QPoint", "QRect", "QSize", "QMargins", "QLine", "QPolygon")

OPERATORS = {
    "plus": operator.add,
    "minus": operator.sub,
    "negated": operator.neg,
    "times": operator.mul,
    "timesMatrix": operator.mul,
    "dividedBy": operator.truediv,
    "addAssign": operator.iadd,
    "subAssign": operator.isub,
    "mulAssign": operator.imul,
    "divAssign": operator.itruediv,
    "andAssign": operator.iand,
    "orAssign": operator.ior,
    "equals": operator.eq,
    "notEquals": operator.ne,
}

INDEXED = ("row", "column", "setRow", "setColumn")
SCALING = ("times", "mulAssign", "dividedBy", "divAssign")

# The rest of a polygon's members are a list's, which each binding has in its own way.
GEOMETRY = ("boundingRect", "containsPoint", "isClosed", "toPolygon", "toPolygonF", "translate", "translated")

# Neither binding shows a matrix's flags, or lets Python choose between float and double.
DECLINED = ["QMatrix4x4.optimize", "QPoint.timesFloat"]
if BINDING == "PySide2":
    # It sends `*` and `*=` to QPoint's float overload, where the spec means the double one.
    DECLINED += ["QPoint.times", "QPoint.mulAssign"]


class Unsupported(Exception):
    pass


def find(name, *owners):
    for owner in owners or (QtGui, QtCore):
        if hasattr(owner, name):
            return getattr(owner, name)
    raise Unsupported


def build_matrix(calls):
    matrix = QtGui.QMatrix4x4()
    for name, *numbers in calls:
        numbers = [float(number) for number in numbers]
        if name == "values":
            matrix = QtGui.QMatrix4x4(*numbers)
        elif name == "inverted":
            matrix = matrix.inverted()[0]
        elif name == "transposed":
            matrix = matrix.transposed()
        elif name == "rotateQuaternion":
            matrix.rotate(QtGui.QQuaternion(*numbers))
        elif name == "lookAt":
            matrix.lookAt(*(QtGui.QVector3D(*numbers[i : i + 3]) for i in (0, 3, 6)))
        else:
            find(name, matrix)(*numbers)
    return matrix


def build_transform(calls):
    transform = QtGui.QTransform()
    for name, *numbers in calls:
        args = [number_for("QTransform", name, i + 1, len(numbers) + 1, x) for i, x in enumerate(numbers)]
        if name in OPERATORS and len(args) > 1:
            args = [QtGui.QTransform(*args)]
        if name == "values":
            transform = QtGui.QTransform(*args)
        elif name in ("fromTranslate", "fromScale"):
            transform = find(name, QtGui.QTransform)(*args)
        elif name == "type":
            transform.type()
        else:
            transform = call(f"QTransform.{name}", "QTransform", name, [transform, *args])
    return transform


def number_for(owner, name, place, count, number):
    """Python picks an overload by int, float or enum, which JSON does not tell apart."""
    is_last = place == count - 1
    if owner in ("QSize", "QSizeF") and name in ("scale", "scaled") and is_last:
        return QtCore.Qt.AspectRatioMode(number)
    if name == "containsPoint":
        return QtCore.Qt.FillRule(number)
    if owner == "QTransform" and name.startswith("rotate") and place == 2:
        return QtCore.Qt.Axis(number)
    takes_ints = name in INDEXED or (owner in INT_CLASSES and name not in SCALING)
    return int(number) if takes_ints else float(number)


def build(kind, value):
    if kind == "boolean":
        return value
    if kind == "QMatrix4x4":
        return build_matrix(value)
    if kind == "QTransform":
        return build_transform(value)
    if kind in POLYGONS:
        return find(kind)([build(POLYGONS[kind], point) for point in value])
    if kind not in PARTS:
        raise Unsupported
    return find(kind)(*map(int if kind in INT_CLASSES else float, value))


def plain(value):
    kind = type(value).__name__
    if kind in PARTS:
        return [plain(getattr(value, part)()) for part in PARTS[kind].split()]
    if kind in ("QMatrix4x4", "QMatrix3x3"):
        columns, size = value.data(), int(kind[-1])
        return [plain(columns[size * c + r]) for r in range(size) for c in range(size)]
    if kind in POLYGONS:
        return [plain(value.at(i)) for i in range(value.size())]
    if kind in ("TransformationType", "IntersectType", "IntersectionType"):
        return int(getattr(value, "value", value))
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    return value


def call(op, owner, name, args):
    if not owner:
        is_scalar = not args or isinstance(args[0], float)
        return find(name, QtCore if is_scalar else QtGui)(*args)
    if name == owner:
        return find(owner)(*args)
    if name in ("squareToQuad", "quadToSquare", "quadToQuad"):
        return find(name, find(owner))(*args), args[-1]
    if "::" in op:
        return find(name, find(owner))(*args)
    if name in ("equals", "notEquals") and type(args[0]) is not type(args[1]):
        # C++ converts the one to the other, where Python finds any two types unequal.
        raise Unsupported
    if owner == "QLineF" and name.startswith("intersect") and len(args) == 3:
        # The bindings return the point, and so do not show when Qt leaves it alone.
        raise Unsupported
    if name in OPERATORS:
        return OPERATORS[name](*args)
    result = find(name, args[0])(*args[1:])
    if name in ("inverted", "intersect", "intersects") and isinstance(result, tuple):
        return result[0]
    return args[0] if result is None else result


def answer(op, args):
    owner, _, name = op.replace("::", ".").rpartition(".")
    known = owner in ("", "QMatrix4x4", *PARTS) or (owner in POLYGONS and name in GEOMETRY)
    if not known or op in DECLINED:
        raise Unsupported
    try:
        built = [
            build(*arg.popitem()) if isinstance(arg, dict) else number_for(owner, name, i, len(args), arg)
            for i, arg in enumerate(args)
        ]
        return plain(call(op, owner, name, built))
    except TypeError as error:
        # This is how both bindings say that they lack an overload.
        raise Unsupported from error


def reply(request):
    if "protocol" in request:
        name = f"{BINDING} on Qt {QtCore.qVersion()}"
        return {"protocol": 1, "name": name, "glibc": platform.libc_ver()[1]}
    try:
        outcome = {"result": answer(request["op"], request["args"])}
    except Unsupported:
        outcome = {"unsupported": True}
    except Exception as error:
        outcome = {"error": repr(error)}
    return {"id": request["id"], **outcome}


# PySide2 prints remarks of its own, and only replies may reach standard output.
replies = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)

for line in sys.stdin:
    print(json.dumps(reply(json.loads(line))), file=replies, flush=True)
