// Which Qt is being bound, real or reference.
#pragma once

#ifdef REFERENCE_RELEASE
#define QT_SINCE(major, minor) (REFERENCE_RELEASE >= (major) * 100 + (minor))
#else
#include <QtGlobal>
#define QT_SINCE(major, minor) (QT_VERSION >= QT_VERSION_CHECK(major, minor, 0))
#endif
