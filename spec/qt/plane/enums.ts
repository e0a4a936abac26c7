import { onlyFor } from "../../core/operation";
import { get, int, list } from "../../core/types";
import { operation } from "../types";

const NAMES = [
  "IgnoreAspectRatio",
  "KeepAspectRatio",
  "KeepAspectRatioByExpanding",
  "OddEvenFill",
  "WindingFill",
  "XAxis",
  "YAxis",
  "ZAxis",
];

export const enums = operation("Qt::enums", [], list(int), {
  cpp: "enum Qt::AspectRatioMode; enum Qt::FillRule; enum Qt::Axis",
  members: NAMES.map((name) => `Qt.${name}`),
  call: (api) => NAMES.map((name) => get(get(api, "Qt"), name) as number),
  clauses: {
    numbers: {
      says: `Each enum counts from 0, in this order: ${NAMES.join(", ")}.`,
      ...onlyFor([] as [], [0, 1, 2, 0, 1, 0, 1, 2]),
    },
  },
});
