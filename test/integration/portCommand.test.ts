// `qmath3d port` on the project's own C++: what it writes, what it refuses and what its check catches.
import { readFileSync } from "node:fs";
import { MINUTES, complaints, outputFolder, port, typeErrors } from "../port/support";
import { run } from "../support/command";

jest.setTimeout(5 * MINUTES);

const file = outputFolder("command");
const text = (path: string) => readFileSync(path, "utf8");
const CAMERA = "test/port/cpp/camera.cpp";

describe.each([
  ["5.15", "clang++-14"],
  ["5.15", "clang++-16"],
  ["6.4", "clang++-14"],
  ["6.4", "clang++-16"],
])("on Qt %s under %s", (qt, clang) => {
  test.each(["trackball", "view"])(
    "the %s example agrees, and is as short as its port by hand",
    (name) => {
      const output = file(`${name}-${qt}-${clang}.ts`);
      const { report, status } = port(
        `examples/${name}/${name}.h`,
        "-o",
        output,
        "--qt",
        qt,
        "--clang",
        clang,
      );
      expect([complaints(report), status]).toEqual([[], 0]);
      const byHand = text(`examples/${name}/${name}.ts`);
      expect(text(output).length).toBeLessThan(1.3 * byHand.length);
      for (const word of [/\.clone\(\)/g, /Math\.fround/g])
        expect(text(output).match(word)).toEqual(byHand.match(word));
    },
  );
});

test("numbers, values and classes agree, and pass tsc --strict", () => {
  const outputs = ["numbers", "values", "classes"].map((name, i) => {
    const flags = ["--qt", "6.4", "--cases", "100", "--clang", i % 2 ? "clang++-16" : "clang++-14"];
    const { report, status } = port(
      `test/port/cpp/${name}.cpp`,
      "-o",
      file(`${name}.ts`),
      ...flags,
    );
    expect([complaints(report), status]).toEqual([[], 0]);
    return file(`${name}.ts`);
  });
  expect(typeErrors(...outputs)).toBe("");
});

test("what is not understood is refused by its line, and the rest is written", () => {
  const { report, status } = port(
    "test/port/cpp/refused.cpp",
    "-o",
    file("refused.ts"),
    "--no-check",
  );
  const refused = [...report.matchAll(/^Refused: (\w+).*\n.*:(\d+): /gm)].map(
    ([, name, line]) => `${name} ${line}`,
  );
  expect(refused.join()).toBe(
    "unordered 8,needsIt 9,extended 10,hyperbolic 11,punned 12,jumps 13,looksUp 14,generic 15,aliases 17,broken 18",
  );
  expect(text(file("refused.ts")).match(/(?<=export function )\w+/g)).toEqual([
    "fine",
    "next",
    "both",
  ]);
  expect(status).toBe(2);
});

const BY_HAND = `import { QVector3D, acosf, qAcos } from "qmath3d/qt6.4";
const f = Math.fround;
export const damped = (speed: number, steps: number) => f(f(f(speed) * f(steps)) + f((steps / 4) | 0));
export const opening = (cosine: number) => acosf(cosine);
export const doubled = (x: number) => f(f(2 * f(x)) * f(0.1));
export class Camera {
  #eye = new QVector3D();
  moveTo(to: QVector3D) { this.#eye = to.clone(); }
  rise(by: number) { this.#eye.addAssign(new QVector3D(0, by, 0)); }
  position() { return this.#eye.clone(); }
}
`;

test("a port by hand agrees, and the test that is written for it catches a later fault", () => {
  const path = file("camera.ts", BY_HAND);
  const { report, status } = port(
    CAMERA,
    "--check",
    path,
    "--qt",
    "6.4",
    "--test",
    file("camera.test.ts"),
  );
  expect([complaints(report), status]).toEqual([[], 0]);
  expect(report).toContain("Agrees: doubled");
  const jest = () =>
    run("npx", [
      "--no",
      "--",
      "jest",
      "-i",
      "--roots",
      file(),
      "--testPathIgnorePatterns=node_modules",
    ]);
  expect(jest()).toMatchObject({ status: 0, stderr: expect.stringContaining("4 passed") });
  file("camera.ts", BY_HAND.replace("to.clone()", "to"));
  expect(jest()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("1 failed, 3 passed"),
  });
});

test("a dropped rounding, a double overload and a dropped clone are each caught", () => {
  const faulty = BY_HAND.replace("f(f(speed) * f(steps))", "f(speed) * f(steps)")
    .replace("acosf(cosine)", "f(qAcos(f(cosine)))")
    .replace("this.#eye.clone()", "this.#eye");
  const { report, status } = port(CAMERA, "--check", file("faulty.ts", faulty), "--qt", "6.4");
  expect(report.match(/(?<=^DIFFERS: )[a-z]\w+/gm)).toEqual(["damped", "opening"]);
  expect(report).toMatch(/^DIFFERS: Camera::/m);
  expect(report).toContain("Agrees: doubled");
  expect(status).toBe(1);
});

test("a function that the port lacks, or that no call can check, is no pass", () => {
  const source = file(
    "crash.cpp",
    "int crash(int n) { return n / (n - n); }\nint absent() { return 1; }\n",
  );
  const { report, status } = port(
    source,
    "--check",
    file("crash.ts", "export const crash = () => 0;"),
  );
  expect(report).toMatch(
    /Not checked: crash, since no call gave.*\n.*set aside: the C\+\+ crashes/,
  );
  expect(report).toContain("Not checked: absent, since the port exports no absent");
  expect(status).toBe(2);
});

test("it overwrites only its own files, unedited, and never its input", () => {
  const source = file(
    "a 'b' $(c).cpp",
    "// Ends */ here; `${no}` \u2028 alert(1)\nint one() { return 1; }\n",
  );
  const write = (output: string, ...flags: string[]) =>
    port(source, "-o", output, "--no-check", ...flags);
  expect(write(file("own.ts"))).toMatchObject({
    status: 0,
    report: expect.stringContaining("NOT CHECKED"),
  });
  expect(
    text(file("own.ts"))
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, "")
      .trim(),
  ).toBe("export function one(): number {\n  return 1;\n}");
  expect(write(file("own.ts")).status).toBe(0);
  file("own.ts", `${text(file("own.ts"))}// Mine.\n`);
  expect(write(file("own.ts"))).toMatchObject({
    status: 2,
    report: expect.stringContaining("was edited"),
  });
  expect(write(file("other.ts", "mine")).report).toContain("was not written by this command");
  expect(write(source, "--force").report).toContain("is an input");
  expect(write(file("own.ts"), "--force").status).toBe(0);
});

test("the includes choose the overload, and a missing header stops only what needs it", () => {
  file("early.h", "#include <cmath>\ninline double early(float x) { return acos(x); }\n");
  const source = file(
    "late.cpp",
    '#include "early.h"\n#include <math.h>\n#include "gone.h"\ndouble late(float x) { return acos(x) + early(x); }\nint needy() { return gone(); }\n',
  );
  const { report } = port(source, "-o", file("late.ts"));
  expect(text(file("late.ts"))).toMatch(/return qAcos\(x\);[^]*return acosf\(x\) \+ early\(x\);/);
  expect(report).toMatch(/gone\.h was not found.*could have changed an overload/);
  expect(report).toMatch(/Refused: needy[^]*Agrees: early[^]*Agrees: late/);
});

test("an error that makes clang drop a function is reported", () => {
  const source = file("stray.cpp", "int kept() { return 1; }\n@ int lost() { return 2; }\n");
  expect(port(source, "--list").report).toMatch(/stray\.cpp:2 does not compile.*may be missing/);
});

test("flags come from compile_commands.json, and --list and --explain only print", () => {
  const source = file("flags.cpp", "float scaled(float x, int n) { return x * SCALE + n / 2; }\n");
  expect(port(source, "--list").report).toMatch(/^no {3}scaled\n.*does not compile/);
  const commands = file(
    "commands.json",
    JSON.stringify([
      { directory: file(), file: "flags.cpp", command: 'c++ "-DSCALE=(1 + 2)" -c flags.cpp' },
    ]),
  );
  expect(port(source, "--list", "--compile-commands", commands).report).toContain("yes  scaled");
  expect(port(source, "--explain", "--", "-DSCALE=2").report).toMatch(
    /product is a float[^]*division is of integers/,
  );
});
