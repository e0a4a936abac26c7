// The JSON form of values, and the words for what is not one.
import { excerpt, messageOf } from "../../src/conformance/errors";
import { decodeValue, encodeValue, fits } from "../../src/conformance/subjects/json";

const PAIR = { tuple: ["float", "bool"] };
const LIST = { list: "double" };

test("the numbers that JSON lacks go as text, and come back", () => {
  const numbers = [0, -0, NaN, Infinity, -Infinity, 1.5];
  const json = [0, "-0", "NaN", "Infinity", "-Infinity", 1.5];
  expect(encodeValue(numbers)).toEqual(json);
  expect(decodeValue(LIST, json)).toEqual(numbers);
  expect(decodeValue(LIST, new Float64Array(numbers))).toEqual(numbers);
  expect(decodeValue("calls", [["scale", "-0", 2]])).toEqual([["scale", -0, 2]]);
});

test.each([
  ["bool", 1, "true or false, got 1"],
  ["string", 1n, "a string, got 1n"],
  ["float", "1", 'a number, got "1"'],
  ["float", undefined, "a number, got undefined"],
  ["float", "x".repeat(80), `a number, got "${"x".repeat(79)}…`],
  ["calls", [[1]], "a string, got 1"],
  [PAIR, [1], "an array of 2, got [1]"],
  [PAIR, [1, true, 3], "an array of 2, got [1,true,3]"],
  [PAIR, [true, true], "a number, got true"],
  [PAIR, [1, 1], "true or false, got 1"],
  [LIST, {}, "an array, got {}"],
  [LIST, [null, 1], "a number, got null"],
  [LIST, [1, null], "a number, got null"],
])("what is no %j is refused: %#", (shape, json, message) => {
  expect(fits(shape, json)).toBe(false);
  expect(() => decodeValue(shape, json)).toThrow(new TypeError(`expected ${message}`));
});

test.each([
  ["bool", false],
  ["string", ""],
  [PAIR, [1, true]],
  [LIST, [1, 2]],
])("a %j needs no decoding", (shape, value) => {
  expect(fits(shape, value)).toBe(true);
});

test("anything that is thrown has a message, and long text is cut at 200 characters", () => {
  expect([new Error("a"), new RangeError("b"), "c", null].map(messageOf)).toEqual([
    "a",
    "RangeError: b",
    "c",
    "something that cannot be shown was thrown",
  ]);
  const text = "x".repeat(200);
  expect([excerpt(text), excerpt(`${text}y`)]).toEqual([text, `${text}…`]);
});
