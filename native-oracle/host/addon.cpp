// The Node side of every oracle addon.
#include <napi.h>

#include <algorithm>
#include <memory>

#include "host/judge.h"
#include "oracle.h"

namespace {

// Calls `action` with the name and the numbers that are the first two arguments.
template <class Action>
Napi::Value withInput(const Napi::CallbackInfo& info, Action action) {
  const std::string name = info[0].As<Napi::String>();
  const auto input = info[1].As<Napi::Float64Array>();
  try {
    return action(name, oracle::Numbers(input.Data(), input.Data() + input.ElementLength()));
  } catch (const std::exception& error) {
    throw Napi::Error::New(info.Env(), name + ": " + error.what());
  }
}

// run(signature, arguments of all cases, count of cases) gives the results of all cases.
Napi::Value run(const Napi::CallbackInfo& info) {
  return withInput(info, [&](const std::string& signature, const oracle::Numbers& input) {
    const auto output = oracle::answer(signature, input, info[2].As<Napi::Number>());
    auto results = Napi::Float64Array::New(info.Env(), output.size());
    std::copy(output.begin(), output.end(), results.Data());
    return results;
  });
}

// prepare(signature, arguments of all cases, count of cases) gives a function for the benchmark to
// time, which makes the call once for each case and converts nothing.
Napi::Value prepare(const Napi::CallbackInfo& info) {
  return withInput(info, [&](const std::string& signature, const oracle::Numbers& input) {
    const auto entry = oracle::registry().operations.find(signature);
    if (entry == oracle::registry().operations.end())
      throw std::runtime_error("there is no such binding in this process");
    const oracle::Operation operation = entry->second;
    oracle::Reader in(input.data(), input.data() + input.size());
    std::vector<void*> cases;
    for (int left = info[2].As<Napi::Number>(); left > 0; --left)
      cases.push_back(operation.load(in));
    std::vector<std::shared_ptr<void>> owners;
    for (void* arguments : cases) owners.emplace_back(arguments, operation.drop);
    return Napi::Function::New(info.Env(), [operation, cases, owners](const Napi::CallbackInfo&) {
      operation.callEach(operation.function, cases.data(), cases.data() + cases.size());
    });
  });
}

// loop(name, other arguments, xyz in, xyz out)
Napi::Value loop(const Napi::CallbackInfo& info) {
  return withInput(info, [&](const std::string& name, const oracle::Numbers& input) {
    const auto from = info[2].As<Napi::Float32Array>();
    auto to = info[3].As<Napi::Float32Array>();
    oracle::Reader in(input.data(), input.data() + input.size());
    oracle::registry().loops.at(name)(in, from.Data(), to.Data(),
                                      std::min(from.ElementLength(), to.ElementLength()) / 3);
    return to;
  });
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  try {
    exports["description"] = oracle::describe();
  } catch (const std::exception& error) {
    throw Napi::Error::New(env, error.what());
  }
  exports["run"] = Napi::Function::New(env, run);
  exports["prepare"] = Napi::Function::New(env, prepare);
  exports["loop"] = Napi::Function::New(env, loop);
  return exports;
}

}  // namespace

NODE_API_MODULE(oracle, initialize)
