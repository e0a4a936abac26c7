// Where releases differ in streams, variants and settings.
import { RELEASE } from "#release";

/** Whether a QVector that is cut off keeps its count, and a QList ends quietly with the data. */
export const CUT_LIST_KEEPS_ITEMS: boolean = RELEASE < 515;
/** Whether a variant's debug text has a blank after a value type. */
export const VARIANT_TEXT_IS_SPACED: boolean = RELEASE < 515;
/** Whether settings have `@String(…)` and `@DateTime(…)`, and doubles in their shortest form. */
export const SETTINGS_ARE_LOSSLESS: boolean = RELEASE >= 515;
/** Whether a QMap is written from its last key to its first. */
export const MAP_IS_WRITTEN_BACKWARDS: boolean = RELEASE < 604;
/** Whether types go by the names that the compiler gives them: QVector is QList, for one. */
export const TYPE_NAMES_ARE_RESOLVED: boolean = RELEASE >= 604;
/** Whether an INI file is UTF-8, rather than Latin-1 with escapes. */
export const SETTINGS_ARE_UTF8: boolean = RELEASE >= 604;
/** Whether a key's percent-escape may have a minus sign. */
export const KEY_ESCAPE_IS_SIGNED: boolean = RELEASE < 604;
/** Whether settings hold a float as plain text. */
export const SETTINGS_FLOAT_IS_TEXT: boolean = RELEASE >= 604;
/** Whether a number's text has an exponent whenever that is shorter. */
export const EXPONENT_IF_SHORTER: boolean = RELEASE >= 604;
/** Whether text converts to a float by way of a double, with no check of the range. */
export const TEXT_TO_FLOAT_IS_UNCHECKED: boolean = RELEASE >= 604;
/** Whether a variant's ties round away from zero, rather than up. */
export const VARIANT_TIES_GO_AWAY: boolean = RELEASE >= 604;
/** Whether a byte array that overflows a double converts to 0, rather than to an infinity. */
export const BYTES_OVERFLOW_TO_ZERO: boolean = RELEASE >= 604;
/** Whether text converts to an integer only if it is ASCII, blanks and sign included. */
export const INTEGER_TEXT_IS_ASCII: boolean = RELEASE >= 604;
/** Whether Unicode's minus sign, U+2212, counts as one in a variant's text. */
export const TEXT_HAS_UNICODE_MINUS: boolean = RELEASE < 608;
/** Whether a QPolygonF that is cut off keeps its count. */
export const CUT_POLYGON_KEEPS_COUNT: boolean = RELEASE < 608;
/** Whether a negative size sets `SizeLimitExceeded`. */
export const HAS_SIZE_LIMIT_STATUS: boolean = RELEASE >= 608;
/** Whether a byte array converts if it spells `inf` or `nan` with a capital. */
export const BYTES_SPELL_IN_ANY_CASE: boolean = RELEASE >= 608;
/** Whether a byte array is trimmed first, so that blanks may surround `inf` and are not 0 alone. */
export const BYTES_ARE_TRIMMED_FIRST: boolean = RELEASE >= 611;
/** Whether a variant's number is rounded exactly and saturates on its way to an integer, and NaN fails. */
export const VARIANT_ROUNDING_IS_EXACT: boolean = RELEASE >= 611;
