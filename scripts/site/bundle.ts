import { buildSync } from "esbuild";

/** A module with all that it imports, as a classic script, which also loads from file://. */
export function bundled(
  path: string,
  constants: Record<string, unknown> = {},
  globalName?: string,
): string {
  const define = Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
  );
  const options = { bundle: true, minify: true, keepNames: true, write: false } as const;
  return buildSync({ ...options, entryPoints: [path], format: "iife", define, globalName })
    .outputFiles![0].text;
}
