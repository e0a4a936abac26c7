// Variants as arguments and results.
import type { Draw } from "../../core/Draw";
import { invoke, member, type Type } from "../../core/types";
import type { Qt } from "../types";
import { Encoder } from "./Encoder";
import { latin1Hex, openStream, word, written, type Format } from "./format";

/** The format of a variant that is an argument. */
export const VERSION_12: Format = [12, 0, 0];

/** Its plain form is its bytes in a version 12 stream. */
export function variantType(
  drawBytes: (out: Encoder, draw: Draw) => string,
): Type<string, Qt.QVariant> {
  return {
    name: "QVariant",
    cpp: "QVariant",
    shape: "string",
    draw: (draw) => drawBytes(new Encoder(draw, VERSION_12), draw),
    build: (bytes, api) =>
      invoke(openStream(api, VERSION_12, bytes), "read", [member(api, "QVariant")]) as Qt.QVariant,
    read(): never {
      throw new TypeError("A variant is only ever an argument: a result gives it described.");
    },
  };
}

export function describedMap(api: object, map: Map<string, Qt.QVariant>, version: number): string {
  const entry = (key: string): string => `"${key}":${described(api, map.get(key)!, version)}`;
  return [...map.keys()].sort().map(entry).join();
}

/**
 * A variant as text that does not depend on a hash's order. A string is in quotes. A list or map is
 * its type's name and its items in brackets, with the keys sorted. Anything else is the hex of the
 * variant in a stream of this version.
 */
export function described(api: object, variant: Qt.QVariant, version: number): string {
  const name = variant.typeName();
  switch (name) {
    case "QString":
      return `"${variant.value() ?? ""}"`;
    case "QStringList":
      return `${name}(${variant.value<string[]>().map((item) => `"${item}"`)})`;
    case "QVariantList":
      return `${name}(${variant.value<Qt.QVariant[]>().map((item) => described(api, item, version))})`;
    case "QVariantMap":
    case "QVariantHash":
      return `${name}(${describedMap(api, variant.value<Map<string, Qt.QVariant>>(), version)})`;
  }
  return written(api, [version, 0, 0], "write", variant);
}

// Variants for worked examples, as the bytes of a version 12 stream.

export function stringVariant(text: string): string {
  const units = text.split("").map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  return `0000000a00${(2 * text.length).toString(16).padStart(8, "0")}${units.join("")}`;
}

/** `text` has one character for each byte. */
export function bytesVariant(text: string): string {
  return `0000000c00${word(text.length, 0)}${latin1Hex(text)}`;
}

export function realVariant(type: "double" | "float", value: number): string {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, type === "float" ? Math.fround(value) : value);
  const bits = Number.isNaN(value) ? "7ff8" + "0".repeat(12) : view.getBigUint64(0).toString(16);
  return `${type === "float" ? "00000087" : "00000006"}00${bits.padStart(16, "0")}`;
}
