// What every KMatplot value type has, written once.
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, thrownBy } from "../../core/operation";
import {
  bool,
  construct,
  invoke,
  itemShape,
  text,
  tuple,
  type Type,
  type Value,
} from "../../core/types";
import { numbersIn } from "../textbook";
import { operation, pack, type Kmatplot } from "../types";

export interface Samples<Plain> {
  one: Plain;
  another: Plain;
  /** How `one` prints. */
  printed: string;
}

export function valueOperations<Plain extends Value>(
  type: Type<Plain, Kmatplot.QSValue>,
  { one, another, printed }: Samples<Plain>,
): Operation[] {
  const { name } = type;
  const declared = (...members: string[]): string[] =>
    members.flatMap((member) => [`${name}.${member}`, `QSValue.${member}`]);
  const isOfDoubles = itemShape(type.shape, 0) === "double";
  const all = (x: number): Plain => numbersIn(one).map(() => x) as Value as Plain;
  const oddPairs = (whenEqual: boolean): [[Plain, Plain], boolean][] => [
    [[all(0), all(-0)], whenEqual],
    [[all(NaN), all(NaN)], !whenEqual],
  ];
  const comparison = (member: string, whenEqual: boolean): Operation =>
    operation(`${name}.${member}`, [type, type], bool, {
      members: whenEqual ? declared(member) : ["QSValue.notEquals"],
      draw(draw): [Plain, Plain] {
        const first = type.draw(draw);
        return [first, draw.chance(0.5) ? first : type.draw(draw)];
      },
      clauses: {
        "no-tolerance": {
          says: `It is ${whenEqual} only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.`,
          chosen: true,
          holds: ([a, b], result) =>
            numbersIn(a).every((x, i) => x === numbersIn(b)[i]) === (result === whenEqual),
          examples: [
            [[one, one], whenEqual],
            [[one, another], !whenEqual],
            ...(isOfDoubles ? oddPairs(whenEqual) : []),
          ],
        },
      },
    });
  return [
    comparison("equals", true),
    comparison("notEquals", false),
    operation(`${name}.clone`, [type], type, { members: declared("clone") }),
    operation(`${name}.assign`, [type, type], type, {
      mutates: true,
      cpp: `${name} &${name}::operator=(const ${name} &)`,
      members: declared("assign"),
    }),
    operation(`${name}::${name}`, [type, type], tuple(type, type, type), {
      portOnly: true,
      call(port, source, other) {
        const assigned = other.clone().assign(source as never);
        const copies = [construct<typeof source>(port, name, [source]), source.clone()];
        source.assign(other as never);
        return pack(copies[0], copies[1], assigned);
      },
      clauses: {
        independent: {
          says: "A copy made by the constructor, by clone or by assign shares nothing with its source.",
          chosen: true,
          holds: ([source], copies) => copies.every((copy) => same(copy, source)),
          examples: [
            [
              [one, another],
              [one, one, one],
            ],
          ],
        },
      },
    }),
    operation(`${name}.toString`, [type], text, {
      portOnly: true,
      members: declared("toString"),
      clauses: {
        contents: {
          says: `It is the class name and the contents, as in ${printed}.`,
          chosen: true,
          ...onlyFor<[Plain], string>([one], printed),
        },
      },
    }),
    operation(`${name}.valueOf`, [type], tuple(text, text, text), {
      portOnly: true,
      members: ["QSValue.valueOf", ...declared("className")],
      call: (_, value) =>
        pack(
          value.className,
          thrownBy(() => Number(value)),
          thrownBy(() => invoke(value, "equals", [{ ...value }])),
        ),
      clauses: {
        refuses: {
          says: "A value is known by its className. An operator on it, or a plain object in its place, throws a TypeError.",
          chosen: true,
          holds: (_, result) => same(result, [name, "TypeError", "TypeError"]),
          examples: [[[one], [name, "TypeError", "TypeError"]]],
        },
      },
    }),
  ];
}
