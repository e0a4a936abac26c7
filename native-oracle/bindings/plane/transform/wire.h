// A QTransform arrives as the calls that build it, and leaves as its elements.
#pragma once

#include <QTransform>

#include "bindings/release.h"
#include "oracle.h"

namespace oracle {

template <>
struct Wire<QTransform> {
  static std::string name() { return "QTransform"; }
  static QTransform read(Reader& in);
  static void write(Writer& out, const QTransform& t) {
    oracle::write(out, t.m11(), t.m12(), t.m13(), t.m21(), t.m22(), t.m23(), t.m31(), t.m32(),
                  t.m33());
  }
};

}  // namespace oracle
