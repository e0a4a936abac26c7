// What an addon asks of its judge. local.cpp answers in this process, and remote.cpp by a child.
#pragma once

#include <string>
#include <vector>

namespace oracle {

using Numbers = std::vector<double>;

// Lines: the Qt version and the glibc version, either of which may be empty, then each signature.
std::string describe();

// The results of `count` cases, from their arguments.
Numbers answer(const std::string& signature, const Numbers& input, int count);

}  // namespace oracle
