/**
 * The recipes for Vue and for React with immer, rendered into a page.
 *
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { QTransform as Qt5Transform } from "qmath3d/qt5.15";
import { readFileSync } from "node:fs";
import { immerable, produce } from "immer";
import { QMatrix3x3, QPoint, QPointF, QPolygon, QRectF, QTransform, Qt } from "qmath3d";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { transform } from "sucrase";
import { createApp, h, nextTick, readonly, ref } from "vue";

/** What the code under a heading of the recipes exports. */
function recipe(heading: string) {
  const page = readFileSync("docs/recipes.md", "utf8");
  const [, source] = /```ts\n([^]*?)```/.exec(page.slice(page.indexOf(`## ${heading}`)))!;
  const exported = {};
  const { code } = transform(source, { transforms: ["typescript", "imports"] });
  new Function("exports", "require", code)(exported, require);
  return exported;
}

test("Vue renders again after a change in place, and warns of nothing", async () => {
  const warn = jest.spyOn(console, "warn");
  const view = ref(new QTransform().scale(2, 2));
  const vector = ref(Qt.vector3d(1, 2, 3));
  const page = document.createElement("div");
  const render = () => h("p", `${readonly(view).value.map(new QPointF(1, 1))} ${vector.value.x}`);
  createApp({ render }).mount(page);
  expect(page.textContent).toBe("QPointF(2,2) 1");
  vector.value.x = 9;
  await nextTick();
  expect(page.textContent).toBe("QPointF(2,2) 9");
  view.value.translate(5, 0);
  await nextTick();
  expect(page.textContent).toBe("QPointF(12,2) 9");
  expect(warn).not.toHaveBeenCalled();
});

test("the recipe's React component renders the new state, and keeps the old", () => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  const { Mover } = recipe("React");
  const [clicked, fresh] = [0, 1].map(() => document.createElement("div"));
  act(() => createRoot(clicked).render(createElement(Mover)));
  act(() => clicked.querySelector("button")!.click());
  act(() => createRoot(fresh).render(createElement(Mover)));
  expect([clicked.textContent, fresh.textContent]).toEqual([
    "QVector3D(9, 2, 3)",
    "QVector3D(1, 2, 3)",
  ]);
});

test.each([
  [() => new QRectF(1, 2, 3, 4), (rect) => rect.translate(1, 1)],
  [() => new QTransform().scale(2, 2), (view) => view.rotate(90)],
  [() => new QMatrix3x3(), (matrix) => matrix.setAt(0, 1, 5)],
  [() => new QPolygon(200), (polygon) => polygon.prepend(new QPoint(1, 2))],
])("immer changes a copy of %s", (make, change) => {
  const [state, expected] = [{ value: make() }, make()];
  Object.assign(expected.constructor, { [immerable]: true });
  change(expected);
  const next = produce(state, (draft) => void change(draft.value));
  expect([`${state.value}`, `${next.value}`]).toEqual([`${make()}`, `${expected}`]);
  expect(() => change(next.value)).toThrow(TypeError);
});

test("a proxy that wraps the elements anew at each read changes no bit of a product", () => {
  const wrapped = (value) =>
    new Proxy(value, {
      get: (target, key) => (Array.isArray(target[key]) ? wrapped(target[key]) : target[key]),
    });
  const moved = () => Qt5Transform.fromTranslate(1, -0);
  // Qt 5's *= keeps the sum of two negative zeros, where its * adds it to a zero.
  expect(wrapped(moved()).mulAssign(moved()).dy()).toBe(-0);
  expect(wrapped(moved()).times(moved()).dy()).toBe(0);
});
