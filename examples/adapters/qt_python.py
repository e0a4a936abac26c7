"""An adapter for real Qt through its Python bindings.

    npx qmath3d conform --qt 6.4 --exec "/usr/bin/python3 qt_python.py PyQt6"
    npx qmath3d conform --qt 5.15 --exec "/usr/bin/python3 qt_python.py PySide2"

It is also a template: most of it is the protocol, and `answer` is the part to replace.
"""

import importlib
import json
import math
import operator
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
}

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
    "equals": operator.eq,
    "notEquals": operator.ne,
}

INDEXED = ("row", "column", "setRow", "setColumn")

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


def build(arg, number_type):
    if not isinstance(arg, dict):
        return number_type(arg)
    [(kind, value)] = arg.items()
    if kind == "QMatrix4x4":
        return build_matrix(value)
    if kind not in PARTS:
        raise Unsupported
    convert = int if kind in ("QPoint", "QRect") else float
    return find(kind)(*map(convert, value))


def plain(value):
    kind = type(value).__name__
    if kind in PARTS:
        return [plain(getattr(value, part)()) for part in PARTS[kind].split()]
    if kind in ("QMatrix4x4", "QMatrix3x3"):
        columns, size = value.data(), int(kind[-1])
        return [plain(columns[size * c + r]) for r in range(size) for c in range(size)]
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    return value


def call(op, owner, name, args):
    if not owner:
        is_scalar = isinstance(args[0], float)
        return find(name, QtCore if is_scalar else QtGui)(*args)
    if name == owner:
        return find(owner)(*args)
    if "::" in op:
        return find(name, find(owner))(*args)
    if name in OPERATORS:
        return OPERATORS[name](*args)
    result = find(name, args[0])(*args[1:])
    if op == "QMatrix4x4.inverted":
        return result[0]
    return args[0] if result is None else result


def answer(op, args):
    owner, _, name = op.replace("::", ".").rpartition(".")
    if owner not in ("", "QMatrix4x4", *PARTS) or op in DECLINED:
        raise Unsupported
    # Python picks an overload by int or float, which JSON does not tell apart.
    takes_ints = name in INDEXED or (owner in ("QPoint", "QRect") and name not in OPERATORS)
    built = [build(arg, int if takes_ints else float) for arg in args]
    try:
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


for line in sys.stdin:
    print(json.dumps(reply(json.loads(line))), flush=True)
