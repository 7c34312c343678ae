// Numbers and texts as bytes, for the chunks that go to the workers and back, and for checkpoints.
#pragma once

#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

namespace amplgen {

template <class Value>
concept Packable = std::is_arithmetic_v<Value> || std::is_enum_v<Value>;

struct Packer {
  std::string bytes;

  template <Packable Value>
  void put(const Value& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }
  void put(const std::string& text) {
    put<std::uint64_t>(text.size());
    bytes += text;
  }
  template <class... Values>
  void operator()(const Values&... values) {
    (put(values), ...);
  }
};

/// Reads what a Packer wrote. Throws std::out_of_range if the bytes run out.
struct Unpacker {
  std::string_view bytes;

  std::string_view take(std::size_t size) {
    const std::string_view all = bytes;
    bytes = all.substr(size);
    return all.substr(0, size);
  }
  template <Packable Value>
  void get(Value& value) {
    std::memcpy(&value, take(sizeof value).data(), sizeof value);
  }
  void get(std::string& text) {
    std::uint64_t size = 0;
    get(size);
    text = take(size);
  }
  template <class... Values>
  void operator()(Values&... values) {
    (get(values), ...);
  }
};

}  // namespace amplgen
