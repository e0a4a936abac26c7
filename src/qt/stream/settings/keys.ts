// The names of keys and sections, as an INI file escapes them.
import { BYTES_MAY_END_IN_BLANKS, KEYS_IGNORE_CASE, KEY_ESCAPE_IS_SIGNED } from "#release";

export function escapeKey(key: string): string {
  return key.replace(/[^\w.-]/g, (character) => {
    if (character === "/") return "\\";
    const digits = character.charCodeAt(0).toString(16).toUpperCase();
    return digits.length > 2 ? `%U${digits.padStart(4, "0")}` : `%${digits.padStart(2, "0")}`;
  });
}

export function unescapeKey(text: string): string {
  if (!/[\\%]/.test(text)) return text;
  let key = "";
  let done = 0;
  for (const { 0: mark, index } of text.matchAll(/\\|%U?/g)) {
    const end = index + (mark === "%U" ? 6 : 3);
    const digits = text.slice(index + mark.length, end);
    // Qt reads the digits as it reads any number.
    const isNumber =
      /^[\t-\r ]*[-+]?(0x)?[\da-f]+[\t-\r ]*$/i.test(digits) &&
      (BYTES_MAY_END_IN_BLANKS || !/\s$/.test(digits));
    const isEscape =
      isNumber && end <= text.length && (KEY_ESCAPE_IS_SIGNED || !digits.includes("-"));
    if (mark !== "\\" && !isEscape) continue;
    key += text.slice(done, index);
    key += mark === "\\" ? "/" : String.fromCharCode(parseInt(digits, 16));
    done = mark === "\\" ? index + 1 : end;
  }
  return key + text.slice(done);
}

/** The key that Qt sets or looks up when it is given this one. */
export function withoutEmptyParts(key: string): string {
  return key.split("/").filter(Boolean).join("/");
}

/** Where case does not count, a name is spelled as it first was. `spellings` remembers how. */
export function asFirstSpelled(name: string, spellings: Map<string, string>): string {
  if (!KEYS_IGNORE_CASE) return name;
  const lower = name.toLowerCase();
  if (!spellings.has(lower)) spellings.set(lower, name);
  return spellings.get(lower)!;
}
