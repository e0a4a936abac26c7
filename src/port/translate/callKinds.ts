// Tells a call to the outside from one that is translated.
import { isPackageFunction, isValueClass } from "../library";
import { isPolygon, isWritable, type Expr, type ExprOf } from "../model";

/** An object or a pointer, before C++ turned it into one of a base class. */
export function withoutUpcast(expr: Expr): Expr {
  if (expr.kind === "deref") {
    const operand = withoutUpcast(expr.operand);
    if (operand === expr.operand || operand.type.kind !== "pointer") return expr;
    return { ...expr, operand, type: { ...operand.type.to, isConst: expr.type.isConst } };
  }
  if (expr.kind !== "cast" || expr.isDowncast) return expr;
  const { type } = expr.operand;
  const isClass = ["record", "outside"].includes((type.kind === "pointer" ? type.to : type).kind);
  const isUp =
    isPolygon(type) || (isClass && (type.kind === "pointer") === (expr.type.kind === "pointer"));
  return isUp ? withoutUpcast(expr.operand) : expr;
}

/** The names of `<cmath>`, `<algorithm>` and their kin, whether or not they can be translated. */
const STANDARD =
  /^(__builtin_.*|(a?(sin|cos|tan)h?|atan2|sqrt|cbrt|hypot|exp(2|m1)?|log(2|10|1p)?|pow|floor|ceil|trunc|l{0,2}(round|rint)|nearbyint|f(abs|mod|min|max|dim|ma)|modf|remainder|copysign|ldexp|frexp|erfc?|[lt]gamma|nextafter|sincos)[fl]?|l{0,2}abs|is(nan|inf|finite)|signbit|min|max|clamp|swap|qSwap|mem(cpy|set|move|cmp)|sort|stable_sort|reverse|fill|copy|iota|accumulate|count(_if)?|(any|all|none)_of|find(_if)?|(min|max)_element|for_each|transform|distance|next|prev|q(IsNull|Fast(Sin|Cos)))$/;

export function isStandardCall({ name, scope, args, isStatic }: ExprOf<"call">): boolean {
  if (/^(std|__gnu_cxx)\b|^numeric_limits</.test(scope)) return true;
  if (isStatic) return isValueClass(scope);
  const hasForeign = args.some(({ type }) => type.kind === "outside");
  const isOfValues =
    name.startsWith("operator") && args.every(({ type }) => type.kind !== "record");
  return !hasForeign && (isOfValues || isPackageFunction(name) || STANDARD.test(name));
}

/** Whether the user supplies the callee. A method that is refused later joins these. */
export function isOutsideCall(expr: ExprOf<"call" | "construct">): boolean {
  if (expr.kind === "construct") return expr.type.kind === "outside";
  if (expr.fn) return !expr.fn.body || expr.fn.owner?.isPorted === false;
  return expr.object ? expr.object.type.kind === "outside" : !isStandardCall(expr);
}

/** Whether an outside call only asks, so that its order among others of its kind cannot matter. */
export function isQuery(expr: ExprOf<"call" | "construct">): boolean {
  if (expr.kind === "construct" || expr.isField) return true;
  if (expr.object) return expr.object.type.isConst;
  // Such as QString::number: a library's static member that gives an object for values alone.
  const result = expr.type.kind === "pointer" ? expr.type.to : expr.type;
  const isMaker =
    !!expr.isStatic &&
    !expr.fn &&
    result.kind === "outside" &&
    expr.args.every((arg) => arg.type.kind !== "pointer" && !isWritable(arg));
  return isMaker || /^(tr|operator([=!<>]=|[-+*/<>]))$/.test(expr.name);
}
