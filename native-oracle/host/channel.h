// Messages between remote.cpp and server.cpp, over a socket. Each is a count and that many items.
// The server starts with its description. A request is the signature, the input and the count of
// cases; a reply is an error, empty if there is none, and the results.
#pragma once

#include <sys/socket.h>

#include <cerrno>
#include <stdexcept>

namespace oracle {

struct Closed : std::runtime_error {
  Closed() : std::runtime_error("the judge's process has ended") {}
};

struct Channel {
  int socket;

  template <class List>
  void put(const List& items) const {
    const size_t count = items.size();
    move(::send, &count, sizeof count);
    move(::send, items.data(), count * sizeof items[0]);
  }

  template <class List>
  List take() const {
    size_t count;
    move(::recv, &count, sizeof count);
    List items(count, 0);
    move(::recv, items.data(), count * sizeof items[0]);
    return items;
  }

 private:
  template <class Call>
  void move(Call call, const void* start, size_t size) const {
    for (size_t done = 0; done < size;) {
      const auto moved = call(socket, (char*)start + done, size - done, MSG_NOSIGNAL);
      if (moved > 0)
        done += moved;
      else if (moved == 0 || errno != EINTR)
        throw Closed();
    }
  }
};

}  // namespace oracle
