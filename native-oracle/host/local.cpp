// The judge whose bindings are linked into this binary.
#include "host/judge.h"
#include "oracle.h"

#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

std::string oracle::describe() {
  std::string lines = registry().qtVersion + "\n";
#ifdef __GLIBC__
  lines += gnu_get_libc_version();
#endif
  for (const auto& entry : registry().operations) lines += "\n" + entry.first;
  return lines;
}

oracle::Numbers oracle::answer(const std::string& signature, const Numbers& input, int count) {
  const auto entry = registry().operations.find(signature);
  if (entry == registry().operations.end()) throw std::runtime_error("there is no such binding");
  Reader in(input.data(), input.data() + input.size());
  Writer out;
  while (count-- > 0) entry->second(in, out);
  if (!in.atEnd()) throw std::runtime_error("numbers are left over after the last case");
  return out;
}
