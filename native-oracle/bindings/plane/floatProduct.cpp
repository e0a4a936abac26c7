// QPoint * float. From Qt 6.10, what it gives above the range of int is undefined, and the compiler
// decides. The spec follows g++ 12 at -O2, so this file alone is optimized, and under any other
// compiler the recordings judge.
#include "bindings/values.h"

#if !QT_SINCE(6, 10) || defined(REFERENCE_RELEASE) || __GNUC__ == 12
namespace oracle {
namespace floatProduct {

const Bindings bindings([] {
  method<QPoint>("timesFloat", [](QPoint a, float k) -> QPoint { return a * k; });
});

}  // namespace floatProduct
}  // namespace oracle
#endif
