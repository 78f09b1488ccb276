#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>

namespace lozenge {

namespace detail {
class Span;
}

/// Text for a reader, with a name for where it came from. Errors give that name with their line and column.
class SourceText {
 public:
  /// The text may be in any encoding that a file may have: UTF-8, UTF-16, UTF-32 or Windows-1252.
  SourceText(std::string_view text, std::string name);
  template <std::convertible_to<std::string_view> Text>
  SourceText(const Text& text) : SourceText(text, "text") {}
  SourceText(const detail::Span& span);

  static SourceText from_file(const std::string& path);

  /// The decoded text, for the library's own readers.
  const detail::Span& span() const { return *span_; }

 private:
  std::shared_ptr<const detail::Span> span_;
};

}  // namespace lozenge
