// Clang's declarations as the model's entities.
import { relative } from "node:path";
import {
  INT,
  lineage,
  type Class,
  type Entity,
  type Enumeration,
  type Fn,
  type Program,
  type Span,
  type Type,
} from "../model";
import { constantIn, type Json, type Tree } from "./clang";
import { partsOf, type Context } from "./Context";
import { initialize, readBody } from "./statements";

const FUNCTION = /^(Function|CXXMethod|CXXConstructor|CXXDestructor|CXXConversion)Decl$/;
const HARMLESS = /^(UsingDirective|UsingShadow|NamespaceAlias|Empty|AccessSpec)Decl$/;

/** What Q_OBJECT and Q_ENUM declare. */
const META = /^(qt_|(tr|trUtf8|metaObject|staticMetaObject|QPrivateSignal)$)/;

function hasBody(node: Json): boolean {
  return !!node.inner?.some(({ kind }) => kind === "CompoundStmt" || kind === "CXXTryStmt");
}

function spansOf(entity: Entity): Span[] {
  return ("spans" in entity && entity.spans) || [entity.span];
}

function holds({ from, to }: Span, { offset }: { offset: number }): boolean {
  return from <= offset && offset <= to;
}

export class Declarations {
  private readonly entities: Entity[] = [];
  private readonly leftovers: Span[] = [];
  private readonly aliases: Span[] = [];
  private readonly classes = new Map<string, Class>();
  /** Bodies and initializers are read last, since they can use what is declared after them. */
  private readonly later: (() => void)[] = [];
  private readonly invalid = new Set<string>();
  /** The definitions of methods outside their classes, by the id of the declaration. */
  private readonly definitions = new Map<string, Json>();

  constructor(
    private readonly context: Context,
    private readonly tree: Tree,
    /** The classes that an earlier reading found to be ported, which a declaration does not show. */
    private readonly ported: Set<string>,
  ) {
    context.declareLocally = (node): boolean => {
      if (node.kind === "EnumDecl") context.hoisted.push(this.enumeration(node));
      else if (/^Type(def|Alias)Decl$/.test(node.kind!)) this.alias(node);
      else return /^(Using|StaticAssert|FunctionDecl$)/.test(node.kind!);
      return true;
    };
  }

  read(warnings: string[]): Program {
    const { context } = this;
    const heading = context.comments.heading();
    this.findDefinitions(this.tree.declarations);
    for (const node of this.tree.declarations) this.declare(node);
    for (const step of this.later) step();
    const entities = [...this.entities, ...context.hoisted];
    const withMembers = entities.flatMap((entity): Entity[] =>
      entity.kind === "class" ? [entity, ...entity.fields, ...entity.methods] : [entity],
    );
    for (const entity of withMembers) if (entity.kind !== "class") this.blame(entity);
    const { leftovers, aliases } = this;
    return {
      unit: context.unit,
      entities,
      leftovers,
      aliases,
      enumNames: context.types.enumNames,
      listNames: context.types.listNames,
      heading,
      warnings: [...warnings, ...this.strayErrors(withMembers)],
    };
  }

  /** An error that no refusal will name can have cost a whole declaration. */
  private strayErrors(entities: Entity[]): string[] {
    const spans = entities.flatMap(spansOf);
    const stray = this.tree.errors.filter((error) => !spans.some((span) => holds(span, error)));
    if (stray.length === 0) return [];
    const { file, line } = this.context.unit.locate(stray[0].offset);
    return [
      `${relative(".", file)}:${line} does not compile (${stray[0].message}), so what is declared there may be missing.${stray.length > 1 ? ` There are ${stray.length} such errors outside functions.` : ""}`,
    ];
  }

  private findDefinitions(nodes: Json[]): void {
    for (const node of nodes) {
      if (node.previousDecl && FUNCTION.test(node.kind!))
        this.definitions.set(node.previousDecl, node);
      if (/^(Namespace|LinkageSpec)Decl$/.test(node.kind!)) this.findDefinitions(partsOf(node));
    }
  }

  /** Clang drops what it cannot compile, and is silent about later uses of it. So both are refused. */
  private blame(entity: Entity): void {
    const { text, locate } = this.context.unit;
    const error = this.tree.errors.find((one) => spansOf(entity).some((span) => holds(span, one)));
    const words =
      this.invalid.size > 0 && entity.kind === "function"
        ? text.slice(entity.span.from, entity.span.to).match(/\w+/g)
        : [];
    const broken = words?.find((word) => this.invalid.has(word));
    if (error)
      entity.problem = `line ${locate(error.offset).line} does not compile (${error.message}). Give the flags that it needs after "--"`;
    else if (broken)
      entity.problem = `the declaration of ${broken} does not compile. Give the flags that it needs after "--"`;
  }

  private inScope(scope: string, action: () => void): void {
    const outer = this.context.scope;
    this.context.scope = scope;
    action();
    this.context.scope = outer;
  }

  private afterwards(action: () => void): void {
    const { scope } = this.context;
    this.later.push(() => this.inScope(scope, action));
  }

  private isInMain(node: Json): boolean {
    const { unit } = this.context;
    return unit.locate(this.context.span(node).from).file === unit.main;
  }

  private declare(node: Json, owner?: Class, access?: string): void {
    const { context } = this;
    const kind = node.kind!;
    const span = context.span(node);
    if (node.isImplicit || HARMLESS.test(kind) || (kind === "UsingDecl" && !owner)) return;
    if (node.isInvalid && node.name && kind !== "CXXRecordDecl") this.invalid.add(node.name);
    const home = this.classes.get(node.parentDeclContextId!);
    if (home && home !== owner && context.scope !== home.qualified)
      return this.inScope(home.qualified, () => this.declare(node, undefined, access));
    if (kind === "NamespaceDecl" || kind === "LinkageSpecDecl")
      this.inScope(context.qualify(node.name), () =>
        partsOf(node).forEach((part) => this.declare(part)),
      );
    else if (META.test(node.name ?? "")) this.leftovers.push(span);
    else if (kind === "FriendDecl" && partsOf(node)[0]?.kind === "FunctionDecl")
      this.inScope(context.scope.replace(/(^|::)\w+$/, ""), () => this.function(partsOf(node)[0]));
    else if (FUNCTION.test(kind)) this.function(node, owner, access);
    else if (kind === "CXXRecordDecl") this.record(node, owner);
    else if (kind === "EnumDecl") this.entities.push(this.enumeration(node, owner));
    else if (kind === "VarDecl" || kind === "FieldDecl") this.variable(node, owner, access);
    else if (/^Type(def|Alias)Decl$/.test(kind)) {
      this.alias(node);
      const isAround = this.entities.some((one) => one !== owner && one.span.from >= span.from);
      if (!isAround) this.aliases.push(span);
    } else if (/^(Function|Class)TemplateDecl$/.test(kind)) this.template(node, owner);
    else this.leftovers.push(span);
  }

  private template(node: Json, owner?: Class): void {
    const { context } = this;
    const pattern = partsOf(node).find((part) => hasBody(part) || part.completeDefinition);
    const fn = context.function(
      { ...node, type: { qualType: "void ()" } },
      owner ? "method" : "function",
    );
    fn.problem = "it is a template. Write it out for the types that it is used with";
    fn.spans = [fn.span];
    fn.owner = owner;
    if (pattern) fn.body = { kind: "block", span: fn.span, body: [] };
    for (const { id } of partsOf(node)) context.functions.set(id, fn);
    (owner?.methods ?? this.entities).push(fn);
  }

  private alias(node: Json): void {
    const { types, scope } = this.context;
    const name = this.context.qualify(node.name);
    // `typedef struct { … } Name` gives the struct its name.
    const last = this.entities.at(-1);
    if (last?.kind === "class" && !last.name && last.span.from >= this.context.span(node).from) {
      Object.assign(last, { name: node.name, qualified: name });
      types.named.set(name, last);
    }
    if (!types.named.has(name) || this.context.fn)
      types.named.set(name, { kind: "alias", type: node.type!, scope });
  }

  private function(node: Json, owner?: Class, access?: string): void {
    const { context } = this;
    const span = context.span(node);
    // Clang 14 ends a definition outside its class before the `= default`.
    span.to +=
      /^\s*=\s*default\b/.exec(context.unit.text.slice(span.to, span.to + 80))?.[0].length ?? 0;
    const earlier = context.functions.get(node.previousDecl!);
    // Clang matches a definition with no declaration if either does not compile.
    owner ??= this.classes.get(node.parentDeclContextId!);
    // These are what C++ would write by itself.
    const definition = this.definitions.get(node.id) ?? node;
    if (definition.explicitlyDefaulted || node.explicitlyDeleted) {
      const isDefault =
        node.kind === "CXXConstructorDecl" &&
        !partsOf(node).some(({ kind }) => kind === "ParmVarDecl");
      if (!isDefault || node.explicitlyDeleted) return void this.leftovers.push(span);
    }
    const roles: Record<string, Fn["role"] | undefined> = {
      FunctionDecl: "function",
      CXXConstructorDecl: "constructor",
      CXXDestructorDecl: "destructor",
    };
    const fn =
      earlier ??
      context.function(
        node,
        roles[node.kind!] ?? (node.storageClass === "static" ? "static" : "method"),
      );
    context.functions.set(node.id, fn);
    context.signatures.set(fn, [...(context.signatures.get(fn) ?? []), node.type!.qualType]);
    fn.spans.push(span);
    if (hasBody(node)) fn.span = span;
    const { before = [], after = [] } = context.comments.around(span, !hasBody(node));
    fn.before = [...(fn.before ?? []), ...before, ...after];
    if (!earlier) {
      Object.assign(fn, { owner, access });
      (owner?.methods ?? this.entities).push(fn);
    }
    this.afterwards(() => {
      readBody(context, fn, node);
      if (node.explicitlyDefaulted)
        fn.body ??= { kind: "block", span: { from: span.to, to: span.to }, body: [] };
    });
  }

  private variable(node: Json, owner?: Class, access?: string): void {
    const { context } = this;
    const earlier = context.variables.get(node.previousDecl!);
    const variable =
      earlier ?? context.variable(node, node.kind === "FieldDecl" ? "field" : "global");
    context.variables.set(node.id, variable);
    (variable.spans ??= []).push(context.span(node));
    if (!earlier) {
      Object.assign(variable, { owner, access }, context.comments.around(variable.span, true));
      (variable.storage === "field" ? owner!.fields : this.entities).push(variable);
    } else if (earlier.type.kind === "unknown") earlier.type = context.type(node);
    const isDefinition =
      node.kind === "FieldDecl" || !!node.init || (!owner && node.storageClass !== "extern");
    if (!isDefinition && !earlier) variable.problem ??= UNDEFINED;
    if (!isDefinition) return;
    if (variable.problem === UNDEFINED) variable.problem = undefined;
    if (node.init) variable.span = context.span(node);
    this.afterwards(() => initialize(context, variable, node));
  }

  private enumeration(node: Json, owner?: Class): Enumeration {
    const { context } = this;
    const span = context.span(node);
    const qualified = context.qualify(node.name);
    const fixed =
      node.fixedUnderlyingType && context.types.of(node.fixedUnderlyingType, context.scope);
    const { bits, signed } = fixed?.kind === "int" ? fixed : { bits: 32, signed: true };
    const type: Type = {
      kind: "enum",
      cpp: node.name ? qualified : "int",
      isConst: true,
      bits,
      signed,
    };
    const enumeration: Enumeration = {
      ...{ kind: "enum", name: node.name ?? "", qualified, span, owner, constants: [] },
      ...{ isScoped: !!node.scopedEnumTag, ...context.comments.around(span, false) },
    };
    if (node.name) context.types.named.set(qualified, { ...type, isConst: false });
    let value = -1n;
    for (const part of partsOf(node)) {
      const written = partsOf(part)[0];
      const found = written ? constantIn(written) : value + 1n;
      value = found ?? 0n;
      const constant = Object.assign(context.variable(part, "global"), {
        type,
        enumeration,
        owner,
      });
      Object.assign(constant, context.comments.around(constant.span, true));
      if (found === undefined || bits > 32 || BigInt.asIntN(33, value) !== value)
        constant.problem = "its value is not known, or has more than 32 bits";
      const held = signed ? BigInt.asIntN(bits, value) : value;
      constant.init = {
        kind: "literal",
        value: held,
        type: { ...INT, ...type },
        isPlace: false,
        span: written && context.span(written),
      };
      enumeration.constants.push(constant);
    }
    return enumeration;
  }

  /**
   * A class is ported if the main file defines it or one of its methods, or if it is whole without
   * any other file. The objects of any other class come from outside.
   */
  private isPorted(node: Json, hasOutsideBase: boolean): boolean {
    const methods = partsOf(node).filter(
      (part) => FUNCTION.test(part.kind!) && !part.isImplicit && !META.test(part.name!),
    );
    const definitions = methods.map((method) => this.definitions.get(method.id) ?? method);
    if ([node, ...definitions].some((one) => this.isInMain(one))) return true;
    return (
      !hasOutsideBase &&
      definitions.every(
        (one) => hasBody(one) || one.explicitlyDefaulted || one.explicitlyDeleted || one.pure,
      )
    );
  }

  private record(node: Json, owner?: Class): void {
    const { context } = this;
    const qualified = context.qualify(node.name);
    const span = context.span(node);
    const known = context.types.named.get(qualified);
    const record: Class =
      known?.kind === "class" && node.name
        ? known
        : {
            kind: "class",
            name: node.name ?? "",
            qualified,
            span,
            owner,
            isPorted: this.ported.has(qualified),
            outsideBases: [],
            fields: [],
            methods: [],
          };
    // A declaration alone may be of one of Qt's classes, or of one that is defined further on.
    if (!node.completeDefinition) {
      if (!known && !/^Q[A-Z]/.test(qualified)) context.types.named.set(qualified, record);
      return;
    }
    if (node.name) context.types.named.set(qualified, record);
    this.classes.set(node.id, record);
    Object.assign(record, { span }, context.comments.around(span, false));
    const bases = (node.bases ?? []).map((base) => context.types.of(base.type, context.scope));
    const ported = bases.flatMap((base) => (base.kind === "record" ? base.record : []));
    record.base = ported[0];
    record.outsideBases = bases.filter((base) => base.kind !== "record").map(({ cpp }) => cpp);
    record.isPorted = this.isPorted(
      node,
      lineage(record).some(({ outsideBases }) => outsideBases.length > 0),
    );
    const value = bases.find(({ kind }) => kind === "qt" || kind === "list");
    const head = { from: span.from, to: context.unit.text.indexOf("{", span.from) };
    const error = this.tree.errors.find((one) => holds(head, one));
    if (node.tagUsed === "union") record.problem = "it is a union. Use a struct";
    else if (error)
      record.problem = `its bases do not compile (${error.message}). Give the flags that they need after "--"`;
    else if (ported.length > 1)
      record.problem = "it has two bases that are ported. Make one a field";
    else if (value) record.problem = `it derives from ${value.cpp}. Make that a field`;
    this.entities.push(record);
    let access = node.tagUsed === "class" ? "private" : "public";
    this.inScope(qualified, () => {
      for (const part of partsOf(node)) {
        if (part.kind === "AccessSpecDecl") access = part.access!;
        this.declare(part, record, access);
      }
    });
  }
}

const UNDEFINED = "it is defined in another file. Pass it as a parameter";
