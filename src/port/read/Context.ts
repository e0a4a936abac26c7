// What the readers of declarations, statements and expressions share.
import type { Enumeration, Fn, Span, Type, Unit, Variable } from "../model";
import { spanOf, type Answers, type Json } from "./clang";
import { Comments } from "./Comments";
import { Types } from "./types";

export class Context {
  readonly types: Types;
  readonly comments: Comments;
  /** By clang's ids. Every declaration of one thing leads to the same object. */
  readonly variables = new Map<string, Variable>();
  readonly functions = new Map<string, Fn>();
  /** How clang spells the type of each declaration of a function. A construction names only that. */
  readonly signatures = new Map<Fn, string[]>();
  /** The static variables and enums that functions declare. */
  readonly hoisted: (Variable | Enumeration)[] = [];
  /** The constants whose values only clang can give. */
  readonly questions = new Set<string>();
  scope = "";
  fn?: Fn;
  /** Reads a type or an enum that a function declares. False if it is neither. */
  declareLocally: (node: Json) => boolean = () => false;

  constructor(
    readonly unit: Unit,
    readonly answers: Answers,
  ) {
    this.types = new Types(answers);
    this.comments = new Comments(unit);
  }

  type(node: Json): Type {
    return this.types.of(node.type, this.scope);
  }

  span(node: Json): Span {
    return spanOf(node) ?? { from: 0, to: 0 };
  }

  text(node: Json): string {
    const { from, to } = this.span(node);
    return this.unit.text.slice(from, to);
  }

  qualify(name = ""): string {
    return [this.scope, name].filter(Boolean).join("::");
  }

  /** Declares a variable, without its initializer. */
  variable(node: Json, storage: Variable["storage"]): Variable {
    const spelled = node.type?.desugaredQualType ?? node.type?.qualType ?? "";
    const variable: Variable = {
      kind: "variable",
      name: node.name ?? "",
      qualified: this.qualify(node.name),
      span: this.span(node),
      storage,
      type: this.type(node),
      isReference: /&$|\(&\)/.test(spelled),
    };
    if (node.isBitfield) variable.problem = "it is a bit-field. Give it a whole integer type";
    if (node.isInvalid) variable.problem = "its declaration does not compile";
    this.variables.set(node.id, variable);
    return variable;
  }

  /** Declares a function, without its body. */
  function(node: Json, role: Fn["role"]): Fn {
    const signature = (node.type?.desugaredQualType ?? node.type?.qualType ?? "").replace(
      /\(anonymous namespace\)::/g,
      "",
    );
    const result = /\)[^()]* -> (.*)$/.exec(signature)?.[1] ?? signature.replace(/ ?\(.*$/, "");
    const fn: Fn = {
      kind: "function",
      role,
      name: node.name ?? "",
      qualified: this.qualify(node.name),
      span: this.span(node),
      spans: [],
      parameters: [],
      initializers: [],
      result: this.types.of({ qualType: result }, this.scope),
      returnsReference: result.endsWith("&"),
      isConst: /\) const\b[^()]*$/.test(signature),
      isVirtual:
        !!node.virtual || !!node.inner?.some(({ kind }) => /^(Override|Final)Attr/.test(kind!)),
    };
    if (node.variadic) fn.problem = "it takes a variable number of arguments. Pass a list";
    this.functions.set(node.id, fn);
    return fn;
  }
}

/** A node's children, without attributes and documentation. An absent one is an empty object. */
export function partsOf(node: Json): Json[] {
  return (node.inner ?? []).filter(({ kind }) => !/(Attr|Comment)$/.test(kind ?? ""));
}
