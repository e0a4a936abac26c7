// Changes to the bundled library that alter no behaviour, for V8's sake and for users' bundlers.
// They match the code as Rolldown prints it.
import type { Plugin } from "rolldown";

/** The base classes that have no constructor and no instance field. */
const BARE_BASE = /^ extends (QtValue|PointList|QSValue|QSCoord) /;

/**
 * A class with a bare base is joined to it afterwards, and so needs no `super()`. That call is a
 * third of a constructor's bytecode, and V8 inlines only so much into one loop.
 *
 * The class takes its name from a constant. V8 checks a class's own name at each use, and allocates
 * the receiver of any method that has such a check, even if it is a temporary.
 */
function definition(name: string, rest: string): string {
  const base = BARE_BASE.exec(rest)?.[1];
  if (!base) return `{\nconst ${name} = class${rest};\nreturn ${name};\n}`;
  return `{
const ${name} = class${rest.replace(BARE_BASE, " ").replace(/^\s*super\(\);\n/m, "")};
Object.setPrototypeOf(${name}.prototype, ${base}.prototype);
return Object.setPrototypeOf(${name}, ${base});
}`;
}

/**
 * Makes each class the result of a call that is marked pure, which every bundler drops if it is not
 * used. A bare class is kept by one bundler or another for a static field, a computed key or a base.
 */
function pureClasses(code: string): string {
  return code.replace(
    /^var ([\w$]+) = class(?: (?!extends )([\w$]+))?( [^\n]*(?:\{\}|\{\n[^]*?^\}));$/gm,
    (_, variable: string, name = variable.replace(/\$\d+$/, ""), rest: string) =>
      `const ${variable} = /* @__PURE__ */ (() => ${definition(name, rest)})();`,
  );
}

/** Exports copies of the bindings. V8 reloads an exported one at each use, even in its own file. */
function exportedCopies(code: string): string {
  // A release's entry only passes on what its parts define.
  if (!/^function /m.test(code)) return code;
  return code.replace(/^export \{ (.*) \};$/m, (_, list: string) => {
    const items = list.split(", ").map((item) => item.split(" as "));
    const copies = items.map(([local], i) => `const ${local}$$${i} = ${local};\n`);
    const names = items.map(([local, name = local], i) => `${local}$$${i} as ${name}`);
    return `${copies.join("")}export { ${names.join(", ")} };`;
  });
}

/** The same for the imported tables. */
function importedTables(code: string): string {
  return code.replace(
    /^import \{ (.*) \}( from "\.\/tables-.*)$/m,
    (_, list: string, from: string) => {
      const items = list.split(", ").map((item) => item.split(" as "));
      const names = items.map(([name], i) => `${name} as table$$${i}`);
      const copies = items.map(([name, local = name], i) => `\nconst ${local} = table$$${i};`);
      return `import { ${names.join(", ")} }${from}${copies.join("")}`;
    },
  );
}

/** No export is ever assigned again, so CommonJS needs no getter for it. */
function plainExports(code: string): string {
  return code.replace(
    /^Object\.defineProperty\(exports, "(.+)", \{\s+enumerable: true,\s+get: function ?\(\) \{\s+return (.+);\s+\}\s+\}\);$/gm,
    "exports.$1 = $2;",
  );
}

/** The same result as `value?.className`, but V8 drops more of the test once it knows the class. */
function quickGuards(code: string): string {
  return code.replace(/(?<![.\w$])(\w+)\?\.className(?![\w.?([])/g, "($1 ?? 0).className");
}

/**
 * Writes out each guard, such as `isPoint(a)`, where it is called. V8 then tests the class once for
 * the guard and the fields together, and what other callers pass cannot slow this one down.
 */
function inlinedGuards(code: string): string {
  const guards = new Map(
    [...code.matchAll(/^function (is[\w$]+)\(value\) \{\n\treturn (.*);\n\}$/gm)].map(
      ([, name, test]) => [name, test],
    ),
  );
  const testOf = (name: string): string | undefined => {
    const test = guards
      .get(name)
      ?.replace(/^value\?\./, "value.")
      .replace(/(?<![.\w$])(is[\w$]+)\(value\)/g, (call, inner: string) => testOf(inner) ?? call);
    return test?.startsWith("value.className") ? test : undefined;
  };
  return code.replace(/(?<![.\w$])(is[\w$]+)\((\w+)\)(?! \{)/g, (call, name, value: string) => {
    const test = testOf(name)?.replace(/\bvalue\b/g, value);
    return test ? `(${value} !== void 0 && ${value} !== null && (${test}))` : call;
  });
}

/** V8 takes a file's function for a variable, and checks at each call that it is still the same. */
function constantFunctions(code: string): string {
  const functions: string[] = [];
  const rest = code.replace(
    /^function ([\w$]+)(\(.* \{\n[^]*?^\})\n/gm,
    (_, name: string, body: string) => {
      functions.push(`const ${name} = function${body};\n`);
      return "";
    },
  );
  return rest.replace(/^(import .*\n)*/, (imports) => imports + functions.join(""));
}

/** Gives a namespace such as `Qt` values. V8 is slow on the getters of all releases but the first. */
function plainNamespaces(code: string): string {
  return code.replace("get: all[name],", "value: all[name](),");
}

export const library: Plugin = {
  name: "library",
  renderChunk(code, _, { format }) {
    const common = quickGuards(inlinedGuards(pureClasses(plainNamespaces(code))));
    return format === "es"
      ? importedTables(constantFunctions(exportedCopies(common)))
      : plainExports(common);
  },
};
