// Records what the installed Qt 5 and Qt 6 answer for every operation, so that the tests cover it
// where no Qt is installed.
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { oracle } from "qmath3d/conformance";
import { Draw, FAMILIES } from "../spec/core/Draw";
import type { Args, Operation } from "../spec/core/model";
import type { Value } from "../spec/core/types";
import { qtOperations } from "../spec/index";
import { clausesOf, storedArgs } from "../src/conformance/cases";
import { encodeArgs, encodeValue } from "../src/conformance/json";
import { RECORDED_BUILDS } from "../src/conformance/judges/answers";

const RECORDED = ["5.15", "6.4"] as const;
/** Not the harness's default, so that these add to its random cases. */
const SEED = 2;
const RANDOM_CASES = 2 * FAMILIES.length;

const { real } = oracle();
for (const release of RECORDED) {
  const { name, glibc } = RECORDED_BUILDS[release];
  const wanted = name.replace("recorded", "real");
  if (real[release]?.name !== wanted || real[release].glibc !== glibc) {
    console.error(
      `Recording needs ${wanted} on glibc ${glibc}: qtbase5-dev and qt6-base-dev of Debian 12.`,
    );
    process.exit(2);
  }
}

function inputsOf(operation: Operation): Args[] {
  const clauses = new Set(RECORDED.flatMap((release) => clausesOf(operation, release)));
  const draw = new Draw(SEED, operation.signature, RECORDED[0]);
  const random = draw.many(RANDOM_CASES, (i) => {
    draw.family = FAMILIES[i % FAMILIES.length];
    return operation.draw(draw);
  });
  const fixed = [...clauses].flatMap(({ examples, boundary }) => [
    ...examples.map(([args]) => args),
    ...boundary,
  ]);
  return [...fixed, ...random].map((args) => storedArgs(operation, args, RECORDED[0]));
}

const lines = new Set<string>();
for (const operation of qtOperations.filter(({ portOnly }) => !portOnly)) {
  for (const args of inputsOf(operation)) {
    const releasesByAnswer = new Map<string, string[]>();
    for (const release of RECORDED.filter((candidate) => operation.releases.includes(candidate))) {
      const [result] = await real[release]!.run(operation, [args]);
      const answer = JSON.stringify(encodeValue(result as Value));
      releasesByAnswer.set(answer, [...(releasesByAnswer.get(answer) ?? []), release]);
    }
    const answers = Object.fromEntries(
      [...releasesByAnswer].map(([answer, releases]) => [releases.join(" "), JSON.parse(answer)]),
    );
    lines.add(
      `${JSON.stringify({ op: operation.name, args: encodeArgs(operation, args), answers })}\n`,
    );
  }
}
writeFileSync("spec/answers/debian-12.jsonl.gz", gzipSync([...lines].join(""), { level: 9 }));
console.log(`Recorded ${lines.size} cases.`);
