// The comments of the user's files, which clang's tree does not hold. Each is handed out once.
import { readFileSync } from "node:fs";
import type { Commented, Span, Unit } from "../model";

interface Comment {
  first: number;
  last: number;
  lines: string[];
  /** Whether code stands before it on its line. */
  follows: boolean;
  taken?: boolean;
}

// Strings are matched so that what looks like a comment within one is passed over.
const TOKEN =
  /R"(\w*)\([^]*?\)\1"|"(?:[^"\\\n]|\\[^])*"|\b\d[\w']*|'(?:[^'\\\n]|\\.)*'|\/\/(?:\\\n|[^\n])*|\/\*[^]*?\*\//g;

/** A file's lines. One that is not UTF-8 is taken for Latin-1. */
export function linesOf(file: string): string[] {
  let text = "";
  try {
    const bytes = readFileSync(file);
    text = bytes.toString();
    if (text.includes("\uFFFD")) text = bytes.toString("latin1");
  } catch {
    // A #line directive can name a file that is not there.
  }
  return text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
}

function wordsOf(comment: string): string[] {
  const isBlock = comment.startsWith("/*");
  const inside = isBlock
    ? comment.slice(2, -2).replace(/^!<?/, "")
    : comment.replace(/^\/\/[/!]?<?/, "");
  const lines = inside
    .split(/[\n\u2028\u2029]/)
    .map((line) => (isBlock ? line.replace(/^\s*\**/, "") : line).replace(/^ /, "").trimEnd());
  return lines.filter((line, i) => line || (i > 0 && i < lines.length - 1) || !isBlock);
}

export class Comments {
  private readonly files = new Map<string, { comments: Comment[]; lines: string[] }>();

  constructor(private readonly unit: Unit) {}

  private of(file: string): { comments: Comment[]; lines: string[] } {
    if (!this.files.has(file)) {
      const lines = linesOf(file);
      const text = lines.join("\n");
      const comments: Comment[] = [];
      let [line, counted] = [1, 0];
      for (const { 0: token, index } of text.matchAll(TOKEN)) {
        if (token[0] !== "/") continue;
        for (; counted < index; counted++) if (text[counted] === "\n") line++;
        const follows = /\S/.test(text.slice(text.lastIndexOf("\n", index) + 1, index));
        const last = line + token.split("\n").length - 1;
        comments.push({ first: line, last, lines: wordsOf(token), follows });
      }
      this.files.set(file, { comments, lines });
    }
    return this.files.get(file)!;
  }

  private take(file: string, wanted: (comment: Comment) => boolean): string[] {
    const comments = this.of(file).comments.filter((one) => !one.taken && wanted(one));
    for (const comment of comments) comment.taken = true;
    return comments.flatMap(({ lines }) => lines.map((line) => line || " "));
  }

  /** The comments that open the main file, unless they belong to the first declaration. */
  heading(): string[] {
    const { comments, lines } = this.of(this.unit.main);
    let last = 0;
    for (const comment of comments) {
      if (
        comment.follows ||
        lines
          .slice(last, comment.first - 1)
          .join("")
          .trim()
      )
        break;
      if (/^\s*[^\s#/]/.test(lines[comment.last] ?? "")) break;
      last = comment.last;
    }
    while (last > 0 && /^\s*\//.test(lines[last] ?? "")) last--;
    return this.take(this.unit.main, (comment) => comment.last <= last);
  }

  /** The comments that touch a declaration from above, and with `alone` that which ends its line. */
  around({ from, to }: Span, alone: boolean): Commented {
    const { file, line } = this.unit.locate(from);
    let top = line;
    for (const comment of this.of(file).comments.toReversed())
      if (comment.last === top - 1 && !comment.follows) top = comment.first;
    const before = this.take(file, ({ first }) => first >= top && first < line);
    return { before, after: alone ? this.within({ from, to }) : [] };
  }

  /** The comments between `start` and a statement, after an empty string if a blank line is there. */
  above(start: number, offset: number): string[] {
    const { file, line } = this.unit.locate(offset);
    const top = this.unit.locate(start).line;
    const isApart = this.of(file)
      .lines.slice(top, line - 1)
      .some((text) => !text.trim());
    const lines = this.take(file, ({ first }) => first >= top && first < line);
    return isApart ? ["", ...lines] : lines;
  }

  /** The comments on the lines of a span. */
  within({ from, to }: Span): string[] {
    const { file, line } = this.unit.locate(from);
    const last = this.unit.locate(to - 1).line;
    return this.take(file, ({ first }) => first >= line && first <= last);
  }
}
