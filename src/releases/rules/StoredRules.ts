/** Where releases differ in streams, variants and settings. */
export interface StoredRules {
  /** Whether a QVector that is cut off keeps its count, and a QList ends quietly with the data. */
  readonly CUT_LIST_KEEPS_ITEMS: boolean;
  /** Whether a variant's debug text has a blank after a value type. */
  readonly VARIANT_TEXT_IS_SPACED: boolean;
  /** Whether settings have `@String(…)` and `@DateTime(…)`, and doubles in their shortest form. */
  readonly SETTINGS_ARE_LOSSLESS: boolean;
  /** Whether a QMap is written from its last key to its first. */
  readonly MAP_IS_WRITTEN_BACKWARDS: boolean;
  /** Whether types go by the names that the compiler gives them: QVector is QList, for one. */
  readonly TYPE_NAMES_ARE_RESOLVED: boolean;
  /** Whether an INI file is UTF-8, rather than Latin-1 with escapes. */
  readonly SETTINGS_ARE_UTF8: boolean;
  /** Whether a key's percent-escape may have a minus sign. */
  readonly KEY_ESCAPE_IS_SIGNED: boolean;
  /** Whether a key loses all white space at its ends, and not only spaces and tabs. */
  readonly KEY_IS_TRIMMED: boolean;
  /** Whether settings hold a float as plain text. */
  readonly SETTINGS_FLOAT_IS_TEXT: boolean;
  /** Whether a number's text has an exponent whenever that is shorter. */
  readonly EXPONENT_IF_SHORTER: boolean;
  /** Whether text converts to a float by way of a double, with no check of the range. */
  readonly TEXT_TO_FLOAT_IS_UNCHECKED: boolean;
  /** Whether a variant's ties round away from zero, rather than up. */
  readonly VARIANT_TIES_GO_AWAY: boolean;
  /** Whether a byte array that overflows a double converts to 0, rather than to an infinity. */
  readonly BYTES_OVERFLOW_TO_ZERO: boolean;
  /** Whether text converts to an integer only if it is ASCII, blanks and sign included. */
  readonly INTEGER_TEXT_IS_ASCII: boolean;
  /** Whether Unicode's minus sign, U+2212, counts as one in a variant's text. */
  readonly TEXT_HAS_UNICODE_MINUS: boolean;
  /** Whether a QPolygonF that is cut off keeps its count. */
  readonly CUT_POLYGON_KEEPS_COUNT: boolean;
  /** Whether a negative size sets `SizeLimitExceeded`. */
  readonly HAS_SIZE_LIMIT_STATUS: boolean;
  /** Whether a byte array converts if it spells `inf` or `nan` with a capital. */
  readonly BYTES_SPELL_IN_ANY_CASE: boolean;
  /** Whether a byte array is trimmed first, so that blanks may surround `inf` and are not 0 alone. */
  readonly BYTES_ARE_TRIMMED_FIRST: boolean;
  /** Whether a variant's number is rounded exactly and saturates on its way to an integer, and NaN fails. */
  readonly VARIANT_ROUNDING_IS_EXACT: boolean;
}
