#include "bindings/plane/transform/wire.h"

namespace oracle {
namespace {

const Bindings bindings([] {
  operation("qFuzzyCompare", [](QTransform a, QTransform b) { return qFuzzyCompare(a, b); });
});

}  // namespace
}  // namespace oracle
