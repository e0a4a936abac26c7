// The small structs in which Qt 6.11's QQuaternion takes and gives angles and axes.
import { f } from "../../numeric/float";
import { refuse } from "../../support/errors";
import { QVector3D, isVector3D } from "../vector/QVector3D";

/** C++'s `QQuaternion::EulerAngles<float>`, in degrees. */
export interface EulerAngles {
  /** About x. */
  pitch: number;
  /** About y. */
  yaw: number;
  /** About z. */
  roll: number;
}

/** C++'s `QQuaternion::Axis`. It is `QQuaternion.Axis` here too. */
export class Axis {
  /** The x component. */
  declare x: number;
  /** The y component. */
  declare y: number;
  /** The z component. */
  declare z: number;

  /** From its components, each rounded to float32. */
  constructor(x: number, y: number, z: number) {
    if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number")
      refuse("new QQuaternion.Axis accepts three numbers", x, y, z);
    this.x = f(x);
    this.y = f(y);
    this.z = f(z);
  }

  /** An axis with the vector's components. It is not normalized. */
  static fromVector3D(vector: QVector3D): Axis {
    if (!isVector3D(vector)) refuse("QQuaternion.Axis.fromVector3D accepts (QVector3D)", vector);
    return new Axis(vector.xp, vector.yp, vector.zp);
  }

  /** A vector with the same components. */
  toVector3D(): QVector3D {
    return new QVector3D(this.x, this.y, this.z);
  }
}

/**
 * C++'s `QQuaternion::Axes`: where a rotation takes the three axes.
 *
 * @typeParam T - The type of an axis.
 */
export interface Axes<T = Axis> {
  /** Where x goes. */
  x: T;
  /** Where y goes. */
  y: T;
  /** Where z goes. */
  z: T;
}

export function isEulerAngles(value: unknown): value is EulerAngles {
  const angles = value as Partial<EulerAngles> | null | undefined;
  return (
    typeof angles?.pitch === "number" &&
    typeof angles.yaw === "number" &&
    typeof angles.roll === "number"
  );
}

function isAxis(axis: Partial<Axes<unknown>> | null | undefined): boolean {
  return typeof axis?.x === "number" && typeof axis.y === "number" && typeof axis.z === "number";
}

export function isAxes(value: unknown): value is Axes<Axes<number>> {
  const axes = value as Axes<object> | null | undefined;
  return isAxis(axes?.x) && isAxis(axes?.y) && isAxis(axes?.z);
}
