import * as qt5_15 from "qmath3d/qt5.15";
import * as qt6_11 from "qmath3d/qt6.11";
import * as qt6_4 from "qmath3d/qt6.4";
import * as qt6_8 from "qmath3d/qt6.8";

export const ENTRIES = { "5.15": qt5_15, "6.4": qt6_4, "6.8": qt6_8, "6.11": qt6_11 };
