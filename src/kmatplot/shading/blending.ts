// What clipVertexNormals and clipVertexColors do: weighted sums of directions and of fills.
import { refuse } from "../../support/errors";
import { QSPt3f, isPt3f } from "../coord/QSPt3f";
import { QSGFill, isFill } from "../fill/QSGFill";
import { counted, isNumber, outOfRange, writeItems, type Guard } from "../value/arguments";
import { nearestChannel } from "../value/numbers";
import { Interpolator, type Shares } from "./interpolation";

/** A weighted sum. Weights can be negative in a concave or folded polygon, so it keeps its range. */
class Sum {
  // -0 is the one start that leaves a single term as it is.
  private total = -0;
  private low = Infinity;
  private high = -Infinity;

  add(weight: number, value: number): void {
    this.total += weight * value;
    if (value < this.low) this.low = value;
    if (value > this.high) this.high = value;
  }

  /** The sum, held to the range of the values that went into it. */
  held(): number {
    const { total, low, high } = this;
    return total < low ? low : total > high ? high : total;
  }
}

function blendNormals(
  normals: readonly QSPt3f[],
  count: number,
  { first, weights }: Shares,
): QSPt3f {
  const x = new Sum();
  const y = new Sum();
  const z = new Sum();
  for (let i = 0; i < weights.length; i++) {
    const normal = normals[(first + i) % count];
    x.add(weights[i], normal.x);
    y.add(weights[i], normal.y);
    z.add(weights[i], normal.z);
  }
  return new QSPt3f(x.held(), y.held(), z.held());
}

/** Styles do not blend, so the first of the heaviest shares gives its own. */
function blendFills(fills: readonly QSGFill[], count: number, { first, weights }: Shares): QSGFill {
  const r = new Sum();
  const g = new Sum();
  const b = new Sum();
  const a = new Sum();
  let heaviest = 0;
  for (let i = 0; i < weights.length; i++) {
    const { color } = fills[(first + i) % count];
    r.add(weights[i], color.r);
    g.add(weights[i], color.g);
    b.add(weights[i], color.b);
    a.add(weights[i], color.a);
    if (weights[i] > weights[heaviest]) heaviest = i;
  }
  const fill = new QSGFill(fills[(first + heaviest) % count].style);
  fill.color.set(
    nearestChannel(r.held()),
    nearestChannel(g.held()),
    nearestChannel(b.held()),
    nearestChannel(a.held()),
  );
  return fill;
}

/** What one of the two calls interpolates. */
interface Kind<T> {
  accepted: string;
  is: Guard<T>;
  blend(values: readonly T[], count: number, shares: Shares): T;
}

export const NORMALS: Kind<QSPt3f> = {
  accepted:
    "QSProjection.clipVertexNormals accepts (QSPt3f[], QSPt3f[], QSPt3f[], out[]?) or (QSPt3f[], count, QSPt3f[], count, QSPt3f[], out[])",
  is: isPt3f,
  blend: blendNormals,
};

export const FILLS: Kind<QSGFill> = {
  accepted:
    "QSProjection.clipVertexColors accepts (QSPt3f[], QSPt3f[], QSGFill[], out[]?) or (QSPt3f[], count, QSPt3f[], count, QSGFill[], out[])",
  is: isFill,
  blend: blendFills,
};

/** The values at the points of `clip`. They are in a new array, so the output may be an input. */
function valuesAt<T>(
  { accepted, is, blend }: Kind<T>,
  input: readonly QSPt3f[],
  inpoints: number | undefined,
  clip: unknown,
  clipoints: number | undefined,
  given: unknown,
): T[] {
  const points = clip as QSPt3f[];
  const values = given as T[];
  const count = counted(accepted, isPt3f, input, inpoints);
  const results = new Array<T>(counted(accepted, isPt3f, points, clipoints));
  counted(accepted, is, values, count);
  if (results.length === 0) return results;
  if (count === 0) outOfRange(accepted, "the polygon has no vertex");
  const polygon = new Interpolator(count === input.length ? input : input.slice(0, count));
  for (let i = 0; i < results.length; i++)
    results[i] = blend(values, count, polygon.sharesAt(points[i]));
  return results;
}

/** Either form of the call. Only the one without counts returns its output. */
export function interpolate<T>(
  kind: Kind<T>,
  input: readonly QSPt3f[],
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
  f: unknown,
): T[] | undefined {
  if (isNumber(b) && isNumber(d) && Array.isArray(f)) {
    writeItems(f, valuesAt(kind, input, b, c, d, e));
    return undefined;
  }
  if ((d !== undefined && !Array.isArray(d)) || e !== undefined || f !== undefined)
    refuse(kind.accepted, input, b, c, d, e, f);
  const results = valuesAt(kind, input, undefined, b, undefined, c);
  return d === undefined ? results : writeItems(d, results);
}
