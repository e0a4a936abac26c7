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
  judgedByQt.filter(
    ({ releases, portOnly, signature, judgedAs }) =>
      releases.includes(release) && !portOnly && signature === judgedAs,
  );

test.each(RELEASES)(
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

test("the recordings stay under 10 MB", () => {
  expect(files.reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThan(1e7);
});
