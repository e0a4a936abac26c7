import { readFileSync } from "node:fs";
import { exportsSubject, identify, moduleSubject, RELEASES, verdictOf } from "qmath3d/conformance";
import * as qt5_15 from "qmath3d/qt5.15";
import * as qt6_11 from "qmath3d/qt6.11";
import { check, vectorPortOf } from "../conformance/support";
import { CLI, qmath3d, run, scratchFolder } from "../support/command";

const file = scratchFolder();
const LENGTH = ["--filter", "QVector3D.length"];
const HYPOT = { "QVector3D.length": (v) => Math.fround(Math.hypot(...v)) };
const hypot = file(
  "it's hypot.cjs",
  'console.log("chatter"); exports["QVector3D.length"] = (v) => Math.fround(Math.hypot(...v));',
);

describe("conform", () => {
  test("with no subject, it tests the package and names each judge", () => {
    const { status, stdout } = qmath3d("conform", "--filter", "QVector2D,qRound", "--verbose");
    expect(stdout).toMatch(/QVector2D +\d+ +[\d,]+ +0 +.*recorded Qt 6\.8\.2 \([\d,]+\)/);
    expect(status).toBe(0);
  });

  test("classes of one release fail another, and the rerun command fails in the same way", () => {
    const { status, stdout } = qmath3d(
      "conform",
      "--module",
      file("qt5.15.mjs", vectorPortOf("5.15")),
      "--filter",
      "QVector3D.length/hypot",
    );
    expect(stdout).toContain("FAIL QVector3D.length/hypot: last-bit difference");
    expect(status).toBe(1);
    const rerun = run("sh", [
      "-c",
      /rerun +npx qmath3d (.*)/.exec(stdout)![1].replace(/^/, `node ${CLI} `),
    ]);
    expect(rerun.stdout).toMatch(/in (\d) of \1 case/);
    expect(/ {2}clause.*distance/s.exec(rerun.stdout)![0]).toBe(
      / {2}clause.*distance/s.exec(stdout)![0],
    );
  });

  test("a failure has decimals and bits, and a rerun command that is quoted", () => {
    const args = ["--args", '[{"QVector3D":[1,2,3]}]'];
    const { stdout } = qmath3d("conform", "--module", hypot, ...LENGTH, ...args);
    expect(stdout).toMatch(
      /expected {2}3.741657257080078\s+0x406f7750\s+actual {4}3.7416574954986572\s+0x406f7751\s+distance {2}1 ulp\n/,
    );
    expect(stdout).toContain("it'\\''s hypot.cjs'");
  });

  test("--ulp accepts what is close, and nothing else", () => {
    expect(
      qmath3d("conform", "--module", hypot, ...LENGTH, "--ulp", "3", "--failures", "-"),
    ).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^QVector3D.length\/infinite\nQVector3D.length\/exact\n#/),
    });
  });

  test("what is lacking is listed, and fails under --require-all", () => {
    const module = file(
      "small.mjs",
      "export class QVector2D { constructor(...c) { this.c = c; } x() { return this.c[0]; } }",
    );
    const filter = ["--filter", "QVector2D.x,QVector2D.toString"];
    expect(qmath3d("conform", "--module", module, ...filter, "--require-all")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /Absent, so not tested:\n {2}QVector2D: toString\n[^]* 0 mismatches/,
      ),
    });
  });

  const KNOWN = ["hypot", "infinite", "exact", "euclidean"].map(
    (label) => `QVector3D.length/${label}`,
  );

  test.each([
    [
      "with a byte-order mark, CRLF, blank lines and comments",
      `\ufeff# mine\r\n\r\n${KNOWN.join("  # why\r\n")}`,
    ],
    ["in UTF-16", Buffer.from(`\ufeff${KNOWN.join("\n")}\n`, "utf16le")],
  ])("known failures %s let a partial port pass", (_, content) => {
    const known = ["--known-failures", file("known.txt", content)];
    const { status, stdout } = qmath3d("conform", "--module", hypot, ...LENGTH, ...known);
    expect(stdout).toMatch(
      /Known failures:\n(.*\n){3}Listed as known failures, but passed:\n {2}QVector3D.length\/euclidean\n/,
    );
    expect(status).toBe(0);
  });

  test("a run that never began has reports of what was asked", () => {
    const flags = ["--exec", "exit 1", "--qt", "all", "--json", "-"];
    const { stdout, stderr } = qmath3d("conform", ...flags);
    expect(stderr).toMatch(/^The adapter exited with code 1/);
    expect(JSON.parse(stdout).runs).toMatchObject([
      { subject: "exit 1", release: "4.8", seed: 1, cases: 200, ulp: 0, requireAll: false },
    ]);
  });

  test("with no filter, KMatplot is run under one release only", () => {
    const module = file("pt.cjs", 'exports["QPoint.x"] = ([x]) => x;');
    const flags = ["--qt", "all", "--cases", "0", "--json", file("all.json")];
    qmath3d("conform", "--module", module, ...flags);
    const { runs } = JSON.parse(readFileSync(file("all.json"), "utf8"));
    const having = (name) =>
      runs
        .filter(({ operations }) => operations.some(({ signature }) => signature.startsWith(name)))
        .map(({ release }) => release);
    expect([having("QSPt2f"), having("QPoint.").length]).toEqual([["6.8"], RELEASES.length]);
  });

  test("a failure that is not known still fails", async () => {
    const report = await check(HYPOT, "QVector3D.length", { knownFailures: KNOWN.slice(0, 1) });
    expect(verdictOf(report)).toBe("mismatch");
  });
});

test.each([
  [["confrom"], "unknown command 'confrom'\n(Did you mean conform?)"],
  [[], "Usage: qmath3d"],
  [["conform", "--filter", "qRound", "--args", "[1,2]"], "must name one operation"],
  [["conform", "--sead", "1"], "--seed <N>"],
  [["conform", "--qt", "six"], "4.8, 5.6, 5.9"],
  [["conform", "--filter", "QVector3D.lenght"], "QVector3D.length,"],
  [["conform", "--cases", "many"], "--cases must be a whole number"],
  [["conform", "--cases"], "'--cases <N>' argument missing"],
  [["conform", "--module", "a.js", "--exec", "b"], "not both"],
  [
    ["conform", "--module", file("typo.mjs", 'export default { "QVector3D.lenght": () => 0 };')],
    "QVector3D.length,",
  ],
  [["conform", "--level", "exact"], "documented, behaviour, bits"],
  [["conform", "--html", file("one"), "--json", `${file()}/./one`], "the same place"],
  [["conform", "--known-failures", file("typo.txt", "\nQVector3D.lenght")], "typo.txt, line 2"],
  [
    [
      "conform",
      "--answers",
      file("answers.jsonl", '{"op":"qRound","args":[1],"answers":{"6.8":"x"}}'),
    ],
    "line 1: TypeError: expected a number",
  ],
  [
    ["conform", "--answers", "test/fixtures/cases-v1.jsonl", "--qt", "5.15"],
    "no answers for --qt 5.15",
  ],
  [["conform", "--args", "1"], "--args: it is not an array"],
  [["identify"], "needs --module or --exec"],
  [["spec", "--format", "xml"], "text, json"],
])("%j cannot run, and says what is valid", (args, message) => {
  expect(qmath3d(...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ["QVector3d", /The classes are: .*QVector2D.*\nThe functions are: [^.:]*qRound[^.:]*$/],
  ["Qt.AlignLeft", /The operations of Qt are: /],
  ["qRound(string)", /Its overloads are: qRound\(number\)$/],
  ["qRuond(number)", /The classes are: /],
  ["x".repeat(81), /^"x{80}…" is no class/],
  ["QVector3D.length/hipot", /QVector3D.length\/hypot/],
  ["QVector3D.times(QVector3D)", /QVector3D.times\(QVector3D,number\)/],
])("the filter %s is refused, with what could have been meant", async (filter, message) => {
  await expect(check({}, filter)).rejects.toThrow(message);
});

test.each([
  ["missing.js", "no module at"],
  ["test", "is a folder"],
])("the module %s is refused", async (path, message) => {
  await expect(moduleSubject(path)).rejects.toThrow(message);
});

test.each([
  ["5.6 5.9 5.12 5.15", qt5_15],
  ["6.10 6.11 6.12", qt6_11],
])("an entry is identified as one of %s", async (alike, { QVector3D, qFuzzyCompare }) => {
  const options = { filter: ["QVector3D.length", "qFuzzyCompare"], cases: 20 };
  const { releases } = await identify(exportsSubject({ QVector3D, qFuzzyCompare }), options);
  expect(releases.join(" ")).toBe(alike);
});

// Stored data: this file must open, whole, in every later release.
test("a case file of version 1 opens", () => {
  const path = "test/fixtures/cases-v1.jsonl";
  const filter = "qRound,QVector3D,QMatrix4x4.inverted,QDataStream.write";
  const { verdict, runs } = JSON.parse(
    qmath3d("conform", "--answers", path, "--filter", filter, "--cases", "0", "--json", "-").stdout,
  );
  const fromFile = runs[0].operations
    .filter(({ signature }) => !signature.startsWith("batch"))
    .flatMap(({ judges }) => Object.entries(judges))
    .filter(([name]) => name.endsWith("from a case file"));
  expect(fromFile.reduce((sum, [, count]) => sum + count, 0)).toBe(
    readFileSync(path, "utf8").trim().split("\n").length - 1,
  );
  expect(verdict).toBe("conforms");
});
