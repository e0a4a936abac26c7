import { linkSync, readFileSync } from "node:fs";
import { qmath3d, scratchFolder } from "../support/command";
import { lastLine } from "../conformance/support";

const file = scratchFolder();
const read = (name) => readFileSync(file(name), "utf8");
const QUICK = ["--filter", "qRound", "--cases", "0"];

test("when the subject dies, its results so far are kept, and every report says so", () => {
  const module = file(
    "dies.mjs",
    `let calls = 0;
    export default {
      "QVector3D.x": () => 7,
      "QVector3D.y": ([, y]) => (++calls > 20 ? process.exit(3) : y),
    };`,
  );
  const kinds = ["json", "junit", "html", "failures"];
  const outputs = kinds.flatMap((kind) => [`--${kind}`, file(kind, "all green")]);
  const { status, stdout, stderr } = qmath3d("conform", "--module", module, ...outputs);
  expect([status, stderr]).toEqual([2, expect.stringContaining("exited with code 3")]);
  expect(lastLine(stdout)).toMatch(/^STOPPED BEFORE THE END: .* 2 operations tested/);
  for (const kind of kinds) expect(read(kind)).toMatch(/stopped[^]*QVector3D.x\/reads/);
  expect(read("junit")).toContain('<error message="the run stopped before the end">');
  expect(JSON.parse(read("json")).verdict).toBe("stopped");
});

test("a subject that dies in its first operation still gets a verdict line", () => {
  const adapter = `read line; echo '{"protocol":1}'; read line`;
  const { status, stdout } = qmath3d("conform", "--exec", adapter, ...QUICK);
  expect([status, lastLine(stdout)]).toEqual([2, expect.stringMatching(/^STOPPED BEFORE THE END/)]);
});

test("no green report outlives a subject that never started, or a command that was killed", () => {
  for (const command of ["exit 1", "kill -KILL $PPID"]) {
    qmath3d("conform", "--exec", command, "--junit", file("old.xml", "all green"));
    expect(read("old.xml")).toMatch(/<testsuites tests="1" failures="0" errors="1"/);
  }
});

test("a report's folder is made, and one that cannot be written costs a line, not the verdict", () => {
  const outputs = [
    "--json",
    file("new/folder/report.json"),
    "--html",
    `${file("plain", "")}/report.html`,
  ];
  expect(qmath3d("conform", ...QUICK, ...outputs)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("CONFORMS"),
    stderr: expect.stringMatching(/^Cannot write .*report.html: .*\n$/),
  });
  expect(JSON.parse(read("new/folder/report.json")).verdict).toBe("conforms");
});

test.each([
  ["--module", (path) => path],
  ["--known-failures", (path) => path],
  ["--exec", (path) => `python3 -u "${path}"`],
])("a report never overwrites the file of %s, under any name", (flag, value) => {
  const input = file(`my ${flag}`, "# mine");
  linkSync(input, `${input} link`);
  expect(qmath3d("conform", flag, value(input), "--failures", `${input} link`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--failures would overwrite"),
  });
  expect(readFileSync(input, "utf8")).toBe("# mine");
});
