#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <unordered_map>
#include <utility>
#include <vector>

#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/homology/cochain.hpp"

namespace lozenge::homology {

/// The product on A[t] in which each generator g of P_2, as an element of the free algebra, equals
/// t f_1(g) + t^2 f_2(g) + ..., and each normal word is the product of its letters.
///
/// It is known by the products a * x of a normal word and a letter. Modulo the square of the ideal, ax - NF(ax) is the
/// sum of the u g v in m_2(a|x). So the coefficient of t^n in a * x is fixed by f_n and the lower orders, and no
/// Gröbner basis of the deformed relations is needed. All this presumes that each f_n has `obstruction()` as its
/// coboundary.
///
/// It holds the resolution's lock.
class StarProduct {
 public:
  explicit StarProduct(const Cochain& first_term);

  std::size_t order() const { return orders_.size() - 1; }
  /// f_n, for n from 1 to `order()`.
  const Cochain& term(std::size_t n) const { return terms_[n - 1]; }

  /// The 3-cocycle that must be the coboundary of the next term.
  Cochain obstruction();
  void append(Cochain term);
  /// Forgets the terms after this order.
  void truncate(std::size_t order);

  /// The coefficient of t^n in an element of the free algebra, whose words are multiplied out with this product.
  Polynomial evaluate(const Polynomial& element, std::size_t n);

 private:
  /// What has been found of the coefficients of one power t^n.
  struct Order {
    std::unordered_map<Word, Terms> words;
    std::unordered_map<Word, Terms> words_without_last;  // as if no a * x had a term in t^n
    std::map<std::pair<Word, std::uint32_t>, Terms> defects;
  };

  const Terms& value(const Word& word, std::size_t n, bool with_last = true);
  Terms find_value(const Word& word, std::size_t n, bool with_last);
  Terms letter_product(const Word& normal, Letter letter, std::size_t n);
  const Terms& defect(const Word& left, std::uint32_t generator, std::size_t n);
  bool is_normal(const Word& word);

  Resolution resolution_;
  ResolutionState::Lock state_;
  Quotient& quotient_;
  std::vector<Polynomial> generators_;  // of P_2, in the ideal
  std::vector<Cochain> terms_;
  std::deque<Order> orders_;  // from t^1 to the power after the last term
};

}  // namespace lozenge::homology
