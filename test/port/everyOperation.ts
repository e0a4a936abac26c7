// A C++ function for each operation that the spec has of Qt's value classes and maths functions.
import { parseDeclaration } from "../../spec/core/cpp";
import type { Release } from "../../spec/core/releases";
import { qtOperations } from "../../spec/index";

/** Streams, variants and settings are no maths, and `qDebug() << v` only prints. */
const NOT_MATHS = /QDataStream|QVariant|QSettings|QDebug|^enum /;

export const PRELUDE = `#include <QLine>
#include <QMargins>
#include <QMatrix4x4>
#include <QPolygon>
#include <QQuaternion>
#include <QTransform>
#include <QVector2D>
#include <QtMath>
#include <cmath>
`;

/** Arguments that must be in range for C++ to define the call, as expressions of the drawn ones. */
function bounded(name: string, type: string, argument: string, place: number): string {
  if (type === "Qt::Axis" || type === "Qt::AspectRatioMode") return `${type}(${argument} % 3u)`;
  if (type === "Qt::FillRule") return `${type}(${argument} & 1)`;
  if (type !== "int" && type !== "qsizetype") return argument;
  const isCount =
    /^QPolygonF?::|^QPolygonF?\.(resize|reserve|fill|insert|remove$)|^QPolygon\.setPoints|^QMatrix4x4::/.test(
      name,
    ) &&
    (place === 0 || !/setPoints/.test(name));
  return isCount || (name === "QPolygon.putPoints" && place < 2)
    ? `int(${argument} % 5u)`
    : argument;
}

function wrapper(operation: (typeof qtOperations)[number], index: number): string {
  const { name: title, className, mutates, args: types } = operation;
  const { owner, name, isStatic, parameters, isVariadic } = parseDeclaration(operation.cpp!)!;
  const isMember = !!owner && !isStatic && name !== owner;
  const isOperator = name.startsWith("operator");
  const isSetter = title.endsWith(".setAt");
  // The spec's own types show which overload of a template, and how many defaults, it means.
  const given = types.slice(Number(isMember)).map(({ cpp }) => cpp);
  const isTemplate = operation.cpp!.startsWith("template");
  const declared = parameters.map(({ type }) => type.replace("qsizetype", "int"));
  const all =
    isTemplate || title.startsWith("qFuzzy") || (isOperator && !isSetter)
      ? given
      : declared.filter(
          (_, i) => !parameters[i].isOptional || i < given.length || !operation.direct,
        );
  const isWritten = (i: number) =>
    /&\)|& ?,/.test(operation.cpp!) && i === all.length - 1 && !/const/.test(operation.cpp!);
  const list = all.map(
    (type, i) =>
      `${/const \w+ \*/.test(operation.cpp!) && type.endsWith("*") ? "const " : ""}${type.startsWith("Qt::") ? "int" : type}${isWritten(i) ? "&" : ""} a${i}`,
  );
  let args = all.map((type, i) => bounded(title, type, `a${i}`, i));
  // Qt's library does not assert that these are within the polygon.
  if (title === "QPolygon.setPoint") args[0] = "int(a0 % unsigned(it.size()))";
  if (title === "QPolygon.putPoints" && all[2] === "QPolygon")
    args = [args[0], "int(a2.size() / 2)", "a2", "int(a3 & 1 & a2.size())"].slice(0, all.length);
  if (isVariadic && !isTemplate) args = [...args.slice(0, -3), "2", ...args.slice(-2), "7", "8"];
  const isChanged = mutates || (isMember && !/ const$/.test(operation.cpp!));
  if (isMember) list.unshift(`${isChanged ? "" : "const "}${className}& it`);
  if (isSetter) list.push(`${given.at(-1)} value`);
  const symbol = name.slice("operator".length);
  const operands = isMember ? ["it", ...args] : args;
  let call = `${name}${name === "toGenericMatrix" ? "<3, 3>" : ""}(${args})`;
  if (symbol === "[]" || symbol === "()")
    call = `it${symbol[0]}${args}${symbol[1]}${isSetter ? " = value" : ""}`;
  else if (isOperator)
    call = operands.length === 1 ? symbol + operands[0] : operands.join(` ${symbol} `);
  else if (isMember) call = `it.${call}${/[dD]ata$/.test(name) ? "[5]" : ""}`;
  else if (isStatic) call = `${owner}::${call}`;
  const body = mutates || /^void/.test(operation.cpp!) ? `${call};` : `return ${call};`;
  return `// ${operation.signature}\nauto operation${index}(${list.join(", ")}) { ${body} }`;
}

export function everyOperation(release: Release): string[] {
  const operations = qtOperations.filter(
    ({ name, cpp, releases, portOnly }) =>
      cpp && !portOnly && !NOT_MATHS.test(cpp + name) && releases.includes(release),
  );
  const functions = operations.map(wrapper);
  if (release[0] === "6") return functions;
  // In Qt 5 a polygon is a QVector, and this pointer has no default.
  return functions.map((text) =>
    text
      .replaceAll("QList<", "QVector<")
      .replace(
        "QLineF a0) { return it.intersects(a0)",
        "QLineF a0) { return it.intersects(a0, nullptr)",
      ),
  );
}
