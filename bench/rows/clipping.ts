// Regular polygons of half the window's size, clipped to the unit square.
import { clipPolygon } from "lineclip";
import { QSProjection2D, QSPt2f } from "qmath3d/kmatplot";
import { Draw } from "../../spec/core/Draw";
import { OURS, type Contenders, type Row } from "../row";

const items = 200;
const projection = new QSProjection2D();
const box = [0, 0, 1, 1];

/** Scattered polygons lie inside, outside and across the boundary. The others all cross it. */
function clipping(noun: string, vertices: number, placement: string): Contenders {
  const draw = new Draw(1, noun, "6.8");
  const polygons = draw.many(items, () => {
    const centre =
      placement === "scattered"
        ? [draw.between(-0.3, 1.3), draw.between(-0.3, 1.3)]
        : [draw.pick([0, 1]), draw.between(0, 1)];
    const turn = draw.between(0, 1);
    return draw.many(vertices, (i) =>
      [Math.cos, Math.sin].map(
        (part, axis) => centre[axis] + 0.25 * part(2 * Math.PI * (turn + i / vertices)),
      ),
    );
  });
  const ours = polygons.map((polygon) => polygon.map(([x, y]) => new QSPt2f(x, y)));
  return {
    [OURS]: () =>
      ours.reduce((sum, polygon) => sum + projection.clipPoly2(polygon).points.length, 0),
    lineclip: () => polygons.reduce((sum, polygon) => sum + clipPolygon(polygon, box).length, 0),
  };
}

export const rows: Row[] = ["scattered", "all crossing"].flatMap((placement) =>
  Object.entries({ quads: 4, "100-gons": 100 }).map(([noun, vertices]) => ({
    name: `clipPoly2, ${noun}, ${placement}`,
    items,
    targets: { lineclip: 1 },
    prepare: () => clipping(noun, vertices, placement),
  })),
);
