import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { lastLine } from "../conformance/support";
import { CLI, run, scratchFolder } from "../support/command";

const file = scratchFolder();
const init = (...args) => run(process.execPath, [CLI, "init", ...args], { cwd: file() });
const hasPython = run("python3", ["--version"]).status === 0;

/** Runs the command that init printed. */
function follow({ stdout }) {
  const line = lastLine(stdout).replace("npx qmath3d", `"${process.execPath}" "${CLI}"`);
  return run("sh", ["-c", `${line} --cases 8`], { cwd: file() });
}

test("the starter conforms as it stands, and has every other operation as a comment", () => {
  const { status, stdout } = follow(init());
  expect([status, lastLine(stdout)]).toEqual([
    0,
    expect.stringMatching(/^CONFORMS: .* 8 operations tested/),
  ]);
  expect(readFileSync(file("adapter.mjs"), "utf8")).toContain(
    '  // "QVector3D.length(QVector3D)": (self) => <number>,\n',
  );
});

(hasPython ? test : test.skip)(
  "so does one in Python, for other classes and another release",
  () => {
    const { status, stdout } = follow(
      init("it's new/port.py", "--filter", "QVector2D,QTransform", "--qt", "5.15"),
    );
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/against Qt 5.15[^]*CONFORMS: .* 1\d operations tested/),
    ]);
  },
);

test("no file is overwritten, not even through a link", () => {
  const mine = file("mine.cjs", "mine");
  symlinkSync(file("nowhere.mjs"), file("link.mjs"));
  for (const name of ["mine.cjs", "link.mjs"])
    expect(init(name, "--filter", "QPoint.x")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("exists, and is left as it is"),
    });
  expect([readFileSync(mine, "utf8"), existsSync(file("nowhere.mjs"))]).toEqual(["mine", false]);
});

test.each([
  [["--language", "rust"], "javascript, python"],
  [["a.mjs", "--language", "python"], "no name for a file in python"],
  [["a.txt"], "must end in .mjs, .cjs or .py"],
])("%j is refused", (args, message) => {
  expect(init(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
