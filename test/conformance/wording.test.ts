// What the reporters make of figures that the test chose.
import {
  briefReport,
  htmlReport,
  jsonReport,
  junitReport,
  operations,
  terminalReport,
} from "qmath3d/conformance";
import {
  absentResult,
  clause,
  failing,
  lastBit,
  LENGTH,
  operation,
  report,
  result,
  wrong,
} from "./madeUp";
import { lastLine } from "./support";

const linesOf = (text: string) => text.trimEnd().split("\n");
const brief = (results, own?) => linesOf(briefReport([report(results, own)]));
const occurrences = (text: string, part: string) => text.split(part).length - 1;
const rerun = (flags: string[]) => flags.join(" ");
const X = "QVector3D.x(QVector3D)";

describe("the text report", () => {
  test("of a clean run is a heading, the judges and the verdict", () => {
    expect(brief([result()])).toEqual([
      "port against Qt 6.8 (seed 7, 1,000 random cases an operation)",
      "",
      "The port's cases by judge: real Qt 6.8.2 (10).",
      "CONFORMS: 10 cases, 0 mismatches; 1 operation tested, 0 cases absent, 0 operations absent.",
    ]);
  });

  test("of one failure has all that is needed to mend it", () => {
    const failed = [result([clause("L/exact", lastBit())])];
    expect(linesOf(terminalReport([report(failed)], rerun))).toEqual([
      "port against Qt 6.8 (seed 7, 1,000 random cases an operation)",
      "",
      "Diagnosis",
      "- It rounds otherwise than Qt, or differs on extreme input, in QVector3D.length. Qt rounds after",
      "  each step. If you do not want Qt's bits, pass --level behaviour.",
      "",
      "Rounding and extreme input",
      "FAIL L/exact: last-bit difference, in 3 of 10 cases",
      "  clause    It is so. (observed)",
      "  input     QVector3D(1, 0, 0).length()",
      "  expected  1",
      "            0x3f800000",
      "  actual    1.0000001192092896",
      "            0x3f800001",
      "  distance  1 ulp",
      "  judge     real Qt 6.8.2",
      '  rerun     --qt 6.8 --filter L/exact --args [{"QVector3D":[1,0,0]}]',
      "",
      "  class      clauses  cases  mismatches  judge",
      "  QVector3D        1     10           3  real Qt 6.8.2 (10)",
      "",
      "The port's cases by judge: real Qt 6.8.2 (10).",
      "MISMATCH: 10 cases, 3 mismatches, 1 clause failed (0 on behaviour, 1 on bits); 1 operation tested, 0 cases absent, 0 operations absent.",
    ]);
  });

  test("carries the level and the distance into the heading and the rerun command", () => {
    const text = terminalReport(
      [report(failing(1, "unit"), { ulp: 1, level: "behaviour" })],
      rerun,
    );
    expect(text).toContain("an operation, within 1 ulp, level behaviour)");
    expect(text).toContain("--level behaviour --ulp 1\n");
  });

  test.each([
    [{ actual: 0.1 }, "actual    0.1\n            0x3fb999999999999a\n"],
    [{ actual: -0 }, "actual    -0\n            0x80000000\n"],
    [{ actual: 2 ** -149 }, " 0x00000001\n"],
    [{ actual: 2 ** -1074 }, " 0x0000000000000001\n"],
    [{ actual: NaN, ulps: Infinity }, "actual    NaN\n  distance  not a matter of ulps\n"],
    [{ expected: undefined, judge: undefined }, "0xbf800000\n  judge     the clause's own"],
    [{ actual: undefined, error: "Oops" }, "0x40000000\n  error     Oops\n  judge "],
    [{ actual: undefined, expected: undefined, fault: "Shared" }, "fault     Shared\n\n"],
  ])("shows the failure %j", (own, text) => {
    expect(briefReport([report([result([clause("L/unit", wrong(2, own))])])])).toContain(text);
  });

  test.each([
    [3, "unit", wrong, 3, 3, undefined],
    [4, "unit", wrong, 4, 1, undefined],
    [7, "unit", wrong, 6, 1, "Likewise, 1 clause: L6/unit"],
    [5, "exact", lastBit, 1, 1, "Likewise, 4 clauses: L1/exact, L2/exact, L3/exact, L4/exact"],
    [6, "exact", lastBit, 1, 1, "Likewise, 5 clauses: L1/exact, L2/exact, L3/exact and 2 more"],
  ])("cuts %d failures of /%s to a screen", (amount, label, failure, told, whole, likewise) => {
    const text = briefReport([report(failing(amount, label, failure))]);
    expect(occurrences(text, "\nFAIL ")).toBe(told);
    expect(occurrences(text, "\n  input ")).toBe(whole);
    expect(occurrences(text, ".length() gives -1, not ")).toBe(told - whole);
    expect(/^Likewise.*/m.exec(text)?.[0]).toBe(likewise);
    expect(text.includes("--verbose shows every failure")).toBe(whole < amount);
  });

  test("gives several releases a line each, and counts the reference apart", () => {
    const judges = { "real Qt 6.4.2": 3, "recorded Qt 6.4.2": 6 };
    const reports = [
      report([result(undefined, { tolerated: 2 })]),
      report([result(undefined, { judges })], { release: "6.4" }),
      report([result(undefined, { cases: 1, judges: { own: 1 } })], { isReference: true }),
    ];
    expect(linesOf(briefReport(reports))).toEqual([
      "port against Qt 6.4, 6.8 (seed 7, 1,000 random cases an operation)",
      "  Qt   cases  mismatches  tolerated  compared with",
      "  6.8     10           0          2  real Qt 6.8.2",
      "  6.4     10           0          0  recorded Qt 6.4.2, real Qt 6.4.2",
      "  tolerated: cases within the tolerance for the C library",
      "",
      "The built-in reference, counted apart: 1 case, 0 mismatches; by judge: own (1).",
      "The port's cases by judge: real Qt (13), recorded Qt (6), predicates only (1).",
      "CONFORMS: 20 cases, 0 mismatches; 2 operations tested, 0 cases absent, 0 operations absent.",
    ]);
  });
});

describe("what is no pass", () => {
  const known = (id, failure?, cases = 1) => clause(id, failure, { known: true, cases });
  const left = { release: "4.8", signature: X, count: 1, reason: "it was not asked for" };
  const results = [
    result([clause("L/unit", wrong()), clause("L/exact", lastBit()), known("L/old", wrong())]),
    result([known("L/mended"), known("L/unmet", undefined, 0)], { cases: 1, unsupported: 2 }),
    result([clause("L/idle", undefined, { cases: 0, basis: "chosen" })], { cases: 0, judges: {} }),
    result(undefined, { judges: { own: 10 } }),
    absentResult(X),
    absentResult("QVector3D.y(QVector3D)", { reason: "It is a field" }),
    absentResult("QVector2D.x(QVector2D)"),
    absentResult("QVector2D.y(QVector2D)"),
    absentResult("QVector4D.x(QVector4D)"),
  ];
  const run = report(results, { unjudgedAnswers: [left], passingEntries: ["L/mended"] });

  test("is counted in the verdict", () => {
    expect(lastLine(briefReport([run]))).toBe(
      "MISMATCH: 21 cases, 3 mismatches, 2 clauses failed (1 on behaviour, 1 on bits), 1 known failure; 3 operations tested, 1 with no result checked, 2 cases absent, 5 operations absent, 1 answer of the file not judged.",
    );
    expect(brief([result()], { unjudgedAnswers: [left] }).at(-1)).toMatch(/^CONFORMS IN PART: /);
    expect(lastLine(briefReport([run, report(failing(1, "unit"), { isReference: true })]))).toMatch(
      "(2 on behaviour, 1 on bits), 1 in the built-in reference, 1 known",
    );
  });

  test("is listed in full", () => {
    const lines = linesOf(terminalReport([run]));
    expect(lines.slice(lines.indexOf("Absent, so not tested:") + 1, -3)).toEqual([
      "  QVector3D: x",
      "  QVector4D: x",
      "  QVector2D: all 2 operations",
      "It is a field:",
      "  QVector3D.y(QVector3D)",
      "Partly absent:",
      `  ${LENGTH}: 2 cases absent`,
      "Known failures:",
      "  L/old: 3 cases",
      "Listed as known failures, but passed:",
      "  L/mended",
      "1 answer of the file went unjudged, as it was not asked for:",
      `  Qt 4.8, ${X}: 1`,
      "Results not checked, as no judge or predicate applied: 1 operation:",
      `  ${LENGTH}`,
      "Without any answer of real or recorded Qt 6.8: 1 operation:",
      `  ${LENGTH}`,
    ]);
    expect(briefReport([run])).toContain("tested:\n  All of QVector2D\n  QVector3D: x\n");
  });

  test.each([
    [7, "  L6/unit: 3 cases"],
    [8, "  and 2 more"],
  ])("is cut after six lines, if that saves any: %d", (amount, last) => {
    const clauses = Array.from({ length: amount }, (_, i) => known(`L${i}/unit`, wrong()));
    expect(brief([result(clauses)]).slice(7, 10)).toEqual(["  L5/unit: 3 cases", last, ""]);
  });

  test("names eight absent members of a class", () => {
    const absent = operations.filter(({ name }) => /^QRect\.set/.test(name)).slice(0, 12);
    const tested = result(undefined, { operation: operation("QRect.x(QRect)") });
    const lines = brief([tested, ...absent.map(({ signature }) => absentResult(signature))]);
    expect(lines[2]).toMatch(/^ {2}QRect: (set\w+, ){7}set\w+ and \d more$/);
  });

  test("is skipped in JUnit, where an operation's time is shared among its clauses", () => {
    const xml = junitReport([report([result([clause("L/a"), known("L/b")], { seconds: 3 })]), run]);
    expect(xml).toContain('<testsuites tests="15" failures="2" errors="0" time="3.000">');
    expect(xml).toContain('tests="13" failures="2" errors="0" skipped="9"');
    expect(xml).toContain('<testcase time="1.500000" classname="QVector3D" name="L/b"></testcase>');
    expect(xml).toContain('time="0.000000" classname="qmath3d"');
    expect(xml).toContain('name="L/idle"><skipped message="no case was judged"/>');
    expect(xml).toContain('<skipped message="absent">It is a field</skipped>');
  });
});

describe("a single case, failure or name is enough", () => {
  const once = (own = {}) => ({ ...clause("L/unit", wrong(), { cases: 1 }), failures: 1, ...own });
  const single = (clauses, own = {}) =>
    report([
      result(clauses, { cases: 1, judges: { "real Qt 6.8.2": 1 }, ...own }),
      absentResult(X),
    ]);

  test("to fail a clause in every report", () => {
    const run = single([once()]);
    expect(junitReport([run])).toContain('name="L/unit"><failure ');
    expect(htmlReport([run])).toMatch(
      /<code>QVector3D<\/code> <span class="bad">1 case,[^]*<code>\/unit<\/code> <span class="bad">/,
    );
    expect(htmlReport([run])).not.toMatch(/also fails|<summary><code>QVector3D.x|\d more/);
  });

  test("for a histogram and a diagnosis, and a clause that passed does not colour its class", () => {
    const passed = htmlReport([single([clause("L/unit")], { histogram: [1] })]);
    expect(passed).toContain('<div>1<i style="height:60px">');
    expect(passed).toContain('<code>QVector3D</code> <span class="good">');
    expect(htmlReport([single([once()])])).toContain("<h3>Diagnosis</h3>");
  });

  test("to list a known failure, and a tolerated case", () => {
    const operationWithTolerance = {
      ...operation(LENGTH),
      toleranceIn: () => ({ statement: "Why" }),
    };
    const run = single([once({ known: true })], {
      tolerated: 1,
      operation: operationWithTolerance,
    });
    expect(junitReport([run])).toContain('name="L/unit"><skipped message="known failure"/>');
    expect(terminalReport([run])).toMatch(/L\/unit: 1 case\n[^]*QVector3D.length, 1 case: Why\n/);
    const untouched = report([result(undefined, { operation: operationWithTolerance })]);
    const { runs } = JSON.parse(jsonReport([run, untouched]));
    expect(runs.map(({ operations: [first] }) => first.tolerance)).toEqual(["Why", undefined]);
  });

  test("for a row of the table, which counts no clause or class that met none", () => {
    const run = single([once(), clause("L/unmet", undefined, { cases: 0 })]);
    run.operations.push(absentResult("QVector2D.x(QVector2D)"));
    expect(terminalReport([run])).toMatch(
      /judge\n {2}QVector3D +1 +1 +3 {2}real Qt 6.8.2 \(1\)\nAbsent/,
    );
  });

  test("to name an absent overload by its signature", () => {
    const tested = { operation: operation("QVector3D.times(QVector3D,number)"), cases: 1 };
    const lines = brief([
      result(undefined, tested),
      absentResult("QVector3D.times(QVector3D,QVector3D)"),
    ]);
    expect(lines).toContain("  QVector3D: times(QVector3D,QVector3D)");
  });
});

test.each([
  [
    [],
    [X, LENGTH],
    'nothing.\nThe names looked for are QVector3D, and keys of an adapter table such as "QVector3D.length".',
  ],
  [
    ["a"],
    ["qRound(number)", X],
    'a.\nThe names looked for are qRound, QVector3D, and keys of an adapter table such as "qRound".',
  ],
  [Array.from({ length: 45 }, (_, i) => `a${i}`), [X], "a39 and 5 more.\n"],
])("a module with nothing to test is told so, in place of a list: %#", (exports, wanted, text) => {
  const run = report(
    wanted.map((signature) => absentResult(signature)),
    { exports },
  );
  expect(briefReport([run])).toContain(text);
  expect(briefReport([run])).not.toContain("Absent");
  expect(htmlReport([run])).toContain("<h3>Diagnosis</h3><ul><li>It exports ");
});

test("judges are named the busiest first, and without their builds if there are several runs", () => {
  const judges = { "real Qt 6.8.2": 2, "recorded Qt 6.8.2": 5, other: 3 };
  const run = report([result(undefined, { judges })]);
  expect(briefReport([run])).toContain(": recorded Qt 6.8.2 (5), other (3), real Qt 6.8.2 (2).");
  expect(briefReport([run, run])).toContain(": recorded Qt (10), other (6), real Qt (4).");
  expect(briefReport([run])).not.toContain("Without any answer");
});

test("of several runs, each has a row, and a list that they share is given once", () => {
  const idle = result([clause("L/idle", undefined, { cases: 0, basis: "chosen" })], {
    cases: 0,
    judges: {},
  });
  const runs = ["6.7", "6.8"].map((release) =>
    report([result(), idle, absentResult(X)], { release }),
  );
  expect(linesOf(briefReport(runs)).slice(0, 7)).toEqual([
    "In Qt 6.7 to 6.8. Absent, so not tested:",
    "  QVector3D: x",
    "port against Qt 6.7 to 6.8 (seed 7, 1,000 random cases an operation)",
    "  Qt   cases  mismatches  unchecked  compared with",
    "  6.7     10           0          1  real Qt 6.8.2",
    "  6.8     10           0          1  real Qt 6.8.2",
    "  unchecked: operations of which no result was checked",
  ]);
});

test("one run that stopped is said so, with the first line of the cause", () => {
  const text = briefReport([
    report([result()]),
    report([result()], { stopped: "It died\nloudly" }),
  ]);
  expect(text).toMatch(/\nThe run stopped. It died\n\n[^]*\nSTOPPED BEFORE THE END/);
});

test("a failure in JSON has both results, and an operation says whether it is implemented", () => {
  const failed = result([clause("L/exact", wrong(NaN))]);
  const [{ operations: results }] = JSON.parse(
    jsonReport([report([failed, absentResult(X)])]),
  ).runs;
  expect(results.map(({ implemented }) => implemented)).toEqual([true, false]);
  expect(results[0].clauses[0].failure).toMatchObject({ expected: "NaN", actual: -1, ulps: 1000 });
});

test("a call is shown as it is written, and a clause with the page that it rests on or contradicts", () => {
  const shown = (signature, args, own) =>
    briefReport([
      report([
        result([clause("L/unit", wrong(2, { args }), own)], { operation: operation(signature) }),
      ]),
    ]);
  expect(shown("QVector2D.at(QVector2D,number)", [[1, 2], 0], { page: "p" })).toMatch(
    /\(documented in p\)\n {2}input +QVector2D\(1, 2\).at\(0\)\n/,
  );
  expect(shown("qRound(number)", [2], { basis: "observed", page: "p" })).toMatch(
    /\(observed, against p\)\n {2}input +qRound\(2\)\n/,
  );
});

describe("the diagnosis", () => {
  const runOf = (failed, own?) => JSON.parse(jsonReport([report([result(failed, own)])])).runs[0];

  test.each([
    ["unit", wrong(), {}, "behaviour", "It does not behave as Qt does in L/unit."],
    ["exact", wrong(), {}, "wrong value", "than rounding explains in QVector3D.length."],
    ["exact", wrong(2, { error: "Oops" }), {}, "error", "in QVector3D.length: Oops"],
    ["unit", wrong(2, { fault: "Shared" }), {}, "value semantics", "values in QVector3D.length."],
    ["exact", lastBit(), { unrounded: 1 }, "doubles", "pass --level behaviour."],
    ["exact", wrong(0, { actual: -0 }), {}, "sign of zero", "does that."],
  ])("of %s, %j and %j is %s", (label, failure, own, cause, ending) => {
    const run = runOf([clause(`L/${label}`, failure)], own);
    expect(run.operations[0].clauses[0].failure.cause).toBe(cause);
    expect(run.diagnosis.map((text) => text.slice(-ending.length))).toEqual([ending]);
  });

  test("puts documented behaviour first, and says when there is none", () => {
    const observed = clause("L/seen", wrong(1), { basis: "observed" });
    expect(runOf([observed]).diagnosis[0]).toContain("None of that is documented");
    expect(runOf([observed, clause("L/unit", wrong())]).diagnosis).toEqual([
      "It does not behave as Qt does in L/unit, L/seen.",
    ]);
  });

  test("leads with what explains failures wholesale", () => {
    const { diagnosis } = runOf([clause("L/unit", wrong()), clause("L/exact", lastBit())], {
      unrounded: 1,
    });
    expect(diagnosis).toEqual([expect.stringMatching("doubles"), expect.stringMatching("behave")]);
  });
});

describe("the HTML report", () => {
  test("opens three failures of behaviour, lists twelve, and folds every last bit", () => {
    const html = htmlReport([report([...failing(13, "unit"), ...failing(1, "exact", lastBit)])]);
    expect(occurrences(html, "<details open>")).toBe(3);
    expect(html).toContain("<summary>1 more</summary>");
    expect(html).toContain("<summary>1 failing input</summary>");
    expect(html).toContain('<span class="bits">last-bit difference, in 3 of 10 cases</span>');
    expect(html).toContain('<span class="bad">documented behaviour broken</span>');
  });

  test("draws bars to scale, and says how each clause fared", () => {
    const clauses = [
      clause("L/a", undefined, { cases: 1 }),
      clause("L/b", undefined, { cases: 0 }),
    ];
    const html = htmlReport([report([result(clauses, { histogram: [6, 3, 0] })])]);
    expect(html).toContain(
      '<div>6<i style="height:60px"></i>0</div><div>3<i style="height:30px"></i>1</div><div><i style="height:0px"></i>2</div>',
    );
    expect(html).toContain('<code>/a</code> <span class="good">passed</span>');
    expect(html).toContain("<code>/b</code> <span>not tested</span>");
    expect(html).toContain('class="verdict good"');
    expect(html).not.toMatch(/Diagnosis|Not tested, or/);
  });

  test("shows an input once, with its fields and the other clauses that it fails", () => {
    const run = report([
      result([clause("L/unit", wrong()), clause("L/exact", wrong())]),
      absentResult(X),
    ]);
    const html = htmlReport([{ ...run, subject: "<'>" }, report([result()])]);
    expect(html).toContain('<dt>input</dt><dd class="input">QVector3D(2, 0, 0).length()</dd>');
    expect(html).toContain(">L/exact: result differs, in 3 of 10 cases</dd>");
    expect(html).toContain('<code>L/unit</code> <span class="bad">');
    expect(html).toContain("<pre>  QVector3D: x</pre>");
    expect(html).toContain("<h2>&#60;&#39;&#62; against Qt 6.8");
    expect(html).not.toContain("<dt>fault");
  });

  test("of several runs opens the first that failed", () => {
    const failed = (release) => report(failing(1, "exact", lastBit), { release });
    const html = htmlReport([report([result()]), failed("6.4"), failed("5.15")]);
    expect(html.match(/<details open><summary><code>[^<]*/g)).toEqual([
      "<details open><summary><code>port against Qt 6.4",
    ]);
  });
});
