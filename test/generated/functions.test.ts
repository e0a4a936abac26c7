// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// Two numbers match when they differ by no more than 1e-12 of the smaller, whatever their size.
// (observed)
test("qFuzzyCompare/relative", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(1000000, 1000000.0000005)).toBe(true);
    expect(qt.qFuzzyCompare(1e-20, 2e-20)).toBe(false);
  }
  await expectClause("qFuzzyCompare/relative");
});

// Zero matches only zero, of either sign. (observed)
test("qFuzzyCompare/zero", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(0, -0)).toBe(true);
    expect(qt.qFuzzyCompare(0, 1e-30)).toBe(false);
  }
  await expectClause("qFuzzyCompare/zero");
});

// An infinity or NaN does not match itself. (observed)
test("qFuzzyCompare/not-finite", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(Infinity, Infinity)).toBe(false);
    expect(qt.qFuzzyCompare(NaN, NaN)).toBe(false);
  }
  await expectClause("qFuzzyCompare/not-finite");
});

test("qFuzzyCompare/exact-double", async () => {
  await expectClause("qFuzzyCompare/exact-double");
});

// A number is null when its magnitude is at most 1e-12. (observed)
test("qFuzzyIsNull/threshold", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyIsNull(-1e-12)).toBe(true);
    expect(qt.qFuzzyIsNull(2e-12)).toBe(false);
    expect(qt.qFuzzyIsNull(NaN)).toBe(false);
  }
  await expectClause("qFuzzyIsNull/threshold");
});

test("qFuzzyIsNull/exact", async () => {
  await expectClause("qFuzzyIsNull/exact");
});

// It gives the nearest integer. (observed)
test("qRound/nearest", async () => {
  for (const qt of entries()) {
    expect(qt.qRound(2.7)).toBe(3);
    expect(qt.qRound(-2.3)).toBe(-2);
    expect(qt.qRound(-0.2)).toBe(0);
  }
  await expectClause("qRound/nearest");
});

// A tie goes up. (observed)
test("qRound/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qRound(-1.5)).toBe(-1);
    expect(qt.qRound(2.5)).toBe(3);
  }
  await expectClause("qRound/ties-up");
});

// A tie goes away from zero. (observed)
test("qRound/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qRound(-1.5)).toBe(-2);
    expect(qt.qRound(2.5)).toBe(3);
  }
  await expectClause("qRound/ties-away");
});

// The half is added in the argument's precision, so the number just below 0.5 gives 1.
// (observed)
test("qRound/adds-half", async () => {
  for (const qt of entries()) {
    expect(qt.qRound(0.49999999999999994)).toBe(1);
  }
  await expectClause("qRound/adds-half");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("qRound/too-large", async () => {
  for (const qt of entries()) {
    expect(qt.qRound(3000000000)).toBe(-2147483648);
  }
  await expectClause("qRound/too-large");
});

test("qRound/exact", async () => {
  await expectClause("qRound/exact");
});

// Two numbers match when they differ by no more than 1e-5 of the smaller, whatever their size.
// (observed)
test("qFuzzyCompareFloat/relative", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompareFloat(1000000, 1000005)).toBe(true);
    expect(qt.qFuzzyCompareFloat(1e-20, 2e-20)).toBe(false);
  }
  await expectClause("qFuzzyCompareFloat/relative");
});

// Zero matches only zero, of either sign. (observed)
test("qFuzzyCompareFloat/zero", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompareFloat(0, -0)).toBe(true);
    expect(qt.qFuzzyCompareFloat(0, 1e-30)).toBe(false);
  }
  await expectClause("qFuzzyCompareFloat/zero");
});

// An infinity or NaN does not match itself. (observed)
test("qFuzzyCompareFloat/not-finite", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompareFloat(Infinity, Infinity)).toBe(false);
    expect(qt.qFuzzyCompareFloat(NaN, NaN)).toBe(false);
  }
  await expectClause("qFuzzyCompareFloat/not-finite");
});

test("qFuzzyCompareFloat/exact", async () => {
  await expectClause("qFuzzyCompareFloat/exact");
});

// A number is null when its magnitude is at most 1e-5. (observed)
test("qFuzzyIsNullFloat/threshold", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyIsNullFloat(-0.00001)).toBe(true);
    expect(qt.qFuzzyIsNullFloat(0.00002)).toBe(false);
    expect(qt.qFuzzyIsNullFloat(NaN)).toBe(false);
  }
  await expectClause("qFuzzyIsNullFloat/threshold");
});

test("qFuzzyIsNullFloat/exact", async () => {
  await expectClause("qFuzzyIsNullFloat/exact");
});

// It gives the nearest integer. (observed)
test("qRoundFloat/nearest", async () => {
  for (const qt of entries()) {
    expect(qt.qRoundFloat(2.7)).toBe(3);
    expect(qt.qRoundFloat(-2.3)).toBe(-2);
    expect(qt.qRoundFloat(-0.2)).toBe(0);
  }
  await expectClause("qRoundFloat/nearest");
});

// A tie goes up. (observed)
test("qRoundFloat/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qRoundFloat(-1.5)).toBe(-1);
    expect(qt.qRoundFloat(2.5)).toBe(3);
  }
  await expectClause("qRoundFloat/ties-up");
});

// A tie goes away from zero. (observed)
test("qRoundFloat/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qRoundFloat(-1.5)).toBe(-2);
    expect(qt.qRoundFloat(2.5)).toBe(3);
  }
  await expectClause("qRoundFloat/ties-away");
});

// The half is added in the argument's precision, so the number just below 0.5 gives 1.
// (observed)
test("qRoundFloat/adds-half", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(qt.qRoundFloat(0.49999997)).toBe(1);
    expect(qt.qRoundFloat(8388609)).toBe(8388610);
  }
  await expectClause("qRoundFloat/adds-half");
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
test("qRoundFloat/too-large", async () => {
  for (const qt of entries()) {
    expect(qt.qRoundFloat(3000000000)).toBe(-2147483648);
  }
  await expectClause("qRoundFloat/too-large");
});

test("qRoundFloat/exact", async () => {
  await expectClause("qRoundFloat/exact");
});

// It keeps the sign of -0. (observed)
test("qAbs/negative-zero", async () => {
  for (const qt of entries()) {
    expect(qt.qAbs(-0)).toBe(-0);
  }
  await expectClause("qAbs/negative-zero");
});

test("qAbs/exact", async () => {
  await expectClause("qAbs/exact");
});

// Where neither number is less than the other, as with a NaN or two zeros, it gives the second.
// (observed)
test("qMin/unordered", async () => {
  for (const qt of entries()) {
    expect(qt.qMin(NaN, 1)).toBe(1);
    expect(qt.qMin(1, NaN)).toBe(NaN);
    expect(qt.qMin(-0, 0)).toBe(0);
  }
  await expectClause("qMin/unordered");
});

test("qMin/exact", async () => {
  await expectClause("qMin/exact");
});

// Where neither number is less than the other, as with a NaN or two zeros, it gives the first.
// (observed)
test("qMax/unordered", async () => {
  for (const qt of entries()) {
    expect(qt.qMax(NaN, 1)).toBe(NaN);
    expect(qt.qMax(1, NaN)).toBe(1);
    expect(qt.qMax(-0, 0)).toBe(-0);
  }
  await expectClause("qMax/unordered");
});

test("qMax/exact", async () => {
  await expectClause("qMax/exact");
});

// The arguments are the least, the value and the greatest. (observed)
test("qBound/value-in-the-middle", async () => {
  for (const qt of entries()) {
    expect(qt.qBound(0, 7, 5)).toBe(5);
  }
  await expectClause("qBound/value-in-the-middle");
});

// It gives the least for a NaN, and where the least is above the greatest. (observed)
test("qBound/falls-to-least", async () => {
  for (const qt of entries()) {
    expect(qt.qBound(1, NaN, 5)).toBe(1);
    expect(qt.qBound(5, 3, 1)).toBe(5);
  }
  await expectClause("qBound/falls-to-least");
});

test("qBound/exact", async () => {
  await expectClause("qBound/exact");
});

test("qIsNaN/exact", async () => {
  await expectClause("qIsNaN/exact");
});

test("qIsInf/exact", async () => {
  await expectClause("qIsInf/exact");
});

test("qIsFinite/exact", async () => {
  await expectClause("qIsFinite/exact");
});

// It is the greatest integer that is not above the number. (documented in <QtMath> - Generic
// Math Functions, Qt 5.15 documentation)
test("qFloor/whole", async () => {
  for (const qt of entries()) {
    expect(qt.qFloor(-1.5)).toBe(-2);
  }
  await expectClause("qFloor/whole");
});

// NaN and what does not fit an int, which C++ leaves undefined, give -2147483648 on x86-64.
// (observed)
test("qFloor/out-of-range", async () => {
  for (const qt of entries()) {
    expect(qt.qFloor(3000000000)).toBe(-2147483648);
  }
  await expectClause("qFloor/out-of-range");
});

test("qFloor/exact", async () => {
  await expectClause("qFloor/exact");
});

// It is the least integer that is not below the number. (documented in <QtMath> - Generic Math
// Functions, Qt 5.15 documentation)
test("qCeil/whole", async () => {
  for (const qt of entries()) {
    expect(qt.qCeil(-1.5)).toBe(-1);
  }
  await expectClause("qCeil/whole");
});

// NaN and what does not fit an int, which C++ leaves undefined, give -2147483648 on x86-64.
// (observed)
test("qCeil/out-of-range", async () => {
  for (const qt of entries()) {
    expect(qt.qCeil(3000000000)).toBe(-2147483648);
  }
  await expectClause("qCeil/out-of-range");
});

test("qCeil/exact", async () => {
  await expectClause("qCeil/exact");
});

test("qSqrt/exact", async () => {
  await expectClause("qSqrt/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qSqrtFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qSqrtFloat(2)).toBe(1.4142135623730951);
  }
  await expectClause("qSqrtFloat/widens");
});

// A float gives a float. (observed)
test("qSqrtFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qSqrtFloat(2)).toBe(1.4142135381698608);
  }
  await expectClause("qSqrtFloat/stays-float");
});

test("qSqrtFloat/exact", async () => {
  await expectClause("qSqrtFloat/exact");
});

// Of two numbers, an infinity gives Infinity even beside a NaN. (observed)
test("qHypot/infinity-wins", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qHypot(NaN, -Infinity)).toBe(Infinity);
  }
  await expectClause("qHypot/infinity-wins");
});

test("qHypot/exact-2", async () => {
  await expectClause("qHypot/exact-2");
});

// Of three numbers, an infinity gives NaN, as libstdc++'s hypot does. (observed)
test("qHypot/three-infinity", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qHypot(Infinity, 1, 1)).toBe(NaN);
  }
  await expectClause("qHypot/three-infinity");
});

test("qHypot/exact-3", async () => {
  await expectClause("qHypot/exact-3");
});

// Of four or more numbers, an infinity gives Infinity even beside a NaN. (observed)
test("qHypot/many-infinity", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qHypot(NaN, 1, Infinity, 1)).toBe(Infinity);
  }
  await expectClause("qHypot/many-infinity");
});

test("qHypot/exact-4", async () => {
  await expectClause("qHypot/exact-4");
});

test("qHypot/exact-5", async () => {
  await expectClause("qHypot/exact-5");
});

// Of two numbers, an infinity gives Infinity even beside a NaN. (observed)
test("qHypotFloat/infinity-wins", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qHypotFloat(NaN, -Infinity)).toBe(Infinity);
  }
  await expectClause("qHypotFloat/infinity-wins");
});

test("qHypotFloat/exact-2", async () => {
  await expectClause("qHypotFloat/exact-2");
});

// Of three numbers, an infinity gives NaN, as libstdc++'s hypot does. (observed)
test("qHypotFloat/three-infinity", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qHypotFloat(Infinity, 1, 1)).toBe(NaN);
  }
  await expectClause("qHypotFloat/three-infinity");
});

test("qHypotFloat/exact-3", async () => {
  await expectClause("qHypotFloat/exact-3");
});

// Of four or more numbers, an infinity gives Infinity even beside a NaN. (observed)
test("qHypotFloat/many-infinity", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qHypotFloat(NaN, 1, Infinity, 1)).toBe(Infinity);
  }
  await expectClause("qHypotFloat/many-infinity");
});

test("qHypotFloat/exact-4", async () => {
  await expectClause("qHypotFloat/exact-4");
});

test("qHypotFloat/exact-5", async () => {
  await expectClause("qHypotFloat/exact-5");
});

// It is one product with a rounded constant, not a product and then a quotient. (observed)
test("qDegreesToRadians/one-product", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(qt.qDegreesToRadians(3)).toBe(0.05235987755982989);
  }
  await expectClause("qDegreesToRadians/one-product");
});

test("qDegreesToRadians/exact", async () => {
  await expectClause("qDegreesToRadians/exact");
});

// The constant is rounded to a float before the product. (observed)
test("qDegreesToRadiansFloat/float-constant", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(qt.qDegreesToRadiansFloat(180)).toBe(3.1415927410125732);
  }
  await expectClause("qDegreesToRadiansFloat/float-constant");
});

test("qDegreesToRadiansFloat/exact", async () => {
  await expectClause("qDegreesToRadiansFloat/exact");
});

// It is one product with a rounded constant, not a product and then a quotient. (observed)
test("qRadiansToDegrees/one-product", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(qt.qRadiansToDegrees(1)).toBe(57.29577951308232);
  }
  await expectClause("qRadiansToDegrees/one-product");
});

test("qRadiansToDegrees/exact", async () => {
  await expectClause("qRadiansToDegrees/exact");
});

// The constant is rounded to a float before the product. (observed)
test("qRadiansToDegreesFloat/float-constant", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(qt.qRadiansToDegreesFloat(1.7)).toBe(97.40283203125);
  }
  await expectClause("qRadiansToDegreesFloat/float-constant");
});

test("qRadiansToDegreesFloat/exact", async () => {
  await expectClause("qRadiansToDegreesFloat/exact");
});

// It is the sine of an angle in radians. (documented in <QtMath> - Generic Math Functions, Qt
// 5.15 documentation)
test("qSin/value", async () => {
  for (const qt of entries()) {
    expect(qt.qSin(1)).toBe(0.8414709848078965);
  }
  await expectClause("qSin/value");
});

test("qSin/exact", async () => {
  await expectClause("qSin/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qSinFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qSinFloat(1)).toBe(0.8414709848078965);
  }
  await expectClause("qSinFloat/widens");
});

// A float gives a float. (observed)
test("qSinFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qSinFloat(1)).toBe(0.8414709568023682);
  }
  await expectClause("qSinFloat/stays-float");
});

test("qSinFloat/exact", async () => {
  await expectClause("qSinFloat/exact");
});

// It is glibc's value, which is not always the nearest float. (observed)
test("sinf/not-nearest", async () => {
  for (const qt of entries()) {
    expect(qt.sinf(0.68)).toBe(0.6287930607795715);
  }
  await expectClause("sinf/not-nearest");
});

test("sinf/exact", async () => {
  await expectClause("sinf/exact");
});

// It is the cosine of an angle in radians. (documented in <QtMath> - Generic Math Functions, Qt
// 5.15 documentation)
test("qCos/value", async () => {
  for (const qt of entries()) {
    expect(qt.qCos(1)).toBe(0.5403023058681398);
  }
  await expectClause("qCos/value");
});

test("qCos/exact", async () => {
  await expectClause("qCos/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qCosFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qCosFloat(1)).toBe(0.5403023058681398);
  }
  await expectClause("qCosFloat/widens");
});

// A float gives a float. (observed)
test("qCosFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qCosFloat(1)).toBe(0.5403022766113281);
  }
  await expectClause("qCosFloat/stays-float");
});

test("qCosFloat/exact", async () => {
  await expectClause("qCosFloat/exact");
});

// It is glibc's value, which is not always the nearest float. (observed)
test("cosf/not-nearest", async () => {
  for (const qt of entries()) {
    expect(qt.cosf(1.7976891)).toBe(-0.22495101392269135);
  }
  await expectClause("cosf/not-nearest");
});

test("cosf/exact", async () => {
  await expectClause("cosf/exact");
});

// It is the tangent of an angle in radians. (documented in <QtMath> - Generic Math Functions, Qt
// 5.15 documentation)
test("qTan/value", async () => {
  for (const qt of entries()) {
    expect(qt.qTan(0.5)).toBe(0.5463024898437905);
  }
  await expectClause("qTan/value");
});

test("qTan/exact", async () => {
  await expectClause("qTan/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qTanFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qTanFloat(0.5)).toBe(0.5463024898437905);
  }
  await expectClause("qTanFloat/widens");
});

// A float gives a float. (observed)
test("qTanFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qTanFloat(0.5)).toBe(0.5463024973869324);
  }
  await expectClause("qTanFloat/stays-float");
});

test("qTanFloat/exact", async () => {
  await expectClause("qTanFloat/exact");
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
test("tanf/not-nearest", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(qt.tanf(0.340151966)).toBe(0.35390785336494446);
  }
  await expectClause("tanf/not-nearest");
});

// It is the nearest float, as from glibc 2.41. (observed)
test("tanf/nearest", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.tanf(0.340151966)).toBe(0.35390788316726685);
  }
  await expectClause("tanf/nearest");
});

test("tanf/exact", async () => {
  await expectClause("tanf/exact");
});

// It is the arc sine, in radians. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
test("qAsin/value", async () => {
  for (const qt of entries()) {
    expect(qt.qAsin(1)).toBe(1.5707963267948966);
  }
  await expectClause("qAsin/value");
});

test("qAsin/exact", async () => {
  await expectClause("qAsin/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qAsinFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qAsinFloat(1)).toBe(1.5707963267948966);
  }
  await expectClause("qAsinFloat/widens");
});

// A float gives a float. (observed)
test("qAsinFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qAsinFloat(1)).toBe(1.5707963705062866);
  }
  await expectClause("qAsinFloat/stays-float");
});

test("qAsinFloat/exact", async () => {
  await expectClause("qAsinFloat/exact");
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
test("asinf/not-nearest", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(qt.asinf(-0.579055786)).toBe(-0.6175700426101685);
  }
  await expectClause("asinf/not-nearest");
});

// It is the nearest float, as from glibc 2.41. (observed)
test("asinf/nearest", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.asinf(-0.579055786)).toBe(-0.6175701022148132);
  }
  await expectClause("asinf/nearest");
});

test("asinf/exact", async () => {
  await expectClause("asinf/exact");
});

// It is the arc cosine, in radians. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
test("qAcos/value", async () => {
  for (const qt of entries()) {
    expect(qt.qAcos(0)).toBe(1.5707963267948966);
  }
  await expectClause("qAcos/value");
});

test("qAcos/exact", async () => {
  await expectClause("qAcos/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qAcosFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qAcosFloat(0)).toBe(1.5707963267948966);
  }
  await expectClause("qAcosFloat/widens");
});

// A float gives a float. (observed)
test("qAcosFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qAcosFloat(0)).toBe(1.5707963705062866);
  }
  await expectClause("qAcosFloat/stays-float");
});

test("qAcosFloat/exact", async () => {
  await expectClause("qAcosFloat/exact");
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
test("acosf/not-nearest", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(qt.acosf(-0.220340505)).toBe(1.7929599285125732);
  }
  await expectClause("acosf/not-nearest");
});

// It is the nearest float, as from glibc 2.41. (observed)
test("acosf/nearest", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.acosf(-0.220340505)).toBe(1.7929598093032837);
  }
  await expectClause("acosf/nearest");
});

test("acosf/exact", async () => {
  await expectClause("acosf/exact");
});

// It is the arc tangent, in radians. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
test("qAtan/value", async () => {
  for (const qt of entries()) {
    expect(qt.qAtan(1)).toBe(0.7853981633974483);
  }
  await expectClause("qAtan/value");
});

test("qAtan/exact", async () => {
  await expectClause("qAtan/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qAtanFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qAtanFloat(1)).toBe(0.7853981633974483);
  }
  await expectClause("qAtanFloat/widens");
});

// A float gives a float. (observed)
test("qAtanFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qAtanFloat(1)).toBe(0.7853981852531433);
  }
  await expectClause("qAtanFloat/stays-float");
});

test("qAtanFloat/exact", async () => {
  await expectClause("qAtanFloat/exact");
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
test("atanf/not-nearest", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(qt.atanf(0.73)).toBe(0.630577802658081);
  }
  await expectClause("atanf/not-nearest");
});

// It is the nearest float, as from glibc 2.41. (observed)
test("atanf/nearest", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.atanf(0.73)).toBe(0.6305777430534363);
  }
  await expectClause("atanf/nearest");
});

test("atanf/exact", async () => {
  await expectClause("atanf/exact");
});

// It is the angle of the point (x, y), in radians. y comes first. (observed)
test("qAtan2/value", async () => {
  for (const qt of entries()) {
    expect(qt.qAtan2(1, 0)).toBe(1.5707963267948966);
  }
  await expectClause("qAtan2/value");
});

test("qAtan2/exact", async () => {
  await expectClause("qAtan2/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qAtan2Float/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qAtan2Float(1, 0)).toBe(1.5707963267948966);
  }
  await expectClause("qAtan2Float/widens");
});

// A float gives a float. (observed)
test("qAtan2Float/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qAtan2Float(1, 0)).toBe(1.5707963705062866);
  }
  await expectClause("qAtan2Float/stays-float");
});

test("qAtan2Float/exact", async () => {
  await expectClause("qAtan2Float/exact");
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
test("atan2f/not-nearest", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(qt.atan2f(-0.792880118, 0.919748127)).toBe(-0.711455225944519);
  }
  await expectClause("atan2f/not-nearest");
});

// It is the nearest float, as from glibc 2.41. (observed)
test("atan2f/nearest", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.atan2f(-0.792880118, 0.919748127)).toBe(-0.7114552855491638);
  }
  await expectClause("atan2f/nearest");
});

test("atan2f/exact", async () => {
  await expectClause("atan2f/exact");
});

// It is the first number to the power of the second. (observed)
test("pow/value", async () => {
  for (const qt of entries()) {
    expect(qt.pow(10, -5)).toBe(0.00001);
  }
  await expectClause("pow/value");
});

test("pow/exact", async () => {
  await expectClause("pow/exact");
});

// It is glibc's value, which is not always the nearest float. (observed)
test("powf/not-nearest", async () => {
  for (const qt of entries()) {
    expect(qt.powf(1.713, 1.5)).toBe(2.242002487182617);
  }
  await expectClause("powf/not-nearest");
});

test("powf/exact", async () => {
  await expectClause("powf/exact");
});

// It is the first number to the power of the second. (documented in <QtMath> - Generic Math
// Functions, Qt 5.15 documentation)
test("qPow/value", async () => {
  for (const qt of entries()) {
    expect(qt.qPow(10, -5)).toBe(0.00001);
  }
  await expectClause("qPow/value");
});

test("qPow/exact", async () => {
  await expectClause("qPow/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qPowFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qPowFloat(10, -5)).toBe(0.00001);
  }
  await expectClause("qPowFloat/widens");
});

// A float gives a float. (observed)
test("qPowFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qPowFloat(10, -5)).toBe(0.000009999999747378752);
  }
  await expectClause("qPowFloat/stays-float");
});

test("qPowFloat/exact", async () => {
  await expectClause("qPowFloat/exact");
});

// It is e to the power of the number. (observed)
test("exp/value", async () => {
  for (const qt of entries()) {
    expect(qt.exp(1)).toBe(2.718281828459045);
  }
  await expectClause("exp/value");
});

test("exp/exact", async () => {
  await expectClause("exp/exact");
});

// It is glibc's value, which is not always the nearest float. (observed)
test("expf/not-nearest", async () => {
  for (const qt of entries()) {
    expect(qt.expf(1.029)).toBe(2.7982661724090576);
  }
  await expectClause("expf/not-nearest");
});

test("expf/exact", async () => {
  await expectClause("expf/exact");
});

// It is e to the power of the number. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
test("qExp/value", async () => {
  for (const qt of entries()) {
    expect(qt.qExp(1)).toBe(2.718281828459045);
  }
  await expectClause("qExp/value");
});

test("qExp/exact", async () => {
  await expectClause("qExp/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qExpFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qExpFloat(1)).toBe(2.718281828459045);
  }
  await expectClause("qExpFloat/widens");
});

// A float gives a float. (observed)
test("qExpFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qExpFloat(1)).toBe(2.7182817459106445);
  }
  await expectClause("qExpFloat/stays-float");
});

test("qExpFloat/exact", async () => {
  await expectClause("qExpFloat/exact");
});

// It is the natural logarithm. (observed)
test("log/value", async () => {
  for (const qt of entries()) {
    expect(qt.log(2)).toBe(0.6931471805599453);
  }
  await expectClause("log/value");
});

test("log/exact", async () => {
  await expectClause("log/exact");
});

// It is glibc's value, which is not always the nearest float. (observed)
test("logf/not-nearest", async () => {
  for (const qt of entries()) {
    expect(qt.logf(0.824)).toBe(-0.19358474016189575);
  }
  await expectClause("logf/not-nearest");
});

test("logf/exact", async () => {
  await expectClause("logf/exact");
});

// It is the natural logarithm. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
test("qLn/value", async () => {
  for (const qt of entries()) {
    expect(qt.qLn(2)).toBe(0.6931471805599453);
  }
  await expectClause("qLn/value");
});

test("qLn/exact", async () => {
  await expectClause("qLn/exact");
});

// There is no float overload: a float is widened, and the result is a double. (observed)
test("qLnFloat/widens", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qLnFloat(2)).toBe(0.6931471805599453);
  }
  await expectClause("qLnFloat/widens");
});

// A float gives a float. (observed)
test("qLnFloat/stays-float", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qLnFloat(2)).toBe(0.6931471824645996);
  }
  await expectClause("qLnFloat/stays-float");
});

test("qLnFloat/exact", async () => {
  await expectClause("qLnFloat/exact");
});

// It is the logarithm to base 2. (observed)
test("log2/value", async () => {
  for (const qt of entries()) {
    expect(qt.log2(8)).toBe(3);
  }
  await expectClause("log2/value");
});

test("log2/exact", async () => {
  await expectClause("log2/exact");
});

// It is glibc's value, which is not always the nearest float. (observed)
test("log2f/not-nearest", async () => {
  for (const qt of entries()) {
    expect(qt.log2f(0.285)).toBe(-1.81096613407135);
  }
  await expectClause("log2f/not-nearest");
});

test("log2f/exact", async () => {
  await expectClause("log2f/exact");
});

// It is the logarithm to base 10. (observed)
test("log10/value", async () => {
  for (const qt of entries()) {
    expect(qt.log10(1000)).toBe(3);
  }
  await expectClause("log10/value");
});

test("log10/exact", async () => {
  await expectClause("log10/exact");
});

// It is glibc's value, which is not always the nearest float. (observed)
test("log10f/not-nearest", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15", "6.4", "6.5", "6.6", "6.7")) {
    expect(qt.log10f(0.016)).toBe(-1.7958800792694092);
  }
  await expectClause("log10f/not-nearest");
});

// It is the nearest float, as from glibc 2.41. (observed)
test("log10f/nearest", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.log10f(0.016)).toBe(-1.7958799600601196);
  }
  await expectClause("log10f/nearest");
});

test("log10f/exact", async () => {
  await expectClause("log10f/exact");
});

// It gives 0 for -0. (observed)
test("qFabs/negative-zero", async () => {
  for (const qt of entries()) {
    expect(qt.qFabs(-0)).toBe(0);
  }
  await expectClause("qFabs/negative-zero");
});

test("qFabs/exact", async () => {
  await expectClause("qFabs/exact");
});

// A whole number that is too large for an int is kept. (observed)
test("qRound64/beyond-int", async () => {
  for (const qt of entries()) {
    expect(qt.qRound64(-10000000000)).toBe(-10000000000);
  }
  await expectClause("qRound64/beyond-int");
});

// A tie goes up. (observed)
test("qRound64/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qRound64(-2.5)).toBe(-2);
  }
  await expectClause("qRound64/ties-up");
});

// A tie goes away from zero. (observed)
test("qRound64/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qRound64(-2.5)).toBe(-3);
  }
  await expectClause("qRound64/ties-away");
});

test("qRound64/exact", async () => {
  await expectClause("qRound64/exact");
});

// A whole number that is too large for an int is kept. (observed)
test("qRound64Float/beyond-int", async () => {
  for (const qt of entries()) {
    expect(qt.qRound64Float(-10000000000)).toBe(-10000000000);
  }
  await expectClause("qRound64Float/beyond-int");
});

// A tie goes up. (observed)
test("qRound64Float/ties-up", async () => {
  for (const qt of entries("4.8", "5.6", "5.9", "5.12", "5.15")) {
    expect(qt.qRound64Float(-2.5)).toBe(-2);
  }
  await expectClause("qRound64Float/ties-up");
});

// A tie goes away from zero. (observed)
test("qRound64Float/ties-away", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qRound64Float(-2.5)).toBe(-3);
  }
  await expectClause("qRound64Float/ties-away");
});

test("qRound64Float/exact", async () => {
  await expectClause("qRound64Float/exact");
});

// It is a NaN. (observed)
test("qQNaN/value", async () => {
  for (const qt of entries()) {
    expect(qt.qQNaN()).toBe(NaN);
  }
  await expectClause("qQNaN/value");
});

test("qQNaN/exact", async () => {
  await expectClause("qQNaN/exact");
});

// It is positive infinity. (observed)
test("qInf/value", async () => {
  for (const qt of entries()) {
    expect(qt.qInf()).toBe(Infinity);
  }
  await expectClause("qInf/value");
});

test("qInf/exact", async () => {
  await expectClause("qInf/exact");
});

// Two QVector2D match when they are equal but for a small error. (documented in QVector2D Class,
// Qt 6 documentation)
test("qFuzzyCompare/vector2d-nearly-equal", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 1.5), new qt.QVector2D(1, 1.5000001))).toBe(true);
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 1.5), new qt.QVector2D(1, 2))).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector2d-nearly-equal");
});

// Two QVector2D match when each pair of components differs by no more than 1e-5 of the smaller.
// (observed)
test("qFuzzyCompare/vector2d-relative", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 1000000), new qt.QVector2D(1, 1000005))).toBe(true);
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 1e-7), new qt.QVector2D(1, 0.000001))).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector2d-relative");
});

// A zero component of a QVector2D matches only zero. (observed)
test("qFuzzyCompare/vector2d-zero-strict", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
  )) {
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 0), new qt.QVector2D(1, 0.000001))).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector2d-zero-strict");
});

// A zero component of a QVector2D matches anything up to 1e-5. (observed)
test("qFuzzyCompare/vector2d-zero-fuzzy", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(qt.qFuzzyCompare(new qt.QVector2D(1, 0), new qt.QVector2D(1, 0.000001))).toBe(true);
  }
  await expectClause("qFuzzyCompare/vector2d-zero-fuzzy");
});

test("qFuzzyCompare/exact-vector2d", async () => {
  await expectClause("qFuzzyCompare/exact-vector2d");
});

// Two QVector3D match when they are equal but for a small error. (documented in QVector3D Class,
// Qt 5.14 documentation)
test("qFuzzyCompare/vector3d-nearly-equal", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 1.5, 1), new qt.QVector3D(1, 1.5000001, 1))).toBe(
      true,
    );
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 1.5, 1), new qt.QVector3D(1, 2, 1))).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector3d-nearly-equal");
});

// Two QVector3D match when each pair of components differs by no more than 1e-5 of the smaller.
// (observed)
test("qFuzzyCompare/vector3d-relative", async () => {
  for (const qt of entries()) {
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 1000000, 1), new qt.QVector3D(1, 1000005, 1))).toBe(
      true,
    );
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 1e-7, 1), new qt.QVector3D(1, 0.000001, 1))).toBe(
      false,
    );
  }
  await expectClause("qFuzzyCompare/vector3d-relative");
});

// A zero component of a QVector3D matches only zero. (observed)
test("qFuzzyCompare/vector3d-zero-strict", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
  )) {
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 0, 1), new qt.QVector3D(1, 0.000001, 1))).toBe(
      false,
    );
  }
  await expectClause("qFuzzyCompare/vector3d-zero-strict");
});

// A zero component of a QVector3D matches anything up to 1e-5. (observed)
test("qFuzzyCompare/vector3d-zero-fuzzy", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(qt.qFuzzyCompare(new qt.QVector3D(1, 0, 1), new qt.QVector3D(1, 0.000001, 1))).toBe(
      true,
    );
  }
  await expectClause("qFuzzyCompare/vector3d-zero-fuzzy");
});

test("qFuzzyCompare/exact-vector3d", async () => {
  await expectClause("qFuzzyCompare/exact-vector3d");
});

// Two QVector4D match when they are equal but for a small error. (observed)
test("qFuzzyCompare/vector4d-nearly-equal", async () => {
  for (const qt of entries()) {
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 1.5, 1, 1), new qt.QVector4D(1, 1.5000001, 1, 1)),
    ).toBe(true);
    expect(qt.qFuzzyCompare(new qt.QVector4D(1, 1.5, 1, 1), new qt.QVector4D(1, 2, 1, 1))).toBe(
      false,
    );
  }
  await expectClause("qFuzzyCompare/vector4d-nearly-equal");
});

// Two QVector4D match when each pair of components differs by no more than 1e-5 of the smaller.
// (observed)
test("qFuzzyCompare/vector4d-relative", async () => {
  for (const qt of entries()) {
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 1000000, 1, 1), new qt.QVector4D(1, 1000005, 1, 1)),
    ).toBe(true);
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 1e-7, 1, 1), new qt.QVector4D(1, 0.000001, 1, 1)),
    ).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector4d-relative");
});

// A zero component of a QVector4D matches only zero. (observed)
test("qFuzzyCompare/vector4d-zero-strict", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
  )) {
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 0, 1, 1), new qt.QVector4D(1, 0.000001, 1, 1)),
    ).toBe(false);
  }
  await expectClause("qFuzzyCompare/vector4d-zero-strict");
});

// A zero component of a QVector4D matches anything up to 1e-5. (observed)
test("qFuzzyCompare/vector4d-zero-fuzzy", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(
      qt.qFuzzyCompare(new qt.QVector4D(1, 0, 1, 1), new qt.QVector4D(1, 0.000001, 1, 1)),
    ).toBe(true);
  }
  await expectClause("qFuzzyCompare/vector4d-zero-fuzzy");
});

test("qFuzzyCompare/exact-vector4d", async () => {
  await expectClause("qFuzzyCompare/exact-vector4d");
});

// A zero matches anything up to 1e-12. (observed)
test("qFuzzyCompare/pointf-zero-fuzzy", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qFuzzyCompare(new qt.QPointF(0, 1), new qt.QPointF(1e-13, 1))).toBe(true);
  }
  await expectClause("qFuzzyCompare/pointf-zero-fuzzy");
});

test("qFuzzyCompare/exact-pointf", async () => {
  await expectClause("qFuzzyCompare/exact-pointf");
});

test("qFuzzyCompare/exact-point-pointf", async () => {
  await expectClause("qFuzzyCompare/exact-point-pointf");
});

test("qFuzzyCompare/exact-pointf-point", async () => {
  await expectClause("qFuzzyCompare/exact-pointf-point");
});

// A QPointF is null when each of its numbers is within 1e-12 of zero. (observed)
test("qFuzzyIsNull/pointf", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qFuzzyIsNull(new qt.QPointF(-1e-12, -1e-12))).toBe(true);
    expect(qt.qFuzzyIsNull(new qt.QPointF(2e-12, 2e-12))).toBe(false);
  }
  await expectClause("qFuzzyIsNull/pointf");
});

test("qFuzzyIsNull/exact-pointf", async () => {
  await expectClause("qFuzzyIsNull/exact-pointf");
});

test("qFuzzyCompare/exact-sizef", async () => {
  await expectClause("qFuzzyCompare/exact-sizef");
});

test("qFuzzyCompare/exact-size-sizef", async () => {
  await expectClause("qFuzzyCompare/exact-size-sizef");
});

test("qFuzzyCompare/exact-sizef-size", async () => {
  await expectClause("qFuzzyCompare/exact-sizef-size");
});

// A QSizeF is null when each of its numbers is within 1e-12 of zero. (observed)
test("qFuzzyIsNull/sizef", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "qFuzzyIsNull(QSizeF)", [[-1e-12, -1e-12]])).toEqual(true);
    expect(call(qt, "qFuzzyIsNull(QSizeF)", [[2e-12, 2e-12]])).toEqual(false);
  }
  await expectClause("qFuzzyIsNull/sizef");
});

test("qFuzzyIsNull/exact-sizef", async () => {
  await expectClause("qFuzzyIsNull/exact-sizef");
});

test("qFuzzyCompare/exact-marginsf", async () => {
  await expectClause("qFuzzyCompare/exact-marginsf");
});

test("qFuzzyCompare/exact-margins-marginsf", async () => {
  await expectClause("qFuzzyCompare/exact-margins-marginsf");
});

test("qFuzzyCompare/exact-marginsf-margins", async () => {
  await expectClause("qFuzzyCompare/exact-marginsf-margins");
});

// A QMarginsF is null when each of its numbers is within 1e-12 of zero. (observed)
test("qFuzzyIsNull/marginsf", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "qFuzzyIsNull(QMarginsF)", [[-1e-12, -1e-12, -1e-12, -1e-12]])).toEqual(true);
    expect(call(qt, "qFuzzyIsNull(QMarginsF)", [[2e-12, 2e-12, 2e-12, 2e-12]])).toEqual(false);
  }
  await expectClause("qFuzzyIsNull/marginsf");
});

test("qFuzzyIsNull/exact-marginsf", async () => {
  await expectClause("qFuzzyIsNull/exact-marginsf");
});

// Two QRectF are compared by their corners, where == compares their sizes. (observed)
test("qFuzzyCompare/rectf-corners", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(
      qt.qFuzzyCompare(new qt.QRectF(1000000, 0, 1, 1), new qt.QRectF(1000000, 0, 1.000000001, 1)),
    ).toBe(true);
  }
  await expectClause("qFuzzyCompare/rectf-corners");
});

test("qFuzzyCompare/exact-rectf", async () => {
  await expectClause("qFuzzyCompare/exact-rectf");
});

test("qFuzzyCompare/exact-rect-rectf", async () => {
  await expectClause("qFuzzyCompare/exact-rect-rectf");
});

test("qFuzzyCompare/exact-rectf-rect", async () => {
  await expectClause("qFuzzyCompare/exact-rectf-rect");
});

// A QRectF is null when its width and height are within 1e-12 of zero, wherever it is.
// (observed)
test("qFuzzyIsNull/rectf", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(qt.qFuzzyIsNull(new qt.QRectF(5, 5, 1e-13, 0))).toBe(true);
    expect(qt.qFuzzyIsNull(new qt.QRectF(0, 0, 0, 2e-12))).toBe(false);
  }
  await expectClause("qFuzzyIsNull/rectf");
});

test("qFuzzyIsNull/exact-rectf", async () => {
  await expectClause("qFuzzyIsNull/exact-rectf");
});

test("qFuzzyCompare/exact-linef", async () => {
  await expectClause("qFuzzyCompare/exact-linef");
});

test("qFuzzyCompare/exact-line-linef", async () => {
  await expectClause("qFuzzyCompare/exact-line-linef");
});

test("qFuzzyCompare/exact-linef-line", async () => {
  await expectClause("qFuzzyCompare/exact-linef-line");
});

// A QLineF is null when its ends match, wherever they are. (observed)
test("qFuzzyIsNull/linef", async () => {
  for (const qt of entries("6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "qFuzzyIsNull(QLineF)", [[5, 0, 5, 1e-13]])).toEqual(true);
  }
  await expectClause("qFuzzyIsNull/linef");
});

test("qFuzzyIsNull/exact-linef", async () => {
  await expectClause("qFuzzyIsNull/exact-linef");
});

// A zero element of a QTransform matches only zero. (observed)
test("qFuzzyCompare/transform-zero-strict", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
  )) {
    expect(
      call(qt, "qFuzzyCompare(QTransform,QTransform)", [[], [["values", 1, 0, 0, 1, 1e-13, 0]]]),
    ).toEqual(false);
  }
  await expectClause("qFuzzyCompare/transform-zero-strict");
});

// A zero element of a QTransform matches anything up to 1e-12. (observed)
test("qFuzzyCompare/transform-zero-fuzzy", async () => {
  for (const qt of entries("6.11", "6.12")) {
    expect(
      call(qt, "qFuzzyCompare(QTransform,QTransform)", [[], [["values", 1, 0, 0, 1, 1e-13, 0]]]),
    ).toEqual(true);
  }
  await expectClause("qFuzzyCompare/transform-zero-fuzzy");
});

test("qFuzzyCompare/exact-transform", async () => {
  await expectClause("qFuzzyCompare/exact-transform");
});

test("qFuzzyCompare/exact-matrix4x4", async () => {
  await expectClause("qFuzzyCompare/exact-matrix4x4");
});

// Two QQuaternion match when they are equal but for a small error. (observed)
test("qFuzzyCompare/quaternion-nearly-equal", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 1.5, 1, 1), new qt.QQuaternion(1, 1.5000001, 1, 1)),
    ).toBe(true);
    expect(qt.qFuzzyCompare(new qt.QQuaternion(1, 1.5, 1, 1), new qt.QQuaternion(1, 2, 1, 1))).toBe(
      false,
    );
  }
  await expectClause("qFuzzyCompare/quaternion-nearly-equal");
});

// Two QQuaternion match when each pair of components differs by no more than 1e-5 of the
// smaller. (observed)
test("qFuzzyCompare/quaternion-relative", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 1000000, 1, 1), new qt.QQuaternion(1, 1000005, 1, 1)),
    ).toBe(true);
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 1e-7, 1, 1), new qt.QQuaternion(1, 0.000001, 1, 1)),
    ).toBe(false);
  }
  await expectClause("qFuzzyCompare/quaternion-relative");
});

// A zero component of a QQuaternion matches only zero. (observed)
test("qFuzzyCompare/quaternion-zero-strict", async () => {
  for (const qt of entries(
    "4.8",
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
  )) {
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 0, 1, 1), new qt.QQuaternion(1, 0.000001, 1, 1)),
    ).toBe(false);
  }
  await expectClause("qFuzzyCompare/quaternion-zero-strict");
});

// A zero component of a QQuaternion matches anything up to 1e-5. (observed)
test("qFuzzyCompare/quaternion-zero-fuzzy", async () => {
  for (const qt of entries("6.10", "6.11", "6.12")) {
    expect(
      qt.qFuzzyCompare(new qt.QQuaternion(1, 0, 1, 1), new qt.QQuaternion(1, 0.000001, 1, 1)),
    ).toBe(true);
  }
  await expectClause("qFuzzyCompare/quaternion-zero-fuzzy");
});

test("qFuzzyCompare/exact-quaternion", async () => {
  await expectClause("qFuzzyCompare/exact-quaternion");
});

test("toSettingsValue/exact-vector2d", async () => {
  await expectClause("toSettingsValue/exact-vector2d");
});

// A value is @Variant(…) around its bytes as a Qt_4_0 stream, escaped, and in quotes if they
// include a comma, semicolon or equals sign. (observed)
test("toSettingsValue/variant", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(qt.toSettingsValue(new qt.QVector3D(6, 3, 6))).toBe(
      "@Variant(\\0\\0\\0T@\\xc0\\0\\0@@\\0\\0@\\xc0\\0\\0)",
    );
    expect(qt.toSettingsValue(new qt.QVector3D(0.03125, 0, 0))).toBe(
      '"@Variant(\\0\\0\\0T=\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0)"',
    );
  }
  await expectClause("toSettingsValue/variant");
});

test("toSettingsValue/exact-vector3d", async () => {
  await expectClause("toSettingsValue/exact-vector3d");
});

test("toSettingsValue/exact-vector4d", async () => {
  await expectClause("toSettingsValue/exact-vector4d");
});

test("toSettingsValue/exact-quaternion", async () => {
  await expectClause("toSettingsValue/exact-quaternion");
});

test("toSettingsValue/exact-matrix4x4", async () => {
  await expectClause("toSettingsValue/exact-matrix4x4");
});

test("toSettingsValue/exact-matrix3x3", async () => {
  await expectClause("toSettingsValue/exact-matrix3x3");
});

// A QPoint is written as plain numbers. (observed)
test("toSettingsValue/point", async () => {
  for (const qt of entries()) {
    expect(qt.toSettingsValue(new qt.QPoint(1, -2))).toBe("@Point(1 -2)");
  }
  await expectClause("toSettingsValue/point");
});

test("toSettingsValue/exact-point", async () => {
  await expectClause("toSettingsValue/exact-point");
});

test("toSettingsValue/exact-pointf", async () => {
  await expectClause("toSettingsValue/exact-pointf");
});

// A QRect is written as its corner and size. (observed)
test("toSettingsValue/rect", async () => {
  for (const qt of entries()) {
    expect(qt.toSettingsValue(new qt.QRect(1, 2, 3, 4))).toBe("@Rect(1 2 3 4)");
  }
  await expectClause("toSettingsValue/rect");
});

test("toSettingsValue/exact-rect", async () => {
  await expectClause("toSettingsValue/exact-rect");
});

test("toSettingsValue/exact-rectf", async () => {
  await expectClause("toSettingsValue/exact-rectf");
});

// A QSize is written as plain numbers. (observed)
test("toSettingsValue/size", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "toSettingsValue(QSize)", [[800, 600]])).toEqual("@Size(800 600)");
  }
  await expectClause("toSettingsValue/size");
});

test("toSettingsValue/exact-size", async () => {
  await expectClause("toSettingsValue/exact-size");
});

test("toSettingsValue/exact-sizef", async () => {
  await expectClause("toSettingsValue/exact-sizef");
});

test("toSettingsValue/exact-margins", async () => {
  await expectClause("toSettingsValue/exact-margins");
});

test("toSettingsValue/exact-marginsf", async () => {
  await expectClause("toSettingsValue/exact-marginsf");
});

test("toSettingsValue/exact-line", async () => {
  await expectClause("toSettingsValue/exact-line");
});

test("toSettingsValue/exact-linef", async () => {
  await expectClause("toSettingsValue/exact-linef");
});

test("toSettingsValue/exact-polygon", async () => {
  await expectClause("toSettingsValue/exact-polygon");
});

test("toSettingsValue/exact-polygonf", async () => {
  await expectClause("toSettingsValue/exact-polygonf");
});

test("toSettingsValue/exact-transform", async () => {
  await expectClause("toSettingsValue/exact-transform");
});

// A float is written as a variant's bytes. (observed)
test("toSettingsValue/float-in-binary", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "toSettingsValue(QVariant)", ["00000087003fe3333340000000"])).toEqual(
      "@Variant(\\0\\0\\0\\x87?\\x19\\x99\\x9a)",
    );
  }
  await expectClause("toSettingsValue/float-in-binary");
});

// A float is written as the shortest text of its value as a double. (observed)
test("toSettingsValue/float-as-text", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "toSettingsValue(QVariant)", ["00000087003fe3333340000000"])).toEqual(
      "0.6000000238418579",
    );
  }
  await expectClause("toSettingsValue/float-as-text");
});

// Text beyond ASCII is written as hex escapes, and so is a hex digit after one. (observed)
test("toSettingsValue/escaped-unicode", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "toSettingsValue(QVariant)", ["0000000a000000000400e90061"])).toEqual(
      "\\xe9\\x61",
    );
  }
  await expectClause("toSettingsValue/escaped-unicode");
});

// Text beyond ASCII is written as it is, in UTF-8. (observed)
test("toSettingsValue/plain-unicode", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "toSettingsValue(QVariant)", ["0000000a000000000400e90061"])).toEqual("éa");
  }
  await expectClause("toSettingsValue/plain-unicode");
});

// An empty list is written as an invalid variant. (observed)
test("toSettingsValue/empty-list", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "toSettingsValue(QVariant)", ["0000000b0000000000"])).toEqual("@Invalid()");
  }
  await expectClause("toSettingsValue/empty-list");
});

test("toSettingsValue/exact-variant", async () => {
  await expectClause("toSettingsValue/exact-variant");
});

// It reads what QSettings writes. The result is given here as a Qt_4_6 stream of the variant.
// (observed)
test("fromSettingsValue/variant", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(
      call(qt, "fromSettingsValue(string)", [
        "@Variant(\\0\\0\\0T@\\xc0\\0\\0@@\\0\\0@\\xc0\\0\\0)",
      ]),
    ).toEqual("0000005400401800000000000040080000000000004018000000000000");
  }
  await expectClause("fromSettingsValue/variant");
});

// Plain text is a QString, even if it spells a number. (observed)
test("fromSettingsValue/plain-text", async () => {
  for (const qt of entries()) {
    expect(call(qt, "fromSettingsValue(string)", ["45.5"])).toEqual(
      "0000000a000000000800340035002e0035",
    );
  }
  await expectClause("fromSettingsValue/plain-text");
});

// Blanks after a closing quote are skipped, and what follows them belongs to the value.
// (observed)
test("fromSettingsValue/after-quote", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "fromSettingsValue(string)", ['"a"  b'])).toEqual("0000000a000000000400610062");
  }
  await expectClause("fromSettingsValue/after-quote");
});

test("fromSettingsValue/exact", async () => {
  await expectClause("fromSettingsValue/exact");
});

test("rewriteSettingsValue/exact", async () => {
  await expectClause("rewriteSettingsValue/exact");
});

// A key is its section, a slash and its name. Backslashes become slashes, and percent-escapes
// are undone. [General] is no section. (observed)
test("readSettings/keys", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "readSettings(string)", ["[General]\na=1\n[Lights]\n1\\x%20y = 2\n"])).toEqual([
      ["Lights/1/x y", '"2"'],
      ["a", '"1"'],
    ]);
  }
  await expectClause("readSettings/keys");
});

// A key with an empty part is listed, but its own value is never read. It has the value of the
// key without that part, or else an invalid variant. (observed)
test("readSettings/empty-part", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "readSettings(string)", ["a=1\n/a=2\nb/=3"])).toEqual([
      ["/a", '"1"'],
      ["a", '"1"'],
      ["b/", "00000000ffffffff"],
    ]);
  }
  await expectClause("readSettings/empty-part");
});

// Only spaces and tabs are dropped from the ends of a key. (observed)
test("readSettings/form-feed-kept", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "readSettings(string)", ["\fa\u000b =1"])).toEqual([["\fa\u000b", '"1"']]);
  }
  await expectClause("readSettings/form-feed-kept");
});

// Form feeds and vertical tabs are dropped from the ends of a key too. (observed)
test("readSettings/form-feed-dropped", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "readSettings(string)", ["\fa\u000b =1"])).toEqual([["a", '"1"']]);
  }
  await expectClause("readSettings/form-feed-dropped");
});

// A file is Latin-1, unless it starts with UTF-8's byte-order mark. (observed)
test("readSettings/latin-1", async () => {
  for (const qt of entries("5.6", "5.9", "5.12", "5.15")) {
    expect(call(qt, "readSettings(string)", ["a=Ã©"])).toEqual([["a", '"Ã©"']]);
  }
  await expectClause("readSettings/latin-1");
});

// A file is UTF-8. (observed)
test("readSettings/utf-8", async () => {
  for (const qt of entries("6.4", "6.5", "6.6", "6.7", "6.8", "6.9", "6.10", "6.11", "6.12")) {
    expect(call(qt, "readSettings(string)", ["a=Ã©"])).toEqual([["a", '"é"']]);
  }
  await expectClause("readSettings/utf-8");
});

// A semicolon outside quotes starts a comment, anywhere in a line. A # does not. (observed)
test("readSettings/comments", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "readSettings(string)", ["a=1;2\n;b=3\n#c=4"])).toEqual([
      ["#c", '"4"'],
      ["a", '"1"'],
    ]);
  }
  await expectClause("readSettings/comments");
});

// A backslash that makes no escape is dropped with the character after it, which spoils a
// Windows path. (observed)
test("readSettings/backslashes", async () => {
  for (const qt of entries(
    "5.6",
    "5.9",
    "5.12",
    "5.15",
    "6.4",
    "6.5",
    "6.6",
    "6.7",
    "6.8",
    "6.9",
    "6.10",
    "6.11",
    "6.12",
  )) {
    expect(call(qt, "readSettings(string)", ["a=C:\\Users"])).toEqual([["a", '"C:sers"']]);
  }
  await expectClause("readSettings/backslashes");
});

test("readSettings/exact", async () => {
  await expectClause("readSettings/exact");
});

// A file gives the same in UTF-8 with a byte-order mark, and in UTF-16 of either order, with or
// without one. Qt itself reads no UTF-16, and Qt 5 takes a mark for part of the first key.
// (chosen)
test("readEncodedSettings/same", async () => {
  for (const qt of entries()) {
    expect(call(qt, "readEncodedSettings(number)", [0])).toEqual([
      ["a", '"é"'],
      ["b", '"2"'],
    ]);
  }
  await expectClause("readEncodedSettings/same");
});

// A damaged value is reported with its line and key, and the other keys open. Qt itself gives
// some other value, and after a stray quote loses the keys that follow. (chosen)
test("readDamagedSettings/only-that-key", async () => {
  for (const qt of entries()) {
    expect(call(qt, "readDamagedSettings(string)", ["@Point(1)"])).toEqual([
      ["a", "S/c"],
      [3],
      ["S/b"],
    ]);
  }
  await expectClause("readDamagedSettings/only-that-key");
});

// A QSGColor is written as #rrggbbaa in lower case. (chosen)
test("toQString/format-QSGColor", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "toQString(QSGColor)", [[255, 128, 0, 255]])).toEqual("#ff8000ff");
  }
  await expectClause("toQString/format-QSGColor");
});

test("toQString/exact-QSGColor", async () => {
  await expectClause("toQString/exact-QSGColor");
});

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is
// opaque. Any other text throws a RangeError. (chosen)
test("toQSGColor/reads-back", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "toQSGColor(string)", ["#ff8000ff"])).toEqual([[255, 128, 0, 255]]);
    expect(call(qt, "toQSGColor(string)", ["#ff8000"])).toEqual([[255, 128, 0, 255]]);
    expect(call(qt, "toQSGColor(string)", ["red"])).toEqual([]);
  }
  await expectClause("toQSGColor/reads-back");
});

test("toQSGColor/exact", async () => {
  await expectClause("toQSGColor/exact");
});

// A QSGFill is written as its style's name, a space and its colour. (chosen)
test("toQString/format-QSGFill", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "toQString(QSGFill)", [[1, 255, 128, 0, 255]])).toEqual("Solid #ff8000ff");
  }
  await expectClause("toQString/format-QSGFill");
});

test("toQString/exact-QSGFill", async () => {
  await expectClause("toQString/exact-QSGFill");
});

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is
// opaque. Any other text throws a RangeError. (chosen)
test("toQSGFill/reads-back", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "toQSGFill(string)", ["Solid #ff8000ff"])).toEqual([[1, 255, 128, 0, 255]]);
    expect(call(qt, "toQSGFill(string)", ["Solid #ff8000"])).toEqual([[1, 255, 128, 0, 255]]);
    expect(call(qt, "toQSGFill(string)", ["red"])).toEqual([]);
  }
  await expectClause("toQSGFill/reads-back");
});

test("toQSGFill/exact", async () => {
  await expectClause("toQSGFill/exact");
});

// A QSGGradient is written as its type's name, ": ", and its five fills joined by ", ". (chosen)
test("toQString/format-QSGGradient", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "toQString(QSGGradient)", [
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(
      "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000ff",
    );
  }
  await expectClause("toQString/format-QSGGradient");
});

test("toQString/exact-QSGGradient", async () => {
  await expectClause("toQString/exact-QSGGradient");
});

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is
// opaque. Any other text throws a RangeError. (chosen)
test("toQSGGradient/reads-back", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "toQSGGradient(string)", [
        "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000ff",
      ]),
    ).toEqual([
      [
        0,
        [
          [1, 0, 0, 255, 255],
          [1, 0, 255, 255, 255],
          [1, 0, 255, 0, 255],
          [1, 255, 255, 0, 255],
          [1, 255, 0, 0, 255],
        ],
      ],
    ]);
    expect(
      call(qt, "toQSGGradient(string)", [
        "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000",
      ]),
    ).toEqual([
      [
        0,
        [
          [1, 0, 0, 255, 255],
          [1, 0, 255, 255, 255],
          [1, 0, 255, 0, 255],
          [1, 255, 255, 0, 255],
          [1, 255, 0, 0, 255],
        ],
      ],
    ]);
    expect(call(qt, "toQSGGradient(string)", ["red"])).toEqual([]);
  }
  await expectClause("toQSGGradient/reads-back");
});

test("toQSGGradient/exact", async () => {
  await expectClause("toQSGGradient/exact");
});
