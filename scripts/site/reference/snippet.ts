// A piece of code with its results, in one release or side by side in several.
import { format } from "prettier";
import { DEFAULT_RELEASE, releasesText, type Release } from "../../../spec/core/releases";
import { apiOf } from "../../../src/conformance/subjects/package";
import { exportsIn, type Line } from "../../generate/example/index";
import * as kmatplot from "qmath3d/kmatplot";
import { compile } from "../playground/evaluate";

export interface Snippet {
  /** What the playground is given. */
  code: string;
  /** The same, with its imports and its results as comments. */
  shown: string;
}

const WIDTH = 76;

export function resultLine(code: string): Line {
  return { code, isResult: true };
}

/** The text of each line's result. Nothing if a line that only prepares the call throws. */
export function resultsOf(lines: Line[], release: Release): string[] | undefined {
  // The comma keeps a result from being taken for a chained call. The end is no line's result.
  const source = lines.map(({ code, isResult }) => (isResult ? `(0, ${code});` : `${code};`));
  const outputs = compile(`${source.join("\n")}\nundefined`)(apiOf(release));
  if (outputs.some(({ isError, place = -1 }) => isError && !lines[place]?.isResult))
    return undefined;
  return lines.map(({ isResult }, i) =>
    outputs
      .filter(({ place, code }) => place === i && (isResult || code === undefined))
      .map(({ text, isError, code }) =>
        isError
          ? `throws ${text.split(":")[0]}`
          : code
            ? `=> ${text}`
            : `prints ${JSON.stringify(text)}`,
      )
      .join("\n"),
  );
}

function importsOf(code: string, release: Release): string[] {
  const names = exportsIn(code, apiOf(release));
  const entries = {
    [release === DEFAULT_RELEASE ? "qmath3d" : `qmath3d/qt${release}`]: names.filter(
      (name) => !(name in kmatplot),
    ),
    "qmath3d/kmatplot": names.filter((name) => name in kmatplot),
  };
  return Object.entries(entries)
    .filter(([, some]) => some.length > 0)
    .map(([entry, some]) => `import { ${some.join(", ")} } from "${entry}";`);
}

async function statementOf({ code }: Line): Promise<string> {
  if (code.length < WIDTH) return `${code};`;
  return (await format(code, { parser: "babel", printWidth: WIDTH })).trim();
}

function commented(statement: string, comments: string[]): string {
  const fits = statement.split("\n").at(-1)!.length + comments[0]?.length + 4 <= WIDTH;
  if (comments.length === 1 && fits) return `${statement} // ${comments[0]}`;
  return [statement, ...comments.map((comment) => `// ${comment}`)].join("\n");
}

/** An example as it runs in one release. */
export async function snippetIn(lines: Line[], release: Release): Promise<Snippet> {
  const statements = await Promise.all(lines.map(statementOf));
  const results = resultsOf(lines, release)!;
  const code = statements.join("\n");
  const body = statements.map((statement, i) =>
    commented(statement, results[i].split("\n").filter(Boolean)),
  );
  return { code, shown: [...importsOf(code, release), "", ...body].join("\n").trim() };
}

/** An example with the result of each group of releases that agree on it. */
export async function snippetAcross(lines: Line[], releases: readonly Release[]): Promise<Snippet> {
  const statements = await Promise.all(lines.map(statementOf));
  const results = new Map(releases.map((release) => [release, resultsOf(lines, release)]));
  const able = releases.filter((release) => results.get(release));
  const body = statements.map((statement, i) => {
    const resultIn = (release: Release): string => results.get(release)![i];
    const texts = [...new Set(able.map(resultIn))];
    if (texts.length === 1) return commented(statement, texts.filter(Boolean));
    const labels = texts.map((text) => releasesText(able.filter((one) => resultIn(one) === text)));
    const width = Math.max(...labels.map(({ length }) => length));
    return commented(
      statement,
      texts.map((text, j) => `Qt ${labels[j].padEnd(width)} ${text || "=> undefined"}`),
    );
  });
  return { code: statements.join("\n"), shown: body.join("\n") };
}
