// Text for people, whatever it is about.

/**
 * Shows control characters and direction overrides as escapes, so that no text can steer a terminal
 * or break XML.
 */
export function printable(text: string): string {
  return text.replace(
    /[^\P{C}\n]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
}

/** The same, on one line. */
export function oneLine(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function count(amount: number, noun?: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString("en-US")}${noun ? ` ${amount === 1 ? noun : plural}` : ""}`;
}

/** The first of these names, and how many more there are. */
export function listed(names: readonly string[], most = Infinity): string {
  const unique = [...new Set(names)];
  if (unique.length <= most + 1) return unique.join(", ");
  return `${unique.slice(0, most).join(", ")} and ${count(unique.length - most)} more`;
}
