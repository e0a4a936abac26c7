// Every change from one release to the next, and every gap in what is checked.
import type { Change, Gap } from "./core/change";
import * as qmlChanges from "./qml/changes";
import * as qmlGaps from "./qml/gaps";
import * as mathsChanges from "./qt/changes";
import * as mathsGaps from "./qt/gaps";
import * as storedChanges from "./qt/stream/changes";
import * as storedGaps from "./qt/stream/gaps";

export const changes: readonly Change[] = [mathsChanges, storedChanges, qmlChanges].flatMap((all) =>
  Object.values(all),
);

export const gaps: readonly Gap[] = [mathsGaps, storedGaps, qmlGaps].flatMap((all) =>
  Object.values(all),
);
