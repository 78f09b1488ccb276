#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lozenge/support/truth.hpp"
#include "lozenge/text/formula.hpp"

namespace lozenge {

class Report;

template <class T>
concept HasReport = !std::is_arithmetic_v<T> && requires(const T& value) {
  { report(value) } -> std::same_as<Report>;
};

namespace detail {
struct ReportNode;

template <class T>
concept PlainRange =
    !HasFormula<T> && !HasReport<T> && !std::convertible_to<T, std::string_view> && requires(const T& range) {
  range.begin() != range.end();
};
}  // namespace detail

/// A structured result, which is written as text, LaTeX or JSON. Numbers, strings, optionals, pairs, ranges and
/// printable objects all convert to it. A type takes part by supplying `Report report(const T&)`; if it has a `formula`
/// as well, people see the formula and JSON has the report.
class Report {
 public:
  using Emit = std::function<void(const Report&)>;

  /// An unknown value, which is `null` in JSON.
  Report();
  Report(std::nullopt_t) : Report() {}
  Report(Truth value);
  Report(std::string words);
  Report(std::string_view words) : Report(std::string(words)) {}
  Report(const char* words) : Report(std::string(words)) {}

  template <std::integral T>
  Report(T value) : Report(std::same_as<T, bool> ? Report(truth(value != 0)) : integer(std::to_string(value))) {}

  template <class T>
  Report(const std::optional<T>& value) : Report(value ? Report(*value) : Report()) {}

  /// `(a, b)`; in JSON, a list of two.
  template <class A, class B>
  Report(const std::pair<A, B>& pair) : Report(of_pair(pair.first, pair.second)) {}

  template <class T>
  requires(HasFormula<T> || HasReport<T>) Report(const T& value) : Report(of(value)) {}

  template <detail::PlainRange T>
  Report(const T& range) : Report(of_range(range)) {}

  /// A JSON integer of any size, from its decimal digits and sign.
  static Report integer(std::string digits);
  /// A compact list of integers.
  static Report integers(std::vector<std::int64_t> values);
  /// Mathematics: in JSON, a string in the input syntax.
  static Report math(std::function<Formula(Style)> print);
  /// A user's name for something, set as mathematics.
  static Report name(std::string name);
  /// Fixed notation, as in `notation::symbol`.
  static Report symbol(std::string text, std::string latex);
  /// Words and mathematics that run on as one sentence, with nothing put between the pieces.
  static Report sentence(std::vector<Report> pieces);
  /// Lines that are written as they stand, such as a script for another program. JSON has them as a string.
  static Report verbatim(std::string lines);
  /// Ready-made LaTeX, written as it stands in every format but JSON.
  static Report raw_latex(std::string source);
  static Report list(std::vector<Report> items = {});
  /// A list whose items are made while it is written, so that they are never all in memory.
  static Report stream(std::function<void(const Emit&)> produce);
  /// The value of an entry in a record, made while it is written and dropped afterwards.
  static Report deferred(std::function<Report()> make);
  /// Aligned columns; the header may be empty. JSON has the rows as lists.
  static Report table(std::vector<Report> header, std::vector<std::vector<Report>> rows);
  /// A value that is written as `data` in JSON, and as `display` in text and LaTeX.
  static Report shown_as(Report data, Report display);
  /// Named entries, kept in the order in which they are first set.
  static Report record();

  /// Sets an entry of a record. People see the key, with spaces for underscores, as its label.
  Report& set(std::string key, Report value);
  /// Sets an entry with a label of its own. The empty label shows the value alone.
  Report& set(std::string key, Report label, Report value);
  /// Sets an entry that only JSON has.
  Report& set_data(std::string key, Report value);
  /// Adds an entry that only people see.
  Report& show(Report label, Report value);
  /// Sets every entry of the record `other`.
  Report& merge(const Report& other);
  /// The entry of a record with this key, if there is one.
  const Report* find(std::string_view key) const;

 private:
  friend struct detail::ReportNode;
  explicit Report(std::shared_ptr<detail::ReportNode> node);
  Report& put(std::string key, std::optional<Report> label, Report value);
  static Report of_pair(const Report& first, const Report& second);

  template <class T>
  static Report of(const T& value) {
    if constexpr (HasFormula<T>) {
      Report display = math([value](Style style) { return formula(value, style); });
      if constexpr (HasReport<T>) return shown_as(report(value), std::move(display));
      return display;
    } else {
      return report(value);
    }
  }

  template <class T>
  static Report of_range(const T& range) {
    using Item = std::remove_cvref_t<decltype(*range.begin())>;
    if constexpr (std::integral<Item> && !std::same_as<Item, bool> && sizeof(Item) < sizeof(std::int64_t)) {
      return integers(std::vector<std::int64_t>(range.begin(), range.end()));
    } else {
      std::vector<Report> items;
      if constexpr (requires { range.size(); }) items.reserve(range.size());
      for (auto item = range.begin(); item != range.end(); ++item) items.emplace_back(*item);
      return list(std::move(items));
    }
  }

  std::shared_ptr<detail::ReportNode> node_;
};

enum class Format { text, latex, json };

/// Writes a report, and a final newline. With `abbreviate`, text leaves out the middle of what is too long to read,
/// and says so. If a stream is stopped part way, the output is closed and marked incomplete before `Stopped` goes on.
void write(std::ostream& out, const Report& report, Format format, bool abbreviate = false);

}  // namespace lozenge
