// A piece of TypeScript, with what is known about its value.

export type Range = readonly [low: number, high: number];

export interface Js {
  code: string;
  /** How tightly it binds: one of {@link BINDS}. */
  binds: number;
  /** The same without its last rounding to float, for a callee that rounds on entry. */
  unrounded?: Js;
  /** Its value, if that is known. */
  constant?: number | bigint;
  /** What an integer can be, where that is narrower than its type. */
  range?: Range;
  /** Whether a 64-bit integer is a bigint. As a number, an unsigned one is negative if it wrapped. */
  isBig?: boolean;
  isSize?: boolean;
  isNullable?: boolean;
}

// prettier-ignore
export const BINDS: Record<string, number> = {
  ",": 1, "=": 2, "?": 3, "||": 4, "&&": 5, "|": 6, "^": 7, "&": 8, "===": 9, "!==": 9,
  "<": 10, ">": 10, "<=": 10, ">=": 10, as: 10, "<<": 11, ">>": 11, ">>>": 11, "+": 12, "-": 12,
  "*": 13, "/": 13, "%": 13, prefix: 15, postfix: 16, atom: 18,
};

/** Stands for `Math.fround`, until the whole file shows whether a short name is worth having. */
export const FROUND = "\x01";

export function atom(code: string): Js {
  return { code, binds: BINDS.atom };
}

/** Its code, in brackets unless it binds at least so tightly. */
export function within({ code, binds }: Js, least: number): string {
  return binds < least ? `(${code})` : code;
}

export function listOf(args: readonly Js[]): string {
  return args.map((arg) => within(arg, BINDS["="])).join(", ");
}

export function call(callee: string, ...args: Js[]): Js {
  return atom(`${callee}(${listOf(args)})`);
}

export function property(object: Js, name: string): Js {
  return atom(`${within(object, BINDS.atom)}.${name}`);
}

export function method(object: Js, name: string, ...args: Js[]): Js {
  return call(property(object, name).code, ...args);
}

export function infix(left: Js, operator: string, right: Js): Js {
  const binds = BINDS[operator];
  // Few readers know how these bind, so they get brackets that the language does not need.
  const isBitwise = (binds >= BINDS["|"] && binds <= BINDS["&"]) || binds === BINDS["<<"];
  const isMixed = (side: Js): boolean => operator === "||" && side.binds === BINDS["&&"];
  const least = (side: Js, tight: number): number =>
    isBitwise || isMixed(side) ? BINDS.prefix : tight;
  const code = `${within(left, least(left, binds))} ${operator} ${within(right, least(right, binds + 1))}`;
  return { code, binds };
}

export function prefix(operator: string, operand: Js): Js {
  const code = within(operand, BINDS.prefix);
  return { code: operator + (/^[-+]/.test(code) ? `(${code})` : code), binds: BINDS.prefix };
}

export function assignment(target: Js, value: Js, operator = ""): Js {
  return { code: `${target.code} ${operator}= ${within(value, BINDS["="])}`, binds: BINDS["="] };
}

export function choice(condition: Js, left: Js, right: Js): Js {
  const [yes, no] = [left, right].map((side) => within(side, BINDS["?"]));
  return { code: `${within(condition, BINDS["||"])} ? ${yes} : ${no}`, binds: BINDS["?"] };
}

export function sequence(...steps: Js[]): Js {
  const kept = steps.filter(({ code }) => code);
  return kept.length === 1
    ? kept[0]
    : {
        ...kept.at(-1),
        unrounded: undefined,
        constant: undefined,
        code: kept.map(({ code }) => code).join(", "),
        binds: BINDS[","],
      };
}

export function arrow(parameters: string[], body: Js): Js {
  const code = body.code.startsWith("{") ? `(${body.code})` : within(body, BINDS["?"]);
  return { code: `(${parameters.join(", ")}) => ${code}`, binds: BINDS["="] };
}

export function present(pointer: Js): Js {
  return pointer.isNullable ? atom(`${within(pointer, BINDS.atom)}!`) : pointer;
}

/** A string literal of plain ASCII, whatever the text holds. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function indented(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split("\n")).map((line) => line && `  ${line}`);
}

/** A comment's text, so that it stays a comment and gives no order to a tool. */
function harmless(text: string): string {
  return text
    .replace(/[^\P{C}\t]|[\u2028\u2029]/gu, " ")
    .replace(/@(?=ts-|jsx|jest-)/g, "@ ")
    .replaceAll("*/", "* /")
    .trimEnd();
}

/** Line comments. An empty string gives a blank line. */
export function remarks(lines: readonly string[] = []): string[] {
  return lines.map((line) => line && `// ${harmless(line)}`.trimEnd());
}

export function documentation(lines: readonly string[] = []): string[] {
  const texts = lines.map(harmless);
  if (!texts.some(Boolean)) return [];
  return texts.length === 1
    ? [`/** ${texts[0]} */`]
    : ["/**", ...texts.map((text) => ` * ${text}`.trimEnd()), " */"];
}

/** Puts the comments that followed some code at the end of its last line. */
export function followedBy(lines: string[], after: readonly string[] = []): string[] {
  if (lines.length === 0 || after.length === 0) return [...lines, ...remarks(after)];
  return [...lines.slice(0, -1), `${lines.at(-1)} ${remarks([after.join(" ")])[0]}`];
}
