// Runs a few lines of JavaScript on a release's exports. The reference gets its results from here
// too, so an example shows what the playground gives for it.
import { parse, type ExpressionStatement, type ImportDeclaration } from "acorn";
import { show, type Shown } from "./show";

export interface Output extends Shown {
  /** The expression that gave it, and the place of its statement. Not for an error elsewhere. */
  code?: string;
  place?: number;
  isError?: boolean;
}

const MOST_OUTPUTS = 200;

function failure(error: unknown): Output {
  const text =
    error instanceof Error ? `${error.name}: ${error.message}` : `Threw ${String(error)}`;
  return { text, bits: [], isError: true };
}

/** The exports are in scope already, so an import only gives them other names. */
function importCode({ source, specifiers }: ImportDeclaration): string {
  if (!/^qmath3d(\/(kmatplot|qt[\d.]+))?$/.test(String(source.value)))
    throw new SyntaxError(`Only qmath3d can be imported here, not ${source.raw}`);
  const bindings = specifiers.map((one) => {
    const name = "imported" in one && "name" in one.imported ? `.${one.imported.name}` : "";
    return `const ${one.local.name} = $exports${name};`;
  });
  return bindings.join("");
}

/** The variable whose method an expression calls, if that is all that it does. */
function receiverOf({ expression }: ExpressionStatement): string {
  let node = expression;
  while (node.type === "CallExpression" && node.callee.type === "MemberExpression")
    node = node.callee.object as typeof expression;
  return node !== expression && node.type === "Identifier" ? node.name : "undefined";
}

/**
 * Gives the function that runs `source`. It shows the value of each statement that is an expression,
 * and goes on after one that throws.
 */
export function compile(source: string): (exports: object) => Output[] {
  const codes: string[] = [];
  let statements: string[];
  try {
    const { body } = parse(source, { ecmaVersion: "latest", sourceType: "module" });
    statements = body.map((node, place) => {
      if (node.type === "ImportDeclaration") return importCode(node);
      if (node.type !== "ExpressionStatement") return `${source.slice(node.start, node.end)};`;
      const code = (codes[place] = source.slice(node.expression.start, node.expression.end));
      const isLast = place === body.length - 1;
      if (!isLast && /^(Assignment|Update)/.test(node.expression.type)) return `(${code});`;
      return `$show(${place}, () => [(${code}), ${isLast ? "undefined" : receiverOf(node)}]);`;
    });
  } catch (error) {
    return () => [failure(error)];
  }

  return (exports) => {
    const outputs: Output[] = [];
    const add = (output: Output): void => {
      if (outputs.length === MOST_OUTPUTS)
        throw new RangeError(`There are more than ${MOST_OUTPUTS} results`);
      outputs.push(output);
    };
    let current: number | undefined;
    const showAt = (place: number, action: () => [value: unknown, receiver: unknown]): void => {
      current = place;
      try {
        const [value, receiver] = action();
        // A call that only returns its receiver, for chaining, has no result to speak of.
        if (value !== undefined && value !== receiver)
          add({ ...show(value), code: codes[place], place });
      } catch (error) {
        add({ ...failure(error), code: codes[place], place });
      }
      current = undefined;
    };
    const { log } = console;
    console.log = (...values: unknown[]): void => {
      const texts = values.map((value) => (typeof value === "string" ? value : show(value).text));
      add({ text: texts.join(" "), bits: [], place: current });
    };
    try {
      const body = `"use strict"; { ${statements.join("\n")} }`;
      const run = new Function("$show", "$exports", ...Object.keys(exports), body);
      run(showAt, exports, ...Object.values(exports));
    } catch (error) {
      outputs.push(failure(error));
    } finally {
      console.log = log;
    }
    return outputs;
  };
}
