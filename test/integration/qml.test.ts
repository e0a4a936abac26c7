// Runs one seeded script under real QML and under Node. QMATH3D_QML_SEED and QMATH3D_QML_ROUNDS
// choose another or a longer run.
import { casesFor } from "../qml/cases";
import { ENTRIES } from "../../src/conformance/subjects/entries";
import { RELEASES } from "../qml/members";
import { qmlVersion, runInQml } from "../qml/realQml";
import { mismatches, runInNode, scriptOf } from "../qml/script";

/** Those that .ci/run installs or fetches. */
const IN_CI = ["5.15", "6.4", "6.8", "6.12"];

const seed = Number(process.env.QMATH3D_QML_SEED ?? 2);
const rounds = Number(process.env.QMATH3D_QML_ROUNDS ?? 100);

/** What docs/qml.md says that JavaScript cannot copy. */
const UNCOPIED = `
function run(item) {
  var v = Qt.vector3d(1, 2, 3);
  var byContent = [v === Qt.vector3d(1, 2, 3), v == Qt.vector3d(1, 2, 3)];
  var found = [v].indexOf(Qt.vector3d(1, 2, 3)) === 0;
  item.position = v;
  v.x = 9;
  var copied = item.position.x === 1;
  var bound = true;
  try { [v].map(v.plus); } catch (error) { bound = false; }
  return byContent.concat(found, copied, bound);
}`;

beforeAll(() => jest.spyOn(console, "warn").mockImplementation(() => {}));

describe.each(RELEASES)("the %s entry", (release) => {
  const version = qmlVersion(release);
  const required = process.env.QMATH3D_REQUIRE_QT && IN_CI.includes(release);
  const testWithQml = version || required ? test : test.skip;
  const entry = ENTRIES[release];

  testWithQml(
    `answers the script as real QML ${version ?? release} does`,
    () => {
      expect(version).toBeDefined();
      const cases = casesFor(release, seed, rounds);
      const script = scriptOf(cases);
      expect(mismatches(cases, runInQml(script, release), runInNode(script, entry))).toEqual([]);
    },
    600000,
  );

  testWithQml("differs from real QML where the guide says so", () => {
    expect(runInQml(UNCOPIED, release)).toEqual([true, true, true, true, true]);
    expect(runInNode(UNCOPIED, entry)).toEqual([false, false, false, false, false]);
  });
});
