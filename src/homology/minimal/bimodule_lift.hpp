#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <unordered_map>
#include <vector>

#include "homology/minimal/left_resolution.hpp"

namespace lozenge::homology {

/// The bimodule resolution A|G_n|A on the generators of the minimal resolution of the simple modules (Happel 1989;
/// Butler and King 1999). Its differential is the one-sided one, plus terms whose right factor lies in the radical. So
/// the one-sided homotopy lifts any cycle, as in the perturbation lemma: what it leaves lies deeper in the radical.
template <class Field>
class BimoduleLift {
 public:
  using Element = typename Field::Element;

  /// `coefficient * left | generator | right`
  struct Term {
    PathId left;
    std::uint32_t generator;
    PathId right;
    Element coefficient;
  };
  using Vector = std::vector<Term>;

  /// The levels of `left` must be whole by the time that they are used here.
  BimoduleLift(NormalPaths<Field>& paths, LeftResolution<Field>& left) : paths_(paths), left_(left) {}

  /// The differential of each generator of G_n, for n > 0. The reference lasts.
  const std::vector<Vector>& boundaries(std::size_t n);

  /// An element of P_n whose differential is `cycle`. Throws `DomainError` if the levels turn out not to be exact.
  Vector lift(std::size_t n, Vector cycle);

 private:
  class Sum;

  std::vector<Vector> boundaries_of_arrows();
  /// A path times the differential of a generator.
  const Vector& left_multiple(std::size_t n, PathId path, std::uint32_t generator);
  void subtract_boundary(std::size_t n, const Vector& element, Sum& sum);
  Vector contract(std::size_t n, const Vector& cycle);

  NormalPaths<Field>& paths_;
  LeftResolution<Field>& left_;
  std::deque<std::vector<Vector>> boundaries_{1};
  std::map<std::size_t, std::unordered_map<std::uint64_t, Vector>> multiples_;  // by level
};

extern template class BimoduleLift<detail::PrimeField>;
extern template class BimoduleLift<detail::PackedField>;
extern template class BimoduleLift<detail::ExactField>;

}  // namespace lozenge::homology
