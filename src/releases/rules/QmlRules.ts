/** Where releases differ in QML. */
export interface QmlRules {
  /** Whether QML throws for an argument that it cannot convert, rather than warn and use a default. */
  readonly QML_REFUSES_ARGUMENTS: boolean;
  /** Whether QML passes over `undefined` at the end of a call's arguments. */
  readonly QML_DROPS_UNDEFINED: boolean;
  /** Whether `Qt.matrix4x4` converts the items of its array to numbers. */
  readonly QML_CONVERTS_ITEMS: boolean;
  /** Whether QML's matrices rotate by a quaternion. */
  readonly QML_ROTATES_BY_QUATERNION: boolean;
  /** Whether a QML matrix prints 100000 as 1e+05. */
  readonly QML_SHORTENS_ROUND_NUMBERS: boolean;
  /** Whether `times(matrix)` of a QML vector3d gives the null vector where w comes out as zero. */
  readonly QML_GUARDS_DIVISION: boolean;
  /** Whether QML makes a value from the properties of any object, or from text such as "1,2,3". */
  readonly QML_CONVERTS_OBJECTS: boolean;
  /** Whether QML counts a boolean as a number when it chooses an overload. */
  readonly QML_BOOLEAN_IS_NUMBER: boolean;
  /** Whether a write to a QML property falls back on JavaScript's conversion. */
  readonly QML_CHECKS_WRITES: boolean;
  /** Whether a write to a read-only edge of a QML rect throws. */
  readonly QML_GUARDS_EDGES: boolean;
  /** Whether text that is not a value gets a warning and the default value, and no exception. */
  readonly QML_WARNS_OF_TEXT: boolean;
  /** Whether strict code throws for a write to a property that a QML value lacks. */
  readonly QML_REFUSES_NEW_PROPERTY: boolean;
  /** Whether an exponent in a QML value's text has at least two digits. */
  readonly QML_PADS_EXPONENT: boolean;
}
