// node bundle.mjs BUNDLER FILE: prints FILE as that bundler builds it for production, with the
// settings that a new project has. Packages are found from FILE's folder.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";

const BUNDLERS = {
  async vite(input) {
    const { build } = await import("vite");
    const { output } = await build({
      root: dirname(input),
      logLevel: "error",
      build: { write: false, modulePreload: false, rolldownOptions: { input } },
    });
    return output[0].code;
  },

  async webpack(entry) {
    const { default: webpack } = await import("webpack");
    const path = mkdtempSync(join(tmpdir(), "qmath3d-webpack-"));
    try {
      const stats = await promisify(webpack)({ mode: "production", entry, output: { path } });
      if (stats.hasErrors()) throw new Error(stats.toString());
      return readFileSync(join(path, "main.js"), "utf8");
    } finally {
      rmSync(path, { recursive: true });
    }
  },

  // Rollup neither finds packages nor minifies by itself. What does so here removes no code.
  async rollup(input) {
    const [{ rollup }, { transform }] = await Promise.all([import("rollup"), import("esbuild")]);
    const folder = resolve(input, "../node_modules/qmath3d");
    const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const resolveId = (id) =>
      id.startsWith("qmath3d")
        ? join(folder, exports[id.replace("qmath3d", ".")].import.default)
        : null;
    const bundle = await rollup({ input, plugins: [{ name: "packages", resolveId }] });
    const { output } = await bundle.generate({ format: "es" });
    return (await transform(output[0].code, { minify: true, format: "esm", treeShaking: false }))
      .code;
  },

  async esbuild(input) {
    const { build } = await import("esbuild");
    const options = { bundle: true, minify: true, format: "esm", write: false };
    return (await build({ entryPoints: [input], ...options })).outputFiles[0].text;
  },
};

const [bundler, file] = process.argv.slice(2);
process.stdout.write(await BUNDLERS[bundler](resolve(file)));
