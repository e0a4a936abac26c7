import { QSProjection2D, QSProjection3D, QSPt2f, QSPt3f } from "qmath3d/kmatplot";
import { xy, xyz } from "../support";

const SHIFT = new QSPt3f(10, 0, 0);
const [flat, deep] = [new QSPt2f(0.25, 0.5), new QSPt3f(0.25, 0.5, 0.75)];

const canvasXs = (projection) =>
  [
    projection.world3DToCanvas3(deep),
    projection.world3DToCanvas(deep),
    projection.world2DToCanvas3(flat),
    projection.world2DToCanvas(flat),
  ].map(({ x }) => x);

describe.each([QSProjection2D, QSProjection3D])("a subclass of %p", (Base) => {
  class Shifted extends Base {
    world3DToCanvas3(p) {
      return super.world3DToCanvas3(p.plus(SHIFT));
    }
  }

  test("that overrides world3DToCanvas3 has the other mappings follow, every time", () => {
    const projection = new Shifted();
    for (let i = 0; i < 2; i++) expect(canvasXs(projection)).toEqual([10.25, 10.25, 10.25, 10.25]);
    expect(projection.world3DToCanvas(deep)).toStrictEqual(new QSPt2f(10.25, 0.5));
    expect(xyz(projection.world2DToCanvas3(flat))).toEqual(
      xyz(projection.world3DToCanvas3(projection.map(flat))),
    );
    expect(xy(projection.middle())).toEqual([10.5, 0.5]);
  });

  test("that overrides world2DToCanvas3 has world2DToCanvas alone follow", () => {
    class Floor extends Base {
      world2DToCanvas3(p) {
        return super.world2DToCanvas3(p).plus(SHIFT);
      }
    }
    expect(canvasXs(new Floor())).toEqual([0.25, 0.25, 10.25, 10.25]);
  });

  test("that overrides two of them through super takes its step once", () => {
    class Both extends Shifted {
      world3DToCanvas(p) {
        return super.world3DToCanvas(p.plus(SHIFT));
      }
    }
    expect(canvasXs(new Both())).toEqual([10.25, 10.25, 10.25, 10.25]);
  });

  test("may build world3DToCanvas3 on world3DToCanvas, which then maps by the matrix", () => {
    class Built extends Base {
      world3DToCanvas3(p) {
        return this.map(this.world3DToCanvas(p)).plus(SHIFT);
      }
    }
    expect(canvasXs(new Built())).toEqual([10.25, 0.25, 10.25, 10.25]);
  });

  test("still has them follow after its override has thrown", () => {
    class Strict extends Shifted {
      world3DToCanvas3(p) {
        if (p.x < 0) throw new RangeError("negative");
        return super.world3DToCanvas3(p);
      }
    }
    const projection = new Strict();
    expect(() => projection.world3DToCanvas(new QSPt3f(-1, 0, 0))).toThrow("negative");
    expect(projection.world3DToCanvas(deep).x).toBe(10.25);
  });
});
