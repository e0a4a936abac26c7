// A server for the checkout's files on loopback, and the Chromium to view them in.
import { execSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/**
 * Serves `root`. A page's `?policy=` becomes its Content-Security-Policy, and a `?report=` goes to
 * `onReport`.
 */
export async function serve(root = process.cwd(), onReport?: (text: string) => void) {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, "http://localhost");
    if (searchParams.has("report")) onReport?.(searchParams.get("report")!);
    const path = join(root, pathname.replace(/\/$/, "/index.html"));
    try {
      const body = await readFile(path);
      if (searchParams.has("policy"))
        response.setHeader("Content-Security-Policy", searchParams.get("policy")!);
      response
        .writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** The browser named by CHROMIUM, or `chromium` on the PATH. */
export function launchChromium() {
  const executablePath =
    process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
