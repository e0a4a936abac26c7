import { main } from "../cli/main";

// A reader that stops early, as `head` does, needs no stack trace. Nor did it get a verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(error.message);
  process.exit(2);
});

process.exitCode = await main(process.argv.slice(2));
