// What is made of a port's classes: absent, untestable or wrong.
import { operations, verdictOf } from "qmath3d/conformance";
import * as qt from "qmath3d/qt6.11";
import { check, failuresOf, resultOf } from "./support";

const f = Math.fround;

/** A right class, with these members added or replaced. */
function vectorWith(members, statics = {}) {
  class QVector3D {
    constructor(x = 0, y = 0, z = 0) {
      this.v = Float32Array.of(x, y, z);
    }
    x() {
      return this.v[0];
    }
    y() {
      return this.v[1];
    }
    z() {
      return this.v[2];
    }
    setX(x) {
      this.v[0] = x;
    }
    clone() {
      return new QVector3D(...this.v);
    }
    plus(other) {
      return this.clone().addAssign(other);
    }
    addAssign(other) {
      for (let i = 0; i < 3; i++) this.v[i] += other.v[i];
      return this;
    }
    subAssign(other) {
      for (let i = 0; i < 3; i++) this.v[i] -= other.v[i];
      return this;
    }
  }
  Object.assign(QVector3D.prototype, members);
  return { QVector3D: Object.assign(QVector3D, statics) };
}

describe("value semantics", () => {
  const make = (like, ...numbers) => new like.constructor(...numbers);
  const negate = ({ v }) => v.forEach((c, i) => (v[i] = -c));
  const squared = ({ v }) => f(f(f(v[0] * v[0]) + f(v[1] * v[1])) + f(v[2] * v[2]));
  const buffer = new Float32Array(3);
  let [temporary, zero] = [undefined, undefined];

  test("the class that the faults are planted in has none", async () => {
    const report = await check(vectorWith({}), "QVector3D", { cases: 8 });
    expect(verdictOf(report)).toBe("conforms");
    const { clause, cases } = resultOf(report, "QVector3D.clone(QVector3D)").clauses.at(-2);
    expect([clause.id, cases > 0]).toEqual(["QVector3D.clone/value-semantics", true]);
  });

  test.each([
    [
      "It changes its receiver.",
      {
        plus(other) {
          return this.addAssign(other).clone();
        },
      },
    ],
    [
      "It changes its argument.",
      {
        plus(other) {
          return other.addAssign(this).clone();
        },
      },
    ],
    [
      "It changes its argument.",
      {
        subAssign(other) {
          negate(other);
          return this.addAssign(other);
        },
      },
    ],
    [
      "It returns its receiver itself",
      {
        clone() {
          return this;
        },
      },
    ],
    [
      "It returns its receiver itself",
      {
        times(k) {
          return k === 1 ? this : make(this, ...this.v.map((c) => c * f(k)));
        },
      },
    ],
    [
      "It returns its argument itself",
      {
        plus(other) {
          return this.v.some(Boolean) ? this.clone().addAssign(other) : other;
        },
      },
    ],
    [
      "Its result shares storage with its receiver",
      {
        clone() {
          return Object.assign(make(this), { v: this.v });
        },
      },
    ],
    [
      "Its receiver shares storage with its argument",
      {
        assign(other) {
          return Object.assign(this, { v: other.v });
        },
      },
    ],
    [
      "It returns the same object from two calls.",
      {
        negated() {
          (temporary ??= make(this)).v = this.v.map((c) => -c);
          return temporary;
        },
      },
    ],
    [
      "It returns the same object from two calls.",
      {
        normalized() {
          return this.v.some(Boolean)
            ? make(this, ...new qt.QVector3D(...this.v).normalized())
            : (zero ??= make(this));
        },
      },
    ],
    [
      "A later call changes its result.",
      {
        negated() {
          buffer.set(this.v.map((c) => -c));
          return Object.assign(make(this), { v: buffer });
        },
      },
    ],
    [
      "It keeps an old result after setX has changed its receiver.",
      {
        lengthSquared() {
          return (this.cached ??= squared(this));
        },
      },
    ],
    [
      "With its receiver passed as its argument too",
      {
        subAssign(other) {
          negate(other);
          this.addAssign(other);
          negate(other);
          return this;
        },
      },
    ],
    [
      "It returns nothing, where C++ returns the receiver",
      {
        mulAssign(k) {
          this.v = this.v.map((c) => c * f(k));
        },
      },
    ],
    [
      "It returns another value, where C++",
      {
        mulAssign(k) {
          this.v = this.v.map((c) => c * f(k));
          return this.clone();
        },
      },
    ],
  ])("%#: %s", async (fault, members) => {
    const name = `QVector3D.${Object.keys(members)[0]}`;
    const report = await check(vectorWith(members), name, { level: "documented", cases: 0 });
    const found = Object.entries(failuresOf(report)).filter(([id]) =>
      id.includes("/value-semantics"),
    );
    expect(found.map(([, failure]) => failure.fault)).toEqual([expect.stringContaining(fault)]);
  });

  const faultOf = async (port, id) =>
    failuresOf(await check(port, id, { release: "6.11", cases: 0 }))[id]?.fault;

  test("an argument is named by its place among several, and the receiver is none of them", async () => {
    const spoiling = (...args) => (negate(args[1]), 0);
    const port = vectorWith({ distanceToLine: spoiling }, { dotProduct: spoiling });
    for (const name of ["QVector3D.distanceToLine", "QVector3D::dotProduct"])
      expect(await faultOf(port, `${name}/value-semantics`)).toBe("It changes its argument 2.");
  });

  test("a setter with a number shows that a result shares storage", async () => {
    const port = vectorWith({
      addAssign: undefined,
      subAssign: undefined,
      clone() {
        return Object.assign(make(this), { v: this.v });
      },
    });
    expect(await faultOf(port, "QVector3D.clone/value-semantics")).toBe(
      "Its result shares storage with its receiver: setX on the one changes the other.",
    );
  });

  test("a result that the port keeps, and hands out in a new object, is found", async () => {
    const kept = new Map();
    const port = vectorWith({
      negated() {
        const key = this.v.map((c) => 1 / c).join() + this.v;
        if (!kept.has(key))
          kept.set(
            key,
            this.v.map((c) => -c),
          );
        return Object.assign(make(this), { v: kept.get(key) });
      },
    });
    expect(await faultOf(port, "QVector3D.negated/value-semantics")).toMatch(/its result/);
  });

  test.each([
    "QPolygon.takeFirst",
    "QPolygon.swap",
    "QQuaternion.getAxes",
    "QTransform.type",
    "QTransform.m11",
    "QTransform.isIdentity",
  ])("what Qt itself lets %s change or remember is no fault", async (name) => {
    const report = await check(qt, name, { release: "6.11", cases: 0, level: "documented" });
    expect(failuresOf(report)).toEqual({});
  });

  test("a value whose components cannot be read is left out, and does not fail", async () => {
    class QVector2D {
      isNull() {
        return true;
      }
    }
    const { operations: results } = await check({ QVector2D }, "QVector2D.isNull/value-semantics");
    expect(results[0].clauses).toMatchObject([{ cases: 0, failures: 0 }]);
  });

  test("a frozen value may be shared", async () => {
    class QVector2D {
      constructor(x, y) {
        Object.freeze(Object.assign(this, { x: f(x), y: f(y) }));
      }
      clone() {
        return this;
      }
    }
    expect(verdictOf(await check({ QVector2D }, "QVector2D.clone", { cases: 8 }))).toBe("conforms");
  });
});

describe("at default settings, each slot meets each special value", () => {
  test("a sum that starts at 0", async () => {
    const dotProduct = (a, b) => a.v.reduce((sum, c, i) => f(sum + f(c * b.v[i])), 0);
    const report = await check(vectorWith({}, { dotProduct }), "QVector3D::dotProduct");
    expect(failuresOf(report)["QVector3D::dotProduct/exact"]).toMatchObject({
      expected: -0,
      actual: 0,
    });
  });

  test.each([0, 1, 2])("an isNull that is fuzzy in component %d alone", async (slot) => {
    function isNull() {
      return this.v.every((c, i) => (i === slot ? Math.abs(c) <= 1e-12 : c === 0));
    }
    const { args } = failuresOf(await check(vectorWith({ isNull }), "QVector3D.isNull"))[
      "QVector3D.isNull/zeros"
    ];
    expect(args[0].map((c) => c !== 0)).toEqual([0, 1, 2].map((i) => i === slot));
  });
});

describe("what a port lacks", () => {
  test("with empty classes, no operation of the spec fails for it", async () => {
    const empty = Object.fromEntries(operations.map(({ className }) => [className, class {}]));
    const report = await check(empty, [], { release: "6.11", cases: 0 });
    expect(Object.keys(failuresOf(report))).toEqual([]);
  });

  test.each([
    ["undefined", () => undefined, "expected a QVector3D, got undefined"],
    ["an array", () => [0, 0, 0], 'expected a QVector3D, got something that has no "x"'],
    ["a TypeError of its own", (other) => other.nothing(), "other.nothing is not a function"],
  ])(
    "a member with no other overload that gives %s is wrong, not absent",
    async (_, plus, error) => {
      const report = await check(vectorWith({ plus }), "QVector3D.plus/componentwise", {
        cases: 0,
      });
      expect(failuresOf(report)["QVector3D.plus/componentwise"].error).toContain(error);
    },
  );

  test("an overload that makes a number of a vector is absent, though it gives no NaN", async () => {
    const qFuzzyCompare = (a, b) => Math.abs(a - b) * 1e12 <= Math.min(Math.abs(a), Math.abs(b));
    const report = await check({ ...vectorWith({}), qFuzzyCompare }, "qFuzzyCompare", { cases: 0 });
    expect(resultOf(report, "qFuzzyCompare(QVector3D,QVector3D)").reason).toMatch(
      /^Taken as absent/,
    );
    expect(resultOf(report, "qFuzzyCompare(number,number)").cases).toBeGreaterThan(0);
  });

  test("an overload that gives wrong numbers is wrong, and so is one that a table names", async () => {
    const times = (v, k) => v.map((c) => f(c * f(k)));
    const tables = [
      { "QVector3D.times": (v, k) => (typeof k === "number" ? times(v, k) : times(v, k[0])) },
      { "QVector3D.times": times, "QVector3D.times(QVector3D,QVector3D)": times },
    ];
    for (const table of tables)
      expect(failuresOf(await check(table, "QVector3D.times", { cases: 0 }))).toHaveProperty([
        "QVector3D.times/componentwise",
      ]);
  });

  test("a subject that throws on one input fails on that input only", async () => {
    const x = (v) => {
      if (v.join() === "1,2,3") throw new Error("no");
      return v[0];
    };
    const report = await check({ "QVector3D.x": x }, "QVector3D.x/exact");
    expect(failuresOf(report)["QVector3D.x/exact"]).toMatchObject({
      args: [[1, 2, 3]],
      error: "no",
    });
    expect(report.operations[0].mismatches / report.operations[0].cases).toBeLessThan(0.02);
  });

  test("a member whose argument cannot be made is named with what it needs", async () => {
    const report = await check(vectorWith({ project() {} }), "QVector3D.project", { cases: 0 });
    expect(report.operations[0].reason).toContain('a QMatrix4x4 argument needs "QMatrix4x4"');
  });

  test("a function beside classes takes their values, and one beside entries takes arrays", async () => {
    const entry = { "QVector3D.negated": (v) => v.map((c) => -c) };
    const onArrays = (a, b) => qt.qFuzzyCompare(new qt.QVector3D(...a), new qt.QVector3D(...b));
    const modules = [
      { QVector3D: qt.QVector3D, qFuzzyCompare: qt.qFuzzyCompare, default: entry },
      { QVector3D: qt.QVector3D, default: { ...entry, qFuzzyCompare: onArrays } },
    ];
    for (const module of modules) {
      const report = await check(module, "qFuzzyCompare(QVector3D,QVector3D)", {
        release: "6.11",
        cases: 8,
      });
      expect(verdictOf(report)).toBe("conforms");
    }
  });
});
