/* global Qt */
/* eslint @typescript-eslint/no-unused-vars: ["error", { varsIgnorePattern: "^session$" }] */
// The logic of a model viewer, as a Qt Quick program would keep it: orbit, pick and label.
var UP = Qt.vector3d(0, 1, 0);

function Camera(viewport) {
  this.viewport = viewport;
  this.target = Qt.vector3d(0, 0.5, 0);
  this.eye = Qt.vector3d(3.3, 2.1, 7.7);
}

Camera.prototype.orbit = function (drag) {
  var arm = this.eye.minus(this.target);
  var turn = Qt.matrix4x4();
  turn.rotate(-drag.x * 0.3, UP);
  turn.rotate(drag.y * 0.3, arm.crossProduct(UP).normalized());
  this.eye = this.target.plus(turn.times(arm));
  if (this.eye.y < 0.2) this.eye.y = 0.2;
};

Camera.prototype.matrix = function () {
  var near = 0.1;
  var far = 100;
  var projection = Qt.matrix4x4().times(0);
  projection.m11 = (2.4 * this.viewport.height) / this.viewport.width;
  projection.m22 = 2.4;
  projection.m33 = -(far + near) / (far - near);
  projection.m34 = (-2 * far * near) / (far - near);
  projection.m43 = -1;
  var view = Qt.matrix4x4();
  view.lookAt(this.eye, this.target, UP);
  return projection.times(view);
};

Camera.prototype.toScreen = function (position) {
  var clip = position.toVector4d();
  clip.w = 1;
  clip = this.matrix().times(clip);
  var ndc = clip.toVector2d().times(1 / clip.w);
  return Qt.point(
    this.viewport.left + ((ndc.x + 1) / 2) * this.viewport.width,
    this.viewport.bottom - ((ndc.y + 1) / 2) * this.viewport.height,
  );
};

Camera.prototype.groundUnder = function (mouse) {
  var x = (2 * (mouse.x - this.viewport.x)) / this.viewport.width - 1;
  var y = 1 - (2 * (mouse.y - this.viewport.y)) / this.viewport.height;
  var beyond = this.matrix()
    .inverted()
    .times(Qt.vector3d(x, y, 1));
  var ray = beyond.minus(this.eye).normalized();
  return this.eye.plus(ray.times(-this.eye.dotProduct(UP) / ray.dotProduct(UP)));
};

function session() {
  var camera = new Camera(Qt.rect(10, 20, 640, 480));
  var drag = Qt.vector2d(17, -6);
  var log = [];
  while (drag.length() > 2) {
    camera.orbit(drag);
    drag = drag.times(0.8);
    var hit = camera.groundUnder(Qt.point(333, 401));
    var label = Qt.rect(0, 0, 80, 18);
    var anchor = camera.toScreen(hit);
    for (var axis in anchor) label[axis] = anchor[axis] - 4;
    log.push("hit " + hit, label.right, hit.fuzzyEquals(camera.target, 2.5));
  }
  var saved = JSON.stringify(camera);
  var eye = JSON.parse(saved).eye;
  for (var name in eye) camera.target[name] = eye[name];
  return log.concat(saved, camera.target.fuzzyEquals(camera.eye));
}
