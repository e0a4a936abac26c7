// Generated from src/releases by "npm run generate".
import * as qt4_8 from "qmath3d/qt4.8";
import * as qt5_6 from "qmath3d/qt5.6";
import * as qt5_9 from "qmath3d/qt5.9";
import * as qt5_12 from "qmath3d/qt5.12";
import * as qt5_15 from "qmath3d/qt5.15";
import * as qt6_4 from "qmath3d/qt6.4";
import * as qt6_5 from "qmath3d/qt6.5";
import * as qt6_6 from "qmath3d/qt6.6";
import * as qt6_7 from "qmath3d/qt6.7";
import * as qt6_8 from "qmath3d/qt6.8";
import * as qt6_9 from "qmath3d/qt6.9";
import * as qt6_10 from "qmath3d/qt6.10";
import * as qt6_11 from "qmath3d/qt6.11";
import * as qt6_12 from "qmath3d/qt6.12";

export const ENTRIES = {
  "4.8": qt4_8,
  "5.6": qt5_6,
  "5.9": qt5_9,
  "5.12": qt5_12,
  "5.15": qt5_15,
  "6.4": qt6_4,
  "6.5": qt6_5,
  "6.6": qt6_6,
  "6.7": qt6_7,
  "6.8": qt6_8,
  "6.9": qt6_9,
  "6.10": qt6_10,
  "6.11": qt6_11,
  "6.12": qt6_12,
};
