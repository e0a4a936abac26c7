import { RELEASES, oracle, packageSubject } from "qmath3d/conformance";
import { loadOracle } from "../../src/conformance/judges/oracle";
import { Answers } from "../../src/conformance/judges/answers";
import { describeOtherQt } from "../../src/conformance/diagnosis/otherQt";
import { expectConforms, judgedByQt } from "../support/conformance";
import { LIVE_RELEASES, testWithQt, testWithReference } from "../support/realQt";

jest.mock("../../src/conformance/support/files", () => ({}));

const { real, reference } = oracle();
const MODELLED = judgedByQt
  .filter((operation) => reference["6.8"]?.knows(operation))
  .map(({ signature }) => signature);

function withQtShown(action, shown = "1") {
  const env = jest.replaceProperty(process, "env", { ...process.env, QMATH3D_USE_QT: shown });
  try {
    return action();
  } finally {
    env.restore();
  }
}

describe.each(LIVE_RELEASES)("real Qt %s", (release) => {
  testWithQt(release)(
    "has every operation, and obeys every clause and worked example",
    async () => {
      expect(real[release]?.name).toMatch(`real Qt ${release}.`);
      await expectConforms({
        release,
        subject: real[release],
        judges: [],
        requireAll: true,
        cases: 8,
        // The generated tests hold the recordings to the port, and so to this Qt.
        answers: new Answers(),
        filter: judgedByQt.map(({ signature }) => signature),
      });
    },
  );

  testWithQt(release)("judges the built-in reference", async () => {
    const report = await expectConforms({
      release,
      subject: reference[release],
      judges: [real[release]],
      cases: 32,
      filter: MODELLED,
    });
    expect(
      report.operations.filter(({ judges }) => real[release]!.name in judges).length,
    ).toBeGreaterThan(150);
  });
});

testWithReference.each(RELEASES)(
  "the built-in reference gives the recorded answers of Qt %s",
  async (release) => {
    const report = await expectConforms({
      release,
      subject: reference[release],
      judges: [],
      cases: 0,
      filter: MODELLED,
    });
    expect(
      report.operations.filter(({ judges }) =>
        Object.keys(judges).some((name) => name.startsWith("recorded")),
      ).length,
    ).toBeGreaterThan(60);
  },
);

test("a Qt that is none of the releases judges nothing, and a fetched one wins", () => {
  const versions = { qt5: "5.14.2", qt6: "6.8.3", "qt6.8": "6.8.2" };
  const found = withQtShown(() =>
    loadOracle((name) => versions[name] && { description: `${versions[name]}\n2.36` }),
  );
  expect(Object.values(found.real).map(({ name }) => name)).toEqual(["real Qt 6.8.2"]);
  expect(found.unusedVersions).toEqual(["5.14.2"]);
});

test("such a Qt is told its nearest entry, and where that differs", async () => {
  const port = packageSubject("6.12");
  const other = {
    name: "real Qt 6.13.0",
    glibc: "2.43",
    knows: ({ name }) => /^(qFuzzyCompare|qRound|QVector3D.x)$/.test(name),
    run: (operation, cases) =>
      operation.name === "QVector3D.x" ? cases.map(() => 42) : port.run(operation, cases),
  };
  expect(await describeOtherQt([{ ...other, run: port.run }, other])).toEqual([
    "Qt 6.13.0 is installed, but judged nothing. The nearest entry is qmath3d/qt6.12, which showed no difference.",
    "Qt 6.13.0 is installed, but judged nothing. The nearest entry is qmath3d/qt6.12, which differs in QVector3D.x.",
  ]);
});

test("QMATH3D_USE_QT=0 hides every real Qt", () => {
  const load = () => ({ description: "6.4.2\n2.36" });
  const count = (shown) => Object.keys(withQtShown(() => loadOracle(load), shown).real).length;
  expect([count("0"), count("1")]).toEqual([0, 1]);
});
