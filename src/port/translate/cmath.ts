// The functions on numbers: those of qmath.h, and those of <cmath> that can be had to the bit.
import { isPackageFunction } from "../library";
import {
  DOUBLE,
  INT,
  isFloating,
  isInteger,
  isScalar,
  type Expr,
  type ExprOf,
  type Type,
} from "../model";
import { pointerArgument } from "./calls";
import { unrounded, value } from "./expressions";
import type { Helper } from "./helpers";
import { atom, call, infix, present, type Js } from "./Js";
import { big, convert, isPlain, isWide, literal, rounded } from "./numbers";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

/** Those whose result is exact, so that one form serves both widths. */
// prettier-ignore
const EXACT: Record<string, string | undefined> = {
  floor: "Math.floor", ceil: "Math.ceil", trunc: "Math.trunc", fabs: "Math.abs", abs: "Math.abs",
};
// prettier-ignore
const HELPED: Record<string, Helper | undefined> = {
  round: "cRound", rint: "cRint", nearbyint: "cRint", fmin: "cMin", fmax: "cMax",
};
// prettier-ignore
const TESTS: Record<string, string | undefined> = {
  isnan: "qIsNaN", isinf: "qIsInf", isfinite: "qIsFinite",
};

function limit(name: string, type: Type): Js | undefined {
  if (isInteger(type)) {
    const top = 1n << BigInt(type.bits - Number(type.signed));
    const found = { max: top - 1n, min: type.signed ? -top : 0n, lowest: type.signed ? -top : 0n }[
      name
    ];
    return found === undefined ? undefined : literal(found, type);
  }
  const [most, least, epsilon] =
    type.kind === "float"
      ? [3.4028234663852886e38, 2 ** -126, 2 ** -23]
      : [Number.MAX_VALUE, 2 ** -1022, Number.EPSILON];
  const found = {
    max: most,
    lowest: -most,
    min: least,
    epsilon,
    infinity: Infinity,
    quiet_NaN: NaN,
  }[name];
  return found === undefined || !isFloating(type) ? undefined : literal(found, type);
}

/** qMin, qMax, qBound and their like in the standard library. */
function extreme(w: Writer, name: string, args: Js[], type: Type): Js {
  const isLeast = /min/i.test(name);
  if (isInteger(type)) {
    const needsBig = isWide(type) && args.some((arg) => !isPlain(arg, type));
    const pick = (least: boolean, ...pair: Js[]): Js => {
      if (needsBig)
        return {
          ...w.helper(least ? "leastOf" : "greatestOf", ...pair.map((js) => big(w, js, type))),
          isBig: true,
        };
      const ends = [0, 1].map((end) =>
        Math[least ? "min" : "max"](
          ...pair.map(({ range }) => range?.[end] ?? (end ? Infinity : -Infinity)),
        ),
      );
      const range = ends.every(Number.isFinite) ? ([ends[0], ends[1]] as const) : undefined;
      return {
        ...call(
          name[0] === "q" ? w.imported(least ? "qMin" : "qMax") : `Math.${least ? "min" : "max"}`,
          ...pair,
        ),
        range,
        isSize: pair.some((js) => js.isSize),
      };
    };
    if (name === "qBound" && !needsBig)
      return {
        ...pick(false, args[0], pick(true, args[2], args[1])),
        ...call(w.imported(name), ...args),
      };
    if (name === "qBound" || name === "clamp")
      return name === "qBound"
        ? pick(false, args[0], pick(true, args[2], args[1]))
        : pick(false, args[1], pick(true, args[2], args[0]));
    return args.reduce((a, b) => pick(isLeast, a, b));
  }
  if (name === "clamp") return w.helper("clamped", ...args);
  if (name[0] === "q") return call(w.imported(name), ...args);
  // Where neither is less, std::min gives its first argument and qMin its second.
  return args.reduce((a, b) =>
    isLeast ? call(w.imported("qMin"), b, a) : call(w.imported("qMax"), a, b),
  );
}

function magnitude(w: Writer, name: string, js: Js, type: Type & { kind: "int" | "enum" }): Js {
  if (!type.signed) return js;
  if (js.isBig) return { ...atom(`((x) => (x < 0n ? -x : x))(${js.code})`), isBig: true };
  // The least value of a narrow type has no opposite there.
  if (type.bits < 32) return convert(w, call("Math.abs", js), INT, type);
  const range = js.range && ([0, Math.max(-js.range[0], js.range[1])] as const);
  return { ...call(name === "qAbs" ? w.imported(name) : "Math.abs", js), range, isSize: js.isSize };
}

function qtFunction(w: Writer, { name, args, type }: ExprOf<"call">): Js {
  if (args.some((arg) => arg.type.kind === "qt"))
    return call(w.imported(name), ...args.map((arg) => value(w, arg)));
  const isFloat = isFloating(type)
    ? type.kind === "float"
    : args.every((arg) => arg.type.kind === "float");
  const hasFloatForm = isFloat && isPackageFunction(`${name}Float`);
  const given = args.map((arg) =>
    hasFloatForm && arg.type.kind === "float"
      ? unrounded(w, arg)
      : convert(w, value(w, arg), arg.type, DOUBLE),
  );
  const js = call(w.imported(hasFloatForm ? `${name}Float` : name), ...given);
  return isWide(type) ? { ...js, range: [-(2 ** 63), 2 ** 63] } : js;
}

function cFunction(w: Writer, name: string, args: Expr[], type: Type): Js | undefined {
  const isFloat = type.kind === "float";
  const exact = (): Js[] =>
    args.map((arg) => convert(w, value(w, arg), arg.type, isFloat ? type : DOUBLE));
  const imported = (callee: string): Js =>
    call(
      w.imported(callee),
      ...(isFloat && args.every((arg) => arg.type.kind === "float")
        ? args.map((arg) => unrounded(w, arg))
        : exact()),
    );
  const capital = name[0].toUpperCase() + name.slice(1);
  if (Object.hasOwn(EXACT, name)) return call(EXACT[name]!, ...exact());
  if (Object.hasOwn(HELPED, name)) return w.helper(HELPED[name]!, ...exact());
  if (/^ll?(round|rint)$/.test(name))
    return convert(w, w.helper(HELPED[name.replace(/^l+/, "")]!, ...exact()), DOUBLE, type);
  if (Object.hasOwn(TESTS, name) && type.kind === "bool") return imported(TESTS[name]!);
  if (name === "signbit" && type.kind === "bool") return w.helper("hasSignBit", ...exact());
  if (name === "sqrt")
    return isFloat ? rounded(call("Math.sqrt", ...exact())) : call("Math.sqrt", ...exact());
  if (name === "fmod") return infix(exact()[0], "%", exact()[1]);
  if (name === "hypot") return imported(isFloat ? "qHypotFloat" : "qHypot");
  if (name === "copysign") {
    const [size, sign] = exact();
    return infix(
      call("Math.abs", size),
      "*",
      atom(`(${w.helper("hasSignBit", sign).code} ? -1 : 1)`),
    );
  }
  if (/^(nan|inf|huge_val)$/.test(name)) return literal(name === "nan" ? NaN : Infinity, DOUBLE);
  if (!isPackageFunction(`${name}f`)) return undefined;
  return imported(isFloat ? `${name}f` : isPackageFunction(name) ? name : `q${capital}`);
}

/** Undefined if it is no function on numbers. */
export function mathsCall(w: Writer, expr: ExprOf<"call">): Js | undefined {
  const { type, scope } = expr;
  const name = expr.name.replace(/^__builtin_/, "");
  const args =
    expr.args.length === 1 && expr.args[0].kind === "braces" ? expr.args[0].args : expr.args;
  if (/numeric_limits/.test(scope))
    return (
      limit(name, type) ?? refuse(`${scope}::${name} is not understood`, "Write out its value")
    );
  if (name === "expect") return value(w, args[0]);
  if (/^modff?$/.test(name) && isFloating(type))
    return w.helper("cModf", value(w, args[0]), present(pointerArgument(w, args[1])));
  const areNumbers =
    isScalar(type) && args.every((arg) => isScalar(arg.type) || /^nanf?$/.test(name));
  if (areNumbers && type.kind !== "bool" && /^(q(Min|Max|Bound)|min|max|clamp)$/.test(name))
    return extreme(
      w,
      name,
      args.map((arg) => convert(w, value(w, arg), arg.type, type)),
      type,
    );
  if (areNumbers && isInteger(type) && /^(qAbs|l{0,2}abs)$/.test(name))
    return magnitude(w, name, value(w, args[0]), type);
  if (name === "qIsNull" && areNumbers) return infix(value(w, args[0]), "===", atom("0"));
  if (
    name[0] === "q" &&
    isPackageFunction(name) &&
    type.kind !== "unknown" &&
    !/^q(Min|Max|Bound)$/.test(name)
  )
    return qtFunction(w, expr);
  if (!areNumbers) return undefined;
  const found =
    cFunction(w, name, args, type) ??
    (name.endsWith("f") ? cFunction(w, name.slice(0, -1), args, type) : undefined);
  return (
    found ??
    refuse(
      `the package has no ${expr.name} with the C library's bits`,
      "Declare a function of your own in its place, and supply that",
    )
  );
}
