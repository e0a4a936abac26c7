// Draws the cases of a check, and lists simpler forms of one.
import { Draw, FAMILIES, type Family } from "../../../spec/core/Draw";
import type { Release } from "../../../spec/core/releases";
import { OBJECTS_PER_CLASS, type Case, type Data, type Plan, type Shape } from "./plan";
import { PARTS, RECIPES, pointOf, sideOf } from "./values";

/** The numbers that the code itself names. Branches often turn on them. */
export interface Hints {
  numbers: number[];
  enums: Map<string, number[]>;
}

/** Most cases are ordinary, since special numbers often end in what C++ leaves undefined. */
const SCHEDULE: Family[] = FAMILIES.flatMap((family, i): Family[] => [
  "ordinary",
  i % 2 ? "integers" : "near-unit",
  family,
]);

const DEEPEST = 3;

function partOf(name: string, release: Release): Shape {
  if (/^Q(Point|Size|Margins|Rect|Line)$/.test(name))
    return { kind: "int", low: -(2 ** 30), high: 2 ** 30 - 1 };
  return {
    kind:
      /F$|Transform/.test(name) || (release === "4.8" && !/Vector/.test(name)) ? "double" : "float",
  };
}

export class Inputs {
  private readonly draw: Draw;
  private count = 0;

  constructor(
    private readonly plan: Plan,
    private readonly hints: Hints,
    seed: number,
    name: string,
    private readonly release: Release,
  ) {
    this.draw = new Draw(seed, name, release);
  }

  private hint(): number | undefined {
    const { draw, hints } = this;
    return hints.numbers.length > 0 && draw.chance(0.12) ? draw.pick(hints.numbers) : undefined;
  }

  private integer({ low, high, enum: name }: Shape & { kind: "int" }): number {
    const { draw } = this;
    const constants = name === undefined ? undefined : (this.hints.enums.get(name) ?? []);
    if (constants) {
      const one = (): number =>
        draw.pick(
          constants.length > 0 && (!name!.startsWith("Q") || draw.chance(0.8)) ? constants : [0, 1],
        );
      return name!.startsWith("QFlags") && draw.chance(0.3) ? one() | one() : one();
    }
    const hint = this.hint();
    const isSmall = draw.family !== "bits" && draw.family !== "special" && draw.chance(0.65);
    const value =
      hint !== undefined && Math.abs(hint) < 2 ** 53
        ? Math.trunc(hint) + draw.integer(-1, 1)
        : isSmall
          ? draw.pick([0, 0, 1, 1, 2, 2, 3, 4, 5, 6, -1])
          : draw.int();
    if (value >= low && value <= high) return value + 0;
    const span = high - low + 1;
    return low === 0 && value < 0 && draw.family !== "bits" && draw.family !== "special"
      ? -value % span
      : low + ((((value - low) % span) + span) % span);
  }

  private value(name: string): Data[] {
    const { draw } = this;
    const point = pointOf(name);
    if (point) return draw.many(draw.integer(0, 6), () => this.value(point));
    const part = partOf(name, this.release);
    const count = PARTS[name]?.length ?? sideOf(name) ** 2;
    if (/Vector|Quaternion/.test(name) && draw.chance(0.8)) return draw.components(count);
    const numbers = draw.many(count, () => this.of(part));
    const isExtent = (i: number): boolean =>
      /width|height/.test(PARTS[name]?.[i] ?? "") && draw.chance(0.8);
    const usual = numbers.map((x, i) => (isExtent(i) ? Math.abs(x as number) : x));
    return RECIPES[name] ? [draw.integer(0, RECIPES[name].length - 1), ...usual] : usual;
  }

  private record(index: number, depth: number, isFresh = false): Data {
    const { draw, plan } = this;
    const { constructors, fields, isPlain, isGiven } = plan.records[index];
    const constructor = constructors.length > 0 && !isGiven ? draw.pick(constructors) : -1;
    const args =
      plan.callables[constructor]?.parameters.map(({ shape }) => this.of(shape, depth + 1)) ?? [];
    const isSet = (field: (typeof fields)[number]): boolean =>
      isPlain || isGiven || (!isFresh && !field.isHidden && !field.isConst && draw.chance(0.7));
    return [
      constructor,
      args,
      fields.map((field) => (isSet(field) ? [this.of(field.shape, depth + 1)] : [])),
    ];
  }

  private of(shape: Shape, depth = 0): Data {
    const { draw } = this;
    switch (shape.kind) {
      case "void":
        return [];
      case "bool":
        return draw.integer(0, 1);
      case "double":
        return this.hint() ?? draw.double();
      case "float":
        return Math.fround(this.hint() ?? draw.double());
      case "string":
        return draw.many(draw.integer(0, 3), () => draw.integer(97, 122));
      case "int":
        return this.integer(shape);
      case "bigint": {
        if (draw.family === "bits" || draw.family === "extreme") return [draw.bits(), draw.bits()];
        const small = this.integer({
          kind: "int",
          low: shape.signed ? -(2 ** 31) : 0,
          high: 2 ** 31 - 1,
        });
        return [small < 0 ? 2 ** 32 - 1 : 0, small >>> 0];
      }
      case "qt":
        return this.value(shape.name);
      case "list":
        return draw.many(
          shape.size ??
            (depth > DEEPEST ? 0 : draw.integer(0, draw.chance(0.9) || depth > 0 ? 6 : 20)),
          () => this.of(shape.of, depth + 1),
        );
      case "record":
        return this.record(shape.index, depth);
      case "outside":
        return shape.index * OBJECTS_PER_CLASS + draw.integer(0, OBJECTS_PER_CLASS - 1);
      case "pointer": {
        const isDeep = shape.to.kind === "record" && depth > DEEPEST;
        return isDeep || (shape.isNullable && draw.chance(depth > 1 ? 0.04 : 0.1))
          ? []
          : [this.of(shape.to, depth + 1)];
      }
    }
  }

  /** A case of one function, or of a class and some calls of its methods. */
  next(callables: number[], record?: number): Case {
    const { draw, plan } = this;
    const family = SCHEDULE[this.count++ % SCHEDULE.length];
    const step = (callable: number): Case["steps"][number] => {
      // One odd call among ordinary ones gets further than many.
      draw.family = record === undefined || draw.chance(0.4) ? family : "ordinary";
      return [callable, plan.callables[callable].parameters.map(({ shape }) => this.of(shape))];
    };
    draw.family = draw.chance(0.3) ? family : "ordinary";
    const answers: Data[][] = [];
    for (const { key, result, parameters } of plan.members) {
      const outputs = parameters.filter(({ isChanged }) => isChanged);
      answers[key] ??= draw.many(result.kind === "void" ? 1 : draw.integer(1, 3), () =>
        [result, ...outputs.map(({ shape }) => shape)].map((shape) => this.of(shape, 2)),
      );
    }
    if (record === undefined)
      return {
        answers,
        steps: draw.many(plan.callables[callables[0]].isStateful ? 3 : 1, () => step(callables[0])),
      };
    const made = this.record(record, 0, draw.chance(0.5)) as Data[];
    const count = callables.length === 0 ? 0 : draw.integer(1, 12);
    const calls = draw.many(count, (i) =>
      step(i === 0 ? callables[this.count % callables.length] : draw.pick(callables)),
    );
    return { record, answers, steps: [[made[0] as number, [made]], ...calls] };
  }
}

function simplerNumbers(x: number, isFloat: boolean): number[] {
  const cut = [1, 2, 3].map((digits) => Number(x.toPrecision(digits)));
  const length = (y: number): number =>
    Number.isFinite(y)
      ? String(Math.abs(y)).length + Number(y < 0) / 2 + Number(y !== 0) / 4 + Number(y !== 1) / 8
      : 9;
  const all = [0, 1, 2, 3, Math.round(x), Math.round(x * 4) / 4, ...cut, 0.1].map(
    (y) => (isFloat ? Math.fround(y) : y) + 0,
  );
  return [...new Set(all)].filter((y) => length(y) < length(x));
}

function* withEach<T>(items: T[], simpler: (item: T, i: number) => Iterable<T>): Generator<T[]> {
  for (const [i, item] of items.entries())
    for (const other of simpler(item, i)) yield items.with(i, other);
}

function* withoutEach<T>(items: T[], first = 0, end = items.length): Generator<T[]> {
  for (let i = first; i < end; i++) yield items.toSpliced(i, 1);
}

function* simpler(plan: Plan, shape: Shape, data: Data, release: Release): Generator<Data> {
  const items = data as Data[];
  const inner = (part: Shape, item: Data): Generator<Data> => simpler(plan, part, item, release);
  if (shape.kind === "double" || shape.kind === "float")
    yield* simplerNumbers(data as number, shape.kind === "float");
  else if (shape.kind === "int" && !shape.enum)
    yield* simplerNumbers(data as number, false).filter(
      (x) => Number.isInteger(x) && x >= shape.low && x <= shape.high,
    );
  else if (shape.kind === "pointer") yield* withEach(items, (item) => inner(shape.to, item));
  else if (shape.kind === "list") {
    if (shape.size === undefined) yield* withoutEach(items);
    yield* withEach(items, (item) => inner(shape.of, item));
  } else if (shape.kind === "qt") {
    const point = pointOf(shape.name);
    if (point) yield* inner({ kind: "list", of: { kind: "qt", name: point } }, data);
    else if (RECIPES[shape.name] && items[0] !== 1) yield [1, ...items.slice(1).fill(0)];
    if (!point)
      yield* withEach(items, (item, i) =>
        i === 0 && RECIPES[shape.name] ? [] : inner(partOf(shape.name, release), item),
      );
  } else if (shape.kind === "record") {
    const { fields, isPlain, isGiven } = plan.records[shape.index];
    const [constructor, args, set] = items as [number, Data[], Data[][]];
    const fewer =
      isPlain || isGiven ? [] : withEach(set, (field) => (field.length > 0 ? [[]] : []));
    for (const others of fewer) yield [constructor, args, others];
    for (const others of withEach(args, (arg, i) =>
      inner(plan.callables[constructor].parameters[i].shape, arg),
    ))
      yield [constructor, others, set];
    for (const others of withEach(set, (field, i) =>
      withEach(field, (item) => inner(fields[i].shape, item)),
    ))
      yield [constructor, args, others];
  }
}

/** Cases that are each simpler than this one in one way. */
export function* simplerCases(plan: Plan, one: Case, release: Release): Generator<Case> {
  const { record, steps, answers } = one;
  for (const fewer of withoutEach(steps, record === undefined ? 0 : 1, steps.length - 1))
    yield { ...one, steps: fewer };
  const shapesOf = (callable: number, i: number): Shape[] =>
    record !== undefined && i === 0
      ? [{ kind: "record", index: record }]
      : plan.callables[callable].parameters.map(({ shape }) => shape);
  const simplerStep = function* (
    [callable, args]: Case["steps"][number],
    i: number,
  ): Generator<Case["steps"][number]> {
    for (const others of withEach(args, (arg, k) =>
      simpler(plan, shapesOf(callable, i)[k], arg, release),
    ))
      yield [callable, others];
  };
  for (const others of withEach(steps, simplerStep)) yield { ...one, steps: others };
  const simplerAnswers = function* (choices: Data[], key: number): Generator<Data[]> {
    const { result } = plan.members.find((member) => member.key === key)!;
    if (choices.length > 1) yield* choices.map((choice) => [choice]);
    else
      yield* withEach(choices, (choice) =>
        withEach(choice as Data[], (item, i) =>
          i === 0 ? simpler(plan, result, item, release) : [],
        ),
      );
  };
  for (const others of withEach(answers, simplerAnswers)) yield { ...one, answers: others };
}
