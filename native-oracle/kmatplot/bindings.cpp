// The C++ side of qmath3d/kmatplot.
#include "oracle.h"
