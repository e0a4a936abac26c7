// Writes docs/api/: all that a program can depend on. With --check, fails if any of it has changed.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { operations } from "../spec/index";

const TEMPORARY = resolve("build/api");
mkdirSync(TEMPORARY, { recursive: true });
mkdirSync("docs/api", { recursive: true });

function declarations(entry: string): [string, string] {
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  const reportFileName = `${entry}.api.md`;
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: process.cwd(),
      mainEntryPointFilePath: `dist/${entry}.d.ts`,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: "node16", target: "es2022", types: [], skipLibCheck: true },
          files: [`dist/${entry}.d.ts`],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: TEMPORARY,
        reportTempFolder: `${TEMPORARY}/new`,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
  });
  if (!succeeded) throw new Error(`The API of ${entry} could not be read.`);
  return [reportFileName, readFileSync(`${TEMPORARY}/${reportFileName}`, "utf8")];
}

const help = (...command: string[]): string =>
  execFileSync(process.execPath, ["dist/cli.js", ...command, "--help"], { encoding: "utf8" });
const entries = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports);

const reports = [
  ...["qt", "qt4.8", "kmatplot", "conformance", "jest"].map(declarations),
  ["entries.txt", `${entries.join("\n")}\n`],
  [
    "command.txt",
    [
      help(),
      ...["init", "conform", "identify", "cases", "spec", "port"].map((command) => help(command)),
    ].join("\n"),
  ],
  [
    "clause-ids.txt",
    operations
      .map(
        ({ signature, clauses }) =>
          `${signature}${clauses.map(({ id }) => `\n  ${id}`).join("")}\n`,
      )
      .join(""),
  ],
];

for (const [name, text] of reports) {
  const path = `docs/api/${name}`;
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(
      `${path} no longer describes the package. Run "npm run api", and check that the change breaks no program.`,
    );
    process.exitCode = 1;
  }
}
