// The package has no dependency, so the few npm packages that the command uses are bundled into it.
import { readFileSync, readdirSync } from "node:fs";
import type { Plugin } from "rolldown";

const BUNDLED = ["commander", "sucrase"];

function notice(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file`);
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
}

/** Refuses any other package, and ships the licences of these and of all that they import. */
export const bundledPackages: Plugin = {
  name: "packages",
  resolveId: {
    filter: { id: /^[@a-z][^:]*$/ },
    handler(id, importer) {
      if (importer && !importer.includes("node_modules") && !BUNDLED.includes(id))
        this.error(`${importer} imports ${id}, which is not among the bundled packages`);
    },
  },
  generateBundle({ format }) {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [],
    );
    // The ES build has every entry that the CommonJS one has.
    if (format !== "es" || folders.length === 0) return;
    const source = [...new Set(folders)].sort().map(notice).join("\n\n");
    this.emitFile({ type: "asset", fileName: "bundled-licences.txt", source });
  },
};
