// A failing input becomes a readable one that fails in the same way.
import { showsBetter } from "../../src/conformance/verdict/failures";
import { shrink } from "../../src/conformance/diagnosis/shrink";
import { operation } from "./madeUp";
import { packageJudge } from "./support";

const START = -1234.321987654321;

/** The input that is shown, of a port that gives `answer(args)`, or Qt's result if that is undefined. */
async function shrunk(signature, args, answer, { ulps = Infinity, judged = true } = {}) {
  const tested = operation(signature);
  const run = (_, cases) => cases.map((one) => answer(one) ?? packageJudge.run(tested, [one])[0]);
  const judges = judged ? [packageJudge] : [];
  const check = { subject: { name: "port", run }, release: "6.8", ulp: 0, judges };
  const clause = tested.clauses.at(judged ? -1 : 0);
  return (await shrink(tested, clause, { args, actual: answer(args), ulps }, check)).args;
}

const shrunkX = async (answer, options?) =>
  (await shrunk("QPointF.x(QPointF)", [[START, 7]], ([[x]]) => answer(x), options))[0][0];

test.each([
  ["small", [0, 1, -1, 2, 3, 0.5, 0.1]],
  ["on a binary grid", [-1234, -1234.5, -1234.25, -1234.3125, -1234.3203125]],
  ["a power of two", [-1024]],
  ["of few digits", [-1000, -1200, -1230, -1234.3]],
])("a number becomes one that is %s", async (_, targets) => {
  for (const target of targets)
    expect(await shrunkX((x) => (x === START || x === target ? 9e9 : undefined))).toBe(target);
});

test("a failure does not turn into an error, nor a last bit into a gross difference", async () => {
  expect(await shrunkX((x) => (x === START ? 9e9 : { error: "Oops" }))).toBe(START);
  const lastBit = (x) => (x === START || x === -1234 ? x - 2 ** -42 : 9e9);
  expect(await shrunkX(lastBit, { ulps: 1 })).toBe(-1234);
});

test("with no judge, the clause's predicate says what still fails", async () => {
  const tested = "QVector3D.x(QVector3D)";
  const answer = ([[x]]) => (x < -1100 ? 0 : undefined);
  const [[x]] = await shrunk(tested, [[-1234.5, 7, 8]], answer, { judged: false });
  expect([x < -1100, Number.isInteger(x)]).toEqual([true, true]);
});

test("ints and numbers of two characters stay, and longer ones do not", async () => {
  const always = () => 9e9;
  expect(await shrunk("QPoint.x(QPoint)", [[12345, 678]], always)).toEqual([[12345, 678]]);
  expect(await shrunk("QPointF.x(QPointF)", [[45, 345]], always)).toEqual([[45, 0]]);
});

test.each([0, 1, 2])("of a matrix's history, only the call that matters stays: %d", async (i) => {
  const calls = [1, 2, 3].map((x) => ["translate", x, 0, 0]);
  const answer = ([history]) => (history.some(([, x]) => x === i + 1) ? 9e9 : undefined);
  expect(await shrunk("QMatrix4x4.at(QMatrix4x4,number,number)", [calls, 0, 0], answer)).toEqual([
    [calls[i]],
    0,
    0,
  ]);
});

test("of two inputs that are as easy to read, the first is shown", () => {
  expect(showsBetter({ args: [1] }, { args: [2] })).toBe(false);
});
