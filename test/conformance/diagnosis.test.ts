// Levels, causes and shrunk inputs.
import { briefReport, terminalReport, verdictOf } from "qmath3d/conformance";
import * as qt5 from "qmath3d/qt5.15";
import * as qt6 from "qmath3d/qt6.8";
import { Answers } from "../../src/conformance/judges/answers";
import { checkOperation } from "../../src/conformance/verdict/check";
import { operation } from "./madeUp";
import { check, failuresOf, lastLine, packageJudge } from "./support";

const f = Math.fround;
const doubles = {
  "QVector3D.plus": (a, b) => a.map((c, i) => c + b[i]),
  "QVector3D.length": (v) => Math.hypot(...v),
};
const X = operation("QVector3D.x(QVector3D)");
const BOTH = Object.keys(doubles);

describe("levels", () => {
  const failed = async (level) => Object.keys(failuresOf(await check(doubles, BOTH, { level })));

  test("each adds to the one before", async () => {
    expect(await failed("documented")).toEqual([]);
    expect(await failed("behaviour")).toEqual(["QVector3D.length/infinite"]);
    expect(await failed(undefined)).toEqual(
      expect.arrayContaining(["QVector3D.length/infinite", "QVector3D.plus/exact-vector"]),
    );
  });

  test.each(["documented", "behaviour"])("at %s, a result is compared roughly", async (level) => {
    const run = (assign) => check({ "QVector3D.assign": assign }, "QVector3D.assign", { level });
    expect(verdictOf(await run((_, b) => b.map((c) => c * (1 + 1e-6))))).toBe("conforms");
    for (const wrong of [(a) => a, (_, b) => b.map((c) => Math.round(4 * c) / 4)])
      expect(Object.keys(failuresOf(await run(wrong)))).toEqual(["QVector3D.assign/roughly"]);
  });

  test.each([
    ["QRectF.width(QRectF)", ([, , w]) => Math.abs(w)],
    ["QRectF.x(QRectF)", ([x, , , h]) => (h === 0 ? 99 : x)],
  ])("documented leaves out the degenerate input of %s", async (name, entry) => {
    const verdict = async (level) =>
      verdictOf(await check({ [name]: entry }, `${name.split("(")[0]}/roughly`, { level }));
    expect(await verdict("documented")).toBe("conforms");
    expect(await verdict("behaviour")).toBe("mismatch");
  });

  test("a predicate's case that no wrong result would fail is not counted", async () => {
    const blind = { ...X.clauses[0], holds: ([[x]], found) => x <= 0 || found === x };
    const counts = { clause: blind, cases: 0, failures: 0 };
    const run = (x) =>
      checkOperation({ ...X, clauses: [] }, [{ ...counts }], {
        subject: packageJudge,
        release: "6.8",
        ulp: 0,
        judges: [],
        answers: new Answers(),
        only: [[x, 0, 0]],
      });
    expect([(await run(1)).cases, (await run(-1)).cases]).toEqual([1, 0]);
  });

  test("the last line names the level, and no other is taken", async () => {
    const report = await check(doubles, BOTH, { level: "documented" });
    expect(lastLine(briefReport([report]))).toContain("2 operations tested at level documented");
    await expect(check(doubles, BOTH, { level: "exact" })).rejects.toThrow(
      "documented, behaviour, bits",
    );
  });
});

describe("the diagnosis", () => {
  const filter = ["QVector3D.length", "QVector3D.normalized", "QVector3D.plus"];

  test.each(["bits", "behaviour"])(
    "at level %s, names the release that a port acts like",
    async (level) => {
      const report = await check({ QVector3D: qt5.QVector3D }, filter, { level });
      expect(briefReport([report])).toMatch(
        /Diagnosis\n- It acts like Qt \S+ to 5.15[^]*try\s+--qt 5.15\./,
      );
    },
  );

  test("names no release for a port that also throws", async () => {
    const length = (v) => (v.includes(Infinity) ? undefined : new qt5.QVector3D(v).length());
    expect((await check({ "QVector3D.length": length }, filter)).likeness).toBeUndefined();
  });

  test("below the level of bits, names a release that a port is only near to", async () => {
    const length = (v) => new qt5.QVector3D(v).length() * (1 - 2 ** -22);
    const report = await check({ "QVector3D.length": length }, filter, { level: "behaviour" });
    expect(report.likeness.releases).toContain("5.15");
  });

  test("names no release for a port that is only wrong", async () => {
    const report = await check({ "QVector3D.length": ([x]) => Math.abs(x) }, filter);
    expect([verdictOf(report), report.likeness]).toEqual(["mismatch", undefined]);
  });

  test.each([
    [{ "QVector3D.negated": (v) => v.map((c) => 0 - c) }, "A zero has the other sign"],
    [{ "QVector3D.assign": (a) => a }, "further from Qt than rounding explains"],
    [{ "QVector3D.lengthSquared": ([x, y, z]) => f(x * x + y * y + z * z) }, "It rounds otherwise"],
    [{ "QVector3D.x": () => "1" }, "gives a result of the wrong shape"],
  ])("%#: says which cause it is", async (table, advice) => {
    const [, diagnosis] = briefReport([await check(table, Object.keys(table))]).split("\n\n");
    expect(diagnosis).toContain(advice);
  });
});

test("no input is printed twice, within a release or across them", async () => {
  const reports = [await check(doubles, BOTH), await check(doubles, BOTH, { release: "6.4" })];
  const text = terminalReport(reports);
  const inputs = text.match(/^ {2}input .*/gm);
  expect(inputs).toEqual([...new Set(inputs)]);
  for (const id of Object.keys(failuresOf(reports[0]))) expect(text).toContain(`FAIL ${id}:`);
});

test("a failing input is shrunk, and still fails", async () => {
  // It goes wrong only in a range that no fixed input is in.
  const y = ([x, c]) => (x > 30 && x < 90 && x % 1 !== 0 && c !== 0 ? 0 : c);
  const { args } = failuresOf(await check({ "QVector3D.y": y }, "QVector3D.y"))[
    "QVector3D.y/reads"
  ];
  expect(y(args[0])).not.toBe(args[0][1]);
  expect(args[0].join().length).toBeLessThan(14);
});

test.each([2 ** 31, f(0.1)])("the very number %d that was passed is printed", async (x) => {
  const report = await check({ "QVector3D.y": () => 1 }, "QVector3D.y", { only: [[x, 0, 0]] });
  expect(briefReport([report])).toContain(`input     QVector3D(${x}, 0, 0).y()`);
});

test("no other release is named if it would break more than it mends", async () => {
  const of = (api, name) => (v) => {
    const result = new api.QVector3D(v)[name]();
    return result.toTuple?.() ?? result;
  };
  const table = {
    "QVector3D.length": of(qt5, "length"),
    "QVector3D.normalized": of(qt6, "normalized"),
  };
  const likeness = async (filter) => (await check(table, filter)).likeness?.releases;
  expect(await likeness("QVector3D.length")).toContain("5.15");
  expect(await likeness(Object.keys(table))).toBeUndefined();
});
