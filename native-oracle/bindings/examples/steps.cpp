// Plays mouse events to the C++ of examples/, and answers with the state after each.
// test/examples/steps.test.ts does the same to their ports.
#include "bindings/plane/transform/wire.h"
#include "bindings/plane/values.h"

#if QT_SINCE(5, 15)
#include "../examples/trackball/trackball.h"
#include "../examples/view/view.h"

namespace oracle {
namespace steps {

// What happened, where, and by how much.
using Events = std::vector<std::tuple<std::string, QPointF, double>>;

std::vector<QMatrix4x4> playTrackball(QSizeF window, Events events) {
  Trackball trackball(window);
  std::vector<QMatrix4x4> states;
  for (const auto& event : events) {
    if (std::get<0>(event) == "press")
      trackball.press(std::get<1>(event));
    else
      trackball.drag(std::get<1>(event));
    states.push_back(trackball.view());
  }
  return states;
}

auto playView(QRectF window, std::vector<QPolygonF> polygons, Events events) {
  const QList<QPolygonF> shapes(polygons.begin(), polygons.end());
  View view;
  std::vector<std::tuple<QTransform, QRectF, int>> states;
  for (const auto& [name, point, amount] : events) {
    if (name == "pan")
      view.pan(point);
    else if (name == "zoom")
      view.zoom(point, amount);
    else
      view.turn(point, amount);
    states.push_back({view.toWindow, view.visible(window), view.hit(point, shapes)});
  }
  return states;
}

const Bindings bindings([] {
  define("playTrackball", playTrackball);
  define("playView", playView);
});

}  // namespace steps
}  // namespace oracle
#endif
