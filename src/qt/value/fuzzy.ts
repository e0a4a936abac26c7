// qFuzzyCompare and qFuzzyIsNull of each class. They read fields and call no method, so that the
// rules are those of this entry whichever entry made the values, and so that no class is bundled.
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";
import {
  QREAL_IS_DOUBLE,
  closeComponent,
  closeCoordinate,
  closeElement,
  closeExtent,
  closeMargin,
  closeDouble,
  rectExtent,
} from "#release";
import { areNull } from "../../numeric/float";
import type { QLineF } from "../plane/QLineF";
import type { QMarginsF } from "../plane/QMarginsF";
import type { QPointF } from "../plane/QPointF";
import type { QRect } from "../plane/QRect";
import type { QRectF } from "../plane/QRectF";
import type { QSizeF } from "../plane/QSizeF";
import type { QTransform } from "../plane/transform/QTransform";
import type { QQuaternion } from "../quaternion/QQuaternion";
import type { QVector2D } from "../vector/QVector2D";
import type { QVector3D } from "../vector/QVector3D";
import type { QVector4D } from "../vector/QVector4D";

type Area = Pick<QRectF, "xp" | "yp" | "w" | "h">;

/** The comparison of two values of the class `name`, or undefined if Qt has none. */
export function closeValues(name: unknown, a: unknown, b: unknown): boolean | undefined {
  switch (name) {
    case "QVector3D":
      return closeVectors3D(a as QVector3D, b as QVector3D);
    case "QVector2D":
      return closeVectors2D(a as QVector2D, b as QVector2D);
    case "QVector4D":
      return closeVectors4D(a as QVector4D, b as QVector4D);
    case "QQuaternion":
      return closeQuaternions(a as QQuaternion, b as QQuaternion);
    case "QMatrix4x4":
      return closeMatrices(a as QMatrix4x4, b as QMatrix4x4);
    case "QPointF":
      return closePoints(a as QPointF, b as QPointF);
    case "QSizeF":
      return closeSizes(a as QSizeF, b as QSizeF);
    case "QMarginsF":
      return closeMargins(a as QMarginsF, b as QMarginsF);
    case "QLineF":
      return closeLines(a as QLineF, b as QLineF);
    case "QRectF":
      return closeAreas(areaOf(a as QRectF), areaOf(b as QRectF));
    case "QTransform":
      return closeTransforms(a as QTransform, b as QTransform);
  }
  return undefined;
}

/** Whether a value of the class `name` is about null, or undefined if Qt has no such test. */
export function isNullValue(name: unknown, value: unknown): boolean | undefined {
  switch (name) {
    case "QPointF":
      return areNull((value as QPointF).xp, (value as QPointF).yp);
    case "QSizeF":
      return areNull((value as QSizeF).wd, (value as QSizeF).ht);
    case "QRectF":
      return areNull((value as QRectF).w, (value as QRectF).h);
    case "QMarginsF": {
      const { l, t, r, b } = value as QMarginsF;
      return areNull(l, t) && areNull(r, b);
    }
    case "QLineF": {
      const { ax, ay, bx, by } = value as QLineF;
      return closePairs(ax, ay, bx, by);
    }
  }
  return undefined;
}

function closeVectors2D(a: QVector2D, b: QVector2D): boolean {
  return closeComponent(a.xp, b.xp) && closeComponent(a.yp, b.yp);
}

function closeVectors3D(a: QVector3D, b: QVector3D): boolean {
  return closeComponent(a.xp, b.xp) && closeComponent(a.yp, b.yp) && closeComponent(a.zp, b.zp);
}

function closeVectors4D(a: QVector4D, b: QVector4D): boolean {
  return (
    closeComponent(a.xp, b.xp) &&
    closeComponent(a.yp, b.yp) &&
    closeComponent(a.zp, b.zp) &&
    closeComponent(a.wp, b.wp)
  );
}

type Held = QQuaternion | QMatrix4x4;

/** What to ask of each pair. Only the 4.8 entry can compare doubles, and none compares a mix. */
function ruleFor(a: Held, b: Held): typeof closeDouble | undefined {
  if (!a.holdsDoubles && !b.holdsDoubles) return closeComponent;
  return QREAL_IS_DOUBLE && a.holdsDoubles && b.holdsDoubles ? closeDouble : undefined;
}

function closeQuaternions(a: QQuaternion, b: QQuaternion): boolean | undefined {
  const close = ruleFor(a, b);
  return close && close(a.xp, b.xp) && close(a.yp, b.yp) && close(a.zp, b.zp) && close(a.wp, b.wp);
}

function closeMatrices(a: QMatrix4x4, b: QMatrix4x4): boolean | undefined {
  const close = ruleFor(a, b);
  if (!close) return undefined;
  for (let i = 0; i < 16; i++) if (!close(a.m[i], b.m[i])) return false;
  return true;
}

function closePairs(ax: number, ay: number, bx: number, by: number): boolean {
  return closeCoordinate(ax, bx) && closeCoordinate(ay, by);
}

function closePoints(a: QPointF, b: QPointF): boolean {
  return closePairs(a.xp, a.yp, b.xp, b.yp);
}

function closeSizes(a: QSizeF, b: QSizeF): boolean {
  return closeExtent(a.wd, b.wd) && closeExtent(a.ht, b.ht);
}

function closeMargins(a: QMarginsF, b: QMarginsF): boolean {
  return (
    closeMargin(a.l, b.l) && closeMargin(a.t, b.t) && closeMargin(a.r, b.r) && closeMargin(a.b, b.b)
  );
}

function closeLines(a: QLineF, b: QLineF): boolean {
  return closePairs(a.ax, a.ay, b.ax, b.ay) && closePairs(a.bx, a.by, b.bx, b.by);
}

function closeAreas(a: Area, b: Area): boolean {
  return (
    closePairs(a.xp, a.yp, b.xp, b.yp) && closePairs(a.xp + a.w, a.yp + a.h, b.xp + b.w, b.yp + b.h)
  );
}

function closeTransforms(a: QTransform, b: QTransform): boolean {
  for (let i = 0; i < 9; i++) if (!closeElement(a.m[i], b.m[i])) return false;
  return true;
}

// A QRect is the one class of ints whose fields are not those of its class of doubles.
function areaOf(rect: QRectF | QRect): Area {
  if (rect.className === "QRectF") return rect;
  const { x1, y1, x2, y2 } = rect;
  return { xp: x1, yp: y1, w: rectExtent(x1, x2), h: rectExtent(y1, y2) };
}
