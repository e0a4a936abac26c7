// `qmath3d port` on generated C++. QMATH3D_PROGRAMS=1000 runs the full set of random programs.
import * as operations from "../port/everyOperation";
import * as programs from "../port/randomPrograms";
import { MINUTES, complaints, outputFolder, port, typeErrors } from "../port/support";

jest.setTimeout(20 * MINUTES);

const file = outputFolder("generated");
const PROGRAMS = Number(process.env.QMATH3D_PROGRAMS ?? 100);
const PER_FILE = 100;

test.each(["5.15", "6.4"] as const)("every operation of Qt %s translates and agrees", (qt) => {
  const functions = operations.everyOperation(qt);
  const source = file(`operations${qt}.cpp`, operations.PRELUDE + functions.join("\n"));
  const { report } = port(source, "-o", file(`operations${qt}.ts`), "--qt", qt, "--cases", "48");
  expect(complaints(report)).toEqual([]);
  expect(report).toContain(`AGREES: ${functions.length.toLocaleString("en-US")} functions agree.`);
  expect(typeErrors(file(`operations${qt}.ts`))).toBe("");
});

test.each(Array.from({ length: Math.ceil(PROGRAMS / PER_FILE) }, (_, i) => i * PER_FILE))(
  "the random programs from %i on give no wrong translation",
  (first) => {
    const texts = Array.from({ length: PER_FILE }, (_, i) => programs.randomProgram(first + i));
    const source = file(`programs${first}.cpp`, programs.PRELUDE + texts.join("\n\n"));
    const { report } = port(
      source,
      "-o",
      file(`programs${first}.ts`),
      "--qt",
      "6.4",
      "--cases",
      "24",
    );
    file(`programs${first}.txt`, report);
    expect(report).not.toMatch(/DIFFERS|does not compile/);
    // A few pass a number to one reference that changes it and to one that reads it, which is refused.
    expect(report.match(/^Agrees/gm)!.length).toBeGreaterThan(0.9 * 2 * PER_FILE);
    if (first === 0) expect(typeErrors(file("programs0.ts"))).toBe("");
  },
);
