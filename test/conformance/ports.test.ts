// Modules as people write them, through the command.
import { copyFileSync, cpSync, readdirSync } from "node:fs";
import { moduleSubject, conform as runSpec } from "qmath3d/conformance";
import { qmath3d, run, scratchFolder } from "../support/command";
import { entryUrl, lastLine, port } from "./support";

const file = scratchFolder();
const conform = (module, ...flags) => qmath3d("conform", "--module", module, ...flags);
const VECTORS = ["--filter", "QVector2D,QVector3D"];

test("an entry of the package conforms, and the KMatplot that it lacks is absent", () => {
  const module = file("qt.mjs", `export * from "${entryUrl("qt5.15")}";`);
  const filter = "QVector3D.plus,QMatrix4x4.data,QSPt2f,QSGGradient,QSProjection,QSProjection3D";
  const { status, stdout } = conform(module, "--qt", "5.15", "--filter", filter);
  expect(stdout).toContain("All of QSPt2f, QSGGradient, QSProjection, QSProjection3D\n");
  expect(status).toBe(0);
});

test("a module with nothing to test is told what it exports and what was looked for", () => {
  const { status, stdout } = conform(file("other.mjs", "export class Vec3 {}"));
  expect(stdout).toMatch(/It exports Vec3\.\nThe names looked for are .*qRound, .*QVector3D, /);
  expect(lastLine(stdout)).toMatch(/^NOTHING TESTED: 0 cases/);
  expect(status).toBe(2);
});

test("a small, right class conforms, and the overloads that it never had are taken as absent", () => {
  const { status, stdout } = conform(port("small.mjs"));
  expect(stdout).toMatch(
    /Taken as absent.*\n {2}QVector3D::QVector3D\(\), .*QVector3D.times\(QVector3D,QVector3D\)\n/,
  );
  expect(lastLine(stdout)).toMatch(
    /^CONFORMS IN PART: [\d,]+ cases, 0 mismatches; 6 operations tested, 0 cases absent, [\d,]+ operations absent/,
  );
  expect(status).toBe(0);
});

test.each([
  ["properties.mjs", /FAIL QVector3D.plus\/componentwise[^]*actual +\(666, 666, 666\)/],
  [
    "aliasing.cjs",
    /plus\(.*\n +fault +It changes its receiver[^]*clone\(\)\n +fault +It returns its receiver/,
  ],
  ["mixed.mjs", /FAIL QVector2D.minus\/componentwise[^]* 5 operations tested/],
])("%s is found wrong", (name, failure) => {
  expect(conform(port(name), ...VECTORS)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(failure),
  });
});

test("private fields and data() are read, and a member that cannot be tested is named with the reason", () => {
  const filter = ["--filter", "QVector3D,QMatrix4x4.translate"];
  const { status, stdout } = conform(port("private.mjs"), ...filter, "--level", "behaviour");
  expect(stdout).toContain('as a QPointF result is read through "x":\n  QVector3D.toPointF(');
  expect(stdout).toMatch(/Taken as absent.*\n.*translate\(QMatrix4x4,number,number\)\n/);
  expect(status).toBe(0);
});

test("the first screen tells the author of a port in doubles what to change", () => {
  const { status, stdout } = conform(port("doubles.mjs"));
  const lines = stdout.split("\n");
  expect(lines.slice(0, 8).join(" ")).toMatch(
    /Diagnosis - Its results are doubles .* Math.fround.*--level behaviour.*QVector3D.normalized\//,
  );
  expect(lines.find((line) => line.startsWith("FAIL"))).toContain("behaviour broken");
  expect(lines.length).toBeLessThan(60);
  expect(status).toBe(1);
});

describe("TypeScript", () => {
  const source = `export class QVector2D {
    constructor(private readonly a: number, private readonly b: number) {}
    x(): number { return Math.fround(this.a); }
  }`;

  test("loads through tsx", () => {
    const { status, stdout } = conform(file("port.ts", source), "--filter", "QVector2D.x");
    expect([status, lastLine(stdout)]).toEqual([0, expect.stringContaining("1 operation tested")]);
  });

  test("without it, one line says what to do", () => {
    for (const name of readdirSync("dist").filter((name) => name.endsWith(".js")))
      cpSync(`dist/${name}`, file(`installed/dist/${name}`));
    cpSync("spec/answers", file("installed/spec/answers"), { recursive: true });
    copyFileSync("package.json", file("installed/package.json"));
    // Later releases of Node strip types themselves.
    const flags = process.features.typescript ? ["--no-experimental-strip-types"] : [];
    const command = [file("installed/dist/cli.js"), "conform", "--module", file("port.ts", source)];
    expect(run(process.execPath, [...flags, ...command], { cwd: file() })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^.*port.ts is TypeScript.*npm install --save-dev tsx.*\n$/),
    });
  });
});

test.each([
  ["has a syntax error", "\nexport {;", /cannot be used. SyntaxError: .* \(line 2\)$/],
  ["throws", 'throw new Error("no config")', /cannot be used. no config\n +at .*faulty.mjs:1/],
  ["exits", "process.exit(0)", /exited with code 0 while it was loaded/],
  [
    "hangs",
    'export default { "QVector3D.x": () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0) };',
    /no reply for 3 s in the test of QVector3D\(.*\)\.x\(\)\. Is there an endless loop\?/,
  ],
])("a module that %s is spoken of as a module", async (_, source, message) => {
  const fault = await moduleSubject(file("faulty.mjs", source), source.includes("wait") ? 3 : 30)
    .then((subject) => runSpec({ subject, filter: ["QVector3D.x"] }))
    .catch((error) => error.message);
  expect(fault).toMatch(message);
  expect(fault).not.toMatch(/greet|flush|adapter/);
});
