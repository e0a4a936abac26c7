// Records what real Qt answers, so that it judges where no Qt is installed:
// npm run record -- 5.12 6.10. With no argument, it records each release that is at hand.
import { oracle } from "qmath3d/conformance";
import { Draw, FAMILIES } from "../../spec/core/Draw";
import type { Args, Operation } from "../../spec/core/model";
import { BUILDS, RELEASES, type Release } from "../../spec/core/releases";
import type { Value } from "../../spec/core/types";
import { qtOperations } from "../../spec/index";
import { clausesOf, fixedInputs, storedArgs } from "../../src/conformance/cases/inputs";
import { Recording, shortFloat } from "./Recording";

/** Not the harness's default, so that these add to its random cases. */
const SEED = 2;
const SHIPPED = 10;

/** Half of the inputs are ordinary, because those show a dropped rounding most often. */
const ROTATION = FAMILIES.flatMap((family) => ["ordinary", family] as const);

/** The classes whose calls have many roundings, or many branches. */
const INTRICATE = /QMatrix4x4|QQuaternion|QTransform|QDataStream|Settings/;

const { real } = oracle();
const named = process.argv.slice(2) as Release[];
const releases = named.length > 0 ? named : RELEASES.filter((release) => real[release]);

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

if (releases.length === 0) stop('No real Qt is at hand. Get one with "npm run fetch:qt -- 6.8".');
for (const release of releases) {
  if (!RELEASES.includes(release)) stop(`There is no release ${release}.`);
  const { version, glibc } = BUILDS[release];
  if (real[release]?.name !== `real Qt ${version}` || real[release].glibc !== glibc)
    stop(
      `Recording needs Qt ${version} on glibc ${glibc}: run "npm run fetch:qt -- ${release}" on Debian 12.`,
    );
}

function mapNumbers(value: Value, change: (x: number) => number): Value {
  if (typeof value === "object") return value.map((item) => mapNumbers(item, change));
  return typeof value === "number" ? change(value) : value;
}

/** Each case has a seed of its own, so releases share an input unless they must draw it apart. */
function drawnInput(operation: Operation, release: Release, i: number): Args {
  const draw = new Draw(SEED, `${operation.signature} ${i}`, release);
  draw.family = ROTATION[i % ROTATION.length];
  const aims = clausesOf(operation, release).flatMap((clause) => clause.aim ?? []);
  if (aims.length > 0 && i % 3 === 2) return draw.pick(aims)(draw);
  // The further digits of these are noise, and would take most of the room.
  const isNoisy = (k: number): boolean =>
    draw.family === "ordinary" &&
    (operation.args[k].shape === "calls" || operation.args[k].cpp === "float");
  return operation.draw(draw).map((arg, k) => (isNoisy(k) ? mapNumbers(arg, shortFloat) : arg));
}

async function answered(operation: Operation, release: Release, inputs: Args[]): Promise<Value[]> {
  if (!real[release]!.knows(operation))
    throw new Error(`The oracle has no binding of ${operation.signature} for Qt ${release}.`);
  const stored = inputs.map((args) => storedArgs(operation, args, release));
  return (await real[release]!.run(operation, stored)) as Value[];
}

/** An operation that only moves numbers about needs few cases, and one that computes needs many. */
async function casesFor(operation: Operation, release: Release): Promise<number> {
  const inputs = ROTATION.map((_, i) => drawnInput(operation, release, i));
  const leaves = (value: Value): unknown[] =>
    ([value] as unknown[]).flat(9).map((x) => (typeof x === "number" ? Math.fround(x) : x));
  const computes = (await answered(operation, release, inputs)).some((result, i) => {
    const given = new Set([0, 1, ...leaves(inputs[i])]);
    return leaves(result).some((leaf) => !given.has(leaf));
  });
  return !computes ? 16 : INTRICATE.test(operation.signature) ? 144 : 48;
}

const recording = new Recording();
for (const release of releases) {
  recording.forget(release);
  for (const operation of qtOperations) {
    if (operation.portOnly || operation.judgedAs !== operation.signature) continue;
    if (!operation.releases.includes(release)) continue;
    const fixed = fixedInputs(operation, release);
    const length = await casesFor(operation, release);
    const inputs = [
      ...fixed,
      ...Array.from({ length }, (_, i) => drawnInput(operation, release, i)),
    ];
    for (const [i, result] of (await answered(operation, release, inputs)).entries())
      recording.add(operation, inputs[i], release, result, i < fixed.length + SHIPPED);
  }
  console.log(`Recorded Qt ${BUILDS[release].version}.`);
}
recording.write();
