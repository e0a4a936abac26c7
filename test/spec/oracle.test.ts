import { spawnSync } from "node:child_process";
import { RELEASES, oracle } from "qmath3d/conformance";
import { loadOracle } from "../../src/conformance/judges/oracle";
import { expectConforms, judgedByQt } from "../support/conformance";
import { LIVE_RELEASES, testWithQt } from "../support/realQt";

jest.mock("../../src/conformance/files", () => ({}));

const { real, reference } = oracle();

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
        filter: judgedByQt.map(({ signature }) => signature),
      });
    },
  );

  testWithQt(release)("judges the built-in reference", async () => {
    const report = await expectConforms({
      release,
      subject: reference[release],
      judges: [real[release]],
      filter: ["QVector2D", "QVector3D", "QVector4D", "QPoint", "QPointF", "functions"],
    });
    expect(
      report.operations.filter(({ judges }) => real[release]!.name in judges).length,
    ).toBeGreaterThan(150);
  });
});

test.each(RELEASES)(
  "the built-in reference gives the recorded answers of Qt %s",
  async (release) => {
    const report = await expectConforms({ release, subject: reference[release], judges: [] });
    expect(
      report.operations.filter(({ judges }) =>
        Object.keys(judges).some((name) => name.startsWith("recorded")),
      ).length,
    ).toBeGreaterThan(60);
  },
);

test("a Qt that is none of the releases is named, and judges nothing", () => {
  const found = loadOracle(
    (name) =>
      ({
        qt5: { signatures: [], qtVersion: "5.15.2" },
        qt6: { signatures: [], qtVersion: "6.1.3" },
      })[name],
  );
  expect(Object.keys(found.real)).toEqual(["5.15"]);
  expect(found.unusedVersions).toEqual(["6.1.3"]);
});

test("without CMake and a compiler, the build says what to install and exits with 2", () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "scripts/build-oracle.ts"],
    { env: { PATH: "/nowhere" }, encoding: "utf8" },
  );
  expect(stderr).toMatch(
    /needs CMake and a C\+\+17 compiler.*\n.*apt-get install cmake g\+\+ make/,
  );
  expect(status).toBe(2);
});
