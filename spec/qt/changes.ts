// Each change in Qt's maths from one release to the next. Clauses take their ranges from here.
import { change } from "../core/change";

export const FLOAT_VECTORS = change("5.6", { says: "", affects: /^$/, example: ["", "", ""] });
export const FLOAT_MATRICES = change("5.6", { says: "", affects: /^$/, example: ["", "", ""] });
export const NEGATIVE_ZERO_IS_NULL = change("5.6", {
  says: "",
  affects: /^$/,
  example: ["", "", ""],
});
export const TIGHT_TEXT = change("5.6", { says: "", affects: /^$/, example: ["", "", ""] });
export const WIDE_CENTER = change("5.6", { says: "", affects: /^$/, example: ["", "", ""] });
export const PLANE_IN_DOUBLES = change("5.9", { says: "", affects: /^$/, example: ["", "", ""] });
export const TEXT_TIES_AWAY = change("5.9", { says: "", affects: /^$/, example: ["", "", ""] });
export const FLOAT_RADIANS = change("5.12", { says: "", affects: /^$/, example: ["", "", ""] });
export const RELATIVE_POINTS = change("5.12", { says: "", affects: /^$/, example: ["", "", ""] });
export const ROUNDED_EDGES = change("5.12", { says: "", affects: /^$/, example: ["", "", ""] });
export const FRESH_TRANSPOSE = change("5.12", { says: "", affects: /^$/, example: ["", "", ""] });
export const LINE_HYPOT = change("5.15", { says: "", affects: /^$/, example: ["", "", ""] });
export const SQUARE_ROWS = change("5.15", { says: "", affects: /^$/, example: ["", "", ""] });
export const CLAMPED_PITCH = change("5.15", { says: "", affects: /^$/, example: ["", "", ""] });
export const HYPOT_LENGTHS = change("6.4", { says: "", affects: /^$/, example: ["", "", ""] });
export const TIES_AWAY = change("6.4", { says: "", affects: /^$/, example: ["", "", ""] });
export const FLOAT_QMATH = change("6.4", { says: "", affects: /^$/, example: ["", "", ""] });
export const ROUNDED_SIZE = change("6.4", { says: "", affects: /^$/, example: ["", "", ""] });
export const EXACT_FLIP = change("6.4", { says: "", affects: /^$/, example: ["", "", ""] });
export const ZERO_EXTENTS = change("6.4", { says: "", affects: /^$/, example: ["", "", ""] });
export const FULL_INVERSE = change("6.4", { says: "", affects: /^$/, example: ["", "", ""] });
export const SNAPPED_PITCH = change("6.4", { says: "", affects: /^$/, example: ["", "", ""] });
export const ALWAYS_NORMALIZED = change("6.5", { says: "", affects: /^$/, example: ["", "", ""] });
export const POLYGON_COMMAS = change("6.5", { says: "", affects: /^$/, example: ["", "", ""] });
export const ANGLE_FROM_BOTH = change("6.7", { says: "", affects: /^$/, example: ["", "", ""] });
export const CLAMPED_POINTS = change("6.7", { says: "", affects: /^$/, example: ["", "", ""] });
export const ZERO_MARGINS = change("6.8", { says: "", affects: /^$/, example: ["", "", ""] });
export const CLAMPED_SHAPES = change("6.8", { says: "", affects: /^$/, example: ["", "", ""] });
export const CLOSED_QUADS = change("6.8", { says: "", affects: /^$/, example: ["", "", ""] });
export const NEW_GLIBC = change("6.8", { says: "", affects: /^$/, example: ["", "", ""] });
export const ZERO_COMPONENTS = change("6.10", { says: "", affects: /^$/, example: ["", "", ""] });
export const SATURATION = change("6.10", { says: "", affects: /^$/, example: ["", "", ""] });
export const WIDE_SIZE = change("6.10", { says: "", affects: /^$/, example: ["", "", ""] });
export const RESET_ZEROS = change("6.10", { says: "", affects: /^$/, example: ["", "", ""] });
export const ZERO_ELEMENTS = change("6.11", { says: "", affects: /^$/, example: ["", "", ""] });
export const SLERP_ROOT = change("6.12", { says: "", affects: /^$/, example: ["", "", ""] });
