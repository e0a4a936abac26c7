// The members of QList, QVector, std::vector and std::array, on arrays.
import {
  isInteger,
  isObject,
  isPolygon,
  isScalar,
  type Expr,
  type ExprOf,
  type Type,
  type TypeOf,
} from "../model";
import { itemsBetween, swapped } from "./algorithms";
import { inOneArray, lengthOf, positionOf } from "./buffers";
import { construction, receiverOf } from "./calls";
import { cloned, filled, kept, spread, untyped, zeroOf } from "./copies";
import { value } from "./expressions";
import {
  BINDS,
  arrow,
  assignment,
  atom,
  infix,
  method,
  prefix,
  property,
  sequence,
  within,
  type Js,
} from "./Js";
import { convert, counted, held, size, stored } from "./numbers";
import { applied, once } from "./places";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

/** C++'s `==` of two items. */
export function equality(w: Writer, a: Js, b: Js, type: Type): Js {
  if (type.kind === "qt") return method(a, "equals", b);
  if (type.kind === "list")
    return w.helper(
      "areEqual",
      a,
      b,
      arrow(["a", "b"], equality(w, atom("a"), atom("b"), type.of)),
    );
  if (isObject(type))
    refuse(`a list compares its items with the == of ${type.cpp}`, "Write the loop out");
  return infix(a, "===", b);
}

/** A value as an item of a list. `emplace` and the templates of Qt 6 convert it themselves. */
export function itemFor(w: Writer, arg: Expr, type: Type, isKept = true): Js {
  if (isScalar(type)) return stored(w, convert(w, value(w, arg), arg.type, type), type);
  if (arg.type.cpp !== type.cpp && type.kind !== "pointer")
    refuse(`a list of ${type.cpp} is given a ${arg.type.cpp}`, "Convert it first");
  return untyped(isKept ? kept(w, arg) : value(w, arg));
}

/** Code in which a value, evaluated once, stands for each of several items. */
export function repeating(w: Writer, arg: Expr | undefined, type: Type, use: (item: Js) => Js): Js {
  if (!arg) return use(zeroOf(w, type));
  const js = itemFor(w, arg, type, false);
  if (/^[-\w.]+$/.test(js.code)) return use(cloned(w, js, type));
  return w.inBlock(() => {
    const name = w.fresh("each");
    return applied([name], use(cloned(w, atom(name), type)), [js]);
  });
}

export function matching(w: Writer, arg: Expr, type: Type, use: (test: Js) => Js): Js {
  const js = itemFor(w, arg, type, false);
  return w.inBlock(() => {
    const [item, wanted] = [
      w.fresh("item"),
      /^[-\w.]+$/.test(js.code) ? js.code : w.fresh("wanted"),
    ];
    const result = use(arrow([item], equality(w, atom(item), atom(wanted), type)));
    return wanted === js.code ? result : applied([wanted], result, [js]);
  });
}

export function listConstruction(w: Writer, { type, args }: ExprOf<"construct">): Js {
  const { of } = type as TypeOf<"list">;
  if (args.length === 0) return zeroOf(w, type);
  if (args[0].type.kind === "pointer" && args.length === 2)
    return itemsBetween(w, args[0], args[1], of, true);
  if (!isInteger(args[0].type) || args.length > 2)
    refuse(`this way to make a ${type.cpp} is not understood`);
  return repeating(w, args[1], of, (item) => filled(w, counted(value(w, args[0])), item, of));
}

function emplaced(w: Writer, args: Expr[], type: Type): Js {
  if (args.length === 1 && (isScalar(type) || args[0].type.cpp === type.cpp))
    return itemFor(w, args[0], type);
  // The tree does not show which constructor the library calls, but these have one for each count.
  const part =
    /^QVector\dD$/.test(type.cpp) && w.job.release !== "4.8"
      ? "float"
      : /^Q(Point|Size|Rect|Line)F$/.test(type.cpp)
        ? "double"
        : undefined;
  if (!part || !args.every((arg) => isScalar(arg.type)))
    refuse(
      `which constructor of ${type.cpp} emplace calls is not clear`,
      "Make the item, and append it",
    );
  const given = args.map((operand): Expr => ({
    kind: "cast",
    operand,
    type: { kind: part, cpp: part, isConst: false },
    isPlace: false,
  }));
  return construction(w, { kind: "construct", args: given, type, isPlace: false });
}

function query(w: Writer, name: string, list: Expr, args: Expr[], of: Type): Js | undefined {
  const number = (i: number): Js => counted(value(w, args[i]));
  const self = (): Js => value(w, list);
  switch (`${name}/${args.length}`) {
    case "size/0":
    case "count/0":
    case "length/0":
      return lengthOf(w, list);
    case "isEmpty/0":
    case "empty/0":
      return infix(lengthOf(w, list), "===", atom("0"));
    case "contains/1":
      return matching(w, args[0], of, (test) => method(self(), "some", test));
    case "indexOf/1":
      return size(
        matching(w, args[0], of, (test) => method(self(), "findIndex", test)),
        -1,
      );
    case "lastIndexOf/1":
      return size(
        matching(w, args[0], of, (test) =>
          method(method(self(), "map", test), "lastIndexOf", atom("true")),
        ),
        -1,
      );
    case "count/1":
      return size(
        matching(w, args[0], of, (test) => property(method(self(), "filter", test), "length")),
      );
    case "value/1":
    case "value/2": {
      const fallback = args[1] ? itemFor(w, args[1], of, false) : zeroOf(w, of);
      if (args[1] && w.facts.effects.hasEffects(args[1])) return undefined;
      return held(
        cloned(
          w,
          atom(
            `(${within(self(), BINDS.atom)}[${number(0).code}] ?? ${within(fallback, BINDS.prefix)})`,
          ),
          of,
        ),
        of,
      );
    }
    case "mid/1":
    case "mid/2": {
      const part = w.helper("middle", self(), ...args.map((_, i) => number(i)));
      return isObject(of) ? cloned(w, part, list.type) : part;
    }
    case "toVector/0":
    case "toList/0":
      return cloned(w, self(), list.type);
    case "operator+/1":
      return method(kept(w, list), "concat", kept(w, args[0]));
    case "operator==/1":
      return equality(w, self(), value(w, args[0]), list.type);
    case "operator!=/1":
      return prefix("!", equality(w, self(), value(w, args[0]), list.type));
    default:
      return undefined;
  }
}

/** The index that an argument gives, be it a number or an iterator. */
function indexIn(w: Writer, list: Expr, arg: Expr): Js {
  if (arg.type.kind !== "pointer") return counted(value(w, arg));
  const { array, offset } = positionOf(w, arg);
  inOneArray(w, array, list);
  return offset;
}

function change(
  w: Writer,
  name: string,
  list: Expr,
  args: Expr[],
  of: Type,
  isUsed: boolean,
): Js | undefined {
  const self = receiverOf(w, list);
  const index = (i: number): Js => indexIn(w, list, args[i]);
  const splice = (...given: Js[]): Js => method(self, "splice", ...given);
  const taken = (js: Js): Js => (isUsed ? held(atom(`${js.code}!`), of) : js);
  const isSeveral =
    args.length === 1 &&
    (args[0].type.kind === "list" || isPolygon(args[0].type)) &&
    args[0].type.cpp !== of.cpp;
  const [ZERO, ONE] = [atom("0"), atom("1")];
  if (/^emplace(_back|Back)$/.test(name) && !isUsed)
    return method(self, "push", emplaced(w, args, of));
  switch (`${name}/${args.length}`) {
    case "append/1":
    case "push_back/1":
    case "operator<</1":
    case "operator+=/1":
      if (isSeveral) return w.helper("appended", self, kept(w, args[0]));
      return isUsed
        ? w.helper("appended", self, atom(`[${itemFor(w, args[0], of).code}]`))
        : method(self, "push", itemFor(w, args[0], of));
    case "prepend/1":
    case "push_front/1":
      return method(self, "unshift", itemFor(w, args[0], of));
    case "insert/2":
      return isUsed
        ? undefined
        : splice(
            index(0),
            ZERO,
            args[1].kind === "braces" && args[1].type.kind === "list"
              ? spread(kept(w, args[1]))
              : itemFor(w, args[1], of),
          );
    case "insert/3":
      if (isUsed) return undefined;
      if (args[1].type.kind === "pointer")
        return splice(index(0), ZERO, spread(itemsBetween(w, args[1], args[2], of, true)));
      return repeating(w, args[2], of, (item) =>
        splice(index(0), ZERO, spread(filled(w, index(1), item, of))),
      );
    case "replace/2":
      return assignment(
        atom(`${within(self, BINDS.atom)}[${index(0).code}]`),
        itemFor(w, args[1], of),
      );
    case "removeAt/1":
    case "remove/1":
      return splice(index(0), ONE);
    case "remove/2":
      return splice(index(0), index(1));
    case "erase/1":
      return w.facts.effects.hasEffects(args[0]) && isUsed
        ? undefined
        : sequence(splice(index(0), ONE), isUsed ? index(0) : atom(""));
    case "erase/2":
      if (args.some((arg) => w.facts.effects.hasEffects(arg)) || isUsed) return undefined;
      return splice(index(0), infix(index(1), "-", index(0)));
    case "takeAt/1":
      return held(atom(`${splice(index(0), ONE).code}[0]`), of);
    case "removeFirst/0":
    case "pop_front/0":
    case "takeFirst/0":
      return taken(method(self, "shift"));
    case "removeLast/0":
    case "pop_back/0":
    case "takeLast/0":
      return taken(method(self, "pop"));
    case "removeAll/1":
      return size(
        matching(w, args[0], of, (test) => w.helper("removeWhere", self, atom("Infinity"), test)),
      );
    case "removeOne/1":
      return matching(w, args[0], of, (test) =>
        infix(w.helper("removeWhere", self, ONE, test), ">", ZERO),
      );
    case "clear/0":
      return assignment(property(self, "length"), ZERO);
    case "reserve/1":
    case "squeeze/0":
    case "shrink_to_fit/0":
      return args.some((arg) => w.facts.effects.hasEffects(arg)) ? undefined : atom("");
    case "resize/1":
    case "resize/2":
      return repeating(w, args[1], of, (item) =>
        w.helper("resize", self, index(0), arrow([], item)),
      );
    case "assign/2":
      if (args[0].type.kind === "pointer")
        return w.helper("refill", self, itemsBetween(w, args[0], args[1], of, true));
      return repeating(w, args[1], of, (item) =>
        w.helper("refill", self, filled(w, index(0), item, of)),
      );
    case "fill/1":
      if (!isObject(of)) return method(self, "fill", itemFor(w, args[0], of));
      return once(w, list, false, (anchor) =>
        repeating(w, args[0], of, (item) =>
          w.helper("refill", value(w, anchor), method(value(w, anchor), "map", arrow([], item))),
        ),
      );
    case "fill/2":
      if (args[1].kind !== "cast" && args[1].kind !== "literal" && args[1].kind !== "variable")
        return undefined;
      return repeating(w, args[0], of, (item) =>
        w.helper(
          "refill",
          self,
          filled(
            w,
            atom(
              `${within(index(1), BINDS["<<"])} < 0 ? ${lengthOf(w, list).code} : ${index(1).code}`,
            ),
            item,
            of,
          ),
        ),
      );
    case "operator=/1":
      return w.helper("refill", self, kept(w, args[0]));
    case "swap/1":
      return swapped(w, list, args[0]);
    default:
      return undefined;
  }
}

export function listMethod(
  w: Writer,
  { name }: ExprOf<"call">,
  list: Expr,
  args: Expr[],
  isUsed: boolean,
): Js {
  const { of, cpp } = list.type as TypeOf<"list">;
  const found = query(w, name, list, args, of) ?? change(w, name, list, args, of, isUsed);
  return found ?? refuse(`this use of ${cpp}::${name} is not understood`, "Write it with indexes");
}
