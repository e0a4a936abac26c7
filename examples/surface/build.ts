// Writes the page and its source into build/surface/, and its first picture to docs/surface.svg.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";
import { DEFAULTS, render } from "./render";
import { sourcePage } from "./source";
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
for (const name of ["index.html", "style.css"])
  copyFileSync(`examples/surface/${name}`, `${folder}/${name}`);
const sources = ["render.ts", "svg.ts", "print.ts", "page.ts", "index.html"].map((name) => ({
  name,
  text: readFileSync(`examples/surface/${name}`, "utf8"),
}));
writeFileSync(`${folder}/source.html`, sourcePage(sources));
mkdirSync(dirname(picture), { recursive: true });
writeFileSync(picture, toSvg(render(DEFAULTS)));
console.log(`Wrote ${picture}. Open ${folder}/index.html in a browser.`);
