// Pointers and iterators that walk an array. Each becomes an index into an array that is known
// where it is declared.
import { INT, isPolygon, type Expr, type Type } from "../model";
import { algorithmPosition } from "./algorithms";
import { userCall } from "./calls";
import { VIEWS, isWrite } from "./effects";
import { value } from "./expressions";
import { BINDS, assignment, atom, infix, method, prefix, property, type Js } from "./Js";
import { counted, size } from "./numbers";
import { resolved } from "./places";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

export interface Position {
  array: Expr;
  /** An expression for the index, and its code. */
  index: Expr;
  offset: Js;
}

export function isBuffered(w: Writer, pointer: Expr): boolean {
  return w.facts.walks(pointer);
}

export function arrayType(of: Type): Type {
  return { kind: "list", of, family: "c", cpp: `${of.cpp}[]`, isConst: of.isConst };
}

export function position(w: Writer, array: Expr, offset: Js): Position {
  return { array, offset, index: w.standIn(offset, INT) };
}

export function lengthOf(w: Writer, list: Expr): Js {
  const js = value(w, list);
  return size(isPolygon(list.type) ? method(js, "size") : property(js, "length"));
}

/** Refuses two positions that are not seen to be in one array. */
export function inOneArray(w: Writer, a: Expr, b: Expr): void {
  if (value(w, a).code !== value(w, b).code)
    refuse("a pointer moves from one array to another", "Use an index");
}

function viewOf(w: Writer, name: string, object: Expr, item: Type): Position {
  if (/end/i.test(name)) return position(w, object, lengthOf(w, object));
  if (object.type.kind === "list" || isPolygon(object.type)) return position(w, object, atom("0"));
  // `data()` of a const matrix is `constData()`, which here is a copy.
  const isCopy = object.type.isConst;
  const { effects, aliases } = w.facts;
  const writes = w.fn?.body ? effects.of(w.fn.body).filter(isWrite) : [];
  const roots = effects.rootsOf(object).map((root) => ({ ...root, type: object.type }));
  const isKept =
    w.facts.index.ancestorsOf(object).find(({ kind }) => kind !== "call" && kind !== "cast")
      ?.kind === "declare";
  if (
    isCopy &&
    isKept &&
    writes.some((write) => roots.some((root) => aliases.overlap(root, write)))
  )
    refuse("it keeps constData() of a matrix that changes", "Call constData() where it is used");
  return position(
    w,
    w.standIn(method(value(w, object), isCopy ? "constData" : "data"), arrayType(item)),
    atom("0"),
  );
}

function moved(w: Writer, { array, offset }: Position, operator: string, by: Expr): Position {
  const step = counted(value(w, by));
  return position(
    w,
    array,
    offset.code === "0" && operator === "+" ? step : infix(offset, operator, step),
  );
}

/** Where a pointer is, or where it is `beyond` items on. */
export function positionOf(w: Writer, pointer: Expr, beyond?: Expr): Position {
  if (beyond) return moved(w, positionOf(w, pointer), "+", beyond);
  const item = pointer.type.kind === "pointer" ? pointer.type.to : pointer.type;
  switch (pointer.kind) {
    case "variable": {
      const array = w.arrays.get(pointer.variable);
      if (array) return position(w, array, w.bound.get(pointer.variable)!);
      break;
    }
    case "cast":
      if (pointer.operand.type.kind === "list") return position(w, pointer.operand, atom("0"));
      return positionOf(w, pointer.operand);
    case "address": {
      const place = resolved(w, pointer.operand);
      if (
        place.kind !== "element" ||
        place.named === "last" ||
        !(place.object.type.kind === "list" || isPolygon(place.object.type))
      )
        break;
      return position(
        w,
        place.object,
        place.named ? atom("0") : counted(value(w, place.indexes[0])),
      );
    }
    case "step": {
      const { array, offset } = positionOf(w, pointer.operand);
      if (pointer.operand.kind !== "variable") break;
      return position(
        w,
        array,
        pointer.isPostfix
          ? { code: offset.code + pointer.operator, binds: BINDS.postfix }
          : prefix(pointer.operator, offset),
      );
    }
    case "binary": {
      if (!/^[-+]$/.test(pointer.operator)) break;
      const [start, by] =
        pointer.left.type.kind === "pointer"
          ? [pointer.left, pointer.right]
          : [pointer.right, pointer.left];
      return moved(w, positionOf(w, start), pointer.operator, by);
    }
    case "assign": {
      if (pointer.left.kind !== "variable") break;
      const { array, offset } = positionOf(w, pointer.left);
      if (pointer.operator)
        return position(
          w,
          array,
          assignment(offset, counted(value(w, pointer.right)), pointer.operator),
        );
      const other = positionOf(w, pointer.right);
      inOneArray(w, array, other.array);
      return position(w, array, assignment(offset, other.offset));
    }
    case "call":
      if (pointer.fn)
        return position(w, w.standIn(userCall(w, pointer, pointer.fn), arrayType(item)), atom("0"));
      if (VIEWS.test(pointer.name))
        return viewOf(w, pointer.name, pointer.object ?? pointer.args[0], item);
      return algorithmPosition(w, pointer);
  }
  return refuse(
    "this pointer is used as an array, but which array is not clear",
    "Use a list and an index",
  );
}

/** The array from a pointer on. Unless it starts there, that is a copy. */
export function arrayFrom(w: Writer, pointer: Expr, isChanged: boolean): Js {
  const { array, offset } = positionOf(w, pointer);
  const isCopy = isPolygon(array.type) || offset.code !== "0";
  if (isCopy && isChanged)
    refuse(
      "a pointer into the middle of an array is passed on to be written",
      "Pass the array and an index",
    );
  const whole = isPolygon(array.type) ? method(value(w, array), "toList") : value(w, array);
  return offset.code === "0" ? whole : method(whole, "slice", offset);
}
