// The read and the write of a type that has methods of its own.
import type { Draw } from "../../core/Draw";
import type { Operation } from "../../core/model";
import type { ClauseSource } from "../../core/operation";
import { int, invoke, member, tuple, type Type, type Value } from "../../core/types";
import { operation } from "../types";
import { FORMAT, hex, inAnyFormat, openStream, written, type Format } from "./format";

/** The value as the bytes that writing it gives in that version's default format. */
export type Rewritten = [bytes: string, status: number, position: number];

export function reading(
  name: string,
  cpp: string,
  drawInput: (draw: Draw, format: Format) => string,
  clauses: Record<string, ClauseSource<[string, ...Format], Rewritten>> = {},
): Operation {
  return operation(`QDataStream.read${name}`, [hex, ...FORMAT], tuple(hex, int, int), {
    cpp,
    draw: inAnyFormat(drawInput),
    call: (api, bytes, ...format): Rewritten => {
      const stream = openStream(api, format, bytes);
      const value = invoke(
        stream,
        `read${name}`,
        name === "List" ? [member(api, "QVector3D")] : [],
      );
      return [
        written(api, [format[0], 0, 0], `write${name}`, value),
        stream.status(),
        stream.pos(),
      ];
    },
    clauses,
  });
}

export function writing<Built>(
  name: string,
  cpp: string,
  type: Type<Value, Built>,
  convert: (value: Built) => unknown = (value): Built => value,
): Operation {
  return operation(`QDataStream.write${name}`, [type, ...FORMAT], hex, {
    cpp,
    call: (api, value, ...format) => written(api, format, `write${name}`, convert(value)),
  });
}
