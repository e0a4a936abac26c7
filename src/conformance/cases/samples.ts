import { Draw } from "../../../spec/core/Draw";
import type { Args, Operation } from "../../../spec/core/model";
import { storedArgs } from "./inputs";

const DRAWN = 8;
const WITHOUT_HISTORY = 2;

/**
 * A few inputs on which any port of an operation must give numbers. They are drawn as for the
 * operation's first release, and the first have empty histories, so they ask little of a port.
 */
export function ordinaryInputs(operation: Operation): Args[] {
  const [release] = operation.releases;
  const draw = new Draw(0, operation.signature, release);
  return draw.many(DRAWN, (i) =>
    storedArgs(operation, operation.draw(draw), release).map((arg, place) =>
      i < WITHOUT_HISTORY && operation.args[place].shape === "calls" ? [] : arg,
    ),
  );
}
