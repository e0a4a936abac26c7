import { readdirSync, readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { RELEASES } from "qmath3d/conformance";
import { same } from "../../spec/core/floats";
import { fixedInputs, storedArgs } from "../../src/conformance/cases/inputs";
import { Answers } from "../../src/conformance/judges/answers";
import { judgedByQt } from "../support/conformance";

const files = readdirSync("spec/answers", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".gz"))
  .map((name) => `spec/answers/${name}`);
const shipped = new Answers();
for (const path of files.filter((name) => !name.includes("/more/")))
  shipped.add(gunzipSync(readFileSync(path)).toString().split("\n"), path);

const recorded = (operation, release) => shipped.casesFor(operation, release);
const ofRelease = (release) =>
  judgedByQt.filter(({ releases, portOnly }) => releases.includes(release) && !portOnly);

test.each(RELEASES.slice(1))(
  "Qt %s has answered every operation, worked example and boundary input (npm run record)",
  (release) => {
    const stale = ofRelease(release).filter((operation) => {
      const inputs = recorded(operation, release).map(({ args }) =>
        storedArgs(operation, args, release),
      );
      const isRecorded = (args) => inputs.some((input) => same(input, args));
      return inputs.length === 0 || !fixedInputs(operation, release).every(isRecorded);
    });
    expect(stale.map(({ signature }) => signature)).toEqual([]);
  },
);

test("Qt 4.8, which cannot be run, has answered all but what docs/exactness.md lists", () => {
  const unanswered = ofRelease("4.8").filter(
    (operation) => recorded(operation, "4.8").length === 0,
  );
  expect(unanswered.map(({ name }) => name).join(" ")).toBe(
    [
      "QRectF.equals QRectF.notEquals QMatrix4x4.toString",
      "QVector2D.toVariant QVector4D.toVariant QMatrix4x4.toVariant",
      "QDataStream.readFloatValue QDataStream.writeStringList QDataStream.readStringList",
      "QDataStream.writeMap QDataStream.readMap QDataStream.write QDataStream.readBare",
      "QVariant.toDouble QVariant.toFloat QVariant.toInt QVariant.toBool",
      "toSettingsValue rewriteSettingsValue readSettings",
    ].join(" "),
  );
});

test("the recordings stay under 6 MB", () => {
  expect(files.reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThan(6e6);
});
