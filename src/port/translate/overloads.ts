// Prints a function, or several overloads as one function that looks at its arguments.
import type { Fn } from "../model";
import { parameterList, type Written } from "./functions";
import { documentation, indented, quoted } from "./Js";
import { isBoxed, isPrimitive, leastArguments, tagOf } from "./Names";
import type { Writer } from "./Writer";

export type Overload = Written & { fn: Fn };

/** A test of the arguments that only this overload passes. */
function guard(w: Writer, fn: Fn, others: Fn[]): string {
  const [least, most] = [leastArguments(fn), fn.parameters.length];
  const count =
    least === most
      ? [`args.length === ${most}`]
      : [`args.length >= ${least}`, `args.length <= ${most}`].slice(least ? 0 : 1);
  const rivals = others.filter(
    (other) => leastArguments(other) <= most && other.parameters.length >= least,
  );
  const tags = (one: Fn): string[] =>
    one.parameters.map((parameter) => tagOf(parameter.type, isBoxed(parameter)));
  const tests = tags(fn).flatMap((tag, i) => {
    if (rivals.every((rival) => tags(rival)[i] === tag)) return [];
    const { type, init } = fn.parameters[i];
    const arg = `args[${i}]`;
    const name =
      type.kind === "record"
        ? w.job.names.of(type.record)
        : type.kind === "qt"
          ? w.imported(type.cpp)
          : "";
    const kinds: Record<string, string> = {
      array: `Array.isArray(${arg})`,
      other: `typeof ${arg} === "object"`,
    };
    const test = isPrimitive(tag)
      ? `typeof ${arg} === "${tag}"`
      : (kinds[tag] ?? `${arg} instanceof ${name}`);
    return init ? `(${arg} === undefined || ${test})` : test;
  });
  return [...count, ...tests].join(" && ");
}

/** `head` is all that stands before the parameters. */
export function printOverloads(w: Writer, head: string, overloads: Overload[]): string[] {
  const returning = ({ fn, result }: Overload): string =>
    fn.role === "constructor" ? "" : `: ${result}`;
  if (overloads.length === 1) {
    const [only] = overloads;
    const signature = `${head}(${parameterList(only.parameters)})${returning(only)}`;
    const body =
      only.lines.length > 0
        ? [`${signature} {`, ...indented(only.lines), "}"]
        : [`${signature} {}`];
    return [...documentation(only.fn.before), ...body];
  }
  const signatures = overloads.flatMap((one) => {
    const parameters = one.parameters.map(
      ({ name, type, fallback }) => `${name}${fallback ? "?" : ""}: ${type}`,
    );
    return [...documentation(one.fn.before), `${head}(${parameters.join(", ")})${returning(one)};`];
  });
  const branches = overloads.flatMap(({ fn, parameters, lines, result }, i) => {
    const names = parameters.map(({ name, fallback }) =>
      fallback ? `${name} = ${fallback}` : name,
    );
    const types = parameters.map(({ type, fallback }) =>
      fallback ? `${/ /.test(type) ? `(${type})` : type}?` : type,
    );
    const isChanged = parameters.some(({ name }) =>
      lines.some((line) =>
        new RegExp(`(\\+\\+|--)${name}\\b|\\b${name}(\\+\\+|--| \\S*= )`).test(line),
      ),
    );
    const unpacking =
      parameters.length > 0
        ? [`${isChanged ? "let" : "const"} [${names.join(", ")}] = args as [${types.join(", ")}];`]
        : [];
    const test = guard(
      w,
      fn,
      overloads.flatMap((other) => (other.fn === fn ? [] : other.fn)),
    );
    return [
      `${i > 0 ? "} else " : ""}if (${test}) {`,
      ...indented([
        ...unpacking,
        ...lines,
        ...(result === "void" && overloads.some((one) => one.result !== "void")
          ? ["return undefined;"]
          : []),
      ]),
    ];
  });
  const failure = `throw new TypeError(${quoted(`No overload of ${overloads[0].fn.name} takes these arguments.`)});`;
  const isVoid = overloads.every(({ result }) => result === "void");
  const whole = returning({ ...overloads[0], result: isVoid ? "void" : "unknown" });
  return [
    ...signatures,
    `${head}(...args: unknown[])${whole} {`,
    ...indented([...branches, "} else {", `  ${failure}`, "}"]),
    "}",
  ];
}
