// The Node side of every oracle addon.
#include <napi.h>

#include <algorithm>

#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

#include "oracle.h"

oracle::Registry& oracle::registry() {
  static Registry instance;
  return instance;
}

namespace {

// Calls `action` with the entry named by the first argument, and a reader over the second.
template <class Table, class Action>
Napi::Value withEntry(const Napi::CallbackInfo& info, const Table& table, Action action) {
  const std::string name = info[0].As<Napi::String>();
  const auto input = info[1].As<Napi::Float64Array>();
  const auto entry = table.find(name);
  if (entry == table.end()) throw Napi::Error::New(info.Env(), "the oracle has no " + name);
  oracle::Reader in(input.Data(), input.Data() + input.ElementLength());
  try {
    return action(entry->second, in);
  } catch (const std::exception& error) {
    throw Napi::Error::New(info.Env(), name + ": " + error.what());
  }
}

// run(signature, arguments of all cases, count of cases) gives the results of all cases.
Napi::Value run(const Napi::CallbackInfo& info) {
  return withEntry(info, oracle::registry().operations,
                   [&](const auto& operation, oracle::Reader& in) {
                     oracle::Writer out;
                     for (int left = info[2].As<Napi::Number>(); left > 0; --left)
                       operation(in, out);
                     if (!in.atEnd())
                       throw std::runtime_error("numbers are left over after the last case");
                     auto results = Napi::Float64Array::New(info.Env(), out.size());
                     std::copy(out.begin(), out.end(), results.Data());
                     return results;
                   });
}

// loop(name, other arguments, xyz in, xyz out)
Napi::Value loop(const Napi::CallbackInfo& info) {
  return withEntry(info, oracle::registry().loops, [&](const auto& body, oracle::Reader& in) {
    const auto from = info[2].As<Napi::Float32Array>();
    auto to = info[3].As<Napi::Float32Array>();
    body(in, from.Data(), to.Data(), std::min(from.ElementLength(), to.ElementLength()) / 3);
    return to;
  });
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  auto signatures = Napi::Array::New(env);
  for (const auto& entry : oracle::registry().operations)
    signatures[signatures.Length()] = entry.first;
  exports["signatures"] = signatures;
  exports["qtVersion"] = oracle::registry().qtVersion;
#ifdef __GLIBC__
  exports["glibc"] = gnu_get_libc_version();
#endif
  exports["run"] = Napi::Function::New(env, run);
  exports["loop"] = Napi::Function::New(env, loop);
  return exports;
}

}  // namespace

NODE_API_MODULE(oracle, initialize)
