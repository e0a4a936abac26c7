// What a check calls, and the form of its inputs and answers. All of it is plain data, so that a
// test file can hold it.

/**
 * An input or an answer. A bool is 0 or 1, a 64-bit integer its two halves, a string its bytes, and
 * a pointer a list of no or one value. As an input, a class is `[constructor, arguments, fields]`,
 * where each field is a list of no or one value; as an answer it is its fields.
 */
export type Data = number | Data[];

export type Shape =
  | { kind: "void" | "bool" | "float" | "double" | "string" }
  /** `enum` names it, if it is one. */
  | { kind: "int"; low: number; high: number; enum?: string }
  | { kind: "bigint"; signed: boolean }
  | { kind: "qt"; name: string }
  | { kind: "list"; of: Shape; size?: number }
  | { kind: "record" | "outside"; index: number }
  /** A pointer, or a reference to a number. Unless `to` is an object, it is a box. */
  | { kind: "pointer"; to: Shape; isNullable: boolean };

export interface Slot {
  name: string;
  shape: Shape;
  /** Whether the callee may change it. Otherwise it must leave it as it is. */
  isChanged?: boolean;
  /** Whether the callee may keep it, as with a pointer. */
  isKept?: boolean;
}

export interface Callable {
  /** Its name in C++, and in TypeScript. */
  label: string;
  name: string;
  role: "function" | "static" | "method" | "constructor";
  /** Its class. */
  record?: number;
  parameters: Slot[];
  result: Shape;
  /** Whether the result is a reference or a pointer, and so may be shared. */
  isShared: boolean;
  /** Whether it can leave something behind in a variable outside functions. */
  isStateful?: boolean;
}

export interface RecordPlan {
  name: string;
  /** With those of its bases. One that `isHidden` is neither set nor compared in the receiver. */
  fields: (Slot & { isHidden?: boolean; isConst?: boolean })[];
  /** The callables that make it. With none, it is made by default, or from its fields if `isGiven`. */
  constructors: number[];
  isGiven: boolean;
  /** Whether an object of it is only its fields. */
  isPlain: boolean;
  /** Itself and its bases. */
  lineage: number[];
}

export interface MemberPlan {
  name: string;
  /** An outside class, a ported one, or the group under which it is supplied. */
  host: { outside: number } | { record: number } | { group: string };
  parameters: Slot[];
  result: Shape;
  isQuery: boolean;
  isField: boolean;
  /** The same for members that JavaScript cannot tell apart, which share their answers. */
  key: number;
}

export interface Plan {
  callables: Callable[];
  records: RecordPlan[];
  /** Each outside class, with the indexes of those that it is taken for. */
  outside: { name: string; kin: number[] }[];
  members: MemberPlan[];
  /** The variables outside functions that can change. */
  globals: (Slot & { record?: number })[];
}

/** Calls in a row. For a class, the first makes the receiver, and has `[the object]` as arguments. */
export interface Case {
  record?: number;
  steps: [callable: number, args: Data[]][];
  /** For each key, what outside calls answer: a result, and then the outputs. */
  answers: Data[][];
}

/** What one step did. Each outside call is `[key, receiver, ...arguments]`. */
export type Outcome = [
  result: Data,
  changed: Data[],
  calls: Data[][],
  fields: Data[],
  globals: Data[],
];

/** How many objects each outside class has. An object's number is its class's times this, plus one of these. */
export const OBJECTS_PER_CLASS = 4;

/** How many pointers to ported objects are followed in an answer. */
export const POINTER_DEPTH = 2;

/** Whether both sides must start afresh after a case. */
export function isStateful({ callables }: Plan, steps: Case["steps"]): boolean {
  return steps.some(([callable]) => callables[callable]?.isStateful);
}

/** How many numbers and brackets it has. */
export function wordsIn(data: Data): number {
  if (typeof data === "number") return 1;
  let words = 2;
  for (const item of data) words += typeof item === "number" ? 1 : wordsIn(item);
  return words;
}

export function same(a: Data, b: Data): boolean {
  if (typeof a === "number" || typeof b === "number") return Object.is(a, b);
  return a.length === b.length && a.every((item, i) => same(item, b[i]));
}
