// The input on which streams, variants and settings are not held to real Qt.
import type { Gap } from "../../core/change";
import { both, since } from "../../core/releases";
import {
  EMPTY_CUT_LISTS,
  MARGIN_AFTER_COMMENT,
  SIZE_LIMIT,
  SORTED_KEYS,
  VERSION_17,
  VERSION_20,
} from "./changes";

const EVERY_RELEASE = since("4.8");

export const HUGE_COUNTS: Gap = {
  releases: EVERY_RELEASE,
  says: "A list whose count is far beyond its data is not checked, because Qt asks for the memory first and may abort. Here it is empty and sets ReadPastEnd. Where Qt fills in a cut list, that is followed up to 65,536 items.",
};
export const NEGATIVE_COUNTS: Gap = {
  releases: EMPTY_CUT_LISTS.before,
  says: "A list whose count is 2^31 or more is not checked, because Qt can crash on it. Here it is empty and sets ReadPastEnd, as in Qt 5.9.",
};
export const UNSIGNED_COUNTS: Gap = {
  releases: both(VERSION_20.since, SIZE_LIMIT.before),
  says: "A list whose count is ffffffff is not checked, because Qt takes that for a real count and asks for the memory. Here it is empty and sets ReadPastEnd.",
};
export const DAMAGED_OPAQUE: Gap = {
  releases: EVERY_RELEASE,
  says: "An opaque value is sized, and not checked within: bad JSON, pixels or enum values in it are carried as they are, where Qt may fail or mend them. One that is cut off always sets ReadPastEnd, which Qt does not do for all of them, such as a QKeySequence.",
};
export const UNCONVERTED: Gap = {
  releases: EVERY_RELEASE,
  says: "A conversion of an opaque value throws a TypeError where Qt's result would take more of Qt: for JSON and CBOR values, qfloat16, char16_t and char32_t, and for the text of a QFont, a QKeySequence, a QColor that is not in red, green and blue, a QDateTime in a time zone, and a QUrl with an international host name.",
};
export const LOCAL_TIME_KEYS: Gap = {
  releases: EVERY_RELEASE,
  says: "As the key of a map, a QDateTime in local time or in a named zone is ordered as if it were in UTC. Qt's order depends on the machine's time zones.",
};
export const OTHER_SETTINGS_FORMS: Gap = {
  releases: EVERY_RELEASE,
  says: "A QKeySequence or a QDateTime that came from a stream, or from inside @Variant(…), goes to an INI file as @Variant(…) with the same fields. Qt writes the first as its name, and from 5.6 the second as @DateTime(…).",
};
export const QT4_PIXMAPS: Gap = {
  releases: VERSION_17.before,
  says: "Pixmaps, bitmaps, icons, cursors and textured brushes are not checked, because Qt 4 makes none without a display. They are read as Qt 5 reads them in Qt 4's stream versions.",
};
export const QT4_EDITED_FILES: Gap = {
  releases: VERSION_17.before,
  says: "An INI file with a byte-order mark, a comment that ends at a lone carriage return, or an unescaped capital beyond ASCII in a key is read as in Qt 5.6. Qt 4 writes none of these. It takes the mark for part of the first key, carries such a comment on to the next line feed, and may not find such a key's value.",
};
export const REPEATED_SECTIONS: Gap = {
  releases: MARGIN_AFTER_COMMENT.before,
  says: "In an INI file that gives a section twice, an indented key straight after the second heading always loses its blanks. Qt keeps them if the section's first part ended with a comment.",
};
export const QT4_SECTION_ORDER: Gap = {
  releases: SORTED_KEYS.before,
  says: "An INI file that is read and saved keeps the order of its sections. Qt 4 moves [General] to the top.",
};
