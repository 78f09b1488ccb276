#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"

namespace lozenge::detail {

/// The names that an expression may use. A name is found under its other spellings too, unless those are declared
/// themselves: `x1`, `x_1`, `x_{1}` and `x₁` are alike, and so are `lambda`, `\lambda` and `λ`. The name of
/// an inverse, `K^-1`, is also found as `K^{-1}`, `K^(-1)` and `K⁻¹`.
class Names {
 public:
  Names() = default;
  explicit Names(const std::vector<std::string>& names);
  /// Takes every name as it is written, and splits none into a product.
  static Names any();

  /// Declares the name written at `place`, and returns it without LaTeX's markup. Fails on a repeat or a non-name.
  const std::string& declare(const Span& place);
  /// Declares each name in a list separated by commas, semicolons or spaces, and returns them.
  std::vector<std::string> declare_all(const Span& list);
  /// As `declare_all`, but fails first if there are more names than `limits::generators`.
  std::vector<std::string> declare_generators(const Span& list);
  /// The same for the generators of an algebra, among which may be inverses, `K^-1`, and pairs, `K^{\pm 1}`.
  std::vector<std::string> declare_letters(const Span& list);

  /// The position of a name in the order of declaration.
  std::optional<std::size_t> find(std::string_view spelling) const;
  const std::vector<std::string>& all() const { return names_; }
  bool takes_any() const { return takes_any_; }
  /// No spelling of a declared name has more bytes than this.
  std::size_t longest_spelling() const { return longest_spelling_; }
  /// No spelling that consists of ASCII letters alone has more bytes than this.
  std::size_t longest_in_letters() const { return longest_in_letters_; }

 private:
  void add(std::string name);
  const std::string& declare_inverse(const Span& place);

  std::vector<std::string> names_;
  std::map<std::string, std::size_t, std::less<>> exact_;
  std::map<std::string, std::optional<std::size_t>, std::less<>> alike_;  // no value where two names share a spelling
  std::size_t longest_spelling_ = 0;
  std::size_t longest_in_letters_ = 0;
  bool takes_any_ = false;
};

/// The number of bytes in the name, or the run of names, with which `text` starts.
std::size_t name_length(std::string_view text);

/// A name without LaTeX's markup: `x1` for `x_{1}`, and `lambda` for `\lambda`.
std::string without_markup(std::string_view spelling);

/// What follows the name of a generator in the name of its inverse.
inline constexpr std::string_view inverse_suffix = "^-1";

/// `K` for `K^-1`, and nothing for a name of any other form.
std::optional<std::string_view> inverted_name(std::string_view name);

/// Whether `text` is one name with no markup, so that it reads back as itself.
bool is_name(std::string_view text);

}  // namespace lozenge::detail
