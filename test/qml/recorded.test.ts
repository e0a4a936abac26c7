import { Qt, Quaternion } from "qmath3d";
import { ENTRIES } from "../../src/conformance/subjects/entries";
import { PROPERTIES, RELEASES } from "./members";
import { readRecordings, recordedRun } from "./recording";
import { mismatches, runInNode } from "./script";

const recordings = readRecordings();

beforeAll(() => jest.spyOn(console, "warn").mockImplementation(() => {}));

describe.each(RELEASES)("the %s entry", (release) => {
  const { cases, script, hash } = recordedRun(release);
  const { version, script: recorded, answers } = recordings[release];

  test("has a recording of today's script (or else: npm run record:qml)", () => {
    expect(recorded).toBe(hash);
  });

  test(`answers the script as recorded QML ${version} did`, () => {
    expect(mismatches(cases, answers, runInNode(script, ENTRIES[release]))).toEqual([]);
  });
});

/** The names that a value has, other than those of every object. */
function namesOf(value: object): string[] {
  if (value.constructor.name === "Object") return [];
  return [...Object.getOwnPropertyNames(value), ...namesOf(Object.getPrototypeOf(value))];
}

test("the script covers every member of Qt, of its values and of Quaternion, with a call that QML accepts", () => {
  const notOfQml = ["constructor", "cpp", "writableCpp", "toCpp"];
  const members = Object.keys(Qt).flatMap((name) => {
    const value = typeof Qt[name] === "function" && Qt[name](...PROPERTIES[name].map(() => 0));
    const names = value ? namesOf(value).filter((member) => !notOfQml.includes(member)) : [];
    return [`Qt.${name}`, ...names.map((member) => `${name}.${member}`)];
  });
  const accepted = recordedRun("6.8").cases.filter(
    (_, i) => !recordings["6.8"].answers[i].startsWith("throws"),
  );
  expect(new Set(accepted.map(({ member }) => member))).toEqual(
    new Set([
      ...members,
      ...Object.keys(Quaternion).map((name) => `Quaternion.${name}`),
      "a whole program",
    ]),
  );
});
