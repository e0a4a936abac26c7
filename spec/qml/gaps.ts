// Where real QML has not checked an entry, or JavaScript cannot follow it.
import type { Gap } from "../core/change";
import { QT5_ON, before, both, since } from "../core/releases";

export const QML_UNRUNNABLE: Gap = {
  releases: both(QT5_ON, before("5.9")),
  says: "Real QML has not checked the QML types, because the one build of this release crashes on any array or closure. They have this release's arithmetic, and otherwise act as in 5.9. Simple calls show that real QML has less: no `Qt.matrix4x4()` without arguments, no text for a matrix, and no properties in `JSON.stringify`.",
};

export const QML_COMPOUND_ASSIGNMENT: Gap = {
  releases: both(since("5.9"), before("5.12")),
  says: "In QML, the expression `v.x += 0.1` gives the rounded number that was stored. In JavaScript it gives the sum before rounding. Both store the same number.",
};

export const QUICK_3D_UNCHECKED: Gap = {
  releases: QT5_ON,
  says: "Qt Quick 3D's `Quaternion` object is checked only in the releases whose builds come with it: 6.4, 6.5, 6.6 and 6.8. The other entries run the same code with their own arithmetic.",
};
