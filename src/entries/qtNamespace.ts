/**
 * The functions of QML's `Qt` object that make values, and the enums of C++'s `Qt` namespace.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * Qt.vector3d(1, 2, 3).times(2).z; // => 6
 * ```
 *
 * @module
 */
export * from "../qml/factories";
export * from "../qt/value/enums";
