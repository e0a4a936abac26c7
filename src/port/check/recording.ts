// The C++'s answers as a Jest test, and the function that such a test calls.
import { compare, describeDifference, showSteps } from "./compare";
import { isStateful, type Case, type Outcome, type Plan } from "./plan";
import { Player } from "./Player";
import type { Classes } from "./values";

const VERSION = 1;

export interface Sample {
  one: Case;
  agreed: Outcome[];
  unsure: Outcome[];
}

/** JSON has no -0, NaN or infinities, so those are strings with a mark that no name has. */
function toJson(value: unknown): string {
  return JSON.stringify(value, (_, x) =>
    typeof x !== "number" ? x : Object.is(x, -0) ? "#-0" : Number.isFinite(x) ? x : `#${x}`,
  );
}

function fromJson<T>(text: string): T {
  return JSON.parse(text, (_, x) =>
    typeof x === "string" && x.startsWith("#") ? Number(x.slice(1)) : x,
  );
}

/** The lines of a recording: its version and plan, and then a case each. */
export function recordingOf(plan: Plan, samples: Sample[]): string[] {
  const cases = samples.map(({ one, agreed, unsure }) => {
    const isSure = toJson(agreed) === toJson(unsure);
    return toJson({
      one: { ...one, steps: one.steps.slice(0, agreed.length) },
      agreed,
      unsure: isSure ? undefined : unsure,
    });
  });
  return [toJson({ version: VERSION, plan }), ...cases];
}

/**
 * Plays the answers that `qmath3d port --test` recorded from C++ to a port, and describes each case
 * in which the port departs from them. An empty list means that all agree. The test file that the
 * command writes calls this.
 *
 * @param load - Gives the port's exports. Where the C++ has variables that outlive a call, it must
 * load the port afresh each time.
 * @param qt - The entry of this package that the port imports.
 * @param recording - The lines that the command wrote.
 * @param name - Plays only the cases of this function or class, by its name in C++.
 */
export async function replayPort(
  load: () => object | Promise<object>,
  qt: object,
  recording: readonly string[],
  name: string,
): Promise<string[]> {
  const { version, plan } = fromJson<{ version: number; plan: Plan }>(recording[0]);
  if (version !== VERSION)
    throw new Error(
      `The recording is of version ${version}, and this release reads version ${VERSION}.`,
    );
  const samples = recording
    .slice(1)
    .map((line) => fromJson<Sample>(line))
    .filter(({ one }) => subjectOf(plan, one) === name);
  if (samples.length === 0) throw new Error(`The recording has no case of ${name}.`);
  const failures: string[] = [];
  let player: Player | undefined;
  for (const { one, agreed, unsure } of samples) {
    player ??= new Player(plan, (await load()) as Record<string, unknown>, qt as Classes);
    const difference = compare(plan, player, one, agreed, unsure);
    if (isStateful(plan, one.steps)) player = undefined;
    if (difference)
      failures.push(
        [
          ...showSteps(plan, one).slice(0, difference.step + 1),
          ...describeDifference(difference),
        ].join("\n"),
      );
  }
  return failures;
}

export function subjectOf(plan: Plan, { record, steps }: Case): string {
  return record === undefined ? plan.callables[steps[0][0]].label : plan.records[record].name;
}
