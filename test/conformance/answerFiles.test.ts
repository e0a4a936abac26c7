// Files of answers: what opens, and that each line is accounted for.
import { truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { operationFor } from "../../spec/index";
import { Answers } from "../../src/conformance/judges/answers";
import { unjudgedAnswers } from "../../src/conformance/verdict/unjudgedAnswers";
import { CLI, qmath3d, run, scratchFolder } from "../support/command";

const file = scratchFolder();
const ROUND = operationFor("qRound(number)");
const HEADER = { format: "qmath3d-cases", version: 1, qt: "6.4" };
const line = (own) => ({ op: "qRound", args: [1.5], ...own });
const read = (...lines) =>
  new Answers().add(
    lines.map((one) => (one === "" ? one : JSON.stringify(one))),
    "mine",
  );

test("a recording answers for the releases that it names, and a case file for its header's", () => {
  const answers = read(line({ answers: { "4.8 5.15": 2 } }), "", HEADER, line({ expected: 3 }));
  const found = (release) =>
    answers.casesFor(ROUND, release).map(({ expected, judge }) => [expected, judge.name]);
  expect(["5.15", "6.4", "6.8"].map(found)).toEqual([
    [[2, "recorded Qt 5.15.8"]],
    [[3, "an unnamed judge, from a case file"]],
    [],
  ]);
  expect(["6.4", "6.8"].map((release) => answers.hasAnyFor(release))).toEqual([true, false]);
});

test.each([
  [{ ...HEADER, version: 2 }, "this reads version 1 of case files, not 2"],
  [line({ expected: 2 }), 'expected "op", "args" and "answers", or the header of a case file'],
  [line({ args: 1, answers: {} }), 'expected "op", "args"'],
  [null, 'expected "op", "args"'],
  [line({ answers: { "6.2": 2 } }), "the spec has no Qt 6.2"],
  [line({ args: [null], answers: {} }), "TypeError: expected a number, got null"],
])("%j is refused, with its line", (wrong, message) => {
  expect(() => read("", wrong)).toThrow(`mine, line 2: ${message}`);
});

describe("answers that no result was compared with", () => {
  const answers = read(...[1, 2, 3].map(() => line({ answers: { "6.8": 2 } })));
  const compared = (count, own = {}) => ({
    release: "6.8",
    level: "bits",
    operations: [{ operation: ROUND, judges: count ? { "recorded Qt 6.8.2": count } : {} }],
    ...own,
  });
  const left = (...reports) =>
    unjudgedAnswers(answers, reports).map(({ count, reason }) => `${count}: ${reason}`);

  test("are counted, with the reason", () => {
    const LEFT_OUT = "--filter, --level or --args leaves them out";
    expect(left(compared(3))).toEqual([]);
    expect(left(compared(2))).toEqual([`1: ${LEFT_OUT}`]);
    expect(left(compared(0, { stopped: "It died" }))).toEqual(["3: the run stopped"]);
    expect(left(compared(3, { level: "behaviour" }))).toEqual([`3: ${LEFT_OUT}`]);
  });

  test("are not made good by the reference's run, or another release's", () => {
    expect(left(compared(3, { isReference: true }), compared(3, { release: "6.4" }))).toEqual([
      "3: they are for a release that --qt does not name",
    ]);
  });
});

describe("the command", () => {
  const conform = (path) => qmath3d("conform", "--filter", "qRound", "--answers", path);

  test("opens a gzipped file in big-endian UTF-16", () => {
    const text = `\ufeff${JSON.stringify(line({ answers: { "6.8": 7 } }))}\r`;
    const path = file("answers.gz", gzipSync(Buffer.from(text, "utf16le").swap16()));
    expect(conform(path)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/expected +7/),
    });
  });

  test("reads a pipe once, in a run that is long enough for several processes", () => {
    const answer = JSON.stringify(line({ answers: { "6.8": 2 } }));
    const flags = "--qt all --filter qRound --cases 21000 --answers /dev/stdin";
    expect(run("sh", ["-c", `echo '${answer}' | node ${CLI} conform ${flags}`])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("recorded Qt (1)"),
    });
  });

  test("refuses a file over 256 MiB without reading it", () => {
    truncateSync(file("huge", ""), 256 * 2 ** 20 + 1);
    expect(conform(file("huge"))).toMatchObject({
      status: 2,
      stderr: `Cannot read ${file("huge")}: it is larger than 256 MiB\n`,
    });
  });
});
