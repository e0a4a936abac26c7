// --test: a Jest file that holds a port to the C++'s answers.
import { basename, dirname, relative, sep } from "node:path";
import type { CheckResult } from "../check/index";
import { recordingOf, subjectOf } from "../check/recording";
import { quoted, remarks } from "../translate/Js";

/** A recording stops taking cases of a subject once it has this many characters of them. */
const MOST_PER_SUBJECT = 300_000;

export interface TestOptions {
  /** The paths of the C++, the port and the test. */
  source: string;
  port: string;
  test: string;
  entry: string;
  qtVersion: string;
}

export function jestTest(
  { plan, samples }: CheckResult,
  { source, port, test, entry, qtVersion }: TestOptions,
): string {
  const [head, ...cases] = recordingOf(plan, samples);
  const isStateful = plan.callables.some((callable) => callable.isStateful);
  const sizes = new Map<string, number>();
  const kept = cases.filter((line, i) => {
    const name = subjectOf(plan, samples[i].one);
    const size = sizes.get(name) ?? 0;
    sizes.set(name, size + line.length);
    return size < MOST_PER_SUBJECT;
  });
  const path = relative(dirname(test), port).replaceAll(sep, "/").replace(/\.ts$/, "");
  const module = quoted(path.startsWith(".") ? path : `./${path}`);
  const literal = (json: string): string =>
    `'${quoted(json)
      .slice(1, -1)
      .replace(/\\(.)|'/g, (whole, escaped) =>
        escaped === '"' ? '"' : escaped ? whole : "\\'",
      )}'`;
  return `${remarks([`Holds ${basename(port)} to what ${basename(source)} answered on Qt ${qtVersion}, bit for bit.`])}
import { expect, ${isStateful ? "jest, " : ""}test } from "@jest/globals";
import { replayPort } from "qmath3d/jest";
import * as qt from "${entry}";
${isStateful ? `\n// The port has variables that outlive a call, so each case loads it afresh.\nconst load = () => (jest.resetModules(), import(${module}));` : `import * as port from ${module};\n\nconst load = () => port;`}

test.each([${[...sizes.keys()].map(quoted).join(", ")}])("%s has the bits of the C++", async (name) => {
  expect(await replayPort(load, qt, recording, name)).toEqual([]);
});

// prettier-ignore
const recording = [
${[head, ...kept].map((line) => `  ${literal(line)},`).join("\n")}
];
`;
}
