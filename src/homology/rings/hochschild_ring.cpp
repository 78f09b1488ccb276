#include "lozenge/homology/hochschild_ring.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "homology/hochschild/products.hpp"
#include "homology/rings/gerstenhaber_state.hpp"
#include "homology/rings/ring_state.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace homology {
namespace {

/// How far each degree must be known, so that all factors of what lies up to `highest` in the last degree are there.
std::vector<std::optional<Degree>> weights_closed_under_factors(const Resolution& resolution, std::size_t up_to,
                                                                std::optional<Degree> highest) {
  if (!highest) return std::vector<std::optional<Degree>>(up_to + 1);
  std::vector<Degree> drop(up_to + 1);  // the most by which a product of degree n lowers a weight
  for (std::size_t n = 1; n <= up_to; ++n) {
    const HochschildClasses negative(resolution, n, -1);
    if (!negative.classes().empty()) drop[n] = -negative.classes().front().weight.value();
    for (std::size_t m = 1; m < n; ++m) drop[n] = std::max(drop[n], drop[m] + drop[n - m]);
  }
  std::vector<std::optional<Degree>> weights;
  for (std::size_t n = 0; n <= up_to; ++n) weights.emplace_back(std::max<Degree>(*highest, 0) + drop[up_to - n]);
  return weights;
}

class CupProducts : public GradedProducts {
 public:
  CupProducts(Resolution resolution, std::size_t up_to, std::optional<Degree> highest)
      : resolution_(std::move(resolution)),
        highest_weights_(weights_closed_under_factors(resolution_, up_to, highest)) {
    validity_ = resolution_.validity(up_to + 1);
    for (std::size_t n = 0; n <= up_to; ++n) {
      validity_.merge(spaces_.emplace_back(resolution_, n, highest_weights_[n]).validity());
    }
  }

  std::vector<HochschildClasses> take_spaces() { return std::move(spaces_); }

  Description description() override {
    const Algebra& algebra = resolution_.algebra();
    return {.title = "Hochschild cohomology" + (algebra.name().empty() ? "" : " of " + algebra.name()),
            .field = algebra.field(),
            .is_graded_commutative = true,  // Gerstenhaber (1963)
            .is_filtered = is_filtered()};
  }
  std::vector<CohomologyClass> classes(std::size_t degree) override { return spaces_[degree].classes(); }
  std::optional<Degree> highest_weight(std::size_t degree) override { return highest_weights_[degree]; }
  Validity validity() override { return validity_; }

  ExactRows idempotents() override {
    return {coordinates_of(spaces_[0].classes_of({Cochain(resolution_, 0, {Polynomial(1)})}, &validity_).front())};
  }

  std::vector<ExactRows> multiply(const std::vector<Factor>& lefts, std::size_t degree) override {
    std::vector<ExactRows> products(lefts.size());
    std::vector<Cochain> cocycles;
    std::vector<ExactRow*> places;
    for (std::size_t i = 0; i < lefts.size(); ++i) {
      const Weight weight = spaces_[lefts[i].degree].classes()[lefts[i].index].weight;
      const HochschildClasses& rights = spaces_[degree - lefts[i].degree];
      products[i].resize(rights.classes().size());
      for (std::size_t k = 0; k < rights.classes().size(); ++k) {
        if (!has_room(degree, weight ? Weight(*weight + rights.classes()[k].weight.value()) : Weight())) continue;
        cocycles.push_back(product(lefts[i], rights.cocycles()[k]));
        places.push_back(&products[i][k]);
      }
    }
    auto place = places.begin();
    for (const Polynomial& value : spaces_[degree].classes_of(cocycles, &validity_)) **place++ = coordinates_of(value);
    return products;
  }

 private:
  bool is_filtered() const { return highest_weights_.front() && !resolution_.algebra().is_graded(); }

  /// Whether a product of this degree and weight is within the range, and may be other than zero.
  bool has_room(std::size_t degree, Weight weight) const {
    const std::vector<CohomologyClass>& all = spaces_[degree].classes();
    if (!is_filtered()) return std::ranges::find(all, weight, &CohomologyClass::weight) != all.end();
    return !all.empty() && all.front().weight <= weight && weight <= highest_weights_[degree];
  }

  Cochain product(Factor left, const Cochain& right) {
    const Cochain& f = spaces_[left.degree].cocycles()[left.index];
    // A central element needs no lift beyond the start if it stands on the right.
    if (left.degree == 0) return CupLift(right).times(f);
    return lifts_.try_emplace({left.degree, left.index}, f).first->second.times(right);
  }

  Resolution resolution_;
  std::vector<std::optional<Degree>> highest_weights_;
  std::vector<HochschildClasses> spaces_;
  std::map<std::pair<std::size_t, std::size_t>, CupLift> lifts_;
  Validity validity_;
};

}  // namespace

HochschildRing GerstenhaberState::ring(const Resolution& resolution, std::size_t up_to,
                                       std::optional<Degree> highest_weight) {
  CupProducts products(resolution, up_to, highest_weight);
  CohomologyRing ring(products, up_to);
  return {std::move(ring), std::make_shared<GerstenhaberState>(resolution, products.take_spaces())};
}

}  // namespace homology

HochschildRing::HochschildRing(CohomologyRing ring, std::shared_ptr<homology::GerstenhaberState> state)
    : CohomologyRing(std::move(ring)), gerstenhaber_(std::move(state)) {}

const Resolution& HochschildRing::resolution() const { return gerstenhaber_->resolution(); }

Cochain HochschildRing::cocycle(const Polynomial& element) const {
  const linalg::ExactRow row = homology::coordinates_of(reduce(element));
  if (row.empty() || classes()[row.columns.front()].degree != classes()[row.columns.back()].degree) {
    throw DomainError("a cocycle has one degree, so the element must lie in one degree and not be zero");
  }
  Cochain total = Cochain::zero(resolution(), classes()[row.columns.front()].degree);
  for (std::size_t i = 0; i < row.size(); ++i) total = total + row.values[i] * gerstenhaber_->cocycle(row.columns[i]);
  return total;
}

Polynomial HochschildRing::class_of(const Cochain& cocycle) const {
  const homology::RingState::Lock state(*this);
  state->require_degree(cocycle.degree(), "the cochain");
  Validity holds;
  const Polynomial value = gerstenhaber_->space(cocycle.degree()).classes_of({cocycle}, &holds).front();
  state->narrow(holds);
  return reduce(value);
}

Polynomial HochschildRing::bracket(const Polynomial& a, const Polynomial& b) const {
  const homology::RingState::Lock state(*this);
  const linalg::ExactRow left = state->words_of(a);
  const linalg::ExactRow right = state->words_of(b);
  const std::vector<homology::BasisWord>& words = state->basis().words();
  for (const linalg::Column u : left.columns) {
    for (const linalg::Column w : right.columns) {
      const homology::Grade grade = homology::bracket_grade(words[u].grade, words[w].grade);
      if (grade.degree >= 0) state->require_known(grade, "the bracket");
    }
  }
  return state->element(gerstenhaber_->bracket(*this, left, right));
}

HochschildRing hochschild_ring(const Resolution& resolution, std::size_t up_to, std::optional<Degree> highest_weight) {
  return homology::GerstenhaberState::ring(resolution, up_to,
                                           highest_weight ? highest_weight : default_weights(resolution).front());
}

HochschildRing hochschild_ring(const Algebra& algebra, std::size_t up_to, std::optional<Degree> highest_weight) {
  return hochschild_ring(resolution_for_ring(algebra, up_to, highest_weight), up_to, highest_weight);
}

Resolution resolution_for_ring(const Algebra& algebra, std::size_t up_to, std::optional<Degree> highest_weight,
                               ResolutionOptions choice) {
  Resolution quickest = cheapest_resolution(algebra, {.up_to = up_to, .weights = std::vector{highest_weight}}, choice);
  if (quickest.algebra() == algebra) return quickest;
  // The basic algebra for dimensions only counts the semisimple blocks, which keeps the ring only if they split.
  choice.length = up_to + 1;
  const std::optional<Algebra> basic = AlgebraStructure(algebra).basic_algebra(SemisimpleBlocks::split);
  if (!basic) return Resolution(algebra, choice);
  Presentation named = basic->presentation();
  named.name = "the basic algebra" + (algebra.name().empty() ? "" : " of " + algebra.name());
  choice.kind = ResolutionKind::minimal;
  return Resolution(Algebra(std::move(named)), choice);
}

Report report_brackets(const HochschildRing& ring) {
  const std::size_t last = homology::GerstenhaberState::tabulated_degree(ring);
  Report result = Report::record().set_data("brackets_up_to_degree", last);
  if (last < ring.up_to()) {
    result.show("note", fmt::format("brackets of degree above {} are left out, since they would take long", last));
  }
  homology::set_table(result, "brackets", ring, homology::Operation::bracket,
                      homology::GerstenhaberState::class_bracket(ring), last);
  return result;
}

Report report(const HochschildRing& ring) {
  return report(static_cast<const CohomologyRing&>(ring)).merge(report_brackets(ring));
}

}  // namespace lozenge
