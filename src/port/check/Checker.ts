// Runs cases on both sides, and decides for each step whether it agrees, differs or is set aside.
import { runInNewContext } from "node:vm";
import type { Release } from "../../../spec/core/releases";
import { ENTRIES } from "../../conformance/subjects/entries";
import { ulpsBetween } from "../../conformance/verdict/ulps";
import { compare, type Difference } from "./compare";
import { simplerCases } from "./Inputs";
import type { Port } from "./load";
import type { Native, Run } from "./Native";
import { isStateful, same, type Case, type Outcome, type Plan } from "./plan";
import { Player } from "./Player";
import { ENDLESS, FINISHED, LIBM } from "./runtime";
import type { Classes } from "./values";

export type Excuse = "undefined" | "endless" | "unset" | "lastBit" | "unported" | "oversize";

export interface Verdict {
  one: Case;
  /** The C++'s answers to the steps that agreed, and the same with other junk in its memory. */
  agreed: Outcome[];
  unsure: Outcome[];
  probes: number[];
  /** What became of the step after those, if there is one. */
  excuse?: Excuse;
  difference?: Difference;
  /** The calls that the C++ made to the outside. */
  calls: Outcome[2];
}

/** Neither zero nor a NaN in any type. */
const JUNK = 0x41;

/** The errors by which the package and a translation say that they do not follow C++ there. */
const LIMITS: [Excuse, string][] = [
  ["unported", "is not ported: Qt computes it"],
  ["oversize", "is too large for a size"],
];

const PORT_MILLISECONDS = 10000;
const LIBM_ROUNDS = 40;
const SHRINK_ROUNDS = 40;
const SHRINK_BATCH = 200;

export class Checker {
  private player?: Player;

  constructor(
    private readonly plan: Plan,
    private readonly native: Native,
    private readonly port: Port,
    private readonly release: Release,
  ) {}

  private compare(one: Case, expected: Outcome[], unsure?: Outcome[]): Difference | undefined {
    const player =
      this.player ??
      new Player(this.plan, this.port.load(), ENTRIES[this.release] as unknown as Classes);
    this.player = isStateful(this.plan, one.steps) ? undefined : player;
    return compare(this.plan, player, one, expected, unsure);
  }

  /** Runs `work` on each item. Where the port does not end, `stuck` gives the result. */
  private timed<T, R>(items: T[], work: (item: T) => R, stuck: (item: T) => R): R[] {
    const results: R[] = [];
    while (results.length < items.length) {
      const start = Date.now();
      const run = (): void => {
        do results.push(work(items[results.length]));
        while (results.length < items.length && Date.now() - start < PORT_MILLISECONDS / 5);
      };
      try {
        runInNewContext("run()", { run }, { timeout: PORT_MILLISECONDS });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
        // One such case is a difference, and each further one would take as long.
        return [...results, stuck(items[results.length])];
      }
    }
    return results;
  }

  /** The package's result for a call of the C library, if that is a neighbour of the library's. */
  private neighbour(index: number, x: number, y: number, result: number): number | undefined {
    const name = LIBM[index];
    const entry = ENTRIES[this.release] as unknown as Record<string, (...args: number[]) => number>;
    const ours = (entry[name] ?? entry[`q${name[0].toUpperCase()}${name.slice(1)}`])(x, y);
    const ulps = ulpsBetween(ours, result, index % 2 ? "float" : "double");
    return ulps > 0 && ulps <= (name.startsWith("log10") ? 2 : 1) ? ours : undefined;
  }

  /** Whether the C++ agrees with the port once its C library gives the package's last bits. */
  private async areLastBits(verdicts: Verdict[]): Promise<boolean[]> {
    const cases = verdicts.map(({ one, difference }) => ({
      ...one,
      steps: one.steps.slice(0, difference!.step + 1),
    }));
    const replacements: number[][] = [];
    const known = new Set<string>();
    const finals = new Map<Case, Run>();
    const isMoved = new Set<Case>();
    for (let round = 0, open = cases; round < LIBM_ROUNDS && open.length > 0; round++) {
      const runs = await this.native.run(open, { replacements });
      open = open.filter((one, i) => {
        finals.set(one, runs[i]);
        const { watched } = runs[i];
        let isOpen = false;
        for (let at = 0; at < watched.length; at += 4) {
          const call = watched.slice(at, at + 4);
          const ours = this.neighbour(...(call as [number, number, number, number]));
          if (ours === undefined) continue;
          if (!known.has(String(call))) replacements.push([...call.slice(0, 3), ours]);
          known.add(String(call));
          isOpen = true;
        }
        if (isOpen) isMoved.add(one);
        return isOpen;
      });
    }
    return cases.map((one) => {
      const { steps } = finals.get(one)!;
      return isMoved.has(one) && steps.length === one.steps.length && !this.compare(one, steps);
    });
  }

  async judge(cases: Case[]): Promise<Verdict[]> {
    const [clean, dirty] = await Promise.all([
      this.native.run(cases),
      this.native.run(cases, { junk: JUNK }),
    ]);
    const prepared = cases.map((one, i) => {
      const [run, other] = [clean[i], dirty[i]];
      // Fields are left out here: one that is never set does no harm until it is read.
      const shaky = run.steps.findIndex(
        (outcome, k) => !other.steps[k] || !same(outcome.with(3, []), other.steps[k].with(3, [])),
      );
      const excuse: Excuse | undefined =
        shaky >= 0
          ? "unset"
          : run.status === FINISHED
            ? undefined
            : run.status === ENDLESS
              ? "endless"
              : "undefined";
      const steps = run.steps.slice(0, shaky >= 0 ? shaky : undefined);
      return {
        one,
        agreed: steps,
        unsure: other.steps.slice(0, steps.length),
        probes: shaky === 0 ? [] : run.probes,
        excuse,
        calls: steps.flatMap((outcome) => outcome[2]),
      };
    });
    const differing = (verdict: Verdict, difference?: Difference): Verdict =>
      difference
        ? {
            ...verdict,
            difference,
            excuse: undefined,
            agreed: verdict.agreed.slice(0, difference.step),
            unsure: verdict.unsure.slice(0, difference.step),
          }
        : verdict;
    const verdicts = this.timed<Verdict, Verdict>(
      prepared,
      (verdict) => differing(verdict, this.compare(verdict.one, verdict.agreed, verdict.unsure)),
      (verdict) =>
        differing(verdict, {
          step: Math.max(verdict.agreed.length - 1, 0),
          what: "the call",
          found: ENDLESS_PORT,
        }),
    );

    for (const verdict of verdicts)
      for (const [excuse, words] of LIMITS)
        if (verdict.difference?.found.includes(words))
          Object.assign(verdict, { difference: undefined, excuse });
    const suspects = verdicts.filter(({ difference }) => difference?.expected !== undefined);
    (await this.areLastBits(suspects)).forEach(
      (isLastBit, i) =>
        isLastBit && Object.assign(suspects[i], { difference: undefined, excuse: "lastBit" }),
    );
    return verdicts;
  }

  /** The simplest case found that still differs at its last step. */
  async shrink(verdict: Verdict): Promise<Verdict> {
    if (verdict.difference!.found === ENDLESS_PORT) return verdict;
    const cut = ({ one, difference }: Verdict): Case => ({
      ...one,
      steps: one.steps.slice(0, difference!.step + 1),
    });
    const last = ({ one, difference }: Verdict): number => one.steps[difference!.step][0];
    let best = { ...verdict, one: cut(verdict) };
    for (let round = 0, skipped = 0; round < SHRINK_ROUNDS; round++) {
      const batch: Case[] = [];
      let place = 0;
      for (const one of simplerCases(this.plan, best.one, this.release))
        if (place++ >= skipped && batch.push(one) === SHRINK_BATCH) break;
      if (batch.length === 0) break;
      const verdicts = await this.judge(batch);
      const i = verdicts.findIndex(
        (one) =>
          one.difference && last(one) === last(best) && one.difference.found !== ENDLESS_PORT,
      );
      if (i >= 0) best = { ...verdicts[i], one: cut(verdicts[i]) };
      // What came before did not help, and is passed over from here on.
      skipped += i >= 0 ? i : batch.length;
    }
    return best;
  }
}

const ENDLESS_PORT = `it runs for more than ${PORT_MILLISECONDS / 1000} seconds`;
