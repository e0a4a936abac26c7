// Generated from src/releases by "npm run generate".
// It makes the compiler check each release against the rules. No entry bundles it.
import * as qt4_8 from "./qt4.8";
import * as qt5_6 from "./qt5.6";
import * as qt5_9 from "./qt5.9";
import * as qt5_12 from "./qt5.12";
import * as qt5_15 from "./qt5.15";
import * as qt6_4 from "./qt6.4";
import * as qt6_5 from "./qt6.5";
import * as qt6_6 from "./qt6.6";
import * as qt6_7 from "./qt6.7";
import * as qt6_8 from "./qt6.8";
import * as qt6_9 from "./qt6.9";
import * as qt6_10 from "./qt6.10";
import * as qt6_11 from "./qt6.11";
import * as qt6_12 from "./qt6.12";
import type { Rules } from "./rules/Rules";

export const allRules: readonly Rules[] = [
  qt4_8,
  qt5_6,
  qt5_9,
  qt5_12,
  qt5_15,
  qt6_4,
  qt6_5,
  qt6_6,
  qt6_7,
  qt6_8,
  qt6_9,
  qt6_10,
  qt6_11,
  qt6_12,
];
