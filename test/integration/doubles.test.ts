// A right port in doubles passes the levels below bits. It is the package with its rounding to
// float taken out, and with the engine's trigonometry in place of the C library's.
import { readdirSync, readFileSync } from "node:fs";
import { lastLine } from "../conformance/support";
import { qmath3d, scratchFolder } from "../support/command";

const file = scratchFolder();

const inDoubles = (source: string) =>
  source
    .replaceAll("Math.fround", "Number")
    .replace(/^const (sin|cos)Float = /gm, "const $1Float = Math.$1;\nconst $1Unused = ");

beforeAll(() => {
  file("package.json", '{ "type": "module" }');
  for (const name of readdirSync("dist").filter((one) => one.endsWith(".js")))
    file(name, inDoubles(readFileSync(`dist/${name}`, "utf8")));
  file("port.js", 'export * from "./qt6.8.js"; export * from "./kmatplot.js";');
});

const conform = (...flags) => qmath3d("conform", "--module", file("port.js"), ...flags);

test("it does not have Qt's bits", () => {
  expect(conform("--filter", "QVector3D.plus").stdout).toContain("Its results are doubles");
});

test.each(["documented", "behaviour"])(
  "it conforms at %s, where every operation has a result checked",
  (level) => {
    const { stdout } = conform("--level", level, "--cases", "40", "--verbose");
    expect(stdout.match(/^FAIL .*\n(.*\n){1,5}/gm)).toBeNull();
    expect(lastLine(stdout)).toMatch(
      /^CONFORMS: .* tested at level \w+, 0 cases absent, 0 operations absent/,
    );
  },
  600000,
);
