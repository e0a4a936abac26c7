// Each example is written in C++ and in TypeScript. Both get the same 1,000 mouse events, and must
// have the same bits after every one. native-oracle/bindings/examples plays them to the C++.
import { oracle } from "qmath3d/conformance";
import { Draw } from "../../spec/core/Draw";
import { QT5_ON } from "../../spec/core/releases";
import { double, int, list, text, tuple } from "../../spec/core/types";
import { transformElements } from "../../spec/qt/plane/transform/history";
import { polygonF, sizeF } from "../../spec/qt/plane/types";
import { elements, operation, pointF, rectF } from "../../spec/qt/types";
import { testWithQt } from "../support/realQt";

const STEPS = 1000;
const events = list(tuple(text, pointF, double));

/** Loads an example with its import of "qmath3d" bound to one release's entry. */
function load(example: string, release: string) {
  const qt = jest.requireActual(`qmath3d/qt${release}`);
  jest.resetModules();
  jest.doMock("qmath3d", () => qt);
  return { qt, ...jest.requireActual(`../../examples/${example}/${example}`) };
}

async function playInQt(release, name, types, state, args) {
  const [states] = await oracle().real[release].run(operation(name, types, list(state)), [args]);
  return states;
}

describe.each(QT5_ON)("Qt %s", (release) => {
  testWithQt(release)("the trackball has the bits of its C++ for 1,000 steps", async () => {
    const draw = new Draw(1, "trackball", release);
    let at = [0, 0];
    const played = draw.many(STEPS, (i) => {
      const press = i % 25 === 0;
      at = press
        ? [draw.between(0, 800), draw.between(0, 600)]
        : at.map((x) => x + draw.integer(-30, 30));
      return [press ? "press" : "drag", at, 0] as const;
    });

    const { qt, Trackball } = load("trackball", release);
    const trackball = new Trackball(new qt.QSizeF(800, 600));
    const states = played.map(([name, point]) => {
      trackball[name](new qt.QPointF(...point));
      return trackball.view().toTuple();
    });

    expect(states).toEqual(
      await playInQt(release, "playTrackball", [sizeF, events], elements, [[800, 600], played]),
    );
    expect(new Set(states.map(String)).size).toBeGreaterThan(900);
  });

  testWithQt(release)("the view has the bits of its C++ for 1,000 steps", async () => {
    const draw = new Draw(1, "view", release);
    const near = (reach: number) => draw.many(2, () => draw.between(-reach, reach));
    const window = [-400, -300, 800, 600];
    const corners = [900, 600, 300].map((reach) => draw.many(7, () => near(reach)));
    const played = draw.many(STEPS, () =>
      draw.pick([
        ["pan", near(40), 0],
        ["zoom", near(300), draw.pick([1.25, 0.8])],
        ["turn", near(300), draw.pick([15, -15])],
      ] as const),
    );

    const { qt, View } = load("view", release);
    const view = new View();
    const shapes = corners.map((points) => polygonF.build(points, qt));
    const states = played.map(([name, where, amount]) => {
      const point = new qt.QPointF(...where);
      view[name](point, amount);
      const visible = view.visible(new qt.QRectF(...window));
      return [view.toWindow.toTuple(), visible.toTuple(), view.hit(point, shapes)];
    });

    const state = tuple(transformElements, rectF, int);
    expect(states).toEqual(
      await playInQt(release, "playView", [rectF, list(polygonF), events], state, [
        window,
        corners,
        played,
      ]),
    );
    expect(new Set(states.map(([, , hit]) => hit))).toEqual(new Set([-1, 0, 1, 2]));
  });
});
