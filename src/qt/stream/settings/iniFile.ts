// A whole INI file: its sections and keys.
import { EMPTY_KEY_IS_IGNORED, KEY_IS_TRIMMED, SETTINGS_ARE_UTF8 } from "#release";
import { refuse } from "../../../support/errors";
import { bytesOf, textOf } from "../codeUnits";
import { QVariant, holding } from "../variant/QVariant";
import { forEachLine, swallowedBy, type Line } from "./iniLines";
import { Fault, OPENING_BRACKET, isBlank, refuseIfMany } from "./iniText";
import { asFirstSpelled, unescapeKey, withoutEmptyParts } from "./keys";
import {
  LONGEST_SOURCE,
  decoded,
  doubtAbout,
  fileSource,
  refuseIfLong,
  type Source,
} from "./source";
import { parseValue } from "./value";

const HASH = 0x23;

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
  /** What was damaged or lost. It is empty for a file that opened whole. */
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
 * throws a SyntaxError when it is asked for a value. A key that is lost in Qt too, to a stray backslash
 * or quote or to another key of the same name, is listed there as well. More than 2^26 bytes or characters, in the file
 * or in its keys together, or 2^22 lines and list items, throw a RangeError.
 */
export function readSettings(file: string | Uint8Array | ArrayBufferLike | DataView): Settings {
  const given = typeof file === "string" ? file : bytesOf(file);
  if (given === undefined)
    refuse("readSettings accepts (string), (Uint8Array), (ArrayBuffer) or (DataView)", file);
  refuseIfLong("readSettings", given.length);
  const source = fileSource(given);
  refuseIfLarge(source);
  const reader = new IniReader(source);
  forEachLine(source.units, (line) => reader.read(line));
  reader.finish();
  return Object.defineProperty(reader.values, "problems", { value: reader.problems }) as Settings;
}

/** Checks the limits before anything is kept, since a file near them takes much memory. */
function refuseIfLarge(source: Source): void {
  const { units } = source;
  let items = 0;
  let section = 0;
  // Each key repeats its section, so together they could be far longer than the file.
  let keyLengths = 0;
  forEachLine(units, (line) => {
    const isSection = units[line.start] === OPENING_BRACKET;
    refuseIfMany((items += isSection ? 1 : line.items));
    if (isSection) section = line.end - line.start;
    else if (line.equals >= 0) keyLengths += section + line.equals - line.start;
  });
  // That was with their escapes and blanks.
  if (keyLengths <= LONGEST_SOURCE) return;
  keyLengths = section = 0;
  forEachLine(units, (line) => {
    if (units[line.start] === OPENING_BRACKET) section = sectionOf(source, line)[0].length;
    else if (line.equals >= 0) keyLengths += section + keyOf(source, line).length;
    if (keyLengths > LONGEST_SOURCE)
      throw new RangeError(
        `readSettings accepts keys of at most ${LONGEST_SOURCE} characters in all`,
      );
  });
}

/** Before Qt 6 a name is Latin-1, even in a file that is marked as UTF-8. */
function nameIn(source: Source, start: number, end: number): string {
  const text = textOf(source.units, start, end);
  const isEncoded = source.isUtf8 && SETTINGS_ARE_UTF8 && /[\x80-\xff]/.test(text);
  return isEncoded ? textOf(decoded(source, start, end)) : text;
}

/** What its keys start with, which is empty or ends with a slash, and what follows its `]`. */
function sectionOf(source: Source, line: Line): [prefix: string, rest: string | undefined] {
  const text = nameIn(source, line.start + 1, line.end);
  const close = text.indexOf("]");
  const name = withoutBlanks(close < 0 ? text : text.slice(0, close));
  const rest = close < 0 ? undefined : withoutBlanks(text.slice(close + 1));
  // [General] holds the keys of no group, so a group of that name is escaped.
  if (/^general$/i.test(name)) return ["", rest];
  return [`${/^%general$/i.test(name) ? name.slice(1) : unescapeKey(name)}/`, rest];
}

/** Without its section. */
function keyOf(source: Source, line: Line): string {
  let end = line.equals;
  while (end > line.start && isBlank(source.units[end - 1])) end--;
  const name = nameIn(source, line.start, end);
  return unescapeKey(KEY_IS_TRIMMED ? withoutBlanks(name) : name);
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
  /** For each key that has a slash after its section, the length of that section. */
  private readonly sectionLengths = new Map<string, number>();
  private readonly spellings = new Map<string, string>();
  private readonly unreachable = new Set<string>();

  constructor(readonly source: Source) {}

  read(line: Line): void {
    const first = this.source.units[line.start];
    if (first !== OPENING_BRACKET && line.equals >= 0) return this.readEntry(line);
    if (first === OPENING_BRACKET) this.readSection(line);
    else if (first !== HASH && !/^\s*#/.test(textOf(this.source.units, line.start, line.end)))
      this.report(line, null, "expected key=value or [section]");
    this.checkJoins(line, null);
  }

  /** Qt lists a key such as `a//b`, but drops its empty parts when it looks the key up. */
  finish(): void {
    const { values } = this;
    // All are looked up before any is replaced, because `/` finds the value of the empty key.
    const found = Array.from(this.unreachable, (key): [string, QVariant | undefined] => [
      key,
      key === "" ? undefined : values.get(asFirstSpelled(withoutEmptyParts(key), this.spellings)),
    ]);
    for (const [key, value] of found) values.set(key, value ?? new QVariant());
  }

  private readSection(line: Line): void {
    const [section, rest] = sectionOf(this.source, line);
    this.section = asFirstSpelled(section, this.spellings);
    if (rest === undefined) this.report(line, null, "the section's name has no ]");
    else if (rest !== "" && !rest.startsWith("#"))
      this.report(
        line,
        null,
        `Qt ignores ${JSON.stringify(rest.slice(0, 80))} after the first ], so the keys below are all in the group ${JSON.stringify(section.slice(0, -1))}`,
      );
    this.checkEncoding(line, null);
  }

  private readEntry(line: Line): void {
    const { section, values, sectionLengths } = this;
    const name = keyOf(this.source, line);
    const key = asFirstSpelled(section + name, this.spellings);
    const value = this.readValue(line, key);
    this.checkJoins(line, key);
    if (key === "" ? EMPTY_KEY_IS_IGNORED : /^\/|\/\/|\/$/.test(key)) {
      this.report(line, key, "the key has an empty part, so Qt never reads this value");
      this.unreachable.add(key);
    }
    if (values.has(key)) {
      // Qt reads a group's own section after those of the groups above it.
      const loses = section.length < (sectionLengths.get(key) ?? key.lastIndexOf("/") + 1);
      const lost = loses ? "this value" : "its earlier value";
      this.report(line, key, `the key is given again, so ${lost} is lost`);
      if (loses) return;
      sectionLengths.delete(key);
    }
    if (name.includes("/")) sectionLengths.set(key, section.length);
    values.set(key, value);
  }

  private readValue(line: Line, key: string): QVariant {
    try {
      const value = parseValue(this.source, line.equals + 1, line.end);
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

  private checkJoins(line: Line, key: string | null): void {
    const names = line.isJoined && swallowedBy(this.source.units, line);
    if (names)
      this.report(
        line,
        key,
        `a quote or a backslash carries this line on, so it swallows ${names}`,
      );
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
