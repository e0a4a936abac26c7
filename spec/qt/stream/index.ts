import { containers } from "./containers";
import { conversions } from "./conversions";
import { settings } from "./settings";
import { streams } from "./streams";
import { values } from "./values";
import { variants } from "./variants";

export const storedData = [
  ...values,
  ...streams,
  ...containers,
  ...variants,
  ...conversions,
  ...settings,
];
