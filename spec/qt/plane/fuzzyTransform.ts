import { onlyFor } from "../../core/operation";
import { before } from "../../core/releases";
import { bool } from "../../core/types";
import { fromQt5, nearlyEqual } from "./shared";
import { transform, transformElements, type History } from "./transform/history";

const SLIGHT_SHIFT: [History, History] = [[], [["values", 1, 0, 0, 1, 1e-13, 0]]];

export const fuzzyTransform = fromQt5("qFuzzyCompare", [transform, transform], bool, {
  overload: "transform",
  draw: (draw): [History, History] => {
    const [a, b] = nearlyEqual(draw, transformElements.draw(draw));
    return [[["values", ...a]], [["values", ...b]]];
  },
  clauses: {
    "transform-zero-strict": {
      says: "A zero element of a QTransform matches only zero.",
      releases: before("6.11"),
      ...onlyFor(SLIGHT_SHIFT, false),
    },
    "transform-zero-fuzzy": {
      says: "A zero element of a QTransform matches anything up to 1e-12.",
      releases: ["6.11"],
      ...onlyFor(SLIGHT_SHIFT, true),
    },
  },
});
