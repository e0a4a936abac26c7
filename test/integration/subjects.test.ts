// The example adapters, on the real libraries.
import { readFileSync } from "node:fs";
import { entryUrl, lastLine } from "../conformance/support";
import { launchChromium } from "../support/browser";
import { CLI, qmath3d, run, scratchFolder } from "../support/command";

const file = scratchFolder();
const python = (binding) => [
  "--exec",
  `${process.env.PYTHON ?? "/usr/bin/python3"} examples/adapters/qt_python.py ${binding}`,
];

function report(...flags) {
  const { status, stdout, stderr } = qmath3d("conform", ...flags, "--json", "-");
  if (status === 2) throw new Error(stderr);
  return { status, text: stderr, operations: JSON.parse(stdout).runs[0].operations };
}

describe.each([
  ["PyQt6", "6.4"],
  ["PySide2", "5.15"],
])("%s", (binding, release) => {
  test(`conforms to Qt ${release}`, () => {
    const { status, text, operations } = report(...python(binding), "--qt", release);
    expect([status, text]).toEqual([0, expect.not.stringContaining("FAIL")]);
    expect(operations.filter(({ implemented }) => implemented).length).toBeGreaterThan(600);
  }, 300000);

  test("is identified", () => {
    const { stdout } = qmath3d(
      "identify",
      ...python(binding),
      "--cases",
      "20",
      "--filter",
      "QVector3D,QQuaternion",
    );
    expect(stdout).toContain(`It behaves like Qt ${release}.`);
  });
});

test("repr() is PySide's, apart from the package's name", () => {
  const calls = [
    "QVector3D(0.1, -1e-9, 1e30)",
    "QVector2D(0.0078125, -0.0)",
    "QPoint(1, -2)",
    "QPointF(0.5, 1e22)",
    "QRect(1, 2, 3, 4)",
    "QRectF(1, 2, 3, 4)",
    "QQuaternion(1, 2, 3, 4)",
    "QMatrix3x3()",
    `QMatrix4x4(${"1e7, 0.1, -3e-7, 2, ".repeat(4)})`,
  ];
  const theirs = run(process.env.PYTHON ?? "/usr/bin/python3", [
    "-c",
    `from PySide2.QtCore import *\nfrom PySide2.QtGui import *\n${calls.map((call) => `print(repr(${call}))`).join("\n")}`,
  ]);
  const ours = run(process.execPath, [
    "-e",
    `const qt = require("qmath3d"); ${calls.map((call) => `console.log(new qt.${call}.repr())`).join(";")}`,
  ]);
  expect(theirs.stdout.trim().split("\n")).toHaveLength(calls.length);
  expect(ours.stdout).toBe(theirs.stdout.replaceAll("PySide2", "PySide6"));
});

test.each(["gl-matrix.mjs", "three.cjs"])(
  "%s fails, on behaviour and on bits, but not for a fault of its adapter",
  (adapter) => {
    const { status, text } = report("--module", `examples/adapters/${adapter}`, "--verbose");
    expect(status).toBe(1);
    expect(text).toContain(
      "FAIL QVector3D.normalized/near-unit-threshold: observed behaviour broken",
    );
    expect(text).toContain("FAIL QVector3D::dotProduct/float-steps");
    expect(text).not.toMatch(
      /: error, in|FAIL QVector3D.length\/euclidean|FAIL QMatrix4x4.map\/point|FAIL QQuaternion.times\/hamilton/,
    );
  },
);

// Value semantics are read from the C++ declarations, so this checks those too.
test.each([
  ["5.15", ["qt5.15"]],
  ["6.11", ["qt6.11", "kmatplot"]],
])(
  "as a stranger's module, the package's %s conforms in %j, and lacks none of it",
  (release, entries) => {
    const source = entries.map((entry) => `export * from "${entryUrl(entry)}";`).join("\n");
    const { status, text, operations } = report(
      "--module",
      file("all.mjs", source),
      "--qt",
      release,
      "--cases",
      "16",
    );
    expect([status, text]).toEqual([
      0,
      expect.not.stringMatching(/FAIL|Taken as absent|cannot be tested/),
    ]);
    expect(lastLine(text)).toContain(
      entries.length > 1 ? " 0 cases absent, 0 operations absent" : " 0 cases absent",
    );
    expect(operations.filter(({ implemented }) => implemented).length).toBeGreaterThan(500);
  },
  300000,
);

test("the HTML report opens on the diagnosis, and fits a desktop and a phone", async () => {
  qmath3d("conform", "--module", "examples/adapters/three.cjs", "--html", file("report.html"));
  const browser = await launchChromium();
  try {
    for (const width of [1280, 360]) {
      const page = await browser.newPage({ viewport: { width, height: 800 } });
      await page.setContent(readFileSync(file("report.html"), "utf8"));
      const size = () =>
        page.evaluate(() => [document.documentElement.scrollWidth, document.body.scrollHeight]);
      expect((await page.getByText("Diagnosis").boundingBox()).y).toBeLessThan(400);
      expect((await size())[1]).toBeLessThan(5000);
      await page.evaluate(() =>
        document.querySelectorAll("details").forEach((one) => (one.open = true)),
      );
      expect((await size())[0]).toBeLessThanOrEqual(width);
    }
  } finally {
    await browser.close();
  }
});

test("memory stays flat from 100,000 to 1,000,000 cases, all of them failing", () => {
  const probe = file(
    "probe.cjs",
    'process.on("exit", () => { gc(); console.error(`\\n${process.resourceUsage().maxRSS}`); });',
  );
  const module = file("wrong.mjs", 'export default { "QVector3D.x": () => 12345 };');
  const peak = (cases) => {
    const { status, stderr } = run(process.execPath, [
      "--expose-gc",
      "--max-old-space-size=96",
      "-r",
      probe,
      CLI,
      "conform",
      "--module",
      module,
      "--filter",
      "QVector3D.x",
      "--cases",
      cases,
    ]);
    expect(status).toBe(1);
    return Number(stderr.trim().split("\n").at(-1));
  };
  expect(peak("1000000") / peak("100000")).toBeLessThan(1.3);
}, 300000);
