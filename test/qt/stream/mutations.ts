import fc from "fast-check";

/** Up to three seeded edits of one of the samples, which have one character for each byte. */
export function mutationsOf(samples: string[], insertions: string[]) {
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 3 }).map((bytes) => String.fromCharCode(...bytes)),
    fc.constantFrom(...insertions),
  );
  const edit = fc.tuple(fc.nat(), fc.nat(4), insertion);
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, cut, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + cut);
      }, sample),
    );
}
