// A release differs from the one before it by the changes that the spec declares, and by no others.
import { RELEASES, identify, packageSubject } from "qmath3d/conformance";
import { Draw, FAMILIES } from "../../spec/core/Draw";
import { same } from "../../spec/core/floats";
import { changes } from "../../spec/timeline";
import { fixedInputs, storedArgs } from "../../src/conformance/cases/inputs";
import { ENTRIES } from "../../src/conformance/subjects/entries";
import { judgedByQt } from "../support/conformance";

const DRAWN = 2 * FAMILIES.length;
const PAIRS = RELEASES.slice(1).map((release, i) => [RELEASES[i], release]);

function differs(operation, older, newer) {
  const draw = new Draw(3, operation.signature, older);
  const drawn = draw.many(DRAWN, (i) => {
    draw.family = FAMILIES[i % FAMILIES.length];
    return operation.draw(draw);
  });
  // A matrix whose own calls gave other numbers shows a change in those calls, not in this one.
  const isBuiltAlike = (args) =>
    operation.args.every(({ shape, build }, i) => {
      if (shape !== "calls") return true;
      const [a, b] = [older, newer].map((release) => build(args[i], ENTRIES[release]));
      return JSON.stringify(a) === JSON.stringify(b);
    });
  const inputs = [...fixedInputs(operation, older), ...drawn]
    .map((args) => storedArgs(operation, args, newer))
    .filter(isBuiltAlike);
  const [a, b] = [older, newer].map((release) => packageSubject(release).run(operation, inputs));
  const plain = (outcome) => (outcome?.error ? "throws" : outcome);
  return inputs.some((_, i) => !same(plain(a[i]), plain(b[i])));
}

test.each(PAIRS)("Qt %s and %s differ only in what is declared", (older, newer) => {
  const declared = changes.filter(({ release }) => release === newer);
  const undeclared = judgedByQt.filter(
    (operation) =>
      operation.releases.includes(older) &&
      operation.releases.includes(newer) &&
      !declared.some(({ affects }) => affects.test(operation.judgedAs)) &&
      differs(operation, older, newer),
  );
  expect(undeclared.map(({ signature }) => signature)).toEqual([]);
});

test("a change that is not declared would be found", () => {
  const toRect = judgedByQt.find(({ name }) => name === "QRectF.toRect");
  expect([differs(toRect, "5.9", "5.12"), differs(toRect, "5.12", "5.15")]).toEqual([true, false]);
});

function textOf(call, release) {
  const evaluate = new Function("entry", "call", "with (entry) return eval(call)");
  const value = evaluate(ENTRIES[release], call);
  if (typeof value === "string") return JSON.stringify(value);
  if (ArrayBuffer.isView(value)) return `[${[...value].join(", ")}]`;
  return Object.is(value, -0) ? "-0" : String(value);
}

test.each(changes)("Qt $release: $says", ({ release, example: [call, before, after] }) => {
  // Some of QML's calls warn.
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const previous = RELEASES[RELEASES.indexOf(release) - 1];
  expect([textOf(call, previous), textOf(call, release)]).toEqual([before, after]);
  expect(before).not.toBe(after);
});

// One operation for each pair of neighbours is enough, and no other is asked, to save time.
const TELLING = [
  "QRectF.toRect",
  "QVector2D.toString",
  "QLineF.length",
  "QPolygon.toString",
  "QDataStream.version",
  "QRect.toString",
  "acosf",
  "QQuaternion::slerp",
];

test.each(RELEASES)("identify tells Qt %s from all the others", async (release) => {
  const { releases } = await identify(packageSubject(release), { filter: TELLING, cases: 0 });
  expect(releases).toEqual([release]);
});
