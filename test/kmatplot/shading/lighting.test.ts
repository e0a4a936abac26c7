import fc from "fast-check";
import { QSProjection3D } from "qmath3d/kmatplot";
import { dot, scaled, unit } from "../../../spec/core/geometry";
import { path } from "../../../spec/kmatplot/textbook";
import { channels, check, points2, pt3, rgba, solid, vector } from "../support";

describe("shading", () => {
  const [FRONT, BACK] = [points2("0,0 0,1 1,0"), points2("0,0 1,0 0,1")];
  const level = fc.integer({ min: -50, max: 50 });
  const lamp = fc.tuple(vector, level, level);

  function shaded(
    [towards, ambient, directed],
    color,
    normal,
    canvas = FRONT,
    bottom = null,
    on = true,
  ) {
    const projection = new QSProjection3D();
    projection.setLight(on);
    projection.setLightParameters(pt3(towards), ambient, directed);
    const fill = solid(...color);
    projection.shade(fill, pt3(normal), canvas, 3, bottom);
    return rgba(fill);
  }

  test("stays within 0..255 and keeps alpha, for any normal", () => {
    const any = fc.oneof(vector, fc.tuple(fc.double(), fc.double(), fc.double()));
    check(
      fc.property(lamp, channels, any, (light, color, normal) => {
        const result = shaded(light, color, normal);
        expect(result.filter((x) => (x & 255) !== x)).toEqual([]);
        expect(result[3]).toBe(color[3]);
      }),
    );
  });

  test("brightens towards the light", () => {
    check(
      fc.property(lamp, channels, vector, vector, (light, color, ...normals) => {
        normals.sort((a, b) => dot(unit(a), light[0]) - dot(unit(b), light[0]));
        const [dim, bright] = normals.map((normal) => shaded(light, color, normal));
        expect(bright.filter((x, i) => x < dim[i])).toEqual([]);
      }),
    );
    const reds = path("0,0,-1 1,0,0 4,0,3 0,0,1").map(
      (n) => shaded([[0, 0, 1], 0, 0], [200, 0, 0], n)[0],
    );
    expect(reds).toEqual([100, 100, 160, 200]);
  });

  test("does nothing when the light is off", () => {
    check(
      fc.property(
        lamp,
        channels,
        vector,
        fc.constantFrom(FRONT, BACK),
        (light, color, normal, canvas) => {
          expect(shaded(light, color, normal, canvas, solid(1, 2, 3), false)).toEqual(color);
        },
      ),
      100,
    );
  });

  test("uses the bottom fill for back faces alone, lit from their own side", () => {
    check(
      fc.property(lamp, channels, channels, vector, (light, top, under, normal) => {
        const bottom = solid(...under);
        expect(shaded(light, top, normal, BACK, bottom)).toEqual(
          shaded(light, under, scaled(normal, -1)),
        );
        expect(shaded(light, top, normal, FRONT, bottom)).toEqual(shaded(light, top, normal));
        expect(rgba(bottom)).toEqual(under);
      }),
      100,
    );
  });
});
