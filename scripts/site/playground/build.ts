// Writes the playground: its page, and one script for each entry of the built package.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import * as kmatplot from "qmath3d/kmatplot";
import { RELEASES } from "../../../spec/core/releases";
import { changes } from "../../../spec/timeline";
import { ENTRIES } from "../../../src/conformance/subjects/entries";
import { escapeMarkup } from "../../../src/conformance/support/text";
import { bundled } from "../bundle";

const HERE = "scripts/site/playground";

/** The part of the playground's address that holds this code. */
export function linkTo(code: string): string {
  return `#${new URLSearchParams({ code })}`;
}

function examplesHtml(): string {
  return RELEASES.flatMap((release) => {
    const items = changes
      .filter((change) => change.release === release)
      .map(({ says, example: [call] }) => {
        const words = escapeMarkup(says).replace(/`(.*?)`/g, "<code>$1</code>");
        return `<dd><a href="${linkTo(call)}">${words}</a></dd>`;
      });
    return items.length > 0 ? [`<dt>From Qt ${release}</dt>`, ...items] : [];
  }).join("\n");
}

export function writePlayground(folder: string): void {
  mkdirSync(`${folder}/entries`, { recursive: true });
  for (const entry of [...RELEASES.map((release) => `qt${release}`), "kmatplot"]) {
    const script = JSON.stringify(bundled(`dist/${entry}.js`, {}, "entry"));
    writeFileSync(`${folder}/entries/${entry}.js`, `entryScripts["${entry}"] = ${script};\n`);
  }
  const qt = [...new Set(Object.values(ENTRIES).flatMap(Object.keys))];
  const constants = {
    NAMES: { qt, kmatplot: Object.keys(kmatplot) },
    WORKER_SCRIPT: bundled(`${HERE}/worker.ts`),
  };
  writeFileSync(`${folder}/page.js`, bundled(`${HERE}/page.ts`, constants));
  const choices = RELEASES.map(
    (release) =>
      `<label><input type="checkbox" name="release" value="${release}" checked> ${release}</label>`,
  );
  const page = readFileSync(`${HERE}/index.html`, "utf8")
    .replace("<!-- releases -->", () => choices.join("\n"))
    .replace("<!-- examples -->", examplesHtml);
  writeFileSync(`${folder}/index.html`, page);
  copyFileSync(`${HERE}/style.css`, `${folder}/style.css`);
}
