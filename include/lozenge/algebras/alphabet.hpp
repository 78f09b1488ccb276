#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/rewriting/order.hpp"
#include "lozenge/rewriting/word.hpp"

namespace lozenge {

using rewriting::Degree;
using rewriting::Letter;
using rewriting::Word;
using rewriting::WordOrder;
using rewriting::WordView;

/// Names of generators, smallest first, and the order on their words. Copies are cheap.
///
/// The inverse of the generator `K` is a letter of its own, whose name is `K^-1`.
class Alphabet {
 public:
  Alphabet();
  explicit Alphabet(std::vector<std::string> names);
  Alphabet(std::vector<std::string> names, WordOrder order);
  /// From names separated by spaces or commas.
  static Alphabet parse(std::string_view names);

  std::size_t size() const { return names().size(); }
  const std::vector<std::string>& names() const;
  const std::string& name(Letter letter) const { return names()[letter]; }
  std::optional<Letter> find(std::string_view name) const;
  const WordOrder& order() const;

  /// The letter `K^-1` for `K`, and `K` for `K^-1`, if the alphabet has both.
  std::optional<Letter> inverse(Letter letter) const;
  /// Whether the name of the letter has the form `K^-1`.
  bool is_inverse(Letter letter) const;
  /// Whether the name of any letter has that form.
  bool has_inverses() const;
  /// The alphabet that also has the inverse of each of these letters, next to it and of its weight.
  Alphabet with_inverses(WordView letters) const;

  /// An alphabet with the names of both: either one if it has them all, or else the first with the rest appended.
  friend Alphabet join(const Alphabet& a, const Alphabet& b);
  friend bool operator==(const Alphabet& a, const Alphabet& b);

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

/// `K^-1` for `K`, and `K` for `K^-1`.
std::string inverse_name(std::string_view name);

}  // namespace lozenge
