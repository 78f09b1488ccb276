#include "text/characters/source.hpp"
#include "support/note.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "support/files.hpp"
#include "text/characters/decode.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::detail {
namespace {

constexpr std::string_view blanks = " \t\n";
constexpr std::size_t excerpt_bytes = 60;  // how much of a long line a message shows on each side of the mark

std::size_t character_start(std::string_view text, std::size_t position) {
  while (position > 0 && position < text.size() && (static_cast<unsigned char>(text[position]) & 0xc0U) == 0x80) {
    --position;
  }
  return position;
}

/// The restricted Damerau-Levenshtein distance, which counts insertions, deletions, changes and swaps of neighbours.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> old(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    std::swap(older, old);
    std::swap(old, row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

Span::Span() {
  static const auto nothing = std::make_shared<const Source>();
  source_ = nothing;
}

Span::Span(std::shared_ptr<const Source> source, std::size_t begin, std::size_t size)
    : source_(std::move(source)), begin_(begin), size_(size) {}

Span Span::from_file(const std::string& path) { return from_text(read_bytes(path), path); }

Span Span::from_text(std::string_view bytes, std::string name) {
  std::string text = decode(bytes, name);
  const std::size_t size = text.size();
  return {std::make_shared<const Source>(Source{std::move(name), std::move(text)}), 0, size};
}

std::size_t Span::line() const {
  const std::string_view before = std::string_view(source_->text).substr(0, begin_);
  return static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')) + 1;
}

Span Span::sub(std::size_t offset, std::size_t count) const {
  offset = std::min(offset, size_);
  return {source_, begin_ + offset, std::min(count, size_ - offset)};
}

Span Span::through(const Span& last) const {
  return {source_, begin_, std::max(begin_, last.begin_ + last.size_) - begin_};
}

Span Span::trimmed() const {
  const std::size_t first = view().find_first_not_of(blanks);
  if (first == std::string_view::npos) return sub(0, 0);
  return sub(first, view().find_last_not_of(blanks) + 1 - first);
}

Span Span::without_comment() const { return sub(0, view().find('#')).trimmed(); }

std::vector<Span> Span::lines() const {
  std::vector<Span> result;
  for (std::size_t start = 0; start < size_;) {
    const std::size_t end = std::min(view().find('\n', start), size_);
    result.push_back(sub(start, end - start));
    start = end + 1;
  }
  return result;
}

std::vector<Span> Span::split(std::string_view separators) const {
  const std::string_view text = view();
  std::vector<Span> pieces;
  std::size_t start = 0;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (is_opening_bracket(c)) {
      ++depth;
    } else if (is_closing_bracket(c)) {
      depth -= std::min<std::size_t>(depth, 1);
    } else if (c == '\\' && i + 1 < text.size() && (text[i + 1] == ',' || text[i + 1] == ';')) {
      ++i;  // one of LaTeX's spaces
    } else if (depth == 0 && separators.find(c) != std::string_view::npos) {
      pieces.push_back(sub(start, i - start).trimmed());
      start = i + 1;
    }
  }
  pieces.push_back(sub(start).trimmed());
  return pieces;
}

std::vector<Span> Span::items(std::string_view separators) const {
  std::vector<Span> pieces = split(separators);
  std::erase_if(pieces, [](const Span& piece) { return piece.empty(); });
  return pieces;
}

std::optional<std::pair<Span, Span>> Span::cut(std::string_view separator) const {
  const std::size_t position = view().find(separator);
  if (position == std::string_view::npos) return std::nullopt;
  return std::pair(sub(0, position).trimmed(), sub(position + separator.size()).trimmed());
}

std::int64_t Span::integer(std::string_view what, std::int64_t least, std::int64_t most) const {
  std::string digits = trimmed().str();
  if (digits.starts_with("−")) digits.replace(0, std::string_view("−").size(), "-");
  if (digits.starts_with('+')) digits.erase(0, 1);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error == std::errc::invalid_argument || end != digits.data() + digits.size()) {
    fail(fmt::format("{} must be an integer, not {}", what, in_quotes(view())));
  }
  const bool overflows = error == std::errc::result_out_of_range;
  if (overflows ? digits[0] == '-' : value < least) fail(fmt::format("{} must be at least {}", what, least));
  if (overflows || value > most) fail(fmt::format("{} is too large: the limit is {}", what, most));
  return value;
}

void Span::fail(std::string_view cause) const { throw InputError(marked(cause)); }

void Span::note(std::string_view remark) const { detail::note(marked(remark)); }

std::string Span::marked(std::string_view message) const {
  const std::string_view text = source_->text;
  const std::size_t line_start = begin_ == 0 ? 0 : text.rfind('\n', begin_ - 1) + 1;
  const std::size_t line_end = std::min(text.find('\n', begin_), text.size());
  const std::size_t from = character_start(text, begin_ - std::min(begin_ - line_start, excerpt_bytes));
  const std::size_t to = character_start(text, std::min(line_end, begin_ + excerpt_bytes));

  const std::string before = (from > line_start ? "..." : "") + std::string(text.substr(from, begin_ - from));
  std::string excerpt = before + std::string(text.substr(begin_, to - begin_)) + (to < line_end ? "..." : "");
  std::replace(excerpt.begin(), excerpt.end(), '\t', ' ');
  const std::size_t width = display_width(text.substr(begin_, std::min(size_, to - begin_)));
  const std::string mark = std::string(display_width(before), ' ') + std::string(std::max<std::size_t>(width, 1), '^');
  const std::size_t column = display_width(text.substr(line_start, begin_ - line_start)) + 1;
  return fmt::format("{}:{}:{}: {}\n  {}\n  {}", source_->name, line(), column, message, excerpt, mark);
}

std::optional<std::string> nearest_name(std::string_view misspelt, const std::vector<std::string>& known) {
  if (misspelt.size() > excerpt_bytes) return std::nullopt;
  const std::string wanted = lowercase(misspelt);
  // A name is near if it takes about one edit, or fewer, for every three bytes.
  std::size_t best_distance = (wanted.size() + 1) / 3 + 1;
  std::optional<std::string> best;
  for (const std::string& name : known) {
    const std::size_t distance = edit_distance(wanted, lowercase(name));
    if (distance >= best_distance) continue;
    best_distance = distance;
    best = name;
  }
  return best;
}

std::string suggestion(std::string_view misspelt, const std::vector<std::string>& known) {
  const std::optional<std::string> name = nearest_name(misspelt, known);
  return name ? "; did you mean " + in_quotes(*name) + "?" : "";
}

std::string in_quotes(std::string_view text) {
  const std::size_t kept = character_start(text, std::min({text.size(), text.find('\n'), excerpt_bytes}));
  return fmt::format("'{}{}'", text.substr(0, kept), kept < text.size() ? "..." : "");
}

std::string lowercase(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

}  // namespace lozenge::detail
