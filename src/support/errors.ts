interface Described {
  className?: string;
  errorName?: string;
  holdsDoubles?: boolean;
}

function describe(value: unknown): string {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  const { className, errorName, holdsDoubles } = value as Described;
  if (holdsDoubles) return `${className} of Qt 4.8`;
  return errorName ?? className ?? value.constructor?.name ?? typeof value;
}

/** Throws the TypeError for a call that C++ would not compile. */
export function refuse(accepted: string, ...given: unknown[]): never {
  while (given.length > 1 && given[given.length - 1] === undefined) given.pop();
  throw new TypeError(`${accepted}; got (${given.map(describe).join(", ")})`);
}

/** Returns the only argument of `member` if it is a number. */
export function number(member: string, value: unknown): number {
  return typeof value === "number" ? value : refuse(`${member} accepts (number)`, value);
}

/** Returns `value` if it is an index into `count` items. */
export function index(member: string, value: unknown, count: number): number {
  if (typeof value !== "number") refuse(`${member} accepts (number) as index`, value);
  if (value >>> 0 === value && value < count) return value;
  throw new RangeError(`${member} accepts a whole index from 0 to ${count - 1}; got ${value}`);
}

/** Whether `values` is `count` numbers and nothing else. */
export function areNumbers(values: readonly unknown[], count: number): values is number[] {
  if (values.length !== count) return false;
  for (let i = 0; i < count; i++) if (typeof values[i] !== "number") return false;
  return true;
}
