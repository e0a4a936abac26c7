// The command's parts that need no process of their own.
import { commandWith, selectionOf } from "../../src/cli/flags";
import { progress } from "../../src/cli/running";
import { commandLine } from "../../src/cli/shell";
import { run } from "../support/command";

jest.mock("../../src/conformance/support/files", () => ({}));

const parse = (line: string | string[]) =>
  commandWith("test", "", ["module", "exec", "timeout", "filter", "seed", "verbose"])
    .exitOverride()
    .configureOutput({ writeErr() {} })
    .parse(typeof line === "string" ? line.split(" ") : line, { from: "user" })
    .opts();

test.each([
  ["port.js", "too many arguments"],
  ["--html x", "unknown option '--html'"],
  ["--seed --verbose", "--seed takes N."],
  ["--seed=", "--seed takes N."],
  ["--verbose=yes", "unknown option '--verbose=yes'"],
  ["--seed 0 --seed 2", "--seed is given twice."],
  ["--seed 4294967296", "--seed must be a whole number from 0 to 4294967295."],
])("%s is refused", (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test("filters add up, and a comma parts them except within a signature", () => {
  const flags = parse("--filter qRound,QPoint::dotProduct(QPoint,QPoint) --filter=QLine --seed 0");
  expect(selectionOf(flags)).toEqual({
    level: "bits",
    filter: ["qRound", "QPoint::dotProduct(QPoint,QPoint)", "QLine"],
    seed: 0,
  });
});

test("a timeout is above 0, and a day at most", () => {
  for (const timeout of [0.5, 86400]) expect(parse(`--timeout ${timeout}`)).toEqual({ timeout });
  for (const seconds of [0, 86401, "soon"])
    expect(() => parse(`--timeout ${seconds}`)).toThrow("above 0 and at most 86400");
});

describe("a printed command", () => {
  const WORDS = [
    "./a-b.js",
    "$x",
    "it's",
    '[{"QPoint":[1,2]}]',
    "%PATH%",
    "a&b",
    "`a`",
    "C:\\my port\\",
    "é !^",
    "a\nb",
  ];

  test("gives a POSIX shell each word as it is", () => {
    const { stdout } = run("sh", ["-c", commandLine(["printf", "%s\\0", ...WORDS], "linux")]);
    expect(stdout.split("\0").slice(0, -1)).toEqual(WORDS);
  });

  test("on Windows has double quotes where those are enough", () => {
    const words = [
      "--module",
      "C:\\my port\\a.mjs",
      "--qt",
      "6.10",
      "--filter",
      "QLine::QLine/exact",
    ];
    expect(commandLine(words, "win32")).toBe(
      '--module "C:\\my port\\a.mjs" --qt "6.10" --filter QLine::QLine/exact',
    );
  });

  test.each(WORDS)(
    "on Windows has nothing of %j that a shell acts on, and is read back",
    (word) => {
      const printed = commandLine([word], "win32");
      expect(printed).toMatch(/^([\w:-]+|"[^"%$`!^&|<>()\n]*\w")$/);
      expect(parse(["--exec", printed.replaceAll('"', "")])).toEqual({ exec: word });
    },
  );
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
