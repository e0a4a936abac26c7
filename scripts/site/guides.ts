// The guides: which there are, their sections, and the section that explains a member.
import { readFileSync, readdirSync } from "node:fs";
import { parse, type DefaultTreeAdapterTypes as Html } from "parse5";
import type { DeclarationReflection } from "typedoc";

export interface Section {
  /** The guide's file. */
  file: string;
  guide: string;
  heading: string;
  /** From the root of the site. */
  url: string;
  text: string;
  /** The part of the text that is code. */
  code: string;
}

/** Every page of docs/, in the order of the README's table of them. */
export function guideFiles(): string[] {
  const readme = readFileSync("README.md", "utf8");
  const placeOf = (path: string): number => {
    const row = readme.search(new RegExp(`^\\|.*\\(${path}[)#]`, "m"));
    return row < 0 ? readme.length : row;
  };
  const guides = readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`)
    .sort((a, b) => placeOf(a) - placeOf(b));
  return [...guides, "spec/answers/README.md", "CREDITS.md"];
}

function attribute(node: Html.Element, name: string): string | undefined {
  return node.attrs.find((one) => one.name === name)?.value;
}

/** Cuts a guide's finished page at its headings, so the links have TypeDoc's own anchors. */
export function sectionsOf(html: string, page: Pick<Section, "file" | "guide" | "url">): Section[] {
  const sections: Section[] = [];
  const visit = (node: Html.Node, within: string[]): void => {
    const section = sections.at(-1);
    if ("value" in node && section && within.includes("guide")) {
      section[within.includes("heading") ? "heading" : "text"] += node.value;
      if (within.includes("code")) section.code += node.value;
    }
    if (!("tagName" in node))
      return void (
        "childNodes" in node && node.childNodes.forEach((child) => visit(child, within))
      );
    if (node.tagName === "button") return;
    const id = /^h\d$/.test(node.tagName) && within.includes("guide") && attribute(node, "id");
    if (id)
      sections.push({
        ...page,
        url: node.tagName === "h1" ? page.url : `${page.url}#${id}`,
        heading: "",
        text: "",
        code: "",
      });
    const role = id
      ? "heading"
      : attribute(node, "class")?.includes("tsd-typography")
        ? "guide"
        : node.tagName;
    for (const child of node.childNodes) visit(child, [...within, role]);
    if (section && /^(br|td|th|code)$/.test(node.tagName)) {
      if (node.tagName !== "code") section.text += " ";
      section.code += " ";
    }
  };
  visit(parse(html), []);
  return sections.map((section) => ({
    ...section,
    text: section.text.replace(/\s+/g, " ").trim(),
  }));
}

/** The parts of the package that have a guide of their own. */
const HOMES: [path: RegExp, file: string][] = [
  [/^qmath3d\/kmatplot/, "docs/kmatplot.md"],
  [/^qmath3d\/(conformance|jest)/, "docs/conformance.md"],
  [/\.(QDataStream|QVariant)|Settings/, "docs/stored-data.md"],
  [/\.(Qml|toQml|Qt\.[a-z])/, "docs/qml.md"],
  [/\.batch/, "docs/arrays.md"],
];

/** The section of a member's guide whose code names it most often. */
export function sectionFor(
  member: DeclarationReflection,
  sections: Section[],
): Section | undefined {
  const file = HOMES.find(([path]) => path.test(member.getFullName()))?.[1];
  if (!file || !/^\w{2,}$/.test(member.name)) return undefined;
  const name = member.name === "constructor" ? `new ${member.parent!.name}` : member.name;
  const mentions = ({ code }: Section): number =>
    code.split(new RegExp(`\\b${name}\\b`)).length - 1;
  const own = sections.filter((section) => section.file === file);
  return own.reduce(
    (best, section) => (mentions(section) > mentions(best) ? section : best),
    own[0],
  );
}
