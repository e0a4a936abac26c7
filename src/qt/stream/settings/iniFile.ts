// A whole INI file: its sections and keys.
import { KEY_ESCAPE_IS_SIGNED, KEY_IS_TRIMMED, SETTINGS_ARE_UTF8 } from "#release";
import { refuse } from "../../../support/errors";
import { bytesOf, textOf } from "../codeUnits";
import { QVariant, holding } from "../variant/QVariant";
import { linesOf, type Line } from "./iniLines";
import { Fault, MOST_VALUES, isBlank } from "./iniText";
import {
  LONGEST_SOURCE,
  decoded,
  doubtAbout,
  fileSource,
  refuseIfLong,
  type Source,
} from "./source";
import { parseValue, spend, type Allowance } from "./value";

const HASH = 0x23;
const OPENING_BRACKET = 0x5b;

/** Something in an INI file that could not be read as it stands. */
export interface SettingsProblem {
  /** The line that it starts on, counted from 1. */
  readonly line: number;
  /** The key whose value it is in, or null. */
  readonly key: string | null;
  /** The line, the key and the cause, in words. */
  readonly message: string;
}

/** The keys of an INI file with their values, in the order of the file. */
export interface Settings extends Map<string, QVariant> {
  /** What was damaged. It is empty for a file that opened whole. */
  readonly problems: readonly SettingsProblem[];
}

/**
 * `QSettings(file, IniFormat)`: every key of a file, such as `Camera/position`, with its value as
 * {@link fromSettingsValue} reads it. Of a key that is given twice, the last value counts.
 *
 * ```ts
 * import { readSettings } from "qmath3d";
 *
 * const settings = readSettings("[Camera]\nfov = 45.5\nclip%20plane=@Point(1 2)\n");
 * settings.get("Camera/fov")?.toDouble(); // => 45.5
 * settings.get("Camera/clip plane"); // => QVariant(QPoint, QPoint(1,2))
 * ```
 *
 * Bytes are UTF-8 from Qt 6 on and Latin-1 before, unless a byte-order mark says UTF-8. UTF-16 opens
 * too. A damaged value costs no other key: it is listed in `problems`, and its variant is invalid and
 * throws a SyntaxError when it is asked for a value. More than 2^26 bytes or characters, in the file
 * or in its keys together, or 2^22 lines and list items, throw a RangeError.
 */
export function readSettings(file: string | Uint8Array | ArrayBufferLike | DataView): Settings {
  const given = typeof file === "string" ? file : bytesOf(file);
  if (given === undefined)
    refuse("readSettings accepts (string), (Uint8Array), (ArrayBuffer) or (DataView)", file);
  refuseIfLong("readSettings", given.length);
  const reader = new IniReader(fileSource(given));
  for (const line of linesOf(reader.source.units)) reader.read(line);
  reader.finish();
  return Object.defineProperty(reader.values, "problems", { value: reader.problems }) as Settings;
}

function unescapeKey(text: string): string {
  let key = "";
  let done = 0;
  for (const { 0: mark, index } of text.matchAll(/\\|%U?/g)) {
    const end = index + (mark === "%U" ? 6 : 3);
    const digits = text.slice(index + mark.length, end);
    // Qt reads the digits as it reads any number.
    const isNumber = /^[\t-\r ]*[-+]?(0x)?[\da-f]+[\t-\r ]*$/i.test(digits);
    const isEscape =
      isNumber && end <= text.length && (KEY_ESCAPE_IS_SIGNED || !digits.includes("-"));
    if (mark !== "\\" && !isEscape) continue;
    key += text.slice(done, index);
    key += mark === "\\" ? "/" : String.fromCharCode(parseInt(digits, 16));
    done = mark === "\\" ? index + 1 : end;
  }
  return key + text.slice(done);
}

function withoutBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && /[\t-\r ]/.test(text[start])) start++;
  while (start < end && /[\t-\r ]/.test(text[end - 1])) end--;
  return text.slice(start, end);
}

class IniReader {
  readonly values = new Map<string, QVariant>();
  readonly problems: SettingsProblem[] = [];
  /** Empty, or with a slash at its end. */
  private section = "";
  /** For each key, the length of the section that gave it. */
  private readonly sectionLengths = new Map<string, number>();
  private readonly allowance: Allowance = { left: MOST_VALUES };
  private readonly unreachable = new Set<string>();
  private keyRoom = LONGEST_SOURCE;

  constructor(readonly source: Source) {}

  read(line: Line): void {
    const first = this.source.units[line.start];
    if (first !== OPENING_BRACKET && line.equals >= 0) return this.readEntry(line);
    spend(this.allowance);
    if (first === OPENING_BRACKET) this.readSection(line);
    else if (first !== HASH) this.report(line, null, "expected key=value or [section]");
  }

  /** Qt lists a key such as `a//b`, but drops its empty parts when it looks the key up. */
  finish(): void {
    const { values } = this;
    // All are looked up before any is replaced, because `/` finds the value of the empty key.
    const found = Array.from(this.unreachable, (key): [string, QVariant | undefined] => [
      key,
      key === "" ? undefined : values.get(key.split("/").filter(Boolean).join("/")),
    ]);
    for (const [key, value] of found) values.set(key, value ?? new QVariant());
  }

  /** Before Qt 6 a name is Latin-1, even in a file that is marked as UTF-8. */
  private name(start: number, end: number): string {
    const { source } = this;
    return source.isUtf8 && SETTINGS_ARE_UTF8
      ? textOf(decoded(source, start, end))
      : textOf(source.units, start, end);
  }

  private readSection(line: Line): void {
    const text = this.name(line.start + 1, line.end);
    const close = text.indexOf("]");
    if (close < 0) this.report(line, null, "the section's name has no ]");
    const name = withoutBlanks(close < 0 ? text : text.slice(0, close));
    // [General] holds the keys of no group, so a group of that name is escaped.
    if (/^general$/i.test(name)) this.section = "";
    else this.section = `${/^%general$/i.test(name) ? name.slice(1) : unescapeKey(name)}/`;
    this.checkEncoding(line, null);
  }

  private readEntry(line: Line): void {
    let end = line.equals;
    while (end > line.start && isBlank(this.source.units[end - 1])) end--;
    const name = this.name(line.start, end);
    const key = this.section + unescapeKey(KEY_IS_TRIMMED ? withoutBlanks(name) : name);
    // Each key repeats its section, so together they could be far longer than the file.
    this.keyRoom -= key.length;
    if (this.keyRoom < 0)
      throw new RangeError(
        `readSettings accepts keys of at most ${LONGEST_SOURCE} characters in all`,
      );
    const value = this.readValue(line, key);
    if (/^$|^\/|\/\/|\/$/.test(key)) {
      this.report(line, key, "the key has an empty part, so Qt never reads this value");
      this.unreachable.add(key);
    }
    // Qt reads a group's own section after those of the groups above it.
    if (this.section.length < (this.sectionLengths.get(key) ?? 0)) return;
    this.sectionLengths.set(key, this.section.length);
    this.values.set(key, value);
  }

  private readValue(line: Line, key: string): QVariant {
    try {
      const value = parseValue(this.source, line.equals + 1, line.end, this.allowance);
      this.checkEncoding(line, key);
      return value;
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      const column = fault.position - line.margin + 1;
      const error = this.report(line, key, `at column ${column}, ${fault.cause}`);
      const text = textOf(decoded(this.source, line.equals + 1, line.end));
      return holding(null, { text, error }, true);
    }
  }

  private checkEncoding(line: Line, key: string | null): void {
    const doubt = doubtAbout(this.source, line.start, line.end);
    if (doubt) this.report(line, key, `${doubt}: decode the file yourself and pass the text`);
  }

  private report({ number }: Line, key: string | null, cause: string): string {
    const message = `Line ${number}${key === null ? "" : `, key ${JSON.stringify(key)}`}: ${cause}`;
    this.problems.push({ line: number, key, message });
    return message;
  }
}
