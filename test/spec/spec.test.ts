import { readdirSync, statSync } from "node:fs";
import { RELEASES, conform, operations } from "qmath3d/conformance";
import ts from "typescript";
import { storedArgs } from "../../src/conformance/cases";
import { judgedByQt } from "../support/conformance";

const clauses = operations.flatMap((operation) =>
  operation.clauses.map((clause) => ({ operation, clause })),
);

function repeats(names: string[]) {
  return names.filter((name, i) => names.indexOf(name) !== i);
}

/** For each public member of an entry, the names under which a clause may list it. */
function publicMembers(declarations: string): string[][] {
  const program = ts.createProgram([declarations], {
    lib: ["lib.es2022.d.ts"],
    types: [],
    module: ts.ModuleKind.Node16,
  });
  const checker = program.getTypeChecker();
  const ofModule = (module, prefix) =>
    checker.getExportsOfModule(module).flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      if (symbol.flags & ts.SymbolFlags.Class) return ofClass(symbol, alias.name);
      if (symbol.flags & ts.SymbolFlags.ValueModule) return ofModule(symbol, `${alias.name}.`);
      return symbol.flags & ts.SymbolFlags.Value ? [[prefix + alias.name]] : [];
    });
  const ofClass = (symbol, name) => {
    // A base class that is exported as a type only is checked through its subclasses.
    if (name === "QtValue") return [];
    const members = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]
      .flatMap((type) => type.getProperties())
      .filter(
        ({ valueDeclaration }) =>
          valueDeclaration &&
          !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private),
      )
      .map((member) =>
        [name, member.valueDeclaration.parent.name.text].map(
          (owner) => `${owner}.${member.name.replace(/^__@(\w+).*/, "[$1]")}`,
        ),
      );
    return symbol.members.has("__constructor") ? [[`${name}.constructor`], ...members] : members;
  };
  return ofModule(checker.getSymbolAtLocation(program.getSourceFile(declarations)!), "");
}

test("signatures and clause ids are unique", () => {
  expect(repeats(operations.map(({ signature }) => signature))).toEqual([]);
  expect(repeats(clauses.map(({ clause }) => clause.id))).toEqual([]);
});

test.each(["qt", "qt4.8", "kmatplot"])("every public member of %s has a clause", (entry) => {
  const covered = new Set(clauses.flatMap(({ operation }) => operation.members));
  const members = publicMembers(`dist/${entry}.d.ts`);
  expect(members.length).toBeGreaterThan(100);
  expect(
    members.filter((names) => !names.some((name) => covered.has(name))).map(([name]) => name),
  ).toEqual([]);
});

test("every predicate has a release, and a worked example that it applies to in each", () => {
  const idle = clauses.filter(({ operation, clause }) => {
    const applies = (release) =>
      clause.examples.some(([args]) =>
        clause.applies(storedArgs(operation, args, release), release),
      );
    return clause.releases.length === 0 || (clause.holds && !clause.releases.every(applies));
  });
  expect(idle.map(({ clause }) => clause.id)).toEqual([]);
});

test("every predicate can fail", () => {
  const spoiled = (value) => {
    if (Array.isArray(value))
      return [
        ...value.flatMap((item, i) => spoiled(item).map((wrong) => value.with(i, wrong))),
        value.concat(value.slice(0, 1)),
      ];
    if (typeof value === "number") return [value + 1.25, -value - 300, NaN, 0];
    return typeof value === "boolean" ? [!value] : ["wrong"];
  };
  const toothless = clauses.filter(({ operation, clause }) => {
    const [release] = clause.releases;
    const rejects = ([args, result]) => {
      const given = storedArgs(operation, args, release);
      return spoiled(result).some((wrong) => !clause.holds!(given, wrong, release));
    };
    return clause.holds && !clause.examples.some(rejects);
  });
  expect(toothless.map(({ clause }) => clause.id)).toEqual([]);
});

test("with no oracle, a recording of real Qt judges every Qt operation", async () => {
  const judged = new Set();
  for (const release of RELEASES) {
    for (const { operation, judges } of (await conform({ release, cases: 0, judges: [] }))
      .operations) {
      if (Object.keys(judges).some((name) => name.startsWith("recorded Qt"))) judged.add(operation);
    }
  }
  expect(
    judgedByQt.filter((operation) => !judged.has(operation)).map(({ signature }) => signature),
  ).toEqual([]);
});

test("the recordings stay under 1 MB", () => {
  const sizes = readdirSync("spec/answers").map((name) => statSync(`spec/answers/${name}`).size);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(1e6);
});

test("only operations that call asinf, acosf or atan2f have a tolerance", () => {
  expect(
    operations
      .filter(({ tolerance }) => tolerance)
      .map(({ name }) => name)
      .sort(),
  ).toEqual([
    "QQuaternion.getAxisAndAngle",
    "QQuaternion.getEulerAngles",
    "QQuaternion.toEulerAngles",
    "QQuaternion::slerp",
  ]);
});
