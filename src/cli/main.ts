import { Command, CommanderError } from "commander";
import { CannotRun } from "../conformance/errors";
import { packageVersion } from "../conformance/support/files";
import { printable } from "../conformance/support/text";
import { casesCommand } from "./casesCommand";
import { conformCommand } from "./conformCommand";
import { identifyCommand } from "./identifyCommand";
import { initCommand } from "./initCommand";
import { portCommand } from "./portCommand";
import { specCommand } from "./specCommand";

const COMMANDS = [
  initCommand,
  conformCommand,
  identifyCommand,
  casesCommand,
  specCommand,
  portCommand,
];

function program(): Command {
  const root = new Command("qmath3d")
    .version(packageVersion(), "--version", "Show the version")
    .helpOption("-h, --help", "Show this help")
    .helpCommand("help [command]", "Show a command's flags")
    .addHelpText(
      "after",
      "\nExit codes: 0 conforms, 1 mismatch, 2 could not run or nothing was tested.",
    )
    .enablePositionalOptions()
    .showHelpAfterError()
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .exitOverride();
  for (const command of COMMANDS) root.addCommand(command().copyInheritedSettings(root));
  return root;
}

/** Runs the command line, and sets the exit code. */
export async function main(args: string[]): Promise<void> {
  // A reader may stop early, as `head` does. A command that has no exit code yet gave no verdict.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit(process.exitCode ?? 2);
    console.error(error.message);
    process.exit(2);
  });
  try {
    await program().parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError))
      console.error(error instanceof CannotRun ? printable(error.message) : error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
