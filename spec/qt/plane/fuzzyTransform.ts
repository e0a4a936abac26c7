import { onlyFor } from "../../core/operation";
import { bool } from "../../core/types";
import { ZERO_ELEMENTS } from "../changes";
import { operation } from "../types";
import { nearlyEqual } from "./draws";
import { transform, transformElements, type History } from "./transform/history";

const SLIGHT_SHIFT: [History, History] = [[], [["values", 1, 0, 0, 1, 1e-13, 0]]];

export const fuzzyTransform = operation("qFuzzyCompare", [transform, transform], bool, {
  overload: "transform",
  draw: (draw): [History, History] => {
    const [a, b] = nearlyEqual(draw, transformElements.draw(draw));
    return [[["values", ...a]], [["values", ...b]]];
  },
  clauses: {
    "transform-zero-strict": {
      says: "A zero element of a QTransform matches only zero.",
      releases: ZERO_ELEMENTS.before,
      ...onlyFor(SLIGHT_SHIFT, false),
    },
    "transform-zero-fuzzy": {
      says: "A zero element of a QTransform matches anything up to 1e-12.",
      releases: ZERO_ELEMENTS.since,
      ...onlyFor(SLIGHT_SHIFT, true),
    },
  },
});
