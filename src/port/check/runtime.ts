// The C++ that every check is built with. The header comes before the user's code, and so includes
// nothing that could change an overload there.

export const HEADER = String.raw`
#include <new>
#include <type_traits>
namespace qm {
struct Data {
  double number;
  int size;
  const Data* items;
  const Data& operator[](int i) const { return items[i]; }
};
void open();
void close();
void put(double number);
void hit(int probe);
void beginStep();
void putCalls();
void endStep();
void beginCall();
const Data& endCall(int key, bool isQuery);
[[noreturn]] void giveUp();
void fill(void* memory, unsigned long size);
void* allocate(unsigned long size);
void runCase(const Data& one);
void* answer(int member, int receiver, const void* const* args);
extern unsigned long lastLength;

template <class T> using Same = T;
template <class T> struct Holder { T value; };
template <class T> void junk(T& variable) { fill((void*)&variable, sizeof variable); }
template <class... T> void ignore(const T&...) {}
template <class T> void assign(const T& to, const T& from) { const_cast<T&>(to) = from; }
template <class T, unsigned long N> void assign(const T (&to)[N], const T (&from)[N]) {
  for (unsigned long i = 0; i < N; i++) assign(to[i], from[i]);
}
template <class T> auto lengthOf(const T& list, int) -> decltype((unsigned long)list.size()) { return list.size(); }
template <class T, unsigned long N> unsigned long lengthOf(const T (&)[N], int) { return N; }
template <class T> unsigned long lengthOf(const T& matrix, long) { return sizeof matrix / sizeof *matrix.constData() >= 16 ? 16 : 9; }
// A list has room beyond its items, where no sanitizer sees a stray pointer.
void noteItems(const void* first, unsigned long bytes);
void checkItem(const void* item);
template <class T> T* noted(T* first) { noteItems(first, lastLength * sizeof(T)); return first; }
template <class T> T& itemAt(T* item) { checkItem(item); return *item; }
template <class T> T&& measured(T&& list) { lastLength = lengthOf(list, 0); return static_cast<T&&>(list); }

// Stands in for an object of a class that is not ported.
struct Object { int id; };
template <int N> struct Outside : Object { Outside() : Object{4 * N} {} };
Object* objectAt(int id);
template <class T> T* leaked(const T& object) { return static_cast<T*>(objectAt(object.id)); }
template <class T> T& as(const Object& object) { return (T&)object; }
template <class T> T* as(const Object* object) { return (T*)object; }

// Stands in for a smart pointer.
template <class T, class...> struct Pointer {
  T* target;
  Pointer(T* given = nullptr) : target(given) {}
  operator T*() const { return target; }
  T* operator->() const { return target; }
  T* get() const { return target; }
  T* data() const { return target; }
  bool isNull() const { return !target; }
  void reset(T* given = nullptr) { target = given; }
  void clear() { target = nullptr; }
};

template <class R> struct Result { static R of(void* made) { return *static_cast<typename std::remove_reference<R>::type*>(made); } };
template <> struct Result<void> { static void of(void*) {} };
struct Receiver {
  int id;
  template <class R, class... A> R call(int member, const A&... args) const {
    const void* all[] = {(const void*)&args..., nullptr};
    return Result<R>::of(answer(member, id, all));
  }
};
inline Receiver on(const Object& object) { return {object.id}; }
template <class T> Receiver onPorted(const T& object) { if (!(const void* volatile)&object) giveUp(); return {-1}; }
inline Receiver supplied() { return {-1}; }

// Gives up where std::sort's result is not fixed: with no strict order, or ties in a long list.
template <class I, class Less> void checkOrder(I first, I last, bool isStable, Less less) {
  if (last - first > 200) return;
  for (I a = first; a != last; ++a)
    for (I b = first; b != last; ++b) {
      if (less(*a, *b) && less(*b, *a)) giveUp();
      if (a == b || less(*a, *b) || less(*b, *a)) continue;
      if (!isStable && last - first > 16) giveUp();
      for (I c = first; c != last; ++c) if (less(*a, *c) != less(*b, *c) || less(*c, *a) != less(*c, *b)) giveUp();
    }
}
template <class I> void checkOrder(I first, I last, bool isStable) {
  checkOrder(first, last, isStable, [](decltype(*first) a, decltype(*first) b) { return a < b; });
}
}
`;

/** The functions of the C library whose last bit can differ from the package's. */
// prettier-ignore
export const LIBM = [
  "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "log2", "log10", "atan2", "pow",
].flatMap((name) => [name, `${name}f`]);

const interposers = LIBM.map((name, i) => {
  const type = i % 2 ? "float" : "double";
  const [parameters, args, y] = /^(atan2|pow)/.test(name)
    ? [`${type} x, ${type} y`, "x, y", "y"]
    : [`${type} x`, "x", "0"];
  return `extern "C" ${type} ${name}(${parameters}) {
  static auto real = (${type} (*)(${parameters}))dlsym(RTLD_NEXT, "${name}");
  return watched(${i}, x, ${y}, real(${args}));
}`;
});

/** Brackets travel as NaNs with these high words. */
export const [OPEN, CLOSE] = [0x7ff80001, 0x7ff80002];

/** Why a case ended. */
export const [FINISHED, UNDEFINED, ENDLESS] = [0, 1, 2];

/**
 * Reads [junk, isWatching, replacements, cases], and writes
 * [steps, status, probes, calls of the C library] for each case.
 */
export const MAIN = String.raw`
#include <dlfcn.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
extern "C" void* malloc(unsigned long);
extern "C" void* realloc(void*, unsigned long);

namespace qm {
namespace {
const long MOST_PROBES = 1000000, MOST_WORDS = 2000000;
const int MOST_WATCHED = 20000, PROBES = 65536;

struct Words {
  double* words;
  long size, room;
  void add(double word) {
    if (size == room) words = (double*)realloc(words, 8 * (room = 2 * room + 64));
    words[size++] = word;
  }
};
Words output, calls, watchedCalls, *target = &output;
long stepsEnd, callStart, probesRun;
int channel, epoch, junkByte, probeCount;
bool isWatching, isRunning;
const Data *replacements, *answers;
// A probe counts once the step that reached it has finished.
char reached[PROBES];
int probes[PROBES], probesKept;
sigjmp_buf escape;
struct Shared { int next; } *shared;

double bracket(unsigned long high) { high <<= 32; double word; memcpy(&word, &high, 8); return word; }
bool isBracket(double word, unsigned long high) { high <<= 32; return !memcmp(&word, &high, 8); }

Data parse(const double*& at) {
  if (!isBracket(*at, ${OPEN})) return {*at++, 0, nullptr};
  int size = 0, room = 0;
  Data* items = nullptr;
  for (at++; !isBracket(*at, ${CLOSE}); size++) {
    if (size == room) items = (Data*)realloc(items, sizeof(Data) * (room = 2 * room + 4));
    items[size] = parse(at);
  }
  at++;
  return {0, size, items};
}

void report(int status) {
  isRunning = false;
  target = &output;
  output.size = stepsEnd;
  close();
  put(status);
  open();
  for (int i = 0; i < probesKept; i++) put(probes[i]);
  close();
  open();
  for (long i = 0; i < watchedCalls.size; i++) put(watchedCalls.words[i]);
  close();
  close();
  shared->next++;
  for (char *at = (char*)output.words, *end = at + 8 * output.size; at < end;) {
    long count = write(channel, at, end - at);
    if (count < 0) _exit(1);
    at += count;
  }
}

void begin() {
  output.size = watchedCalls.size = probesRun = epoch = probesKept = 0;
  while (probeCount) reached[probes[--probeCount]] = 0;
  target = &output;
  open();
  open();
  stepsEnd = output.size;
}

// After these, memory cannot be trusted, so the next case gets a new process.
void onDamage(int signal) {
  if (isRunning) report(signal == SIGVTALRM ? ${ENDLESS} : ${UNDEFINED});
  _exit(0);
}
void onTrap(int) { isRunning ? siglongjmp(escape, 1 + ${UNDEFINED}) : _exit(1); }

__attribute__((noinline, no_sanitize("address"))) void fillStack() {
  char stack[16384];
  // An instruction, since a sanitizer's memset would object to old frames.
  char* at = stack;
  unsigned long size = sizeof stack;
  asm volatile("rep stosb" : "+D"(at), "+c"(size) : "a"(junkByte) : "memory");
}

void runAll(const Data& cases) {
  static char stack[1 << 18];
  stack_t spare = {stack, 0, sizeof stack};
  sigaltstack(&spare, nullptr);
  struct sigaction action = {};
  action.sa_flags = SA_ONSTACK | SA_NODEFER;
  const int traps[] = {SIGILL, SIGTRAP, SIGFPE}, damages[] = {SIGSEGV, SIGBUS, SIGABRT, SIGVTALRM};
  action.sa_handler = onDamage;
  for (int signal : damages) sigaction(signal, &action, nullptr);
  action.sa_flags = SA_NODEFER;
  action.sa_handler = onTrap;
  for (int signal : traps) sigaction(signal, &action, nullptr);
  while (shared->next < cases.size) {
    begin();
    const Data& one = cases[shared->next];
    answers = &one[2];
    itimerval limit = {{0, 0}, {1, 0}};
    setitimer(ITIMER_VIRTUAL, &limit, nullptr);
    alarm(20);
    int status = sigsetjmp(escape, 0);
    if (status == 0) {
      isRunning = true;
      try { runCase(one); } catch (...) { status = 1 + ${UNDEFINED}; }
    }
    report(status ? status - 1 : ${FINISHED});
    if (one[3].number) break;
  }
  _exit(0);
}

double watched(int function, double x, double y, double result) {
  if (!isWatching || !isRunning) return result;
  for (int i = 0; i < replacements->size; i++) {
    const Data& one = (*replacements)[i];
    if (one[0].number == function && !memcmp(&one[1].number, &x, 8) && !memcmp(&one[2].number, &y, 8)) return one[3].number;
  }
  const double words[] = {double(function), x, y, result};
  if (watchedCalls.size < 4 * MOST_WATCHED) for (double word : words) watchedCalls.add(word);
  return result;
}
}

unsigned long lastLength;
void open() { target->add(bracket(${OPEN})); }
void close() { target->add(bracket(${CLOSE})); }
void put(double number) {
  if (isRunning && target->size > MOST_WORDS) siglongjmp(escape, 1 + ${ENDLESS});
  target->add(number != number ? bracket(0x7ff80000) : number);
}
void giveUp() { siglongjmp(escape, 1 + ${UNDEFINED}); }
void hit(int probe) {
  if (!isRunning) return;
  if (++probesRun > MOST_PROBES) siglongjmp(escape, 1 + ${ENDLESS});
  if (probe < PROBES && !reached[probe]) reached[probes[probeCount++] = probe] = 1;
}
void beginStep() { calls.size = 0; epoch++; open(); fillStack(); }
void putCalls() {
  open();
  for (long i = 0; i < calls.size; i++) output.add(calls.words[i]);
  close();
}
void endStep() { close(); stepsEnd = output.size; probesKept = probeCount; }
void beginCall() { target = &calls; callStart = calls.size; open(); }
const Data& endCall(int key, bool isQuery) {
  close();
  target = &output;
  if (calls.size > 50000) siglongjmp(escape, 1 + ${ENDLESS});
  if (!isQuery) epoch++;
  long hash = epoch;
  for (long i = callStart; i < calls.size; i++) {
    double word = calls.words[i], size = word < 0 ? -word : word;
    if (!isBracket(word, ${OPEN}) && !isBracket(word, ${CLOSE})) hash = (hash * 31 + (size < 1e9 ? long(size * 7) : 1)) % 1000003;
  }
  const Data& choices = (*answers)[key];
  return choices[hash % choices.size];
}
static struct { const char *first, *end; } lists[64];
void noteItems(const void* first, unsigned long bytes) {
  static int next;
  int at = 0;
  while (at < 64 && lists[at].first != first) at++;
  lists[at < 64 ? at : next++ % 64] = {(const char*)first, (const char*)first + bytes};
}
void checkItem(const void* item) {
  for (auto list : lists) if (list.first <= item && item < list.end) return;
  giveUp();
}
void fill(void* memory, unsigned long size) { memset(memory, junkByte, size); }
void* allocate(unsigned long size) { void* memory = malloc(size); fill(memory, size); return memory; }
Object* objectAt(int id) {
  static Object objects[4096];
  objects[id].id = id;
  return &objects[id];
}
}

using qm::watched;
${interposers.join("\n")}
extern "C" void sincos(double x, double* sine, double* cosine) { *sine = sin(x); *cosine = cos(x); }
extern "C" void sincosf(float x, float* sine, float* cosine) { *sine = sinf(x); *cosine = cosf(x); }
extern "C" void __asan_on_error() { qm::onDamage(0); }
// Qt's failed assertions.
void qt_assert(const char*, const char*, int) noexcept { qm::giveUp(); }
void qt_assert_x(const char*, const char*, const char*, int) noexcept { qm::giveUp(); }

int main() {
  using namespace qm;
  Words input = {};
  for (double word; fread(&word, 8, 1, stdin) == 1;) input.add(word);
  const double* at = input.words;
  const Data all = parse(at);
  junkByte = all[0].number, isWatching = all[1].number, replacements = &all[2];
  // What the user's code prints must not mix with the answers.
  channel = dup(1);
  dup2(2, 1);
  rlimit none = {0, 0};
  setrlimit(RLIMIT_CORE, &none);
  if (!dlsym(RTLD_DEFAULT, "__asan_init")) {
    rlimit memory = {800000000, 800000000};
    setrlimit(RLIMIT_DATA, &memory);
  }
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  shared = (Shared*)mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  while (shared->next < all[3].size) {
    const int first = shared->next;
    const pid_t child = fork();
    if (child < 0) return 1;
    if (child == 0) prctl(PR_SET_PDEATHSIG, SIGKILL), runAll(all[3]);
    int status;
    waitpid(child, &status, 0);
    if (status != 0 || shared->next == first) {
      begin();
      if (shared->next < all[3].size) report(WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM ? ${ENDLESS} : ${UNDEFINED});
    }
  }
  _exit(0);
}
`;
