import { QVector3D } from "qmath3d";
import { describeConformance, matchers } from "qmath3d/jest";

expect.extend(matchers);

test("toBeBitEqual tells zeros apart and takes NaN for NaN", () => {
  expect(new QVector3D(0.1, NaN, -0)).toBeBitEqual(new Float32Array([0.1, NaN, -0]));
  expect(0).not.toBeBitEqual(-0);
  expect([1, 2]).not.toBeBitEqual([1, 2, 3]);
  expect(() => expect([1, 2]).toBeBitEqual([1, 2 + 2 ** -22])).toThrow("Item 1 is 1 ulps away");
  expect(() => expect({ x: 1 }).toBeBitEqual({ x: 2 })).toThrow("compares numbers");
});

test("a matcher's message has both values, and the first item that differs if one does", () => {
  const message = (a, b) => matchers.toBeBitEqual(a, b).message();
  expect(message([-0, 1], [0, 2])).toBe(
    "Expected the bits of (0, 2)\nReceived (-0, 1)\nItem 0 is 1 ulps away.",
  );
  expect(message([1], [1, 2])).toBe("Expected the bits of (1, 2)\nReceived (1)");
  expect(message([], [])).toBe("Expected not the bits of ()\nReceived ()");
  expect(() => matchers.toBeWithinUlps(1, 1, -1)).toThrow("0 or more");
  expect(1).toBeWithinUlps(1, 0);
});

test("toBeWithinUlps counts floats, or doubles, and never takes NaN for a number", () => {
  expect(1 + 2 ** -22).toBeWithinUlps(1, 2);
  expect(1 + 2 ** -22).not.toBeWithinUlps(1, 1);
  expect(1 + 2 ** -22).not.toBeWithinUlps(1, 2, "double");
  expect(NaN).not.toBeWithinUlps(1, 1e9);
});

test("toBeFuzzyEqual follows the release", () => {
  expect([1e6, 0]).toBeFuzzyEqual([1000005, 0]);
  expect([1, 0]).not.toBeFuzzyEqual([1, 1e-6]);
  expect([1, 0]).toBeFuzzyEqual([1, 1e-6], "6.11");
});

test("toBeFuzzyEqual holds numbers beyond the range of float to the same tolerance", () => {
  expect([1e300, 1e-300]).toBeFuzzyEqual([1.000001e300, 1.000001e-300]);
  for (const [a, b] of [
    [1e300, 2e300],
    [1e-300, 1e-200],
    [1e300, 0],
    [1e300, Infinity],
  ])
    expect(a).not.toBeFuzzyEqual(b);
});

test("as asymmetric matchers, they do not match what is no number", () => {
  expect(["text", null, 1]).toContainEqual(expect.toBeBitEqual(1));
  expect({ x: "1" }).toEqual({ x: expect.not.toBeWithinUlps(1, 1) });
  expect(() => expect("1").toBeFuzzyEqual(1)).toThrow("Received '1'");
});

/** What Jest would make of the tests that the call registers. */
async function outcomes(port, options) {
  const [bodies, found] = [[], {}];
  const register = Object.assign((name, body) => bodies.push([name, body]), {
    skip: (name) => (found[name] = "skipped"),
  });
  describeConformance(port, { ...options, describe: (_, body) => body(), test: register });
  for (const [name, body] of bodies)
    found[name] = await (async () => body())().then(
      () => "passed",
      ({ message }) => message.split(/[,:]/)[0],
    );
  return found;
}

describe("describeConformance", () => {
  const port = { "QVector3D.length": (v) => Math.fround(Math.hypot(...v)) };
  const options = {
    filter: ["QVector3D.length", "QVector3D.x/reads"],
    knownFailures: ["QVector3D.length/exact"],
  };

  test("fails what is wrong, and skips what is lacking or known", async () => {
    expect(await outcomes(port, options)).toEqual({
      "QVector3D.x/reads": "skipped",
      "QVector3D.length/euclidean": "passed",
      "QVector3D.length/hypot": "last-bit difference",
      "QVector3D.length/infinite": "observed behaviour broken",
      "QVector3D.length/exact": "skipped",
    });
  });

  test("fails what is lacking if all is required, or if nothing is there", async () => {
    expect((await outcomes(port, { ...options, requireAll: true }))["QVector3D.x/reads"]).toBe(
      "absent",
    );
    expect((await outcomes({}, options))["the port implements something"]).toBe(
      "Nothing was tested",
    );
  });

  test("fails a port that declines one case, if all is required", async () => {
    const x = (v) => (v.join() === "-1,-1,-1" ? { unsupported: true } : v[0]);
    const run = (table, requireAll) =>
      outcomes(table, { filter: ["QVector3D.x/reads"], requireAll }).then(Object.values);
    expect(await run({ "QVector3D.x": x }, false)).toEqual(["passed"]);
    expect(await run({ "QVector3D.x": x }, true)).toEqual(["absent"]);
    expect(await run({ "QVector3D.x": (v) => v[0] }, true)).toEqual(["passed"]);
  });

  test("registers only the clauses of a level, and holds classes to value semantics", async () => {
    class Aliased extends QVector3D {
      normalized() {
        this.normalize();
        return this;
      }
    }
    const level = "documented";
    expect(await outcomes(port, { filter: ["QVector3D.length"], level })).toEqual({
      "QVector3D.length/euclidean": "passed",
      "QVector3D.length/roughly": "passed",
    });
    expect(
      await outcomes({ QVector3D: Aliased }, { filter: ["QVector3D.normalized"], level }),
    ).toMatchObject({
      "QVector3D.normalized/unit": "passed",
      "QVector3D.normalized/value-semantics": "value semantics broken",
    });
  });

  test("takes a baseline, and fails nonsense and what has gone", async () => {
    const knownFailures = [
      "QVector3D.assign/exact",
      "#! close QVector3D.assign(QVector3D,QVector3D)",
    ];
    const run = (assign?) =>
      outcomes(
        { "QVector3D.x": ([x]) => x, ...(assign && { "QVector3D.assign": assign }) },
        { filter: ["QVector3D.x/reads", "QVector3D.assign"], knownFailures },
      ).then((found) => found["QVector3D.assign/roughly"]);
    expect(await run((_, b) => b)).toBe("passed");
    expect(await run((_, b) => b.map((c) => c * (1 + 1e-6)))).toBe("passed");
    expect(await run((a) => a)).toBe("wrong value");
    expect(await run()).toBe("absent");
  });

  describeConformance({ QVector3D }, { filter: ["QVector3D.normalized"] });
});
