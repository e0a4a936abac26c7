// Breaks long lines at their brackets.

const WIDTH = 100;

/** Strings and comments, which are never broken, and then single characters. */
const TOKEN = /"(?:[^"\\]|\\.)*"|`[^`]*`|\/\*.*?\*\/|\/\/.*|=>|./g;

interface Group {
  open: number;
  close: number;
  commas: number[];
}

/** The outermost brackets of a line that hold a list. */
function groupsOf(line: string): Group[] {
  const groups: Group[] = [];
  const stack: Group[] = [];
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    if (token.length === 1 && "([{".includes(token))
      stack.push({ open: index, close: 0, commas: [] });
    else if (token === ",") stack.at(-1)?.commas.push(index);
    else if (token.length === 1 && ")]}".includes(token)) {
      const group = stack.pop();
      if (group && stack.length === 0) groups.push({ ...group, close: index });
    }
  }
  // A last comma is allowed only in the brackets of a call, a parameter list or an array.
  return groups.filter(({ open }) =>
    line[open] === "("
      ? /[\w>)]/.test(line[open - 1] ?? "")
      : line[open] === "[" && !/[\w\])!]/.test(line[open - 1] ?? ""),
  );
}

export function broken(line: string): string[] {
  if (
    line.length <= WIDTH ||
    /^\s*(\/[/*]|\*)/.test(line) ||
    line.replace(/ \/\/ .*/, "").length <= WIDTH
  )
    return [line];
  const [widest] = groupsOf(line).sort((a, b) => b.close - b.open - (a.close - a.open));
  if (!widest || widest.close - widest.open < 30) return [line];
  const { open, close, commas } = widest;
  const margin = /^ */.exec(line)![0];
  const items = [open, ...commas].map((from, i) => line.slice(from + 1, commas[i] ?? close).trim());
  const isTable = items.length > 8 && items.every((item) => item.length < 24);
  const rows = isTable
    ? Array.from({ length: Math.ceil(items.length / 4) }, (_, i) =>
        items.slice(4 * i, 4 * i + 4).join(", "),
      )
    : items;
  const inner = rows.flatMap((row) =>
    broken(`${margin}  ${row}${row.startsWith("...args") ? "" : ","}`),
  );
  return [...broken(line.slice(0, open + 1)), ...inner, margin + line.slice(close)];
}
