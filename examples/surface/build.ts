// Writes the page into build/surface/, and its first picture to docs/surface.svg.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";
import { DEFAULTS, render } from "./render";
import { toSvg } from "./svg";

const [folder = "build/surface", picture = "docs/surface.svg"] = process.argv.slice(2);

// A classic script, unlike a module, also loads from file://.
buildSync({
  entryPoints: ["examples/surface/page.ts"],
  outfile: `${folder}/surface.js`,
  bundle: true,
  format: "iife",
  minify: true,
});
copyFileSync("examples/surface/index.html", `${folder}/index.html`);
mkdirSync(dirname(picture), { recursive: true });
writeFileSync(picture, toSvg(render(DEFAULTS)));
console.log(`Wrote ${picture}. Open ${folder}/index.html in a browser.`);
