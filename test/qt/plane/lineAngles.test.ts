// Qt 5 and Qt 6 convert a line's angles differently, by about as much as the allowance for the C
// library lets through. These answers of real Qt 5.15.8 and 6.4.2 hold each entry to its own way.
import * as qt5 from "qmath3d/qt5.15";
import * as qt6 from "qmath3d/qt6.4";

test.each([
  [-4.5, -19.0, 103.32453126189078, 103.3245312618908],
  [2.5, -18.0, 82.09283729704156, 82.09283729704154],
  [-8.5, -13.0, 123.17851165939275, 123.17851165939277],
])("the angle of a line to (%d, %d)", (x, y, ...answers) => {
  expect([qt5, qt6].map(({ QLineF }) => new QLineF(0, 0, x, y).angle())).toEqual(answers);
});

test.each([
  [102.0, -0.6237350724532773, -0.623735072453278],
  [187.0, -2.977638454923966, -2.9776384549239663],
  [204.0, -2.740636372927803, -2.7406363729278027],
])("the end of a line of length 3 at %d degrees", (angle, ...answers) => {
  expect([qt5, qt6].map(({ QLineF }) => QLineF.fromPolar(3, angle).x2())).toEqual(answers);
});
