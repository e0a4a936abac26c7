#include "bindings/plane/transform/wire.h"

namespace oracle {
namespace fuzzyTransform {

const Bindings bindings([] {
  operation("qFuzzyCompare", [](QTransform a, QTransform b) { return qFuzzyCompare(a, b); });
});

}  // namespace fuzzyTransform
}  // namespace oracle
