// What may fail without failing the run and, in a baseline, what must go on working.
import type { Clause, Operation } from "../../../spec/core/model";
import { operations } from "../../../spec/index";
import { CannotRun, excerpt } from "../errors";
import { checkName, isNamed } from "./filter";

/** Starts a baseline's line about an operation. To earlier versions it is a comment. */
export const MARK = "#!";
const EXPECTATION = /^#!\s*(present|close)\s+(\S+)\s*(#.*)?$/;

export class KnownFailures {
  readonly names: string[] = [];
  /** The operations that must be there, by signature. The `close` ones must also be roughly right. */
  private readonly expected = new Map<string, string>();

  /** `source` names the file of these lines in errors. */
  constructor(lines: readonly string[] = [], source?: string) {
    lines.forEach((line, i) => {
      const place = source ? `${source}, line ${i + 1}: ` : "";
      const [, word, signature] = EXPECTATION.exec(line.trim()) ?? [];
      const name = signature ?? line.replace(/#.*/, "").trim();
      if (name === "") return;
      checkName(name, place);
      if (!signature) this.names.push(name);
      else if (operations.some((one) => one.signature === name)) {
        if (this.expected.get(name) !== "close") this.expected.set(name, word);
      } else
        throw new CannotRun(
          `${place}"${word}" needs a whole signature, not "${excerpt(name, 80)}".`,
        );
    });
  }

  lists(operation: Operation, clause: Clause): boolean {
    return this.names.length > 0 && isNamed(this.names, operation, clause);
  }

  /** Whether a clause may fail where one that is listed does. A baseline would have named it. */
  implies({ isLate }: Clause): boolean {
    return isLate === true && this.expected.size === 0;
  }

  requires({ signature }: Operation): boolean {
    return this.expected.has(signature);
  }

  requiresClose({ signature }: Operation): boolean {
    return this.expected.get(signature) === "close";
  }
}
