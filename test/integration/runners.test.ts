// describeConformance and the matchers under the test runners that users have.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { run } from "../support/command";

// Within the checkout, where the package can be imported by its name.
const FOLDER = "build/runners";

function file(name: string, text: string) {
  writeFileSync(`${FOLDER}/${name}`, text);
  return `${FOLDER}/${name}`;
}

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
});

/** One clause passes, one fails and one is absent. */
const suite = (given = "") => `describeConformance(
  { "QPoint.x": ([x]) => x, "QPoint.y": () => 7 },
  { ${given} filter: ["QPoint.x/exact", "QPoint.y/exact", "QPoint.setX/exact"] },
);`;

const moduleFor = (runner: string) => `import { describe, test } from "${runner}";
import { describeConformance } from "qmath3d/jest";
${suite("describe, test,")}`;

function output(...args: string[]) {
  const { stdout, stderr } = run(process.execPath, args, {
    env: { ...process.env, NO_COLOR: "1" },
  });
  return stdout + stderr;
}

test("Jest with jsdom", () => {
  const path = file(
    "dom.test.cjs",
    `const { describeConformance } = require("qmath3d/jest");\n${suite()}`,
  );
  const config = { roots: [FOLDER], testRegex: path, transform: {}, testEnvironment: "jsdom" };
  expect(output("node_modules/jest/bin/jest.js", "--config", JSON.stringify(config))).toMatch(
    /Tests: +1 failed, 1 skipped, 1 passed/,
  );
});

test("Vitest", () => {
  file("vitest.test.mjs", moduleFor("vitest"));
  expect(output("node_modules/vitest/vitest.mjs", "run", "--root", FOLDER, "vitest.test")).toMatch(
    /Tests +1 failed \| 1 passed \| 1 skipped/,
  );
});

test("node:test", () => {
  expect(output("--test-reporter=tap", file("node.mjs", moduleFor("node:test")))).toMatch(
    /# pass 1\n# fail 1\n# cancelled 0\n# skipped 1/,
  );
});

test("the types fit each runner, and the matchers are asymmetric ones too", () => {
  const asymmetric = `import "qmath3d/jest";
    expect([1, 2]).toEqual([expect.toBeBitEqual(1), expect.not.toBeWithinUlps(1, 1)]);`;
  const paths = [
    file("globals.mts", asymmetric),
    file("imported.mts", `import { expect } from "@jest/globals";\n${asymmetric}`),
    ...["vitest", "node:test"].map((runner, i) =>
      file(`${i}.mts`, moduleFor(runner).replace("([x])", "([x]: number[])")),
    ),
  ];
  const flags =
    "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node,jest";
  expect(output("node_modules/typescript/bin/tsc", ...flags.split(" "), ...paths)).toBe("");
});
