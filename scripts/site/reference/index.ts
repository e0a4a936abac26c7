// What the site shows under a member: examples, the releases that agree on it, and its clauses.
import { ReflectionKind, type DeclarationReflection } from "typedoc";
import type { Operation } from "../../../spec/core/model";
import { DEFAULT_RELEASE, RELEASES, releasesText, type Release } from "../../../spec/core/releases";
import { operations, qtOperations } from "../../../spec/index";
import { memoized } from "../../../src/conformance/support/memoized";
import type { Line } from "../../generate/example/index";
import { linkTo } from "../playground/build";
import { clausesMarkdown } from "./clauses";
import { covering, differencesOf, tellsApart, type Differences } from "./differences";
import { examplesFor } from "./examples";
import { callsOf } from "./signatures";
import { resultsOf, snippetAcross, snippetIn, type Snippet } from "./snippet";

/** More examples of differences than this go in a fold. */
const DIFFERENCES_IN_VIEW = 2;

export interface Reference {
  examples: Snippet[];
  operations: Operation[];
  /** Not for KMatplot, which has one release. */
  releases?: Pick<Differences, "changed" | "suspected"> & {
    /** Those that have the member. */
    having: Release[];
    examples: Snippet[];
    /** Whether it is Qt's, rather than this package's addition. */
    isQts: boolean;
    /** Whether only a few calls were compared. */
    isSampled: boolean;
  };
}

/** The names under which the spec may list a member: by its own class, and by those it comes from. */
function specNames(member: DeclarationReflection): string[] {
  if (member.parent?.kindOf(ReflectionKind.Module)) return [member.name];
  const base = member.name === "constructor" ? undefined : member.inheritedFrom?.reflection;
  return [
    `${member.parent?.name}.${member.name}`,
    ...(base?.isDeclaration() ? specNames(base) : []),
  ];
}

const operationsOf = memoized((name: string) =>
  operations.filter(({ members }) => members.includes(name)),
);

function moduleOf(member: DeclarationReflection): string {
  return member.parent?.isDeclaration() ? moduleOf(member.parent) : member.name;
}

function works(lines: Line[], release: Release): boolean {
  return resultsOf(lines, release)?.some((text) => /^=> (?!\[function)/.test(text)) ?? false;
}

async function fromSignatures(member: DeclarationReflection): Promise<Reference> {
  const rows = callsOf(member);
  const having = RELEASES.filter((release) => rows[0].some((lines) => works(lines, release)));
  if (having.length === 0) return { examples: [], operations: [] };
  const home = having.includes(DEFAULT_RELEASE) ? DEFAULT_RELEASE : having.at(-1)!;
  const shown = rows[0].filter((lines) => works(lines, home)).slice(0, 2);
  const calls = rows.flat();
  const changed = having
    .slice(1)
    .filter((release) => calls.some((lines) => tellsApart(lines, release)));
  const examples = await Promise.all(
    covering(
      calls.map((lines) => ({ lines, releases: having })),
      changed,
    ).map(({ lines }) => snippetAcross(lines, having)),
  );
  return {
    examples: await Promise.all(shown.map((lines) => snippetIn(lines, home))),
    operations: [],
    releases: {
      having,
      changed,
      suspected: [],
      examples,
      isQts: false,
      isSampled: member.signatures !== undefined,
    },
  };
}

async function fromSpec(name: string, own: Operation[]): Promise<Reference> {
  const examples = await examplesFor(name, own);
  if (!qtOperations.includes(own[0])) return { examples, operations: own };
  const having = RELEASES.filter((release) =>
    own.some(({ releases }) => releases.includes(release)),
  );
  const differences = differencesOf(name, own);
  const telling = await Promise.all(
    differences.examples.map(({ lines, releases }) => snippetAcross(lines, releases)),
  );
  return {
    examples,
    operations: own,
    releases: {
      ...differences,
      having,
      examples: telling,
      isQts: own.some(({ portOnly }) => !portOnly),
      isSampled: false,
    },
  };
}

/** An inherited member is the same for many classes. */
const known = new Map<string, Reference>();

export async function referenceOf(member: DeclarationReflection): Promise<Reference> {
  const name = specNames(member).find((one) => operationsOf(one).length > 0) ?? "";
  const listed = operationsOf(name);
  const ofClass = listed.filter(({ className }) => className === member.parent?.name);
  const own = name.startsWith(`${member.parent?.name}.`) || ofClass.length === 0 ? listed : ofClass;
  const key = `${name} ${own.map(({ signature }) => signature)}`;
  if (own.length > 0 && !known.has(key)) known.set(key, await fromSpec(name, own));
  const found = known.get(key);
  if (found?.examples.length) return found;
  const made = await fromSignatures(member);
  const releases = moduleOf(member) === "qmath3d" ? (found?.releases ?? made.releases) : undefined;
  return { examples: made.examples, operations: own, releases };
}

/** The addresses of other pages, from the page that is being written. */
export interface Links {
  playground: string;
  changesIn(release: Release): string;
  guide?: { title: string; url: string };
}

function snippetMarkdown({ code, shown }: Snippet, links: Links): string {
  const link = `<a class="try" href="${links.playground}${linkTo(code)}">Try it</a>`;
  return `<div class="example">\n\n\`\`\`ts\n${shown}\n\`\`\`\n\n${link}</div>`;
}

function agreement(
  { having, changed, suspected, isQts, isSampled }: NonNullable<Reference["releases"]>,
  links: Links,
): string {
  const linked = (releases: Release[]): string =>
    releases.map((release) => `<a href="${links.changesIn(release)}">${release}</a>`).join(", ");
  const starts = [having[0], ...changed].map((release) => having.indexOf(release));
  const groups = starts.map((start, i) => releasesText(having.slice(start, starts[i + 1])));
  const isWhole = having.length === RELEASES.length;
  const hedge = isSampled || suspected.length > 0 ? " on the inputs tried" : "";
  const same = isWhole ? `All ${RELEASES.length} agree` : "They agree";
  return [
    "<b>Releases:</b>",
    !isWhole && `${isQts ? "Qt" : "This package"} has it in ${releasesText(having)}.`,
    changed.length > 0
      ? `Results change in ${linked(changed)}. Within each of these they agree${hedge}: ${groups.map((group) => `<span class="range">${group}</span>`).join(" ")}`
      : having.length > 1 && `${same}${hedge}.`,
    suspected.length > 0 &&
      `<span class="aside">A change in ${linked(suspected)} might affect others.</span>`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function referenceMarkdown(
  { examples, operations: own, releases }: Reference,
  links: Links,
): string {
  const telling = releases?.examples.map((snippet) => snippetMarkdown(snippet, links)) ?? [];
  const folded = telling.slice(DIFFERENCES_IN_VIEW);
  return [
    ...examples.map((snippet) => snippetMarkdown(snippet, links)),
    releases && `<p class="releases">${agreement(releases, links)}</p>`,
    ...telling.slice(0, DIFFERENCES_IN_VIEW),
    ...(folded.length > 0
      ? ["<details><summary>More differences</summary>", ...folded, "</details>"]
      : []),
    links.guide &&
      `<p class="guide"><b>Guide:</b> <a href="${links.guide.url}">${links.guide.title}</a></p>`,
    own.length > 0 && clausesMarkdown(own),
  ]
    .filter(Boolean)
    .join("\n\n");
}
