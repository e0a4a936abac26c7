import type { Type } from "./types";

const BINARY: Record<string, string> = {
  plus: "+",
  minus: "-",
  negated: "-",
  times: "*",
  timesFloat: "*",
  timesMatrix: "*",
  dividedBy: "/",
  equals: "==",
  notEquals: "!=",
};

const ASSIGNING: Record<string, string> = {
  addAssign: "+=",
  subAssign: "-=",
  mulAssign: "*=",
  divAssign: "/=",
  assign: "=",
};

/** The C++ declaration that an operation's name and types spell, with parameters by value. */
export function cppDeclaration(
  name: string,
  args: readonly Type[],
  result: Type,
  mutates: boolean,
): string {
  const [owner, member] = name.split(/\.|::/);
  const all = args.map((type) => type.cpp).join(", ");
  const rest = args
    .slice(1)
    .map((type) => type.cpp)
    .join(", ");
  if (member === undefined) return `${result.cpp} ${name.replace(/Float$/, "")}(${all})`;
  if (member === owner) return `${name}(${all})`;
  if (name.includes("::")) return `static ${result.cpp} ${name}(${all})`;
  if (Object.hasOwn(BINARY, member)) return `${result.cpp} operator${BINARY[member]}(${all})`;
  if (Object.hasOwn(ASSIGNING, member))
    return `${owner} &${owner}::operator${ASSIGNING[member]}(${rest})`;
  if (member === "clone") return `${owner}::${owner}(const ${owner} &)`;
  if (member === "toString") return `QDebug operator<<(QDebug, ${owner})`;
  return mutates
    ? `void ${owner}::${member}(${rest})`
    : `${result.cpp} ${owner}::${member}(${rest}) const`;
}

/** A C++ declaration as data. Its types have no `const`, `&` or name. */
export interface CppCall {
  /** The class that declares it, if one does. */
  owner?: string;
  /** Such as `normalized` or `operator+=`. A constructor has its class's name. */
  name: string;
  isStatic: boolean;
  parameters: { type: string; isOptional: boolean }[];
  /** Whether more of its last parameter may follow. */
  isVariadic: boolean;
}

const DECLARATION =
  /^(?:template <[^>]*> )?(static )?.*?(?:(Q\w+(?:<[^>]*>)?)::)?(operator \w+|operator\(\)|operator[^\w(]+|\w+)\((.*)\)(?: const)?$/;

/** Reads the `cpp` of an operation. An enum, or several declarations, give undefined. */
export function parseDeclaration(cpp: string): CppCall | undefined {
  const [, isStatic, owner, name, listed] = DECLARATION.exec(cpp) ?? [];
  if (!name) return undefined;
  const all = listed.split(/, (?![^<]*>)/).filter(Boolean);
  const parameters = all
    .filter((parameter) => parameter !== "...")
    .map((parameter) => ({
      type: parameter
        .replace(/^const | = .*| &\w*/g, "")
        .replace(/ (\*?)[a-z]\w*$|(?: (\*))$/, "$1$2"),
      isOptional: parameter.includes(" = "),
    }));
  return { owner, name, isStatic: !!isStatic, parameters, isVariadic: listed.endsWith("...") };
}
