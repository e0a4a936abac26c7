// A 2D view that pans, zooms and turns about the cursor, and finds the shape under it.
// It is the port of view.h.
import { QLineF, QTransform, Qt, qBound, type QPointF, type QPolygonF, type QRectF } from "qmath3d";

export class View {
  toWindow = new QTransform();

  pan(by: QPointF): void {
    this.toWindow.mulAssign(QTransform.fromTranslate(by.x(), by.y()));
  }

  zoom(cursor: QPointF, factor: number): void {
    const scale = this.toWindow.map(new QLineF(0, 0, 1, 0)).length();
    const allowed = qBound(0.25, scale * factor, 8) / scale;
    this.about(cursor, QTransform.fromScale(allowed, allowed));
  }

  turn(cursor: QPointF, degrees: number): void {
    this.about(cursor, new QTransform().rotate(degrees));
  }

  /** The part of the scene to draw. */
  visible(window: QRectF): QRectF {
    return this.toWindow.inverted().mapRect(window);
  }

  /** The index of the topmost shape under the cursor, or -1. */
  hit(cursor: QPointF, shapes: readonly QPolygonF[]): number {
    const at = this.toWindow.inverted().map(cursor);
    for (let i = shapes.length - 1; i >= 0; --i) {
      if (shapes[i].containsPoint(at, Qt.OddEvenFill)) return i;
    }
    return -1;
  }

  private about(cursor: QPointF, change: QTransform): void {
    this.pan(cursor.negated());
    this.toWindow.mulAssign(change);
    this.pan(cursor);
  }
}
