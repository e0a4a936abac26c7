import { CannotRun } from "../conformance/errors";
import { packageVersion } from "../conformance/support/files";
import { printable } from "../conformance/support/text";
import { conformCommand } from "./conformCommand";
import { flagHelp, Flags, type Command } from "./flags";
import { identifyCommand } from "./identifyCommand";
import { casesCommand, specCommand } from "./listCommands";
import { print } from "./running";

const COMMANDS = new Map<string, Command>([
  ["conform", conformCommand],
  ["identify", identifyCommand],
  ["cases", casesCommand],
  ["spec", specCommand],
]);

const USAGE = `Usage: qmath3d COMMAND [flags]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)} ${summary}`).join("\n")}

"qmath3d COMMAND --help" lists a command's flags.
Exit codes: 0 conforms, 1 mismatch, 2 could not run or nothing was tested.`;

async function dispatch([name, ...args]: string[]): Promise<number> {
  const say = (text: string): Promise<number> => print(`${text}\n`).then(() => 0);
  if (["--help", "-h", "help"].includes(name)) return say(USAGE);
  if (name === "--version") return say(packageVersion());
  const command = COMMANDS.get(name);
  if (!command)
    throw new CannotRun(name === undefined ? USAGE : `"${name}" is no command.\n${USAGE}`);
  const flags = new Flags(args, [...command.flags, "help"]);
  return flags.has("help")
    ? say(`qmath3d ${name}: ${command.summary}\n\n${flagHelp(command.flags)}`)
    : command.run(flags);
}

/** Runs the command line, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    console.error(error instanceof CannotRun ? printable(error.message) : error);
    return 2;
  }
}
