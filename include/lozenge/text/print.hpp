#pragma once

#include <concepts>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "lozenge/text/formula.hpp"
#include "lozenge/text/report.hpp"

namespace lozenge {

/// Plain text for any object, or any range of them.
std::string text(const Report& value);

/// LaTeX. A mathematical object comes out for math mode, on one line; a structured result, for text mode.
std::string latex(const Report& value);

/// A whole displayed formula, broken into lines that fit the page.
std::string latex_display(const Report& value);

std::string json(const Report& value);

namespace detail {

template <class T>
concept PrintableObject = HasFormula<T> || HasReport<T> || std::same_as<T, Report> || std::same_as<T, Truth>;

/// Whether a type is a range, an optional or a pair of what prints.
template <class T>
struct IsPrintableCollection : std::false_type {};

template <class T>
concept PrintableItem =
    (std::integral<T> && !std::same_as<T, char> && !std::same_as<T, wchar_t>) ||
    std::convertible_to<T, std::string_view> || PrintableObject<T> || IsPrintableCollection<T>::value;

template <class T>
using ItemOf = std::remove_cvref_t<decltype(*std::declval<const T&>().begin())>;

// A file path is a range of paths, so without the constraint the recursion would never end.
template <PlainRange T>
requires(!std::same_as<ItemOf<T>, T>) struct IsPrintableCollection<T> : std::bool_constant<PrintableItem<ItemOf<T>>> {
};
template <class T>
struct IsPrintableCollection<std::optional<T>> : std::bool_constant<PrintableItem<std::remove_cv_t<T>>> {};
template <class A, class B>
struct IsPrintableCollection<std::pair<A, B>>
    : std::bool_constant<PrintableItem<std::remove_cv_t<A>> && PrintableItem<std::remove_cv_t<B>>> {};

struct AnyStream {
  AnyStream(std::ostream& out) : stream(&out) {}
  std::ostream* stream;
};

struct AnyCollection {
  template <class T>
  requires IsPrintableCollection<T>::value AnyCollection(const T& collection) : contents(collection) {}
  /// An empty optional means "there is none" as often as "unknown", so it claims neither.
  template <class T>
  requires IsPrintableCollection<std::optional<T>>::value AnyCollection(const std::optional<T>& value)
      : contents(value ? Report(*value) : Report("nothing")) {}
  Report contents;
};

}  // namespace detail

template <detail::PrintableObject T>
std::ostream& operator<<(std::ostream& out, const T& value) {
  return out << text(value);
}

/// Prints lists, arrays, maps, optionals and pairs, nested in any way. Both operands need a conversion, so that any
/// overload of a script's own is a better match.
std::ostream& operator<<(detail::AnyStream out, const detail::AnyCollection& value);

}  // namespace lozenge
