// The command's parts that need no process of their own.
import { Flags, flagHelp } from "../../src/cli/flags";
import { progress, shellWord, subjectOf } from "../../src/cli/running";

jest.mock("../../src/conformance/support/files", () => ({}));

const ALLOWED = ["module", "exec", "timeout", "filter", "seed", "verbose"] as const;
const parse = (line: string) => new Flags(line.split(" "), ALLOWED);

test.each([
  ["port.js", '"port.js" is not a flag of this command'],
  ["--html x", '"--html" is not a flag of this command'],
  ["--seed --verbose", "--seed takes N."],
  ["--seed=", "--seed takes N."],
  ["--verbose=yes", "--verbose takes no value."],
  ["--seed 1 --seed 2", "--seed is given twice."],
  ["--seed 4294967296", "--seed must be a whole number from 0 to 4294967295."],
])("%s is refused", (line, message) => {
  expect(() => parse(line).selection()).toThrow(message);
});

test("filters add up, and a comma parts them except within a signature", () => {
  const flags = parse("--filter qRound,QPoint::dotProduct(QPoint,QPoint) --filter=QLine --seed 0");
  expect(flags.selection()).toEqual({
    level: "bits",
    filter: ["qRound", "QPoint::dotProduct(QPoint,QPoint)", "QLine"],
    seed: 0,
  });
});

test("help gives each flag with what it takes, and its use in a column", () => {
  expect(flagHelp(["timeout", "help"]).split("\n")).toEqual([
    "  --timeout SECONDS      How long a module or process may take over one reply (default 10)",
    "  --help                 Show this help",
  ]);
});

test("a timeout is above 0, and a day at most", () => {
  for (const seconds of [0.5, 86400])
    expect(subjectOf(parse(`--timeout ${seconds}`))).toBeUndefined();
  for (const seconds of [0, 86401, "soon"])
    expect(() => subjectOf(parse(`--timeout ${seconds}`))).toThrow("above 0 and at most 86400");
});

test("a word is quoted for the shell unless it is plain", () => {
  expect(["./a-b.js", "$x", "it's"].map(shellWord)).toEqual(["./a-b.js", "'$x'", "'it'\\''s'"]);
});

describe("progress", () => {
  /** What is written for operations that finish at these times, in milliseconds. */
  function shown(stream, times: number[]) {
    const written = [];
    const write = (text) => written.push(text);
    const stderr = jest.spyOn(process, "stderr", "get").mockReturnValue({ ...stream, write });
    const clock = jest.spyOn(Date, "now").mockReturnValue(0);
    try {
      const report = progress();
      times.forEach((time, done) => {
        clock.mockReturnValue(time);
        report("x".repeat(99), done, 9);
      });
    } finally {
      stderr.mockRestore();
      clock.mockRestore();
    }
    return written;
  }
  const line = (number) => `Operation ${number} of 9: ${"x".repeat(99)}`;

  test("in a log is a line every 15 seconds", () => {
    expect(shown({}, [14999, 15000, 29999, 30000])).toEqual([`${line(2)}\n`, `${line(4)}\n`]);
  });

  test.each([
    [30, 29],
    [undefined, 79],
  ])(
    "on a terminal of %p columns starts after a second, and stays on one line",
    (columns, room) => {
      expect(shown({ isTTY: true, columns }, [999, 1000, 1199, 1200])).toEqual(
        [2, 4].map((number) => `\r\x1b[K${line(number).slice(0, room)}`),
      );
    },
  );
});
