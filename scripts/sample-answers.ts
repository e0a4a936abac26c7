// Makes spec/answers/five-releases.jsonl.gz from a full recording: tsx scripts/sample-answers.ts FILE
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { readLines } from "../src/conformance/files";
import { signatureOf } from "../src/conformance/json";

const PER_OPERATION = 30;
/** Besides those, this many of each way in which the releases split over an operation. */
const PER_DISAGREEMENT = 25;

const counts = new Map<string, number>();

function isAmongFirst(limit: number, key: string): boolean {
  counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts.get(key)! <= limit;
}

const sample = readLines(process.argv[2])
  .filter((line) => line !== "")
  .filter((line) => {
    const { op, args, answers } = JSON.parse(line);
    const signature = signatureOf(op, args);
    const showsSplit = isAmongFirst(PER_DISAGREEMENT, `${signature} ${Object.keys(answers)}`);
    return isAmongFirst(PER_OPERATION, signature) || showsSplit;
  });
writeFileSync(
  "spec/answers/five-releases.jsonl.gz",
  gzipSync(`${sample.join("\n")}\n`, { level: 9 }),
);
console.log(`Kept ${sample.length} cases.`);
