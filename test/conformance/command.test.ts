import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CLI, qmath3d, run, scratchFolder } from "../support/command";

const file = scratchFolder();
const LENGTH = ["--filter", "QVector3D.length"];
const entry = (release) =>
  file(
    `qt${release}.mjs`,
    `export { QVector3D, qFuzzyCompare } from "${pathToFileURL(resolve(`dist/qt${release}.js`))}";`,
  );
const hypot = file(
  "it's hypot.cjs",
  'console.log("chatter"); exports["QVector3D.length"] = (v) => Math.fround(Math.hypot(...v));',
);

describe("conform", () => {
  test("with no subject, it tests the package and names each judge", () => {
    const { status, stdout } = qmath3d("conform", "--filter", "QVector2D,qRound");
    expect(stdout).toMatch(
      /QVector2D +\d+ +[\d,]+ +0 +built-in reference \([\d,]+\), recorded Qt 6\.8\.2/,
    );
    expect(status).toBe(0);
  });

  test("classes of one release fail another, and the rerun command fails in the same way", () => {
    const { status, stdout } = qmath3d(
      "conform",
      "--module",
      entry("5.15"),
      "--filter",
      "QVector3D.length/hypot",
    );
    expect(stdout).toContain("FAIL QVector3D.length/hypot: last-bit difference");
    expect(status).toBe(1);
    const rerun = run("sh", [
      "-c",
      /rerun +npx qmath3d (.*)/.exec(stdout)![1].replace(/^/, `node ${CLI} `),
    ]);
    expect(rerun.stdout).toContain("in 1 of 1 case");
    expect(/ {2}clause.*distance/s.exec(rerun.stdout)![0]).toBe(
      / {2}clause.*distance/s.exec(stdout)![0],
    );
  });

  test("it tells broken behaviour from a last bit, shows decimals and bits, and quotes the rerun", () => {
    const { stdout } = qmath3d("conform", "--module", hypot, ...LENGTH);
    expect(stdout).toMatch(
      /FAIL QVector3D.length\/infinite: observed behaviour broken[^]*FAIL QVector3D.length\/hypot: last-bit difference/,
    );
    const one = qmath3d(
      "conform",
      "--module",
      hypot,
      ...LENGTH,
      "--args",
      '[{"QVector3D":[1,2,3]}]',
    ).stdout;
    expect(one).toMatch(
      /expected {2}3.741657257080078\s+0x406f7750\s+actual {4}3.7416574954986572\s+0x406f7751\s+distance {2}1 ulp\n/,
    );
    expect(one).toContain("it'\\''s hypot.cjs'");
  });

  test("--ulp accepts what is close, and nothing else", () => {
    const failed = (ulp) =>
      qmath3d("conform", "--module", hypot, ...LENGTH, "--ulp", ulp, "--failures", "-").stdout;
    expect(failed("0")).toContain("QVector3D.length/hypot");
    expect(failed("3")).toBe("QVector3D.length/infinite\nQVector3D.length/exact\n");
  });

  test("what is lacking is listed, and fails only under --require-all", () => {
    const partial = [
      "conform",
      "--module",
      file("partial.mjs", 'export default { "QVector3D.x": ([x]) => x };'),
      "--filter",
      "QVector3D.x,QVector3D.y",
    ];
    expect(qmath3d(...partial)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Not implemented, so not tested:\n  QVector3D: y\n"),
    });
    expect(qmath3d(...partial, "--require-all").status).toBe(1);
  });

  test("a class is not held to the members that it does not define", () => {
    const module = file(
      "small.mjs",
      "export class QVector2D { constructor(...c) { this.c = c; } x() { return this.c[0]; } }",
    );
    const { status, stdout } = qmath3d(
      "conform",
      "--module",
      module,
      "--filter",
      "QVector2D.x,QVector2D.toString",
    );
    expect([status, stdout]).toEqual([0, expect.stringContaining("QVector2D: toString\n")]);
  });

  test("a subject with nothing to test is no pass", () => {
    expect(
      qmath3d("conform", "--module", file("empty.mjs", "export {};"), ...LENGTH),
    ).toMatchObject({ status: 2, stdout: expect.stringContaining("NOTHING TESTED") });
  });

  test("a subject that throws on one case fails that case only", () => {
    const module = file(
      "throws.mjs",
      'export default { "QVector3D.x": (v) => { if (v.join() === "1,2,3") throw new Error("no"); return v[0]; } };',
    );
    const { runs } = JSON.parse(
      qmath3d(
        "conform",
        "--module",
        module,
        "--filter",
        "QVector3D.x/exact",
        "--cases",
        "0",
        "--json",
        "-",
      ).stdout,
    );
    expect(runs[0].operations[0]).toMatchObject({
      mismatches: 1,
      clauses: [{ failure: { kind: "error", error: "no" } }],
    });
    const random = JSON.parse(
      qmath3d("conform", "--module", module, "--filter", "QVector3D.x/exact", "--json", "-").stdout,
    );
    expect(random.runs[0].operations[0]).toMatchObject({ cases: 201, mismatches: 1 });
  });

  test.each([
    ["plain", (text) => text],
    [
      "with a byte-order mark, CRLF, blank lines and comments",
      (text) => `\ufeff# mine\r\n\r\n${text.replaceAll("\n", "  # why\r\n")}`,
    ],
    ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("known failures %s let a partial port pass", (_, save) => {
    const ids =
      "QVector3D.length/hypot\nQVector3D.length/infinite\nQVector3D.length/exact\nQVector3D.length/euclidean\n";
    const { status, stdout } = qmath3d(
      "conform",
      "--module",
      hypot,
      ...LENGTH,
      "--known-failures",
      file("known.txt", save(ids)),
    );
    expect(stdout).toMatch(
      /Known failures:\n(.*\n){3}Listed as known failures, but passed:\n {2}QVector3D.length\/euclidean\n/,
    );
    expect(status).toBe(0);
  });

  test("a failure that is not known still fails", () => {
    expect(
      qmath3d(
        "conform",
        "--module",
        hypot,
        ...LENGTH,
        "--known-failures",
        file("few.txt", "QVector3D.length/hypot"),
      ).status,
    ).toBe(1);
  });
});

test.each([
  [["confrom"], "conform   Test"],
  [["conform", "--sead", "1"], "--seed N"],
  [["conform", "--qt", "6.5"], "4.8, 5.15, 6.4, 6.8, 6.11"],
  [["conform", "--filter", "QVector3d"], "The classes are: functions, QVector2D"],
  [["conform", "--filter", "QVector3D.lenght"], "QVector3D.length,"],
  [["conform", "--filter", "QVector3D.length/hipot"], "QVector3D.length/hypot"],
  [["conform", "--cases", "many"], "--cases must be a whole number"],
  [["conform", "--cases"], "--cases takes N"],
  [["conform", "--module", "a.js", "--exec", "b"], "not both"],
  [["conform", "--module", "missing.js"], "no module at"],
  [
    ["conform", "--module", file("typo.mjs", 'export default { "QVector3D.lenght": () => 0 };')],
    "QVector3D.length,",
  ],
  [["conform", "--module", file("broken.mjs", "export {")], "SyntaxError"],
  [["conform", "--html", file("no/folder.html")], "Cannot write"],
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
  [entry("5.15"), 0, "It behaves like Qt 5.15."],
  [entry("6.4"), 0, "It behaves like Qt 6.4, 6.8: nothing"],
  [entry("6.11"), 0, "It behaves like Qt 6.11."],
  [hypot, 1, "It behaves like no Qt release. The closest is 5.15"],
])("identify %#", (module, status, message) => {
  const result = qmath3d(
    "identify",
    "--module",
    module,
    "--cases",
    "20",
    "--filter",
    "QVector3D.length,qFuzzyCompare",
  );
  expect(result).toMatchObject({ status, stdout: expect.stringContaining(message) });
});

describe("cases", () => {
  const cases = (seed) =>
    qmath3d("cases", "--qt", "5.15", ...LENGTH, "--cases", "10", "--seed", seed).stdout;

  test("it writes a versioned header and a case a line, the same for the same seed", () => {
    const [header, first] = cases("1")
      .split("\n", 2)
      .map((line) => JSON.parse(line));
    expect(header).toEqual({ format: "qmath3d-cases", version: 1, qt: "5.15", seed: 1 });
    expect(first).toMatchObject({
      op: "QVector3D.length",
      args: [{ QVector3D: [3, -4, 0] }],
      expected: 5,
    });
    expect(cases("1")).toBe(cases("1"));
    expect(cases("1")).not.toBe(cases("2"));
  });

  // Stored data: this file must open, whole, in every later release.
  test("a case file of version 1 opens", () => {
    const path = "test/fixtures/cases-v1.jsonl";
    const { verdict, runs } = JSON.parse(
      qmath3d("conform", "--answers", path, "--cases", "0", "--json", "-").stdout,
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
});

test("spec lists the clauses as text and as JSON", () => {
  expect(qmath3d("spec", ...LENGTH).stdout).toContain(
    "QVector3D.length/hypot [observed; Qt 6.4, 6.8, 6.11]",
  );
  const { operations } = JSON.parse(
    qmath3d("spec", ...LENGTH, "--qt", "4.8", "--format", "json").stdout,
  );
  expect(operations[0].clauses.map(({ id }) => id.split("/")[1])).toEqual([
    "euclidean",
    "root-of-float",
    "exact",
  ]);
});
