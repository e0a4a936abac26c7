/**
 * Qt's vector maths. `qmath3d` is the same module as `qmath3d/qt6.8`. The entries of the other
 * releases, such as `qmath3d/qt5.15`, have the same exports with their release's arithmetic. `/qt4.8`
 * alone lacks QML's value types and the array operations.
 *
 * @module qmath3d
 */
export * from "./common";
export * from "./qml";
export * as batch2D from "../batch/batch2D";
export * as batch3D from "../batch/batch3D";
