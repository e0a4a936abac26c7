import { streams } from "./streams";
import { variants } from "./variants";

export const storedData = [...streams, ...variants];
