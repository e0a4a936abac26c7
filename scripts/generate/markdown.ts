export const HEADER = '<!-- Generated from spec/ by "npm run generate". -->';

/** Text that Markdown leaves as it is. */
export function markdownText(text: string): string {
  return text.replace(/[\\`*[\]<>|]|\b_|_\b/g, "\\$&");
}
