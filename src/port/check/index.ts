// The check: builds the C++, plays seeded cases to it and to the port, and counts what came of them.
import { codeOf, isFloating, lineage, nodesOf, type Fn } from "../model";
import type { Toolchain } from "../read/toolchain";
import type { Selection } from "../translate/Selection";
import { Checker, type Excuse, type Verdict } from "./Checker";
import { describeDifference, showAnswers, showSteps } from "./compare";
import { Driver } from "./Driver";
import { Inputs, type Hints } from "./Inputs";
import type { Exports, Port } from "./load";
import { Native } from "./Native";
import { wordsIn, type Plan } from "./plan";
import { Planner } from "./Planner";
import { Rewriter } from "./Rewriter";

export interface Tally {
  agreed: number;
  excused: Partial<Record<Excuse, number>>;
  /** The first call that differs, in words. */
  difference?: string[];
  /** Why it could not be called. */
  obstacle?: string;
  /** The lines of its statements that no checked case reached. */
  unreached: number[];
}

export interface CheckResult {
  tallies: Map<Fn, Tally>;
  plan: Plan;
  /** Some of the cases that agreed, for a test to keep. */
  samples: Verdict[];
  guardsMemory: boolean;
}

export interface CheckOptions {
  toolchain: Toolchain;
  scratch: string;
  port: Port;
  isByHand: boolean;
  seed: number;
  /** How many calls each function gets. */
  cases: number;
  progress(text: string): void;
}

/** A function, or a class with its methods. */
interface Subject {
  name: string;
  callables: number[];
  record?: number;
}

/** Answers beyond this many bytes, for one subject, take more time than they are worth. */
const MOST_VOLUME = 24e6;
const FIRST_BATCH = 6;
const MOST_AT_ONCE = 4000;
const MOST_SHRUNK = 8;
const SAMPLES = 24;

function hintsOf(functions: Fn[], { job }: Selection): Hints {
  const enums = new Map<string, number[]>();
  const numbers = new Set<number>();
  const add = (cpp: string, value: number): void => {
    for (const name of [cpp, `QFlags<${cpp}>`])
      enums.set(name, [...new Set([...(enums.get(name) ?? []), value])]);
  };
  for (const entity of job.facts.program.entities) {
    if (entity.kind === "enum")
      for (const { init } of entity.constants)
        if (init?.kind === "literal") add(entity.qualified, Number(init.value));
    if (entity.kind === "variable" && entity.init?.kind === "literal" && !entity.problem)
      numbers.add(Number(entity.init.value));
  }
  for (const node of nodesOf(...functions.flatMap(codeOf))) {
    if (node.kind === "constant") add(node.type.cpp, node.value);
    const value =
      node.kind === "constant" ||
      (node.kind === "literal" && (isFloating(node.type) || node.type.kind === "int"))
        ? Number(node.value)
        : NaN;
    if (Number.isFinite(value)) numbers.add(value);
  }
  return { numbers: [...numbers].filter(Number.isFinite), enums };
}

/** Why a port by hand cannot be asked for a function, if it lacks it. */
function lackOf(plan: Plan, exports: Exports, index: number): string | undefined {
  const { name, role, record } = plan.callables[index];
  const owner = record === undefined ? undefined : plan.records[record].name;
  const holder = (owner ? exports[owner] : exports) as
    (Exports & { prototype: Exports }) | undefined;
  if (!holder) return `the port exports no ${owner}`;
  const found =
    role === "constructor" ? holder : (role === "method" ? holder.prototype : holder)?.[name];
  return typeof found === "function"
    ? undefined
    : `the port ${owner ? `has no method ${name} in ${owner}` : `exports no ${name}`}`;
}

function subjectsOf(
  { plan, classes, functions, selection }: Planner,
  isCallable: (index: number) => boolean,
): Subject[] {
  const indexes = plan.callables.map((_, i) => i).filter(isCallable);
  const alone = indexes.filter((i) => /function|static/.test(plan.callables[i].role));
  const ofClasses = classes.flatMap((record, r): Subject[] => {
    const own = indexes.filter(
      (i) => lineage(record).includes(functions[i].owner!) && !alone.includes(i),
    );
    const isOverridden = (fn: Fn): boolean =>
      selection.job.facts.index
        .overridersOf(fn)
        .some(({ owner }) => lineage(record).includes(owner!));
    const callables = own.filter(
      (i) => functions[i].role === "method" && !isOverridden(functions[i]),
    );
    return own.some((i) => functions[i].owner === record)
      ? [{ name: record.qualified, callables, record: r }]
      : [];
  });
  return [
    ...alone.map((i) => ({
      name: `${plan.callables[i].label}/${plan.callables[i].parameters.length}`,
      callables: [i],
    })),
    ...ofClasses,
  ];
}

export async function check(selection: Selection, options: CheckOptions): Promise<CheckResult> {
  const { toolchain, port, seed, cases, progress } = options;
  const { release, facts } = selection.job;
  const exports = port.load();
  const planner = new Planner(selection, options.isByHand);
  const { plan, functions } = planner;
  const tallies = new Map<Fn, Tally>(
    [...functions, ...planner.skipped.keys()].map((fn) => [
      fn,
      { agreed: 0, excused: {}, unreached: [], obstacle: planner.skipped.get(fn) },
    ]),
  );
  functions.forEach((fn, i) => (tallies.get(fn)!.obstacle ??= lackOf(plan, exports, i)));
  const subjects = subjectsOf(planner, (i) => !tallies.get(functions[i])!.obstacle);
  if (subjects.length === 0) return { tallies, plan, samples: [], guardsMemory: true };

  progress(`Building the C++ with ${toolchain.compiler}`);
  const rewriter = new Rewriter(planner);
  const native = await Native.build(
    rewriter.rewrite() + new Driver(planner, rewriter).source(),
    toolchain,
    options.scratch,
    plan,
  );
  const checker = new Checker(plan, native, port, release);
  const reached = new Set<number>();
  const firsts = new Map<Tally, Verdict>();
  const samples = new Map<Subject, Verdict[]>(subjects.map((subject) => [subject, []]));
  const unowned: Tally = { agreed: 0, excused: {}, unreached: [] };

  const count = (verdict: Verdict, subject: Subject): void => {
    const { one, agreed, excuse, difference } = verdict;
    // A class that is made by default has no constructor to blame, so its first method takes that.
    const tallyOf = (step: number, isBlame = false): Tally =>
      tallies.get(functions[one.steps[step][0]] ?? (isBlame && functions[subject.callables[0]])) ??
      unowned;
    agreed.forEach((_, step) => tallyOf(step).agreed++);
    if (agreed.length > 0) verdict.probes.forEach((probe) => reached.add(probe));
    const next = Math.min(agreed.length, one.steps.length - 1);
    if (excuse) tallyOf(next).excused[excuse] = (tallyOf(next).excused[excuse] ?? 0) + 1;
    if (difference && !firsts.has(tallyOf(next, true))) firsts.set(tallyOf(next, true), verdict);
    if (
      agreed.length > 0 &&
      samples.get(subject)!.length < SAMPLES * Math.max(1, subject.callables.length / 4)
    )
      samples.get(subject)!.push(verdict);
  };

  const inputs = new Map(
    subjects.map((subject) => {
      const own =
        subject.record === undefined
          ? subject.callables.map((i) => functions[i])
          : functions.filter(({ owner }) => owner === planner.classes[subject.record!]);
      return [subject, new Inputs(plan, hintsOf(own, selection), seed, subject.name, release)];
    }),
  );
  const wantedOf = ({ record, callables }: Subject): number =>
    record === undefined
      ? Math.ceil(cases / (plan.callables[callables[0]].isStateful ? 3 : 1))
      : Math.ceil(cases * Math.max(0.5, callables.length / 5));
  const done = new Map(subjects.map((subject) => [subject, { cases: 0, words: 0 }]));
  const total = subjects.reduce((sum, subject) => sum + wantedOf(subject), 0);
  // A small batch first shows how large the answers are.
  for (let finished = 0; ;) {
    const batch: Subject[] = [];
    let words = 0;
    for (const [subject, so] of done) {
      const each = so.cases ? so.words / so.cases : 0;
      const most = so.cases
        ? Math.floor(Math.min(MOST_VOLUME / 8 - so.words, MOST_VOLUME / 32 - words) / each)
        : FIRST_BATCH;
      const size = Math.max(
        0,
        Math.min(wantedOf(subject) - so.cases, most, MOST_AT_ONCE - batch.length),
      );
      words += size * each;
      batch.push(...Array<Subject>(size).fill(subject));
    }
    if (batch.length === 0) break;
    progress(`Checking case ${finished + 1} of ${total}`);
    const verdicts = await checker.judge(
      batch.map((subject) => inputs.get(subject)!.next(subject.callables, subject.record)),
    );
    verdicts.forEach((verdict, i) => {
      count(verdict, batch[i]);
      const so = done.get(batch[i])!;
      so.cases++;
      so.words += 1 + wordsIn(verdict.agreed);
    });
    // The port did not end on the last of these, so its subject is asked no more.
    if (
      verdicts.length < batch.length ||
      /runs for more/.test(verdicts.at(-1)!.difference?.found ?? "")
    )
      done.delete(batch[verdicts.length - 1]);
    finished += verdicts.length;
  }

  for (const [i, [tally, first]] of [...firsts].entries()) {
    progress("Looking for a simpler input that differs");
    const { one, difference, calls } = i < MOST_SHRUNK ? await checker.shrink(first) : first;
    const steps = showSteps(plan, one).slice(0, difference!.step + 1);
    tally.difference = [
      ...steps,
      ...showAnswers(plan, one, calls).map((text) => `(${text})`),
      ...describeDifference(difference!),
    ];
  }
  rewriter.probes.forEach(({ fn, offset }, probe) => {
    const { line } = facts.program.unit.locate(offset);
    const lines = tallies.get(fn)?.unreached;
    if (lines && !reached.has(probe) && !lines.includes(line)) lines.push(line);
  });
  return {
    tallies,
    plan,
    samples: [...samples.values()].flat(),
    guardsMemory: native.guardsMemory,
  };
}
