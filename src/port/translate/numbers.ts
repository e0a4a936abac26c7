// C++'s arithmetic and conversions on JavaScript's numbers. An integer carries the range that it
// can have, so that it is wrapped or rounded only where that could change it.
//
// Signed overflow is undefined in C++, so a signed sum is wrapped only under -fwrapv.
import { isFloating, isInteger, type Type, type TypeOf } from "../model";
import { BINDS, FROUND, atom, call, infix, prefix, type Js, type Range } from "./Js";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

type Integer = TypeOf<"int" | "enum">;

const SAFE: Range = [-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
const FLOAT_WHOLE: Range = [-(2 ** 24), 2 ** 24];
const INT32: Range = [-(2 ** 31), 2 ** 31 - 1];
const NATURAL: Range = [0, 2 ** 31 - 1];
/** A size and a little more, which is taken to fit an int as the size does. */
const NEAR_SIZE: Range = [INT32[0] - 2 ** 16, INT32[1] + 2 ** 16];
/** A sum of a few sizes, which is taken to be a size too. */
const FEW_SIZES: Range = [-(2 ** 34), 2 ** 34];
const ZERO = atom("0");

/** The constants of `<cmath>` that JavaScript has too. */
const NAMED = new Map([
  [Math.PI, "Math.PI"],
  [Math.E, "Math.E"],
  [Math.SQRT2, "Math.SQRT2"],
  [Math.SQRT1_2, "Math.SQRT1_2"],
  [Math.LN2, "Math.LN2"],
  [Math.LN10, "Math.LN10"],
]);

export function isWide(type: Type): type is TypeOf<"int"> {
  return type.kind === "int" && type.bits === 64;
}

/** Whether a variable of this type is a bigint. */
export function isBig(type: Type): boolean {
  return isWide(type) && !type.isSize;
}

function limitsOf({ bits, signed }: Integer): Range {
  if (bits === 64) return SAFE;
  return signed ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
}

function rangeOf(js: Js, type: Integer): Range {
  return js.range ?? limitsOf(type);
}

function fits([low, high]: Range, [least, most]: Range): boolean {
  return low >= least && high <= most;
}

/** What is known of any value that a variable of this type holds. */
export function held(js: Js, type: Type, isNeverNegative = false): Js {
  if (!isInteger(type)) return js;
  if (isBig(type)) return { ...js, isBig: true };
  if (isWide(type)) return { ...js, isSize: true, range: isNeverNegative ? NATURAL : INT32 };
  return isNeverNegative ? { ...js, range: [0, limitsOf(type)[1]] } : js;
}

export function size(js: Js, least = 0): Js {
  return { ...js, isSize: true, range: [least, NATURAL[1]] };
}

function numeral(value: number | bigint): Js {
  const isNegative = value < 0 || Object.is(value, -0);
  const magnitude = isNegative ? -value : value;
  const code =
    typeof magnitude === "bigint"
      ? `${magnitude}n`
      : (NAMED.get(magnitude) ?? String(magnitude).replace("e+", "e"));
  return { ...(isNegative ? prefix("-", atom(code)) : atom(code)), constant: value };
}

export function rounded(js: Js): Js {
  return { ...call(FROUND, js), unrounded: js };
}

/** A constant of this type. A float is written with the fewest digits that round to it. */
export function literal(value: number | bigint, type: Type): Js {
  if (isInteger(type)) {
    const whole = typeof value === "bigint" ? value : BigInt(Math.trunc(value));
    const wrapped = type.signed
      ? BigInt.asIntN(type.bits, whole)
      : BigInt.asUintN(type.bits, whole);
    const small = Number(wrapped);
    return Number.isSafeInteger(small)
      ? { ...numeral(small), range: [small, small] }
      : { ...numeral(wrapped), isBig: true };
  }
  if (type.kind === "bool") return atom(String(Number(value) !== 0));
  if (type.kind !== "float") return numeral(Number(value));
  const float = Math.fround(Number(value));
  const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((count) => Number(float.toPrecision(count)));
  const short = NAMED.has(Math.abs(Number(value)))
    ? Number(value)
    : digits.find((one) => Math.fround(one) === float);
  const isPlain = short === undefined || short === float || String(float).length < 10;
  return isPlain ? numeral(float) : { ...rounded(numeral(short)), constant: float };
}

/** A 64-bit integer as a bigint. */
export function big(w: Writer, js: Js, type: Integer): Js {
  if (js.isBig) return js;
  if (js.constant !== undefined) return { ...numeral(BigInt(js.constant)), isBig: true };
  const hasWrapped = !type.signed && rangeOf(js, type)[0] < 0;
  return { ...(hasWrapped ? w.helper("asUnsigned", js) : call("BigInt", js)), isBig: true };
}

/** Whether it is a number that has its true value: no bigint, and no size_t that may have wrapped. */
export function isPlain(js: Js, type: Integer): boolean {
  return !js.isBig && (type.signed || rangeOf(js, type)[0] >= 0);
}

/** A value in the form that a variable of this type holds. */
export function stored(w: Writer, js: Js, type: Type): Js {
  if (!isWide(type)) return js;
  if (!type.isSize) return big(w, js, type);
  if (
    js.isBig &&
    js.constant !== undefined &&
    Number.isSafeInteger(Number(BigInt.asIntN(64, BigInt(js.constant))))
  )
    return numeral(Number(BigInt.asIntN(64, BigInt(js.constant))));
  return js.isBig || !fits(rangeOf(js, type), js.isSize ? FEW_SIZES : NEAR_SIZE)
    ? size(w.helper("exactSize", js), INT32[0])
    : js;
}

/** An integer as an index or a count. */
export function counted(js: Js): Js {
  return js.isBig ? call("Number", js) : js;
}

function wrappedBig(js: Js, { bits, signed }: Integer): Js {
  return {
    ...call(signed ? "BigInt.asIntN" : "BigInt.asUintN", atom(String(bits)), js),
    isBig: true,
  };
}

/** An exact whole number, brought into a type of up to 32 bits. */
function wrapped(js: Js, type: Integer, range?: Range): Js {
  if (range && fits(range, limitsOf(type))) return { code: js.code, binds: js.binds, range };
  const { bits, signed } = type;
  if (bits === 32) return infix(js, signed ? "|" : ">>>", ZERO);
  const spare = atom(String(32 - bits));
  return signed
    ? infix(infix(js, "<<", spare), ">>", spare)
    : infix(js, "&", atom(`0x${(2 ** bits - 1).toString(16)}`));
}

function toInteger(w: Writer, js: Js, from: Type, to: Integer): Js {
  if (from.kind === "bool") return { ...call("Number", js), range: [0, 1] };
  if (!isInteger(from)) {
    // C++ leaves a value that does not fit undefined, so only the fraction has to go.
    if (to.bits < 64)
      return {
        ...infix(js, to.bits === 32 && !to.signed ? ">>>" : "|", ZERO),
        range: limitsOf(to),
      };
    const whole = call("Math.trunc", js);
    return isBig(to)
      ? { ...call("BigInt", whole), isBig: true }
      : { ...infix(whole, "+", ZERO), isSize: true, range: to.signed ? SAFE : [0, SAFE[1]] };
  }
  const range = rangeOf(js, from);
  if (to.bits === 64) {
    if (js.isBig || !fits(range, SAFE))
      return from.signed === to.signed ? js : wrappedBig(big(w, js, from), to);
    return { ...js, range };
  }
  if (js.isBig || !fits(range, SAFE))
    return { ...call("Number", wrappedBig(big(w, js, from), to)), range: limitsOf(to) };
  const isSize = js.isSize && to.bits === 32 && fits(range, NEAR_SIZE);
  return wrapped(
    js,
    to,
    isSize ? [Math.max(range[0], INT32[0]), Math.min(range[1], INT32[1])] : range,
  );
}

export function convert(w: Writer, js: Js, from: Type, to: Type): Js {
  if (from.kind === to.kind && !isInteger(to)) return js;
  const isNumeral = js.constant !== undefined && Number.isFinite(Number(js.constant));
  if (
    isNumeral &&
    !(to.kind === "float" && js.isBig) &&
    !(from.kind === "float" && to.kind === "double")
  )
    return literal(js.constant!, to);
  if (to.kind === "bool") return infix(js, "!==", js.isBig ? atom("0n") : ZERO);
  if (isInteger(to)) return toInteger(w, js, from, to);
  if (!isFloating(to)) refuse(`a conversion from ${from.cpp} to ${to.cpp} is not understood`);
  const { code, binds } = js;
  if (from.kind === "bool") return call("Number", js);
  if (isInteger(from) && !isPlain(js, from))
    return to.kind === "float"
      ? w.helper("floatOfBigInt", big(w, js, from))
      : call("Number", big(w, js, from));
  if (to.kind === "double" || (isInteger(from) && fits(rangeOf(js, from), FLOAT_WHOLE)))
    return { code, binds };
  return rounded({ code, binds });
}

function spread(operator: string, [a, b]: Range, [c, d]: Range): Range {
  const ends =
    operator === "+"
      ? [a + c, b + d]
      : operator === "-"
        ? [a - d, b - c]
        : [a * c, a * d, b * c, b * d];
  return [Math.min(...ends), Math.max(...ends)];
}

function clipped([low, high]: Range, [least, most]: Range): Range {
  return [Math.max(low, least), Math.min(high, most)];
}

/** Whether a product of these can be -0, which no integer is. */
function canBeMinusZero(a: Range, b: Range): boolean {
  const hasZero = ([low, high]: Range): boolean => low <= 0 && high >= 0;
  return (hasZero(a) && b[0] < 0) || (hasZero(b) && a[0] < 0);
}

function narrowArithmetic(w: Writer, operator: string, left: Js, right: Js, type: Integer): Js {
  const [a, b] = [rangeOf(left, type), rangeOf(right, type)];
  const plain = infix(left, operator, right);
  const limits = limitsOf(type);
  const mayAssume = type.signed && !w.job.wraps;
  switch (operator) {
    case "+":
    case "-":
      return wrapped(
        plain,
        type,
        mayAssume ? clipped(spread(operator, a, b), limits) : spread(operator, a, b),
      );
    case "*": {
      const range = spread(operator, a, b);
      const isSmall = mayAssume && [a, b].some((factor) => fits(factor, [1, 1024]));
      if (!canBeMinusZero(a, b) && (isSmall || fits(range, limits)))
        return { ...plain, range: clipped(range, limits) };
      const product = call("Math.imul", left, right);
      return type.signed
        ? { ...product, range: mayAssume ? clipped(range, limits) : limits }
        : wrapped(product, type);
    }
    case "/":
      return {
        ...wrapped(plain, type),
        range: b[0] >= 0 ? [Math.min(a[0], 0), Math.max(a[1], 0)] : limits,
      };
    case "%": {
      const most = Math.max(-b[0], b[1]) - 1;
      return a[0] >= 0
        ? { ...plain, range: [0, most] }
        : { ...wrapped(plain, type), range: [-most, most] };
    }
    case ">>":
      return {
        ...infix(left, type.signed ? ">>" : ">>>", right),
        range: [Math.min(a[0], 0), Math.max(a[1], 0)],
      };
    default: {
      const masks = [a, b].filter((one) => fits(one, NATURAL)).map(([, high]) => high);
      if (operator === "&" && masks.length > 0) return { ...plain, range: [0, Math.min(...masks)] };
      if (operator !== "<<" && masks.length === 2)
        return { ...plain, range: [0, 2 ** (32 - Math.clz32(Math.max(...masks))) - 1] };
      return type.signed ? plain : wrapped(plain, type);
    }
  }
}

function wideArithmetic(w: Writer, operator: string, left: Js, right: Js, type: Integer): Js {
  const [a, b] = [rangeOf(left, type), rangeOf(right, type)];
  const isSize = left.isSize || right.isSize;
  const plain = { ...infix(left, operator, right), isSize };
  const areNumbers = !left.isBig && !right.isBig && fits(a, SAFE) && fits(b, SAFE);
  if (areNumbers && /^[-+*]$/.test(operator)) {
    const range = spread(operator, a, b);
    const signless = operator === "*" && canBeMinusZero(a, b) ? infix(plain, "+", ZERO) : plain;
    if (fits(range, SAFE)) return { ...signless, isSize, range };
  }
  if (areNumbers && /^[/%]$/.test(operator) && isPlain(left, type) && isPlain(right, type)) {
    const exact = operator === "/" ? call("Math.trunc", plain) : plain;
    const most = Math.max(-a[0], a[1]);
    const isNatural = a[0] >= 0 && (b[0] >= 0 || operator === "%");
    return {
      ...(isNatural ? exact : infix(exact, "+", ZERO)),
      isSize,
      range: [isNatural ? 0 : -most, most],
    };
  }
  if (areNumbers && /^([&|^])$/.test(operator) && fits(a, NATURAL) && fits(b, NATURAL))
    return { ...plain, range: NATURAL };
  const exact = {
    ...infix(
      big(w, left, type),
      operator,
      big(w, right, /^(<<|>>)$/.test(operator) ? { ...type, signed: true } : type),
    ),
    isBig: true,
  };
  const canOverflow =
    operator === "<<" || (/^[-+*]$/.test(operator) && (!type.signed || w.job.wraps));
  return canOverflow ? wrappedBig(exact, type) : exact;
}

/** A binary operator on two values of `type`. The count of a shift may be of any integer type. */
export function arithmetic(w: Writer, operator: string, left: Js, right: Js, type: Type): Js {
  if (type.kind === "double") return infix(left, operator, right);
  if (type.kind === "float") return rounded(infix(left, operator, right));
  if (!isInteger(type))
    refuse(`arithmetic on ${type.cpp} is not understood`, "Use double, float or an integer");
  return type.bits === 64
    ? wideArithmetic(w, operator, left, right, type)
    : narrowArithmetic(w, operator, left, counted(right), type);
}

export function negated(w: Writer, js: Js, type: Type): Js {
  if (js.constant !== undefined && !js.unrounded) return literal(-js.constant, type);
  if (!isInteger(type))
    return js.unrounded && js.constant !== undefined
      ? { ...rounded(prefix("-", js.unrounded)), constant: -js.constant }
      : prefix("-", js);
  const [low, high] = rangeOf(js, type);
  const isNeverZero = type.signed && !w.job.wraps && !js.isBig && (low > 0 || high < 0);
  // JavaScript's `-0` is no integer, and `0 - 0` is not -0.
  return isNeverZero
    ? { ...prefix("-", js), range: [-high, -low] }
    : arithmetic(w, "-", literal(0, type), js, type);
}

export function complemented(w: Writer, js: Js, type: Integer): Js {
  if (type.bits < 64) return type.signed ? prefix("~", js) : wrapped(prefix("~", js), type);
  const flipped = { ...prefix("~", big(w, js, type)), isBig: true };
  return type.signed ? flipped : wrappedBig(flipped, type);
}

export function compared(w: Writer, operator: string, left: Js, right: Js, type: Type): Js {
  const isEquality = operator === "==" || operator === "!=";
  const needsBig =
    isWide(type) && [left, right].some((js) => (isEquality ? js.isBig : !isPlain(js, type)));
  const [a, b] = needsBig ? [big(w, left, type), big(w, right, type)] : [left, right];
  return infix(a, isEquality ? `${operator}=` : operator, b);
}

export function not(js: Js): Js {
  const [, left, right] =
    (js.binds === BINDS["!=="] && /^(.*) !== (0n?|null)$/s.exec(js.code)) || [];
  return left ? { code: `${left} === ${right}`, binds: js.binds } : prefix("!", js);
}
