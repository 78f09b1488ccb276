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

  /// An alphabet with the names of both: either one if it has them all, or else the first with the rest appended.
  friend Alphabet join(const Alphabet& a, const Alphabet& b);
  friend bool operator==(const Alphabet& a, const Alphabet& b);

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

}  // namespace lozenge
