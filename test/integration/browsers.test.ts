// The recorded answers of real Qt, on the built package, in browsers. FIREFOX names a Firefox to use.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { QT5_ON } from "../../spec/core/releases";
import { launchChromium, serve } from "../support/browser";
import { scratchFolder } from "../support/command";

jest.setTimeout(300000);
const file = scratchFolder();

beforeAll(async () => {
  const builtEntries = {
    name: "built entries",
    setup: ({ onResolve }) =>
      onResolve({ filter: /^qmath3d\// }, ({ path }) => ({
        path: `/dist/${path.split("/")[1]}.js`,
        external: true,
      })),
  };
  const recordings = readdirSync("spec/answers", { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".gz"),
  );
  await build({
    entryPoints: ["test/support/enginePage.ts"],
    bundle: true,
    format: "esm",
    outfile: "build/engine/page.js",
    plugins: [builtEntries],
    define: { RECORDINGS: JSON.stringify(recordings) },
  });
  writeFileSync(
    "build/engine/index.html",
    '<!doctype html><meta charset="utf-8"><script type="module" src="page.js"></script>',
  );
});

// Each opens the page, and gives the function that closes the browser.

async function chromium(url) {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(url);
  return () => browser.close();
}

async function firefox(url) {
  // Whatever Firefox fetches on its own account goes to the test's server, not to the network.
  const { hostname, port } = new URL(url);
  const proxy = {
    type: 1,
    http: hostname,
    http_port: +port,
    ssl: hostname,
    ssl_port: +port,
    failover_direct: false,
    allow_bypass: false,
  };
  file(
    "user.js",
    Object.entries(proxy)
      .map(([key, value]) => `user_pref("network.proxy.${key}", ${JSON.stringify(value)});`)
      .join("\n"),
  );
  const browser = spawn(
    process.env.FIREFOX!,
    ["--headless", "--no-remote", "--profile", file(), url],
    { stdio: "ignore" },
  );
  return () => browser.kill() && once(browser, "exit");
}

describe.each([
  [chromium, test],
  [firefox, process.env.FIREFOX ? test : test.skip],
])("%p", (open, testThere) => {
  testThere.each([
    ["with WebAssembly", "default-src 'self' 'wasm-unsafe-eval'", QT5_ON.length],
    ["where the policy forbids WebAssembly", "default-src 'self'", 0],
  ])("gives every recorded answer %s", async (_, policy, simdEntries) => {
    let onReport;
    const reported = new Promise<string>((resolve) => (onReport = resolve));
    const server = await serve(process.cwd(), onReport);
    const close = await open(`${server.url}/build/engine/?policy=${encodeURIComponent(policy)}`);
    const found = JSON.parse(await reported);
    await close();
    await server.close();
    process.stdout.write(`${JSON.stringify(found)}\n`);
    expect(found).toMatchObject({ failed: [], simdEntries });
    expect(found.scalar).toBeGreaterThan(30000);
    expect(found.batch).toBeGreaterThan(3000);
  });
});
