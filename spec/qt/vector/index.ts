import type { Operation } from "../../core/model";
import { exactEquality, fuzzyEquality, valueOperations } from "../value/valueSemantics";
import { access, construction, conversion } from "./access";
import { arithmetic } from "./arithmetic";
import { distances, planes } from "./geometry";
import { VECTOR_KINDS, type VectorKind } from "./kinds";
import { lengths, normalizing } from "./length";

function vectorOperations(kind: VectorKind): Operation[] {
  const { name, size, type, page, v } = kind;
  const value = v(1234567, 0.5, -2, 4);
  const printed = (...parts: string[]): string => `${name}(${parts.slice(0, size).join(", ")})`;
  return [
    ...construction(kind),
    ...access(kind),
    ...arithmetic(kind),
    ...lengths(kind),
    normalizing(kind, "normalized"),
    normalizing(kind, "normalize"),
    ...(size < 4 ? distances(kind) : []),
    ...(size === 3 ? planes : []),
    ...conversion(kind),
    ...exactEquality(type, v(1, 2, 3, 4), page),
    fuzzyEquality(type, size, page),
    ...valueOperations(type, type, {
      value,
      tuple: value,
      debug: printed("1.23457e+06", "0.5", "-2", "4"),
      repr: `PySide6.QtGui.${printed("1234567.000000", "0.500000", "-2.000000", "4.000000")}`,
      tie: {
        value: v(1.015625),
        toEven: printed("1.01562", "0", "0", "0"),
        away: printed("1.01563", "0", "0", "0"),
      },
    }),
  ];
}

export const vectors = VECTOR_KINDS.flatMap(vectorOperations);
