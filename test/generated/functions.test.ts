/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// Two numbers match when they differ by no more than 1e-12 of the smaller, whatever their size.
// (observed)
testClause("qFuzzyCompare/relative", "Qt 4.8 to 6.12", ({ qFuzzyCompare }) => {
  expect(qFuzzyCompare(1000000, 1000000.0000005)).toBe(true);
  expect(qFuzzyCompare(1e-20, 2e-20)).toBe(false);
});

// Zero matches only zero, of either sign. (observed)
testClause("qFuzzyCompare/zero", "Qt 4.8 to 6.12", ({ qFuzzyCompare }) => {
  expect(qFuzzyCompare(0, -0)).toBe(true);
  expect(qFuzzyCompare(0, 1e-30)).toBe(false);
});

// An infinity or NaN does not match itself. (observed)
testClause("qFuzzyCompare/not-finite", "Qt 4.8 to 6.12", ({ qFuzzyCompare }) => {
  expect(qFuzzyCompare(Infinity, Infinity)).toBe(false);
  expect(qFuzzyCompare(NaN, NaN)).toBe(false);
});

// A number is null when its magnitude is at most 1e-12. (observed)
testClause("qFuzzyIsNull/threshold", "Qt 4.8 to 6.12", ({ qFuzzyIsNull }) => {
  expect(qFuzzyIsNull(-1e-12)).toBe(true);
  expect(qFuzzyIsNull(2e-12)).toBe(false);
  expect(qFuzzyIsNull(NaN)).toBe(false);
});

// It gives the nearest integer. (observed)
testClause("qRound/nearest", "Qt 4.8 to 6.12", ({ qRound }) => {
  expect(qRound(2.7)).toBe(3);
  expect(qRound(-2.3)).toBe(-2);
  expect(qRound(-0.2)).toBe(0);
});

// A tie goes up. (observed)
testClause("qRound/ties-up", "Qt 4.8 to 5.15", ({ qRound }) => {
  expect(qRound(-1.5)).toBe(-1);
  expect(qRound(2.5)).toBe(3);
});

// A tie goes away from zero. (observed)
testClause("qRound/ties-away", "Qt 6.4 to 6.12", ({ qRound }) => {
  expect(qRound(-1.5)).toBe(-2);
  expect(qRound(2.5)).toBe(3);
});

// The half is added in the argument's precision, so the number just below 0.5 gives 1. (observed)
testClause("qRound/adds-half", "Qt 4.8 to 6.12", ({ qRound }) => {
  expect(qRound(0.49999999999999994)).toBe(1);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("qRound/too-large", "Qt 4.8 to 6.12", ({ qRound }) => {
  expect(qRound(3e9)).toBe(-2147483648);
});

// Two numbers match when they differ by no more than 1e-5 of the smaller, whatever their size.
// (observed)
testClause("qFuzzyCompareFloat/relative", "Qt 4.8 to 6.12", ({ qFuzzyCompareFloat }) => {
  expect(qFuzzyCompareFloat(1000000, 1000005)).toBe(true);
  expect(qFuzzyCompareFloat(1e-20, 2e-20)).toBe(false);
});

// Zero matches only zero, of either sign. (observed)
testClause("qFuzzyCompareFloat/zero", "Qt 4.8 to 6.12", ({ qFuzzyCompareFloat }) => {
  expect(qFuzzyCompareFloat(0, -0)).toBe(true);
  expect(qFuzzyCompareFloat(0, 1e-30)).toBe(false);
});

// An infinity or NaN does not match itself. (observed)
testClause("qFuzzyCompareFloat/not-finite", "Qt 4.8 to 6.12", ({ qFuzzyCompareFloat }) => {
  expect(qFuzzyCompareFloat(Infinity, Infinity)).toBe(false);
  expect(qFuzzyCompareFloat(NaN, NaN)).toBe(false);
});

// A number is null when its magnitude is at most 1e-5. (observed)
testClause("qFuzzyIsNullFloat/threshold", "Qt 4.8 to 6.12", ({ qFuzzyIsNullFloat }) => {
  expect(qFuzzyIsNullFloat(-0.000009999999747378752)).toBe(true);
  expect(qFuzzyIsNullFloat(0.00002)).toBe(false);
  expect(qFuzzyIsNullFloat(NaN)).toBe(false);
});

// It gives the nearest integer. (observed)
testClause("qRoundFloat/nearest", "Qt 4.8 to 6.12", ({ qRoundFloat }) => {
  expect(qRoundFloat(2.7)).toBe(3);
  expect(qRoundFloat(-2.3)).toBe(-2);
  expect(qRoundFloat(-0.2)).toBe(0);
});

// A tie goes up. (observed)
testClause("qRoundFloat/ties-up", "Qt 4.8 to 5.15", ({ qRoundFloat }) => {
  expect(qRoundFloat(-1.5)).toBe(-1);
  expect(qRoundFloat(2.5)).toBe(3);
});

// A tie goes away from zero. (observed)
testClause("qRoundFloat/ties-away", "Qt 6.4 to 6.12", ({ qRoundFloat }) => {
  expect(qRoundFloat(-1.5)).toBe(-2);
  expect(qRoundFloat(2.5)).toBe(3);
});

// The half is added in the argument's precision, so the number just below 0.5 gives 1. (observed)
testClause("qRoundFloat/adds-half", "Qt 5.6 to 6.12", ({ qRoundFloat }) => {
  expect(qRoundFloat(0.49999997)).toBe(1);
  expect(qRoundFloat(8388609)).toBe(8388610);
});

// A number above the range of int, which C++ leaves undefined, gives -2147483648 on x86-64.
// (observed)
testClause("qRoundFloat/too-large", "Qt 4.8 to 6.12", ({ qRoundFloat }) => {
  expect(qRoundFloat(3e9)).toBe(-2147483648);
});

// It keeps the sign of -0. (observed)
testClause("qAbs/negative-zero", "Qt 4.8 to 6.12", ({ qAbs }) => {
  expect(qAbs(-0)).toBe(-0);
});

// Where neither number is less than the other, as with a NaN or two zeros, it gives the second.
// (observed)
testClause("qMin/unordered", "Qt 4.8 to 6.12", ({ qMin }) => {
  expect(qMin(NaN, 1)).toBe(1);
  expect(qMin(1, NaN)).toBe(NaN);
  expect(qMin(-0, 0)).toBe(0);
});

// Where neither number is less than the other, as with a NaN or two zeros, it gives the first.
// (observed)
testClause("qMax/unordered", "Qt 4.8 to 6.12", ({ qMax }) => {
  expect(qMax(NaN, 1)).toBe(NaN);
  expect(qMax(1, NaN)).toBe(1);
  expect(qMax(-0, 0)).toBe(-0);
});

// The arguments are the least, the value and the greatest. (observed)
testClause("qBound/value-in-the-middle", "Qt 4.8 to 6.12", ({ qBound }) => {
  expect(qBound(0, 7, 5)).toBe(5);
});

// It gives the least for a NaN, and where the least is above the greatest. (observed)
testClause("qBound/falls-to-least", "Qt 4.8 to 6.12", ({ qBound }) => {
  expect(qBound(1, NaN, 5)).toBe(1);
  expect(qBound(5, 3, 1)).toBe(5);
});

// It is the greatest integer that is not above the number. (documented in <QtMath> - Generic Math
// Functions, Qt 5.15 documentation)
testClause("qFloor/whole", "Qt 4.8 to 6.12", ({ qFloor }) => {
  expect(qFloor(-1.5)).toBe(-2);
});

// NaN and what does not fit an int, which C++ leaves undefined, give -2147483648 on x86-64.
// (observed)
testClause("qFloor/out-of-range", "Qt 4.8 to 6.12", ({ qFloor }) => {
  expect(qFloor(3e9)).toBe(-2147483648);
});

// It is the least integer that is not below the number. (documented in <QtMath> - Generic Math
// Functions, Qt 5.15 documentation)
testClause("qCeil/whole", "Qt 4.8 to 6.12", ({ qCeil }) => {
  expect(qCeil(-1.5)).toBe(-1);
});

// NaN and what does not fit an int, which C++ leaves undefined, give -2147483648 on x86-64.
// (observed)
testClause("qCeil/out-of-range", "Qt 4.8 to 6.12", ({ qCeil }) => {
  expect(qCeil(3e9)).toBe(-2147483648);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qSqrtFloat/widens", "Qt 4.8 to 5.15", ({ qSqrtFloat }) => {
  expect(qSqrtFloat(2)).toBe(1.4142135623730951);
});

// A float gives a float. (observed)
testClause("qSqrtFloat/stays-float", "Qt 6.4 to 6.12", ({ qSqrtFloat }) => {
  expect(qSqrtFloat(2)).toBe(1.4142135381698608);
});

// Of two numbers, an infinity gives Infinity even beside a NaN. (observed)
testClause("qHypot/infinity-wins", "Qt 6.4 to 6.12", ({ qHypot }) => {
  expect(qHypot(NaN, -Infinity)).toBe(Infinity);
});

// Of three numbers, an infinity gives NaN, as libstdc++'s hypot does. (observed)
testClause("qHypot/three-infinity", "Qt 6.4 to 6.12", ({ qHypot }) => {
  expect(qHypot(Infinity, 1, 1)).toBe(NaN);
});

// Of four or more numbers, an infinity gives Infinity even beside a NaN. (observed)
testClause("qHypot/many-infinity", "Qt 6.4 to 6.12", ({ qHypot }) => {
  expect(qHypot(NaN, 1, Infinity, 1)).toBe(Infinity);
});

// Of two numbers, an infinity gives Infinity even beside a NaN. (observed)
testClause("qHypotFloat/infinity-wins", "Qt 6.4 to 6.12", ({ qHypotFloat }) => {
  expect(qHypotFloat(NaN, -Infinity)).toBe(Infinity);
});

// Of three numbers, an infinity gives NaN, as libstdc++'s hypot does. (observed)
testClause("qHypotFloat/three-infinity", "Qt 6.4 to 6.12", ({ qHypotFloat }) => {
  expect(qHypotFloat(Infinity, 1, 1)).toBe(NaN);
});

// Of four or more numbers, an infinity gives Infinity even beside a NaN. (observed)
testClause("qHypotFloat/many-infinity", "Qt 6.4 to 6.12", ({ qHypotFloat }) => {
  expect(qHypotFloat(NaN, 1, Infinity, 1)).toBe(Infinity);
});

// It is one product with a rounded constant, not a product and then a quotient. (observed)
testClause("qDegreesToRadians/one-product", "Qt 5.6 to 6.12", ({ qDegreesToRadians }) => {
  expect(qDegreesToRadians(3)).toBe(0.05235987755982989);
});

// The constant is rounded to a float before the product. (observed)
testClause(
  "qDegreesToRadiansFloat/float-constant",
  "Qt 5.6 to 6.12",
  ({ qDegreesToRadiansFloat }) => {
    expect(qDegreesToRadiansFloat(180)).toBe(3.1415927410125732);
  },
);

// It is one product with a rounded constant, not a product and then a quotient. (observed)
testClause("qRadiansToDegrees/one-product", "Qt 5.6 to 6.12", ({ qRadiansToDegrees }) => {
  expect(qRadiansToDegrees(1)).toBe(57.29577951308232);
});

// The constant is rounded to a float before the product. (observed)
testClause(
  "qRadiansToDegreesFloat/float-constant",
  "Qt 5.6 to 6.12",
  ({ qRadiansToDegreesFloat }) => {
    expect(qRadiansToDegreesFloat(1.7)).toBe(97.40283203125);
  },
);

// It is the sine of an angle in radians. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
testClause("qSin/value", "Qt 4.8 to 6.12", ({ qSin }) => {
  expect(qSin(1)).toBe(0.8414709848078965);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qSinFloat/widens", "Qt 4.8 to 5.15", ({ qSinFloat }) => {
  expect(qSinFloat(1)).toBe(0.8414709848078965);
});

// A float gives a float. (observed)
testClause("qSinFloat/stays-float", "Qt 6.4 to 6.12", ({ qSinFloat }) => {
  expect(qSinFloat(1)).toBe(0.8414709568023682);
});

// It is glibc's value, which is not always the nearest float. (observed)
testClause("sinf/not-nearest", "Qt 4.8 to 6.12", ({ sinf }) => {
  expect(sinf(0.68)).toBe(0.6287930607795715);
});

// It is the cosine of an angle in radians. (documented in <QtMath> - Generic Math Functions, Qt
// 5.15 documentation)
testClause("qCos/value", "Qt 4.8 to 6.12", ({ qCos }) => {
  expect(qCos(1)).toBe(0.5403023058681398);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qCosFloat/widens", "Qt 4.8 to 5.15", ({ qCosFloat }) => {
  expect(qCosFloat(1)).toBe(0.5403023058681398);
});

// A float gives a float. (observed)
testClause("qCosFloat/stays-float", "Qt 6.4 to 6.12", ({ qCosFloat }) => {
  expect(qCosFloat(1)).toBe(0.5403022766113281);
});

// It is glibc's value, which is not always the nearest float. (observed)
testClause("cosf/not-nearest", "Qt 4.8 to 6.12", ({ cosf }) => {
  expect(cosf(1.7976891)).toBe(-0.22495101392269135);
});

// It is the tangent of an angle in radians. (documented in <QtMath> - Generic Math Functions, Qt
// 5.15 documentation)
testClause("qTan/value", "Qt 4.8 to 6.12", ({ qTan }) => {
  expect(qTan(0.5)).toBe(0.5463024898437905);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qTanFloat/widens", "Qt 4.8 to 5.15", ({ qTanFloat }) => {
  expect(qTanFloat(0.5)).toBe(0.5463024898437905);
});

// A float gives a float. (observed)
testClause("qTanFloat/stays-float", "Qt 6.4 to 6.12", ({ qTanFloat }) => {
  expect(qTanFloat(0.5)).toBe(0.5463024973869324);
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
testClause("tanf/not-nearest", "Qt 4.8 to 6.7", ({ tanf }) => {
  expect(tanf(0.340151966)).toBe(0.35390785336494446);
});

// It is the nearest float, as from glibc 2.41. (observed)
testClause("tanf/nearest", "Qt 6.8 to 6.12", ({ tanf }) => {
  expect(tanf(0.340151966)).toBe(0.35390788316726685);
});

// It is the arc sine, in radians. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
testClause("qAsin/value", "Qt 4.8 to 6.12", ({ qAsin }) => {
  expect(qAsin(1)).toBe(1.5707963267948966);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qAsinFloat/widens", "Qt 4.8 to 5.15", ({ qAsinFloat }) => {
  expect(qAsinFloat(1)).toBe(1.5707963267948966);
});

// A float gives a float. (observed)
testClause("qAsinFloat/stays-float", "Qt 6.4 to 6.12", ({ qAsinFloat }) => {
  expect(qAsinFloat(1)).toBe(1.5707963705062866);
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
testClause("asinf/not-nearest", "Qt 4.8 to 6.7", ({ asinf }) => {
  expect(asinf(-0.579055786)).toBe(-0.6175700426101685);
});

// It is the nearest float, as from glibc 2.41. (observed)
testClause("asinf/nearest", "Qt 6.8 to 6.12", ({ asinf }) => {
  expect(asinf(-0.579055786)).toBe(-0.6175701022148132);
});

// It is the arc cosine, in radians. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
testClause("qAcos/value", "Qt 4.8 to 6.12", ({ qAcos }) => {
  expect(qAcos(0)).toBe(1.5707963267948966);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qAcosFloat/widens", "Qt 4.8 to 5.15", ({ qAcosFloat }) => {
  expect(qAcosFloat(0)).toBe(1.5707963267948966);
});

// A float gives a float. (observed)
testClause("qAcosFloat/stays-float", "Qt 6.4 to 6.12", ({ qAcosFloat }) => {
  expect(qAcosFloat(0)).toBe(1.5707963705062866);
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
testClause("acosf/not-nearest", "Qt 4.8 to 6.7", ({ acosf }) => {
  expect(acosf(-0.220340505)).toBe(1.7929599285125732);
});

// It is the nearest float, as from glibc 2.41. (observed)
testClause("acosf/nearest", "Qt 6.8 to 6.12", ({ acosf }) => {
  expect(acosf(-0.220340505)).toBe(1.7929598093032837);
});

// It is the arc tangent, in radians. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
testClause("qAtan/value", "Qt 4.8 to 6.12", ({ qAtan }) => {
  expect(qAtan(1)).toBe(0.7853981633974483);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qAtanFloat/widens", "Qt 4.8 to 5.15", ({ qAtanFloat }) => {
  expect(qAtanFloat(1)).toBe(0.7853981633974483);
});

// A float gives a float. (observed)
testClause("qAtanFloat/stays-float", "Qt 6.4 to 6.12", ({ qAtanFloat }) => {
  expect(qAtanFloat(1)).toBe(0.7853981852531433);
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
testClause("atanf/not-nearest", "Qt 4.8 to 6.7", ({ atanf }) => {
  expect(atanf(0.73)).toBe(0.630577802658081);
});

// It is the nearest float, as from glibc 2.41. (observed)
testClause("atanf/nearest", "Qt 6.8 to 6.12", ({ atanf }) => {
  expect(atanf(0.73)).toBe(0.6305777430534363);
});

// It is the angle of the point (x, y), in radians. y comes first. (observed)
testClause("qAtan2/value", "Qt 4.8 to 6.12", ({ qAtan2 }) => {
  expect(qAtan2(1, 0)).toBe(1.5707963267948966);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qAtan2Float/widens", "Qt 4.8 to 5.15", ({ qAtan2Float }) => {
  expect(qAtan2Float(1, 0)).toBe(1.5707963267948966);
});

// A float gives a float. (observed)
testClause("qAtan2Float/stays-float", "Qt 6.4 to 6.12", ({ qAtan2Float }) => {
  expect(qAtan2Float(1, 0)).toBe(1.5707963705062866);
});

// It is the value of glibc 2.36, which is not always the nearest float. (observed)
testClause("atan2f/not-nearest", "Qt 4.8 to 6.7", ({ atan2f }) => {
  expect(atan2f(-0.792880118, 0.919748127)).toBe(-0.711455225944519);
});

// It is the nearest float, as from glibc 2.41. (observed)
testClause("atan2f/nearest", "Qt 6.8 to 6.12", ({ atan2f }) => {
  expect(atan2f(-0.792880118, 0.919748127)).toBe(-0.7114552855491638);
});

// It is the first number to the power of the second. (observed)
testClause("pow/value", "Qt 4.8 to 6.12", ({ pow }) => {
  expect(pow(10, -5)).toBe(0.00001);
});

// It is glibc's value, which is not always the nearest float. (observed)
testClause("powf/not-nearest", "Qt 4.8 to 6.12", ({ powf }) => {
  expect(powf(1.713, 1.5)).toBe(2.242002487182617);
});

// It is the first number to the power of the second. (documented in <QtMath> - Generic Math
// Functions, Qt 5.15 documentation)
testClause("qPow/value", "Qt 4.8 to 6.12", ({ qPow }) => {
  expect(qPow(10, -5)).toBe(0.00001);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qPowFloat/widens", "Qt 4.8 to 5.15", ({ qPowFloat }) => {
  expect(qPowFloat(10, -5)).toBe(0.00001);
});

// A float gives a float. (observed)
testClause("qPowFloat/stays-float", "Qt 6.4 to 6.12", ({ qPowFloat }) => {
  expect(qPowFloat(10, -5)).toBe(0.000009999999747378752);
});

// It is e to the power of the number. (observed)
testClause("exp/value", "Qt 4.8 to 6.12", ({ exp }) => {
  expect(exp(1)).toBe(2.718281828459045);
});

// It is glibc's value, which is not always the nearest float. (observed)
testClause("expf/not-nearest", "Qt 4.8 to 6.12", ({ expf }) => {
  expect(expf(1.029)).toBe(2.7982661724090576);
});

// It is e to the power of the number. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
testClause("qExp/value", "Qt 4.8 to 6.12", ({ qExp }) => {
  expect(qExp(1)).toBe(2.718281828459045);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qExpFloat/widens", "Qt 4.8 to 5.15", ({ qExpFloat }) => {
  expect(qExpFloat(1)).toBe(2.718281828459045);
});

// A float gives a float. (observed)
testClause("qExpFloat/stays-float", "Qt 6.4 to 6.12", ({ qExpFloat }) => {
  expect(qExpFloat(1)).toBe(2.7182817459106445);
});

// It is the natural logarithm. (observed)
testClause("log/value", "Qt 4.8 to 6.12", ({ log }) => {
  expect(log(2)).toBe(0.6931471805599453);
});

// It is glibc's value, which is not always the nearest float. (observed)
testClause("logf/not-nearest", "Qt 4.8 to 6.12", ({ logf }) => {
  expect(logf(0.824)).toBe(-0.19358474016189575);
});

// It is the natural logarithm. (documented in <QtMath> - Generic Math Functions, Qt 5.15
// documentation)
testClause("qLn/value", "Qt 4.8 to 6.12", ({ qLn }) => {
  expect(qLn(2)).toBe(0.6931471805599453);
});

// There is no float overload: a float is widened, and the result is a double. (observed)
testClause("qLnFloat/widens", "Qt 4.8 to 5.15", ({ qLnFloat }) => {
  expect(qLnFloat(2)).toBe(0.6931471805599453);
});

// A float gives a float. (observed)
testClause("qLnFloat/stays-float", "Qt 6.4 to 6.12", ({ qLnFloat }) => {
  expect(qLnFloat(2)).toBe(0.6931471824645996);
});

// It is the logarithm to base 2. (observed)
testClause("log2/value", "Qt 4.8 to 6.12", ({ log2 }) => {
  expect(log2(8)).toBe(3);
});

// It is glibc's value, which is not always the nearest float. (observed)
testClause("log2f/not-nearest", "Qt 4.8 to 6.12", ({ log2f }) => {
  expect(log2f(0.285)).toBe(-1.81096613407135);
});

// It is the logarithm to base 10. (observed)
testClause("log10/value", "Qt 4.8 to 6.12", ({ log10 }) => {
  expect(log10(1000)).toBe(3);
});

// It is glibc's value, which is not always the nearest float. (observed)
testClause("log10f/not-nearest", "Qt 4.8 to 6.7", ({ log10f }) => {
  expect(log10f(0.016)).toBe(-1.7958800792694092);
});

// It is the nearest float, as from glibc 2.41. (observed)
testClause("log10f/nearest", "Qt 6.8 to 6.12", ({ log10f }) => {
  expect(log10f(0.016)).toBe(-1.7958799600601196);
});

// It gives 0 for -0. (observed)
testClause("qFabs/negative-zero", "Qt 4.8 to 6.12", ({ qFabs }) => {
  expect(qFabs(-0)).toBe(0);
});

// A whole number that is too large for an int is kept. (observed)
testClause("qRound64/beyond-int", "Qt 4.8 to 6.12", ({ qRound64 }) => {
  expect(qRound64(-1e10)).toBe(-1e10);
});

// A tie goes up. (observed)
testClause("qRound64/ties-up", "Qt 4.8 to 5.15", ({ qRound64 }) => {
  expect(qRound64(-2.5)).toBe(-2);
});

// A tie goes away from zero. (observed)
testClause("qRound64/ties-away", "Qt 6.4 to 6.12", ({ qRound64 }) => {
  expect(qRound64(-2.5)).toBe(-3);
});

// A whole number that is too large for an int is kept. (observed)
testClause("qRound64Float/beyond-int", "Qt 4.8 to 6.12", ({ qRound64Float }) => {
  expect(qRound64Float(-1e10)).toBe(-1e10);
});

// A tie goes up. (observed)
testClause("qRound64Float/ties-up", "Qt 4.8 to 5.15", ({ qRound64Float }) => {
  expect(qRound64Float(-2.5)).toBe(-2);
});

// A tie goes away from zero. (observed)
testClause("qRound64Float/ties-away", "Qt 6.4 to 6.12", ({ qRound64Float }) => {
  expect(qRound64Float(-2.5)).toBe(-3);
});

// It is a NaN. (observed)
testClause("qQNaN/value", "Qt 4.8 to 6.12", ({ qQNaN }) => {
  expect(qQNaN()).toBe(NaN);
});

// It is positive infinity. (observed)
testClause("qInf/value", "Qt 4.8 to 6.12", ({ qInf }) => {
  expect(qInf()).toBe(Infinity);
});

// Two QVector2D match when they are equal but for a small error. (documented in QVector2D Class, Qt
// 6 documentation)
testClause(
  "qFuzzyCompare/vector2d-nearly-equal",
  "Qt 4.8 to 6.12",
  ({ QVector2D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector2D(1, 1.5), new QVector2D(1, 1.5000001))).toBe(true);
    expect(qFuzzyCompare(new QVector2D(1, 1.5), new QVector2D(1, 2))).toBe(false);
  },
);

// Two QVector2D match when each pair of components differs by no more than 1e-5 of the smaller.
// (observed)
testClause("qFuzzyCompare/vector2d-relative", "Qt 4.8 to 6.12", ({ QVector2D, qFuzzyCompare }) => {
  expect(qFuzzyCompare(new QVector2D(1, 1000000), new QVector2D(1, 1000005))).toBe(true);
  expect(qFuzzyCompare(new QVector2D(1, 1e-7), new QVector2D(1, 0.000001))).toBe(false);
});

// A zero component of a QVector2D matches only zero. (observed)
testClause(
  "qFuzzyCompare/vector2d-zero-strict",
  "Qt 4.8 to 6.9",
  ({ QVector2D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector2D(1, 0), new QVector2D(1, 0.000001))).toBe(false);
  },
);

// A zero component of a QVector2D matches anything up to 1e-5. (observed)
testClause(
  "qFuzzyCompare/vector2d-zero-fuzzy",
  "Qt 6.10 to 6.12",
  ({ QVector2D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector2D(1, 0), new QVector2D(1, 0.000001))).toBe(true);
  },
);

// Two QVector3D match when they are equal but for a small error. (documented in QVector3D Class, Qt
// 5.14 documentation)
testClause(
  "qFuzzyCompare/vector3d-nearly-equal",
  "Qt 4.8 to 6.12",
  ({ QVector3D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector3D(1, 1.5, 1), new QVector3D(1, 1.5000001, 1))).toBe(true);
    expect(qFuzzyCompare(new QVector3D(1, 1.5, 1), new QVector3D(1, 2, 1))).toBe(false);
  },
);

// Two QVector3D match when each pair of components differs by no more than 1e-5 of the smaller.
// (observed)
testClause("qFuzzyCompare/vector3d-relative", "Qt 4.8 to 6.12", ({ QVector3D, qFuzzyCompare }) => {
  expect(qFuzzyCompare(new QVector3D(1, 1000000, 1), new QVector3D(1, 1000005, 1))).toBe(true);
  expect(qFuzzyCompare(new QVector3D(1, 1e-7, 1), new QVector3D(1, 0.000001, 1))).toBe(false);
});

// A zero component of a QVector3D matches only zero. (observed)
testClause(
  "qFuzzyCompare/vector3d-zero-strict",
  "Qt 4.8 to 6.9",
  ({ QVector3D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector3D(1, 0, 1), new QVector3D(1, 0.000001, 1))).toBe(false);
  },
);

// A zero component of a QVector3D matches anything up to 1e-5. (observed)
testClause(
  "qFuzzyCompare/vector3d-zero-fuzzy",
  "Qt 6.10 to 6.12",
  ({ QVector3D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector3D(1, 0, 1), new QVector3D(1, 0.000001, 1))).toBe(true);
  },
);

// Two QVector4D match when they are equal but for a small error. (observed)
testClause(
  "qFuzzyCompare/vector4d-nearly-equal",
  "Qt 4.8 to 6.12",
  ({ QVector4D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector4D(1, 1.5, 1, 1), new QVector4D(1, 1.5000001, 1, 1))).toBe(
      true,
    );
    expect(qFuzzyCompare(new QVector4D(1, 1.5, 1, 1), new QVector4D(1, 2, 1, 1))).toBe(false);
  },
);

// Two QVector4D match when each pair of components differs by no more than 1e-5 of the smaller.
// (observed)
testClause("qFuzzyCompare/vector4d-relative", "Qt 4.8 to 6.12", ({ QVector4D, qFuzzyCompare }) => {
  expect(qFuzzyCompare(new QVector4D(1, 1000000, 1, 1), new QVector4D(1, 1000005, 1, 1))).toBe(
    true,
  );
  expect(qFuzzyCompare(new QVector4D(1, 1e-7, 1, 1), new QVector4D(1, 0.000001, 1, 1))).toBe(false);
});

// A zero component of a QVector4D matches only zero. (observed)
testClause(
  "qFuzzyCompare/vector4d-zero-strict",
  "Qt 4.8 to 6.9",
  ({ QVector4D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector4D(1, 0, 1, 1), new QVector4D(1, 0.000001, 1, 1))).toBe(false);
  },
);

// A zero component of a QVector4D matches anything up to 1e-5. (observed)
testClause(
  "qFuzzyCompare/vector4d-zero-fuzzy",
  "Qt 6.10 to 6.12",
  ({ QVector4D, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QVector4D(1, 0, 1, 1), new QVector4D(1, 0.000001, 1, 1))).toBe(true);
  },
);

// A zero matches anything up to 1e-12. (observed)
testClause("qFuzzyCompare/pointf-zero-fuzzy", "Qt 6.8 to 6.12", ({ QPointF, qFuzzyCompare }) => {
  expect(qFuzzyCompare(new QPointF(0, 1), new QPointF(1e-13, 1))).toBe(true);
});

// A QPointF is null when each of its numbers is within 1e-12 of zero. (observed)
testClause("qFuzzyIsNull/pointf", "Qt 6.8 to 6.12", ({ QPointF, qFuzzyIsNull }) => {
  expect(qFuzzyIsNull(new QPointF(-1e-12, -1e-12))).toBe(true);
  expect(qFuzzyIsNull(new QPointF(2e-12, 2e-12))).toBe(false);
});

// A QSizeF is null when each of its numbers is within 1e-12 of zero. (observed)
testClause("qFuzzyIsNull/sizef", "Qt 6.8 to 6.12", ({ QSizeF, qFuzzyIsNull }) => {
  expect(qFuzzyIsNull(new QSizeF(-1e-12, -1e-12))).toBe(true);
  expect(qFuzzyIsNull(new QSizeF(2e-12, 2e-12))).toBe(false);
});

// A QMarginsF is null when each of its numbers is within 1e-12 of zero. (observed)
testClause("qFuzzyIsNull/marginsf", "Qt 6.8 to 6.12", ({ QMarginsF, qFuzzyIsNull }) => {
  expect(qFuzzyIsNull(new QMarginsF(-1e-12, -1e-12, -1e-12, -1e-12))).toBe(true);
  expect(qFuzzyIsNull(new QMarginsF(2e-12, 2e-12, 2e-12, 2e-12))).toBe(false);
});

// Two QRectF are compared by their corners, where == compares their sizes. (observed)
testClause("qFuzzyCompare/rectf-corners", "Qt 6.8 to 6.12", ({ QRectF, qFuzzyCompare }) => {
  expect(qFuzzyCompare(new QRectF(1000000, 0, 1, 1), new QRectF(1000000, 0, 1.000000001, 1))).toBe(
    true,
  );
});

// A QRectF is null when its width and height are within 1e-12 of zero, wherever it is. (observed)
testClause("qFuzzyIsNull/rectf", "Qt 6.8 to 6.12", ({ QRectF, qFuzzyIsNull }) => {
  expect(qFuzzyIsNull(new QRectF(5, 5, 1e-13, 0))).toBe(true);
  expect(qFuzzyIsNull(new QRectF(0, 0, 0, 2e-12))).toBe(false);
});

// A QLineF is null when its ends match, wherever they are. (observed)
testClause("qFuzzyIsNull/linef", "Qt 6.8 to 6.12", ({ QLineF, qFuzzyIsNull }) => {
  expect(qFuzzyIsNull(new QLineF(5, 0, 5, 1e-13))).toBe(true);
});

// A zero element of a QTransform matches only zero. (observed)
testClause(
  "qFuzzyCompare/transform-zero-strict",
  "Qt 4.8 to 6.10",
  ({ QTransform, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QTransform(), new QTransform(1, 0, 0, 1, 1e-13, 0))).toBe(false);
  },
);

// A zero element of a QTransform matches anything up to 1e-12. (observed)
testClause(
  "qFuzzyCompare/transform-zero-fuzzy",
  "Qt 6.11 to 6.12",
  ({ QTransform, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QTransform(), new QTransform(1, 0, 0, 1, 1e-13, 0))).toBe(true);
  },
);

// Two QQuaternion match when they are equal but for a small error. (documented in QQuaternion
// Class, Qt 5.15 documentation)
testClause(
  "qFuzzyCompare/quaternion-nearly-equal",
  "Qt 5.6 to 6.12",
  ({ QQuaternion, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QQuaternion(1, 1.5, 1, 1), new QQuaternion(1, 1.5000001, 1, 1))).toBe(
      true,
    );
    expect(qFuzzyCompare(new QQuaternion(1, 1.5, 1, 1), new QQuaternion(1, 2, 1, 1))).toBe(false);
  },
);

// Two QQuaternion match when each pair of components differs by no more than 1e-5 of the smaller.
// (observed)
testClause(
  "qFuzzyCompare/quaternion-relative",
  "Qt 5.6 to 6.12",
  ({ QQuaternion, qFuzzyCompare }) => {
    expect(
      qFuzzyCompare(new QQuaternion(1, 1000000, 1, 1), new QQuaternion(1, 1000005, 1, 1)),
    ).toBe(true);
    expect(qFuzzyCompare(new QQuaternion(1, 1e-7, 1, 1), new QQuaternion(1, 0.000001, 1, 1))).toBe(
      false,
    );
  },
);

// A zero component of a QQuaternion matches only zero. (observed)
testClause(
  "qFuzzyCompare/quaternion-zero-strict",
  "Qt 4.8 to 6.9",
  ({ QQuaternion, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QQuaternion(1, 0, 1, 1), new QQuaternion(1, 0.000001, 1, 1))).toBe(
      false,
    );
  },
);

// A zero component of a QQuaternion matches anything up to 1e-5. (observed)
testClause(
  "qFuzzyCompare/quaternion-zero-fuzzy",
  "Qt 6.10 to 6.12",
  ({ QQuaternion, qFuzzyCompare }) => {
    expect(qFuzzyCompare(new QQuaternion(1, 0, 1, 1), new QQuaternion(1, 0.000001, 1, 1))).toBe(
      true,
    );
  },
);

// A value is @Variant(…) around its bytes as a Qt_4_0 stream, escaped, and in quotes if they
// include a comma, semicolon or equals sign. (observed)
testClause("toSettingsValue/variant", "Qt 5.6 to 6.12", ({ QVector3D, toSettingsValue }) => {
  expect(toSettingsValue(new QVector3D(6, 3, 6))).toBe(
    "@Variant(\\0\\0\\0T@\\xc0\\0\\0@@\\0\\0@\\xc0\\0\\0)",
  );
  expect(toSettingsValue(new QVector3D(0.03125, 0, 0))).toBe(
    '"@Variant(\\0\\0\\0T=\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0)"',
  );
});

// A QPoint is written as plain numbers. (observed)
testClause("toSettingsValue/point", "Qt 4.8 to 6.12", ({ QPoint, toSettingsValue }) => {
  expect(toSettingsValue(new QPoint(1, -2))).toBe("@Point(1 -2)");
});

// A QRect is written as its corner and size. (observed)
testClause("toSettingsValue/rect", "Qt 4.8 to 6.12", ({ QRect, toSettingsValue }) => {
  expect(toSettingsValue(new QRect(1, 2, 3, 4))).toBe("@Rect(1 2 3 4)");
});

// A QSize is written as plain numbers. (observed)
testClause("toSettingsValue/size", "Qt 4.8 to 6.12", ({ QSize, toSettingsValue }) => {
  expect(toSettingsValue(new QSize(800, 600))).toBe("@Size(800 600)");
});

// A float is written as a variant's bytes. (observed)
testClause("toSettingsValue/float-in-binary", "Qt 4.8 to 5.15", ({ QVariant, toSettingsValue }) => {
  expect(toSettingsValue(new QVariant(0.6000000238418579, "float"))).toBe(
    "@Variant(\\0\\0\\0\\x87?\\x19\\x99\\x9a)",
  );
});

// A float is written as the shortest text of its value as a double. (observed)
testClause("toSettingsValue/float-as-text", "Qt 6.4 to 6.12", ({ QVariant, toSettingsValue }) => {
  expect(toSettingsValue(new QVariant(0.6000000238418579, "float"))).toBe("0.6000000238418579");
});

// Text beyond ASCII is written as hex escapes, and so is a hex digit after one. (observed)
testClause("toSettingsValue/escaped-unicode", "Qt 4.8 to 5.15", ({ QVariant, toSettingsValue }) => {
  expect(toSettingsValue(new QVariant("éa"))).toBe("\\xe9\\x61");
});

// Text beyond ASCII is written as it is, in UTF-8. (observed)
testClause("toSettingsValue/plain-unicode", "Qt 6.4 to 6.12", ({ QVariant, toSettingsValue }) => {
  expect(toSettingsValue(new QVariant("éa"))).toBe("éa");
});

// An empty list is written as an invalid variant. (observed)
testClause(
  "toSettingsValue/empty-list",
  "Qt 4.8 to 6.12",
  ({ QDataStream, QVariant, toSettingsValue }) => {
    const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xb, 0, 0, 0, 0, 0]));
    stream.setVersion(QDataStream.Qt_4_6);
    expect(toSettingsValue(stream.read(QVariant))).toBe("@Invalid()");
  },
);

// It reads what QSettings writes. The result is given here as a Qt_4_6 stream of the variant.
// (observed)
testClause("fromSettingsValue/variant", "Qt 5.6 to 6.12", ({ QDataStream, fromSettingsValue }) => {
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_6);
  stream.write(fromSettingsValue("@Variant(\\0\\0\\0T@\\xc0\\0\\0@@\\0\\0@\\xc0\\0\\0)"));
  expect(stream.bytes()).toBeBytes("0000005400401800000000000040080000000000004018000000000000");
});

// Plain text is a QString, even if it spells a number. (observed)
testClause(
  "fromSettingsValue/plain-text",
  "Qt 4.8 to 6.12",
  ({ QDataStream, fromSettingsValue }) => {
    const stream = new QDataStream();
    stream.setVersion(QDataStream.Qt_4_6);
    stream.write(fromSettingsValue("45.5"));
    expect(stream.bytes()).toBeBytes("0000000a000000000800340035002e0035");
  },
);

// A blank at the end is dropped even if it is escaped. (observed)
testClause(
  "fromSettingsValue/escaped-blank-dropped",
  "Qt 4.8",
  ({ QDataStream, fromSettingsValue }) => {
    const stream = new QDataStream();
    stream.write(fromSettingsValue("a\\x20"));
    expect(stream.bytes()).toBeBytes("0000000a00000000020061");
  },
);

// An escaped blank at the end is kept. (observed)
testClause(
  "fromSettingsValue/escaped-blank-kept",
  "Qt 5.6 to 6.12",
  ({ QDataStream, fromSettingsValue }) => {
    const stream = new QDataStream();
    stream.setVersion(QDataStream.Qt_4_6);
    stream.write(fromSettingsValue("a\\x20"));
    expect(stream.bytes()).toBeBytes("0000000a000000000400610020");
  },
);

// @String(…) is plain text. (observed)
testClause(
  "fromSettingsValue/no-string-form",
  "Qt 4.8 to 5.6",
  ({ QDataStream, fromSettingsValue }) => {
    const stream = new QDataStream();
    stream.setVersion(QDataStream.Qt_4_6);
    stream.write(fromSettingsValue("@String(a)"));
    expect(stream.bytes()).toBeBytes("0000000a000000001400400053007400720069006e0067002800610029");
  },
);

// @String(…) is the text between its brackets. (observed)
testClause(
  "fromSettingsValue/string-form",
  "Qt 5.9 to 6.12",
  ({ QDataStream, fromSettingsValue }) => {
    const stream = new QDataStream();
    stream.setVersion(QDataStream.Qt_4_6);
    stream.write(fromSettingsValue("@String(a)"));
    expect(stream.bytes()).toBeBytes("0000000a00000000020061");
  },
);

// Blanks after a closing quote are skipped, and what follows them belongs to the value. (observed)
testClause(
  "fromSettingsValue/after-quote",
  "Qt 4.8 to 6.12",
  ({ QDataStream, fromSettingsValue }) => {
    const stream = new QDataStream();
    stream.setVersion(QDataStream.Qt_4_6);
    stream.write(fromSettingsValue('"a"  b'));
    expect(stream.bytes()).toBeBytes("0000000a000000000400610062");
  },
);

// @DateTime(…) is plain text, and so is written with its @ doubled. (observed)
testClause(
  "rewriteSettingsValue/no-date-time-form",
  "Qt 4.8",
  ({ fromSettingsValue, toSettingsValue }) => {
    expect(
      toSettingsValue(
        fromSettingsValue("@DateTime(\\0\\0\\0\\x10\\0\\0\\0\\0\\0\\0%oI\\0\\0\\0\\0\\x1)"),
      ),
    ).toBe("@@DateTime(\\0\\0\\0\\x10\\0\\0\\0\\0\\0\\0%oI\\0\\0\\0\\0\\x1)");
  },
);

// @DateTime(…) is a QDateTime, and is written as it was. (observed)
testClause(
  "rewriteSettingsValue/date-time-form",
  "Qt 5.6 to 6.12",
  ({ fromSettingsValue, toSettingsValue }) => {
    expect(
      toSettingsValue(
        fromSettingsValue("@DateTime(\\0\\0\\0\\x10\\0\\0\\0\\0\\0\\0%oI\\0\\0\\0\\0\\x1)"),
      ),
    ).toBe("@DateTime(\\0\\0\\0\\x10\\0\\0\\0\\0\\0\\0%oI\\0\\0\\0\\0\\x1)");
  },
);

// A key is its section, a slash and its name. Backslashes become slashes, and percent-escapes are
// undone. [General] is no section. (observed)
testClause("readSettings/keys", "Qt 4.8 to 6.12", ({ readSettings }) => {
  const settings = readSettings(
    new TextEncoder().encode("[General]\na=1\n[Lights]\n1\\x%20y = 2\n"),
  );
  expect(settings.get("Lights/1/x y").value()).toBe("2");
  expect(settings.get("a").value()).toBe("1");
});

// A key with an empty part is listed, but its own value is never read. It has the value of the key
// without that part, or else an invalid variant. (observed)
testClause("readSettings/empty-part", "Qt 4.8 to 6.12", ({ QDataStream, readSettings }) => {
  const settings = readSettings(new TextEncoder().encode("a=1\n/a=2\nb/=3"));
  const variant = settings.get("/a");
  expect(variant.value()).toBe("1");
  settings.get("a");
  expect(variant.value()).toBe("1");
  const variant2 = settings.get("b/");
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_0);
  stream.write(variant2);
  expect(stream.bytes()).toBeBytes("00000000ffffffff");
});

// The empty key has its value. (observed)
testClause("readSettings/empty-key-read", "Qt 4.8", ({ readSettings }) => {
  const settings = readSettings(new Uint8Array([0x3d, 0x31]));
  expect([...settings.keys()]).toHold("");
  expect(settings.get("").value()).toBe("1");
});

// The empty key is listed, but has no value. (observed)
testClause("readSettings/empty-key-ignored", "Qt 5.6 to 6.12", ({ QDataStream, readSettings }) => {
  const settings = readSettings(new Uint8Array([0x3d, 0x31]));
  expect([...settings.keys()]).toHold("");
  const variant = settings.get("");
  const stream = new QDataStream();
  stream.setVersion(QDataStream.Qt_4_0);
  stream.write(variant);
  expect(stream.bytes()).toBeBytes("00000000ffffffff");
});

// The blanks before a key are part of it if a comment comes before. (observed)
testClause("readSettings/margin-kept", "Qt 4.8 to 5.9", ({ readSettings }) => {
  const settings = readSettings(new TextEncoder().encode("; note\n a=1"));
  expect([...settings.keys()]).toHold(" a");
  expect(settings.get(" a").value()).toBe("1");
});

// The blanks before a key are dropped after a comment too. (observed)
testClause("readSettings/margin-dropped", "Qt 5.12 to 6.12", ({ readSettings }) => {
  const settings = readSettings(new TextEncoder().encode("; note\n a=1"));
  expect([...settings.keys()]).toHold("a");
  expect(settings.get("a").value()).toBe("1");
});

// Keys that differ only in case are one key, spelled as it first was. (observed)
testClause("readSettings/any-case", "Qt 4.8", ({ readSettings }) => {
  const settings = readSettings(new TextEncoder().encode("a=1\nA=2"));
  expect([...settings.keys()]).toHold("a");
  expect(settings.get("a").value()).toBe("2");
});

// Keys that differ in case are different keys. (observed)
testClause("readSettings/own-case", "Qt 5.6 to 6.12", ({ readSettings }) => {
  const settings = readSettings(new TextEncoder().encode("a=1\nA=2"));
  expect(settings.get("A").value()).toBe("2");
  expect(settings.get("a").value()).toBe("1");
});

// Only spaces and tabs are dropped from the ends of a key. (observed)
testClause("readSettings/form-feed-kept", "Qt 4.8 to 5.15", ({ readSettings }) => {
  const settings = readSettings(new Uint8Array([0xc, 0x61, 0xb, 0x20, 0x3d, 0x31]));
  expect([...settings.keys()]).toHold("\fa\u000b");
  expect(settings.get("\fa\u000b").value()).toBe("1");
});

// Form feeds and vertical tabs are dropped from the ends of a key too. (observed)
testClause("readSettings/form-feed-dropped", "Qt 6.4 to 6.12", ({ readSettings }) => {
  const settings = readSettings(new Uint8Array([0xc, 0x61, 0xb, 0x20, 0x3d, 0x31]));
  expect([...settings.keys()]).toHold("a");
  expect(settings.get("a").value()).toBe("1");
});

// A file is Latin-1, unless, from Qt 5 on, it starts with UTF-8's byte-order mark. (observed)
testClause("readSettings/latin-1", "Qt 4.8 to 5.15", ({ readSettings }) => {
  const settings = readSettings(new Uint8Array([0x61, 0x3d, 0xc3, 0xa9]));
  expect([...settings.keys()]).toHold("a");
  expect(settings.get("a").value()).toBe("Ã\u{a9}");
});

// A file is UTF-8. (observed)
testClause("readSettings/utf-8", "Qt 6.4 to 6.12", ({ readSettings }) => {
  const settings = readSettings(new Uint8Array([0x61, 0x3d, 0xc3, 0xa9]));
  expect([...settings.keys()]).toHold("a");
  expect(settings.get("a").value()).toBe("é");
});

// A semicolon outside quotes starts a comment, anywhere in a line. A # does not. (observed)
testClause("readSettings/comments", "Qt 4.8 to 6.12", ({ readSettings }) => {
  const settings = readSettings(new TextEncoder().encode("a=1;2\n;b=3\n#c=4"));
  expect(settings.get("#c").value()).toBe("4");
  expect(settings.get("a").value()).toBe("1");
});

// A backslash that makes no escape is dropped with the character after it, which spoils a Windows
// path. (observed)
testClause("readSettings/backslashes", "Qt 4.8 to 6.12", ({ readSettings }) => {
  const settings = readSettings(new TextEncoder().encode("a=C:\\Users"));
  expect([...settings.keys()]).toHold("a");
  expect(settings.get("a").value()).toBe("C:sers");
});

// A file gives the same in UTF-8 with a byte-order mark, and in UTF-16 of either order, with or
// without one. Qt itself reads no UTF-16, and Qt 5 takes a mark for part of the first key. (chosen)
testClause("readEncodedSettings/same", "Qt 4.8 to 6.12", ({ readSettings }) => {
  const settings = readSettings(
    new Uint8Array([0xef, 0xbb, 0xbf, 0x61, 0x3d, 0xc3, 0xa9, 0xd, 0xa, 0x62, 0x3d, 0x32]),
  );
  expect(settings.get("a").value()).toBe("é");
  expect(settings.get("b").value()).toBe("2");
});

// A damaged value is reported with its line and key, and the other keys open. Qt itself gives some
// other value, and after a stray quote loses the keys that follow. (chosen)
testClause("readDamagedSettings/only-that-key", "Qt 4.8 to 6.12", () => {
  // readSettings("a=1\n[S]\nb=@Point(1)\nc=\"2\"\n") gives [["a", "S/c"], [3], ["S/b"]].
});

// The first part of a key is its section, and keys of one part are under [General]. A blank line
// parts the sections. Read and saved again, the file is the same. (observed)
testClause("writeSettings/layout", "Qt 4.8 to 6.12", () => {
  // const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xa, 0, 0, 0, 0, 2, 0, 0x31]));
  // stream.setVersion(QDataStream.Qt_4_6); const variant = stream.read(QVariant); const stream2 = new
  // QDataStream(new Uint8Array([0, 0, 0, 0xa, 0, 0, 0, 0, 2, 0, 0x31]));
  // stream2.setVersion(QDataStream.Qt_4_6); const variant2 = stream2.read(QVariant); const stream3 =
  // new QDataStream(new Uint8Array([0, 0, 0, 0xa, 0, 0, 0, 0, 2, 0, 0x31]));
  // stream3.setVersion(QDataStream.Qt_4_6); writeSettings(readSettings(writeSettings(new Map([["c",
  // variant], ["b/x/z", variant2], ["b/y", stream3.read(QVariant)]])))) gives
  // ["[General]\nc=1\n\n[b]\nx\\z=1\ny=1\n", true].
});

// Sections and keys keep the order in which they were first set. (observed)
testClause("writeSettings/in-order-set", "Qt 4.8", () => {
  // writeSettings(readSettings(writeSettings(new Map([["b", new QDataStream(new Uint8Array([0, 0, 0,
  // 0xa, 0, 0, 0, 0, 2, 0, 0x31])).read(QVariant)], ["a", new QDataStream(new Uint8Array([0, 0, 0,
  // 0xa, 0, 0, 0, 0, 2, 0, 0x31])).read(QVariant)]])))) gives ["[General]\nb=1\na=1\n", true].
});

// Sections and keys are sorted. (observed)
testClause("writeSettings/sorted", "Qt 5.6 to 6.12", () => {
  // const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xa, 0, 0, 0, 0, 2, 0, 0x31]));
  // stream.setVersion(QDataStream.Qt_4_6); const variant = stream.read(QVariant); const stream2 = new
  // QDataStream(new Uint8Array([0, 0, 0, 0xa, 0, 0, 0, 0, 2, 0, 0x31]));
  // stream2.setVersion(QDataStream.Qt_4_6); writeSettings(readSettings(writeSettings(new Map([["b",
  // variant], ["a", stream2.read(QVariant)]])))) gives ["[General]\na=1\nb=1\n", true].
});

// A name is percent-escaped but for letters, digits and _-. and a group named General is
// [%General]. (observed)
testClause("writeSettings/escapes", "Qt 4.8 to 6.12", () => {
  // const stream = new QDataStream(new Uint8Array([0, 0, 0, 0xa, 0, 0, 0, 0, 2, 0, 0x31]));
  // stream.setVersion(QDataStream.Qt_4_6); writeSettings(readSettings(writeSettings(new
  // Map([["General/é 立", stream.read(QVariant)]])))) gives ["[%General]\n%E9%20%U7ACB=1\n", true].
});

// A key or section that a backslash or a quote swallows, text after a section's ], and a key that
// is given again are listed in problems. The keys and values are Qt's, which says nothing of them.
// (chosen)
testClause("readLossySettings/reported", "Qt 4.8 to 6.12", ({ readSettings }) => {
  // readSettings("dir=E:\\\nb=2\nc=3") gives [1].
  // readSettings("# see C:\\\nb=2\nc=3") gives [1].
  // readSettings("# see C:\\\n[S]\nc=3") gives [1].
  // readSettings("a=5\" disk\nb=2\nc=3\"\nd=4") gives [1].
  // readSettings("[Dock][Left]\na=1\n[Dock][Right]\na=2") gives [1, 3, 4].
  // readSettings("a=1\na=2") gives [2].
  expect(readSettings("a=1\\\n2\n[S] # remark\nb=3").problems).toBeBitEqual([]);
});

// A QSGColor is written as #rrggbbaa in lower case. (chosen)
testClause("toQString/format-QSGColor", "KMatplot", ({ QSGColor, toQString }) => {
  expect(toQString(new QSGColor(255, 128, 0, 255))).toBe("#ff8000ff");
});

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is opaque.
// Any other text throws a RangeError. (chosen)
testClause("toQSGColor/reads-back", "KMatplot", ({ toQSGColor }) => {
  expect(toQSGColor("#ff8000ff")).toHold([255, 128, 0, 255]);
  expect(toQSGColor("#ff8000")).toHold([255, 128, 0, 255]);
  expect(() => toQSGColor("red")).toThrow(RangeError);
});

// A QSGFill is written as its style's name, a space and its colour. (chosen)
testClause(
  "toQString/format-QSGFill",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, toQString }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(255, 128, 0, 255);
    expect(toQString(fill)).toBe("Solid #ff8000ff");
  },
);

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is opaque.
// Any other text throws a RangeError. (chosen)
testClause("toQSGFill/reads-back", "KMatplot", ({ toQSGFill }) => {
  expect(toQSGFill("Solid #ff8000ff")).toHold([1, 255, 128, 0, 255]);
  expect(toQSGFill("Solid #ff8000")).toHold([1, 255, 128, 0, 255]);
  expect(() => toQSGFill("red")).toThrow(RangeError);
});

// A QSGGradient is written as its type's name, ": ", and its five fills joined by ", ". (chosen)
testClause(
  "toQString/format-QSGGradient",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient, toQString }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 255, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 255, 255, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 255, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(255, 255, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(255, 0, 0, 255);
    expect(
      toQString(new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GDefault)),
    ).toBe(
      "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000ff",
    );
  },
);

// It reads what toQString writes. Hex digits may be of either case, and a colour of six is opaque.
// Any other text throws a RangeError. (chosen)
testClause("toQSGGradient/reads-back", "KMatplot", ({ toQSGGradient }) => {
  const gradient = toQSGGradient(
    "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000ff",
  );
  expect(gradient.type()).toBe(0);
  expect(gradient.fill(0)).toHold([1, 0, 0, 255, 255]);
  expect(gradient.fill(1)).toHold([1, 0, 255, 255, 255]);
  expect(gradient.fill(2)).toHold([1, 0, 255, 0, 255]);
  expect(gradient.fill(3)).toHold([1, 255, 255, 0, 255]);
  expect(gradient.fill(4)).toHold([1, 255, 0, 0, 255]);

  const gradient2 = toQSGGradient(
    "GDefault: Solid #0000ffff, Solid #00ffffff, Solid #00ff00ff, Solid #ffff00ff, Solid #ff0000",
  );
  expect(gradient2.type()).toBe(0);
  expect(gradient2.fill(0)).toHold([1, 0, 0, 255, 255]);
  expect(gradient2.fill(1)).toHold([1, 0, 255, 255, 255]);
  expect(gradient2.fill(2)).toHold([1, 0, 255, 0, 255]);
  expect(gradient2.fill(3)).toHold([1, 255, 255, 0, 255]);
  expect(gradient2.fill(4)).toHold([1, 255, 0, 0, 255]);

  expect(() => toQSGGradient("red")).toThrow(RangeError);
});

// Every result has the bits that this Qt release gives on x86-64 Linux. Every result has the bits
// of this project's own C++ model, in real doubles.
testExactClauses([
  ["qFuzzyCompare/exact-double", "Qt 4.8 to 6.12"],
  ["qFuzzyIsNull/exact", "Qt 4.8 to 6.12"],
  ["qRound/exact", "Qt 4.8 to 6.12"],
  ["qFuzzyCompareFloat/exact", "Qt 4.8 to 6.12"],
  ["qFuzzyIsNullFloat/exact", "Qt 4.8 to 6.12"],
  ["qRoundFloat/exact", "Qt 4.8 to 6.12"],
  ["qAbs/exact", "Qt 4.8 to 6.12"],
  ["qMin/exact", "Qt 4.8 to 6.12"],
  ["qMax/exact", "Qt 4.8 to 6.12"],
  ["qBound/exact", "Qt 4.8 to 6.12"],
  ["qIsNaN/exact", "Qt 4.8 to 6.12"],
  ["qIsInf/exact", "Qt 4.8 to 6.12"],
  ["qIsFinite/exact", "Qt 4.8 to 6.12"],
  ["qFloor/exact", "Qt 4.8 to 6.12"],
  ["qCeil/exact", "Qt 4.8 to 6.12"],
  ["qSqrt/exact", "Qt 4.8 to 6.12"],
  ["qSqrtFloat/exact", "Qt 4.8 to 6.12"],
  ["qHypot/exact-2", "Qt 6.4 to 6.12"],
  ["qHypot/exact-3", "Qt 6.4 to 6.12"],
  ["qHypot/exact-4", "Qt 6.4 to 6.12"],
  ["qHypot/exact-5", "Qt 6.4 to 6.12"],
  ["qHypotFloat/exact-2", "Qt 6.4 to 6.12"],
  ["qHypotFloat/exact-3", "Qt 6.4 to 6.12"],
  ["qHypotFloat/exact-4", "Qt 6.4 to 6.12"],
  ["qHypotFloat/exact-5", "Qt 6.4 to 6.12"],
  ["qDegreesToRadians/exact", "Qt 5.6 to 6.12"],
  ["qDegreesToRadiansFloat/exact", "Qt 5.6 to 6.12"],
  ["qRadiansToDegrees/exact", "Qt 5.6 to 6.12"],
  ["qRadiansToDegreesFloat/exact", "Qt 5.6 to 6.12"],
  ["qSin/exact", "Qt 4.8 to 6.12"],
  ["qSinFloat/exact", "Qt 4.8 to 6.12"],
  ["sinf/exact", "Qt 4.8 to 6.12"],
  ["qCos/exact", "Qt 4.8 to 6.12"],
  ["qCosFloat/exact", "Qt 4.8 to 6.12"],
  ["cosf/exact", "Qt 4.8 to 6.12"],
  ["qTan/exact", "Qt 4.8 to 6.12"],
  ["qTanFloat/exact", "Qt 4.8 to 6.12"],
  ["tanf/exact", "Qt 4.8 to 6.12"],
  ["qAsin/exact", "Qt 4.8 to 6.12"],
  ["qAsinFloat/exact", "Qt 4.8 to 6.12"],
  ["asinf/exact", "Qt 4.8 to 6.12"],
  ["qAcos/exact", "Qt 4.8 to 6.12"],
  ["qAcosFloat/exact", "Qt 4.8 to 6.12"],
  ["acosf/exact", "Qt 4.8 to 6.12"],
  ["qAtan/exact", "Qt 4.8 to 6.12"],
  ["qAtanFloat/exact", "Qt 4.8 to 6.12"],
  ["atanf/exact", "Qt 4.8 to 6.12"],
  ["qAtan2/exact", "Qt 4.8 to 6.12"],
  ["qAtan2Float/exact", "Qt 4.8 to 6.12"],
  ["atan2f/exact", "Qt 4.8 to 6.12"],
  ["pow/exact", "Qt 4.8 to 6.12"],
  ["powf/exact", "Qt 4.8 to 6.12"],
  ["qPow/exact", "Qt 4.8 to 6.12"],
  ["qPowFloat/exact", "Qt 4.8 to 6.12"],
  ["exp/exact", "Qt 4.8 to 6.12"],
  ["expf/exact", "Qt 4.8 to 6.12"],
  ["qExp/exact", "Qt 4.8 to 6.12"],
  ["qExpFloat/exact", "Qt 4.8 to 6.12"],
  ["log/exact", "Qt 4.8 to 6.12"],
  ["logf/exact", "Qt 4.8 to 6.12"],
  ["qLn/exact", "Qt 4.8 to 6.12"],
  ["qLnFloat/exact", "Qt 4.8 to 6.12"],
  ["log2/exact", "Qt 4.8 to 6.12"],
  ["log2f/exact", "Qt 4.8 to 6.12"],
  ["log10/exact", "Qt 4.8 to 6.12"],
  ["log10f/exact", "Qt 4.8 to 6.12"],
  ["qFabs/exact", "Qt 4.8 to 6.12"],
  ["qRound64/exact", "Qt 4.8 to 6.12"],
  ["qRound64Float/exact", "Qt 4.8 to 6.12"],
  ["qQNaN/exact", "Qt 4.8 to 6.12"],
  ["qInf/exact", "Qt 4.8 to 6.12"],
  ["qFuzzyCompare/exact-vector2d", "Qt 4.8 to 6.12"],
  ["qFuzzyCompare/exact-vector3d", "Qt 4.8 to 6.12"],
  ["qFuzzyCompare/exact-vector4d", "Qt 4.8 to 6.12"],
  ["qFuzzyCompare/exact-pointf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-point-pointf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-pointf-point", "Qt 6.8 to 6.12"],
  ["qFuzzyIsNull/exact-pointf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-sizef", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-size-sizef", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-sizef-size", "Qt 6.8 to 6.12"],
  ["qFuzzyIsNull/exact-sizef", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-marginsf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-margins-marginsf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-marginsf-margins", "Qt 6.8 to 6.12"],
  ["qFuzzyIsNull/exact-marginsf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-rectf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-rect-rectf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-rectf-rect", "Qt 6.8 to 6.12"],
  ["qFuzzyIsNull/exact-rectf", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-linef", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-line-linef", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-linef-line", "Qt 6.8 to 6.12"],
  ["qFuzzyIsNull/exact-linef", "Qt 6.8 to 6.12"],
  ["qFuzzyCompare/exact-transform", "Qt 4.8 to 6.12"],
  ["qFuzzyCompare/exact-matrix4x4", "Qt 4.8 to 6.12"],
  ["qFuzzyCompare/exact-quaternion", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-vector2d", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-vector3d", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-vector4d", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-quaternion", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-matrix4x4", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-matrix3x3", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-point", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-pointf", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-rect", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-rectf", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-size", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-sizef", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-margins", "Qt 5.6 to 6.12"],
  ["toSettingsValue/exact-marginsf", "Qt 5.6 to 6.12"],
  ["toSettingsValue/exact-line", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-linef", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-polygon", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-polygonf", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-transform", "Qt 4.8 to 6.12"],
  ["toSettingsValue/exact-variant", "Qt 4.8 to 6.12"],
  ["fromSettingsValue/exact", "Qt 4.8 to 6.12"],
  ["rewriteSettingsValue/exact", "Qt 4.8 to 6.12"],
  ["readSettings/exact", "Qt 4.8 to 6.12"],
  ["writeSettings/exact", "Qt 4.8 to 6.12"],
  ["toQString/exact-QSGColor", "KMatplot"],
  ["toQSGColor/exact", "KMatplot"],
  ["toQString/exact-QSGFill", "KMatplot"],
  ["toQSGFill/exact", "KMatplot"],
  ["toQString/exact-QSGGradient", "KMatplot"],
  ["toQSGGradient/exact", "KMatplot"],
]);
