import { conform } from "qmath3d/conformance";
import { run } from "../support/command";

const spec = (qt) =>
  run(process.execPath, ["dist/cli.js", "spec", "--qt", qt, "--filter", "QRectF.toRect"]);

test.each([
  [
    "6.2",
    "rounds-size",
    "Qt 6.2 was not measured. The nearest entry is qmath3d/qt6.4, measured on 6.4.2",
  ],
  ["5.10.1", "rounds-apart", "Qt 5.10.1 was not measured. The nearest entry is qmath3d/qt5.9"],
  [
    "5.15.2",
    "rounds-edges",
    "Qt 5.15.2 was not measured. Its entry is qmath3d/qt5.15, measured on 5.15.8",
  ],
  ["5.12.9", "rounds-edges", "qmath3d/qt5.12, which was measured on that very version"],
])("--qt %s takes an entry, and says which", (version, clause, note) => {
  const { status, stdout, stderr } = spec(version);
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringContaining(clause),
    expect.stringContaining(note),
  ]);
});

test("a major version that has no entry is refused", () => {
  expect(spec("3.3")).toMatchObject({ status: 2, stderr: expect.stringContaining("4.8, 5.6") });
});

test("the API takes only a release's own name, and says which", async () => {
  await expect(conform({ release: "6.14" })).rejects.toThrow('Ask for the release "6.12".');
});
