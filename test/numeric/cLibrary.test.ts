// The package against the C library under each real Qt, on more ordinary inputs than the spec draws.
import { createHash } from "node:crypto";
import { oracle } from "qmath3d/conformance";
import { Draw } from "../../spec/core/Draw";
import { QT5_ON } from "../../spec/core/releases";
import { operationFor } from "../../spec/index";
import { withNeighbours } from "../../spec/qt/value/lastPlace";
import { testWithQt } from "../support/realQt";

const FLOAT_CASES = 20000;
const DOUBLE_CASES = 2000;

function inputs(name: string, count: number): number[][] {
  const draw = new Draw(1, name, "6.8");
  const reach = /asin|acos/i.test(name) ? 1 : 3.3;
  const one = () => draw.between(-reach, reach) / 1.0001;
  return draw.many(count, () => (/2/.test(name) ? [one(), one()] : [one()]));
}

function ours(release: string, name: string, cases: number[][]): number[] {
  const call = jest.requireActual(`qmath3d/qt${release}`)[name];
  return cases.map((args) => call(...args));
}

async function theirs(release, name: string, cases: number[][]): Promise<number[]> {
  return oracle().real[release].run(
    operationFor(`${name}(${cases[0].map(() => "number")})`),
    cases,
  );
}

function digest(results: number[]): string {
  return createHash("sha256").update(results.join()).digest("hex").slice(0, 16);
}

// What real Qt 6.4 on glibc 2.36, and real Qt 6.8 on glibc 2.41, answer to the float cases. A dropped
// rounding can show in one result of thousands, which is too rare for the recordings.
const DIGESTS = [
  ["tanf", "21fd770e99e8b1f4", "6f728aa8f4a3d871"],
  ["asinf", "cc92a69b2642b02b", "d81845d85ce522ca"],
  ["acosf", "d04fd8e515a4320d", "2dcadee44844caa5"],
  ["atanf", "74a1b1401872892b", "9caa43b5185aaee0"],
  ["atan2f", "04af314b1a857da1", "b06dd79f3ba035af"],
];

describe.each(DIGESTS)("%s", (name, loose, correct) => {
  const cases = inputs(name, FLOAT_CASES);
  describe.each([
    ["6.4", loose],
    ["6.8", correct],
  ])("of Qt %s", (release, recorded) => {
    test("has the recorded bits", () => {
      expect(digest(ours(release, name, cases))).toBe(recorded);
    });

    testWithQt(release)("is recorded as the C library gives it", async () => {
      expect(digest(await theirs(release, name, cases))).toBe(recorded);
    });
  });
});

describe.each(QT5_ON)("against the C library of Qt %s", (release) => {
  testWithQt(release).each(["qSin", "qCos", "qTan", "qAsin", "qAcos", "qAtan", "qAtan2"])(
    "%s is one ulp off at most, in under 1%% of calls",
    async (name) => {
      const cases = inputs(name, DOUBLE_CASES);
      const answers = await theirs(release, name, cases);
      const differing = ours(release, name, cases)
        .map((found, i) => [found, answers[i]])
        .filter(([found, answer]) => found !== answer);
      expect(
        differing.filter(([found, answer]) => !withNeighbours(found).includes(answer)),
      ).toEqual([]);
      expect(differing.length).toBeLessThan(DOUBLE_CASES / 100);
    },
  );
});
