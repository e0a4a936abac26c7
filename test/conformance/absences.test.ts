// What a port has of an operation: all, some or nothing, and why.
import * as qt from "qmath3d";
import { exportsSubject, verdictOf } from "qmath3d/conformance";
import { operation } from "./madeUp";
import { check, failuresOf, resultOf } from "./support";

const f = Math.fround;
const ABSENT = { unsupported: true };
const TAKEN = { unsupported: true, reason: expect.stringMatching(/^Taken as absent/) };

const outcome = (exports, signature, ...args) =>
  exportsSubject(exports).run(operation(signature), [args])[0];

class Plain {
  constructor(x = 0, y = 0) {
    Object.assign(this, { x: f(x), y: f(y) });
  }
}

describe("a member", () => {
  test("that every object or function has is none of the port's", () => {
    const port = { QVector2D: Plain };
    expect(outcome(port, "QVector2D.toString(QVector2D)", [1, 2])).toEqual(ABSENT);
    expect(outcome(port, "QVector2D.length(QVector2D)", [3, 4])).toEqual(ABSENT);
  });

  test.each([
    ["QVector2D.toString(QVector2D)", "toString"],
    ["QVector2D.length(QVector2D)", "length"],
  ])("%s is the port's, if it defines that", (signature, name) => {
    class Strict extends Plain {}
    Strict.prototype[name] = function () {
      return this.missing.value;
    };
    expect(outcome({ QVector2D: Strict }, signature, [3, 4])).toEqual({
      error: expect.stringMatching(/^TypeError/),
    });
  });

  test("that is a field of the instance is there, though its result cannot be read", () => {
    class QVector2D extends Plain {
      toVector3D = () => ({});
    }
    expect(outcome({ QVector2D }, "QVector2D.toVector3D(QVector2D)", [1, 2])).toEqual({
      unsupported: true,
      reason: 'Present, but cannot be tested, as a QVector3D result is read through "x"',
    });
  });

  test("whose error is long has it cut at 500 characters", () => {
    const fail = () => {
      throw new Error("e".repeat(501));
    };
    expect(outcome({ "QVector2D.x": fail }, "QVector2D.x(QVector2D)", [1, 2])).toEqual({
      error: `${"e".repeat(500)}…`,
    });
  });
});

describe("an overload", () => {
  test("of a constructor is absent if it ignores what it is given", () => {
    class QVector2D extends Plain {
      constructor(x, y) {
        super(...(typeof x === "number" ? [x, y] : []));
      }
    }
    const port = { QVector2D, QPoint: qt.QPoint };
    expect(outcome(port, "QVector2D::QVector2D(QPoint)", [1, 2])).toEqual(TAKEN);
    expect(outcome(port, "QVector2D::QVector2D(number,number)", 1, 2)).toEqual([1, 2]);
    expect(outcome(port, "QVector2D::QVector2D()")).toEqual([0, 0]);
  });

  const BY_VECTOR = "QVector2D.times(QVector2D,QVector2D)";
  const timesGiving = (byVector) => ({
    "QVector2D.times": (v, k) => (typeof k === "number" ? v.map((c) => c * k) : byVector(v, k)),
  });
  const sometimes = (odd) => (v, k) => (v[0] > 0 ? k : odd);

  test.each([
    ["never reads its argument", (v) => v, TAKEN],
    ["reads it, and gives NaN in one component", (_, k) => [k[0], NaN], [3, NaN]],
    ["reads it, and gives only NaN", (_, k) => [k[0] * NaN, NaN], [NaN, NaN]],
    [
      "reads it, and gives nothing",
      (_, k) => void k[0],
      { error: expect.stringContaining("expected an array") },
    ],
    ["gives NaN for some input only", sometimes([NaN, NaN]), [3, 4]],
    ["is absent for some input only", sometimes(ABSENT), [3, 4]],
    ["says that it is absent", () => ABSENT, ABSENT],
    [
      "always throws",
      () => {
        throw new RangeError("no");
      },
      TAKEN,
    ],
  ])("that %s", (_, byVector, expected) => {
    expect(outcome(timesGiving(byVector), BY_VECTOR, [1, 2], [3, 4])).toEqual(expected);
  });
});

describe("a call in a matrix's history that the port has in another form only", () => {
  const AT = "QMatrix4x4.at(QMatrix4x4,number,number)";
  const portWith = (twoNumbers) => ({
    QMatrix4x4: class extends qt.QMatrix4x4 {
      translate(x, y, z) {
        return z === undefined ? twoNumbers(this, x, y) : super.translate(x, y, z);
      }
    },
  });

  test.each([
    ["gives NaN", (m, x, y) => m.translate(x, y, NaN)],
    ["does nothing", () => {}],
    ["throws a TypeError", (m, x) => x.y.z],
  ])("and that %s, takes only the cases that make it for absent", (_, twoNumbers) => {
    const port = portWith(twoNumbers);
    expect(outcome(port, AT, [["translate", 5, 6]], 0, 3)).toEqual({
      unsupported: true,
      reason:
        'Present, but cannot be tested, as a QMatrix4x4 argument needs "translate" with 2 numbers',
    });
    expect(outcome(port, AT, [["translate", 5, 6, 7], ["optimize"]], 0, 3)).toBe(5);
  });

  test("is no excuse for an error on some input only", () => {
    const port = portWith((m, x, y) => {
      if (x === 5) throw new RangeError("no");
      m.translate(x, y, 0);
    });
    expect(outcome(port, AT, [["translate", 5, 6]], 0, 3)).toEqual({ error: "RangeError: no" });
  });
});

describe("exports", () => {
  const X = "QVector2D.x(QVector2D)";

  test("a default class goes by its name, and one with none is listed as default", () => {
    expect(outcome({ default: qt.QVector2D }, X, [1, 2])).toBe(1);
    expect(exportsSubject({ default: [class {}][0] }).exports).toEqual(["default"]);
  });

  test("beside entries, a function of Qt's is one too, and a helper is not", () => {
    const table = { "QVector2D.x": ([x]) => x, sinf: () => 7, helper: 1 };
    expect(outcome(table, "sinf(number)", 1)).toBe(7);
    expect(() => exportsSubject({ ...table, qRuond: () => 0 })).toThrow('"qRuond" is no class');
  });

  test("an entry answers before a class, and the class for the overloads that it lacks", () => {
    const port = {
      QVector2D: qt.QVector2D,
      "QVector2D.times": (v, k) => v.map((c) => 100 + c * k),
    };
    expect(outcome(port, "QVector2D.times(QVector2D,number)", [1, 2], 3)).toEqual([103, 106]);
    expect(outcome(port, "QVector2D.times(QVector2D,QVector2D)", [1, 2], [3, 4])).toEqual([3, 8]);
  });

  test("if neither has an overload, the entry's reason is given", async () => {
    const port = { QVector2D: Plain, "QVector2D.times": (v, k) => v.map((c) => f(c * f(k))) };
    const report = await check(port, "QVector2D.times", { cases: 0 });
    expect(resultOf(report, "QVector2D.times(QVector2D,QVector2D)").reason).toEqual(TAKEN.reason);
    const { clauses } = resultOf(report, "QVector2D.times(QVector2D,number)");
    expect(clauses.filter(({ clause }) => clause.id.includes("value-semantics"))).toEqual([]);
    expect(verdictOf(report)).toBe("conforms");
  });

  test("are in the report only if nothing was found to test", async () => {
    const seen = async (port) => (await check(port, "QVector2D.x", { cases: 0 })).exports;
    expect([await seen({ Vec2: Plain }), await seen({ QVector2D: Plain })]).toEqual([
      ["Vec2"],
      undefined,
    ]);
  });
});

test("a result that is no object is an error that names the class", async () => {
  class QVector2D extends Plain {
    negated() {
      return 5;
    }
  }
  const report = await check({ QVector2D }, "QVector2D.negated/exact", { cases: 0 });
  expect(failuresOf(report)["QVector2D.negated/exact"].error).toBe(
    "TypeError: expected a QVector2D, got 5",
  );
});
