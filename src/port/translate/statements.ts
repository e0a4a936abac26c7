// Statements, as lines.
import {
  INT,
  childrenOf,
  isObject,
  isPolygon,
  isScalar,
  isWritable,
  itemType,
  type Expr,
  type Node,
  type Stmt,
  type StmtOf,
  type Variable,
} from "../model";
import { arrayFrom, lengthOf, positionOf } from "./buffers";
import { checkPlain, cloned, isFresh, kept, untyped, zeroOf } from "./copies";
import { isWrite } from "./effects";
import { evaluate, value, widened } from "./expressions";
import {
  BINDS,
  atom,
  followedBy,
  indented,
  method,
  property,
  remarks,
  within,
  type Js,
} from "./Js";
import { isWide, stored } from "./numbers";
import { anchored, declared, isPointOfPolygon, resolved } from "./places";
import { at, refuse } from "./Refusal";
import { typeName, variableTypeName } from "./typeNames";
import type { Writer } from "./Writer";

const definition = (keyword: string, name: string, js: Js, type = ""): string =>
  `${keyword} ${name}${type && `: ${type}`} = ${within(js, BINDS["="])};`;

/** The same place, with the parts that lead to it in constants, which are added to `lines`. */
function settled(w: Writer, expr: Expr, lines: string[], name: string): Expr {
  const hold = (js: Js, wanted: string): Js => {
    const held = w.fresh(name + wanted[0].toUpperCase() + wanted.slice(1));
    lines.push(definition("const", held, js));
    return atom(held);
  };
  const place = anchored(w, expr, hold, true);
  const isMadeUp =
    place.kind === "variable" && !place.variable.name && !/^\w+$/.test(value(w, place).code);
  return isMadeUp ? w.standIn(hold(value(w, place), "array"), place.type, true) : place;
}

/** Whether a local number is passed by reference, and so lives in a box. */
function needsBox(w: Writer, variable: Variable): boolean {
  const { index } = w.facts;
  return index.usesOf(variable).some((use) => {
    const parent = index.parents.get(use);
    if (parent?.kind === "address") return true;
    return (
      (parent?.kind === "call" || parent?.kind === "construct") &&
      !!parent.fn &&
      isWritable(use) &&
      parent.args.includes(use)
    );
  });
}

function declareReference(w: Writer, variable: Variable, init: Expr): string[] | undefined {
  const { effects, aliases, index } = w.facts;
  if (isObject(variable.type) && !isPointOfPolygon(w, init)) return undefined;
  const roots = effects.rootsOf(init).map((root) => ({ ...root, type: init.type }));
  const scope =
    index.parents.get(index.declarations.get(variable)!) ?? index.declarations.get(variable)!;
  const isChanged = effects
    .of(scope)
    .some((write) => isWrite(write) && roots.some((root) => aliases.overlap(root, write)));
  if (!isChanged && variable.type.isConst) return undefined;
  if (roots.length === 0) return undefined;
  const lines: string[] = [];
  const place = settled(w, init, lines, variable.name);
  if (!["variable", "field", "element", "deref"].includes(place.kind))
    refuse(
      `which number ${variable.name} refers to is not known until it runs`,
      "Make it a value, or use an if",
    );
  const isMatrix =
    place.kind === "element" &&
    place.object.type.cpp === "QMatrix4x4" &&
    !place.object.type.isConst;
  if (isMatrix) lines.push(`${method(value(w, place.object), "data").code};`);
  w.referents.set(variable, place);
  return lines;
}

function declarePosition(w: Writer, variable: Variable): string[] {
  if (!variable.init)
    refuse(
      `the pointer ${variable.name} has no array at first`,
      "Give it one where it is declared",
    );
  const lines: string[] = [];
  const { array, offset } = positionOf(w, variable.init);
  w.arrays.set(variable, settled(w, array, lines, variable.name));
  const isMoved = w.facts.index.isReassigned(variable);
  if (!isMoved && offset.code === "0") w.bound.set(variable, offset);
  else {
    w.bound.set(variable, atom(w.fresh(variable.name)));
    lines.push(definition(isMoved ? "let" : "const", w.bound.get(variable)!.code, offset));
  }
  return lines;
}

/** Whether the code gives the variable itself another value, and does not change its object. */
export function isRebound(w: Writer, variable: Variable): boolean {
  const { index, aliases } = w.facts;
  if (!isObject(variable.type)) return index.isReassigned(variable);
  return index.usesOf(variable).some((use) => {
    const parent = index.parents.get(use);
    return parent?.kind === "assign" && parent.left === use && !aliases.assignsInPlace(use);
  });
}

function declare(w: Writer, variable: Variable): string[] {
  const { type, init, isReference, storage } = variable;
  if (variable.problem)
    refuse(`${variable.name} cannot be translated: ${variable.problem}`.replace(/\. [^.]*$/, ""));
  if (storage === "global") return [];
  if (type.kind === "pointer" && w.facts.isBuffer(variable)) return declarePosition(w, variable);
  const lines = isReference && init ? declareReference(w, variable, init) : undefined;
  if (lines) return lines;
  if (type.kind === "record" && !isReference) checkPlain(w, type.record, false);
  if (type.kind !== "lambda" && type.kind !== "qt" && type.kind !== "record") typeName(w, type);
  const shares =
    init &&
    isObject(type) &&
    (isReference
      ? init.isPlace || (type.isConst && init.kind !== "copy")
      : w.facts.aliases.isBorrowed(variable));
  const start = !init
    ? zeroOf(w, type)
    : shares || !isObject(type)
      ? value(w, init)
      : kept(w, init);
  const name = w.fresh(variable.name);
  if (!isObject(type) && needsBox(w, variable)) {
    w.boxes.set(variable, atom(name));
    w.bound.set(variable, declared(w, property(atom(name), "value"), variable));
    const annotation = type.kind === "pointer" ? `{ value: ${typeName(w, type)} }` : "";
    return [
      definition(
        "const",
        name,
        atom(`{ value: ${within(stored(w, start, type), BINDS["="])} }`),
        annotation,
      ),
    ];
  }
  const isFixed = !isRebound(w, variable);
  const { range, isBig, isSize, isNullable } = start;
  // A constant keeps what is known of its value, and a 64-bit one its form.
  const keepsForm = isFixed && !isObject(type) && (!isWide(type) || !type.isSize);
  w.bound.set(
    variable,
    keepsForm
      ? { ...atom(name), range, isBig, isSize, isNullable }
      : declared(w, atom(name), variable),
  );
  const js = keepsForm ? start : stored(w, start, type);
  const needsType =
    untyped(js) !== js ||
    (!isFixed && type.kind === "pointer") ||
    (type.kind === "list" && /\[\]|null/.test(js.code));
  const annotation = needsType
    ? variableTypeName(w, variable)
    : !isFixed && isScalar(type) && /^\w+\.[A-Z]\w+$/.test(js.code)
      ? typeName(w, type)
      : "";
  return [definition(isFixed ? "const" : "let", name, untyped(js), annotation)];
}

function linesOf(w: Writer, statements: Stmt[]): string[] {
  const lines = statements.flatMap((statement) => [
    ...remarks(statement.before),
    ...followedBy(translated(w, statement), statement.after),
  ]);
  return lines.filter((line, i) => line || (i > 0 && lines[i - 1] && i < lines.length - 1));
}

/** The lines within the braces of a body. */
export function bodyOf(w: Writer, body: Stmt): string[] {
  return w.inBlock(() =>
    body.kind === "block"
      ? [...linesOf(w, body.body), ...remarks(body.closing)]
      : linesOf(w, [body]),
  );
}

function headed(head: string, body: Stmt, lines: string[]): string[] {
  const isShort =
    body.kind !== "block" &&
    lines.length === 1 &&
    /^(?!const |let |if |for |while |\/\/).*;$/.test(lines[0]) &&
    head.length + lines[0].length < 88;
  return isShort ? [`${head} ${lines[0]}`] : [`${head} {`, ...indented(lines), "}"];
}

function conditional(w: Writer, { condition, body, otherwise }: StmtOf<"if">): string[] {
  const head = `if (${value(w, condition).code})`;
  const lines = bodyOf(w, body);
  if (!otherwise) return headed(head, body, lines);
  const rest = bodyOf(w, otherwise);
  const chains = otherwise.kind === "if" && rest[0].startsWith("if (") && !otherwise.init;
  const [first, ...others] = chains ? rest : ["{", ...indented(rest), "}"];
  return [`${head} {`, ...indented(lines), `} else ${first}`, ...others];
}

/** Runs `action` in a block of its own if `init` declares anything. */
function after(w: Writer, init: Stmt | undefined, action: (lines: string[]) => string[]): string[] {
  return w.inBlock(() => {
    const lines = init ? translated(w, init) : [];
    const rest = action(lines);
    return lines.length === 0 ? rest : ["{", ...indented([...lines, ...rest]), "}"];
  });
}

function counting(w: Writer, { init, condition, step, body }: StmtOf<"for">): string[] {
  return after(w, init, (lines) => {
    const fitsHead =
      lines.length === 1 || (lines.length > 0 && lines.every((line) => /^(let|const) /.test(line)));
    const parts = fitsHead ? lines.splice(0).map((line) => line.slice(0, -1)) : [];
    const start =
      parts.length > 1
        ? `let ${parts.map((part) => part.replace(/^\w+ /, "")).join(", ")}`
        : (parts[0] ?? "");
    const [test, next] = [condition && value(w, condition), step && evaluate(w, step)].map((js) =>
      js ? ` ${js.code}` : "",
    );
    return headed(`for (${start};${test};${next})`, body, bodyOf(w, body));
  });
}

function each(w: Writer, { variable, range, walksCopy, body }: StmtOf<"each">): string[] {
  const { aliases, effects } = w.facts;
  const item =
    itemType(range.type) ??
    refuse(`a loop over a ${range.type.cpp} is not understood`, "Walk a list");
  const { type, isReference } = variable;
  if (variable.problem) refuse("a structured binding is not understood", "Name the item");
  const isChanged = aliases.changesDuring(body, range);
  const isOtherType = type.cpp !== item.cpp;
  const element = (object: Expr, index: Js): Expr => ({
    kind: "element",
    object,
    indexes: [w.standIn(index, { ...INT, isConst: true })],
    type: item,
    isPlace: true,
  });
  const isHandedCopy = !isObject(item) || isPolygon(range.type);
  if (isHandedCopy && isChanged && !walksCopy) {
    return after(w, undefined, (lines) => {
      const list = settled(w, range, lines, variable.name);
      const i = w.fresh("i");
      const first: string[] = [];
      if (isReference && !isOtherType) w.referents.set(variable, element(list, atom(i)));
      else
        first.push(
          ...declare(
            w,
            Object.assign(variable, { init: converted(element(list, atom(i)), variable) }),
          ),
        );
      variable.init = undefined;
      return [
        `for (let ${i} = 0; ${i} < ${lengthOf(w, list).code}; ${i}++) {`,
        ...indented([...first, ...bodyOf(w, body)]),
        "}",
      ];
    });
  }
  return w.inBlock(() => {
    const isCopied =
      walksCopy &&
      (isChanged ||
        (effects.hasEffects(body) &&
          !isFresh(w, range) &&
          effects.rootsOf(range).some(({ isIndirect }) => isIndirect) &&
          effects.of(body).some(({ how }) => how === "tell")));
    const list = isCopied ? cloned(w, value(w, range), range.type) : value(w, range);
    const needsOwn =
      isObject(item) &&
      !isReference &&
      !isHandedCopy &&
      !aliases.isBorrowed(variable) &&
      !isFresh(w, range);
    const isDirect = !isOtherType && !needsOwn && (isObject(type) || !needsBox(w, variable));
    const name = w.fresh(isDirect ? variable.name : "item");
    const first: string[] = [];
    if (isDirect) w.bound.set(variable, declared(w, atom(name), { ...variable, type: item }));
    else {
      const source = w.standIn(declared(w, atom(name), { ...variable, type: item }), item, true);
      first.push(...declare(w, Object.assign(variable, { init: converted(source, variable) })));
      variable.init = undefined;
    }
    const keyword = isDirect && isRebound(w, variable) ? "let" : "const";
    return headed(`for (${keyword} ${name} of ${within(list, BINDS["="])})`, body, [
      ...first,
      ...bodyOf(w, body),
    ]);
  });
}

/** An item as a loop's variable takes it. */
function converted(item: Expr, { type }: Variable): Expr {
  if (item.type.cpp === type.cpp) return item;
  if (type.kind === "qt") return { kind: "construct", args: [item], type, isPlace: false };
  return { kind: "cast", operand: item, type, isPlace: false };
}

function choosing(w: Writer, { init, value: subject, cases }: StmtOf<"switch">): string[] {
  return after(w, init, () => {
    const js = widened(w, subject);
    const lines = w.inBlock(() =>
      cases.flatMap(({ label, body, before }) => {
        const given = label && value(w, label);
        const head = given
          ? `case ${(js.isBig ? stored(w, given, subject.type) : given).code}:`
          : "default:";
        return [...remarks(before), head, ...indented(linesOf(w, body))];
      }),
    );
    return [`switch (${js.code}) {`, ...indented(lines), "}"];
  });
}

function returned(w: Writer, expr: Expr): Js {
  const fn = w.fn!;
  if (w.facts.isBuffer(fn)) return arrayFrom(w, expr, true);
  if (!fn.returnsReference || !isObject(fn.result)) return untyped(kept(w, expr, fn.result, true));
  if (isPointOfPolygon(w, resolved(w, expr)) && !fn.result.isConst)
    refuse("it returns a reference to a polygon's point", "Return an index");
  return value(w, expr);
}

function statementOf(js: Js): string[] {
  return js.code ? [`${js.code.startsWith("{") ? `(${js.code})` : js.code};`] : [];
}

function translated(w: Writer, statement: Stmt): string[] {
  return at(statement.span, () => {
    switch (statement.kind) {
      case "block":
        return ["{", ...indented(bodyOf(w, statement)), "}"];
      case "declare":
        return statement.variables.flatMap((variable) => declare(w, variable));
      case "evaluate":
        return statementOf(evaluate(w, statement.value));
      case "if":
        return after(w, statement.init, () => conditional(w, statement));
      case "for":
        return counting(w, statement);
      case "each":
        return each(w, statement);
      case "while":
        return headed(
          `while (${value(w, statement.condition).code})`,
          statement.body,
          bodyOf(w, statement.body),
        );
      case "do":
        return [
          "do {",
          ...indented(bodyOf(w, statement.body)),
          `} while (${value(w, statement.condition).code});`,
        ];
      case "switch":
        return choosing(w, statement);
      case "jump":
        return [`${statement.keyword};`];
      case "return":
        if (!statement.value) return ["return;"];
        if (w.fn!.result.kind === "void")
          return [...statementOf(evaluate(w, statement.value)), "return;"];
        return [`return ${returned(w, statement.value).code};`];
      default:
        return refuse(`${statement.what} is not understood`);
    }
  });
}

function breaks(node: Node): boolean {
  if (node.kind === "jump") return node.keyword === "break";
  return !/^(for|each|while|do|switch|lambda)$/.test(node.kind) && childrenOf(node).some(breaks);
}

/** Whether TypeScript takes the end of a statement to be reachable. */
export function canEnd(statement: Stmt): boolean {
  const isTrue = (test?: Expr): boolean =>
    !test || (test.kind === "literal" && test.value === true);
  switch (statement.kind) {
    case "return":
      return false;
    case "block":
      return statement.body.every(canEnd);
    case "if":
      return !statement.otherwise || canEnd(statement.body) || canEnd(statement.otherwise);
    case "for":
    case "while":
      return !isTrue(statement.condition) || breaks(statement.body);
    case "switch": {
      const { cases } = statement;
      return (
        cases.every(({ label }) => label) ||
        cases.some(({ body }) => body.some(breaks)) ||
        cases.at(-1)!.body.every(canEnd)
      );
    }
    default:
      return true;
  }
}
