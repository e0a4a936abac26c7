// Which cases a run makes, and how it counts them.
import { conform, operations, verdictOf } from "qmath3d/conformance";
import { FAMILIES } from "../../spec/core/Draw";
import { randomInputs } from "../../src/conformance/cases/inputs";
import { Answers } from "../../src/conformance/judges/answers";
import { objectClauses, roughClauses } from "../../src/conformance/plan/addedClauses";
import { OperationCheck } from "../../src/conformance/verdict/check";
import { absentResult, clause, operation, report, result, wrong } from "./madeUp";
import { check, failuresOf, packageJudge } from "./support";

const X = operation("QVector3D.x(QVector3D)");
const judges = [packageJudge];
const subjectOf = (answer) => ({
  name: "port",
  run: jest.fn((_, cases) => cases.map(answer)),
});

describe("options", () => {
  const run = (options) => conform({ filter: [X.signature], cases: 0, ...options });

  test("by default, a run is of Qt 6.8's bits, with seed 1 and 200 cases", async () => {
    expect(await conform({ filter: [X.signature] })).toMatchObject({
      release: "6.8",
      level: "bits",
      seed: 1,
      cases: 200,
      ulp: 0,
      requireAll: false,
    });
  });

  test("a seed has 32 bits", async () => {
    expect((await run({ seed: 4294967295 })).seed).toBe(4294967295);
    for (const seed of [4294967296, -1, 0.5])
      await expect(run({ seed })).rejects.toThrow("a whole number from 0 to 4294967295.");
  });

  test("the shares of a run have each operation once, in the spec's order", async () => {
    const filter = ["QVector2D.x", "QVector2D.y", "QVector2D.setX", "QVector2D.setY"];
    const places = async (share?) =>
      (await run({ filter, share })).operations.map((one) => operations.indexOf(one.operation));
    const all = await places();
    expect(all).toEqual(all.toSorted((a, b) => a - b));
    for (const index of [0, 1])
      expect(await places({ index, count: 2 })).toEqual(all.filter((i) => i % 2 === index));
  });

  test("an operation's time is in seconds", async () => {
    let now = 5000;
    const clock = jest.spyOn(performance, "now").mockImplementation(() => now);
    const subject = subjectOf(([[x]]) => ((now = 7000), x));
    const { operations: results } = await run({ subject }).finally(() => clock.mockRestore());
    expect(results[0].seconds).toBe(2);
  });
});

describe("random inputs", () => {
  const drawn = (of, cases) => [...randomInputs(of, { release: "6.8", seed: 1, cases })];

  test("come 250 at a time, and an operation with no argument gets one at most", () => {
    const sizes = (of, cases) => drawn(of, cases).map(({ length }) => length);
    const origin = operation("QPoint::QPoint()");
    expect([sizes(X, 500), sizes(X, 260), sizes(origin, 9), sizes(origin, 0)]).toEqual([
      [250, 250],
      [250, 10],
      [1],
      [],
    ]);
  });

  test("aim at the clauses in every fourth round of the families", () => {
    const aiming = {
      ...X,
      draw: ({ family }) => family,
      clauses: [{ releases: ["6.8"], aim: () => "aimed" }],
    };
    const four = [...FAMILIES, ...FAMILIES, ...FAMILIES, ...FAMILIES.map(() => "aimed")];
    expect(drawn(aiming, 2 * four.length).flat()).toEqual([...four, ...four]);
  });

  test("are joined by the rotated ones from 200 cases on", async () => {
    const counted = async (cases) =>
      (await conform({ filter: [X.signature], cases })).operations[0].cases;
    const [none, most, all] = [await counted(0), await counted(199), await counted(200)];
    expect([most - none, all - most > 50]).toEqual([199, true]);
  });
});

describe("a single input", () => {
  const judgesOf = async (only, live) =>
    (await conform({ filter: ["QVector3D.length/exact"], only, judges: live })).operations[0]
      .judges;
  const EXAMPLE = { "worked examples": 1, "recorded Qt 6.8.2": 1 };

  test("meets its recorded answers, and also the live judge", async () => {
    expect(await judgesOf([[3, -4, 0]], [])).toEqual(EXAMPLE);
    expect(await judgesOf([[3, -4, 0]], judges)).toEqual({ ...EXAMPLE, [packageJudge.name]: 1 });
  });

  test("with no answer and no judge, it meets the predicates", async () => {
    const found = await conform({ filter: [X.signature], only: [[0.375, 11, 13]], judges: [] });
    expect(found.operations[0]).toMatchObject({ cases: 1, unsupported: 0, mismatches: 0 });
  });
});

describe("--ulp", () => {
  const failed = async (name, args, given, ulp) => {
    const found = await check({ [name]: () => given }, name, { only: args, ulp });
    return Object.keys(failuresOf(found)).length > 0;
  };

  test.each([
    ["QVector2D.negated", [[-1, -1]], [1, 1], 0, false],
    ["QVector2D.negated", [[-1, -1]], [1, 1 + 2 ** -23], 0, true],
    ["QVector2D.negated", [[-1, -1]], [1, 1 + 2 ** -23], 1, false],
    ["QVector2D.negated", [[-1, -1]], [1 + 2 ** -22, 1 + 2 ** -23], 1, true],
    ["QVector2D.negated", [[-1, -1]], [1 + 2 ** -22, 1 + 2 ** -23], 2, false],
    ["QPointF.negated", [[-1, -1]], [1, 1 + 2 ** -52], 1, false],
    ["QPointF.negated", [[-1, -1]], [1, 1 + 2 ** -51], 1, true],
    ["QPoint.negated", [[-1, -1]], [1, 2], 1e9, true],
    ["QVector2D.isNull", [[0, 0]], false, 1e9, true],
  ])("%s of %j as %j, within %d: fails %s", async (name, args, given, ulp, fails) => {
    expect(await failed(name, args, given, ulp)).toBe(fails);
  });
});

describe("a subject from which", () => {
  const asked = (subject) => subject.run.mock.calls.flatMap(([, cases]) => cases).length;

  test("everything is absent is asked fewer than ten cases an operation", async () => {
    const subject = subjectOf(() => ({ unsupported: true }));
    const found = await conform({ subject, cases: 1000 });
    expect(asked(subject) / found.operations.length).toBeLessThan(10);
  });

  test("nothing is absent is not asked the cases that no clause would check", async () => {
    const subject = subjectOf(([[x]]) => x);
    const found = await conform({ subject, filter: ["QVector3D.x/roughly"], level: "documented" });
    expect(asked(subject) - found.operations[0].cases).toBeLessThan(10);
  });

  test("one case is absent has that counted, and fails only if all is required", async () => {
    const verdict = async (requireAll) => {
      const subject = subjectOf(([[x]], i) => (i === 0 ? { unsupported: true } : x));
      return verdictOf(await conform({ subject, filter: [X.signature], cases: 0, requireAll }));
    };
    expect([await verdict(false), await verdict(true)]).toEqual(["conforms", "mismatch"]);
  });
});

describe("the cases that are kept, to try other releases on", () => {
  async function sampled(answer, cases) {
    let place = 0;
    const numbered = { ...X, portOnly: true, clauses: [], draw: () => [[++place, 0, 0]] };
    const clauses = [{ clause: X.clauses.at(-1), cases: 0, failures: 0 }];
    const source = { release: "6.8", seed: 1, cases, ulp: 0, judges, answers: new Answers() };
    const one = new OperationCheck(numbered, clauses, {
      ...source,
      subject: { ...subjectOf(answer), isPackage: true },
    });
    await one.run();
    return one.samples.map(({ args: [[x]] }) => x);
  }
  const run = (first, count, step = 1) => Array.from({ length: count }, (_, i) => first + i * step);

  test("are the first 24 passes of each batch, up to 96", async () => {
    expect(await sampled(([[x]]) => x, 1250)).toEqual(
      [1, 251, 501, 751].flatMap((x) => run(x, 24)),
    );
  });

  test("are the first 64 failures, and then 16 for each doubling", async () => {
    expect(await sampled(() => 0, 256)).toEqual([
      ...run(1, 64),
      ...run(68, 16, 4),
      ...run(136, 16, 8),
    ]);
  });
});

describe("the clauses that the harness adds", () => {
  const labels = (added, signature) =>
    added(operation(signature)).map(({ id, basis, aboutBits }) => [id, basis, aboutBits]);

  test.each([
    ["QVector3D.x(QVector3D)", ["value-semantics"]],
    ["QVector3D.plus(QVector3D,QVector3D)", ["value-semantics-vector", "state-vector"]],
    ["QPoint::QPoint()", ["value-semantics-default", "state-default"]],
    ["QMatrix4x4.optimize(QMatrix4x4)", ["value-semantics", "state"]],
    ["qRound(number)", []],
    ["QVector3D.repr(QVector3D)", []],
  ])("those about objects follow from the types of %s", (signature, wanted) => {
    const ids = wanted.map((label) => `${operation(signature).name}/${label}`);
    expect(labels(objectClauses, signature)).toEqual(ids.map((id) => [id, "documented", false]));
  });

  test("every operation that is asked of a port has a rough comparison", () => {
    const without = operations.filter((one) => !one.portOnly && roughClauses(one).length !== 1);
    expect(without).toEqual([]);
  });

  test("every class with a clone has its copy constructor", () => {
    const classes = operations
      .filter(({ name }) => name.endsWith(".clone"))
      .map((one) => one.className);
    expect(classes.filter((name) => !operation(`${name}::${name}(${name})`))).toEqual([]);
  });
});

describe("the verdict on several runs", () => {
  const passed = report([result()]);
  const failed = report([result([clause("L/exact", wrong())])]);
  const reference = { ...passed, isReference: true };
  const empty = report([absentResult(X.signature)]);

  test.each([
    ["conforms", [passed, empty]],
    ["conforms", [reference]],
    ["mismatch", [passed, failed]],
    ["mismatch", [report([result(), absentResult(X.signature)], { requireAll: true })]],
    ["mismatch", [{ ...failed, stopped: "It died" }]],
    ["nothing tested", [passed, { ...passed, stopped: "It died" }]],
    ["nothing tested", [empty, reference]],
  ])("%#: %s", (verdict, reports) => {
    expect(verdictOf(...reports)).toBe(verdict);
  });
});
