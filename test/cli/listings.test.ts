// The commands that print something other than a verdict: help, spec, cases and identify.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { vectorPortOf } from "../conformance/support";
import { CLI, qmath3d, scratchFolder } from "../support/command";

const file = scratchFolder();

test.each([
  [["--version"], `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`],
  [["help"], "\n  conform [options] "],
  [["spec", "--help"], "\n  --format <FORMAT> "],
])("%j is no failure", (args, text) => {
  expect(qmath3d(...args)).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
});

test.each([
  ["cases", 0],
  ["spec", 0],
  ["conform --filter qRound", 2],
])("%s ends quietly with %d when its reader has gone", async (line, code) => {
  const command = spawn(process.execPath, [CLI, ...line.split(" ")]);
  const errors = [];
  command.stderr.on("data", (text) => errors.push(text));
  command.stdout.destroy();
  expect([await once(command, "close"), errors]).toEqual([[code, null], []]);
});

describe("spec", () => {
  test("marks what is special about an operation, and the releases of a clause that not all have", () => {
    const filter = "QVector3D.setX,QVector3D.repr,QVector3D.length,qSin,QQuaternion.toEulerAngles";
    const { status, stdout } = qmath3d("spec", "--filter", filter);
    for (const part of [
      "QVector3D.setX(QVector3D,number) -> QVector3D (the receiver afterwards)\n  C++: ",
      "QVector3D.repr(QVector3D) -> string (this package only)\n  QVector3D.repr/pyside [chosen]\n",
      "QVector3D.length/hypot [observed; Qt 6.4 to 6.12]\n",
      "QVector3D.length/euclidean [documented in ",
      "\n  Tolerance: ",
      "\n  Tolerance against glibc older than 2.41: ",
    ])
      expect(stdout).toContain(part);
    expect(status).toBe(0);
  });

  test("as JSON has a version, and the clauses of the release", () => {
    const flags = ["--filter", "QVector3D.length", "--qt", "4.8", "--format", "json"];
    const { format, version, operations } = JSON.parse(qmath3d("spec", ...flags).stdout);
    expect([format, version, operations[0].clauses.map(({ id }) => id.split("/")[1])]).toEqual([
      "qmath3d-spec",
      1,
      ["euclidean", "root-of-float", "exact"],
    ]);
  });
});

describe("cases", () => {
  const cases = (filter, ...flags) => {
    const { status, stdout } = qmath3d("cases", "--filter", filter, "--cases", "10", ...flags);
    expect(status).toBe(0);
    return stdout;
  };
  const parsed = (text) =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));

  test("writes a versioned header and a case a line, the same for the same seed", () => {
    const ofSeed = (seed) => cases("QVector3D.length", "--qt", "5.15", "--seed", seed);
    const text = ofSeed("1");
    const lines = parsed(text);
    expect(lines[0]).toEqual({ format: "qmath3d-cases", version: 1, qt: "5.15", seed: 1 });
    expect(lines[1]).toMatchObject({
      op: "QVector3D.length",
      args: [{ QVector3D: [3, -4, 0] }],
      expected: 5,
    });
    expect(ofSeed("1")).toBe(text);
    expect(parsed(ofSeed("2")).at(-1)).not.toEqual(lines.at(-1));
  });

  test("has only what the clauses apply to, each with an answer, and the C library where it matters", () => {
    const [, ...lines] = parsed(cases("QVector3D.length/infinite,QQuaternion.toEulerAngles/exact"));
    expect(lines.filter(({ clauses, judge }) => clauses.length !== 1 || !judge)).toEqual([]);
    const libraries = lines
      .filter(({ judge }) => judge.startsWith("recorded"))
      .map(({ op, glibc }) => `${op} ${glibc}`);
    expect(new Set(libraries)).toEqual(
      new Set(["QVector3D.length undefined", "QQuaternion.toEulerAngles 2.41"]),
    );
  });

  test("refuses a filter that leaves none", () => {
    expect(qmath3d("cases", "--filter", "QVector3D.repr")).toMatchObject({
      status: 2,
      stderr: "The filter selects no cases for Qt 6.8.\n",
    });
  });
});

describe("identify", () => {
  const identify = (source, filter = "QVector3D.length,qFuzzyCompare(QVector3D,QVector3D)") =>
    qmath3d("identify", "--module", file("port.mjs", source), "--filter", filter, "--cases", "20");

  test("names the releases, and for each other a clause that sets it apart", () => {
    const { status, stdout } = identify(vectorPortOf("5.15"));
    expect(stdout).toMatch(/^\S+port.mjs\n {2}Qt +cases {2}mismatches {2}a clause that it fails\n/);
    expect(stdout).toMatch(/\n {2}5\.15 +\d+ +0\n {2}6\.4 +\d+ +\d+ {2}QVector3D.length\/hypot\n/);
    expect([status, stdout.split("\n").at(-2)]).toEqual([
      0,
      "It behaves like Qt 5.6 to 5.15: nothing that was tested tells them apart.",
    ]);
  });

  test("names all that nothing tells apart", () => {
    expect(identify(vectorPortOf("6.4"))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("It behaves like Qt 6.4 to 6.9: nothing"),
    });
  });

  test("of a port that is like none, names the closest, and how far off it is", () => {
    const hypot = 'export default { "QVector3D.length": (v) => Math.fround(Math.hypot(...v)) };';
    const { status, stdout } = identify(hypot);
    const [, cases, mismatches] = /\n {2}5\.15 +(\d+) +(\d+)/.exec(stdout);
    expect(stdout).toContain(
      `It behaves like no Qt release. The closest is 5.15, where ${((100 * mismatches) / cases).toFixed(1)}% of cases differ.`,
    );
    expect(status).toBe(1);
  });

  test("of a module with nothing to test, says what it looked for", () => {
    expect(identify("export const a = 1;", "qHypot")).toMatchObject({
      status: 2,
      stdout: expect.stringContaining(
        "It implements nothing that was selected.\nIt exports a.\nThe names looked for are qHypot,",
      ),
    });
  });
});
