#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"

namespace lozenge::detail {

/// A value in a JSON text, with its place. Containers are opened on request, so that a large table never becomes a
/// tree.
class JsonValue {
 public:
  enum class Kind { null, boolean, number, string, array, object };

  /// Checks the whole of `text`, and fails at the place where it stops being JSON.
  static JsonValue parse(const Span& text);

  Kind kind() const;
  const Span& span() const { return span_; }
  /// The items of an array. Fails on anything else, naming it as `what`.
  std::vector<JsonValue> items(std::string_view what) const;
  /// The members of an object, in order. Fails on anything else, and on a repeated key.
  std::vector<std::pair<std::string, JsonValue>> members(std::string_view what) const;
  /// A string without its quotes and escapes; any other value as it is written, so that numbers stay exact.
  std::string str() const;
  /// `str()` as a span to parse. It keeps its place in the file, unless the string has escapes.
  Span contents() const;

 private:
  explicit JsonValue(Span span) : span_(std::move(span)) {}

  Span span_;
};

}  // namespace lozenge::detail
