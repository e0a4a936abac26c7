// Writes the steps of a recording as statements, with no more variables than they need.
import { isObject, type Code, type Step } from "./Recorder";

export interface Statement {
  step: Step;
  /** Without a semicolon. */
  code: string;
}

export function stepsUsedBy({ code }: Step): Step[] {
  return code.filter((piece): piece is Step => typeof piece === "object" && "code" in piece);
}

function nameFor({ value, name, kind }: Step): string {
  if (!isObject(value)) return "value";
  if (value instanceof Uint8Array) return "bytes";
  if (/Settings$/.test(name)) return "settings";
  if (Array.isArray(value) && Array.isArray(value[0])) return "matrix";
  const className = (value as { className?: string }).className ?? value.constructor?.name ?? "";
  const word = /^Q(?:SG|S(?=[A-Z])|ml|Data)?([A-Z][a-z]+?)f?(?![a-z])/.exec(className)?.[1];
  if (word) return word === "Pt" ? "point" : word.toLowerCase();
  return kind === "literal" ? "out" : "result";
}

/** What the statements of one scope call their variables. */
export class Names {
  private readonly counts = new Map<string, number>();

  next(name: string): string {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    return count > 1 ? name + count : name;
  }
}

/**
 * `shown` are the steps that must stand as statements. Any other that is used once is written where
 * it is used, unless a statement between could change its value.
 */
export function statementsOf(
  steps: Step[],
  shown: Set<Step>,
  names: Names,
  hints: Map<Step, string>,
): Statement[] {
  const users = new Map(steps.map((step) => [step, [] as Step[]]));
  for (const step of steps) for (const used of stepsUsedBy(step)) users.get(used)!.push(step);
  const isSingle = (step: Step): boolean => users.get(step)!.length === 1 && !shown.has(step);
  const isConstant = (step: Step): boolean => isSingle(step) && stepsUsedBy(step).every(isConstant);

  // The statement that each step is part of.
  const homes = new Map<Step, Step>();
  for (let i = steps.length - 1; i >= 0; i--) {
    const step = steps[i];
    const home = homes.get(users.get(step)![0])!;
    const isNext = (): boolean =>
      steps
        .slice(i + 1, steps.indexOf(home))
        .every((between) => homes.get(between) === home || isConstant(between));
    homes.set(step, isSingle(step) && (isConstant(step) || isNext()) ? home : step);
  }

  const variables = new Map<Step, string>();
  const write = (code: Code): string =>
    code
      .map((piece) => {
        if (typeof piece === "string") return piece;
        return "code" in piece ? (variables.get(piece) ?? write(piece.code)) : piece.text;
      })
      .join("");
  return steps
    .filter((step) => homes.get(step) === step)
    .flatMap((step) => {
      const code = write(step.code);
      if (users.get(step)!.length === 0) return { step, code };
      const name = names.next(hints.get(step) ?? nameFor(step));
      variables.set(step, name);
      const declaration = { step: { ...step }, code: `const ${name} = ${code}` };
      return shown.has(step) ? [declaration, { step, code: name }] : declaration;
    });
}
