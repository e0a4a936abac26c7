// Values made from arrays, where C++ takes a pointer or has no such form.
import { same } from "../../core/floats";
import { identity } from "../../core/geometry";
import { thrownBy } from "../../core/operation";
import { asQreal, construct, double, indexBelow, int, list, real, text } from "../../core/types";
import { elements, operation, sizeOf, vector2D, vector3D, vector4D, type Numbers } from "../types";
import { COUNTING } from "./history";

/** The error that making `name` from an array of `count` numbers throws. */
function lengthRule(name: string, size: number, longer: boolean): ReturnType<typeof operation> {
  return operation(`${name}::fromLength`, [indexBelow(2 * size)], text, {
    portOnly: true,
    members: [`${name}.constructor`],
    call: (api, count) => thrownBy(() => construct(api, name, [new Float32Array(count)])),
    clauses: {
      count: {
        says: `An array of ${longer ? "fewer" : "other"} than ${size} numbers throws a RangeError.`,
        chosen: true,
        holds: ([count], error) =>
          error === (count === size || (longer && count > size) ? "nothing" : "RangeError"),
        examples: [
          [[size - 1], "RangeError"],
          [[size], "nothing"],
          [[size + 1], longer ? "nothing" : "RangeError"],
        ],
      },
    },
  });
}

export const fromBuffers = [
  ...[vector2D, vector3D, vector4D].flatMap((type: Numbers<unknown>) => {
    const { name } = type;
    const numbers = Array<typeof real>(sizeOf(type)).fill(real);
    return [
      operation(`${name}::fromArray`, numbers, type, {
        portOnly: true,
        judgedAs: `${name}::${name}(${numbers.map(() => "number")})`,
        members: [`${name}.constructor`],
        call: (api, ...values) => construct(api, name, [Float64Array.from(values)]),
      }),
      lengthRule(name, numbers.length, false),
    ];
  }),
  lengthRule("QMatrix3x3", 9, true),
  lengthRule("QMatrix4x4", 16, true),
  operation("QMatrix4x4::QMatrix4x4", [list(double), int, int], elements, {
    overload: "columns",
    cpp: "QMatrix4x4::QMatrix4x4(const float *values, int cols, int rows)",
    draw: (draw) => {
      const [columns, rows] = [draw.integer(0, 5), draw.integer(0, 5)];
      return [draw.many(columns * rows + draw.integer(0, 1), () => draw.double()), columns, rows];
    },
    clauses: {
      "column-major": {
        says: "With counts of columns and rows, the numbers are given column by column. They are cut to 4x4, or filled out from the identity.",
        holds: ([given, columns, rows], made, release) =>
          same(
            made,
            identity(4).map((element, i) => {
              const [r, c] = [i >> 2, i % 4];
              return r < rows && c < columns ? asQreal(given[rows * c + r], release) : element;
            }),
          ),
        examples: [
          [
            [COUNTING.slice(0, 6), 3, 2],
            [1, 3, 5, 0, 2, 4, 6, 0, 0, 0, 1, 0, 0, 0, 0, 1],
          ],
        ],
      },
    },
  }),
];
