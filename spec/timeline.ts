// Every change from one release to the next, and every gap in what is checked.
import type { Change, Gap } from "./core/change";
import * as mathsChanges from "./qt/changes";
import * as mathsGaps from "./qt/gaps";

export const changes: readonly Change[] = [mathsChanges].flatMap((all) => Object.values(all));

export const gaps: readonly Gap[] = [mathsGaps].flatMap((all) => Object.values(all));
