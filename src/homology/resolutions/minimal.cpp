#include "homology/resolutions/minimal.hpp"

#include <algorithm>
#include <utility>

#include "homology/complexes/specialization.hpp"
#include "homology/minimal/bimodule_lift.hpp"
#include "homology/resolutions/exactness.hpp"
#include "homology/resolutions/minimal_search.hpp"

namespace lozenge::homology {
namespace {

/// The same search on the algebra modulo a prime, at a point. If that has the algebra's Hilbert series, its Tor is at
/// least the algebra's in each degree. So exact arithmetic is needed only where it has generators.
struct ModularSearch {
  explicit ModularSearch(const Algebra& special)
      : quotient(special), search(quotient, detail::PrimeField(special.characteristic())) {}

  Quotient quotient;
  MinimalSearch<detail::PrimeField> search;
};

std::unique_ptr<ModularSearch> modular_search(const Quotient& quotient, bool has_finite_basis) {
  const Algebra& algebra = quotient.algebra();
  if (!quotient.is_connected() || (algebra.characteristic() != 0 && algebra.parameters().empty())) return nullptr;
  // A rank at one point does not tell at which others it drops, and a proved result lists those.
  if (has_finite_basis && !algebra.parameters().empty()) return nullptr;
  const std::optional<Algebra> special = specialization(algebra, 0);
  return special && special->field().is_prime_field() ? std::make_unique<ModularSearch>(*special) : nullptr;
}

template <class Field>
class MinimalOver final : public FreeResolution {
 public:
  MinimalOver(Quotient& quotient, const Field& field, const std::optional<SearchDepth>& depth)
      : FreeResolution(quotient),
        exact_(quotient, field),
        lift_(exact_.paths(), exact_.left()),
        modular_(modular_search(quotient, !depth)) {
    if (!depth) {
      if (modular_ && !is_flat_with_finite_basis()) modular_.reset();
      return;
    }
    if (modular_) {
      checked_degree_ = modular_->search.deepen(*depth);
      if (!is_flat_as_far_as_checked()) modular_.reset();
    }
    if (!modular_) checked_degree_ = exact_.deepen(*depth);
  }

  std::optional<Degree> checked_degree() const { return checked_degree_; }

  // Generators that the algebra lacks cancel in pairs, of one degree and in neighbouring levels.
  std::vector<Degree> degrees(std::size_t n) override {
    if (n < 3 || !quotient().is_connected()) return n < 2 ? FreeResolution::degrees(n) : exact_degrees(n);
    if (!modular_ || n < exact_.level_count()) return exact_degrees(n);
    const std::vector<Degree> own = modular_degrees(n);
    for (const std::size_t neighbour : {n - 1, n + 1}) {
      const std::vector<Degree> others = modular_degrees(neighbour);
      if (std::ranges::find_first_of(own, others) != own.end()) return exact_degrees(n);
    }
    return own;
  }

  ModuleElement lift(std::size_t n, ModuleElement cycle) override {
    find_level(n);
    NormalPaths<Field>& paths = exact_.paths();
    const detail::PathEnds& ends = quotient().ends();
    typename BimoduleLift<Field>::Vector numbered;
    for (const ModuleTerm& term : cycle) {
      const Word& middle = exact_.left().generators(n - 1)[term.generator].word;
      numbered.push_back({paths.id(term.left, ends.source(middle)), term.generator,
                          paths.id(term.right, ends.target(middle)), paths.field().from(term.coefficient)});
    }
    ModuleElement preimage = in_words(lift_.lift(n, std::move(numbered)));
    pass_on_divisors();
    return preimage;
  }

 private:
  bool is_flat_with_finite_basis() {
    const std::vector<Word> words = quotient().obstructions(std::nullopt);
    Degree top = 0;
    for (const Word& word : words) top = std::max(top, quotient().algebra().degree(word));
    // Once the leading words agree on all their overlaps, neither basis goes on.
    return have_same_leading_words(quotient(), modular_->quotient, 2 * top);
  }

  /// The Hilbert series agree if the syzygies of the relations lift, which they do if the series agree that far.
  bool is_flat_as_far_as_checked() {
    Degree top = 0;
    for (const Polynomial& relation : quotient().relations())
      top = std::max(top, quotient().algebra().degree(relation));
    for (const Degree degree : modular_->search.degrees(3)) top = std::max(top, degree);
    return have_same_leading_words(quotient(), modular_->quotient, top);
  }

  std::vector<Degree> modular_degrees(std::size_t n) {
    if (!checked_degree_) modular_->search.finish_level(n);
    return modular_->search.degrees(n);
  }

  std::vector<Degree> exact_degrees(std::size_t n) {
    find_level(n);
    std::vector<Degree> all;
    for (const auto& generator : exact_.left().generators(n))
      all.push_back(quotient().algebra().degree(generator.word));
    return all;
  }

  void find_level(std::size_t n) {
    while (modular_ && exact_.level_count() <= n) exact_.follow(modular_degrees(exact_.level_count()));
    if (!checked_degree_) exact_.finish_level(n);
    pass_on_divisors();
  }

  void pass_on_divisors() { note(exact_.left().take_nonzero()); }

  ModuleElement in_words(const typename BimoduleLift<Field>::Vector& element) {
    const NormalPaths<Field>& paths = exact_.paths();
    ModuleElement terms;
    terms.reserve(element.size());
    for (const auto& term : element) {
      terms.push_back({paths[term.left].word, term.generator, paths[term.right].word,
                       paths.field().to_coefficient(term.coefficient)});
    }
    return terms;
  }

  std::vector<Generator> find_generators(std::size_t n) override {
    find_level(n);
    std::vector<Generator> level;
    for (const auto& boundary : lift_.boundaries(n)) {
      level.push_back({exact_.left().generators(n)[level.size()].word, in_words(boundary)});
    }
    pass_on_divisors();
    return level;
  }

  MinimalSearch<Field> exact_;
  BimoduleLift<Field> lift_;
  std::unique_ptr<ModularSearch> modular_;
  std::optional<Degree> checked_degree_;
};

template <class Field>
MinimalResolution minimal_over(Quotient& quotient, const Field& field, const std::optional<SearchDepth>& depth) {
  auto resolution = std::make_unique<MinimalOver<Field>>(quotient, field, depth);
  const std::optional<Degree> checked_degree = resolution->checked_degree();
  return {std::move(resolution), checked_degree};
}

}  // namespace

MinimalResolution minimal_resolution(Quotient& quotient, const std::optional<SearchDepth>& depth) {
  const GroundField& field = quotient.algebra().field();
  if (field.characteristic != 0 && field.is_prime_field()) {
    return minimal_over(quotient, detail::PrimeField(field.characteristic), depth);
  }
  if (const auto packed = detail::PackedField::of(field)) return minimal_over(quotient, *packed, depth);
  return minimal_over(quotient, detail::ExactField(field), depth);
}

}  // namespace lozenge::homology
