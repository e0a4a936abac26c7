// What every entry exports of this folder.
export { QDataStream, type ItemReader } from "./QDataStream";
export { readSettings, type Settings, type SettingsProblem } from "./settings/iniFile";
export { fromSettingsValue, toSettingsValue } from "./settings/value";
export { writeSettings } from "./settings/writeSettings";
export type { StoredValue } from "./values";
export type { VariantJson } from "./variant/json";
export {
  QVariant,
  type VariantCollection,
  type VariantContent,
  type VariantTypeName,
} from "./variant/QVariant";
