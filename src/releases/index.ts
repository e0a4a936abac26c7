// Makes the compiler check each release against the rules. No entry bundles this file.
import * as qt4_8 from "./qt4.8";
import * as qt5_15 from "./qt5.15";
import * as qt6_11 from "./qt6.11";
import * as qt6_4 from "./qt6.4";
import * as qt6_8 from "./qt6.8";
import type { Rules } from "./rules/Rules";

export const allRules: readonly Rules[] = [qt4_8, qt5_15, qt6_4, qt6_8, qt6_11];
