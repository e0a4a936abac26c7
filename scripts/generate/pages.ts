// The docs pages that are lists of clauses.
import type { Clause, Operation } from "../../spec/core/model";
import { operations, qtOperations } from "../../spec/index";
import { CHOICES } from "../../spec/kmatplot/choices";
import { showCall, showInput } from "../../src/conformance/cases/show";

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

function gist([, { statement, releases }]: Entry): string {
  return `${statement.replace(/QVector.D|QQuaternion/, "")}${releases}`;
}

/** Leaves out what QVector2D and QVector4D, and the assigning operators, only repeat. */
function withoutRepeats(list: Entry[]): Entry[] {
  const isRepeat = (entry: Entry): boolean =>
    /^QVector[24]D|Assign|\/vector[24]d/.test(entry[1].id) &&
    list.some(
      (other) =>
        gist(other) === gist(entry) && /^QVector3D\.(?!\w+Assign)|\/vector3d/.test(other[1].id),
    );
  return list.filter((entry) => !isRepeat(entry));
}

/** The operations whose entries say the same, of which the first supplies the examples. */
interface Topic {
  names: string[];
  entries: Entry[];
}

function topics(list: Entry[]): Topic[] {
  const found = new Map<string, Topic>();
  for (const name of new Set(list.map(([operation]) => operation.name))) {
    const all = list.filter(([operation]) => operation.name === name);
    const own = all.filter(
      (entry, i) => all.findIndex((other) => gist(other) === gist(entry)) === i,
    );
    const key = own.map(gist).join("\n");
    if (!found.has(key)) found.set(key, { names: [], entries: own });
    found.get(key)!.names.push(name);
  }
  return [...found.values()];
}

function classOf({ entries: [[{ className }]] }: Topic): string {
  return className === "functions" ? "Functions" : className;
}

function topicText({ names, entries: own }: Topic, row: (entry: Entry) => string): string {
  return `${names.map((name) => `\`${name}\``).join(", ")}\n\n${own.map(row).join("\n")}\n`;
}

/** One section a class, after a line of links to them. */
function byClass(list: Topic[], row: (entry: Entry) => string): string {
  const classes = [...new Set(list.map(classOf))];
  const section = (name: string): string =>
    `### ${name}\n\n${list
      .filter((topic) => classOf(topic) === name)
      .map((topic) => topicText(topic, row))
      .join("\n")}`;
  const links = classes.map((name) => `[${name}](#${name.toLowerCase()})`).join(" · ");
  return `${links}\n\n${classes.map(section).join("\n")}`;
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

${byClass(topics(withoutRepeats(differing)), (entry) => `- **${entry[1].releases.join(", ")}.** ${markdownText(entry[1].statement)} ${example(entry)}.`)}
## From their docs

${topics(withoutRepeats(contradicting))
  .map((topic) =>
    topicText(topic, (entry) => `- ${markdownText(entry[1].statement)} ${example(entry)}.`),
  )
  .join("\n")}`;
}

function choicesPage(): string {
  const chosen = new Map(
    entries(operations, ({ basis }) => basis === "chosen").map(([, { id, statement }]) => [
      id,
      statement,
    ]),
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
    ["docs/kmatplot-choices.md", choicesPage()],
  ];
}
