// Command lines to be pasted into the shell of this platform.

const ENCODED = "base64:";

function posixWord(word: string): string {
  return /^[\w./:=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * One line has to serve both cmd.exe and PowerShell, and to survive npx.cmd, which parses it again.
 * They agree on double quotes around harmless text and on nothing else, so other text is encoded.
 */
function windowsWord(word: string): string {
  // PowerShell reads a bare 6.10 as the number 6.1.
  if (/^(--)?[a-z][\w./:-]*$/i.test(word)) return word;
  if (/^[\p{L}\p{N} _./\\:=,+~#@'-]*[\p{L}\p{N}]$/u.test(word)) return `"${word}"`;
  return ENCODED + Buffer.from(word).toString("base64url");
}

export function commandLine(words: readonly string[], platform = process.platform): string {
  return words.map(platform === "win32" ? windowsWord : posixWord).join(" ");
}

/** The value of a flag, which {@link commandLine} may have encoded. */
export function decodedWord(word: string): string {
  return /^base64:[\w-]+$/.test(word)
    ? Buffer.from(word.slice(ENCODED.length), "base64url").toString()
    : word;
}
