// The user's C++ as the check builds it. The text of each function stays, with its includes before
// it. A probe goes before each statement, and each call to the outside goes to a stand-in.
import {
  childrenOf,
  isMain,
  isObject,
  isScalar,
  nodesOf,
  type Class,
  type Entity,
  type Expr,
  type Fn,
  type Node,
  type Span,
  type Stmt,
  type Type,
  type Variable,
} from "../model";
import { splitAtCommas } from "../read/types";
import { withoutUpcast } from "../translate/callKinds";
import { printed } from "../translate/calls";
import { VIEWS } from "../translate/effects";
import type { OutsideMember } from "../translate/outside";
import type { Planner } from "./Planner";

type Edit = Span & { text: string };

const SMART = /\b(?:std::)?(?:unique_ptr|shared_ptr)(?=\s*<)|\bQ(?:Scoped|Shared)?Pointer(?=\s*<)/;

export class Rewriter {
  /** The function and the statement of each probe. */
  readonly probes: { fn: Fn; offset: number }[] = [];
  private readonly text: string;
  private readonly foreign: RegExp;
  /** The typedefs of lists whose items have stand-ins. */
  private readonly lists: Map<string, Type>;
  private fn?: Fn;

  constructor(private readonly planner: Planner) {
    this.text = planner.selection.job.facts.program.unit.text;
    const names = planner.isVerbatim
      ? []
      : planner.plan.outside.map(({ name }) => name.split("::").at(-1)!);
    const { listNames } = planner.selection.job.facts.program;
    const isStoodIn = (type: Type): boolean =>
      type.kind === "list" || type.kind === "pointer"
        ? isStoodIn(type.kind === "list" ? type.of : type.to)
        : names.includes(type.cpp.split("::").at(-1)!);
    this.lists = new Map([...listNames].filter(([, type]) => isStoodIn(type)));
    const named = `(?<![\\w.>])(?:(?:class|struct)\\s+)?(?:::)?(?:\\w+::)*(${[...names, ...this.lists.keys()].join("|") || "(?!)"})\\b(?!\\s*::)`;
    this.foreign = new RegExp(`"(?:[^"\\\\\\n]|\\\\.)*"|(${SMART.source})|${named}`, "g");
  }

  /** A type as the check's C++ spells it. */
  spell(type: Type): string {
    const qualified = (inner: Type): string => this.spell(inner) + (inner.isConst ? " const" : "");
    switch (type.kind) {
      case "outside":
        return `qm::Outside<${this.planner.plan.outside.findIndex(({ name }) => name === type.cpp)}>`;
      case "pointer":
        return type.isSmart
          ? `qm::Pointer<${qualified(type.to)}>`
          : `qm::Same<${qualified(type.to)}*>`;
      case "list":
        if (type.family === "c") return `qm::Same<${this.spell(type.of)}[${type.size}]>`;
        return `${type.cpp.replace(/<.*/, "")}<${this.spell(type.of)}${type.size === undefined ? "" : `, ${type.size}`}>`;
      case "string":
        return "qm::Same<const char*>";
      // From the top, since the check's own namespace has names of its own.
      case "record":
        return `::${type.cpp}`;
      case "enum":
        return /^int$|\(/.test(type.cpp) ? "int" : `::${type.cpp}`;
      default:
        return /\((unnamed|anonymous)/.test(type.cpp)
          ? "int"
          : type.cpp.includes(" ")
            ? `qm::Same<${type.cpp}>`
            : type.cpp;
    }
  }

  /** A stretch of the text, with stand-ins for the types from outside. */
  private plain(from: number, to: number): string {
    return this.text
      .slice(from, to)
      .replace(this.foreign, (whole, smart?: string, name?: string) => {
        if (!name) return smart ? "qm::Pointer" : whole;
        if (this.lists.has(name)) return this.spell(this.lists.get(name)!);
        return `qm::Outside<${this.planner.plan.outside.findIndex((one) => one.name.split("::").at(-1) === name)}>`;
      });
  }

  private edited({ from, to }: Span, edits: Edit[], between = this.plain.bind(this)): string {
    let at = from;
    let result = "";
    for (const edit of edits.toSorted((a, b) => a.from - b.from || b.to - a.to)) {
      if (edit.from < from || edit.to > to) continue;
      if (edit.from >= at) result += between(at, edit.from) + edit.text;
      at = Math.max(at, edit.to);
    }
    return result + between(at, to);
  }

  /** A call of a stand-in. `args` are C++. */
  call(member: OutsideMember, receiver: string, args: string[], isPlace: boolean): string {
    const given = member.parameters.map(({ type, isOutput }, i) => {
      if (isOutput || isObject(type)) return args[i];
      return type.kind === "enum" ? `int(${args[i]})` : `${this.spell(type)}(${args[i]})`;
    });
    const result = this.spell(member.result) + (isPlace ? "&" : "");
    return `${receiver}.call<${result}>(${[this.planner.members.indexOf(member), ...given].join(", ")})`;
  }

  private site(expr: Expr & { kind: "call" | "construct" }, member: OutsideMember): string {
    if (expr.kind === "construct" && expr.args.length === 0) return `${this.spell(expr.type)}()`;
    const object = expr.kind === "call" && expr.object && withoutUpcast(expr.object);
    const receiver = !object
      ? "qm::supplied()"
      : `qm::${object.type.kind === "record" ? "onPorted" : "on"}(${this.code(object)})`;
    const args = member.parameters.map(({ type, isOutput }, i) => {
      const arg = expr.args[i] ?? expr.fn!.parameters[i].init;
      if (isOutput) return arg.kind === "address" ? this.code(arg.operand) : this.code(arg);
      const code = this.code(
        (type.kind === "pointer" ? type.to : type).kind === "record" ? withoutUpcast(arg) : arg,
      );
      return isObject(type) &&
        type.kind !== "record" &&
        type.kind !== "outside" &&
        !(type.kind === "list" && type.family === "c")
        ? `${this.spell(type)}(${code})`
        : code;
    });
    return this.call(member, receiver, args, expr.isPlace);
  }

  /** The C++ of an expression, even of one that is not written. */
  private code(expr: Expr): string {
    const special = this.special(expr);
    if (special !== undefined) return special;
    if (expr.kind === "this") return "this";
    if (expr.kind === "deref" && !expr.span) return `(*(${this.code(expr.operand)}))`;
    const isImplicit =
      (expr.kind === "copy" || expr.kind === "cast") &&
      (!expr.span ||
        expr.span.from >= (expr.operand.span?.from ?? Infinity) ||
        expr.kind === "copy");
    if (isImplicit && !isScalar(expr.type)) return this.code(expr.operand);
    if (!expr.span)
      return expr.kind === "cast" ? this.code(expr.operand) : `${this.spell(expr.type)}()`;
    const text = this.edited(
      expr.span,
      childrenOf(expr).flatMap((child) => this.editsIn(child, expr.kind !== "lambda")),
    );
    return text.startsWith("{") ? this.spell(expr.type) + text : `(${text})`;
  }

  private special(expr: Expr): string | undefined {
    if (this.planner.isVerbatim) return this.measured(expr);
    const member = this.planner.selection.uses.calls.get(expr);
    if (member && !member.fn?.isVirtual) return this.site(expr as Expr & { kind: "call" }, member);
    if (expr.kind === "literal" && typeof expr.value === "string")
      return `"${[...Buffer.from(expr.value)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`;
    if (expr.kind === "constant") return /^::|\(/.test(expr.name) ? undefined : expr.name;
    if (expr.kind === "new" && expr.operand.type.kind === "outside")
      return `qm::leaked(${this.code(expr.operand)})`;
    const target = expr.type.kind === "pointer" ? expr.type.to : expr.type;
    if (
      expr.kind === "cast" &&
      target.kind === "outside" &&
      expr.operand.type.cpp !== expr.type.cpp &&
      withoutUpcast({ ...expr, isDowncast: false }) !== expr
    ) {
      const inner = expr.operand.type.kind === "pointer" ? expr.operand.type.to : expr.operand.type;
      // A ported object is never one of the stand-ins, and that is all that a comparison asks.
      if (inner.kind === "record" && expr.type.kind === "pointer")
        return `(${this.spell(expr.type)})(void*)(${this.code(expr.operand)})`;
      if (inner.kind === "outside" && inner.cpp !== target.cpp)
        return `qm::as<${this.spell(target)}>(${this.code(expr.operand)})`;
    }
    if (expr.kind === "call" && !expr.fn && /^(stable_)?sort$/.test(expr.name) && !expr.object) {
      const [first, last, ...less] = expr.args.map((arg) => this.code(arg));
      return `(qm::checkOrder(${[first, last, expr.name !== "sort", ...less]}), std::${expr.name}(${[first, last, ...less]}))`;
    }
    return this.measured(expr);
  }

  /**
   * Notes the length of each array that a pointer is taken from. A function that returns such a
   * pointer needs that, and so does the test of each step that one takes through a list's `data()`.
   */
  private measured(expr: Expr): string | undefined {
    const { facts } = this.planner.selection.job;
    const isData = (one?: Expr): boolean =>
      one?.kind === "call" &&
      !one.fn &&
      one.object?.type.kind === "list" &&
      /data$/i.test(one.name);
    const isInData = (pointer: Expr): boolean => {
      if (pointer.kind === "cast" || pointer.kind === "step") return isInData(pointer.operand);
      if (pointer.kind === "binary") return isInData(pointer.left);
      const isLocal =
        pointer.kind === "variable" &&
        pointer.variable.storage === "local" &&
        !facts.index.isSelfMade(pointer.variable);
      return isLocal ? !!pointer.variable.init && isInData(pointer.variable.init) : isData(pointer);
    };
    if (expr.kind === "deref" && expr.span && isInData(expr.operand))
      return `qm::itemAt(${this.code(expr.operand)})`;
    if (expr.kind === "element" && expr.object.type.kind === "pointer" && isInData(expr.object))
      return `qm::itemAt(${this.code(expr.object)} + ${this.code(expr.indexes[0])})`;
    const isReturned = !!this.fn && facts.isBuffer(this.fn);
    if (
      isReturned &&
      expr.kind === "cast" &&
      expr.operand.type.kind === "list" &&
      expr.type.kind === "pointer"
    )
      return `qm::measured(${this.code(expr.operand)})`;
    if (
      expr.kind !== "call" ||
      expr.fn ||
      !expr.object ||
      !(isData(expr) || (isReturned && VIEWS.test(expr.name)))
    )
      return undefined;
    return `${isData(expr) ? "qm::noted" : ""}(qm::measured(${this.code(expr.object)}).${expr.name}())`;
  }

  private declaration({ name, type, init, isReference, storage }: Variable): string {
    const start = init ? ` = ${this.code(init)}` : "";
    return `${storage === "global" ? "static " : ""}${type.kind === "lambda" ? "auto" : this.spell(type)}${type.isConst ? " const" : ""}${isReference ? "&" : ""} ${name}${start};`;
  }

  private editsIn(node: Node, isProbed = true): Edit[] {
    if ("type" in node) {
      const text = this.special(node);
      if (text !== undefined && node.span) return [{ ...node.span, text }];
      return childrenOf(node).flatMap((child) => this.editsIn(child, node.kind !== "lambda"));
    }
    return [{ ...node.span, text: this.statement(node, isProbed) }];
  }

  private statement(statement: Stmt, isProbed: boolean): string {
    const { fn } = this;
    const isConstant =
      !fn || /\bconstexpr\b/.test(this.text.slice(fn.span.from, fn.body!.span.from));
    const isEmpty =
      statement.kind === "block" ||
      (statement.kind === "declare" && statement.variables.length === 0);
    const probe =
      isConstant || !isProbed
        ? ""
        : `qm::hit(${isEmpty ? 1e6 : this.probes.push({ fn, offset: statement.span.from }) - 1}); `;
    const shown =
      statement.kind === "evaluate" && !this.planner.isVerbatim && printed(statement.value);
    if (shown) return `${probe}qm::ignore(${shown.map((arg) => this.code(arg))});`;
    if (
      statement.kind === "declare" &&
      !this.planner.isVerbatim &&
      statement.variables.some(({ type, isReference }) => type.kind === "outside" && !isReference)
    )
      return probe + statement.variables.map((variable) => this.declaration(variable)).join(" ");
    const edits = childrenOf(statement).flatMap((child) => {
      if (
        "type" in child ||
        statement.kind === "block" ||
        (statement.kind === "switch" && child !== statement.init)
      )
        return this.editsIn(child);
      if ("init" in statement && child === statement.init) return this.editsIn(child, false);
      return this.editsIn(child).map((edit) => ({ ...edit, text: `{ ${edit.text} }` }));
    });
    const unset =
      statement.kind === "declare" && probe
        ? statement.variables.filter(
            ({ init, storage, type }) =>
              storage === "local" &&
              (!init ||
                (init.kind === "construct" &&
                  !init.fn &&
                  init.args.length === 0 &&
                  this.isTrivial(type) &&
                  !/[({]/.test(this.text.slice(init.span!.from, init.span!.to)))),
          )
        : [];
    return (
      probe +
      this.edited(statement.span, edits) +
      unset.map(({ name }) => ` qm::junk(${name});`).join("")
    );
  }

  private isTrivial(type: Type): boolean {
    if (type.kind === "list") return type.size !== undefined && this.isTrivial(type.of);
    if (type.kind !== "record") return isScalar(type);
    const { base, methods, fields } = type.record;
    return (
      !base &&
      !methods.some(({ role, isVirtual }) => role === "constructor" || isVirtual) &&
      fields.every((field) => !field.init && this.isTrivial(field.type))
    );
  }

  /** The stretch between a constructor's parameters and its body, without what is not in the check. */
  private initializers(fn: Fn): Edit[] {
    const { selection, isVerbatim } = this.planner;
    const end = fn.body!.span.from;
    const last = fn.parameters.at(-1)?.span.to ?? fn.span.from;
    const from = /\)\s*(?:noexcept\s*)?:(?!:)/g;
    from.lastIndex = last;
    const colon = from.exec(this.text) && from.lastIndex - 1;
    if (isVerbatim || !colon || colon > end) return [];
    const kept = fn.initializers.flatMap(({ field, value }) => {
      const isWritten =
        value.kind !== "default" && value.span && value.span.from > colon && value.span.to <= end;
      if (!isWritten || (field ? !selection.fields.has(field) : value.type.kind !== "record"))
        return [];
      const name = field?.name ?? value.type.cpp;
      if (value.kind === "braces")
        return `${name}${this.edited(
          value.span!,
          childrenOf(value).flatMap((child) => this.editsIn(child)),
        ).replace(/^[^{]*/, "")}`;
      if (value.kind === "zero") return `${name}()`;
      const isOwnCall = value.kind === "construct" && value.type.kind !== "outside";
      return `${name}(${isOwnCall ? value.args.map((arg) => this.code(arg)) : this.code(value)})`;
    });
    return [{ from: colon, to: end, text: kept.length > 0 ? `: ${kept.join(", ")} ` : "" }];
  }

  private function(fn: Fn, statements = fn.body?.body): Edit[] {
    this.fn = fn;
    const defaults = fn.parameters.flatMap(({ init }) => (init ? this.editsIn(init) : []));
    const dropped = fn.body?.body.filter((statement) => !statements!.includes(statement)) ?? [];
    const body = fn.body
      ? [
          ...statements!.flatMap((statement) => this.editsIn(statement)),
          ...dropped.map(({ span }) => ({ ...span, text: "" })),
        ]
      : [];
    const edits = [
      ...defaults,
      ...body,
      ...(fn.role === "constructor" && fn.body ? this.initializers(fn) : []),
      ...(isMain(fn) ? [{ from: fn.span.to - 1, to: fn.span.to, text: "return 0; }" }] : []),
    ];
    this.fn = undefined;
    return fn.spans.map((span) => {
      const head = {
        from: span.from,
        to: span === fn.span && fn.body ? fn.body.span.from : span.to,
      };
      const marks = [...this.text.slice(head.from, head.to).matchAll(/\b(override|final)\b/g)];
      const unmarked = marks.map(({ 0: word, index }) => ({
        from: head.from + index,
        to: head.from + index + word.length,
        text: "",
      }));
      return { ...span, text: this.edited(span, [...edits, ...unmarked]) };
    });
  }

  /** A virtual method that the user is to write, as a call of its stand-in. */
  private virtual(fn: Fn, member: OutsideMember): Edit[] {
    const parameters = fn.parameters.map(
      ({ type, isReference, init }, i) =>
        `${this.spell(type)}${type.isConst ? " const" : ""}${isReference ? "&" : ""} a${i}${init ? ` = ${this.code(init)}` : ""}`,
    );
    const call = this.call(
      member,
      "qm::supplied()",
      fn.parameters.map((_, i) => `a${i}`),
      fn.returnsReference,
    );
    const result =
      this.spell(fn.result) + (fn.returnsReference ? `${fn.result.isConst ? " const" : ""}&` : "");
    const text = `virtual ${result} ${fn.name}(${parameters})${fn.isConst ? " const" : ""} { return ${call}; }`;
    return fn.spans.map((span, i) => ({ ...span, text: i === 0 ? text : "" }));
  }

  private functionEdits(fn: Fn): Edit[] {
    const { selection, isVerbatim, members } = this.planner;
    const statements = fn.owner && selection.starts.get(fn.owner)?.constructors.get(fn);
    if (isVerbatim && /template/.test(fn.problem ?? "")) return [];
    if (isVerbatim ? !fn.problem && !isMain(fn) : statements || selection.functions.has(fn))
      return this.function(fn, isVerbatim ? undefined : statements);
    const member = fn.isVirtual ? members.find((one) => one.fn === fn) : undefined;
    return member ? this.virtual(fn, member) : fn.spans.map((span) => ({ ...span, text: "" }));
  }

  private classEdits(record: Class): Edit[] {
    const { selection, isVerbatim } = this.planner;
    const methods = record.methods.flatMap((fn) => this.functionEdits(fn));
    if (isVerbatim) return methods;
    const brace = this.text.indexOf("{", record.span.from);
    const head = this.text.slice(record.span.from, brace);
    const colon = /(?<!:):(?!:)/.exec(head)?.index ?? head.length;
    const isKept = selection.starts.has(record);
    const bases = splitAtCommas(head.slice(colon + 1)).filter(
      (base) => isKept && record.base && new RegExp(`\\b${record.base.name}$`).test(base),
    );
    const { enumNames, entities } = selection.job.facts.program;
    // Without its bases, the class no longer knows their enums by their short names.
    const code = [record, ...record.methods]
      .map(({ span }) => this.text.slice(span.from, span.to))
      .join();
    const own = entities.flatMap((one) =>
      one.owner === record ? [one, ...(one.kind === "enum" ? one.constants : [])] : [],
    );
    const isNamed = (name: string): boolean =>
      new RegExp(`(?<![:\\w])${name}\\b`).test(code) && own.every((one) => one.name !== name);
    const inherited =
      isKept && record.outsideBases.length > 0
        ? [...enumNames].filter(
            ([name, cpp]) => cpp.includes("::") && !/^(QFlags<)?Qt::/.test(cpp) && isNamed(name),
          )
        : [];
    const opening = `${bases.length > 0 ? `: public ${record.base!.qualified}` : ""} { ${inherited.map(([name, cpp]) => `using ${name} = ${cpp};`).join(" ")}`;
    const fields = record.fields.map((field) => {
      if (!selection.fields.has(field)) return "";
      const isUsed =
        field.init &&
        selection.starts.get(record)?.kind !== "given" &&
        nodesOf(field.init).every((node) => this.isTranslated(node));
      return this.declaration({
        ...field,
        init: isUsed ? field.init : undefined,
        type:
          selection.starts.get(record)?.kind === "given"
            ? { ...field.type, isConst: false }
            : field.type,
      });
    });
    // Fields that share a declaration start at the same place, so the first of them stands for all.
    const declared = record.fields.map(({ span }) => ({
      ...span,
      text: fields.filter((_, i) => record.fields[i].span.from === span.from).join(" "),
    }));
    return [
      { from: record.span.from + colon, to: brace + 1, text: opening },
      ...declared,
      ...methods,
    ];
  }

  /** Whether the translation covered this node. A field's initializer is not, if no constructor uses it. */
  private isTranslated(node: Node): boolean {
    const { selection } = this.planner;
    if (node.kind === "call" && node.fn)
      return selection.functions.has(node.fn) || selection.uses.calls.has(node);
    return node.kind !== "unknown";
  }

  private entityEdits(entity: Entity): Edit[] {
    const { selection, isVerbatim } = this.planner;
    if (entity.kind === "function") return this.functionEdits(entity);
    if (entity.kind === "class") return this.classEdits(entity);
    if (isVerbatim) return [];
    if (entity.kind === "enum")
      return entity.constants.flatMap(({ init }) =>
        init?.span && init.kind === "literal" && entity.owner?.outsideBases.length
          ? [{ ...init.span, text: `${init.value}` }]
          : [],
      );
    if (entity.host) return [];
    const sharers = selection.job.facts.program.entities.filter(
      (other) => other.kind === "variable" && other.span.from === entity.span.from,
    );
    const isConstant =
      entity.type.isConst &&
      isScalar(entity.type) &&
      !!entity.init &&
      nodesOf(entity.init).every(({ kind }) => kind !== "call") &&
      !entity.problem;
    if (isConstant || sharers.some((one) => selection.globals.has(one as Variable)))
      return entity.spans!.map((span) => ({
        ...span,
        text: this.edited(span, entity.init ? this.editsIn(entity.init) : []),
      }));
    return entity.spans!.map((span) => ({ ...span, text: "" }));
  }

  rewrite(): string {
    const { entities, leftovers, aliases } = this.planner.selection.job.facts.program;
    const edits = [
      ...entities.flatMap((entity) => this.entityEdits(entity)),
      ...(this.planner.isVerbatim ? [] : leftovers.map((span) => ({ ...span, text: "" }))),
      ...aliases.map((span) => ({ ...span, text: this.plain(span.from, span.to) })),
    ];
    return this.edited({ from: 0, to: this.text.length }, edits, (from, to) =>
      this.text.slice(from, to),
    );
  }
}
