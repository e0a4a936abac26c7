// The example's page, in Chromium.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../support/browser";

let folder, browser, page, errors;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "qmath3d-surface-"));
  const script = ["--import=tsx", "examples/surface/build.ts"];
  execFileSync(process.execPath, [...script, folder, join(folder, "surface.svg")]);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

beforeEach(async () => {
  errors = [];
  page = await browser.newPage();
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const control = (name) => page.locator(`input[name=${name}]`);
const count = (selector) => page.locator(selector).count();
const FACETS = ".surface path[fill]";

async function set(values) {
  for (const [name, value] of Object.entries(values))
    await (typeof value === "boolean"
      ? control(name).setChecked(value)
      : control(name).fill(`${value}`));
}

function attributes(selector, name) {
  return page.$$eval(selector, (paths, key) => paths.map((path) => path.getAttribute(key)), name);
}

test("docs/surface.svg is what the example writes, and what the page starts with", async () => {
  const committed = readFileSync("docs/surface.svg", "utf8");
  expect(readFileSync(join(folder, "surface.svg"), "utf8")).toBe(committed);
  const outlines = [...committed.matchAll(/ d="(.*?)"/g)].map(([, d]) => d);
  expect(outlines.length).toBeGreaterThan(900);
  expect(await attributes("#plot path", "d")).toEqual(outlines);
});

test("the page links back to the site, and to its source, which is shown as text", async () => {
  expect(await attributes("nav a", "href")).toEqual(["../index.html", "source.html"]);
  await page.getByText("Source of this example").click();
  await page.waitForSelector("pre");
  const files = ["render.ts", "svg.ts", "print.ts", "page.ts", "index.html"];
  expect(await page.locator("pre").allTextContents()).toEqual(
    files.map((name) => readFileSync(`examples/surface/${name}`, "utf8")),
  );
  expect((await attributes("nav a", "href")).slice(0, 2)).toEqual(["../index.html", "index.html"]);
});

test("after Back, the controls and the picture are as they were left", async () => {
  await set({ azimuth: 200, level: 0.4, light: false });
  const picture = await page.locator("#plot").innerHTML();
  await page.getByText("Source of this example").click();
  await page.waitForSelector("pre");
  await page.goBack();
  await page.waitForSelector("#plot svg");
  expect([
    await control("azimuth").inputValue(),
    await control("level").inputValue(),
    await control("light").isChecked(),
  ]).toEqual(["200", "0.4", false]);
  expect((await page.locator("#plot").innerHTML()) === picture).toBe(true);
});

test("print.ts prints the same picture", () => {
  const printed = execFileSync(process.execPath, ["--import=tsx", "examples/surface/print.ts"]);
  expect(String(printed)).toBe(readFileSync("docs/surface.svg", "utf8"));
});

test.each(["index.html", "source.html"])("%s fits the width of a phone", async (name) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(pathToFileURL(join(folder, name)).href);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("dragging turns the plot, and moving without a button does not", async () => {
  const before = await attributes(".box path", "d");
  await page.mouse.move(400, 300);
  await page.mouse.down();
  await page.mouse.move(350, 325, { steps: 2 });
  await page.mouse.up();
  await page.mouse.move(300, 400);
  expect([await control("azimuth").inputValue(), await control("elevation").inputValue()]).toEqual([
    "55",
    "36",
  ]);
  expect(await attributes(".box path", "d")).not.toEqual(before);
});

test("from straight above every facet shows its top, and from below its bottom", async () => {
  await set({ perspective: false, level: 1, elevation: 90 });
  expect([await count(FACETS), await count(".bottom")]).toEqual([32 * 32, 0]);
  await set({ elevation: -90 });
  expect(await count(".bottom")).toBe(32 * 32);
});

test("the distance matters in perspective alone", async () => {
  for (const perspective of [true, false]) {
    await set({ perspective, distance: 2 });
    const near = await attributes(".box path", "d");
    await set({ distance: 9 });
    expect(String(await attributes(".box path", "d")) === String(near)).toBe(!perspective);
  }
});

test("the light's controls change the colours, unless it is off", async () => {
  for (const change of [
    { ambient: -30 },
    { directed: 40 },
    { lightAzimuth: 200 },
    { light: false },
  ]) {
    const before = await attributes(FACETS, "fill");
    await set(change);
    expect(await attributes(FACETS, "fill")).not.toEqual(before);
  }
  const unlit = await attributes(FACETS, "fill");
  await set({ ambient: 50 });
  expect(await attributes(FACETS, "fill")).toEqual(unlit);
});

test("seen from the side, the surface ends at the clip level", async () => {
  await set({ perspective: false, azimuth: 0, elevation: 0 });
  for (const level of [0.2, 0.5, 0.9]) {
    await set({ level });
    const [box, surface] = await page.$$eval(".box, .surface", (groups) =>
      groups.map((group) => [group.getBBox().y, group.getBBox().height]),
    );
    expect(1 - (surface[0] - box[0]) / box[1]).toBeCloseTo(level, 2);
  }
});

test("nothing leaves the picture at any angle, however close the eye", async () => {
  await set({ distance: 1.5 });
  for (const elevation of [-90, -40, 0, 60]) {
    for (const azimuth of [0, 130, 315]) {
      await set({ azimuth, elevation });
      const margins = await page.$eval("#plot svg", (svg) => {
        const [{ x, y, width, height }, frame] = [svg.getBBox(), svg.viewBox.baseVal];
        return [x, y, frame.width - x - width, frame.height - y - height];
      });
      expect(Math.min(...margins)).toBeGreaterThan(0);
    }
  }
});
