// Reads the types of clang's tree, which it gives as text.
import { isValueClass } from "../library";
import { BOOL, DOUBLE, INT, VOID, qtType, type Class, type Type } from "../model";
import type { Answers, JsonType } from "./clang";

const INTEGERS: Record<string, [bits: number, signed: boolean] | undefined> = {
  char: [8, true],
  "signed char": [8, true],
  "unsigned char": [8, false],
  short: [16, true],
  "unsigned short": [16, false],
  char16_t: [16, false],
  int: [32, true],
  wchar_t: [32, true],
  "unsigned int": [32, false],
  char32_t: [32, false],
  long: [64, true],
  "long long": [64, true],
  "unsigned long": [64, false],
  "unsigned long long": [64, false],
};

const PLAIN = new Map<string, Type>([
  ["void", VOID],
  ["bool", BOOL],
  ["double", DOUBLE],
  ["float", { ...DOUBLE, kind: "float", cpp: "float" }],
]);

const SIZE = /(^|[ :])(s?size_t|qsizetype|size_type|ptrdiff_t|qptrdiff|difference_type)( &)?$/;
const SMART = /^(std::(unique|shared)_ptr|Q(Scoped|Shared)?Pointer)$/;
const ITERATOR = /^(?:QList|QVector|QTypedArrayData)<(.*)>::(const_)?iterator$/;

/** Splits at the commas that no bracket holds. */
export function splitAtCommas(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number("<([{".includes(character)) - Number(">)]}".includes(character));
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export function pointerTo(to: Type): Type {
  return { kind: "pointer", to, cpp: `${to.isConst ? "const " : ""}${to.cpp} *`, isConst: false };
}

/** What the user's code declares under a name. A typedef is read in its own scope. */
export type Named = Class | Type | { kind: "alias"; type: JsonType; scope: string };

export class Types {
  readonly named = new Map<string, Named>();
  /** The names that only clang can explain. */
  readonly questions = new Set<string>();
  readonly enumNames = new Map<string, string>();
  readonly listNames = new Map<string, Type>();
  private readonly following = new Set<Named>();

  constructor(private readonly answers: Answers) {}

  /** A reference is read as what it refers to. */
  of(type: JsonType | undefined, scope: string): Type {
    if (!type) return { kind: "unknown", cpp: "?", isConst: false };
    const found = this.parse(type.desugaredQualType ?? type.qualType, scope);
    const written = type.qualType.replace(/^const | &$/g, "");
    if (found.kind === "enum" && /^[\w:]+$/.test(written) && !this.lookUp(written, scope))
      this.enumNames.set(written.split("::").at(-1)!, found.cpp);
    const [target, name] =
      found.kind === "pointer" ? [found.to, written.replace(/ \*(const)?$/, "")] : [found, written];
    if (target.kind === "list" && /^[\w:]+$/.test(name) && !this.lookUp(name, scope))
      this.listNames.set(name.split("::").at(-1)!, target);
    if (found.kind !== "int" || found.bits < 64) return found;
    const alias =
      this.lookUp(written, scope)?.kind === "alias" ? this.parse(written, scope) : found;
    return { ...found, isSize: SIZE.test(written) || (alias.kind === "int" && alias.isSize) };
  }

  parse(spelled: string, scope: string): Type {
    const text = spelled
      .replace(/\(anonymous namespace\)::|\b(typename|struct|class|enum) (?!at )| ?__restrict/g, "")
      .replace(/ ?\(&\)| ?&&?$/, "")
      .trim();
    const unknown: Type = { kind: "unknown", cpp: text, isConst: false };
    if (/^(const )?\(lambda at .*\)$/.test(text)) return { ...unknown, kind: "lambda" };
    const [, rowOf, row] = /^(.*?) ?\(\*(?:const)?\)((?:\[\d+\])+)$/.exec(text) ?? [];
    if (row) return pointerTo(this.parse(rowOf + row, scope));
    const [, item, size, rest] = /^(.*?) ?\[(\d+)\]((?:\[\d+\])*)$/.exec(text) ?? [];
    if (size) {
      const of = this.parse(item + rest, scope);
      return { kind: "list", family: "c", of, size: +size, cpp: text, isConst: of.isConst };
    }
    const [, target, fixed] = /^(.*?) ?\*( ?const)?$/.exec(text) ?? [];
    if (target === "const char") return { kind: "string", cpp: "const char *", isConst: !!fixed };
    if (target) return { ...pointerTo(this.parse(target, scope)), isConst: !!fixed };
    const bare = text.replace(/^const | const$/, "");
    const type = this.name(bare, scope) ?? unknown;
    return bare === text ? type : { ...type, isConst: true };
  }

  private lookUp(name: string, scope: string): Named | undefined {
    for (const parts = scope.split("::"); ; parts.pop()) {
      const found = this.named.get([...parts, name].filter(Boolean).join("::"));
      if (found || parts.length === 0) return found;
    }
  }

  private name(name: string, scope: string): Type | undefined {
    const integer = Object.hasOwn(INTEGERS, name) && INTEGERS[name];
    if (integer) return { ...INT, kind: "int", cpp: name, bits: integer[0], signed: integer[1] };
    if (PLAIN.has(name)) return PLAIN.get(name);
    if (/^(std::)?nullptr_t$/.test(name)) return pointerTo(VOID);
    const own = this.lookUp(name.replace(/^::/, ""), name.startsWith("::") ? "" : scope);
    if (own) return this.declared(own);
    if (isValueClass(name)) return qtType(name);
    // Qt 5 derives it from the list that it is in Qt 6.
    if (name === "QStringList") return this.parse("QList<QString>", scope);
    if (SIZE.test(name)) {
      const signed = !/\bsize_t|size_type/.test(name) || /^Q/.test(name);
      return {
        ...INT,
        kind: "int",
        cpp: signed ? "long" : "unsigned long",
        bits: 64,
        signed,
        isSize: true,
      };
    }
    if (/\((unnamed|anonymous) enum at /.test(name))
      return { ...INT, kind: "enum", bits: 32, signed: true };
    const [, item, isConst] = ITERATOR.exec(name) ?? [];
    if (item)
      return { ...pointerTo({ ...this.parse(item, scope), isConst: !!isConst }), cpp: name };
    const [, template, args] = /^([\w:]+)<(.*)>$/.exec(name) ?? [];
    if (template) return this.template(template, splitAtCommas(args), scope, name);
    return this.foreign(name, scope);
  }

  private declared(named: Named): Type | undefined {
    if (named.kind === "class") {
      const type = { cpp: named.qualified, isConst: false };
      return named.isPorted
        ? { ...type, kind: "record", record: named }
        : { ...type, kind: "outside" };
    }
    if (named.kind !== "alias") return named;
    if (this.following.has(named)) return undefined;
    this.following.add(named);
    const type = this.of(named.type, named.scope);
    this.following.delete(named);
    return type;
  }

  private template(name: string, args: string[], scope: string, cpp: string): Type | undefined {
    const common = { cpp, isConst: false };
    if (cpp === "QGenericMatrix<3, 3, float>") return qtType("QMatrix3x3");
    if (name === "QFlags") return { ...common, kind: "enum", bits: 32, signed: true };
    const first = (): Type => this.parse(args[0], scope);
    const list = (template: string, family: "qt" | "vector" | "array", size?: number): Type => {
      const of = first();
      const cpp = `${template}<${of.cpp}${size === undefined ? "" : `, ${size}`}>`;
      return { kind: "list", of, family, size, cpp, isConst: false };
    };
    if (name === "QList" || name === "QVector") return list(name, "qt");
    if (/^(std::)?vector$/.test(name) && args[0] !== "bool") return list("std::vector", "vector");
    if (/^(std::)?initializer_list$/.test(name)) return list("std::initializer_list", "vector");
    if (/^(std::)?array$/.test(name) && /^\d+/.test(args[1]))
      return list("std::array", "array", parseInt(args[1]));
    if (name.endsWith("__normal_iterator")) return { ...first(), cpp };
    if (SMART.test(name)) return { ...common, kind: "pointer", to: first(), isSmart: true };
    return undefined;
  }

  /** A name from the system's headers, or one of the user's that a using-directive brought in. */
  private foreign(name: string, scope: string): Type | undefined {
    if (!/^[\w:]+(<.*>::\w+)?$/.test(name)) return undefined;
    this.questions.add(name);
    const answer = this.answers.types.get(name);
    if (!answer) {
      const fitting = [...this.named].filter(([key]) => key.endsWith(`::${name}`));
      return fitting.length === 1 ? this.declared(fitting[0][1]) : undefined;
    }
    const { cpp, isEnum, isClass } = answer;
    if (isEnum) return { kind: "enum", cpp, isConst: false, bits: 32, signed: true };
    if (this.named.has(cpp)) return this.declared(this.named.get(cpp)!);
    const isPlainClass = isClass && /^[\w:]+$/.test(cpp) && !isValueClass(cpp);
    if (isPlainClass)
      return /^(std::|_)/.test(cpp) ? undefined : { kind: "outside", cpp, isConst: false };
    return cpp === name ? undefined : this.parse(cpp, scope);
  }
}
