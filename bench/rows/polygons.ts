// Edits at the ends of a polygon. The time for one should not grow with their number.
import { QPointF, QPolygonF } from "qmath3d";
import { OURS, type Row } from "../row";

const point = new QPointF(1.5, 2.5);

const EDITS: Record<string, (polygon: QPolygonF) => void> = {
  prepend: (polygon) => polygon.prepend(point),
  removeFirst: (polygon) => polygon.removeFirst(),
  "insert(size(), 1, p)": (polygon) => polygon.insert(polygon.size(), 1, point),
};

export const rows: Row[] = Object.entries(EDITS).flatMap(([name, edit]) =>
  [10_000, 100_000].map((items) => ({
    name: `QPolygonF.${name}, ${items.toLocaleString("en")} times`,
    items,
    bulk: true,
    prepare() {
      const start = new QPolygonF(items, point);
      return {
        [OURS](): QPolygonF {
          const polygon = start.clone();
          for (let i = 0; i < items; i++) edit(polygon);
          return polygon;
        },
      };
    },
  })),
);
