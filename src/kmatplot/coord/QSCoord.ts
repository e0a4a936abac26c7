import { refuse } from "../../support/errors";
import { QSValue } from "../value/QSValue";

const MM_PER_INCH = 25.4;
const POINTS_PER_INCH = 72;

function check(member: string, length: unknown, dpi: unknown): void {
  if (typeof length !== "number" || typeof dpi !== "number")
    refuse(`QSCoord.${member} accepts (length, dpi?)`, length, dpi);
}

/**
 * The base of points and rectangles, which gives them conversions between units of length.
 *
 * ```ts
 * import { QSCoord } from "qmath3d/kmatplot";
 *
 * QSCoord.mmToPixels(127, 96); // => 480
 * QSCoord.pixelsToPoints(16, 96); // => 12
 * ```
 */
export abstract class QSCoord extends QSValue {
  /** Millimetres to pixels: `mm * dpi / 25.4`. */
  static mmToPixels(mm: number, dpi: number = 72): number {
    check("mmToPixels", mm, dpi);
    return (mm * dpi) / MM_PER_INCH;
  }

  /** Pixels to millimetres: `pixels * 25.4 / dpi`. */
  static pixelsToMM(pixels: number, dpi: number = 72): number {
    check("pixelsToMM", pixels, dpi);
    return (pixels * MM_PER_INCH) / dpi;
  }

  /** Printer's points to pixels: `points * dpi / 72`. */
  static pointsToPixels(points: number, dpi: number = 72): number {
    check("pointsToPixels", points, dpi);
    return (points * dpi) / POINTS_PER_INCH;
  }

  /** Pixels to printer's points: `pixels * 72 / dpi`. */
  static pixelsToPoints(pixels: number, dpi: number = 72): number {
    check("pixelsToPoints", pixels, dpi);
    return (pixels * POINTS_PER_INCH) / dpi;
  }
}

/** Whether a point's constructor takes `value`: a number, or nothing for 0. */
export function isCoordinate(value: unknown): value is number | undefined {
  return value === undefined || typeof value === "number";
}
