// The package against the C library under each real Qt, on more ordinary inputs than the spec draws.
import { oracle } from "qmath3d/conformance";
import { Draw } from "../../spec/core/Draw";
import { QT5_ON } from "../../spec/core/releases";
import { operationFor } from "../../spec/index";
import { withNeighbours } from "../../spec/qt/value/lastPlace";
import { testWithQt } from "../support/realQt";

const CASES = 3000;

/** The cases in which the entry's function and the real one differ. */
async function differences(release, name: string, count: number) {
  const operation = operationFor(`${name}(${Array(count).fill("number")})`);
  const draw = new Draw(1, name, release);
  const reach = /asin|acos/i.test(name) ? 1 : 7;
  const cases = draw.many(CASES, () => draw.many(count, () => draw.between(-reach, reach) / 1.01));
  const answers = await oracle().real[release].run(operation, cases);
  const ours = jest.requireActual(`qmath3d/qt${release}`)[name];
  expect(answers).toHaveLength(CASES);
  return cases
    .map((args, i) => ({ args, ours: ours(...args), theirs: answers[i] }))
    .filter((one) => !Object.is(one.ours, one.theirs));
}

describe.each(QT5_ON)("the C library of Qt %s", (release) => {
  const check = testWithQt(release);

  check.each(["tanf", "asinf", "acosf", "atanf", "atan2f"])("%s has its bits", async (name) => {
    expect(await differences(release, name, name === "atan2f" ? 2 : 1)).toEqual([]);
  });

  check.each(["qSin", "qCos", "qTan", "qAsin", "qAcos", "qAtan", "qAtan2"])(
    "%s is one ulp from it at most, in under 1%% of calls",
    async (name) => {
      const found = await differences(release, name, name === "qAtan2" ? 2 : 1);
      expect(found.filter(({ ours, theirs }) => !withNeighbours(ours).includes(theirs))).toEqual(
        [],
      );
      expect(found.length).toBeLessThan(CASES / 100);
    },
  );
});
