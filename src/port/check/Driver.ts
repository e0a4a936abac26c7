// The C++ that makes the inputs of each case, calls the user's functions and writes out the answers.
import { isObject, itemType, type Class, type Fn, type Type } from "../model";
import { isBig } from "../translate/numbers";
import { POINTER_DEPTH } from "./plan";
import { BUFFER_LENGTH, type Planner } from "./Planner";
import type { Rewriter } from "./Rewriter";
import { PARTS, RECIPES, callsOf, sideOf } from "./values";

export class Driver {
  private readonly numbers = new Map<string, number>();
  private readonly declarations: string[] = [];
  private readonly definitions: string[] = [];
  private readonly includes = new Set<string>();

  constructor(
    private readonly planner: Planner,
    private readonly rewriter: Rewriter,
  ) {}

  /** The number of the functions that make and write values of a type. */
  private numberOf(type: Type): number {
    const spelled = this.rewriter.spell(type);
    const key = `${spelled} ${isBig(type)} ${JSON.stringify(this.planner.shape(type))}`;
    if (!this.numbers.has(key)) {
      const n = this.numbers.size;
      this.numbers.set(key, n);
      const [maker, writer] = [
        `static T${n}& make${n}(const Data& d)`,
        `static void put${n}(const T${n}& v, int depth)`,
      ];
      this.declarations.push(`using T${n} = ${spelled}; ${maker}; ${writer};`);
      this.definitions.push(
        `${maker} { using T = T${n}; ${this.maker(type)} }`,
        `${writer} { ${this.writer(type)} }`,
      );
    }
    return this.numbers.get(key)!;
  }

  private make(type: Type, data: string): string {
    return `make${this.numberOf(type)}(${data})`;
  }

  private put(type: Type, value: string, depth = "depth"): string {
    return `put${this.numberOf(type)}(${value}, ${depth});`;
  }

  private valueMaker(name: string): string {
    const numbers = (places: number[]): string => places.map((i) => `d[${i}].number`).join(", ");
    const side = sideOf(name);
    const count = PARTS[name]?.length ?? side * side;
    const places = Array.from({ length: count }, (_, i) => i + Number(name in RECIPES));
    if (name === "QMatrix3x3")
      return "T& m = *new T; for (int i = 0; i < 9; i++) m(i / 3, i % 3) = d[i].number; return m;";
    const recipes = (RECIPES[name] ?? []).slice(1).map((_, i) => {
      const calls = callsOf(name, i + 1).map(([call, given]) => `m.${call}(${numbers(given)});`);
      return `if (d[0].number == ${i + 1}) { T& m = *new T; ${calls.join(" ")} return m; }`;
    });
    return `${recipes.join(" ")} return *new T(${numbers(places)});`;
  }

  private recordMaker(record: Class): string {
    const { planner } = this;
    const plan = planner.plan.records[planner.record(record)];
    const place = "new (allocate(sizeof(T)))";
    const constructors = (plan.isGiven ? [] : plan.constructors).map((index) => {
      const { setup, args } = this.arguments(planner.functions[index], "d[1]");
      return `if (d[0].number == ${index}) { ${setup} made = ${place} T(${args}); }`;
    });
    const fields = planner.fields
      .get(record)!
      .map(
        (field, i) =>
          `if (d[2][${i}].size) assign<>(made->${field.owner!.name ? `${field.owner!.qualified}::` : ""}${field.name}, ${this.make(field.type, `d[2][${i}][0]`)});`,
      );
    const isMakeable =
      constructors.length > 0 ||
      !planner.isVerbatim ||
      !record.methods.some(({ role }) => role === "constructor");
    const start =
      constructors.join(" ") ||
      (plan.isPlain || plan.isGiven
        ? "made = (T*)zeroed<T>(0);"
        : isMakeable
          ? `made = byDefault<T>(0);`
          : "giveUp();");
    return `T* made = nullptr; ${start} ${fields.join(" ")} return *made;`;
  }

  private maker(type: Type): string {
    const item = itemType(type);
    if (type.kind === "qt")
      this.includes.add(`#include <${type.cpp === "QMatrix3x3" ? "QGenericMatrix" : type.cpp}>`);
    if (type.kind === "list" && type.size !== undefined)
      return `T& list = zeroed<Holder<T>>(0)->value; for (int i = 0; i < d.size; i++) assign(list[i], ${this.make(type.of, "d[i]")}); return list;`;
    if (item)
      return `T& list = *new T; for (int i = 0; i < d.size; i++) list.push_back(${this.make(item, "d[i]")}); return list;`;
    switch (type.kind) {
      case "qt":
        return this.valueMaker(type.cpp);
      case "record":
        return this.recordMaker(type.record);
      case "outside":
        return "T& object = *new T; object.id = d.number; return object;";
      case "pointer": {
        const target = this.make(type.to, "d[0]");
        return `return *new T(d.size ? ${type.to.kind === "outside" ? `leaked(${target})` : `&${target}`} : nullptr);`;
      }
      case "string":
        return "char* text = new char[d.size + 1](); for (int i = 0; i < d.size; i++) text[i] = d[i].number; return *new T(text);";
      case "enum":
        return `return *new T(static_cast<T>(${type.cpp.startsWith("QFlags") ? "QFlag" : ""}(int((long long)d.number))));`;
      default:
        return `return *new T(${isBig(type) ? "(unsigned long long)d[0].number << 32 | (unsigned long long)d[1].number" : "d.number"});`;
    }
  }

  private writer(type: Type): string {
    const list = (inner: string): string => `open(); ${inner} close();`;
    const item = itemType(type);
    if (item) return list(`for (const auto& item : v) ${this.put(item, "item")}`);
    switch (type.kind) {
      case "qt": {
        const side = sideOf(type.cpp);
        if (type.cpp === "QRect")
          return list(
            "put(v.x()); put(v.y()); put(int(unsigned(v.right()) - v.x() + 1)); put(int(unsigned(v.bottom()) - v.y() + 1));",
          );
        return list(
          side
            ? `for (int i = 0; i < ${side * side}; i++) put(v(i / ${side}, i % ${side}));`
            : PARTS[type.cpp]!.map((part) => `put(v.${part}());`).join(" "),
        );
      }
      case "record":
        this.planner.record(type.record);
        return list(
          this.planner.fields
            .get(type.record)!
            .map((field) => this.put(field.type, `v.${field.owner!.qualified}::${field.name}`))
            .join(" "),
        );
      case "outside":
        return "put(v.id);";
      case "pointer":
        if (type.to.kind !== "record") return list(`if (v) ${this.put(type.to, "*v")}`);
        return list(
          `if (v && depth >= ${POINTER_DEPTH}) put(0); else if (v) ${this.put(type.to, "*v", "depth + 1")}`,
        );
      case "string":
        return list("for (const char* at = v; *at; at++) put((unsigned char)*at);");
      case "enum":
        return `put(${type.signed || type.bits < 32 ? "int" : "unsigned"}(v));`;
      case "bool":
        return "put(*(const unsigned char*)&v);";
      default:
        if (isBig(type)) return list("put((unsigned long long)v >> 32); put(v & 0xffffffff);");
        return type.kind === "int" && type.bits === 64 ? "put((long long)v);" : "put(v);";
    }
  }

  /** The type in which the check holds an argument. A pointer that walks is an array. */
  private heldAs(fn: Fn, i: number): Type {
    const { type } = fn.parameters[i];
    const isBuffer =
      type.kind === "pointer" && this.planner.selection.job.facts.isBuffer(fn.parameters[i]);
    return isBuffer
      ? {
          kind: "list",
          family: "c",
          of: { ...type.to, isConst: false },
          size: BUFFER_LENGTH,
          cpp: "",
          isConst: false,
        }
      : type;
  }

  private arguments(fn: Fn, data: string): { setup: string; args: string; changed: string } {
    const { parameters } = this.planner.plan.callables[this.planner.functions.indexOf(fn)];
    const parts = fn.parameters.map((parameter, i) => {
      const type = this.heldAs(fn, i);
      const isBox = parameter.isReference && !parameter.type.isConst && !isObject(type);
      const written = this.put(type, `a${i}`, "0");
      const isConst = parameter.type.isConst || !parameter.isReference;
      const given =
        type !== parameter.type
          ? `(${this.rewriter.spell(parameter.type)})a${i}`
          : isConst
            ? `constant(a${i})`
            : `a${i}`;
      return {
        setup: `auto& a${i} = ${this.make(type, `${data}[${i}]${isBox ? "[0]" : ""}`)};`,
        arg: this.planner.isMovedFrom(parameter)
          ? `static_cast<${this.rewriter.spell(type)}&&>(a${i})`
          : given,
        changed: !parameters[i].isChanged ? "" : isBox ? `open(); ${written} close();` : written,
      };
    });
    return {
      setup: parts.map(({ setup }) => setup).join(" "),
      args: parts.map(({ arg }) => arg).join(", "),
      changed: parts.map(({ changed }) => changed).join(" "),
    };
  }

  private caller(fn: Fn, index: number): string {
    if (fn.role === "constructor") return "";
    const { setup, args, changed } = this.arguments(fn, "d");
    const receiver = `static_cast<::${fn.owner?.qualified}${fn.isConst ? " const" : ""}*>(self)->`;
    const isFriend =
      !fn.owner &&
      this.planner.classes.some(({ span }) =>
        fn.spans.every(({ from }) => span.from < from && from < span.to),
      );
    const call = `${fn.role === "method" ? receiver + fn.name : isFriend ? fn.name : `::${fn.qualified}`}(${args})`;
    const { result } = fn;
    const isBuffer = result.kind === "pointer" && this.planner.selection.job.facts.isBuffer(fn);
    const written =
      result.kind === "void"
        ? `${call}; open(); close();`
        : isBuffer
          ? `auto r = ${call}; open(); for (unsigned long i = 0; i < lastLength; i++) ${this.put(result.to, "r[i]", "0")} close();`
          : `const auto& r = ${call}; ${this.put(result, "r", "0")}`;
    return `static void call${index}(void* self, const Data& d) { ${setup} ${written} open(); ${changed} close(); }`;
  }

  private answerer(): string {
    const { members, plan } = this.planner;
    const cases = members.map(({ parameters, result }, m) => {
      const { key, isQuery } = plan.members[m];
      const held = (type: Type, i: number): string =>
        `*(${type.kind === "enum" && !parameters[i].isOutput ? "int" : this.rewriter.spell(type)}*)args[${i}]`;
      const logged = parameters.map(({ type, isOutput }, i) =>
        isOutput
          ? ""
          : type.kind === "enum"
            ? `put(${held(type, i)});`
            : this.put(type, held(type, i), `${POINTER_DEPTH}`),
      );
      let next = 0;
      const outputs = parameters.map(({ type, isOutput }, i) =>
        isOutput
          ? `assign(${held(type, i)}, ${this.make(type, `d[${++next}]${isObject(type) ? "" : "[0]"}`)});`
          : "",
      );
      const made = result.kind === "void" ? "nullptr" : `&${this.make(result, "d[0]")}`;
      return `case ${m}: { beginCall(); put(${key}); put(receiver); ${logged.join(" ")} const Data& d = endCall(${key}, ${isQuery}); ${outputs.join(" ")} return (void*)${made}; }`;
    });
    return `void* answer(int member, int receiver, const void* const* args) { switch (member) {\n${cases.join("\n")}\n} return nullptr; }`;
  }

  source(): string {
    const { planner } = this;
    const callers = planner.functions.map((fn, i) => this.caller(fn, i));
    const calls = planner.functions.flatMap((fn, i) => {
      if (fn.role === "constructor") return [];
      // The receiver may be of a derived class, whose base need not lie at its start.
      const kin = planner.classes.flatMap((record, r) =>
        fn.role === "method" && planner.plan.records[r].lineage.includes(planner.record(fn.owner!))
          ? `record == ${r} ? (void*)(::${fn.owner!.qualified}*)(::${record.qualified}*)self : `
          : [],
      );
      return `case ${i}: call${i}(${kin.join("")}nullptr, args); break;`;
    });
    const typeOf = (record: Class): Type => ({
      kind: "record",
      record,
      cpp: record.qualified,
      isConst: false,
    });
    const makers = planner.classes.map(
      (record, r) => `if (record == ${r}) self = &${this.make(typeOf(record), "args[0]")};`,
    );
    const writers = planner.classes.map(
      (record, r) =>
        `if (record == ${r}) ${this.put(typeOf(record), `*(::${record.qualified}*)self`, "0")}`,
    );
    const globals = planner.globals.map((variable) =>
      this.put(variable.type, `::${variable.qualified}`, "0"),
    );
    const answerer = this.answerer();
    return `
${[...this.includes].join("\n")}
namespace qm {
template <class T> const T& constant(const T& value) { return value; }
template <class T> auto byDefault(int) -> decltype(new T) { return new (allocate(sizeof(T))) T; }
template <class T> T* byDefault(long) { giveUp(); }
template <class T> auto zeroed(int) -> decltype(new T()) { return new T(); }
template <class T> T* zeroed(long) { return (T*)new char[sizeof(T)](); }
${[...this.declarations, ...this.definitions, ...callers, answerer].join("\n")}
void runCase(const Data& one) {
  const int record = one[0].number;
  void* self = nullptr;
  for (int i = 0; i < one[1].size; i++) {
    const Data& args = one[1][i][1];
    beginStep();
    if (record >= 0 && i == 0) {
      ${makers.join("\n")}
      open(); close(); open(); close();
    } else switch (int(one[1][i][0].number)) {
      ${calls.join("\n")}
    }
    putCalls();
    if (record < 0) { open(); close(); }
    ${writers.join("\n")}
    open(); ${globals.join(" ")} close();
    endStep();
  }
}
}
`;
  }
}
