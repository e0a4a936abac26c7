// `qmath3d port` on widgets as they are: the project's own, and some of Debian's qtbase5-examples.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { MINUTES, complaints, outputFolder, port, typeErrors } from "../port/support";
import { launchChromium, serve } from "../support/browser";

jest.setTimeout(5 * MINUTES);

const file = outputFolder("widgets");
const EXAMPLES = "/usr/lib/x86_64-linux-gnu/qt5/examples";

test("Qt's own examples translate unmodified, agree, and pass tsc --strict", () => {
  const outputs = [
    ["opengl/cube/mainwidget.cpp", "mousePressEvent,mouseReleaseEvent,timerEvent,resizeGL"],
    ["opengl/hellogl2/logo.cpp"],
    ["widgets/graphicsview/elasticnodes/edge.cpp", "adjust,boundingRect"],
    ["widgets/graphicsview/boxes/trackball.cpp"],
  ].map(([path, filter], i) => {
    const flags = ["--qt", "5.15", "--cases", "100", ...(filter ? ["--filter", filter] : [])];
    const { report, status } = port(`${EXAMPLES}/${path}`, "-o", file(`example${i}.ts`), ...flags);
    expect([path, complaints(report), status]).toEqual([path, [], 0]);
    return file(`example${i}.ts`);
  });
  expect(typeErrors(...outputs)).toBe("");
});

test.each([
  ["5.15", "clang++-14"],
  ["6.4", "clang++-16"],
])("signals, typedefs of lists, flags and main agree on Qt %s under %s", (qt, clang) => {
  const filter = "Board::Board,pin,sum,spread,room,caption,kind,mousePressEvent,main";
  const output = file(`board-${qt}.ts`);
  const flags = ["--qt", qt, "--clang", clang, "--cases", "60", "--filter", filter];
  const { report, status } = port("test/port/cpp/board.cpp", "-o", output, ...flags);
  expect([complaints(report), status]).toEqual([[], 0]);
  expect(report).toContain("AGREES: 10 functions agree.");
  expect(typeErrors(output)).toBe("");
});

test("a missing header that would bring a base and a macro stops only what needs it", () => {
  const source = file(
    "orphan.cpp",
    `#include "frame.h"
     struct View : Frame { View(Gadget* parent); };
     View::View(Gadget* parent) : Frame(parent) {}
     #if HAS_FEATURE(gl)
     #endif
     int twice(int n) { return n * 2; }`,
  );
  const { report } = port(source, "--list");
  expect(report).toMatch(/frame\.h was not found[^]*orphan\.cpp:4: the macro HAS_FEATURE is not/);
  expect(report).toMatch(/^no {3}View::View[^]*^yes {2}twice/m);
});

test("the guide's widget agrees, and is what the example holds", () => {
  const filter = "onScreen,mousePressEvent,mouseMoveEvent,wheelEvent,timerEvent";
  const { report, status } = port(
    "examples/widget/spinner.cpp",
    "-o",
    file("spinner.ts"),
    "--qt",
    "6.4",
    "--filter",
    filter,
  );
  expect([complaints(report), status]).toEqual([[], 0]);
  expect(readFileSync(file("spinner.ts"), "utf8")).toBe(
    readFileSync("examples/widget/spinner.ts", "utf8"),
  );
});

test("dragging turns the widget's cube in a browser", async () => {
  await build({ entryPoints: ["examples/widget/page.ts"], bundle: true, outfile: file("page.js") });
  file(
    "index.html",
    readFileSync("examples/widget/index.html", "utf8").replace("page.ts", "page.js"),
  );
  const [server, browser] = await Promise.all([serve(file()), launchChromium()]);
  try {
    const page = await browser.newPage({ viewport: { width: 420, height: 440 } });
    await page.goto(server.url);
    const picture = () => page.evaluate(() => document.querySelector("canvas")!.toDataURL());
    const before = await picture();
    await page.mouse.move(150, 200);
    expect(await picture()).toBe(before);
    await page.mouse.down();
    await page.mouse.move(200, 220, { steps: 10 });
    expect(await picture()).not.toBe(before);
    await page.screenshot({ path: file("page.png") });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});
