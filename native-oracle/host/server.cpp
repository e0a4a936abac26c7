// A judge as a program, for a Qt that needs another C library than Node's. It talks on its
// standard input, and ends when that closes.
#include "host/channel.h"
#include "host/judge.h"

int main() try {
  const oracle::Channel channel{0};
  channel.put(oracle::describe());
  for (;;) {
    const auto signature = channel.take<std::string>();
    const auto input = channel.take<oracle::Numbers>();
    const int count = channel.take<std::vector<int>>().at(0);
    std::string fault;
    oracle::Numbers output;
    try {
      output = oracle::answer(signature, input, count);
    } catch (const std::exception& error) {
      fault = error.what();
    }
    channel.put(fault);
    channel.put(output);
  }
} catch (const oracle::Closed&) {
  return 0;
}
