// Written by qmath3d port (2cb93276ef9b). Once you edit it, only --force overwrites it.
import {
  QMatrix4x4,
  QPoint,
  QPointF,
  QQuaternion,
  QVector2D,
  QVector3D,
  powf,
  qBound,
  qMax,
} from "qmath3d/qt6.4";

const f = Math.fround;

export interface QMouseEvent {
  pos(): QPoint;
  buttons(): number;
}

export interface QTimerEvent {}

export interface QWheelEvent {
  angleDelta(): QPoint;
}

export interface QWidget {}

/** Shows a shape that the mouse turns and the wheel zooms. Let go while dragging, and it spins on. */
export abstract class Spinner {
  protected rotation = new QQuaternion();
  protected velocity = new QVector2D(); // In pixels an event.
  protected last = new QPoint();
  protected distance = 5;

  constructor(parent: QWidget | null = null) {
    // Left out: 2 of the C++'s statements, which set none of these fields.
    this.rotation = QQuaternion.fromEulerAngles(25, -35, 0);
  }

  abstract width(): number;
  abstract height(): number;
  abstract zoomed(distance: number): void;
  abstract update(): void;

  /** Where a corner of the shape is drawn, in pixels. */
  onScreen(corner: QVector3D): QPointF {
    const matrix = new QMatrix4x4();
    matrix.perspective(45, f(this.width()) / f(qMax(this.height(), 1)), 0.1, 100);
    matrix.translate(0, 0, -this.distance);
    matrix.rotate(this.rotation);
    const seen = matrix.map(corner);
    return new QPointF(
      f(f(f(1 + seen.x()) * f(this.width())) / 2),
      f(f(f(1 - seen.y()) * f(this.height())) / 2),
    );
  }

  mousePressEvent(event: QMouseEvent): void {
    this.last = event.pos().clone();
    this.velocity = new QVector2D();
  }

  mouseMoveEvent(event: QMouseEvent): void {
    if ((event.buttons() & 1 /* Qt::LeftButton */) === 0) return;
    this.velocity = new QVector2D(event.pos().minus(this.last));
    this.last = event.pos().clone();
    this.turn();
  }

  wheelEvent(event: QWheelEvent): void {
    const notches = (event.angleDelta().y() / 120) | 0;
    this.distance = qBound(3, f(this.distance * powf(0.9, notches)), 20);
    this.zoomed(this.distance);
    this.update();
  }

  timerEvent(_unused: QTimerEvent | null): void {
    this.velocity.mulAssign(0.95); // Friction.
    if (this.velocity.length() > f(0.01)) this.turn();
  }

  private turn(): void {
    const axis = new QVector3D(this.velocity.y(), this.velocity.x(), 0);
    this.rotation = QQuaternion.fromAxisAndAngle(
      axis,
      f(0.4) * this.velocity.length(),
    ).times(this.rotation);
    this.rotation.normalize();
    this.update();
  }
}
