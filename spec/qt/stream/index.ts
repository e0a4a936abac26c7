import { containers } from "./containers";
import { conversions } from "./conversions";
import { maps } from "./maps";
import { opaque } from "./opaque";
import { positions } from "./positions";
import { saving } from "./saving";
import { settings } from "./settings";
import { streams } from "./streams";
import { texts } from "./texts";
import { values } from "./values";
import { variants } from "./variants";

export const storedData = [
  ...values,
  ...streams,
  ...positions,
  ...containers,
  ...maps,
  ...variants,
  ...opaque,
  ...conversions,
  ...texts,
  ...settings,
  ...saving,
];
