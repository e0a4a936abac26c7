// QML's value types, and the `Qt` and `Quaternion` objects, of the Qt 5 and 6 entries.
export * as Qt from "./qtNamespace";
export * as Quaternion from "../qml/quick3d";
export type { QmlMatrix4x4 } from "../qml/QmlMatrix4x4";
export type { QmlPoint } from "../qml/QmlPoint";
export type { QmlQuaternion } from "../qml/QmlQuaternion";
export type { QmlRect } from "../qml/QmlRect";
export type { QmlSize } from "../qml/QmlSize";
export type { QmlValue } from "../qml/QmlValue";
export type { QmlVector2d } from "../qml/QmlVector2d";
export type { QmlVector3d } from "../qml/QmlVector3d";
export type { QmlVector4d } from "../qml/QmlVector4d";
export { toQml, type QmlTypes } from "../qml/toQml";
