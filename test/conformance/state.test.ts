// Faults of state and aliasing, each planted in a port whose every single result is right.
import * as kmatplot from "qmath3d/kmatplot";
import { altered, check, failuresOf, qt } from "./support";

const f = Math.fround;
const RECEIVER = /where C\+\+ returns the receiver/;
const SHARES = /shares storage|keeps hold|itself|changes its|same object/;

/** `member` remembers its result, and the members in `clearing` forget it. */
function cached(name: string, member: string, clearing: string[], more?) {
  const forgetting = (base, key) =>
    function (...args) {
      delete this.cache;
      return base[key].apply(this, args);
    };
  return altered(name, (base) => ({
    [member]() {
      const found = (this.cache ??= base[member].call(this));
      return found.clone?.() ?? found;
    },
    ...Object.fromEntries(clearing.map((key) => [key, forgetting(base, key)])),
    ...more?.(base),
  }));
}

/** A matrix with a flag of its own, which every member but `forgetful` clears. */
function flagged(forgetful: string, uses: (base) => object) {
  const CHANGING = ["setRow", "setColumn", "setAt", "fill", "translate", "scale", "addAssign"];
  class QMatrix4x4 {
    constructor(...numbers) {
      this.m = new qt.QMatrix4x4(...numbers.map((one) => one.m ?? one));
      this.isPlain = numbers.length === 0;
    }
    at(r, c) {
      return this.m.at(r, c);
    }
  }
  for (const key of CHANGING) {
    QMatrix4x4.prototype[key] = function (...args) {
      this.m[key](...args.map((arg) => (arg instanceof QMatrix4x4 ? arg.m : arg)));
      if (key !== forgetful) this.isPlain = false;
      return this;
    };
  }
  Object.assign(QMatrix4x4.prototype, uses(QMatrix4x4.prototype));
  return { ...qt, QMatrix4x4 };
}

const byFlag = () => ({
  isIdentity() {
    return this.isPlain || this.m.isIdentity();
  },
});

/** A line that is made of two points. */
function line(members: object, hold = (p) => p.clone()) {
  class QLineF {
    constructor(...given) {
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = given;
      if (given.length === 1) throw new TypeError("no copies");
      this.a = given.length === 2 ? hold(x1) : new qt.QPointF(x1, y1);
      this.b = given.length === 2 ? hold(y1) : new qt.QPointF(x2, y2);
    }
    x1() {
      return this.a.x();
    }
    y1() {
      return this.a.y();
    }
    x2() {
      return this.b.x();
    }
    y2() {
      return this.b.y();
    }
    translate(dx, dy) {
      for (const p of [this.a, this.b]) p.addAssign(dy === undefined ? dx : new qt.QPointF(dx, dy));
    }
  }
  Object.assign(QLineF.prototype, members);
  return { ...qt, QLineF };
}

/** A polygon that is an array of points. */
function polygon(members: object, take = (points) => points.map((p) => p.clone())) {
  class QPolygonF {
    constructor(points = []) {
      this.points = take(points.points ?? points);
    }
    size() {
      return this.points.length;
    }
    at(i) {
      return this.points[i].clone();
    }
    append(p) {
      this.points.push(...(p.points ?? [p]).map((one) => one.clone()));
    }
    translate(dx, dy) {
      for (const p of this.points) p.addAssign(dy === undefined ? dx : new qt.QPointF(dx, dy));
    }
  }
  Object.assign(QPolygonF.prototype, members);
  return { ...qt, QPolygonF };
}

/** A vector that keeps doubles, and rounds in its getters. Only `careless` stores one unrounded. */
function hiding(careless: object) {
  class QVector2D {
    constructor(x = 0, y = 0) {
      this.c = [f(x), f(y)];
    }
    x() {
      return f(this.c[0]);
    }
    y() {
      return f(this.c[1]);
    }
    times(k) {
      return new QVector2D(...this.c.map((c) => c * f(k)));
    }
    equals({ c }) {
      return c[0] === this.c[0] && c[1] === this.c[1];
    }
  }
  Object.assign(QVector2D.prototype, careless);
  return { QVector2D };
}

const dropsResult = (name: string, member: string) =>
  altered(name, (base) => ({
    [member](...args) {
      base[member].apply(this, args);
    },
  }));

const LINE_SETTERS = [
  "setP1",
  "setP2",
  "setPoints",
  "setLine",
  "translate",
  "setAngle",
  "setLength",
  "assign",
];
const RECT_SETTERS = Object.getOwnPropertyNames(qt.QRectF.prototype).filter((key) =>
  /^(set|move|translate$|adjust$|assign|\w+Assign)/.test(key),
);
const but = (names: string[], left: string) => names.filter((name) => name !== left);

// prettier-ignore
const FAULTS: [what: string, port: object, operation: string, message: RegExp, level?: string][] = [
  ["setRow leaves the identity flag set", flagged("setRow", byFlag), "QMatrix4x4.setRow", /isIdentity\(\) gives true, where Qt gives false/],
  ["fill leaves it set", flagged("fill", byFlag), "QMatrix4x4.fill", /isIdentity/],
  ["a stale flag is seen only by map", flagged("setAt", () => ({
    mapVector(v) { return this.isPlain ? v.clone() : this.m.mapVector(v); },
  })), "QMatrix4x4.setAt", /mapVector/],
  ["a stale flag is seen only by the next change", flagged("setColumn", () => ({
    mulAssign(other) {
      this.m = this.isPlain && other.m ? other.m.clone() : this.m.times(other.m ?? other);
      this.isPlain = false;
      return this;
    },
  })), "QMatrix4x4.setColumn", /mulAssign/],
  ["transposed() sets the flag", flagged("", () => ({
    ...byFlag(),
    transposed() { return Object.assign(new this.constructor(), { m: this.m.transposed() }); },
  })), "QMatrix4x4.transposed", /isIdentity/],
  ["setLength keeps a cached length", cached("QLineF", "length", but(LINE_SETTERS, "setLength")), "QLineF.setLength", /length\(\)/],
  ["assign keeps a cached angle", cached("QLineF", "angle", but(LINE_SETTERS, "assign")), "QLineF.assign", /angle\(\)/],
  ["adjust keeps a cached centre", cached("QRectF", "center", but(RECT_SETTERS, "adjust")), "QRectF.adjust", /center\(\)/],
  ["translated() copies a cached centre", cached("QRectF", "center", RECT_SETTERS, (base) => ({
    translated(...args) {
      return Object.assign(new this.constructor(base.translated.apply(this, args)), { cache: this.cache });
    },
  })), "QRectF.translated", /center\(\)/],
  ["a cache is cleared by the first change only", cached("QSizeF", "isEmpty", [], (base) => ({
    transposed() { return (this.turned ??= base.transposed.call(this)).clone(); },
    isEmpty: base.isEmpty,
    ...Object.fromEntries(["setWidth", "setHeight", "transpose", "scale", "addAssign", "subAssign", "mulAssign", "divAssign", "assign"].map((key) => [key, function (...args) {
      if (!this.wasChanged) delete this.turned;
      this.wasChanged = true;
      return base[key].apply(this, args);
    }])),
  })), "QSizeF.setWidth", /and the call, it.transposed/],
  ["a copy shares a cache with its source", altered("QLineF", (base) => ({
    length() { return ((this.box ??= {}).length ??= base.length.call(this)); },
    clone() { return Object.assign(new this.constructor(this), { box: (this.box ??= {}) }); },
    ...Object.fromEntries(LINE_SETTERS.map((key) => [key, function (...args) {
      const result = base[key].apply(this, args);
      delete this.box?.length;
      return result;
    }])),
  })), "QLineF.clone", /length\(\)/],
  ["setX stores a double", hiding({ setX(x) { this.c[0] = x; } }), "QVector2D.setX", /gives/, "bits"],
  ["+= keeps the double sum", hiding({
    addAssign({ c }) { this.c = this.c.map((x, i) => x + c[i]); return this; },
  }), "QVector2D.addAssign", /gives/, "bits"],
  ["an int point keeps a fraction", { QPoint: class {
    constructor(x = 0, y = 0) { this.c = [x, y]; }
    x() { return qt.qRound(this.c[0]); }
    y() { return qt.qRound(this.c[1]); }
    mulAssign(k) { this.c = this.c.map((x) => x * k); return this; }
  } }, "QPoint.mulAssign", /gives/],
  ["setP2 keeps its argument", line({ setP2(p) { this.b = p; } }), "QLineF.setP2", SHARES],
  ["a constructor keeps its arguments", line({}, (p) => p), "QLineF::QLineF", SHARES],
  ["p1() gives the line's own point", line({ p1() { return this.a; } }), "QLineF.p1", SHARES],
  ["a copy shares its points", line({ clone() { return Object.assign(new this.constructor(), this); } }), "QLineF.clone", SHARES],
  ["only the argument can show the sharing", { QPointF: class {
    constructor(x = 0, y = 0) { Object.assign(this, { x, y }); }
  }, QLineF: class {
    constructor(...c) { [this.x1, this.y1] = c; this.b = { x: c[2], y: c[3] }; }
    x2() { return this.b.x; }
    y2() { return this.b.y; }
    setP2(p) { this.b = p; }
  } }, "QLineF.setP2", /keeps hold of its argument: a later setting a field/],
  ["a polygon keeps the array that it is given", polygon({}, (points) => points), "QPolygonF::QPolygonF(QPointF[])", SHARES],
  ["it copies the array, but not the points", polygon({}, (points) => [...points]), "QPolygonF::QPolygonF(QPointF[])", SHARES],
  ["its copy constructor is shallow", polygon({}, (points) => [...points]), "QPolygonF::QPolygonF(QPolygonF)", SHARES],
  ["fill puts one point in every place", polygon({
    fill(p, size = -1) { this.points = Array(size < 0 ? this.points.length : size).fill(p.clone()); return this; },
  }), "QPolygonF.fill", /translate/],
  ["mid() shares its points", polygon({
    mid(...args) {
      const { length } = new qt.QPolygonF(this.points).mid(...args).toTuple();
      return Object.assign(new this.constructor(), { points: this.points.slice(Math.max(0, args[0])).slice(0, length / 2) });
    },
  }), "QPolygonF.mid", SHARES],
  ["a copy is made on a write by append, but not by translate", polygon({
    clone() { return Object.assign(new this.constructor(), this); },
    append(p) { this.points = [...this.points, ...(p.points ?? [p])].map((one) => one.clone()); },
  }), "QPolygonF.clone", /translate/],
  ["a result reads its receiver lazily", altered("QPointF", (base) => ({
    transposed() { return Object.assign(base.transposed.call(this), { x: () => this.y(), y: () => this.x() }); },
  })), "QPointF.transposed", /keeps hold of its receiver/],
  ["new objects share one array", { QVector2D: class {
    static ZERO = [0, 0];
    constructor(...c) { this.c = c.length > 0 ? c.map(f) : this.constructor.ZERO; }
    x() { return this.c[0]; }
    y() { return this.c[1]; }
    setX(x) { this.c[0] = f(x); }
  } }, "QVector2D::QVector2D()", /changes/],
  ["getRect() changes its receiver", altered("QRectF", (base) => ({
    getRect(...boxes) { base.getRect.apply(this, boxes); this.translate(1, 0); },
  })), "QRectF.getRect", /It changes its receiver/],
  ["shear returns nothing", dropsResult("QTransform", "shear"), "QTransform.shear", RECEIVER],
  ["so does rotateRadians", dropsResult("QTransform", "rotateRadians"), "QTransform.rotateRadians", RECEIVER],
  ["so does a polygon's fill", dropsResult("QPolygon", "fill"), "QPolygon.fill", RECEIVER],
  ["KMatplot's set returns a copy", { QSPt2f: class extends kmatplot.QSPt2f {
    set(x, y) { return super.set(x, y).clone(); }
  } }, "QSPt2f.set", RECEIVER],
];

test.each(FAULTS)("%s", async (...row) => {
  const [, port, operation, message, level = "documented"] = row;
  const report = await check(port, operation, { level, cases: 0, judges: [] });
  const faults = Object.values(failuresOf(report)).flatMap(({ fault }) => fault ?? []);
  expect(faults).toContainEqual(expect.stringMatching(message));
});

test.each([
  ["QMatrix4x4.setRow", flagged("", byFlag)],
  [
    "QLineF.setLength",
    cached("QLineF", "length", LINE_SETTERS, (base) => ({
      setLength(length) {
        base.setLength.call(this, length);
        delete this.cache;
      },
    })),
  ],
  ["QLineF::QLineF", line({})],
  ["QPolygonF.append", polygon({})],
])("without its fault, the port passes %s", async (operation, port) => {
  const report = await check(port, operation, { level: "documented", cases: 0 });
  expect([report.operations.some(({ cases }) => cases > 0), failuresOf(report)]).toEqual([
    true,
    {},
  ]);
});

test("a hidden double is a matter of bits", async () => {
  const port = hiding({
    setX(x) {
      this.c[0] = x;
    },
  });
  expect(failuresOf(await check(port, "QVector2D.setX", { level: "behaviour", cases: 0 }))).toEqual(
    {},
  );
});
