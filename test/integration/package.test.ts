// The package as a stranger gets it: outside the checkout, with no C++ toolchain on the PATH.
import { mkdirSync, readFileSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { run, scratchFolder } from "../support/command";

jest.setTimeout(900000);

const file = scratchFolder();
const BUNDLE = "test/integration/bundle.mjs";
const ENTRIES = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports)
  .filter((entry) => !entry.endsWith(".json"))
  .map((entry) => `qmath3d${entry.slice(1)}`);

const CONSUMER = `${ENTRIES.map((entry, i) => `import * as entry${i} from "${entry}";`).join("\n")}
import { QMatrix4x4, QVector2D, QVector3D, batch3D } from "qmath3d";
import { QVector3D as Qt5Vector } from "qmath3d/qt5.15";
import { QMatrix4x4 as Qt4Matrix } from "qmath3d/qt4.8";
import { QSPt2f } from "qmath3d/kmatplot";
export const entries = [${ENTRIES.map((_, i) => `entry${i}`)}];
export const shared: QVector3D = new Qt5Vector(1, 2, 3);
export const floats: Float32Array = batch3D.map(new QMatrix4x4(), new Float32Array(3));
export const converted = new QVector2D(new QSPt2f(1, 2).point());
// @ts-expect-error
shared.plus(new QVector2D());
export const doubles: Float64Array = new Qt4Matrix().inverted().constData();
`;

function succeed(command, args, options = {}) {
  const { status, stdout, stderr, error } = run(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout;
}

let tarball;
let env;

beforeAll(() => {
  // dist/ is built already, and other tests are reading it.
  tarball = file(
    succeed("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", file()]).trim(),
  );
  mkdirSync(file("bin"));
  for (const tool of [
    "node",
    "npm",
    "npx",
    "git",
    "sh",
    "env",
    "sed",
    "basename",
    "dirname",
    "uname",
  ])
    symlinkSync(succeed("sh", ["-c", `command -v ${tool}`]).trim(), file(`bin/${tool}`));
  // npm's own variables would point the child at this checkout.
  env = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^npm_(?!config_)|^npm_config_local_prefix/.test(name),
      ),
    ),
    PATH: file("bin"),
  };
  mkdirSync(file("bundled"));
  file("bundled/package.json", "{}");
  succeed("npm", ["install", tarball], { cwd: file("bundled"), env });
});

describe.each([
  ["tarball", () => tarball],
  ["git", () => `git+file://${process.cwd()}`],
])("installed from %s", (name, source) => {
  const there = (command, ...args) => succeed(command, args, { cwd: file(name), env });

  beforeAll(() => {
    mkdirSync(file(name));
    file(`${name}/package.json`, "{}");
    there("npm", "install", source());
  });

  test("every entry can be imported and required, and has no dependency", () => {
    const telling = ["", "/qt4.8", "/qt5.15", "/qt6.4", "/qt6.8", "/qt6.12"].map((entry) =>
      ENTRIES.indexOf(`qmath3d${entry}`),
    );
    const check = `if (all.some((entry) => Object.keys(entry).length === 0) || all[0] !== all[${ENTRIES.indexOf("qmath3d/qt6.8")}]) process.exit(1);
      console.log([${telling}].map((i) => all[i]).map(({ QVector3D }) => new QVector3D(1, 2, 3).length()).join())`;
    const lengths =
      "3.741657257080078,3.7416573867739413,3.7416574954986572,3.741657257080078,3.741657257080078,3.741657257080078\n";
    const names = JSON.stringify(ENTRIES);
    expect(
      there("node", "-e", `const all = ${names}.map((entry) => require(entry)); ${check}`),
    ).toBe(lengths);
    expect(
      there(
        "node",
        "--input-type=module",
        "-e",
        `const all = await Promise.all(${names}.map((entry) => import(entry))); ${check}`,
      ),
    ).toBe(lengths);
    expect(there("npm", "ls", "--all", "--parseable").trim().split("\n")).toHaveLength(2);
  });

  test.each([
    ["node16", "node16", ["use.mts", "use.cts"]],
    ["bundler", "preserve", ["use.ts"]],
  ])("a consumer type-checks under %s resolution", (resolution, module, sources) => {
    for (const path of sources) file(`${name}/${path}`, CONSUMER);
    const flags = `--strict --noEmit --target es2022 --lib es2022 --module ${module} --moduleResolution ${resolution}`;
    expect(
      there("node", resolve("node_modules/typescript/bin/tsc"), ...flags.split(" "), ...sources),
    ).toBe("");
  });

  test("qmath3d conform holds it to the recorded answers, and tests a module", () => {
    const own = there("npx", "--no", "qmath3d", "conform");
    expect(own).toMatch(/recorded Qt 6.8.2[^]*CONFORMS/);
    expect(own).not.toMatch(/real Qt \d|built-in reference|no answer/i);
    file(`${name}/port.mjs`, 'export { QVector2D } from "qmath3d";');
    expect(
      there("npx", "--no", "qmath3d", "conform", "--module", "port.mjs", "--filter", "QVector2D"),
    ).toContain("CONFORMS");
  });
});

describe.each(["vite", "webpack", "rollup", "esbuild"])("bundled by %s", (bundler) => {
  /** The bundle of a program that prints an expression, and what it prints. */
  function bundled(names, expression, entry = "qmath3d") {
    const source = `import { ${names} } from "${entry}";\nconsole.log(${expression});`;
    const text = succeed("node", [BUNDLE, bundler, file("bundled/main.mjs", source)]);
    return { text, printed: succeed("node", [file("bundled/out.mjs", text)]).trim() };
  }

  test.each(["qmath3d", "qmath3d/qt4.8"])("QVector3D of %s alone is under 6 KB", (entry) => {
    const { text, printed } = bundled("QVector3D", "new QVector3D(0, 3, 4).normalized()", entry);
    expect(printed).toBe("QVector3D(0, 0.6, 0.8)");
    expect(text).not.toMatch(/WebAssembly|lookAt|QTransform|QSize|vector3d/);
    expect(gzipSync(text).length).toBeLessThan(6000);
  });

  test("functions on numbers bring no class", () => {
    const names = "qRound, qFuzzyCompare, qSin, sinf";
    const { text, printed } = bundled(names, "qRound(2.5), qFuzzyCompare(qSin(0), sinf(0))");
    expect(printed).toBe("3 true");
    expect(text).not.toMatch(/\bclass( [\w$]+)?( extends [\w$]+)?\{/);
  });

  test("a point of KMatplot brings no projection", () => {
    const { text, printed } = bundled("QSPt3f", "new QSPt3f(1, 2, 3).z", "qmath3d/kmatplot");
    expect(printed).toBe("3");
    expect(text).not.toMatch(/clipPoly|QSGFill/);
  });

  test("QML, streams and array operations work", () => {
    const results = [
      "Quaternion.fromAxisAndAngle(Qt.vector3d(0, 0, 1), 180).z",
      "batch3D.length(new Float32Array([0, 3, 4]))[0]",
      "new QPointF(1, 2).toVariant() instanceof QVariant",
    ];
    expect(bundled("Qt, Quaternion, batch3D, QPointF, QVariant", results.join()).printed).toBe(
      "1 5 true",
    );
  });
});

test("the tarball is under 4 MB", () => {
  expect(statSync(tarball).size).toBeLessThan(4e6);
});

test("no comment of the types is a tag that editors show as it stands", () => {
  const types = readdirSync("dist").filter((name) => /\.d\.c?ts$/.test(name));
  expect(
    types.filter((name) => readFileSync(`dist/${name}`, "utf8").includes("@inheritDoc")),
  ).toEqual([]);
  expect(readFileSync("dist/qt.d.ts", "utf8")).toMatch(
    /An independent copy\. \*\/\s+clone\(\): QVector3D/,
  );
});

// A bundler may put them in any order that their imports allow.
test.each(["variant", "layouts", "stream"])(
  "the %s part, in a cycle of imports, can load first",
  (part) => {
    expect(succeed("node", [`dist/${part}-qt6.8.js`])).toBe("");
  },
);

test("publint and Are the Types Wrong are clean", () => {
  expect(succeed("npx", ["--no", "publint", "run", tarball, "--strict"])).toContain("All good");
  expect(succeed("npx", ["--no", "attw", tarball])).toContain("No problems found");
});
