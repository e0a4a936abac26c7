// The judge that is the program SERVER, which LAUNCHER runs on the libraries of a fetched Qt.
#include <spawn.h>
#include <unistd.h>

#include <cstring>
#include <mutex>

#include "host/channel.h"
#include "host/judge.h"

namespace {

oracle::Channel start() {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
    throw std::runtime_error(std::strerror(errno));
  const char* command[] = {LAUNCHER, SERVER, nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], 0);
  pid_t child;
  const int fault =
      posix_spawn(&child, command[0], &actions, nullptr, const_cast<char**>(command), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  if (fault != 0) throw std::runtime_error(std::string(command[0]) + ": " + std::strerror(fault));
  return {ends[0]};
}

struct Child {
  const oracle::Channel channel = start();
  const std::string description = channel.take<std::string>();
  // Node's worker threads share an addon.
  std::mutex turn;
};

Child& child() {
  static Child instance;
  return instance;
}

}  // namespace

std::string oracle::describe() { return child().description; }

oracle::Numbers oracle::answer(const std::string& signature, const Numbers& input, int count) {
  const std::lock_guard lock(child().turn);
  const Channel& channel = child().channel;
  channel.put(signature);
  channel.put(input);
  channel.put(std::vector<int>{count});
  const auto fault = channel.take<std::string>();
  auto output = channel.take<Numbers>();
  if (!fault.empty()) throw std::runtime_error(fault);
  return output;
}
