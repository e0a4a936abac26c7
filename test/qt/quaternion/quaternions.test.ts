// What no clause covers: storage, structs as plain objects, and refused forms.
import { QMatrix3x3, QQuaternion, QVector3D } from "qmath3d";
import { Draw } from "../../../spec/core/Draw";

test("a QMatrix3x3's data() is its own storage, before and after arithmetic", () => {
  const m = new QMatrix3x3();
  m.constData()[3] = 9;
  const data = m.data();
  data[6] = 5;
  m.mulAssign(2).addAssign(m);
  expect(m.toTuple()).toEqual([4, 0, 20, 0, 4, 0, 0, 0, 4]);
  expect([...data]).toEqual([4, 0, 0, 0, 4, 0, 20, 0, 4]);
  expect(m.clone().data()).not.toBe(data);
});

test("copyDataTo can write a QMatrix3x3's rows over its own columns", () => {
  const m = new QMatrix3x3([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  m.copyDataTo(m.data());
  expect([...m.data()]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test("plain objects serve as structs, and are rounded to float32 as C++'s are", () => {
  const draw = new Draw(1, "structs", "6.11");
  for (let i = 0; i < 100; i++) {
    const axes = draw.many(3, () => draw.many(3, () => draw.between(-1, 1)));
    const [x, y, z] = axes.map(([x, y, z]) => ({ x, y, z }));
    expect(QQuaternion.fromAxes({ x, y, z })).toEqual(
      QQuaternion.fromAxes(...axes.map((axis) => new QVector3D(axis))),
    );
  }
  expect(QQuaternion.fromEulerAngles({ roll: 30.1, yaw: 20.1, pitch: 10.1 })).toEqual(
    QQuaternion.fromEulerAngles(new QVector3D(10.1, 20.1, 30.1)),
  );
  expect({ ...new QQuaternion.Axis(0.1, 0.2, 0.3) }).toEqual({
    x: Math.fround(0.1),
    y: Math.fround(0.2),
    z: Math.fround(0.3),
  });
});

const v = new QVector3D(1, 2, 3);

test.each(["x", "y", "z"])("fromAxes looks at axis %s, and at each of its components", (axis) => {
  const good = { x: 1, y: 2, z: 3 };
  for (const bad of [undefined, ...["x", "y", "z"].map((key) => ({ ...good, [key]: "1" }))]) {
    const axes = { x: good, y: good, z: good, [axis]: bad };
    expect(() => QQuaternion.fromAxes(axes)).toThrow(/QQuaternion.fromAxes accepts/);
  }
});

test.each([
  () => QQuaternion.fromEulerAngles({ pitch: 1, yaw: 2 }),
  () => QQuaternion.fromEulerAngles(v, 1),
  () => QQuaternion.fromAxes({ x: v, y: v, z: v }),
  () => QQuaternion.fromAxes(new QQuaternion().toAxes(), v),
  () => QQuaternion.fromAxisAndAngle(v, 1, 2),
  () => QQuaternion.fromAxisAndAngle(1, 2, 3, 4, 5),
  () => QQuaternion.Axis.fromVector3D({ x: 1, y: 2, z: 3 }),
  () => new QQuaternion.Axis(1, 2),
  () => new QQuaternion(1, v, 2),
  () => new QQuaternion(1, 2, 3, 4, 5),
  () => new QQuaternion().setVector(v, 1),
  () => new QQuaternion().getAxisAndAngle({}, {}, {}),
  () => new QMatrix3x3().mulAssign(new QMatrix3x3()),
  () => new QMatrix3x3(new QMatrix3x3(), 1),
])("%s is refused", (action) => {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(/accepts/);
});
