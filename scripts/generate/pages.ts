// The docs pages that come from the spec.
import { operations } from "../../spec/index";
import { CHOICES } from "../../spec/kmatplot/choices";
import { HEADER, markdownText } from "./markdown";
import { exactnessPage, releasesPage } from "./releasePages";

function choicesPage(): string {
  const chosen = new Map(
    operations
      .flatMap(({ clauses }) => clauses.filter(({ basis, holds }) => basis === "chosen" && holds))
      .map(({ id, statement }) => [id, statement]),
  );
  const row = (choice: string | string[]): string => {
    const ids = [choice].flat();
    const unknown = ids.find((id) => !chosen.has(id));
    if (unknown)
      throw new Error(`spec/kmatplot/choices.ts lists ${unknown}, which is no chosen clause.`);
    return `- ${ids.map((id) => `\`${id}\``).join(", ")}: ${markdownText(chosen.get(ids[0])!)}`;
  };
  return `${HEADER}

# KMatplot: the choices

KMatplot's source is not available, and its API pages are silent on much. These are the choices on which it could plausibly have differed, so look here first if a ported picture is not what it was. The [KMatplot guide](kmatplot.md) has the conventions, and \`npx qmath3d spec\` lists every clause.

${Object.entries(CHOICES)
  .map(([topic, choices]) => `## ${topic}\n\n${choices.map(row).join("\n")}\n`)
  .join("\n")}`;
}

export function pageFiles(): [path: string, text: string][] {
  return [
    ["docs/releases.md", releasesPage()],
    ["docs/exactness.md", exactnessPage()],
    ["docs/kmatplot-choices.md", choicesPage()],
  ];
}
