// C++'s types as TypeScript's.
import { isScalar, type Type, type Variable } from "../model";
import { isBoxed } from "./Names";
import { isBig } from "./numbers";
import { refuse } from "./Refusal";
import type { Writer } from "./Writer";

function box(w: Writer, inner: string): string {
  w.uses.types.add("Box");
  return `Box<${inner}>`;
}

function arrayOf(item: string): string {
  return / /.test(item) ? `(${item})[]` : `${item}[]`;
}

/** The array that a walking pointer is a position in. */
export function bufferName(w: Writer, item: Type): string {
  const name = typeName(w, item);
  if (name !== "number") return arrayOf(name);
  w.uses.types.add("NumberArray");
  return "NumberArray";
}

export function typeName(w: Writer, type: Type, isNeverNull = false): string {
  switch (type.kind) {
    case "void":
    case "string":
      return type.kind;
    case "bool":
      return "boolean";
    case "int":
    case "enum":
    case "float":
    case "double":
      return isBig(type) ? "bigint" : "number";
    case "qt":
      w.uses.types.add(type.cpp);
      return type.cpp;
    case "record":
      w.need(type.record);
      return w.job.names.of(type.record);
    case "outside":
      w.uses.interfaces.add(type.cpp);
      return w.job.names.ofInterface(type.cpp);
    case "list":
      return arrayOf(typeName(w, type.of));
    case "pointer": {
      if (type.to.kind === "void")
        refuse("a void pointer has no type to follow", "Give it the type that it points to");
      const target = typeName(w, type.to);
      const isBox = isScalar(type.to) || type.to.kind === "pointer" || type.to.kind === "string";
      return `${isBox ? box(w, target) : target}${isNeverNull ? "" : " | null"}`;
    }
    default:
      return refuse(
        `the type ${type.kind === "lambda" ? "of a lambda" : type.cpp} is not understood here`,
        "Use numbers, Qt's value classes, structs and lists",
      );
  }
}

export function variableTypeName(w: Writer, variable: Variable): string {
  const { type } = variable;
  if (type.kind === "pointer" && w.facts.isBuffer(variable)) {
    if (variable.storage === "parameter" && !variable.isReference) return bufferName(w, type.to);
    refuse(`${variable.name} keeps a position in an array`, "Make it a list, or an index");
  }
  return isBoxed(variable)
    ? box(w, typeName(w, type))
    : typeName(w, type, type.kind === "pointer" && w.facts.isNeverNull(variable));
}
