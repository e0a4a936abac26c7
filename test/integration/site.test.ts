// The API site in Chromium, as a reader meets it. `npm run docs` builds it, if that has not been run.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium, serve } from "../support/browser";

const VECTOR = "classes/qmath3d.QVector3D.html";
const PHONE = { width: 390, height: 800 };

let server, browser, page, errors, requests;
const reports: string[] = [];

beforeAll(async () => {
  if (!existsSync("site/playground/index.html")) execSync("npm run --silent docs");
  server = await serve(resolve("site"), (text) => reports.push(text));
  browser = await launchChromium();
}, 600000);

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

beforeEach(async () => {
  [errors, requests] = [[], []];
  page = await browser.newPage();
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("request", (request) => requests.push(request.url()));
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const open = (path) => page.goto(`${server.url}/${path}`);
const texts = (selector) => page.locator(selector).allTextContents();
const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);

describe("search", () => {
  async function search(query) {
    if (!(await page.isVisible("#tsd-search-input"))) await page.click("#tsd-search-trigger");
    await page.fill("#tsd-search-input", query);
    await page.waitForFunction(
      (end) => document.querySelector("#search-count")!.textContent!.endsWith(end),
      ` for ${query}`,
    );
    return texts("#tsd-search-results .title");
  }

  test("a member is found by its name or its C++ spelling, in the core classes first", async () => {
    await open("index.html");
    for (const name of ["normalized", "length", "plus"]) {
      const core = ["QVector3D", "QVector2D", "QVector4D"].map((owner) => `${owner}.${name}`);
      expect((await search(name)).slice(0, 3)).toEqual(core);
    }
    for (const [query, first] of [
      ["QVector3D.normalized", "QVector3D.normalized"],
      ["QVector3D::normalized", "QVector3D.normalized"],
      ["qmatrix4x4::lookat()", "QMatrix4x4.lookAt"],
      ["QRectF", "QRectF"],
      ["operator+=", "QVector3D.addAssign"],
      ["QPointF::operator *=", "QPointF.mulAssign"],
      ["operator[]", "QVector3D.at"],
      ["==", "QVector3D.equals"],
      ["QVector3D.normalised", expect.stringMatching(/^QVector3D\.normalize/)],
      ["clipPoly2", "QSProjection.clipPoly2"],
    ])
      expect([query, (await search(query))[0]]).toEqual([query, first]);
  });

  test("words are found in the guides and in comments", async () => {
    await open("index.html");
    expect((await search("INI"))[0]).toMatch(/: .*INI/);
    expect((await search("contour bands"))[0]).toBe("KMatplot's projections: Contour bands");
    await search("float32");
    expect((await texts("#tsd-search-results .note"))[0]).toBe("guide");
    expect(await search("gimbal")).toContain("QQuaternion.toEulerAngles");
    for (const query of ["<img src=x onerror=zzz()>", "zzqq:^~*(", "::"])
      expect(await search(query)).toEqual([]);
  });

  test("every result can be reached by keyboard, from a page that is a file", async () => {
    await page.goto(pathToFileURL(`site/${VECTOR}`).href);
    expect((await search("length")).length).toBeGreaterThan(30);
    const last = await page
      .locator("#tsd-search-results a")
      .last()
      .evaluate(({ href }) => href);
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("Enter");
    await page.waitForURL(last);
    await search("QVector3D::normalized");
    await page.keyboard.press("Enter");
    await page.waitForURL(/QVector3D\.html#normalized$/);
    expect(await page.isVisible("#tsd-search-input")).toBe(false);
  });
});

describe("the reference", () => {
  const member = (id) => page.locator(`.tsd-member:has(> #${id})`);

  test("a difference between releases is in view, and opens in the playground", async () => {
    await open(VECTOR);
    const shown = await member("normalized").innerText();
    expect(shown).toMatch(/agree: 4\.8 to 5\.15 6\.4 to 6\.12/);
    expect(shown).toContain("// Qt 4.8 to 5.15 => QVector3D(1, 0, 0)");
    expect(shown).toContain(`// Qt 6.4 to 6.12 => QVector3D(${Math.fround(1.000005)}, 0, 0)`);
    expect(await member("plus").innerText()).toContain("All 14 agree.");
    await member("normalized").locator(".try").last().click();
    await page.waitForSelector("#results h2");
    expect(await texts("#results h2")).toEqual(["Qt 4.8 to 5.15", "Qt 6.4 to 6.12"]);
  });

  test("clipPoly2 has a call that runs as it is copied, and a link to its guide", async () => {
    await open("classes/qmath3d_kmatplot.QSProjection.html");
    const code = await member("clippoly2").locator(".example code").first().innerText();
    expect(code).toContain("new QSProjection2D()");
    execSync("node --input-type=module", { input: code });
    await member("clippoly2").locator(".guide a").click();
    await page.waitForURL(/KMatplot.*\.html#polygons$/);
  });

  test("every method of the library has an example", () => {
    const lacking = readdirSync("site/classes")
      .filter((name) => /^qmath3d(_kmatplot)?\./.test(name))
      .flatMap((name) =>
        readFileSync(`site/classes/${name}`, "utf8")
          .split('<section class="tsd-panel tsd-member')
          .filter(
            (html) => html.includes('class="tsd-signatures') && !html.includes('class="example"'),
          )
          .map((html) => `${name}#${/id="(.*?)"/.exec(html)![1]}`),
      );
    // These classes cannot be made.
    expect(
      lacking.filter((id) => !/\.QS(Coord|Projection|Value)\.html#constructor/.test(id)),
    ).toEqual([]);
  });
});

describe("on a phone", () => {
  /** The words of code outside blocks that are split over two lines, though they would fit on one. */
  const brokenNames = () =>
    page.$$eval(".col-content :not(pre) > code", (codes) =>
      codes.flatMap(({ firstChild: text }) =>
        [...(text?.nodeValue ?? "").matchAll(/\w{2,24}/g)]
          .filter(({ 0: word, index }) => {
            const range = new Range();
            range.setStart(text, index);
            range.setEnd(text, index + word.length);
            return range.getClientRects().length > 1 && !/\S{32}/.test(text.nodeValue);
          })
          .map(([word]) => word),
      ),
    );

  test("each guide fits, and breaks no name", async () => {
    await page.setViewportSize(PHONE);
    const guides = readdirSync("site/documents").map((name) => `documents/${name}`);
    expect(guides.length).toBeGreaterThan(
      readdirSync("docs").filter((name) => /\.md$/.test(name)).length,
    );
    for (const path of ["index.html", ...guides, VECTOR, "modules/qmath3d.html"]) {
      await open(path);
      await page.waitForSelector(".col-content");
      await page.$$eval(".col-content details", (folds) =>
        folds.forEach((fold) => (fold.open = true)),
      );
      expect([path, await pageWidth(), await brokenNames()]).toEqual([path, PHONE.width, []]);
    }
  }, 180000);

  test("the menu opens on the screen", async () => {
    await page.setViewportSize(PHONE);
    await open(`documents/${readdirSync("site/documents").find((name) => /^Porting/.test(name))}`);
    await page.click("#tsd-toolbar-menu-trigger");
    await page.waitForFunction(() => {
      const { left, right } = document.querySelector(".col-sidebar")!.getBoundingClientRect();
      return left >= 0 && right <= innerWidth;
    });
    await page.click(".other-pages a >> nth=0");
    await page.waitForURL(/playground/);
  });
});

describe("the playground", () => {
  const finished = () =>
    page.waitForFunction(() => document.querySelector("#status")!.textContent !== "Running…");
  const loaded = () => requests.flatMap((url) => /entries\/(.*)\.js/.exec(url)?.[1] ?? []);

  async function follow(link, root = server.url) {
    await page.goto("about:blank");
    await page.goto(`${root}/playground/index.html#${new URLSearchParams(link)}`);
    await finished();
  }

  async function run(code) {
    await page.fill("textarea", code);
    await page.keyboard.press("Control+Enter");
    await finished();
    return texts("#results .value");
  }

  test("it groups the releases that agree, with their bits, and needs no server", async () => {
    await follow({ code: "new QVector3D(1, 2, 3).length()" }, pathToFileURL("site").href);
    expect(await texts("#results h2")).toEqual(["Qt 4.8", "Qt 5.6 to 5.15", "Qt 6.4 to 6.12"]);
    expect(await texts("#results .value")).toEqual(
      [Math.sqrt(14), Math.fround(Math.sqrt(14)), 3.741657257080078].map(String),
    );
    expect((await texts("#results .bits")).filter((line) => /^float32/.test(line))).toEqual([
      "float32 406f7751",
      "float32 406f7750",
    ]);
  });

  test("it loads only the releases that a run needs", async () => {
    await follow({});
    expect(loaded()).toEqual([]);
    expect(await run("new QSPt2f(1, 2).plus(new QSPt2f(3, 4))")).toEqual(["QSPt2f(4, 6)"]);
    expect(loaded()).toEqual(["kmatplot"]);
    await follow({ code: "qRound(-1.5)", releases: "5.15,6.8" });
    expect(await texts("#results .value")).toEqual(["-1", "-2"]);
    expect(loaded().sort()).toEqual(["kmatplot", "qt5.15", "qt6.8"]);
  });

  test("an error is a message, and a result is text", async () => {
    await follow({ releases: "6.8" });
    expect(await run("new QVector3D(")).toEqual([expect.stringMatching(/^SyntaxError: .*1:14/)]);
    expect(await run('new QVector3D("1", 2, 3)')).toEqual([
      expect.stringMatching(/^TypeError: .*accepts/),
    ]);
    expect(await run("const a = []; a[0] = a; a")).toEqual([expect.stringMatching(/too large/)]);
    expect(await run('"<img src=x>"')).toEqual(['"<img src=x>"']);
    expect(await page.locator("#results img").count()).toBe(0);
    expect(
      await run('import { QPoint as P } from "qmath3d"; const p = new P(1, 2); p.setX(5); p; -0'),
    ).toEqual(["QPoint(5, 2)", "-0"]);
    expect(
      await run(
        "const out = new Float32Array(1); batch3D.length(Float32Array.of(3, 4, 0), out); out",
      ),
    ).toContain("Float32Array [5]");
  });

  test("it survives an endless loop, and keeps the results that it has", async () => {
    await follow({ code: "while (qRound(-1.5) === -2); 1", releases: "5.15,6.4,6.8" });
    expect(await page.textContent("#status")).toMatch(/^Stopped .* in Qt 6\.4\..* not run in 6\.8/);
    expect(await texts("#results h2")).toEqual(["Qt 5.15"]);
    expect(await run("1 + 1")).toEqual(["2"]);
  });

  test("code from a link has no page, no storage and no network", async () => {
    const url = JSON.stringify(`${server.url}/index.html?report=reached`);
    const lines = [
      "typeof document",
      "origin",
      'indexedDB.open("a")',
      `importScripts(${url})`,
      `(request => { request.open("GET", ${url}, false); request.send(); })(new XMLHttpRequest())`,
    ];
    await follow({ code: lines.join(";\n") });
    expect((await texts("#results .value")).map((text) => text.split(":")[0])).toEqual([
      '"undefined"',
      '"null"',
      "SecurityError",
      "NetworkError",
      "NetworkError",
    ]);
    expect(reports).toEqual([]);
  });

  test("it works by keyboard on a phone, in the dark", async () => {
    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: "dark" });
    await follow({ releases: "4.8,6.8" });
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    await page.keyboard.type("const m = new QMatrix4x4(); m.rotate(27, 1, 2, 3); m");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await finished();
    expect(await texts("#results h2")).toEqual(["Qt 4.8", "Qt 6.8"]);
    expect(await pageWidth()).toBe(PHONE.width);
    expect(await page.$eval("#results p", (text) => getComputedStyle(text).color)).toBe(
      "rgb(255, 255, 255)",
    );
  });
});
