// A vector whose entries start uninitialised, so that it takes no memory if it is never used.
#pragma once

#include <memory>
#include <new>
#include <vector>

namespace amplgen {

template <class T>
struct DefaultInitialising : std::allocator<T> {
  template <class U>
  void construct(U* place) {
    ::new (static_cast<void*>(place)) U;
  }
};

template <class T>
using Buffer = std::vector<T, DefaultInitialising<T>>;

}  // namespace amplgen
