// A case counts only if something checked it, and no answer goes unused without a word.
import { conform, operations, packageSubject, terminalReport } from "qmath3d/conformance";
import { qmath3d, scratchFolder } from "../support/command";
import { testWithReference } from "../support/realQt";
import { check, failuresOf, lastLine, packageJudge } from "./support";

const file = scratchFolder();
const sum = (counts) => Object.values(counts).reduce((a, b) => a + b, 0);

test("with no judge and no predicate, random inputs add no case", async () => {
  const counted = async (cases) =>
    (await conform({ filter: ["QVector3D.assign"], judges: [], cases })).operations[0];
  const [few, many] = [await counted(0), await counted(300)];
  expect([many.cases, sum(many.judges), sum(many.histogram)]).toEqual(Array(3).fill(few.cases));
});

test("a judge's answer that no selected clause uses is not counted", async () => {
  const [result] = (await conform({ filter: ["QVector3D.length/infinite"] })).operations;
  expect([result.cases, result.judges]).toEqual([result.clauses[0].cases, {}]);
});

test("a worked example's input goes to the live judge too", async () => {
  const own = packageSubject("6.8");
  const run = (operation, cases) => own.run(operation, cases).map((x) => (x === 5 ? 6 : x));
  const judges = [{ name: "judge", knows: () => true, run }];
  const report = await conform({ filter: ["QVector3D.length"], judges, cases: 0 });
  expect(failuresOf(report)["QVector3D.length/exact"]).toMatchObject({ actual: 5, expected: 6 });
});

test("an operation that no answer of Qt reached is counted, and named in full", async () => {
  const options = {
    only: [[0.375, 11, 13]],
    judges: [packageJudge],
  };
  const report = await check({ "QVector3D.x": ([x]) => x }, "QVector3D.x", options);
  expect(terminalReport([report])).toContain(
    "Without any answer of real or recorded Qt 6.8: 1 operation:\n  QVector3D.x(QVector3D)\n",
  );
});

describe("the tolerance for an old C library", () => {
  async function isTolerated(subject, glibc) {
    const answering = (angles) => (_, cases) => cases.map(() => angles);
    const {
      operations: [result],
    } = await conform({
      subject: { name: "off", run: answering([0, 180, 2 ** -149]), ...subject },
      judges: [{ name: "judge", glibc, knows: () => true, run: answering([0, 180, 0]) }],
      filter: ["QQuaternion.getEulerAngles"],
      only: [[0.375, 11, 13, 17]],
    });
    return result.tolerated === 1;
  }

  test.each([
    [{}, "2.36", true],
    [{}, "2.41", false],
    [{ glibc: "2.36" }, "2.36", true],
    [{ glibc: "2.36" }, "2.41", true],
    [{ glibc: "2.36", isPackage: true }, "2.36", false],
    [{ glibc: "2.36", isPackage: true }, "2.41", true],
    [{ glibc: "2.41", isPackage: true }, "2.36", true],
    [{ glibc: "2.41", isPackage: true }, "2.43", false],
  ])("for %j against glibc %s: %s", async (subject, glibc, tolerated) => {
    expect(await isTolerated(subject, glibc)).toBe(tolerated);
  });

  test("is not counted where the results are equal", async () => {
    const [result] = (await conform({ filter: ["qSin"], only: [0] })).operations;
    expect([result.cases > 0, result.tolerated]).toEqual([true, 0]);
  });

  test("each entry declares its release's C library", () => {
    expect(["6.4", "6.8"].map((release) => packageSubject(release).glibc)).toEqual([
      "2.36",
      "2.41",
    ]);
  });
});

testWithReference("all releases and the reference fit one screen, and are counted apart", () => {
  const flags = ["--qt", "all", "--with-reference", "--filter", "QVector2D", "--cases", "8"];
  const { status, stdout, stderr } = qmath3d("conform", ...flags, "--json", "-");
  const cases = (runs) =>
    sum(runs.flatMap((run) => run.operations.map((one) => one.cases))).toLocaleString("en-US");
  const { runs } = JSON.parse(stdout);
  expect(stderr).toContain(
    `reference, counted apart: ${cases(runs.filter((run) => run.isReference))} cases`,
  );
  expect(stderr).toMatch(/The port's cases by judge: .*recorded Qt \([\d,]+\)/);
  expect(lastLine(stderr)).toContain(
    `CONFORMS: ${cases(runs.filter((run) => !run.isReference))} cases`,
  );
  expect(stderr.split("\n").length).toBeLessThanOrEqual(24);
  expect(status).toBe(0);
});

test("a run that is spread over processes reports what one process does", () => {
  const filter = "QVector2D.plus,QVector2D.minus,QVector2D.negated";
  const wrong = {
    op: "QVector2D.minus",
    args: [{ QVector2D: [0, 0] }, { QVector2D: [1, 1] }],
    answers: { "6.8": ["-0", "NaN"] },
  };
  const others = [{ ...wrong, op: "QVector2D.plus" }, wrong].map((line) => JSON.stringify(line));
  const flags = [
    "--filter",
    filter,
    "--answers",
    file("two.jsonl", others.join("\n")),
    "--json",
    "-",
  ];
  const [spread, single] = ["34000", "0"].map(
    (cases) => JSON.parse(qmath3d("conform", ...flags, "--cases", cases).stdout).runs[0].operations,
  );
  const failures = (results) =>
    results.map(({ signature, mismatches, clauses }) => [
      signature,
      mismatches,
      clauses.at(-1).failure,
    ]);
  expect(failures(spread)).toEqual(failures(single));
  expect(spread.map(({ mismatches, cases }) => [mismatches, cases > 34000])).toEqual([
    [1, true],
    [1, true],
    [0, true],
  ]);
});

describe("--answers", () => {
  const answers = (...lines) => [
    "--answers",
    file("answers.jsonl", lines.map((line) => JSON.stringify(line)).join("\n")),
  ];
  const at = (answer) => ({
    op: "QVector2D.at",
    args: [{ QVector2D: [1, 2] }, 1],
    answers: answer,
  });

  test("a line that the release's spec lacks is judged if the port can answer it", () => {
    const { releases } = operations.find(
      ({ signature }) => signature === "QVector2D.at(QVector2D,number)",
    );
    expect(releases).not.toContain("4.8");
    const flags = ["--qt", "4.8", "--filter", "QVector2D.at", ...answers(at({ "4.8": 7 }))];
    expect(qmath3d("conform", ...flags)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("FAIL QVector2D.at/exact"),
    });
  });

  test("every line that was not judged is counted, with the reason", () => {
    const module = file("x.mjs", 'export default { "QVector2D.x": ([x]) => x };');
    const lines = answers(at({ "6.8 5.15": 2 }), {
      op: "qRound",
      args: [1],
      answers: { "6.8": 9 },
    });
    const { stdout } = qmath3d("conform", "--module", module, "--filter", "QVector2D", ...lines);
    for (const reason of ["they are for a release", "they are absent", "--filter"])
      expect(stdout).toContain(`1 answer of the file went unjudged, as ${reason}`);
    expect(lastLine(stdout)).toMatch(/^CONFORMS IN PART: .*3 answers of the file not judged\.$/);
  });
});
