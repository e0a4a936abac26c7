// What --failures writes, as the gate of later runs.
import { readFileSync } from "node:fs";
import { briefReport, verdictOf } from "qmath3d/conformance";
import { qmath3d, scratchFolder } from "../support/command";
import { check, failuresOf } from "./support";

const file = scratchFolder();
const FILTER = ["QQuaternion.lengthSquared", "QQuaternion.x"];
const inDoubles = (q) => q.reduce((sum, c) => sum + c * c, 0);
const x = (q) => q[1];

const table = (lengthSquared?) => ({
  "QQuaternion.x": x,
  ...(lengthSquared && { "QQuaternion.lengthSquared": lengthSquared }),
});
const run = (port, knownFailures, options = {}) =>
  check(port, FILTER, { knownFailures, cases: 16, ...options });

const path = file(
  "port.mjs",
  `export default { "QQuaternion.lengthSquared": ${inDoubles}, "QQuaternion.x": ${x} };`,
);
const flags = ["conform", "--module", path, "--filter", FILTER.join(), "--cases", "16"];
let baseline: string[];

beforeAll(() => {
  qmath3d(...flags, "--failures", file("known.txt"));
  baseline = readFileSync(file("known.txt"), "utf8").split("\n");
});

test("lists the clauses that fail, and has the rest in comments", () => {
  expect(baseline.filter((line) => /^[^#]/.test(line))).toEqual([
    "QQuaternion.lengthSquared/exact",
  ]);
  expect(baseline.filter((line) => line.startsWith("#!"))).toEqual([
    "#! present QQuaternion.x(QQuaternion)",
    "#! close QQuaternion.lengthSquared(QQuaternion)",
  ]);
});

test("passes the port that it was made of", () => {
  expect(qmath3d(...flags, "--known-failures", file("known.txt")).status).toBe(0);
});

test("fails a rounding difference that turns to nonsense", async () => {
  const report = await run(
    table(() => 42),
    baseline,
  );
  expect(verdictOf(report)).toBe("mismatch");
  expect(failuresOf(report)).toHaveProperty(["QQuaternion.lengthSquared/roughly"]);
});

test.each([
  ["one operation", table()],
  ["every operation", {}],
])("fails when %s disappears", async (_, port) => {
  expect(briefReport([await run(port, baseline)])).toMatch(
    /as present:.*QQuaternion.lengthSquared[^]*\nMISMATCH: .*required operation/s,
  );
});

test("asks nothing of an operation that the filter leaves out", async () => {
  expect(verdictOf(await run(table(), baseline, { filter: ["QQuaternion.x"] }))).toBe("conforms");
});

test("every entry that now passes is named as it is written", async () => {
  const report = await run(table(inDoubles), [
    "QQuaternion",
    "QQuaternion.x",
    "QQuaternion.x/exact",
    "QQuaternion.y",
  ]);
  expect(briefReport([report])).toContain(
    "but passed:\n  QQuaternion.x\n  QQuaternion.x/exact\n\n",
  );
});

describe("a list of names from version 0.1.0", () => {
  const OLD = ["QQuaternion.lengthSquared/exact"];

  test("still excuses any result, though the operation has gained a clause, and any absence", async () => {
    for (const port of [table(() => 42), table()])
      expect(verdictOf(await run(port, OLD))).toBe("conforms");
  });

  test("excuses no other operation", async () => {
    expect(verdictOf(await run({ ...table(inDoubles), "QQuaternion.x": () => 1 }, OLD))).toBe(
      "mismatch",
    );
  });
});

test.each([
  ["#! close QQuaternion.x", "needs a whole signature"],
  ["#! present QQuaternion.x(number)", "Its overloads are"],
])("the line %s is refused", async (line, message) => {
  await expect(run(table(), [line])).rejects.toThrow(message);
});
