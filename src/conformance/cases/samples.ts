// A few ordinary inputs of an operation, on which any port of it must give numbers.
import { Draw } from "../../../spec/core/Draw";
import type { Args, Operation } from "../../../spec/core/model";
import { DEFAULT_RELEASE, type Release } from "../../../spec/core/releases";
import type { Type, Value } from "../../../spec/core/types";
import { isAboutSpecialValues, mended } from "../../../spec/ordinaryInput";
import { isClass } from "../plan/declarations";
import { hasPart } from "../support/closeness";
import { clausesOf, storedArgs } from "./inputs";

const DRAWN = 8;
const FOR_ROUGH_RUNS = 24;
const HISTORIES_DRAWN = 50;

/** Whether a history has no call but the constructor, and so asks nothing else of a port. */
export function isSimple(history: Value): boolean {
  return (history as Value[][]).every(([name]) => name === "values");
}

function simpleHistory(type: Type, draw: Draw): Value {
  for (let i = 0; i < HISTORIES_DRAWN; i++) {
    const history = type.draw(draw);
    if (isSimple(history) && (history as Value[]).length > 0) return history;
  }
  return [];
}

/** The release nearest to the default that has the operation. */
export function releaseFor({ releases }: Operation): Release {
  if (releases.includes(DEFAULT_RELEASE)) return DEFAULT_RELEASE;
  return releases.at(-1)!;
}

/** Of the first `simple` inputs, every other one has empty histories, and the rest simple ones. */
export function ordinaryInputs(
  operation: Operation,
  simple = 3,
  count = DRAWN,
  release = releaseFor(operation),
): Args[] {
  const draw = new Draw(0, operation.signature, release);
  return draw.many(count, (i) =>
    storedArgs(operation, operation.draw(draw), release).map((arg, place) => {
      const type = operation.args[place];
      if (i >= simple || type.shape !== "calls") return arg;
      return i % 2 === 0 ? [] : simpleHistory(type, draw);
    }),
  );
}

/** Those that a subject is asked, to learn whether it has the operation at all. */
export function openingInputs(operation: Operation, wanted = DEFAULT_RELEASE): Args[] {
  const release = operation.releases.includes(wanted) ? wanted : releaseFor(operation);
  // A port may well take only some histories, lists or bytes.
  const isOpen = operation.args.some(({ shape }) => hasPart(shape, "calls", "string"));
  const examples = clausesOf(operation, release)
    .flatMap((clause) => clause.examples)
    .slice(0, 2);
  return [
    ...examples.map(([args]) => storedArgs(operation, args, release)),
    ...ordinaryInputs(operation, 3, operation.args.length === 0 ? 1 : isOpen ? 12 : 5, release),
  ];
}

/** More for the rough comparison, since an operation's own draws lean towards its edges. */
export function roughInputs(operation: Operation, release: Release, seed: number): Args[] {
  const { args: types, signature } = operation;
  const draw = new Draw(seed, `${signature} roughly`, release);
  const compares = isAboutSpecialValues(operation) && types.length <= 2 && types.every(isClass);
  return draw.many(types.length > 0 ? FOR_ROUGH_RUNS : 0, (i) => {
    draw.family = i % 3 === 2 ? "integers" : "ordinary";
    if (!compares) return storedArgs(operation, mended(operation, operation.draw(draw)), release);
    const drawn = types.map((type) => type.draw(draw));
    const isTwice = i % 2 === 0 && types[0].name === types[1]?.name;
    return storedArgs(operation, isTwice ? [drawn[0], drawn[0]] : drawn, release);
  });
}
