// The porting guide's advice on habits from QML and Python that the C++ classes do not share.
import { readFileSync } from "node:fs";
import { QMatrix4x4 } from "qmath3d";
import { run } from "../support/command";

const EXAMPLE = "examples/lint/forgotten.ts";

test("the stock rules catch each forgotten call of the example, and nothing else", () => {
  const expected = readFileSync(EXAMPLE, "utf8")
    .split("\n")
    .flatMap((text, i) => {
      const rules = /, \/\/ (.*)$/.exec(text)?.[1].split(", ") ?? [];
      return rules.map((rule) => `${i + 1} @typescript-eslint/${rule}`);
    });
  const flags = ["--config", "examples/lint/rules.config.js", "--format", "json"];
  const { stdout, stderr, status } = run("npx", ["--no", "--", "eslint", ...flags, EXAMPLE]);
  expect({ stderr, status }).toEqual({ stderr: "", status: 1 });
  const found = JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`);
  expect(found.sort()).toEqual(expected.sort());
}, 180000);

test("unpacking inverted(), as Python does, gives its first two elements", () => {
  const m = new QMatrix4x4();
  m.scale(2);
  const [inv, ok] = m.inverted();
  expect([inv, ok]).toEqual([0.5, 0]);
});
