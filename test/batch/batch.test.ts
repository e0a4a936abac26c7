// The array operations over whole arrays, by SIMD and without it, against the judges of their
// scalar operations.
import { execFileSync } from "node:child_process";
import { RELEASES, operations, packageSubject } from "qmath3d/conformance";
import { Draw, FAMILIES } from "../../spec/core/Draw";
import { same } from "../../spec/core/floats";
import { PIECE_POINTS } from "../../src/batch/layout";
import { operation } from "../support/clauses";
import { expectConforms } from "../support/conformance";

const batched = operations.filter(({ className }) => className.startsWith("batch"));
const isPoints = (type) => type.name.startsWith("QVector");

/** A fresh copy of an entry, started with or without WebAssembly. */
function start(release, path) {
  const { Instance } = WebAssembly;
  let started = 0;
  const spy = jest.spyOn(WebAssembly, "Instance").mockImplementation((module) => {
    if (path === "scalar") throw new WebAssembly.CompileError("forbidden");
    const instance = new Instance(module);
    started++;
    return instance;
  });
  let api;
  jest.isolateModules(() => (api = jest.requireActual(`qmath3d/qt${release}`)));
  const startedOnLoad = started;
  api.batch3D.length(new Float32Array(3));
  spy.mockRestore();
  expect([startedOnLoad, started]).toEqual([0, path === "SIMD" ? 1 : 0]);
  return api;
}

/** A view that starts 4 bytes into its buffer, between two guard values. */
function guarded(values) {
  return new Float32Array([777, ...values, 777]).subarray(1, -1);
}

/** Runs cases that share their matrices and viewport as one call, and gives a result for each. */
function runTogether(api, batch, cases, { inPlace = false, shared = false } = {}) {
  const firstPoints = batch.args.findIndex(isPoints);
  const args = batch.args.map((type, k) =>
    isPoints(type) && (k === firstPoints || !shared)
      ? guarded(cases.flatMap((one) => one[k]))
      : type.build(cases[0][k], api),
  );
  const size = batch.result.name === "number" ? 1 : cases[0][firstPoints].length;
  const out =
    inPlace && size > 1
      ? args.findLast(ArrayBuffer.isView)
      : guarded(Array(size * cases.length).fill(0));
  const returned = api[batch.className][batch.name.split(".")[1]](...args, out);
  const around = new Float32Array(out.buffer);
  if (returned !== out || around[0] !== 777 || around.at(-1) !== 777)
    throw new Error(`${batch.signature} misused its output`);
  return cases.map((_, i) => (size === 1 ? out[i] : [...out.subarray(size * i, size * (i + 1))]));
}

describe.each(
  RELEASES.slice(1).flatMap((release) => [
    [release, "SIMD"],
    [release, "scalar"],
  ]),
)("Qt %s, %s path", (release, path) => {
  let api;
  beforeAll(() => (api = start(release, path)));

  test("obeys the clauses and judges of the scalar operations", async () => {
    const subject = {
      name: path,
      run(scalar, cases) {
        const batch = batched.find(({ judgedAs }) => judgedAs === scalar.signature)!;
        return batch.args.every(isPoints)
          ? runTogether(api, batch, cases)
          : cases.flatMap((one) => runTogether(api, batch, [one]));
      },
    };
    const report = await expectConforms({
      release,
      subject,
      cases: 96,
      filter: batched.map(({ judgedAs }) => judgedAs),
    });
    expect(report.operations).toHaveLength(19);
  });

  test("equals the scalar methods at every length, in place, and with one vector for all points", () => {
    for (const batch of batched) {
      const scalar = operation(batch.judgedAs);
      const draw = new Draw(8, batch.signature, release);
      for (const [round, count] of [1, 2, 3, 4, 5, 7, 8, 9, 33, 64, PIECE_POINTS + 3].entries()) {
        const shared = round % 3 === 1;
        const first = scalar.draw(draw);
        const varies = (type, k) =>
          isPoints(type) && (!shared || k === scalar.args.findIndex(isPoints));
        const cases = draw.many(count, (i) => {
          draw.family = FAMILIES[(i + round) % FAMILIES.length];
          return scalar.args.map((type, k) => (varies(type, k) ? type.draw(draw) : first[k]));
        });
        const expected = packageSubject(release).run(scalar, cases);
        const actual = runTogether(api, batch, cases, { inPlace: round % 2 === 0, shared });
        expect(
          cases
            .filter((_, i) => !same(actual[i], expected[i]))
            .map((one) => [batch.signature, count, one]),
        ).toEqual([]);
      }
    }
  });
});

describe("arguments", () => {
  const { QMatrix4x4, QVector2D, QVector3D, batch2D, batch3D } = jest.requireActual("qmath3d");
  const floats = (...values) => new Float32Array(values);

  test("without an output, there is a new array; and no points give an empty one", () => {
    expect(batch2D.length(floats(3, 4, 0, 2))).toEqual(floats(5, 2));
    expect(batch3D.normalized(floats())).toEqual(floats());
  });

  test("a third point is a vector, or has an output or null after it", () => {
    const [a, b, c] = [floats(0, 0, 1), floats(1, 0, 1), floats(0, 1, 1)];
    expect(batch3D.normal(a, b, c, null)).toEqual(floats(0, 0, 1));
    expect(
      batch3D.distanceToPlane(floats(5, 5, 3), ...[a, b, c].map((p) => new QVector3D(...p))),
    ).toEqual(floats(2));
    expect(batch3D.normal(a, b, c)).toBe(c);
  });

  test("an output may touch an input on either side, but not share one float with it", () => {
    const all = floats(9, 9, 3, 4, 9, 9);
    const points = all.subarray(2, 4);
    expect(() => batch2D.normalized(points, all.subarray(1, 3))).toThrow("partly overlap");
    expect(() => batch2D.normalized(points, all.subarray(3, 5))).toThrow("partly overlap");
    batch2D.normalized(points, all.subarray(0, 2));
    batch2D.normalized(points, all.subarray(4, 6));
    expect(all).toEqual(floats(0.6, 0.8, 3, 4, 0.6, 0.8));
  });

  test.each([
    [
      (all) => batch3D.normalized(all.subarray(0, 4), all.subarray(6, 10)),
      RangeError,
      "3 floats a point; got 4",
    ],
    [
      (all) => batch3D.normalized(all.subarray(0, 6), all.subarray(6, 9)),
      RangeError,
      "an output of 6 floats; got 3",
    ],
    [
      (all) => batch3D.normalized(all.subarray(0, 6), all.subarray(3, 9)),
      RangeError,
      "partly overlap",
    ],
    [(all) => batch3D.length(all.subarray(0, 6), all.subarray(0, 2)), RangeError, "partly overlap"],
    [
      (all) => batch3D.crossProduct(all.subarray(0, 3), all.subarray(3, 6), all.subarray(4, 7)),
      RangeError,
      "partly overlap",
    ],
    [
      (all) => batch3D.crossProduct(all.subarray(0, 3), all.subarray(3, 9), all.subarray(9)),
      RangeError,
      "arrays of one length",
    ],
    [
      (all) => batch3D.crossProduct(all, new QVector2D(), all),
      TypeError,
      "got (Float32Array, QVector2D, Float32Array)",
    ],
    [
      (all) => batch3D.normalized([...all], all),
      TypeError,
      "as a Float32Array, and a Float32Array as output; got (Array, Float32Array)",
    ],
    [
      (all) => batch3D.crossProduct(all, 1),
      TypeError,
      "Float32Array, then 1 more or QVector3D, and",
    ],
    [(all) => batch3D.normalized(all, new Float64Array(12)), TypeError, "Float64Array"],
    [
      (all) => batch3D.map(all, new QMatrix4x4(), all),
      TypeError,
      "accepts (QMatrix4x4, Float32Array",
    ],
  ])("%s throws before anything is written", (action, kind, message) => {
    const all = new Float32Array(12).fill(2);
    expect(() => action(all)).toThrow(kind);
    expect(() => action(all)).toThrow(message);
    expect(all).toEqual(new Float32Array(12).fill(2));
  });
});

function runInNode(flags, code) {
  return execFileSync(
    process.execPath,
    [...flags, "-e", `const { batch3D } = require("qmath3d"); ${code}`],
    { encoding: "utf8", stdio: "pipe" },
  ).trim();
}

test("it works where there is no WebAssembly at all", () => {
  expect(
    runInNode(
      [],
      "delete globalThis.WebAssembly; console.log(batch3D.length(new Float32Array([1, 2, 3]))[0])",
    ),
  ).toBe("3.741657257080078");
});

test("three million points take under 1 MB of extra memory", () => {
  const code = `const xyz = new Float32Array(9e6).fill(2);
    gc(); const before = process.memoryUsage();
    batch3D.normalized(xyz, xyz);
    const { external } = process.memoryUsage();
    gc(); console.log(external - before.external + process.memoryUsage().heapUsed - before.heapUsed)`;
  expect(Number(runInNode(["--expose-gc"], code))).toBeLessThan(1e6);
});
