/** How a fill paints: C++'s `QSGFill::Style`. The numbers are those of Qt 3's brush styles. */
export enum FillStyle {
  /** Nothing is painted. */
  Transparent = 0,
  /** One even colour. */
  Solid = 1,
  /** A half-tone of dots. */
  Half = 6,
  /** Horizontal lines. */
  Horiz = 9,
  /** Vertical lines. */
  Vert = 10,
  /** Horizontal and vertical lines. */
  Cross = 11,
  /** Lines that rise to the right. */
  BDiag = 12,
  /** Lines that fall to the right. */
  FDiag = 13,
  /** Both kinds of diagonal line. */
  DiagCross = 14,
}
