// Builds site/ from typedoc.json.
import { cpSync } from "node:fs";
import {
  Application,
  Comment,
  Converter,
  DeclarationReflection,
  DocumentReflection,
  JSX,
  type ProjectReflection,
} from "typedoc";
import { addSpec } from "./clauses";
import { TOPIC_ORDER, addTopic } from "./topics";

/** Names each guide by its heading, not its file. */
function nameByHeading(page: DocumentReflection): void {
  page.name = /^# (.*)/m.exec(Comment.combineDisplayParts(page.content))?.[1] ?? page.name;
}

function complete(project: ProjectReflection): void {
  // The sidebar shows the guides and the entries themselves, not a folder for each kind.
  project.comment = new Comment([], [], new Set(["@hideGroups"]));
  for (const reflection of Object.values(project.reflections)) {
    if (reflection instanceof DeclarationReflection) addSpec(reflection);
    if (reflection instanceof DocumentReflection) nameByHeading(reflection);
  }
}

const app = await Application.bootstrapWithPlugins({ groupOrder: TOPIC_ORDER });
// Before TypeDoc makes its groups.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) =>
  Object.values(project.reflections).forEach(addTopic),
);
// Last, so that inherited comments are in place.
app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => complete(project), -1000);
app.renderer.hooks.on("sidebar.begin", (context) =>
  JSX.createElement(
    "nav",
    { class: "tsd-navigation" },
    JSX.createElement(
      "a",
      { href: context.relativeURL("surface/index.html") },
      "Live example: a surface plot",
    ),
  ),
);

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateOutputs(project);
  cpSync("build/surface", "site/surface", { recursive: true });
}
process.exitCode = !project || app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
