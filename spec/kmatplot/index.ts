import type { Operation } from "../core/model";

export const kmatplotOperations: Operation[] = [];
