// The cases of the script that real QML and this package both run.
import { readFileSync } from "node:fs";
import {
  EDGES,
  ENUMS,
  METHODS,
  PROPERTIES,
  QUICK_3D,
  RELEASES,
  WITH_QUICK_3D,
  type Method,
  type Release,
} from "./members";
import { Source, make } from "./Source";

export interface Case {
  /** What it covers, such as "vector3d.plus". */
  member: string;
  /** The source of `a`, `b` and so on. The answer tells which of them the body changed. */
  operands: string[];
  /** A function body. */
  body: string;
  since?: Release;
}

const TYPES = Object.keys(PROPERTIES);

/** A value of each type, with all its numbers different. */
function sample(type: string, first = 2): string {
  if (type === "axis" || type === "direction") type = "vector3d";
  if (!(type in PROPERTIES)) return "2";
  const numbers = PROPERTIES[type].map((_, i) => first + i * i);
  return make(type, numbers);
}

const SIXTEEN = PROPERTIES.matrix4x4.map((_, i) => i + 0.5);

/** Arguments of every kind. As a number, each is NaN or a valid index. */
const ODD = [
  ...["undefined", "null", "true", "false", "2.5", '"2.5"', '""', '"abc"', "new Number(2)"],
  ...['"3,4"', '" 3 , 4,5e-1"', '"3,4,5,6"', '"3,,5"', '"inf,nan,0.1"', `"${SIXTEEN}"`],
  ...["[2]", `[${SIXTEEN}]`, "{}", "function () {}", "{ valueOf: function () { return 3; } }"],
  "{ x: 0.1, z: 3, w: 4, scalar: 5, m12: 6, height: 7, right: 8 }",
  '{ x: "2", y: null, z: undefined, w: "inf", scalar: [4], m11: undefined, width: true }',
  ...TYPES.map((type) => sample(type, 3)),
];

/** Where Qt's syntax of numbers and JavaScript's part. */
const NUMERALS = [
  ...[" 2 ", "\t2\n", "+.25", "-15.", "007", "12.75", "-0", "0.0e5", "1E+3", "25e-12", "1e-320"],
  ...["1e", "e1", ".", "0x10", "0b1", "1,000", "1_0", "2px", "x2", "--1", "1e999", "1e-999"],
  ...["9e-999", "inf", "-INF", "+inf", "infx", "xinf", "Infinity", "nan", "NaN", "-nan"],
].map((text) => JSON.stringify(text));

function call({ type, name, since }: Method, operands: string[]): Case {
  const args = operands.slice(1).map((_, i) => "bcdefgh"[i]);
  return {
    member: `${type}.${name}`,
    operands,
    body: `return a.${name}(${args.join(", ")})`,
    since,
  };
}

/** Two values that differ in one place by about the tolerance, and an epsilon near that. */
function nearlyEqual(source: Source, { type, parameters }: Method): string[] {
  const numbers = PROPERTIES[type].map(() => `${source.below(5) - 1}`);
  const i = source.below(numbers.length);
  const step = source.pick([0.25, -0.25, 5e-6, 9e-6, 3e-5, 0.1]);
  const other = numbers.map((number, j) => (i === j ? Number(number) + step : number));
  const epsilon = source.pick([step, -step, step * 0.999, step * 1.1]);
  return [make(type, numbers), make(type, other), `${epsilon}`].slice(0, parameters.length + 1);
}

function drawnCases(source: Source): Case[] {
  const calls = METHODS.map((method) =>
    call(
      method,
      method.name === "fuzzyEquals" && source.below(4)
        ? nearlyEqual(source, method)
        : [method.type, ...method.parameters].map((type) => source.value(type)),
    ),
  );
  const values = TYPES.flatMap((type) => {
    const name = source.pick(PROPERTIES[type]);
    const write = `a.${name} ${source.pick(["=", "+=", "*="])} ${source.value("real")}`;
    return [
      { member: `Qt.${type}`, operands: [], body: `return ${source.value(type)}` },
      { member: `${type}.${name}`, operands: [source.value(type)], body: write },
    ];
  });
  const array = `return Qt.matrix4x4([${source.numbers(16).join(", ")}])`;
  return [...calls, ...values, { member: "Qt.matrix4x4", operands: [], body: array }];
}

/** `args` with each odd value in each place, cut short, and with more on the end. */
function misuses(args: string[], places = [...args.keys()]): string[][] {
  const tails = [[], ["undefined"], ["undefined", "undefined"], ["undefined", "1"], ["1", "3"]];
  return [
    ...places.flatMap((i) => ODD.map((odd) => args.map((arg, j) => (i === j ? odd : arg)))),
    ...[...args.keys(), args.length].flatMap((count) =>
      tails.map((tail) => [...args.slice(0, count), ...tail]),
    ),
    args.map(() => "undefined"),
  ];
}

function methodMisuses(method: Method): Case[] {
  const { type, name, parameters } = method;
  const args = parameters.map((parameter, i) => sample(parameter, 3 + i * i));
  return misuses(args).map((list) => {
    // The one form that Qt 5.15 lacks of a method that it has.
    const byQuaternion = name === "rotate" && list.length === 1 && /^Qt.quaternion/.test(list[0]);
    const since = name === "rotate" ? (byQuaternion ? "6.4" : "5.9") : method.since;
    return call({ ...method, since }, [sample(type), ...list]);
  });
}

function functionMisuses(type: string): Case[] {
  const args = PROPERTIES[type].map((_, i) => `${i + 1}`);
  const lists = misuses(args, [0, args.length - 1]);
  if (type === "matrix4x4") {
    const arrays = ["new Array(16)", "new Float32Array(16)", "{ length: 16 }"];
    lists.push(
      ...misuses([`[${args}]`]),
      ...misuses(args, [15]).map((items) => [`[${items}]`]),
      ...arrays.map((array) => [array]),
      ...[14, 15].flatMap((count) =>
        ["undefined", `[${args}]`].map((first) => [first, ...Array(count).fill("undefined")]),
      ),
    );
  }
  return lists.map((list) => ({
    member: `Qt.${type}`,
    operands: [],
    body: `return ${make(type, list)}`,
  }));
}

function propertyCases(type: string): Case[] {
  const names = [...PROPERTIES[type], ...(type === "rect" ? EDGES : [])];
  const on = (name: string, body: string) => ({
    member: `${type}.${name}`,
    operands: [sample(type)],
    body,
  });
  const [first] = names;
  return [
    ...names.flatMap((name) => [
      on(name, `return a.${name}`),
      on(name, `a.${name} += 0.1; return a.${name}`),
      on(name, `"use strict"; a.${name} = -0; return a.${name}`),
    ]),
    ...[...ODD, ...NUMERALS].map((odd) => on(first, `a.${first} = ${odd}`)),
    ...[
      `var same = a; same.${first} = 9`,
      "var names = []; for (var name in a) names.push(name); return names",
      "return [Object.keys(a), Object.getOwnPropertyNames(a), values(a)]",
      `a.${first} = 0.1; return [JSON.stringify(a), JSON.stringify({ list: [a] }, null, 1)]`,
      `a.${first} = NaN; return JSON.stringify(a)`,
      `return [typeof a, "${first}" in a, a.hasOwnProperty("${first}"), a[0], a.toJSON, a - 1]`,
      "a.other = 1; return a.other",
      '"use strict"; a.other = 1',
    ].map((body) => on(first, body)),
    { ...on(first, "return JSON.stringify(Object.assign({}, a))"), since: "5.12" },
    on("toString", 'return ["at " + a, String(a), [a, a].join(";"), a + 1]'),
    { ...on("toString", "return `${a}`"), since: "5.12" },
  ];
}

/** Products whose w is zero or nearly so. */
function divisionCases(): Case[] {
  return ["0", "-0", "1e-30", "NaN"].flatMap((w) => {
    const matrix = make("matrix4x4", [1, 2, 3, "-0", 4, 5, 6, "-0", 7, 8, 9, "-0", 0, 0, 0, w]);
    const operands = [sample("vector3d"), matrix];
    return [
      { member: "vector3d.times", operands, body: "return a.times(b)" },
      { member: "matrix4x4.times", operands, body: "return b.times(a)" },
    ];
  });
}

/** Numbers on both sides of each change of notation. */
function textCases(): Case[] {
  const powers = Array.from({ length: 16 }, (_, i) => i);
  const rows = [
    ...[1, -3, 12, 125, 1024, 65536].map((digits) => powers.map((i) => `${digits}e${i}`)),
    ...[-20, -4, 58, 68].map((from) => powers.map((i) => Math.fround(2 ** (from + i)))),
    ["-0", "NaN", "Infinity", "-Infinity", 1.015625, 999999.5, 9.999995e-5, ...powers.slice(7)],
  ];
  return rows.flatMap((row) =>
    TYPES.flatMap((type) => {
      const count = PROPERTIES[type].length;
      if (count !== 16 && type !== "vector4d" && type !== "rect") return [];
      return powers
        .filter((i) => i % count === 0)
        .map((i) => ({
          member: `${type}.toString`,
          operands: [make(type, row.slice(i, i + count))],
          body: 'return "" + a',
        }));
    }),
  );
}

function quick3dCases(source: Source, rounds: number): Case[] {
  return QUICK_3D.flatMap(({ name, parameters }) => {
    const drawn = Array.from({ length: rounds }, () =>
      parameters.map((type) => source.value(type)),
    );
    const args = parameters.map((parameter, i) => sample(parameter, 3 + i * i));
    // Which form an `undefined` at the end leads to depends on how well the other arguments fit.
    const padded = misuses(args, [0]).map((list) =>
      [...list, "undefined", "undefined"].slice(0, 8),
    );
    return [...drawn, ...misuses(args), ...padded].map((operands) => ({
      member: `Quaternion.${name}`,
      operands,
      body: `return Quaternion.${name}(${operands.map((_, i) => "abcdefgh"[i]).join(", ")})`,
    }));
  });
}

/** The cases that `release` has. `rounds` is how often each member meets drawn input. */
export function casesFor(release: Release, seed: number, rounds: number): Case[] {
  const source = new Source(seed);
  // ECMAScript 5 has no comma after the last argument.
  const program = readFileSync("test/qml/orbitCamera.js", "utf8").replace(/,\s*\)/g, ")");
  const all: Case[] = [
    ...Array.from({ length: rounds }, () => drawnCases(source)).flat(),
    ...METHODS.flatMap(methodMisuses),
    ...TYPES.flatMap((type) => [...functionMisuses(type), ...propertyCases(type)]),
    ...divisionCases(),
    ...textCases(),
    ...ENUMS.map((name) => ({ member: `Qt.${name}`, operands: [], body: `return Qt.${name}` })),
    { member: "a whole program", operands: [], body: `${program}\nreturn session()` },
    ...(WITH_QUICK_3D.includes(release) ? quick3dCases(source, rounds) : []),
  ];
  // The forms of one method have many misuses in common.
  const distinct = new Map(all.map((one) => [`${one.operands} ${one.body}`, one]));
  const newest = RELEASES.indexOf(release);
  return [...distinct.values()].filter(({ since = "5.9" }) => RELEASES.indexOf(since) <= newest);
}
