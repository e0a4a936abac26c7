// Builds site/: TypeDoc's pages from typedoc.json, with what the spec adds to each member, a search
// of our own, the playground and the surface example.
import { cpSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import {
  Application,
  Comment,
  Converter,
  DefaultTheme,
  DefaultThemeRenderContext,
  IndexEvent,
  JSX,
  PageEvent,
  ReflectionKind,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
} from "typedoc";
import { escapeMarkup } from "../../src/conformance/support/text";
import { bundled } from "./bundle";
import { guideFiles, sectionFor, sectionsOf, type Section } from "./guides";
import { writePlayground } from "./playground/build";
import { referenceMarkdown, referenceOf, type Reference } from "./reference/index";
import { memberEntry, sectionEntry } from "./search/entries";
import { labelTables } from "./tables";
import { TOPIC_ORDER, addTopic } from "./topics";

const OTHER_PAGES = {
  "playground/index.html": "Playground: try any call in every release",
  "surface/index.html": "Live example: a surface plot",
};

const references = new Map<Reflection, Reference>();
/** Filled as the guides are written, which TypeDoc does before the reference. */
const sections: Section[] = [];

function referenceElement(context: DefaultThemeRenderContext, member: Reflection): JSX.Element {
  const reference = references.get(member);
  if (!reference || !member.isDeclaration()) return JSX.createElement(JSX.Fragment, null);
  const section = sectionFor(member, sections);
  const markdown = referenceMarkdown(reference, {
    playground: context.relativeURL("playground/index.html"),
    changesIn(release) {
      const own = sections.filter(({ file }) => file === "docs/releases.md");
      const { url } = own.find(({ heading }) => heading === `Qt ${release}`) ?? own[0];
      return context.relativeURL(url);
    },
    guide: section && {
      title: escapeMarkup(section.heading),
      url: context.relativeURL(section.url),
    },
  });
  const html = JSX.createElement(JSX.Raw, {
    html: context.markdown([{ kind: "text", text: markdown }]),
  });
  return JSX.createElement("div", { class: "reference tsd-typography" }, html);
}

class Theme extends DefaultTheme {
  override getRenderContext(page: PageEvent<Reflection>): DefaultThemeRenderContext {
    const context = super.getRenderContext(page);
    const { member } = context;
    context.member = (reflection): JSX.Element => {
      const section = member(reflection);
      section.children.push(referenceElement(context, reflection));
      return section;
    };
    return context;
  }
}

function nameGuides(project: ProjectReflection): void {
  // The sidebar shows the guides and the entries themselves, not a folder for each kind.
  project.comment = new Comment([], [], new Set(["@hideGroups"]));
  for (const guide of project.documents ?? [])
    guide.name =
      /^# (.*)/m.exec(Comment.combineDisplayParts(guide.content))?.[1].replaceAll("`", "") ??
      guide.name;
}

/** The exports and their members, without the parts of types that are written in place. */
function declarationsIn(
  holder: ProjectReflection | DeclarationReflection,
): DeclarationReflection[] {
  return (holder.children ?? []).flatMap((child) => [child, ...declarationsIn(child)]);
}

function writeSearch(app: Application, members: DeclarationReflection[]): void {
  const entries = [
    ...members.map((member) =>
      memberEntry(
        member,
        app.renderer.router!.getFullUrl(member),
        references.get(member)?.operations ?? [],
      ),
    ),
    ...sections.map(sectionEntry),
  ];
  writeFileSync(
    "site/assets/search-entries.js",
    `var searchEntries = ${JSON.stringify(entries)};\n`,
  );
  writeFileSync("site/assets/search.js", bundled("scripts/site/search/page.ts"));
}

async function writePages(app: Application, project: ProjectReflection): Promise<void> {
  const { renderer } = app;
  const members = declarationsIn(project);
  const { Function, Variable, Method, Constructor, Property, Accessor, EnumMember } =
    ReflectionKind;
  for (const member of members) {
    const isUsable = member.kindOf([
      Function,
      Variable,
      Method,
      Constructor,
      Property,
      Accessor,
      EnumMember,
    ]);
    if (isUsable && /^qmath3d(\/kmatplot)?\./.test(member.getFullName()))
      references.set(member, await referenceOf(member));
  }

  renderer.defineTheme("qmath3d", Theme);
  renderer.hooks.on("content.end", (context) => referenceElement(context, context.model));
  renderer.hooks.on("sidebar.begin", (context) =>
    JSX.createElement(
      "nav",
      { class: "tsd-navigation other-pages" },
      Object.entries(OTHER_PAGES).map(([url, title]) =>
        JSX.createElement("a", { href: context.relativeURL(url) }, title),
      ),
    ),
  );
  renderer.on(PageEvent.END, ({ model, url, contents }) => {
    const page = model as Reflection;
    if (!page.isDocument() && url !== "index.html") return;
    const file = page.isDocument()
      ? relative(".", project.files.getReflectionPath(page)!)
      : "README.md";
    sections.push(...sectionsOf(contents!, { file, guide: page.name, url }));
  });
  renderer.on(IndexEvent.PREPARE_INDEX, (event) => event.searchResults.splice(0));
  // By then TypeDoc has written its own search.js, which this replaces.
  renderer.postRenderAsyncJobs.push(async () => writeSearch(app, members));
  await app.generateOutputs(project);
}

const app = await Application.bootstrapWithPlugins({
  theme: "qmath3d",
  groupOrder: TOPIC_ORDER,
  projectDocuments: guideFiles(),
  markdownItLoader: labelTables,
});
// Before TypeDoc makes its groups.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) =>
  Object.values(project.reflections).forEach(addTopic),
);
app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => nameGuides(project), -1000);

const project = await app.convert();
if (project) {
  app.validate(project);
  await writePages(app, project);
  writePlayground("site/playground");
  cpSync("build/surface", "site/surface", { recursive: true });
}
process.exitCode = !project || app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
