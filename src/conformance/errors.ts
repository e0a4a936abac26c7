import type { Report } from "./verdict/report";
import type { Outcome } from "./subjects/subject";

/**
 * The run could not be made: bad options, a bad file or a broken adapter. It is no verdict on the
 * port.
 */
export class CannotRun extends Error {
  /** Always `CannotRun`. */
  override name = "CannotRun";
  /** If the subject died midway, what was found until then. */
  declare report?: Report;
  /** @internal The replies that it gave in its last batch. */
  declare outcomes?: Outcome[];
}

export function messageOf(error: unknown): string {
  try {
    const { name, message } = error as Partial<Error>;
    return typeof message === "string"
      ? name === "Error"
        ? message
        : `${name}: ${message}`
      : String(error);
  } catch {
    return "something that cannot be shown was thrown";
  }
}

/** The start of a text that may be long. */
export function excerpt(text: string, length = 200): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
