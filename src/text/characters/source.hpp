#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace lozenge::detail {

/// A whole decoded text: UTF-8 with `\n` for line ends, and plain spaces for no-break and other exotic ones.
struct Source {
  std::string name;
  std::string text;
};

/// A piece of a `Source` that remembers where it stands. All text comes in through `from_file` or `from_text`.
class Span {
 public:
  Span();

  /// Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with any byte-order mark and line ends.
  static Span from_file(const std::string& path);
  /// Decodes bytes as `from_file` does. `name` says in messages where they came from, such as "EXPR" or "--set".
  static Span from_text(std::string_view bytes, std::string name);

  std::string_view view() const { return std::string_view(source_->text).substr(begin_, size_); }
  std::string str() const { return std::string(view()); }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  const std::string& source_name() const { return source_->name; }
  /// The number of the line where the span starts, counted from 1. It takes time in proportion to the text before the
  /// span.
  std::size_t line() const;

  Span sub(std::size_t offset, std::size_t count = std::string_view::npos) const;
  /// The span from the start of this one to the end of `last`.
  Span through(const Span& last) const;
  Span trimmed() const;
  /// What stands before a `#`, trimmed.
  Span without_comment() const;
  /// Every line, empty ones included, without its line end.
  std::vector<Span> lines() const;
  /// The trimmed pieces between separators that stand outside all of `()`, `[]` and `{}`. Empty pieces are kept.
  std::vector<Span> split(std::string_view separators) const;
  /// As `split`, without the empty pieces.
  std::vector<Span> items(std::string_view separators) const;
  /// The trimmed sides of the first `separator`, if there is one.
  std::optional<std::pair<Span, Span>> cut(std::string_view separator) const;

  /// The span as an integer within the bounds. `what` names it in the message otherwise.
  std::int64_t integer(std::string_view what, std::int64_t least, std::int64_t most) const;

  /// Throws `InputError` with the file, line, column and cause, and the line with a mark under this span.
  [[noreturn]] void fail(std::string_view cause) const;
  /// Tells the current `RunScope`, in the same form, how this span was read where it has a second likely meaning.
  void note(std::string_view remark) const;

 private:
  std::string marked(std::string_view message) const;

  Span(std::shared_ptr<const Source> source, std::size_t begin, std::size_t size);

  std::shared_ptr<const Source> source_;
  std::size_t begin_ = 0;
  std::size_t size_ = 0;
};

/// The known name nearest to a misspelt one, if any is near.
std::optional<std::string> nearest_name(std::string_view misspelt, const std::vector<std::string>& known);

/// `"; did you mean 'x'?"` for the `nearest_name`, or the empty string if there is none.
std::string suggestion(std::string_view misspelt, const std::vector<std::string>& known);

/// Text from a user, in quotes and cut short, for a message.
std::string in_quotes(std::string_view text);

/// The text with its ASCII capitals in lower case.
std::string lowercase(std::string_view text);

}  // namespace lozenge::detail
