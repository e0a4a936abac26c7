// Seeded C++ programs that mix the number types, copies and references. Each is two functions, or a
// class with two methods, of which the second calls the first with arguments that may be aliases.
import { Draw } from "../../spec/core/Draw";

// prettier-ignore
const NUMBERS = [
  "float", "float", "float", "double", "double", "int", "int", "unsigned", "short", "uchar",
  "qint8", "ushort", "bool", "qint64", "quint64", "size_t",
];
const OBJECTS = ["QVector3D", "QVector3D", "QPointF", "Body", "Floats", "Bodies", "QPolygonF"];

export const PRELUDE = `#include <QPolygonF>
#include <QVector3D>
#include <QtMath>
#include <algorithm>
#include <cmath>
#include <vector>
struct Body { QVector3D at; float mass = 0.1f; short hits = 0; };
using Floats = QVector<float>;
using Bodies = std::vector<Body>;
`;

interface Place {
  code: string;
  type: string;
  isConst: boolean;
  /** Whether it is an item of a list, which growing that list would move. */
  isItem?: boolean;
}

const isReal = (type: string) => type === "float" || type === "double";
const isNumber = (type: string) => NUMBERS.includes(type);

class Program {
  private scope: Place[] = [];
  private names = 0;
  private callee?: { name: string; parameters: (Place & { passing: string })[] };

  constructor(private readonly draw: Draw) {}

  /** Every place that can be named: the variables, and their parts. */
  private places(): Place[] {
    const parts = (place: Place): Place[] => {
      const part = (suffix: string, type: string, isItem = place.isItem) =>
        parts({ ...place, code: place.code + suffix, type, isItem });
      const inner = {
        QVector3D: () => part(`[${this.draw.integer(0, 2)}]`, "float"),
        QPointF: () => (place.isConst ? [] : part(".rx()", "double")),
        Body: () => [
          ...part(".at", "QVector3D"),
          ...part(".mass", "float"),
          ...part(".hits", "short"),
        ],
        Floats: () => part(this.draw.pick(["[0]", ".last()"]), "float", true),
        Bodies: () => part(this.draw.pick(["[0]", "[1]", ".back()"]), "Body", true),
        QPolygonF: () => part(this.draw.pick(["[0]", "[1]"]), "QPointF", true),
      }[place.type];
      return [place, ...(inner?.() ?? [])];
    };
    return this.scope.flatMap(parts);
  }

  private place(fits: (place: Place) => boolean): Place | undefined {
    const found = this.places().filter(fits);
    return found.length > 0 ? this.draw.pick(found) : undefined;
  }

  private literal(type: string) {
    const { draw } = this;
    if (isReal(type))
      return `${(draw.integer(1, 300) / draw.pick([10, 100, 4])).toFixed(2)}${type === "float" ? "f" : ""}`;
    return draw.pick([
      `${draw.integer(1, 9)}`,
      `${draw.integer(1, 300)}`,
      `${draw.integer(1, 70000)}u`,
      `(-${draw.integer(1, 9)})`,
    ]);
  }

  /** An integer expression of any integer type. */
  private integer(depth: number): string {
    const { draw } = this;
    const leaf = this.place(({ type }) => isNumber(type) && !isReal(type));
    if (depth === 0 || draw.chance(0.2))
      return leaf && draw.chance(0.8) ? leaf.code : this.literal("int");
    const [a, b] = [this.integer(depth - 1), this.integer(depth - 1)];
    return draw.pick([
      () => `(${a} ${draw.pick(["+", "-", "&", "|", "^"])} ${b})`,
      () => `(${a} % 1000 * (${b} % 100))`,
      () => `(unsigned(${a}) * ${b})`,
      () => `(${a} ${draw.pick(["/", "%"])} (${b} | 1))`,
      () => `(${a} >> (${b} & 7))`,
      () => `(${draw.pick(["unsigned", "uchar", "quint64"])}(${a}) << (${b} & 15))`,
      () => `(${draw.pick(["-", "~", "!"])}${a})`,
      () => `${draw.pick(NUMBERS.filter((type) => !isReal(type) && type !== "size_t"))}(${a})`,
      () => `int(qBound<double>(-99, ${this.real(depth - 1)}, 99))`,
      () => `(${this.test(depth - 1)} ? ${a} : ${b})`,
    ])();
  }

  private real(depth: number): string {
    const { draw } = this;
    const leaf = this.place(({ type }) => isReal(type));
    if (depth === 0 || draw.chance(0.2))
      return leaf && draw.chance(0.8) ? leaf.code : this.literal(draw.pick(["float", "double"]));
    const [a, b] = [
      this.real(depth - 1),
      draw.chance(0.3) ? this.integer(depth - 1) : this.real(depth - 1),
    ];
    const arithmetic = () => `(${a} ${draw.pick(["+", "-", "*", "/"])} ${b})`;
    return draw.pick([
      ...[arithmetic, arithmetic, arithmetic],
      () => `${draw.pick(["float", "double"])}(${b})`,
      () =>
        `${draw.pick(["std::sqrt", "sqrt", "std::sin", "qCos", "std::floor", "qAbs", "-", "std::round"])}(${a})`,
      () => `${this.object("QVector3D", depth - 1)}.${draw.pick(["length", "y"])}()`,
      () => `(${this.test(depth - 1)} ? ${a} : ${b})`,
    ])();
  }

  private number(type: string, depth: number) {
    if (type === "size_t") return `(${this.integer(depth)} & 0xffff)`;
    return isReal(type) && this.draw.chance(0.8) ? this.real(depth) : this.integer(depth);
  }

  private test(depth: number) {
    const side = () => (this.draw.chance(0.5) ? this.real(depth) : this.integer(depth));
    return `(${side()} ${this.draw.pick(["<", ">=", "!=", ">"])} ${side()})`;
  }

  private object(type: string, depth: number): string {
    const { draw } = this;
    const leaf = this.place((place) => place.type === type);
    if (leaf && (depth === 0 || draw.chance(0.6))) return leaf.code;
    const [less, real] = [Math.max(depth - 1, 0), () => this.real(Math.max(depth - 1, 0))];
    const one = (item: string) => this.object(item, less);
    if (leaf && draw.chance(0.2)) return `(${this.test(0)} ? ${leaf.code} : ${one(type)})`;
    if (leaf && /^Q(Vec|Poi)/.test(type) && draw.chance(0.7))
      return `(${one(type)} ${draw.pick([`+ ${one(type)}`, `* ${real()}`])})`;
    return {
      QVector3D: () => `QVector3D(${real()}, ${real()}, ${this.integer(0)})`,
      QPointF: () => `QPointF(${real()}, ${real()})`,
      Body: () => `Body{${one("QVector3D")}, float(${real()})}`,
      Floats: () => `Floats{float(${real()}), 0.7f}`,
      Bodies: () => `Bodies{${one("Body")}, ${one("Body")}}`,
      QPolygonF: () => `(QPolygonF() << ${one("QPointF")} << ${one("QPointF")})`,
    }[type]!();
  }

  private value(type: string, depth = 2) {
    return isNumber(type) ? this.number(type, depth) : this.object(type, depth);
  }

  private declare(): string {
    const { draw } = this;
    const code = `v${this.names++}`;
    const target = draw.chance(0.35) ? this.place(({ isItem }) => !isItem) : undefined;
    const type = target?.type ?? draw.pick(draw.chance(0.5) ? NUMBERS : OBJECTS);
    const isConst = !!target?.isConst || draw.chance(0.25);
    const isPointer = target && draw.chance(0.25);
    const head = `${isConst ? "const " : ""}${type}`;
    const line = !target
      ? `${head} ${code} = ${this.value(type)};`
      : isPointer
        ? `${head}* ${code} = &${target.code};`
        : `${head}& ${code} = ${target.code};`;
    // A const vector gives its components by value, and those have no address.
    if (target?.isConst && /\]$/.test(target.code)) return "";
    this.scope.push({ code: isPointer ? `(*${code})` : code, type, isConst });
    return line;
  }

  private change(): string {
    const { draw } = this;
    const place = this.place(
      ({ isConst, type }) => !isConst && (draw.chance(0.5) || !isNumber(type)),
    );
    if (!place) return "";
    const { code, type } = place;
    if (draw.chance(0.4) || type === "size_t") return `${code} = ${this.value(type)};`;
    const twin = this.place((other) => other.type === type && !other.isConst);
    if (draw.chance(0.1)) return `std::swap(${code}, ${twin!.code});`;
    if (isReal(type))
      return draw.chance(0.15)
        ? `${code}++;`
        : `${code} ${draw.pick(["+", "-", "*", "/"])}= ${this.number(type, 1)};`;
    if (isNumber(type))
      return type !== "bool" && draw.chance(0.2)
        ? `--${code};`
        : `${code} ${draw.pick(["+", "-", "^", "|"])}= ${this.integer(1)};`;
    return {
      QVector3D: () =>
        draw.pick([
          `${code} += ${this.value(type, 1)};`,
          `${code}.setY(${this.real(1)});`,
          `${code}.normalize();`,
        ]),
      QPointF: () => `${code} ${draw.pick([`-= ${this.value(type, 1)}`, `*= ${this.real(1)}`])};`,
      Body: () => `${code}.at *= ${this.real(1)};`,
      Floats: () => `${code}.append(float(${this.real(1)}));`,
      Bodies: () => `${code}.push_back(${this.value("Body", 1)});`,
      QPolygonF: () => `${code}.translate(QPointF(${this.value("QPointF", 1)}));`,
    }[type]!();
  }

  private call(): string {
    if (!this.callee) return this.change();
    const args = this.callee.parameters.map(({ type, passing }) => {
      if (passing === "" || passing === "const&")
        return this.draw.chance(0.6)
          ? (this.place((one) => one.type === type && !one.isItem)?.code ?? this.value(type, 1))
          : `${type}(${this.value(type, 1)})`;
      const place = this.place((one) => one.type === type && !one.isConst && !one.isItem);
      return place && (passing === "*" ? "&" : "") + place.code;
    });
    if (args.includes(undefined)) return this.change();
    const code = `v${this.names++}`;
    this.scope.push({ code, type: "double", isConst: true });
    return `const double ${code} = ${this.callee.name}(${args.join(", ")});`;
  }

  private block(count: number, depth: number, ...declared: Place[]): string {
    const outer = this.scope;
    this.scope = [...outer, ...declared];
    const lines = this.draw.many(count, () => this.statement(depth));
    this.scope = outer;
    return `{ ${lines.join(" ")} }`;
  }

  private loop(depth: number): string {
    const { draw } = this;
    const code = `v${this.names++}`;
    const list = this.place(({ type }) => /^(Floats|Bodies|QPolygonF)$/.test(type));
    if (!list || draw.chance(0.3))
      return `for (int ${code} = 0; ${code} < 3; ${code}++) ${this.block(2, depth, { code, type: "int", isConst: true })}`;
    const type = { Floats: "float", Bodies: "Body", QPolygonF: "QPointF" }[list.type]!;
    const isReference = draw.chance(0.6);
    const isConst = isReference && (list.isConst || draw.chance(0.3));
    // No list may grow or be replaced while one is walked.
    const outer = this.scope;
    const callee = this.callee;
    this.scope = outer.filter((place) => place.type !== list.type);
    this.callee = undefined;
    const body = this.block(2, depth, { code, type, isConst });
    [this.scope, this.callee] = [outer, callee];
    return `for (${isConst ? "const " : ""}${type}${isReference ? "&" : ""} ${code} : ${list.code}) ${body}`;
  }

  private statement(depth: number): string {
    const kind = this.draw.integer(0, depth > 0 ? 11 : 9);
    if (kind < 3) return this.declare();
    if (kind < 8) return this.change();
    if (kind < 10) return this.call();
    return kind === 10
      ? `if ${this.test(1)} ${this.block(2, depth - 1)} else ${this.block(1, depth - 1)}`
      : this.loop(depth - 1);
  }

  private function(name: string, fields: Place[]): string {
    const { draw } = this;
    const wanted = this.callee?.parameters.map(({ type }) => type) ?? [];
    const parameters = draw.many(draw.integer(2, 4), (i) => {
      const type =
        draw.chance(0.7) && wanted[i] ? wanted[i] : draw.pick(draw.chance(0.5) ? NUMBERS : OBJECTS);
      const passing = draw.pick(["", "", "&", "const&", "*"]);
      return {
        code: passing === "*" ? `(*p${i})` : `p${i}`,
        type,
        passing,
        isConst: passing === "const&",
      };
    });
    this.scope = [...fields, ...parameters];
    const lines = draw.many(draw.integer(4, 7), () => this.statement(1));
    // Whatever the locals hold must show in the result.
    const all = this.places()
      .filter(({ type }) => isNumber(type))
      .slice(-10);
    const result = [...all.map(({ code }) => code), this.real(1)].join(" + ");
    this.callee = { name, parameters };
    const head = parameters.map(({ type, passing }, i) => `${type} ${passing} p${i}`).join(", ");
    return `double ${name}(${head}) {\n  ${lines.filter(Boolean).join("\n  ")}\n  return 0.0 + ${result};\n}`;
  }

  source(index: number): string {
    const { draw } = this;
    if (draw.chance(0.7))
      return `${this.function(`inner${index}`, [])}\n${this.function(`outer${index}`, [])}`;
    const fields: Place[] = [];
    const declarations = draw.many(3, (i) => {
      const type = draw.pick(i === 0 ? NUMBERS : OBJECTS);
      const line = `${type} m${i} = ${this.value(type, 1)};`;
      fields.push({ code: `m${i}`, type, isConst: false });
      return line;
    });
    return `class Program${index} {\n${declarations.join("\n")}\npublic:\n${this.function("inner", fields)}\n${this.function("outer", fields)}\n};`;
  }
}

export function randomProgram(index: number): string {
  return new Program(new Draw(index, "program", "6.4")).source(index);
}
