/** The kind of a gradient: C++'s `QSGGradient::Type`. */
export enum GradientType {
  /** Blue, cyan, green, yellow, red. */
  GDefault = 0,
  /** Black to white. */
  GGray = 1,
  /** Purple, orange, teal, pink, lime. */
  GStrange = 2,
  /** From the first fill to the last; blue to red unless they are given. */
  GTwoColors = 3,
  /** Through five fills; those of `GDefault` unless they are given. */
  GFiveColors = 4,
}
