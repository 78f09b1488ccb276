#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <vector>

#include "homology/resolutions/free_resolution.hpp"

namespace lozenge::homology {

/// The tensor a_1 | ... | a_n of normal words.
using BarWord = std::vector<Word>;

/// `coefficient * 1 | inner | right` in the bar complex. In degree 0, `right` is the path that stays at the vertex.
struct BarTerm {
  BarWord inner;
  Word right;
  Coefficient coefficient;
};

/// The chain maps of the comparison theorem, which lift the identity of the algebra: i from a resolution to the
/// normalised bar complex over the vertices, and m back. Values are remembered, and references to them last as long as
/// this object.
class Comparison {
 public:
  explicit Comparison(FreeResolution& resolution) : resolution_(resolution) {}

  /// The value of i_n on each generator of G_n.
  const std::vector<std::vector<BarTerm>>& to_bar(std::size_t n);
  /// The value m_n(1 | a_1 | ... | a_n | 1). It is 0 if a word has no arrow, or does not meet the next.
  const ModuleElement& from_bar(const BarWord& words);

  /// While it lives, the maps throw `LimitError` once they have gone through this many terms. They stay usable.
  class Budget {
   public:
    Budget(Comparison& maps, std::size_t terms) : maps_(maps) { maps_.terms_left_ = terms; }
    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;
    ~Budget() { maps_.terms_left_.reset(); }

   private:
    Comparison& maps_;
  };

 private:
  void spend(std::size_t terms);
  std::vector<BarTerm> find_to_bar(std::size_t n, const Generator& generator);
  ModuleElement find_from_bar(const BarWord& words);

  FreeResolution& resolution_;
  std::deque<std::vector<std::vector<BarTerm>>> to_bar_;
  std::map<BarWord, ModuleElement> from_bar_;
  std::optional<std::size_t> terms_left_;
};

}  // namespace lozenge::homology
