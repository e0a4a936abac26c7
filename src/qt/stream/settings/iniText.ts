// The escaping and quoting of one value in a QSettings INI file.

const NAMED_ESCAPES = "abfnrtv\"\\?'";
const NAMED_CHARACTERS = "\x07\b\f\n\r\t\v\"\\?'";
/** Qt reads the last two named escapes, but does not write them. */
const WRITTEN_ESCAPES = 9;

export function malformed(position: number, cause: string): never {
  throw Object.assign(
    new SyntaxError(`Malformed settings value at position ${position}: ${cause}`),
    { position },
  );
}

/** Escapes text whose characters stand for bytes. */
export function escapeValue(text: string): string {
  let result = "";
  // A hex digit straight after a numeric escape would be read as part of it.
  let afterNumeric = false;
  for (const character of text) {
    const named = NAMED_CHARACTERS.slice(0, WRITTEN_ESCAPES).indexOf(character);
    afterNumeric =
      named < 0 &&
      (character < " " || character > "~" || (afterNumeric && /[\da-f]/i.test(character)));
    if (character === "\0") result += "\\0";
    else if (afterNumeric) result += `\\x${character.charCodeAt(0).toString(16)}`;
    else result += named < 0 ? character : `\\${NAMED_ESCAPES[named]}`;
  }
  return /[;,=]/.test(text) ? `"${result}"` : result;
}

export interface Unescaped {
  text: string;
  /** Where in the source each character of `text` began, and last where the value ended. */
  positions: number[];
}

/** Undoes quotes and escapes, and drops the blanks around the value and a comment after it. */
export function unescapeValue(source: string): Unescaped {
  const token = /\\x([\da-fA-F]+)|\\([0-7]+)|\\(\r\n|\n|\r)|\\([^]?)|[^]/y;
  const characters: string[] = [];
  const positions: number[] = [];
  let openQuote = -1;
  let end = source.trimEnd().length;
  token.lastIndex = source.length - source.trimStart().length;
  while (token.lastIndex < end) {
    const position = token.lastIndex;
    const [whole, hex, octal, lineBreak, named] = token.exec(source)!;
    if (whole === '"') {
      openQuote = openQuote < 0 ? position : -1;
    } else if (openQuote < 0 && whole === ";") {
      end = position;
    } else if (openQuote < 0 && whole === ",") {
      malformed(position, "a comma outside quotes makes a list, not one value");
    } else if (lineBreak === undefined) {
      characters.push(
        named === undefined ? byte(whole, hex, octal, position) : namedCharacter(named, position),
      );
      positions.push(position);
    }
  }
  if (openQuote >= 0) malformed(openQuote, "this quote is never closed");
  // Blanks before a comment.
  while (/[ \t]/.test(source[positions[positions.length - 1]] ?? "")) {
    characters.pop();
    positions.pop();
  }
  return { text: characters.join(""), positions: [...positions, end] };
}

function byte(
  whole: string,
  hex: string | undefined,
  octal: string | undefined,
  position: number,
): string {
  const code = hex ? parseInt(hex, 16) : octal ? parseInt(octal, 8) : whole.charCodeAt(0);
  return code <= 0xff ? String.fromCharCode(code) : malformed(position, "this is not a byte");
}

function namedCharacter(name: string, position: number): string {
  return (
    (name && NAMED_CHARACTERS[NAMED_ESCAPES.indexOf(name)]) ||
    malformed(position, "this is not an escape")
  );
}
