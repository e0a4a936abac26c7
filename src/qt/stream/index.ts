// What every entry exports of this folder.
export { QDataStream } from "./QDataStream";
export { fromSettingsValue, toSettingsValue } from "./settings/value";
