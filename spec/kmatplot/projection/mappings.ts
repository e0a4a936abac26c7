// The five mappings, written once for both projections.
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { list, tuple, type Type, type Value } from "../../core/types";
import { close, lifted, moderate } from "../textbook";
import { operation, pack, page, pt2f, pt3f, unlessRefused, type Kmatplot } from "../types";

export interface Model<View> {
  /** Where a world point belongs on the canvas, with its depth. */
  toCanvas(view: View, p: number[]): number[];
  /** Whether that is far from any singularity. */
  isTame(view: View, p: number[]): boolean;
  /** The choice of what z and depth mean. */
  depth: string;
  /** `onFloor` is the image of `world` with a z of 0. */
  example: { view: View; world: number[]; canvas: number[]; onFloor: number[] };
  singular: View;
}

export function mappings<View extends Value>(
  type: Type<View, Kmatplot.QSProjection>,
  model: Model<View>,
): Operation[] {
  const { view, world, canvas, onFloor } = model.example;
  const shared = (
    member: string,
    from: string,
    to: string,
  ): { cpp: string; members: string[] } => ({
    cpp: `virtual ${to} ${type.name}::${member}(const ${from} &p) const`,
    members: [`${type.name}.${member}`, `QSProjection.${member}`],
  });
  const forward = (worldSize: number, canvasSize: number): Operation => {
    const member = `world${worldSize}DToCanvas${canvasSize === 3 ? "3" : ""}`;
    const [from, to] = [worldSize, canvasSize].map(
      (size) => (size === 2 ? pt2f : pt3f) as Type<number[]>,
    );
    const args: [View, number[]] = [view, world.slice(0, worldSize)];
    const result = (worldSize === 2 ? onFloor : canvas).slice(0, canvasSize);
    return operation(`${type.name}.${member}`, [type as Type<Value>, from], to, {
      ...shared(member, from.cpp, to.cpp),
      clauses: {
        maps: {
          says: `It maps a world point to the canvas, ${canvasSize === 3 ? "with" : "without"} its depth.`,
          page,
          when: ([given, p]) => moderate(p) && model.isTame(given as View, lifted(p)),
          holds: ([given, p], found) =>
            close(found, model.toCanvas(given as View, lifted(p)).slice(0, canvasSize), 1e-7),
          examples: [[args, result]],
        },
        ...(member === "world2DToCanvas3" && {
          depth: {
            says: model.depth,
            chosen: true,
            ...onlyFor<[Value, number[]], number[]>(args, result),
          },
        }),
      },
    });
  };
  return [
    forward(2, 2),
    forward(2, 3),
    forward(3, 2),
    forward(3, 3),
    operation(`${type.name}.world3DToCanvas3`, [pt3f, pt3f], tuple(pt2f, pt3f, pt2f), {
      portOnly: true,
      call(port, p, shift) {
        class Shifted extends port[type.name as "QSProjection3D"] {
          override world3DToCanvas3(world: Kmatplot.QSPt3f): Kmatplot.QSPt3f {
            return world.plus(shift);
          }
        }
        const projection = new Shifted();
        const flat = projection.map(p);
        return pack(
          projection.world3DToCanvas(p),
          projection.world2DToCanvas3(flat),
          projection.world2DToCanvas(flat),
        );
      },
      clauses: {
        overridden: {
          says: "If a subclass overrides it, the other three mappings to the canvas follow, unless they are overridden too.",
          chosen: true,
          holds: ([[x, y], [dx, dy, dz]], result) =>
            same(result, [
              [x + dx, y + dy],
              [x + dx, y + dy, 0 + dz],
              [x + dx, y + dy],
            ]),
          examples: [
            [
              [
                [1, 2, 3],
                [10, 20, 30],
              ],
              [
                [11, 22],
                [11, 22, 30],
                [11, 22],
              ],
            ],
          ],
        },
      },
    }),
    operation(
      `${type.name}.canvas3ToWorld3D`,
      [type as Type<Value, Kmatplot.QSProjection>, pt3f],
      list(pt3f),
      {
        ...shared("canvas3ToWorld3D", "QSPt3f", "QSPt3f"),
        call: (_, projection, p) => unlessRefused(() => projection.canvas3ToWorld3D(p)),
        clauses: {
          reverses: {
            says: "It maps a canvas position and depth back to the world point that has them.",
            page,
            when: ([given, p]) => moderate(p) && model.isTame(given as View, [0.5, 0.5, 0.5]),
            holds: ([given, p], [found]) =>
              found !== undefined &&
              (!moderate(found) ||
                !model.isTame(given as View, found) ||
                close(model.toCanvas(given as View, found), p, 1e-6)),
            examples: [[[view, canvas], [world]]],
          },
          singular: {
            says: "A T that is singular throws a RangeError.",
            chosen: true,
            when: ([given]) =>
              same(given, model.singular) || model.isTame(given as View, [0.5, 0.5, 0.5]),
            holds: ([given], result) => result.length === Number(!same(given, model.singular)),
            examples: [
              [[model.singular, canvas], []],
              [[view, canvas], [world]],
            ],
          },
        },
      },
    ),
  ];
}
