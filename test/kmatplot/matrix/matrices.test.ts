import fc from "fast-check";
import { QSProjection2D, QSProjection3D, QSPt3f } from "qmath3d/kmatplot";
import { identity, product } from "../../../spec/core/geometry";
import { between, check, expectNear, xyz } from "../support";

describe.each([
  [QSProjection2D, 3],
  [QSProjection3D, 4],
])("the matrices of %p", (Projection, size) => {
  const square = (at) =>
    Array.from({ length: size }, (_, r) => Array.from({ length: size }, (_, c) => at(r, c)));
  const sample = () => square((r, c) => (r === c ? 9 : 1 / (2 + r + 2 * c)));

  test("a determinant under 2^-46 of its terms is taken for zero", () => {
    // The corner (1, 1; 1, 1 + d) has the determinant d, from two terms of about 1.
    const nearly = (d) => square((r, c) => +(r === c || r + c === 1) + (r * c === 1 ? d : 0));
    const inverse = square(() => 0);
    Projection.inv(inverse, nearly(1.25 * 2 ** -45));
    expect(inverse[1][1]).toBe(2 ** 45 / 1.25);
    expect(() => Projection.inv(inverse, nearly(0.75 * 2 ** -45))).toThrow("singular");
  });
  const cells = square((r, c) => [r, c]).flat();

  test("inv inverts, whatever order the pivots come in and however the rows are scaled", () => {
    const order = fc.shuffledSubarray([...Array(size).keys()], { minLength: size });
    check(
      fc.property(order, between(-300, 300), fc.constantFrom(1, 1e-6), (rows, power, uneven) => {
        const scale = (r) => 10 ** power * (r === 0 ? uneven : 1);
        const [m, found] = [rows.map((r) => sample()[r].map((x) => x * scale(r))), []];
        Projection.inv(found, m);
        expectNear(product(found.flat(), m.flat()), identity(size));
      }),
      200,
    );
  });

  test("an inverse that would overflow is refused", () => {
    expect(() =>
      Projection.inv(
        [],
        square((r, c) => (r === c ? 1e-310 : 0)),
      ),
    ).toThrow(/singular/);
  });

  test("a determinant is told from zero down to 2^-46 of its terms", () => {
    const inv = (gap) => () =>
      Projection.inv(
        [],
        square((r, c) => (r === 1 && c === 1 ? 1 + gap : Number(r === c || r + c === 1))),
      );
    expect(inv(2 ** -44)).not.toThrow();
    expect(inv(2 ** -46)).toThrow(/singular/);
  });

  test("the mapping from the canvas sees a change to any one number of T", () => {
    const [projection, p] = [new Projection(), new QSPt3f(3, 5, 7)];
    projection.T = sample();
    for (const [r, c] of cells) {
      projection.canvas3ToWorld3D(p);
      projection.T[r][c] += 0.5;
      expectNear(xyz(projection.world3DToCanvas3(projection.canvas3ToWorld3D(p))), xyz(p));
    }
  });

  test("a wrong number in any place, or a row or matrix of another length, is refused", () => {
    const spoiled = [
      ...cells.map(([r, c]) => sample().with(r, sample()[r].with(c, "1"))),
      ...sample().flatMap((row, r) =>
        [[...row, 0], row.slice(1), Float64Array.from(row), null].map((wrong) =>
          sample().with(r, wrong),
        ),
      ),
      [...sample(), sample()[0]],
      { ...sample(), length: size },
    ];
    for (const m of spoiled) expect(() => Projection.copy([], m)).toThrow(/a matrix is \d rows of/);
  });

  test("writing gives a matrix new rows, which it shares with no other", () => {
    const [source, target] = [sample(), []];
    Projection.copy(target, source);
    const before = [...target];
    Projection.applyT(target, 1, 2, 3);
    expect(before).toEqual(sample());
    expect(new Set([...source, ...before, ...target]).size).toBe(3 * size);
  });
});

test("IT is put right if it was written to, and gives no way into the projection's own inverse", () => {
  const projection = new QSProjection2D();
  QSProjection2D.applyS(projection.T, 2, 4);
  for (const spoil of [() => {}, () => (projection.IT[0][0] = 7), () => (projection.IT = [])]) {
    spoil();
    expect(projection.canvasXToWorld2D(1)).toBe(0.5);
    expect(projection.IT.flat()).toEqual([0.5, 0, 0, 0, 0.25, 0, 0, 0, 1]);
  }
});

test("a matrix with one inverse element that overflows is refused", () => {
  const m = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1e-310],
  ];
  expect(() => QSProjection2D.inv([], m)).toThrow("singular");
});

test("applyR turns about z only if it is told to, and depth has no range unless it is given", () => {
  const [short, long] = [[], [0]].map((z) => {
    const projection = new QSProjection3D();
    QSProjection3D.applyR(projection.M, 10, 20, ...z);
    projection.setViewport(1, 2, 3, 4, ...z, ...z);
    const boxes = Array.from({ length: 6 }, () => ({ value: NaN }));
    projection.getViewport(...boxes);
    return [projection.M, boxes];
  });
  expect(short).toEqual(long);
});
