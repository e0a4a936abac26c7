// The entry of Qt 4.8, whose `Qt` has the enums of C++ and nothing of QML.
export * from "./common";
export * as Qt from "../qt/value/enums";
