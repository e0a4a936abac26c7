// The layout of a container, worked out from its name.
import { layoutOf } from "../values";
import { STEPS, type Step } from "./layoutTables";
import { primitiveOf } from "./typeNames";

/** Both bound the time and the call stack that a name from a file can take. */
const LONGEST_NAME = 1000;
const DEEPEST_TEMPLATE = 8;

/** A name such as `QMap<int, QList<QColor> >` as `["QMap", "int", "QList<QColor>"]`. */
export function partsOf(name: string): string[] {
  const [, template, inner] = /^([\w:]+)<(.*)>$/.exec(name) ?? [];
  if (template === undefined) return [name];
  const parts = [template, ""];
  let depth = 0;
  for (const character of inner) {
    depth += character === "<" ? 1 : character === ">" ? -1 : 0;
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

export function isListTemplate(template: string): boolean {
  return /^Q(List|Vector|Set|Queue|Stack|LinkedList)$/.test(template);
}

/** How a type is laid out, if that is known of it and of all that it holds. */
export function stepOf(
  name: string,
  isTaught?: (name: string) => boolean,
  depth = 0,
): Step | undefined {
  // The table's names in lower case are its own, but for those of C++ and qglobal.h.
  const isListed = Object.hasOwn(STEPS, name) && !/^(gradient|icon)/.test(name);
  if (isListed || name === "QVariant" || primitiveOf(name) || layoutOf(name) || isTaught?.(name))
    return name;
  if (name.length > LONGEST_NAME || depth >= DEEPEST_TEMPLATE) return undefined;
  const matrix = /^QMatrix([2-4])x([2-4])$|^QGenericMatrix<(\d),(\d),(?:float|double|qreal)>$/.exec(
    name,
  );
  if (matrix)
    return { times: +(matrix[1] ?? matrix[3]) * +(matrix[2] ?? matrix[4]), each: "double" };
  const [template, ...names] = partsOf(name);
  const items = names.map((item) => stepOf(item, isTaught, depth + 1)) as Step[];
  if (items.some((item) => item === undefined)) return undefined;
  if (items.length === 1) return isListTemplate(template) ? { each: items[0] } : undefined;
  if (items.length !== 2) return undefined;
  if (/^Q(Multi)?(Map|Hash)$/.test(template)) return { each: items };
  return template === "QPair" || template === "std::pair" ? items : undefined;
}
