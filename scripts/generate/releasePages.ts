// What the docs say of releases: the timeline, and the gaps on the page about exactness.
import { readFileSync } from "node:fs";
import type { Change } from "../../spec/core/change";
import type { Operation } from "../../spec/core/model";
import { BUILDS, RELEASES, releasesText, type Release } from "../../spec/core/releases";
import { qtOperations } from "../../spec/index";
import { changes, gaps } from "../../spec/timeline";
import { HEADER, markdownText } from "./markdown";

function changeText({ says, example: [call, before, after] }: Change): string {
  return `- ${says} \\\n  \`${call}\` was \`${before}\`, and is \`${after}\`.`;
}

/** The names of these operations, class by class. */
function namesText(list: Operation[]): string {
  const members = new Map<string, Set<string>>();
  for (const { name, className } of list) {
    const owner = className === "functions" ? "" : `${className}'s `;
    members.set(owner, (members.get(owner) ?? new Set()).add(name.split(/\.|::/).at(-1)!));
  }
  const text = (names: Set<string>): string =>
    names.size > 6 ? `${names.size} members` : [...names].map((name) => `\`${name}\``).join(", ");
  return [...members].map(([owner, names]) => owner + text(names)).join("; ");
}

function section(release: Release, i: number): string {
  const previous = RELEASES[i];
  const only = (has: Release, lacks: Release): Operation[] =>
    qtOperations.filter(
      ({ releases, portOnly }) => !portOnly && releases.includes(has) && !releases.includes(lacks),
    );
  const listed = (title: string, list: Operation[]): string[] =>
    list.length > 0 ? [`- **${title}:** ${namesText(list)}.`] : [];
  const lines = [
    ...changes.filter((change) => change.release === release).map(changeText),
    ...listed("New members or overloads", only(release, previous)),
    ...listed("Gone from Qt", only(previous, release)),
  ];
  return `### Qt ${release}\n\n${lines.join("\n")}\n`;
}

function contradictions(): string {
  const lines = qtOperations.flatMap(({ name, clauses }) =>
    clauses
      .filter(({ basis, page }) => basis === "observed" && page && !/^QVector[24]D/.test(name))
      .map(({ statement }) => `- \`${name.replace("::", ".")}\`: ${markdownText(statement)}`),
  );
  return [...new Set(lines)].join("\n");
}

export function releasesPage(): string {
  const versions = RELEASES.map((release) => BUILDS[release].version).join(", ");
  return `${HEADER}

# Where Qt releases differ

Each release has an import of its own, such as \`qmath3d/qt5.12\`, which was measured on one real build: ${versions}.

For any other version, \`npx qmath3d spec --qt 6.2\` names the import to use. A change that is listed under a release came at some point after the release above it, so for a version in between, read the next section too.

## What changes in each release

Each section compares a release with the one above it, starting from Qt ${RELEASES[0]}. A member that a release lacked, or dropped, still works in its import, but no real Qt checks it there.

${RELEASES.slice(1).map(section).join("\n")}
## Where Qt differs from its own docs

What is said of QVector3D holds for QVector2D and QVector4D too, where they have that member.

${contradictions()}
`;
}

/** The page is written by hand, except for the list at its end. */
export function exactnessPage(): string {
  const [written] = readFileSync("docs/exactness.md", "utf8").split(HEADER);
  const lines = gaps.map(({ releases, says }) => `- **Qt ${releasesText(releases)}.** ${says}`);
  return `${written}${HEADER}\n\n${lines.join("\n")}\n`;
}
