import type { Entity, Span } from "../model";

/** Thrown at what is not understood. Its message gives the reason, and then what to do. */
export class Refusal extends Error {
  constructor(
    message: string,
    public span?: Span,
    /** The refused thing that it needs, if that is the reason. */
    readonly needs?: Entity,
  ) {
    super(message);
  }
}

export function refuse(
  what: string,
  advice = "Rewrite that line, or port the function by hand",
): never {
  throw new Refusal(`${what}. ${advice}`);
}

/** Runs `action`, and lays a refusal that has no place yet at `span`. */
export function at<T>(span: Span | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) error.span ??= span;
    throw error;
  }
}
