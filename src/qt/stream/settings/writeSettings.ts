import { EMPTY_KEY_IS_IGNORED, SETTINGS_ARE_SORTED, SETTINGS_ARE_UTF8 } from "#release";
import { refuse } from "../../../support/errors";
import { latin1Of, unitsOf } from "../codeUnits";
import { isMap } from "../containers";
import { sorted } from "../keyOrder";
import { utf8Of } from "../utf8";
import { isStreamable, type StoredValue } from "../values";
import { damageOf, isVariant, type QVariant } from "../variant/QVariant";
import { forEachLine } from "./iniLines";
import { asFirstSpelled, escapeKey, withoutEmptyParts } from "./keys";
import { toSettingsValue } from "./value";

type Value = StoredValue | QVariant;

/**
 * The bytes of the INI file that this release's QSettings writes for these keys. Each value is a Qt
 * value or a variant, as for {@link toSettingsValue}.
 *
 * ```ts
 * import { QVariant, readSettings, writeSettings } from "qmath3d";
 *
 * const settings = readSettings("[Camera]\nfov=45\n");
 * settings.set("Camera/fov", new QVariant(60));
 * new TextDecoder().decode(writeSettings(settings)) === "[Camera]\nfov=60\n"; // => true
 * ```
 *
 * A file that Qt wrote comes back unchanged, opaque and damaged values included. As in Qt, groups and
 * keys are sorted (in Qt 4 they keep the Map's order), comments are lost, and `a//b` is the key `a/b`. A value for the empty key, which Qt
 * would drop, throws a RangeError. A damaged value that would swallow the keys after it throws its
 * SyntaxError.
 */
export function writeSettings(settings: ReadonlyMap<string, StoredValue | QVariant>): Uint8Array {
  if (!isMap(settings)) refuse("writeSettings accepts a Map of keys to variants", settings);
  const lines: string[] = [];
  const damaged = new Map<number, string>();
  let length = 0;
  const add = (line: string): void => {
    lines.push(line);
    length += line.length;
  };
  for (const [group, entries] of inOrder(groupsOf(settings))) {
    const name =
      group === "" ? "General" : /^general$/i.test(group) ? "%General" : escapeKey(group);
    add(`${length > 0 ? "\n" : ""}[${name}]\n`);
    for (const [key, value] of inOrder(entries)) {
      const damage = isVariant(value) && damageOf(value);
      if (damage) damaged.set(length, damage.error);
      add(`${escapeKey(key)}=${valueText(group, key, value)}\n`);
    }
  }
  const text = lines.join("");
  if (damaged.size > 0) refuseIfMisread(text, lines, damaged);
  return SETTINGS_ARE_UTF8 ? utf8Of(text) : latin1Of(text);
}

function inOrder<T>(map: Map<string, T>): Iterable<[string, T]> {
  return SETTINGS_ARE_SORTED ? sorted(map) : map;
}

/** By the first part of each key. The keys of one part are in the group "". */
function groupsOf(settings: ReadonlyMap<string, Value>): Map<string, Map<string, Value>> {
  const groups = new Map<string, Map<string, Value>>();
  const spellings = new Map<string, string>();
  for (const [given, value] of settings) {
    if (typeof given !== "string") refuse("writeSettings accepts keys that are strings", given);
    if (!isVariant(value) && !isStreamable(value))
      refuse(`writeSettings accepts a Qt value or a QVariant for ${JSON.stringify(given)}`, value);
    if (given === "" && EMPTY_KEY_IS_IGNORED) {
      // This is what `readSettings` gives for a line with no key.
      if (isVariant(value) && !value.isValid()) continue;
      throw new RangeError("writeSettings cannot save a value under the empty key");
    }
    const key = asFirstSpelled(withoutEmptyParts(given), spellings);
    const slash = key.indexOf("/");
    const group = key.slice(0, Math.max(slash, 0));
    if (!groups.has(group)) groups.set(group, new Map());
    groups.get(group)!.set(key.slice(slash + 1), value);
  }
  return groups;
}

function valueText(group: string, key: string, value: Value): string {
  try {
    const text = toSettingsValue(value);
    // Only a damaged value can still have a character that Latin-1 lacks.
    return SETTINGS_ARE_UTF8
      ? text
      : text.replace(/[\u0100-\uffff][\da-f]*/gi, (run) =>
          Array.from(unitsOf(run), (unit) => `\\x${unit.toString(16)}`).join(""),
        );
  } catch (error) {
    (error as Error).message =
      `Key ${JSON.stringify(group ? `${group}/${key}` : key)}: ${(error as Error).message}`;
    throw error;
  }
}

/**
 * The text of a damaged value is written as it was read, and its quote or backslash may now reach a
 * line that it did not before. `damaged` has their errors, by the offsets of their lines.
 */
function refuseIfMisread(text: string, lines: string[], damaged: Map<number, string>): void {
  let index = 0;
  let start = 0;
  forEachLine(unitsOf(text), (line) => {
    const next = start + lines[index++].length;
    const isWhole = line.end === next - 1 || (line.end === next && next === text.length);
    if (!isWhole)
      throw new SyntaxError(
        `writeSettings cannot save a damaged value that would spoil the keys after it; replace or delete it. ${damaged.get(start)}`,
      );
    start = next;
  });
}
