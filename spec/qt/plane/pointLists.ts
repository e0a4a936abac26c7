// What a polygon has from QList. Indices stay in range, since C++ leaves the rest undefined.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { outside, type Range } from "../../core/releases";
import { bool, int, invoke, tuple, type Type, type Value } from "../../core/types";
import { MID_BEFORE_START } from "../gaps";
import { operation, point, type Numbers } from "../types";
import { nearlyEqual } from "./draws";
import type { Clauses } from "./terms";
import type { Points } from "./types";

/** An argument, and how to draw it for a list of `size` points, given the numbers before it. */
type Parameter = [type: Type, draw: (draw: Draw, size: number, before: number[]) => Value];

const position = { ...int, cpp: "qsizetype" };
const between = (low: number, high: (size: number, before: number[]) => number): Parameter => [
  position,
  (draw, size, before): number => draw.integer(low, high(size, before)),
];

const INDEX = between(0, (size) => size - 1);
const GAP = between(0, (size) => size);
const ANYWHERE = between(-5, (size) => size + 1);
const START: Parameter = [
  position,
  (draw, size): number =>
    draw.integer(MID_BEFORE_START.releases.includes(draw.release) ? 0 : -5, size + 1),
];
const COUNT = between(0, () => 5);

interface Member {
  overload?: string;
  /** The least number of points that it needs. */
  needs?: number;
  /** What it returns in C++, if that is not `result` by value. */
  returns?: string;
  /** Its C++ name and parameters, if they are not what the name and types spell. */
  declared?: string;
  clauses?: Clauses<never, never>;
}

export function listOperations(type: Points<unknown>, item: Numbers<unknown>): Operation[] {
  const T = item.name;
  // Few different points, so that searches find some and miss some.
  const drawItem = (draw: Draw): number[] => {
    const drawn = [draw.integer(0, 1), draw.integer(2, 3)];
    if (item === point) return drawn;
    return draw.chance(0.1) ? nearlyEqual(draw, drawn)[0] : [drawn[0] / 2, drawn[1]];
  };
  const drawList = (draw: Draw, least = 0): number[][] =>
    draw.many(draw.integer(least, 4), () => drawItem(draw));
  const ITEM: Parameter = [item, drawItem];
  const LIST: Parameter = [{ ...type, cpp: `QList<${T}>` }, (draw): Value => drawList(draw)];

  function define(
    name: string,
    parameters: Parameter[],
    result: Type,
    member: Member,
    more: object,
    qualifier = "",
  ): Operation {
    const types = parameters.map(([one]) => one);
    const declared = member.declared ?? `${name}(${types.map(({ cpp }) => cpp).join(", ")})`;
    const returns = member.returns ?? result.cpp;
    return operation(`${type.name}.${name}`, [type, ...types] as Type[], result, {
      overload: member.overload,
      clauses: member.clauses as never,
      cpp: `${returns}${returns.endsWith("&") ? "" : " "}QList<${T}>::${declared}${qualifier}`,
      members: [`${type.name}.${name}`, `PointList.${name}`],
      draw: (draw) => {
        const args: Value[] = [drawList(draw, member.needs)];
        const { length } = args[0] as Value[];
        for (const [, one] of parameters) args.push(one(draw, length, args.slice(1) as number[]));
        return args;
      },
      ...more,
    });
  }
  const query = (
    name: string,
    parameters: Parameter[],
    result: Type,
    member: Member = {},
  ): Operation => define(name, parameters, result, member, {}, " const");
  const change = (name: string, parameters: Parameter[], member: Member = {}): Operation =>
    define(name, parameters, type, { returns: "void", ...member }, { mutates: true });
  /** A member that changes the list and returns something: the result is both. */
  const take = (
    name: string,
    parameters: Parameter[],
    result: Type,
    member: Member = {},
  ): Operation =>
    define(
      name,
      parameters,
      tuple(result, type),
      { returns: result.cpp, ...member },
      {
        call: (_: unknown, list: unknown, ...args: unknown[]) => {
          const copy = invoke(list, "clone");
          return [Reflect.apply((copy as Record<string, () => unknown>)[name], copy, args), copy];
        },
      },
    );

  const [A, B, C] = [
    [0, 2],
    [1, 3],
    [1, 2],
  ];
  const reference = { needs: 1, returns: `const ${T} &` };
  const self = `QList<${T}> &`;
  const pinned = (
    label: string,
    says: string,
    args: Value[],
    result: Value,
    releases?: Range,
  ): Clauses<never, never> => ({ [label]: { says, releases, ...onlyFor(args, result) } }) as never;
  const search = (name: string, start: number): Member => ({
    declared: `${name}(${T}, qsizetype = ${start})`,
  });
  const mid = { returns: `QList<${T}>`, declared: "mid(qsizetype, qsizetype = -1)" };
  const fill = { returns: self, declared: `fill(${T}, qsizetype = -1)` };
  const remove = { needs: 1, declared: "remove(qsizetype, qsizetype = 1)" };
  return [
    ...["size", "length", "count"].map((name) => query(name, [], position)),
    query("count", [ITEM], position, { overload: "point" }),
    ...["isEmpty", "empty"].map((name) => query(name, [], bool)),
    query("at", [INDEX], item, reference),
    ...["first", "last", "constFirst", "constLast", "front", "back"].map((name) =>
      query(name, [], item, reference),
    ),
    query("value", [ANYWHERE], item, {
      clauses: pinned(
        "outside",
        "An index outside the list gives the origin.",
        [[A, B], -1],
        [0, 0],
      ),
    }),
    query("value", [ANYWHERE, ITEM], item, { overload: "fallback" }),
    query("mid", [START], type, mid),
    query("mid", [START, between(-1, () => 5)], type, {
      ...mid,
      overload: "length",
      clauses: pinned(
        "clipped",
        "A negative position does not count from the end: what lies before the list is left out.",
        [[A, B, C], -1, 2],
        [A],
        outside(MID_BEFORE_START.releases),
      ),
    }),
    query("contains", [ITEM], bool, {
      clauses: pinned(
        "corners-only",
        "It looks for the point among the corners, not in the area.",
        [
          [
            [0, 0],
            [9, 0],
            [0, 9],
          ],
          [1, 1],
        ],
        false,
      ),
    }),
    query("indexOf", [ITEM], position, search("indexOf", 0)),
    query("indexOf", [ITEM, ANYWHERE], position, { ...search("indexOf", 0), overload: "from" }),
    query("lastIndexOf", [ITEM], position, search("lastIndexOf", -1)),
    query("lastIndexOf", [ITEM, ANYWHERE], position, {
      ...search("lastIndexOf", -1),
      overload: "from",
    }),
    ...["startsWith", "endsWith"].map((name) => query(name, [ITEM], bool)),
    query("plus", [LIST], type, {
      returns: `QList<${T}>`,
      declared: `operator+(QList<${T}>)`,
      clauses: {
        joins: {
          says: "It joins the two lists. It is no union, and no sum of points.",
          holds: ([a, b]: Value[][], result: Value) => same(result, [...a, ...b]),
          examples: [
            [
              [[A], [B]],
              [A, B],
            ],
          ],
        },
      } as never,
    }),

    change("setAt", [INDEX, ITEM], {
      needs: 1,
      returns: `${T} &`,
      declared: "operator[](qsizetype)",
    }),
    change("replace", [INDEX, ITEM], { needs: 1 }),
    ...["append", "push_back", "prepend", "push_front"].map((name) => change(name, [ITEM])),
    change("append", [LIST], { overload: "list" }),
    change("addAssign", [ITEM], { returns: self, declared: `operator<<(${T})` }),
    change("addAssign", [LIST], {
      overload: "list",
      returns: self,
      declared: `operator+=(QList<${T}>)`,
    }),
    change("insert", [GAP, ITEM], { returns: `QList<${T}>::iterator` }),
    change("insert", [GAP, COUNT, ITEM], { overload: "count", returns: `QList<${T}>::iterator` }),
    change("remove", [INDEX], remove),
    change("remove", [INDEX, between(0, (size, [i]) => size - i)], {
      ...remove,
      overload: "count",
    }),
    change("removeAt", [INDEX], { needs: 1 }),
    ...["removeFirst", "removeLast", "pop_front", "pop_back"].map((name) =>
      change(name, [], { needs: 1 }),
    ),
    change("clear", []),
    ...["resize", "reserve"].map((name) => change(name, [COUNT])),
    change("fill", [ITEM], fill),
    change("fill", [ITEM, between(-1, () => 5)], { ...fill, overload: "size" }),
    ...["move", "swapItemsAt"].map((name) => change(name, [INDEX, INDEX], { needs: 1 })),
    take("removeOne", [ITEM], bool),
    take("removeAll", [ITEM], position),
    take("takeAt", [INDEX], item, { needs: 1 }),
    ...["takeFirst", "takeLast"].map((name) => take(name, [], item, { needs: 1 })),
    define(
      "swap",
      [LIST],
      tuple(type, type),
      {},
      {
        cpp: `void ${type.name}::swap(${type.name} &)`,
        call: (_: unknown, a: unknown, b: unknown) => {
          const copies = [invoke(a, "clone"), invoke(b, "clone")];
          invoke(copies[0], "swap", [copies[1]]);
          return copies;
        },
      },
    ),
    define(
      "assign",
      [LIST],
      type,
      {},
      { mutates: true, cpp: `${type.name} &${type.name}::operator=(${type.name})` },
    ),
    ...["equals", "notEquals"].map((name) =>
      define(
        name,
        [LIST],
        bool,
        { declared: `operator${name === "equals" ? "==" : "!="}(QList<${T}>)` },
        {
          draw: (draw: Draw) => {
            const a = drawList(draw);
            const b = a.map((one) => (draw.chance(0.2) ? drawItem(draw) : one));
            if (draw.chance(0.2)) draw.pick([a, b]).push(drawItem(draw));
            return [a, b];
          },
        },
        " const",
      ),
    ),
  ];
}
