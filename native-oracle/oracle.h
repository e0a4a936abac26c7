// How bindings register operations, and how values cross from JavaScript: as a flat run of doubles.
// A list or string starts with its length. src/conformance/judges/wire.ts is the other end.
#pragma once

#include <functional>
#include <map>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

namespace oracle {

class Reader {
 public:
  Reader(const double* begin, const double* end) : next_(begin), end_(end) {}

  double number() {
    if (next_ == end_) throw std::runtime_error("the cases end too soon");
    return *next_++;
  }

  bool atEnd() const { return next_ == end_; }

 private:
  const double* next_;
  const double* end_;
};

using Writer = std::vector<double>;

// Specialized for each type, with name(), read(Reader&) and write(Writer&, value).
template <class T>
struct Wire;

template <class T>
T read(Reader& in) {
  return Wire<T>::read(in);
}

template <class... T>
void write(Writer& out, const T&... values) {
  (Wire<T>::write(out, values), ...);
}

template <class T>
struct NumberWire {
  static std::string name() { return "number"; }
  static T read(Reader& in) { return static_cast<T>(in.number()); }
  static void write(Writer& out, T value) { out.push_back(value); }
};

template <>
struct Wire<double> : NumberWire<double> {};
template <>
struct Wire<float> : NumberWire<float> {};
template <>
struct Wire<int> : NumberWire<int> {};
template <>
struct Wire<char> : NumberWire<char> {};
template <>
struct Wire<bool> : NumberWire<bool> {
  static std::string name() { return "boolean"; }
};

template <class List>
struct ListWire {
  using Item = typename List::value_type;
  static std::string name() { return Wire<Item>::name() + "[]"; }
  static List read(Reader& in) {
    List items;
    for (int left = oracle::read<int>(in); left > 0; --left)
      items.push_back(oracle::read<Item>(in));
    return items;
  }
  static void write(Writer& out, const List& items) {
    out.push_back(items.size());
    for (const Item& item : items) oracle::write(out, item);
  }
};

template <class T>
struct Wire<std::vector<T>> : ListWire<std::vector<T>> {};
template <>
struct Wire<std::string> : ListWire<std::string> {
  static std::string name() { return "string"; }
};

template <class... T>
std::string names() {
  std::string joined;
  ((joined += (joined.empty() ? "" : ",") + Wire<T>::name()), ...);
  return joined;
}

template <class... T>
struct Wire<std::tuple<T...>> {
  static std::string name() { return "[" + names<T...>() + "]"; }
  // Braces fix the order in which the items are read.
  static std::tuple<T...> read([[maybe_unused]] Reader& in) {
    return std::tuple<T...>{oracle::read<T>(in)...};
  }
  static void write(Writer& out, const std::tuple<T...>& items) {
    std::apply([&](const T&... item) { oracle::write(out, item...); }, items);
  }
};

// A bound function with its types erased. Plain pointers compile much faster than std::function.
struct Operation {
  using Function = void (*)();

  Function function;
  void (*answer)(Function, Reader&, Writer&);
  // For the benchmark: read one case's arguments, call the function on each such case, free one.
  void* (*load)(Reader&);
  void (*callEach)(Function, void* const* begin, void* const* end);
  void (*drop)(void*);

  // Runs one case.
  void operator()(Reader& in, Writer& out) const { answer(function, in, out); }
};

template <class Result, class... Args>
struct Typed {
  using Arguments = std::tuple<std::decay_t<Args>...>;

  static Result call(Operation::Function function, const Arguments& arguments) {
    return std::apply(reinterpret_cast<Result (*)(Args...)>(function), arguments);
  }
  static void answer(Operation::Function function, Reader& in, Writer& out) {
    write(out, call(function, read<Arguments>(in)));
  }
  static void callEach(Operation::Function function, void* const* next, void* const* end) {
    while (next != end) static_cast<void>(call(function, *static_cast<Arguments*>(*next++)));
  }
};

template <class Arguments>
void* loadCase(Reader& in) {
  return new Arguments(read<Arguments>(in));
}

template <class Arguments>
void dropCase(void* arguments) {
  delete static_cast<Arguments*>(arguments);
}

struct Registry {
  // By signature.
  std::map<std::string, Operation> operations;
  // Loops over packed floats, for the benchmark: (arguments, input, output, count of points).
  std::map<std::string, std::function<void(Reader&, const float*, float*, size_t)>> loops;
  // Empty unless this is a real Qt.
  std::string qtVersion;
};

inline Registry& registry() {
  static Registry instance;
  return instance;
}

template <class Result, class... Args>
void define(const std::string& name, Result (*function)(Args...)) {
  using T = Typed<Result, Args...>;
  registry().operations[name + "(" + names<std::decay_t<Args>...>() + ")"] = {
      reinterpret_cast<Operation::Function>(function), T::answer, loadCase<typename T::Arguments>,
      T::callEach, dropCase<typename T::Arguments>};
}

// Registers a lambda without captures. Its parameter types complete the signature.
template <class Lambda>
void operation(const std::string& name, Lambda lambda) {
  define(name, +lambda);
}

// A binding file defines one of these, and so registers itself when the addon loads. Each file has
// a namespace of its own, because they are compiled as one.
struct Bindings {
  explicit Bindings(void (*bind)()) { bind(); }
};

}  // namespace oracle
