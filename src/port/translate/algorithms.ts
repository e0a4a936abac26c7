// The usual functions of <algorithm> and <numeric>, on a stretch of one array.
import {
  INT,
  isFloating,
  isInteger,
  isObject,
  isPolygon,
  isScalar,
  itemType,
  type Expr,
  type ExprOf,
  type Type,
} from "../model";
import { inOneArray, lengthOf, position, positionOf, type Position } from "./buffers";
import { cloned, filled, kept } from "./copies";
import { evaluate, value } from "./expressions";
import { arrow, atom, call, infix, method, property, sequence, type Js } from "./Js";
import { itemFor, listMethod, matching, repeating } from "./lists";
import { isBoxed } from "./Names";
import { arithmetic, convert, counted, held, size, stored } from "./numbers";
import { applied, once } from "./places";
import { qtCall } from "./qt";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

interface Stretch {
  array: Expr;
  of: Type;
  /** The array's code, which for a polygon is a copy of its points. */
  list: Js;
  from: Js;
  to: Js;
  /** The items from `from` up to `to`, which may be the array itself. */
  items: Js;
}

function stretch(w: Writer, first: Expr, last: Expr): Stretch {
  const [a, b] = [positionOf(w, first), positionOf(w, last)];
  inOneArray(w, a.array, b.array);
  if ([first, last].some((end) => w.facts.effects.hasEffects(end)))
    refuse("the ends of this range have effects", "Give them variables");
  const { array } = a;
  const list = isPolygon(array.type) ? method(value(w, array), "toList") : value(w, array);
  const isWhole = a.offset.code === "0" && b.offset.code === lengthOf(w, array).code;
  const part = isWhole ? list : method(list, "slice", a.offset, b.offset);
  // A parameter may be a typed array.
  const items = array.type.cpp.endsWith("[]") ? call("Array.from", part) : part;
  return { array, of: itemType(array.type)!, list, from: a.offset, to: b.offset, items };
}

/** A new array of the items between two iterators. */
export function itemsBetween(w: Writer, first: Expr, last: Expr, type: Type, isKept: boolean): Js {
  const { items, of } = stretch(w, first, last);
  if (of.cpp !== type.cpp)
    refuse(`items of ${of.cpp} are copied as ${type.cpp}`, "Write the loop out");
  return isKept
    ? cloned(w, items, { kind: "list", of, family: "c", cpp: "", isConst: false })
    : items;
}

/** A lambda that an algorithm calls with values of these types. */
function callback(w: Writer, arg: Expr, types: Type[], result?: Type): Js {
  const fn = w.facts.index.lambdaOf(arg);
  const fits = fn?.parameters.every(
    (parameter, i) => parameter.type.cpp === types[i]?.cpp && !isBoxed(parameter),
  );
  if (!fn || !fits || (result ? fn.result.cpp !== result.cpp : false) || fn.returnsReference)
    refuse(
      `this is no lambda that takes ${types.map(({ cpp }) => cpp).join(" and ")}${result ? ` and returns ${result.cpp}` : ""}`,
      "Write one, or a loop",
    );
  return value(w, arg);
}

function test(w: Writer, arg: Expr, ...types: Type[]): Js {
  const fn = w.facts.index.lambdaOf(arg);
  if (fn && w.facts.effects.summaryOf(fn).some(({ how }) => how !== "read" && how !== "ask"))
    refuse(
      "how often the library calls this lambda is not fixed, and it has effects",
      "Write the loop out",
    );
  return callback(w, arg, types, { kind: "bool", cpp: "bool", isConst: false });
}

function order(w: Writer, less: Expr | undefined, of: Type, isReversed = false): Js {
  const standard = less && /^std::(less|greater)</.exec(less.type.cpp)?.[1];
  if (less && !standard)
    return isReversed
      ? applied(
          ["less"],
          arrow([`a: Parameters<typeof less>[0]`, "b: typeof a"], atom("less(b, a)")),
          [test(w, less, of, of)],
        )
      : test(w, less, of, of);
  if (!isScalar(of)) refuse(`items of ${of.cpp} are ordered by their own <`, "Pass a lambda");
  return arrow(["a", "b"], atom((standard === "greater") === isReversed ? "a < b" : "a > b"));
}

function writeInto(
  w: Writer,
  { array, offset }: Pick<Position, "array" | "offset">,
  items: Js,
): Js {
  const of = itemType(array.type)!;
  if (isPolygon(array.type)) {
    return w.inBlock(() => {
      const [point, i] = [w.fresh("point"), w.fresh("i")];
      return method(
        items,
        "forEach",
        arrow(
          [point, i],
          method(
            value(w, array),
            "setAt",
            offset.code === "0" ? atom(i) : infix(offset, "+", atom(i)),
            atom(point),
          ),
        ),
      );
    });
  }
  const locals = [...w.facts.index.homes].filter(
    ([variable, home]) => home === w.fn && !w.facts.index.ranges.has(variable),
  );
  if (
    isObject(of) &&
    locals.some(
      ([{ isReference, type, storage }]) =>
        isReference && type.cpp === of.cpp && (storage === "local" || !type.isConst),
    )
  )
    refuse(
      "it moves the items of a list while a reference may lead to one",
      "Use an index in place of the reference",
    );
  return w.helper("overwrite", value(w, array), offset, items);
}

export function swapped(w: Writer, a: Expr, b: Expr): Js {
  const assign = (left: Expr, right: Expr): Js =>
    evaluate(w, { kind: "assign", operator: "", left, right, type: left.type, isPlace: true });
  if ([a, b].some((side) => w.facts.effects.hasEffects(side)))
    refuse("what is swapped has effects", "Give each a variable");
  return once(w, a, true, (first) =>
    once(w, b, true, (second) => {
      const name = w.fresh("first");
      const saved = w.standIn(held(atom(name), a.type), a.type);
      const other = w.standIn(cloned(w, value(w, second), b.type), b.type);
      const inPlace = (side: Expr, anchor: Expr): Expr =>
        isObject(side.type) ? w.standIn(value(w, anchor), side.type, true) : anchor;
      const isPoint = (side: Expr): boolean =>
        side.kind === "element" && isPolygon(side.object.type);
      const [left, right] = [
        [a, first],
        [b, second],
      ].map(([side, anchor]) => (isPoint(anchor) ? anchor : inPlace(side, anchor)));
      return applied([name], sequence(assign(left, other), assign(right, saved)), [
        cloned(w, value(w, first), a.type),
      ]);
    }),
  );
}

function accumulated(w: Writer, { items, of }: Stretch, start: Expr, combine?: Expr): Js {
  const { type } = start;
  if (combine)
    return held(
      method(items, "reduce", callback(w, combine, [type, of], type), kept(w, start)),
      type,
    );
  if (type.kind === "qt" && type.cpp === of.cpp)
    return method(items, "reduce", arrow(["sum", "item"], atom("sum.plus(item)")), kept(w, start));
  if (!isScalar(type) || !isScalar(of))
    refuse(`a sum of ${of.cpp} into ${type.cpp} is not understood`, "Write the loop out");
  const rank = (one: Type): number =>
    isFloating(one)
      ? one.kind === "double"
        ? 200
        : 100
      : isInteger(one)
        ? one.bits + Number(!one.signed)
        : 0;
  const common = [INT, type, of].reduce((a, b) => (rank(b) > rank(a) ? b : a));
  const [sum, item] = [
    convert(w, held(atom("sum"), type), type, common),
    convert(w, held(atom("item"), of), of, common),
  ];
  const next = stored(w, convert(w, arithmetic(w, "+", sum, item, common), common, type), type);
  return held(method(items, "reduce", arrow(["sum", "item"], next), kept(w, start)), type);
}

/** An algorithm that gives an iterator. */
export function algorithmPosition(w: Writer, expr: ExprOf<"call">): Position {
  const { name, args, object } = expr;
  const isUsed = w.discarded !== expr;
  if (object?.type.kind === "list")
    return position(w, object, listMethod(w, expr, object, args, isUsed));
  if (object)
    return isUsed
      ? refuse(`the result of ${name} is not understood`)
      : position(w, object, qtCall(w, expr, false));
  if (name === "next" || name === "prev") {
    const { array, offset } = positionOf(w, args[0]);
    return position(
      w,
      array,
      infix(offset, name === "next" ? "+" : "-", args[1] ? counted(value(w, args[1])) : atom("1")),
    );
  }
  if (args.length < 2 || args[1].type.kind !== "pointer")
    refuse(`this use of ${name} is not understood`, "Write the loop out");
  const { array, of, list, from, to, items } = stretch(w, args[0], args[1]);
  const where = (passes: Js): Js => w.helper("firstWhere", list, from, to, passes);
  if (name === "find") return position(w, array, matching(w, args[2], of, where));
  if (name === "find_if") return position(w, array, where(test(w, args[2], of)));
  if (/^m(in|ax)_element$/.test(name))
    return position(
      w,
      array,
      w.helper("firstBest", list, from, to, order(w, args[2], of, name[1] === "a")),
    );
  if (!/^(copy|transform)$/.test(name) || args.length !== (name === "copy" ? 3 : 4))
    refuse(`this use of ${name} is not understood`, "Write the loop out");
  const target = positionOf(w, args[2]);
  const wanted = itemType(target.array.type)!;
  if (isUsed && isPolygon(target.array.type)) refuse(`the result of ${name} is not understood`);
  const made =
    name === "copy"
      ? itemsBetween(w, args[0], args[1], wanted, true)
      : method(items, "map", callback(w, args[3], [of], wanted));
  return position(w, target.array, writeInto(w, target, made));
}

export function algorithm(w: Writer, expr: ExprOf<"call">, isUsed: boolean): Js {
  const { name, args } = expr;
  if (/^(swap|qSwap)$/.test(name) && args.length === 2) return swapped(w, args[0], args[1]);
  if (name === "size" && args[0]?.type.kind === "list") return lengthOf(w, args[0]);
  if (name === "move" && args.length === 1) {
    const [source] = args;
    const isLeftAlone =
      isScalar(source.type) || (source.type.kind === "qt" && !isPolygon(source.type));
    const isLastUse =
      source.kind === "variable" &&
      source.variable.storage !== "global" &&
      !source.variable.isReference &&
      w.facts.index.usesOf(source.variable).at(-1) === source &&
      !w.facts.index
        .ancestorsOf(source)
        .some(
          (node) =>
            /^(for|while|do|each)$/.test(node.kind) && node.span!.from > source.variable.span.from,
        );
    return isLeftAlone || isLastUse
      ? value(w, source)
      : refuse("what is moved from may be used again", "Copy it, and clear it");
  }
  if (args.length < 2 || args.slice(0, 2).some(({ type }) => type.kind !== "pointer"))
    refuse(`${name} is not understood`);
  const range = stretch(w, args[0], args[1]);
  const { array, of, items, from, to } = range;
  const replace = (made: Js): Js => writeInto(w, { array, offset: from }, made);
  const count = from.code === "0" ? to : infix(to, "-", from);
  switch (name) {
    case "distance":
      return size(count, -(2 ** 31));
    case "accumulate":
      return accumulated(w, range, args[2], args[3]);
    case "count":
      return size(
        matching(w, args[2], of, (passes) => property(method(items, "filter", passes), "length")),
      );
    case "count_if":
      return size(property(method(items, "filter", test(w, args[2], of)), "length"));
    case "all_of":
      return method(items, "every", test(w, args[2], of));
    case "any_of":
      return method(items, "some", test(w, args[2], of));
    case "none_of":
      return atom(`(!${method(items, "some", test(w, args[2], of)).code})`);
    case "for_each":
      if (isUsed || isPolygon(array.type)) break;
      return method(items, "forEach", callback(w, args[2], [of]));
    case "sort":
    case "stable_sort":
      if (name === "sort" && (args[2] || isFloating(of)))
        w.uses.notes.add(
          "std::sort leaves the order of equal items open in lists of more than 16. The translation keeps their order.",
        );
      return replace(w.helper("sorted", items, order(w, args[2], of)));
    case "reverse":
      return replace(method(method(items, "slice"), "reverse"));
    case "fill":
      return repeating(w, args[2], of, (item) => replace(filled(w, count, item, of)));
    case "iota":
      if (of.cpp !== "int" || args[2].type.cpp !== "int") break;
      return replace(
        applied(["first", "length"], atom("Array.from({ length }, (_, i) => first + i)"), [
          itemFor(w, args[2], of),
          count,
        ]),
      );
  }
  return refuse(`this use of ${name} is not understood`, "Write the loop out");
}
