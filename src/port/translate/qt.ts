// Members and operators of Qt's value classes. The spec names most; here are only the spellings of
// C++ that the package has under another.
import { counterpartOf, spelled, type Counterpart } from "../library";
import { isObject, isPolygon, type Expr, type ExprOf, type Type } from "../model";
import { arrayFrom, isBuffered } from "./buffers";
import { withoutUpcast } from "./callKinds";
import { pointerArgument, receiverOf } from "./calls";
import { cloned, untyped } from "./copies";
import { unrounded, value } from "./expressions";
import { call, method, present, type Js } from "./Js";
import { counted, isWide, size } from "./numbers";
import { isPointOfPolygon, once, placeOf } from "./places";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

const TAKES_ARRAY = /^(QMatrix(3x3|4x4)|QPolygon|copyDataTo|(set|put)Points)$/;

/** Overloads that the package has, and that the spec reaches through others. */
const UNLISTED = new Set([
  `QMatrix4x4(${Array(16).fill("float")})`,
  `QMatrix4x4(${Array(16).fill("double")})`,
  "getAxisAndAngle(QQuaternion,float*,float*,float*,float*)",
  "point(QPolygon,int,int*,int*)",
]);

// prettier-ignore
const SYNONYMS: Record<string, string | undefined> = {
  "operator&": "intersected", "operator|": "united", "operator+=": "operator<<",
  "operator<<": "operator+=", "swap": "swapItemsAt",
};

function argumentsFor(
  w: Writer,
  name: string,
  args: Expr[],
  found: Counterpart,
  first: number,
): Js[] {
  return args.map((given, i) => {
    const arg = withoutUpcast(given);
    if (arg.type.kind === "float" && found.rounds(first + i)) return unrounded(w, arg);
    // The package compares a polygon only with another.
    if (arg.type.kind === "list" && /^operator[=!]=$/.test(name))
      return call(`new ${w.imported(arg.type.of.cpp.replace("Point", "Polygon"))}`, value(w, arg));
    if (arg.type.kind !== "pointer") return counted(untyped(value(w, arg)));
    if (TAKES_ARRAY.test(name)) return arrayFrom(w, arg, !arg.type.to.isConst);
    const js = pointerArgument(w, arg);
    return isBuffered(w, arg) || /^(inverted|intersects?)$/.test(name) ? js : present(js);
  });
}

function spellingsOf(operands: Expr[]): string[] {
  return operands.map((operand) => spelled(withoutUpcast(operand).type));
}

function lookUp(w: Writer, name: string, types: string[], owner?: string): Counterpart | undefined {
  const found = counterpartOf(name, types, w.job.release, owner);
  return (
    found ?? (UNLISTED.has(`${name}(${types})`) ? { member: name, rounds: () => true } : undefined)
  );
}

function refuseMember(owner: string, name: string, types: string[]): never {
  return refuse(
    `the package has no ${owner}::${name}(${types.join(", ")})`,
    "The porting guide lists what is not ported, and what to use",
  );
}

export function qtConstruction(w: Writer, { type, args }: ExprOf<"construct">): Js {
  const types = spellingsOf(args);
  const found = lookUp(w, type.cpp, types, type.cpp) ?? refuseMember(type.cpp, type.cpp, types);
  return call(`new ${w.imported(type.cpp)}`, ...argumentsFor(w, type.cpp, args, found, 0));
}

/** The same operation as the spec has it: its name, its operands in order, and their types. */
function* spellings(name: string, operands: Expr[]): Generator<[string, Expr[], string[]]> {
  const types = spellingsOf(operands);
  yield [name, operands, types];
  const [reversed, others] = [operands.toReversed(), types.toReversed()];
  if (name === "operator*" && types[0] === "QMatrix4x4") yield ["map", operands, types];
  if (name === "operator*" && types[1] === "QTransform") yield ["map", reversed, others];
  if (name === "operator*" && types[0] === "QQuaternion") yield ["rotatedVector", operands, types];
  if (
    /^operator[*+]$/.test(name) &&
    (!isObject(operands[0].type) || types[0].startsWith("QMargins")) &&
    operands.length === 2
  ) {
    if (!types[1].startsWith("QMargins") || !isObject(operands[0].type))
      yield* spellings(name, reversed);
  }
  // An int factor differs from a double only where the product overflows.
  if (/^operator\*=?$/.test(name) && types[1] === "int")
    yield [name, operands, [types[0], "double"]];
  if (SYNONYMS[name]) yield [SYNONYMS[name], operands, types];
}

function resultOf(js: Js, type: Type, receiver: Type, member: string): Js {
  if (isWide(type) || (isPolygon(receiver) && /^(size|count|length)$/.test(member)))
    return size(js, /indexOf/i.test(member) ? -1 : 0);
  return type.kind === "list" && isPolygon(receiver) && member !== "toList"
    ? method(js, "toList")
    : js;
}

export function qtCall(w: Writer, expr: ExprOf<"call">, isUsed: boolean): Js {
  const { name, scope, object, args, type } = expr;
  if (expr.isStatic) {
    const found =
      lookUp(w, name, spellingsOf(args), scope) ?? refuseMember(scope, name, spellingsOf(args));
    return call(`${w.imported(scope)}.${found.member}`, ...argumentsFor(w, name, args, found, 0));
  }
  const operands = object ? [object, ...args] : args;
  if (name === "operator+" && operands.length === 1) return cloned(w, value(w, operands[0]), type);
  if (/^to(List|Vector)$/.test(name) && isPolygon(operands[0].type))
    return method(value(w, operands[0]), "toList");
  const changing = (receiver: Expr, action: (js: Js) => Js): Js => {
    const isChanged = !receiver.type.isConst && (receiver === object || /[^=!<>]=$/.test(name));
    if (!isChanged || !isPointOfPolygon(w, receiver))
      return action(isChanged ? receiverOf(w, receiver) : value(w, receiver));
    if (isUsed && expr.isPlace)
      refuse(
        "it goes on to use a polygon's point that it has just changed",
        "Give each a statement of its own",
      );
    return placeOf(w, receiver).change(action);
  };
  for (const [spelling, [receiver, ...rest], types] of spellings(name, operands)) {
    const found = lookUp(w, spelling, types);
    if (!found) continue;
    const js = changing(withoutUpcast(receiver), (self) =>
      method(self, found.member, ...argumentsFor(w, spelling, rest, found, 1)),
    );
    return isUsed ? resultOf(js, type, receiver.type, found.member) : js;
  }
  // `a *= b` where the package has only `a * b`.
  const types = spellingsOf(operands);
  const whole = /^operator[*/]=$/.test(name) && lookUp(w, name.slice(0, -1), types);
  if (!whole) return refuseMember(types[0], name, types.slice(1));
  return once(w, operands[0], false, (anchor) =>
    placeOf(w, anchor).change((self) =>
      method(self, "assign", method(self, whole.member, value(w, operands[1]))),
    ),
  );
}
