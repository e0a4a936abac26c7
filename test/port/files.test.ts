// The parts of the port command that need no compiler.
import { readFileSync } from "node:fs";
import { replayPort } from "qmath3d/jest";
import * as qt from "qmath3d/qt6.4";
import { parseDeclaration } from "../../spec/core/cpp";
import { OutputFile } from "../../src/port/OutputFile";
import { flagsFor } from "../../src/port/read/compileCommands";
import { qmath3d, scratchFolder } from "../support/command";

const file = scratchFolder();

test("a declaration is read as data", () => {
  expect(
    parseDeclaration("QMatrix4x4 QMatrix4x4::inverted(bool *invertible = nullptr) const"),
  ).toEqual({
    owner: "QMatrix4x4",
    name: "inverted",
    isStatic: false,
    parameters: [{ type: "bool*", isOptional: true }],
    isVariadic: false,
  });
});

test("compile_commands.json gives the flags that bear on the code, with paths from its folder", () => {
  const command = `c++ -O2 -I inc "-DNAME=\\"a b\\"" -isystem/opt/x -std=c++20 -o a.o -c a.cpp`;
  const path = file(
    "compile_commands.json",
    `\uFEFF${JSON.stringify([{ directory: file(), file: "a.cpp", command }])}`,
  );
  const flags = ["-I", file("inc"), '-DNAME="a b"', "-isystem", "/opt/x", "-std=c++20"];
  expect(flagsFor(file("a.cpp"), path)).toEqual(flags);
  expect(flagsFor(file("a.h"), path)).toEqual(flags);
  expect(flagsFor("/elsewhere/a.cpp", path)).toBeUndefined();
  expect(() => flagsFor(file("a.cpp"), file("bad.json", "{}"))).toThrow(
    "no list of compile commands",
  );
});

test("a file of the command's own is known again after Git has changed its line ends", () => {
  new OutputFile(file("out.ts"), false).write("one\n", []);
  file("out.ts", readFileSync(file("out.ts"), "utf8").replaceAll("\n", "\r\n"));
  new OutputFile(file("out.ts"), false).write("two\n", []);
  expect(readFileSync(file("out.ts"), "utf8")).toMatch(/\ntwo\n$/);
});

test.each([
  [["gone.cpp"], "gone.cpp is not there"],
  [["a.cpp", "--test", "a.test.ts"], "--test needs the port in a file"],
  [["a.cpp", "b.cpp"], "port takes one C++ file"],
  [["examples/view/view.h", "--", "-ffast-math"], "-ffast-math changes C++'s arithmetic"],
])("port %j cannot run", (args, message) => {
  expect(qmath3d("port", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("a recording of version 1 is played, and shows a dropped rounding", async () => {
  const double = { kind: "double" };
  const callable = {
    label: "tenth",
    name: "tenth",
    role: "function",
    parameters: [{ name: "x", shape: double }],
    result: { kind: "float" },
    isShared: false,
  };
  const plan = { callables: [callable], records: [], outside: [], members: [], globals: [] };
  const sample = (x, result) => ({
    one: { answers: [], steps: [[0, [x]]] },
    agreed: [[result, [], [], [], []]],
  });
  const recording = [
    { version: 1, plan },
    sample(1, 0.10000000149011612),
    sample("#-0", "#-0"),
  ].map((line) => JSON.stringify(line));
  const play = (tenth) => replayPort(() => ({ tenth }), qt, recording, "tenth");
  expect(await play((x) => Math.fround(x / 10))).toEqual([]);
  expect(await play((x) => x / 10)).toEqual([
    "tenth(1)\nThey differ in the result:\n  C++:  0.10000000149011612\n  port: 0.1",
  ]);
});
