// QSettings: saving a whole INI file, and the keys that reading one loses.
import { same } from "../../core/floats";
import { onlyFor } from "../../core/operation";
import { bool, int, invoke, list, primitive, text, tuple } from "../../core/types";
import { operation } from "../types";
import { across } from "./across";
import * as changes from "./changes";
import { stringVariant } from "./described";
import { LOSSES } from "./iniDraws";
import { settable } from "./settings";

const KEY_PIECES = [
  "a",
  "a",
  "b",
  "B",
  "/",
  "/",
  "/",
  "\\",
  "General",
  "general",
  "%",
  " ",
  "=",
  ".-_",
  "é",
  "立",
];
const key = primitive("string", "QString", "string", (draw) =>
  draw.many(draw.integer(1, 3), () => draw.pick(KEY_PIECES)).join(""),
);

const ONE = stringVariant("1");

type Entries = [key: string, variant: string][];
const saves = (
  keys: string[],
  file: string,
): ReturnType<typeof onlyFor<[Entries], [string, boolean]>> =>
  onlyFor([keys.map((name) => [name, ONE])], [file, true]);

export const saving = [
  operation("writeSettings", [list(tuple(key, settable))], tuple(text, bool), {
    cpp: "void QSettings::sync()",
    draw: (draw) => {
      const keys = new Set(draw.many(draw.integer(0, 3), () => key.draw(draw)));
      const value = (): string => (draw.chance(0.3) ? settable.draw(draw) : ONE);
      return [Array.from(keys, (name): [string, string] => [name, value()])];
    },
    call: (api, entries): [string, boolean] => {
      const map = new Map(entries);
      const bytes = invoke(api, "writeSettings", [map]) as Uint8Array;
      const again = invoke(api, "writeSettings", [invoke(api, "readSettings", [bytes])]);
      return [String.fromCharCode(...bytes), same([...bytes], [...(again as Uint8Array)])];
    },
    clauses: {
      layout: {
        says: "The first part of a key is its section, and keys of one part are under [General]. A blank line parts the sections. Read and saved again, the file is the same.",
        ...saves(["c", "b/x/z", "b/y"], "[General]\nc=1\n\n[b]\nx\\z=1\ny=1\n"),
      },
      ...across<[Entries], [string, boolean]>(
        changes.SORTED_KEYS,
        [
          [
            ["b", ONE],
            ["a", ONE],
          ],
        ],
        [
          "in-order-set",
          "Sections and keys keep the order in which they were first set.",
          ["[General]\nb=1\na=1\n", true],
        ],
        ["sorted", "Sections and keys are sorted.", ["[General]\na=1\nb=1\n", true]],
      ),
      escapes: {
        says: "A name is percent-escaped but for letters, digits and _-. and a group named General is [%General].",
        ...saves(["General/é 立"], "[%General]\n%E9%20%U7ACB=1\n"),
      },
    },
  }),
  operation("readLossySettings", [text], list(int), {
    portOnly: true,
    members: ["readSettings"],
    draw: (draw) => [draw.pick(LOSSES)[0]],
    call: (api, file) => api.readSettings(file).problems.map(({ line }) => line),
    clauses: {
      reported: {
        says: "A key or section that a backslash or a quote swallows, text after a section's ], and a key that is given again are listed in problems. The keys and values are Qt's, which says nothing of them.",
        chosen: true,
        when: ([file]) => LOSSES.some(([one]) => one === file),
        holds: ([file], lines) => same(lines, LOSSES.find(([one]) => one === file)![1]),
        examples: LOSSES.map(([file, lines]) => [[file], lines]),
      },
    },
  }),
];
