import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { fillRule, offsetF } from "./arguments";
import { adopt, writable } from "./coordinates";
import { encloses, greatest, least } from "./outline";
import { PointList, jsonLength, listed } from "./PointList";
import type { QPoint } from "./QPoint";
import { QPointF, isEitherPoint } from "./QPointF";
import { isPolygon, polygonOf, type QPolygon } from "./QPolygon";
import type { QRect } from "./QRect";
import { QRectF, isEitherRect } from "./QRectF";
import { closeCoordinate, isZero, roundCoordinate } from "#release";

/**
 * A list of {@link QPointF}, and the area that they outline. The list's members are those of
 * {@link PointList}. As in C++, a QPolygon is accepted wherever a QPolygonF is.
 *
 * ```ts
 * import { QPointF, QPolygonF, Qt } from "qmath3d";
 *
 * const wedge = new QPolygonF([new QPointF(0, 0), new QPointF(1.5, 0)]);
 * wedge.append(new QPointF(0, 2.5));
 * wedge.containsPoint(new QPointF(0.5, 0.5), Qt.OddEvenFill); // => true
 * wedge.translated(1, 1).boundingRect(); // => QRectF(1,1 1.5x2.5)
 * ```
 */
export class QPolygonF extends PointList<QPointF> {
  /** With no points. */
  constructor();
  /** With copies of these points. */
  constructor(points: readonly (QPointF | QPoint)[] | QPolygonF | QPolygon);
  /** With `size` copies of a point, by default the origin. */
  constructor(size: number, point?: QPointF | QPoint);
  /** Five points: the corners of a rectangle, clockwise from the top left, and the first again. */
  constructor(rectangle: QRectF | QRect);
  constructor(a?: unknown, b?: unknown) {
    super();
    this.store = listed(this, arguments.length, a, b) ?? convert(arguments.length, a, b);
    this.start = 0;
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QPolygonF {
    return polygonFOf(fromJsonForm("QPolygonF", jsonLength("QPolygonF", json), json));
  }

  get className(): "QPolygonF" {
    return "QPolygonF";
  }

  /** Whether it has points, and the last equals the first, which is a fuzzy comparison. */
  isClosed(): boolean {
    const { store, start } = this;
    const last = store.length - 2;
    return (
      last >= start &&
      closeCoordinate(store[start], store[last]) &&
      closeCoordinate(store[start + 1], store[last + 1])
    );
  }

  /** {@link translated} in place. */
  translate(dx: number, dy: number): void;
  /** {@link translated} in place. */
  translate(offset: QPointF | QPoint): void;
  translate(a: unknown, b?: unknown): void {
    shift(this, offsetF("QPolygonF.translate", a, b));
  }

  /** The polygon with every point moved by the same offset. A null offset keeps -0 as it is. */
  translated(dx: number, dy: number): QPolygonF;
  /** The same, for an offset that is a point. */
  translated(offset: QPointF | QPoint): QPolygonF;
  translated(a: unknown, b?: unknown): QPolygonF {
    return shift(this.clone(), offsetF("QPolygonF.translated", a, b));
  }

  /**
   * The rectangle from the least coordinates to the greatest. With no points it is null. A NaN is
   * passed over unless it is in the first point.
   */
  boundingRect(): QRectF {
    const { xy } = this;
    if (xy.length === 0) return new QRectF(0, 0, 0, 0);
    const left = least(xy, 0);
    const top = least(xy, 1);
    return new QRectF(left, top, greatest(xy, 0) - left, greatest(xy, 1) - top);
  }

  /**
   * Whether a point is inside, by `Qt.OddEvenFill` or `Qt.WindingFill`. The outline is closed if it
   * is open. Points on a left or top edge are inside, and those on a right or bottom edge are not.
   */
  containsPoint(point: QPointF | QPoint, rule: number): boolean {
    if (!isEitherPoint(point))
      refuse("QPolygonF.containsPoint accepts (QPointF, fill rule)", point, rule);
    return encloses(
      this.xy,
      this.isClosed(),
      point.xp,
      point.yp,
      fillRule("QPolygonF.containsPoint", rule),
    );
  }

  clone(): QPolygonF {
    return polygonFOf(this.toTuple());
  }

  /** Each coordinate rounded by {@link qRound}. */
  toPolygon(): QPolygon {
    const xy: number[] = [];
    for (const coordinate of this.xy) xy.push(roundCoordinate(coordinate));
    return polygonOf(xy);
  }

  /** @internal */
  pointOf(x: number, y: number): QPointF {
    return new QPointF(x, y);
  }

  /** @internal */
  takesPoint(value: unknown): value is QPointF {
    return isEitherPoint(value);
  }

  /** @internal */
  takesPolygon(value: unknown): value is QPolygonF {
    return isEitherPolygon(value);
  }
}

/** The polygon that owns these coordinates. */
export function polygonFOf(xy: number[]): QPolygonF {
  return adopt(new QPolygonF(), xy);
}

/** The constructor's form for a rectangle. */
function convert(count: number, a: unknown, b: unknown): number[] {
  if (count !== 1 || !isEitherRect(a))
    refuse(
      "new QPolygonF accepts (), (array of QPointF), (QPolygonF), (QPolygon), (size, QPointF?) or (QRectF)",
      a,
      b,
    );
  const { xp: x1, yp: y1, w, h } = new QRectF(a);
  return [x1, y1, x1 + w, y1, x1 + w, y1 + h, x1, y1 + h, x1, y1];
}

function shift(polygon: QPolygonF, { xp, yp }: QPointF | QPoint): QPolygonF {
  if (isZero(xp) && isZero(yp)) return polygon;
  const xy = writable(polygon);
  for (let i = polygon.start; i < xy.length; i += 2) {
    xy[i] += xp;
    xy[i + 1] += yp;
  }
  return polygon;
}

export function isPolygonF(value: unknown): value is QPolygonF {
  return (value as Named)?.className === "QPolygonF";
}

export function isEitherPolygon(value: unknown): value is QPolygon | QPolygonF {
  return isPolygonF(value) || isPolygon(value);
}
