// Asks clang for the typed tree of the user's code, and about the names that it uses from outside.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CannotRun } from "../../conformance/errors";
import type { Span } from "../model";
import { execute } from "../processes";
import type { Preprocessed } from "./preprocess";
import type { Toolchain } from "./toolchain";

export interface JsonType {
  qualType: string;
  desugaredQualType?: string;
}

interface JsonPlace {
  offset?: number;
  tokLen?: number;
  file?: string;
}

/** The parts of a node of `-ast-dump=json` that are read. */
export interface Json {
  id: string;
  kind?: string;
  name?: string;
  inner?: Json[];
  array_filler?: Json[];
  loc?: JsonPlace;
  range?: { begin: JsonPlace; end: JsonPlace };
  type?: JsonType;
  value?: string | number | boolean;
  valueCategory?: string;
  opcode?: string;
  castKind?: string;
  computeResultType?: JsonType;
  referencedDecl?: Json;
  referencedMemberDecl?: string;
  previousDecl?: string;
  parentDeclContextId?: string;
  ctorType?: JsonType;
  argType?: JsonType;
  anyInit?: Json;
  bases?: { type: JsonType; isVirtual?: boolean }[];
  fixedUnderlyingType?: JsonType;
  storageClass?: string;
  access?: string;
  tagUsed?: string;
  scopedEnumTag?: string;
  explicitlyDefaulted?: string;
  init?: string;
  completeDefinition?: boolean;
  explicitlyDeleted?: boolean;
  hasInit?: boolean;
  hasVar?: boolean;
  implicit?: boolean;
  initializer_list?: boolean;
  isArray?: boolean;
  isArrow?: boolean;
  isBitfield?: boolean;
  isImplicit?: boolean;
  isInvalid?: boolean;
  isPlacement?: boolean;
  isPostfix?: boolean;
  pure?: boolean;
  variadic?: boolean;
  virtual?: boolean;
}

export function spanOf({ range }: Json): Span | undefined {
  const [from, last] = [range?.begin.offset, range?.end.offset];
  return from === undefined || last === undefined
    ? undefined
    : { from, to: last + range!.end.tokLen! };
}

/** The value that clang worked out for a constant expression within this node. */
export function constantIn(node: Json): bigint | undefined {
  if (node.kind === "ConstantExpr" && node.value !== undefined)
    return BigInt({ true: 1, false: 0 }[String(node.value)] ?? node.value);
  return node.inner?.[0] && constantIn(node.inner[0]);
}

export interface Tree {
  declarations: Json[];
  errors: { offset: number; message: string }[];
}

/** What names from outside stand for. One that clang does not know is absent. */
export interface Answers {
  types: Map<string, { cpp: string; isEnum: boolean; isClass: boolean }>;
  constants: Map<string, bigint>;
}

export class Clang {
  private readonly flags: string[];

  constructor(
    private readonly toolchain: Toolchain,
    private readonly source: Preprocessed,
    private readonly scratch: string,
  ) {
    const language = toolchain.flags.filter((flag) => /^-(std=|stdlib=|fPIC)/.test(flag));
    // With spell checking, clang would take an unknown MainWindow for QMainWindow.
    this.flags = [
      ...language,
      "-w",
      "-ferror-limit=0",
      "-fno-caret-diagnostics",
      "-fno-spell-checking",
    ];
  }

  private file(name: string, text: string): string {
    const path = join(this.scratch, name);
    writeFileSync(path, `${text}\n`, "latin1");
    return path;
  }

  private async dump(text: string, ...more: string[]): Promise<{ nodes: Json[]; stderr: string }> {
    const { stdout, stderr } = await execute(this.toolchain.clang, [
      ...this.flags,
      ...[
        "-include-pch",
        join(this.scratch, "system.pch"),
        "-Xclang",
        "-fallow-pch-with-compiler-errors",
      ],
      ...["-fsyntax-only", "-Xclang", "-ast-dump=json", ...more, this.file("own.cpp", text)],
    ]);
    try {
      return { nodes: (JSON.parse(stdout.toString()) as Json).inner ?? [], stderr };
    } catch {
      throw new CannotRun(
        `${this.toolchain.clang} gave no tree. port needs clang 14 or later. ${stderr}`,
      );
    }
  }

  async tree(): Promise<Tree> {
    const { own, system } = this.source;
    await execute(this.toolchain.clang, [
      ...[...this.flags, "-Xclang", "-fallow-pch-with-compiler-errors", "-x", "c++-header"],
      ...[this.file("system.h", system), "-o", join(this.scratch, "system.pch")],
    ]);
    const { nodes, stderr } = await this.dump(own);
    let offset = 0;
    const starts = own.split("\n").map((line) => (offset += line.length + 1) - line.length - 1);
    // An error within a header's template is laid at the line of the user's that asked for it.
    const errors = stderr.split(/^(?=.*error: )/m).flatMap((report) => {
      const message = /error: (.*)/.exec(report)?.[1];
      const [, line, column] = /own\.cpp:(\d+):(\d+): /.exec(report) ?? [];
      return message && line ? { offset: starts[+line - 1] + +column - 1, message } : [];
    });
    // The dump also has what the code made of the headers' templates.
    const isOwn = ({ kind, isImplicit, loc, name }: Json): boolean =>
      !isImplicit &&
      !/TemplateSpecializationDecl$/.test(kind!) &&
      loc?.offset !== undefined &&
      loc.offset < own.length &&
      (kind !== "VarDecl" || own.startsWith(Buffer.from(name!).toString("latin1"), loc.offset));
    return { declarations: nodes.filter(isOwn), errors };
  }

  async ask(types: string[], constants: string[]): Promise<Answers> {
    const answers: Answers = { types: new Map(), constants: new Map() };
    if (types.length + constants.length === 0) return answers;
    const constant = (name: string, value: string): string =>
      `enum : long long { ${name} = (long long)(${value}) };`;
    const forward = this.source.own.match(/^\s*(class|struct) \w+;/gm) ?? [];
    const text = [
      ...forward,
      ...types.map(
        (name, i) =>
          `using t${i}_ = ${name}; ${constant(`k${i}_`, `__is_enum(t${i}_) + 2 * __is_class(t${i}_)`)}`,
      ),
      ...constants.map((name, i) => constant(`c${i}_`, name)),
    ];
    const { nodes } = await this.dump(text.join("\n"), "-fno-access-control");
    const named = new Map(
      nodes
        .flatMap((node) => (node.kind === "EnumDecl" ? (node.inner ?? []) : node))
        .map((node) => [node.name, node]),
    );
    const valueOf = (name: string): bigint | undefined =>
      named.get(name) && constantIn(named.get(name)!);
    types.forEach((name, i) => {
      const { type, isInvalid } = named.get(`t${i}_`) ?? {};
      if (!type || isInvalid) return;
      const kind = valueOf(`k${i}_`);
      const cpp = type.desugaredQualType ?? type.qualType;
      answers.types.set(name, { cpp, isEnum: kind === 1n, isClass: kind === 2n });
    });
    constants.forEach((name, i) => {
      const value = valueOf(`c${i}_`);
      if (value !== undefined) answers.constants.set(name, value);
    });
    return answers;
  }
}
