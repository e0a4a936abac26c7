// The five mappings, written once for both projections.
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor } from "../../core/operation";
import { list, type Type, type Value } from "../../core/types";
import { close, lifted, moderate } from "../textbook";
import { operation, page, pt2f, pt3f, unlessRefused, type Kmatplot } from "../types";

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
