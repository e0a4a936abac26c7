import type { Clause } from "../../../spec/core/model";
import { CannotRun } from "../errors";
import { isRoughClause } from "./addedClauses";

/**
 * How much of Qt a port is held to: what its pages document, also what else it was observed to do,
 * or also its rounding.
 */
export type Level = "documented" | "behaviour" | "bits";

export const LEVELS: readonly Level[] = ["documented", "behaviour", "bits"];

export function checkLevel(level = "bits"): Level {
  if (level === "behavior") return "behaviour";
  if (LEVELS.includes(level as Level)) return level as Level;
  throw new CannotRun(`"${level}" is no level. The levels are: ${LEVELS.join(", ")}`);
}

export function isAtLevel(clause: Clause, level: Level = "bits"): boolean {
  const { aboutBits, basis } = clause;
  if (isRoughClause(clause)) return level !== "bits";
  return level === "bits" || (!aboutBits && (level === "behaviour" || basis === "documented"));
}
