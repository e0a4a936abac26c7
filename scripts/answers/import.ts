// Makes the recordings of Qt 4.8, which no current system can run, from case files or recordings
// that were made elsewhere: npx tsx scripts/answers/import.ts FILE...
import { readLines } from "../../src/conformance/support/files";
import { Answers } from "../../src/conformance/judges/answers";
import { Recording } from "./Recording";

const KEPT = 150;
const SHIPPED = 16;

const answers = new Answers();
for (const path of process.argv.slice(2)) answers.add(readLines(path), path);

const recording = new Recording();
const entries = answers.entries().filter(({ release }) => release === "4.8");
if (entries.length === 0) throw new Error("Name at least one file that has answers of Qt 4.8.");
for (const { operation, count } of entries) {
  if (!operation.releases.includes("4.8")) {
    console.log(`Left out ${count} of ${operation.signature}, which the 4.8 entry lacks.`);
    continue;
  }
  const cases = answers.casesFor(operation, "4.8").slice(0, KEPT);
  for (const [i, { args, expected }] of cases.entries())
    recording.add(operation, args, "4.8", expected!, i < SHIPPED);
}
console.log(recording.write("qt4"));
