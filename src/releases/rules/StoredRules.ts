/** Where releases differ in streams, variants and settings. */
export interface StoredRules {
  /** Whether a QVector that is cut off keeps its count, and a QList ends quietly with the data. */
  readonly CUT_LIST_KEEPS_ITEMS: boolean;
  /** Whether a variant's debug text has a blank after a value type. */
  readonly VARIANT_TEXT_IS_SPACED: boolean;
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
  /** Whether any container converts to a list or a map, a string and a byte array included. */
  readonly CONTAINERS_CONVERT: boolean;
  /** Whether a byte array becomes text only up to its first zero. */
  readonly BYTES_END_AT_ZERO: boolean;
  /** Whether a `char` converts to that many bytes of 1, rather than to itself. */
  readonly CHAR_IS_A_COUNT: boolean;
  /** Whether text and bytes convert to each other as UTF-8, rather than Latin-1. */
  readonly VARIANT_TEXT_IS_UTF8: boolean;
  /** The digits of a double's text, or 0 for the fewest that read back as the same number. */
  readonly DOUBLE_DIGITS: number;
  /** The same for a float. */
  readonly FLOAT_DIGITS: number;
  /** Whether the exponent in a number's text has at least two digits. */
  readonly EXPONENT_IS_PADDED: boolean;
  /** Whether a QUuid has its id in Qt 4's versions too, where it otherwise goes by name. */
  readonly UUID_HAS_QT4_ID: boolean;
  /** Whether a colour's 16 bits a part are rounded to 8, rather than cut. */
  readonly COLOR_IS_ROUNDED: boolean;
  /** Whether the text of a time has milliseconds. */
  readonly TIME_TEXT_HAS_FRACTION: boolean;
  /** Whether settings have `@String(…)`. */
  readonly SETTINGS_HAVE_STRING_FORM: boolean;
  /** Whether a blank at the end of a value in settings stays if it is escaped. */
  readonly ESCAPED_BLANK_IS_KEPT: boolean;
  /** Whether settings neither give nor take a value for the empty key. */
  readonly EMPTY_KEY_IS_IGNORED: boolean;
  /** Whether the line after a comment in an INI file loses its leading blanks, as other lines do. */
  readonly MARGIN_IS_SKIPPED_AFTER_COMMENT: boolean;
  /** Whether a QVariantHash converts to a map. */
  readonly HASH_CONVERTS_TO_MAP: boolean;
  /** Whether a QUuid converts to text. */
  readonly UUID_CONVERTS_TO_TEXT: boolean;
  /** Whether a QUuid converts to a byte array. */
  readonly UUID_CONVERTS_TO_BYTES: boolean;
  /** Whether the text of a colour that is not opaque starts with its alpha. */
  readonly COLOR_TEXT_HAS_ALPHA: boolean;
  /** Whether a variant knows a QPolygonF, and so can print it and ask whether it is empty. */
  readonly POLYGONF_IS_BUILT_IN: boolean;
  /** Whether a variant's float is rounded to an integer in floats, rather than in doubles. */
  readonly FLOAT_ROUNDS_AS_FLOAT: boolean;
  /** Whether U+0085 may stand around a number in a variant's text. */
  readonly NEXT_LINE_IS_BLANK: boolean;
  /** Whether the text `inf` converts to a float, and a byte array has its range checked as text does. */
  readonly FLOAT_TEXT_MAY_BE_INFINITE: boolean;
  /** Whether text beyond a double's range gives an infinity, rather than 0. */
  readonly TEXT_OVERFLOWS_TO_INFINITY: boolean;
  /** Whether a byte array converts to a double as C reads it: after blanks, and up to a zero. */
  readonly BYTES_ARE_C_NUMERALS: boolean;
  /** Whether a byte array converts to a number with blanks after it. */
  readonly BYTES_MAY_END_IN_BLANKS: boolean;
  /** Whether text beyond a float's range gives an infinity, rather than 0, and text below it fails. */
  readonly FLOAT_RANGE_HAS_TWO_ENDS: boolean;
  /** Whether half a surrogate pair converts to no byte, rather than to a question mark. */
  readonly HALF_PAIR_IS_DROPPED: boolean;
  /** Whether settings have `@DateTime(…)`. */
  readonly SETTINGS_HAVE_DATE_TIME_FORM: boolean;
  /** Whether an INI file is saved in the order of its keys, rather than that in which they were set. */
  readonly SETTINGS_ARE_SORTED: boolean;
  /** Whether keys of an INI file that differ only in case are the same key. */
  readonly KEYS_IGNORE_CASE: boolean;
  /** Whether URLs are ordered as text, rather than part by part, and their text has no escape left. */
  readonly URL_IS_PLAIN_TEXT: boolean;
}
