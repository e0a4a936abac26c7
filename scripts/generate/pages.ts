// The docs pages that are lists of clauses.
import type { Clause, Operation } from "../../spec/core/model";
import { operations, qtOperations } from "../../spec/index";
import { showCall, showInput } from "../../src/conformance/reporters/display";

const HEADER = '<!-- Generated from spec/ by "npm run generate". -->';

type Entry = [Operation, Clause];

function entries(
  from: readonly Operation[],
  wanted: (clause: Clause, operation: Operation) => boolean,
): Entry[] {
  return from.flatMap((operation) =>
    operation.clauses
      .filter((clause) => clause.holds && wanted(clause, operation))
      .map((clause): Entry => [operation, clause]),
  );
}

/** Text that Markdown leaves as it is. */
export function markdownText(text: string): string {
  return text.replace(/[\\`*[\]<>|]|\b_|_\b/g, "\\$&");
}

function example([
  operation,
  {
    examples: [[args, result]],
  },
]: Entry): string {
  const short = (text: string): string => `\`${text.replace(/(\d\.\d{8})\d+/g, "$1…")}\``;
  return `${short(showCall(operation, args))} gives ${short(showInput(operation.result.shape, result))}`;
}

/** Leaves out what QVector2D and QVector4D, and the assigning operators, only repeat. */
function withoutRepeats(list: Entry[]): Entry[] {
  const key = ([, { statement, releases }]: Entry): string =>
    `${statement.replace(/QVector.D|QQuaternion/, "")}${releases}`;
  const isRepeat = (entry: Entry): boolean =>
    /^QVector[24]D|Assign|\/vector[24]d/.test(entry[1].id) &&
    list.some(
      (other) =>
        key(other) === key(entry) && /^QVector3D\.(?!\w+Assign)|\/vector3d/.test(other[1].id),
    );
  return list.filter((entry) => !isRepeat(entry));
}

function sections(list: Entry[], level: string, row: (entry: Entry) => string): string {
  return [...new Set(list.map(([{ name }]) => name))]
    .map(
      (name) =>
        `${level} ${name}\n\n${list
          .filter(([operation]) => operation.name === name)
          .map(row)
          .join("\n")}\n`,
    )
    .join("\n");
}

function releasesPage(): string {
  const isPartial = (clause: Clause, operation: Operation): boolean =>
    clause.releases.length < operation.releases.length;
  const hasContrast = (operation: Operation): boolean => entries([operation], isPartial).length > 1;
  const differing = entries(qtOperations.filter(hasContrast), isPartial);
  const contradicting = entries(
    qtOperations,
    ({ basis, page }) => basis === "observed" && page !== undefined,
  );
  return `${HEADER}

# Where Qt releases differ

What is said of QVector3D holds for QVector2D and QVector4D too, and of an operator for its assigning form, unless they have an entry of their own. \`npx qmath3d spec\` lists every clause, and [what exact covers](exactness.md) says which were measured on which release.

## From each other

${sections(withoutRepeats(differing), "###", (entry) => `- **${entry[1].releases.join(", ")}.** ${markdownText(entry[1].statement)} ${example(entry)}.`)}
## From their docs

${sections(withoutRepeats(contradicting), "###", (entry) => `- ${markdownText(entry[1].statement)} ${example(entry)}.`)}`;
}

function choicesPage(): string {
  const chosen = entries(
    operations.filter((operation) => !qtOperations.includes(operation)),
    ({ basis }) => basis === "chosen",
  );
  const classes = [...new Set(chosen.map(([{ className }]) => className))];
  const list = (name: string): string =>
    chosen
      .filter(([{ className }]) => className === name)
      .map(([, { id, statement }]) => `- \`${id}\`: ${markdownText(statement)}`)
      .join("\n");
  return `${HEADER}

# KMatplot: the choices

KMatplot's source is not available, and its API pages are silent on much. Each clause here is this project's choice, and may differ from what KMatplot did. The [KMatplot guide](kmatplot.md) has the conventions.

${classes.map((name) => `## ${name}\n\n${list(name)}\n`).join("\n")}`;
}

export function pageFiles(): [path: string, text: string][] {
  return [
    ["docs/releases.md", releasesPage()],
    ["docs/kmatplot-choices.md", choicesPage()],
  ];
}
