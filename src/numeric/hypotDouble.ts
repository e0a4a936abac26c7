// hypot with the bits of glibc 2.35 and later: Borges's corrected square root, with nothing fused.

/** 2^511 and 2^-459. Between them no square overflows, and none loses digits to underflow. */
const LARGE = 6.703903964971299e153;
const SMALL = 6.717876107567089e-139;

/** 2^600, which brings the other numbers between those. */
const RESCALE = 4.149515568880993e180;

/** 2^54. A side that is this many times the other is the result. */
const DOMINANT = 18014398509481984;

function correctedRoot(long: number, short: number): number {
  const root = Math.sqrt(long * long + short * short);
  let excess: number;
  if (root <= 2 * short) {
    const gap = root - short;
    excess = long * (2 * gap - long) + (gap - 2 * (long - short)) * gap;
  } else {
    const gap = root - long;
    excess = 2 * gap * (long - 2 * short) + ((4 * gap - short) * short + gap * gap);
  }
  return root - excess / (2 * root);
}

function extremeHypot(long: number, short: number): number {
  if (long === Infinity || short === Infinity) return Infinity;
  if (long >= short * DOMINANT) return long + short;
  if (long > LARGE) return correctedRoot(long / RESCALE, short / RESCALE) * RESCALE;
  return correctedRoot(long * RESCALE, short * RESCALE) / RESCALE;
}

/** As glibc's `hypot`: an infinity wins over a NaN. */
export function hypotDouble(x: number, y: number): number {
  const a = Math.abs(x);
  const b = Math.abs(y);
  let long = a;
  let short = b;
  if (a < b) {
    long = b;
    short = a;
  }
  const isOrdinary = short >= SMALL && long <= LARGE && long < short * DOMINANT;
  // The plus spares V8 from allocating either result.
  return isOrdinary ? correctedRoot(long, short) : +extremeHypot(long, short);
}
