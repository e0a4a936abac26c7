import { operations } from "qmath3d/conformance";
import ts from "typescript";
import { storedArgs } from "../../src/conformance/cases/inputs";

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
    if (name === "QtValue" || name === "PointList") return [];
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
  // Real QML judges its own types, in test/qml. QrealArray is exported as a type only.
  const members = publicMembers(`dist/${entry}.d.ts`).filter(
    ([name]) => !/^(Qt\.|Quaternion\.|Qml|toQml)/.test(name),
  );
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
    if (typeof value === "number") return [value + 1.25, -value - 300, NaN, 0, -0];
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

test("only operations that call the C library's trigonometry or powers have a tolerance", () => {
  const named = (always) =>
    [
      ...new Set(
        operations
          .filter(({ releases, toleranceIn }) =>
            releases.map(toleranceIn).some((one) => one && !!one.always === always),
          )
          .map(({ name }) => name),
      ),
    ].sort();
  expect(named(false)).toEqual([
    "QQuaternion.eulerAngles",
    "QQuaternion.getAxisAndAngle",
    "QQuaternion.getEulerAngles",
    "QQuaternion.toEulerAngles",
    "QQuaternion::slerp",
    ...["acosf", "asinf", "atan2f", "atanf", "log10f", "tanf"],
  ]);
  const inDoubles =
    /^(q(A?sin|Sin|Cos|Tan|Acos|Atan2?)(Float)?|QTransform\.rotate(Radians)?|QLineF(\.(angle|angleTo|setAngle)|::fromPolar))$/;
  const powers = /^(q(Pow|Exp|Ln)(Float)?|pow|exp|log(2|10)?)$/;
  const inQt4 = [
    "QMatrix4x4.perspective",
    "QMatrix4x4.rotate",
    "QQuaternion::fromAxisAndAngle",
    "QQuaternion::slerp",
  ];
  expect(named(true).filter((name) => !inDoubles.test(name) && !powers.test(name))).toEqual(inQt4);
});
