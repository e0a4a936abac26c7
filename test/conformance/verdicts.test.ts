// Small ports that are wrong, or right in part, and the verdict that each must get.
import { briefReport, junitReport, verdictOf } from "qmath3d/conformance";
import { altered, check, failuresOf, lastLine, qt, resultOf } from "./support";

const f = Math.fround;
const failed = (report) => Object.keys(failuresOf(report));

test.each(["documented", "behaviour"])(
  "a map that returns its polygon fails at %s",
  async (level) => {
    const signature = "QTransform.map(QTransform,QPolygonF)";
    const report = await check({ [signature]: (_, p) => p }, signature, { level, cases: 16 });
    expect(verdictOf(report)).toBe("mismatch");
  },
);

test("a line whose length is -1 and whose dx is 9 fails at documented", async () => {
  const port = altered("QLineF", () => ({ length: () => -1, dx: () => 9 }));
  const report = await check(port, ["QLineF.length", "QLineF.dx"], { level: "documented" });
  expect(failed(report)).toEqual(["QLineF.dx/roughly", "QLineF.length/roughly"]);
});

describe("an overload", () => {
  test("that misspells a component is wrong, not absent", async () => {
    const port = altered("QLineF", (base) => ({
      translated(a, b) {
        return base.translated.call(this, ...(b === undefined ? [a.x(), Number(a.Y)] : [a, b]));
      },
    }));
    const report = await check(port, "QLineF.translated", { cases: 8 });
    expect(failed(report)).toContain("QLineF.translated/exact-point");
  });

  const twoArguments = () =>
    altered("QVector3D", (base) => ({
      distanceToPlane(point, normal) {
        return base.distanceToPlane.call(this, point, normal);
      },
    }));
  const THREE_POINTS = "QVector3D.distanceToPlane(QVector3D,QVector3D,QVector3D,QVector3D)";

  test("that leaves an argument unread is absent, and the rest conforms in part", async () => {
    const report = await check(twoArguments(), "QVector3D.distanceToPlane", {
      level: "documented",
    });
    expect(resultOf(report, THREE_POINTS)).toMatchObject({ cases: 0, unsupported: 1 });
    expect(lastLine(briefReport([report]))).toMatch(
      /^CONFORMS IN PART: .* 1 operation absent \(1 by inference\)/,
    );
    expect(verdictOf(report)).toBe("conforms");
  });

  test("that always throws is absent", async () => {
    class QSizeF {
      constructor(width = -1, height = -1) {
        if (typeof width !== "number") throw new Error("numbers only");
        Object.assign(this, { width, height });
      }
    }
    const report = await check({ QSizeF, QSize: qt.QSize }, "QSizeF::QSizeF", { cases: 8 });
    expect(resultOf(report, "QSizeF::QSizeF(QSize)").reason).toMatch(/^Taken as absent/);
    expect(verdictOf(report)).toBe("conforms");
  });

  test("that ignores a flag is absent", async () => {
    const port = altered("QRect", (base) => ({
      contains(a, b) {
        return base.contains.call(this, ...(typeof a === "number" ? [a, b] : [a]));
      },
    }));
    const report = await check(port, "QRect.contains", { cases: 8 });
    expect(resultOf(report, "QRect.contains(QRect,QPoint,boolean)").reason).toMatch(
      /^Taken as absent/,
    );
  });

  test("that reads a private field, and makes NaN of it, is wrong", async () => {
    class QVector2D {
      #c;
      constructor(...c) {
        this.#c = c.map(f);
      }
      x = () => this.#c[0];
      y = () => this.#c[1];
      times(k) {
        return new QVector2D(...this.#c.map((c) => c * (typeof k === "number" ? f(k) : k.#c[2])));
      }
    }
    expect(failed(await check({ QVector2D }, "QVector2D.times", { cases: 8 }))).toContain(
      "QVector2D.times/exact-vector",
    );
  });

  test("is not guessed at if the port declares its signatures", async () => {
    const run = (signatures) =>
      check({ ...twoArguments(), signatures }, "QVector3D.distanceToPlane", { cases: 8 });
    const two = await run(["QVector3D.distanceToPlane(QVector3D,QVector3D,QVector3D)"]);
    expect(lastLine(briefReport([two]))).toMatch(/^CONFORMS: .* 1 operation tested/);
    expect(
      resultOf(await run(["QVector3D.distanceToPlane"]), THREE_POINTS).mismatches,
    ).toBeGreaterThan(0);
  });
});

describe("declared signatures", () => {
  const table = { "QPoint.x": ([x]) => x };

  test("that are not there are a mismatch", async () => {
    const report = await check({ ...table, signatures: ["QPoint.x", "QPoint.y"] }, "QPoint", {
      cases: 0,
    });
    expect(briefReport([report])).toMatch(/list them as present: QPoint.y\(QPoint\)[^]*\nMISMATCH/);
  });

  test.each([
    [["QPoint.z"], "The operations of QPoint are"],
    [["QPoint"], "is no signature"],
    [[1], "an array of strings"],
  ])("%j are refused", (signatures, message) => {
    expect(() => check({ ...table, signatures }, "QPoint")).toThrow(message);
  });
});

describe("blame", () => {
  const swapped = altered("QTransform", (base) => ({
    shear(h, v) {
      return base.shear.call(this, v, h);
    },
    determinant() {
      return base.determinant.call(this) + 1;
    },
  }));
  const filter = ["shear", "mapRect", "m12", "inverted"].map((name) => `QTransform.${name}`);
  const SHEAR = "QTransform.shear(QTransform,number,number)";
  const failing = ({ operations }) =>
    operations.filter(({ mismatches }) => mismatches > 0).map(({ operation }) => operation.name);

  test.each(["bits", "documented"])("at %s falls on a wrong call of a history", async (level) => {
    const report = await check(swapped, filter, { level, cases: 40 });
    expect(failing(report)).toEqual(["QTransform.shear"]);
    expect(resultOf(report, "QTransform.mapRect(QTransform,QRectF)").blockedBy).toEqual([SHEAR]);
    expect(briefReport([report])).toMatch(
      /Diagnosis\n- Mend QTransform.shear\S* first[^]*\nBlocked by QTransform.shear/,
    );
    expect(junitReport([report])).toContain(`<skipped message="blocked by ${SHEAR}"/>`);
  });

  test("hides no fault of a blocked operation's own", async () => {
    const report = await check(swapped, ["QTransform.shear", "QTransform.determinant"], {
      cases: 0,
    });
    expect(failing(report)).toEqual(["QTransform.shear", "QTransform.determinant"]);
  });

  test("falls on no operation that the run leaves out, so the verdict stays a mismatch", async () => {
    expect(verdictOf(await check(swapped, "QTransform.m12", { cases: 40 }))).toBe("mismatch");
  });

  test("on a known failure leaves the rest conforming in part only", async () => {
    const report = await check(swapped, filter, { cases: 0, knownFailures: ["QTransform.shear"] });
    expect(lastLine(briefReport([report]))).toMatch(/^CONFORMS IN PART: .* \d blocked/);
  });

  test("falls on a wrong getter, and on the constructor that it cannot be told from", async () => {
    const port = altered("QMarginsF", (base) => ({ top: base.bottom }));
    const names = [
      "QMarginsF::QMarginsF(number,number,number,number)",
      "QMarginsF.top",
      "QMarginsF.negated",
    ];
    expect(failing(await check(port, names, { cases: 8 }))).toEqual([
      "QMarginsF::QMarginsF",
      "QMarginsF.top",
    ]);
  });
});
