#include "homology/syzygies/koszul_ranks.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "modules/free/acting_algebra.hpp"
#include "modules/presented/module_state.hpp"
#include "rewriting/one_sided/exponent_monomials.hpp"
#include "scalars/rings/random_points.hpp"

// Let B be the Koszul dual of A. Then the dual of Tor_n(k, M) in degree n + i is the cohomology of the complex
//   B_(n-1) ⊗ M_(i+1)* -> B_n ⊗ M_i* -> B_(n+1) ⊗ M_(i-1)*
// (Priddy 1970; Bernstein, Gelfand and Gelfand 1978). For all n together, each map is one matrix of linear forms in B.
// So one Gröbner basis, which often ends in a low degree, gives its ranks for every n.
namespace lozenge::homology {
namespace {

namespace one_sided = rewriting::one_sided;

bool is_quantum_exterior(const one_sided::ExponentMonomials& monomials) {
  const auto is_square = [&fields = monomials.fields()](rewriting::Exponents lead) {
    return !lead.empty() && lead == fields.unit(fields.first(lead)) + fields.unit(fields.first(lead));
  };
  return monomials.permutes_monomials() && std::ranges::all_of(monomials.grading(), [](Degree d) { return d == 1; }) &&
         monomials.ideal_leads().size() == monomials.grading().size() &&
         std::ranges::all_of(monomials.ideal_leads(), is_square);
}

/// The rule yx = qxy becomes yx = -xy/q in the dual, which is a quantum space.
one_sided::SolvableForm dual_quantum_space(one_sided::ExponentMonomials& monomials) {
  one_sided::SolvableForm dual{.grading = monomials.grading(), .degrees = monomials.grading()};
  const auto count = static_cast<Letter>(monomials.grading().size());
  for (Letter y = 1; y < count; ++y) {
    for (Letter x = 0; x < y; ++x) {
      const Coefficient q = coefficients(monomials.scalars(), monomials.pack({{{{y, x}, 1}}})).at(0);
      dual.rules.push_back({{{y, x}, q / q}, {{x, y}, Coefficient(1) / q}});
    }
  }
  return dual;
}

/// The cokernel of one map of the complex.
class LinearCokernel {
 public:
  LinearCokernel(std::shared_ptr<one_sided::Monomials> dual, std::size_t rank)
      : basis_(one_sided::Basis::make(std::move(dual), std::vector<one_sided::Generator>(rank), {})), rank_(rank) {}

  std::size_t rank() const { return rank_; }
  void add_relation(one_sided::PackedVector relation) { basis_->add(std::move(relation)); }

  const Integer& dimension(std::size_t degree) {
    if (degree >= dimensions_.size()) count_past(static_cast<Degree>(degree));
    return dimensions_[degree];
  }

 private:
  /// Later degrees are counted at the same time, as far as the basis has no work left in them.
  void count_past(Degree degree) {
    constexpr Degree spare_degrees = 8;
    basis_->run(degree);
    const Degree last = std::min(2 * degree + spare_degrees, basis_->next_degree().value_or(one_sided::any_degree) - 1);
    dimensions_.assign(static_cast<std::size_t>(last) + 1, 0);
    for (std::size_t generator = 0; generator < rank_; ++generator) {
      const std::vector<Integer> counts = basis_->leads(generator).staircase(last, false).counts.value();
      for (std::size_t k = 0; k < counts.size(); ++k) dimensions_[k] += counts[k];
    }
  }

  std::unique_ptr<one_sided::Basis> basis_;
  std::size_t rank_;
  std::vector<Integer> dimensions_;
};

/// A place in the complex is given by the degree n in the dual algebra, and the degree i in the module.
class KoszulComplex {
 public:
  /// `letters` are the matrices of the action on a basis with these `places`.
  KoszulComplex(const std::vector<finite_module::Place>& places, const std::vector<finite_module::Rows>& letters,
                const std::shared_ptr<one_sided::Monomials>& dual)
      : dual_(dual, 1) {
    std::map<Degree, std::uint32_t> sizes;
    std::vector<std::uint32_t> positions;
    positions.reserve(places.size());
    for (const finite_module::Place& place : places) positions.push_back(sizes[place.degree]++);
    for (const auto& [degree, size] : sizes) cokernels_.try_emplace(degree, dual, size);

    std::vector<std::vector<one_sided::Place>> terms(places.size());
    std::vector<std::vector<Coefficient>> values(places.size());
    const auto count = static_cast<Letter>(letters.size());
    for (Letter letter = 0; letter < count; ++letter) {
      const one_sided::MonomialId monomial = dual->find(Word(1, letter)).value();
      for (std::size_t from = 0; from < places.size(); ++from) {
        const finite_module::Row& image = letters[letter][from];
        for (std::size_t k = 0; k < image.size(); ++k) {
          if (image.values[k].is_zero()) continue;  // It may have vanished modulo a prime.
          terms[image.columns[k]].push_back({positions[from], monomial});
          values[image.columns[k]].push_back(image.values[k]);
        }
      }
    }
    for (std::size_t to = 0; to < places.size(); ++to) {
      if (terms[to].empty()) continue;
      cokernels_.at(places[to].degree - 1).add_relation(pack(dual->scalars(), std::move(terms[to]), values[to]));
    }
  }

  std::vector<Degree> degrees() const {
    std::vector<Degree> all;
    for (const auto& [degree, cokernel] : cokernels_) all.push_back(degree);
    return all;
  }
  Integer dimension(std::size_t n, Degree i) {
    return cokernels_.contains(i) ? dual_.dimension(n) * Integer(cokernels_.at(i).rank()) : 0;
  }
  Integer rank_into(std::size_t n, Degree i) {
    return cokernels_.contains(i) ? dimension(n, i) - cokernels_.at(i).dimension(n) : 0;
  }
  bool is_exact_at(std::size_t n, Degree i) { return dimension(n, i) == rank_into(n, i) + rank_into(n + 1, i - 1); }

 private:
  LinearCokernel dual_;
  std::map<Degree, LinearCokernel> cokernels_;
};

/// The complex modulo a prime. There is none unless the prime is good for the rules and the matrices.
std::optional<KoszulComplex> modular_complex(const finite_module::Action& action, one_sided::SolvableForm dual,
                                             const GroundField& field) {
  if (field.characteristic != 0) return std::nullopt;
  const detail::Specialization reduction = detail::RandomPoints(field, action.dimension()).next_reduction();
  const auto reduce = [&](Coefficient& value) {
    const std::optional<std::uint64_t> residue = reduction(value);
    if (residue) value = Coefficient(*residue).modulo(reduction.field().characteristic());
    return residue.has_value();
  };
  for (auto& rule : dual.rules) {
    for (auto& term : rule) {
      if (!reduce(term.coefficient) || term.coefficient.is_zero()) return std::nullopt;
    }
  }
  std::vector<finite_module::Rows> letters = action.letters;
  for (finite_module::Rows& matrix : letters) {
    for (finite_module::Row& row : matrix) {
      if (!std::ranges::all_of(row.values, reduce)) return std::nullopt;
    }
  }
  return KoszulComplex(action.places, letters,
                       std::make_shared<one_sided::ExponentMonomials>(dual, action.side, reduction.field()));
}

/// The complex of a module, and in characteristic 0 its reduction too.
class KoszulCohomology {
 public:
  KoszulCohomology(const finite_module::Action& action, const one_sided::SolvableForm& dual, const GroundField& field)
      : whole_(action.places, action.letters,
               std::make_shared<one_sided::ExponentMonomials>(dual, action.side, rewriting::scalars_for(field))),
        modular_(modular_complex(action, dual, field)) {}

  RanksByDegree ranks(std::size_t n) {
    // This leaves room to add up the ranks of all degrees.
    constexpr std::size_t most_bits = 56;
    RanksByDegree found;
    for (const Degree i : whole_.degrees()) {
      const Integer rank = whole_.dimension(n, i) - rank_into(n, i) - rank_into(n + 1, i - 1);
      if (rank.bits() > most_bits) throw LimitError("a Betti number has more than 56 bits");
      if (!rank.is_zero()) found[i + static_cast<Degree>(n)] = static_cast<std::size_t>(rank.to_int64().value());
    }
    return found;
  }

 private:
  /// A rank modulo a prime is a lower bound. It cannot be larger if it leaves no cohomology at one end of its map.
  Integer rank_into(std::size_t n, Degree i) {
    const bool is_proved = modular_ && (n == 0 || modular_->is_exact_at(n - 1, i + 1) || modular_->is_exact_at(n, i));
    return (is_proved ? *modular_ : whole_).rank_into(n, i);
  }

  KoszulComplex whole_;
  std::optional<KoszulComplex> modular_;
};

class KoszulRanks : public RankFinder {
 public:
  KoszulRanks(Module module, one_sided::SolvableForm dual, RankFinder* frame)
      : module_(std::move(module)), dual_(std::move(dual)), frame_(frame) {}

  bool is_minimal() override { return true; }
  std::optional<BettiNumbers::Cut> cut(std::size_t /*length*/) override { return std::nullopt; }
  std::vector<Coefficient> nonzero() override { return {}; }

  /// Bases that have thrown are dropped.
  RanksByDegree ranks(std::size_t n) override {
    if (is_for_frame(n)) return frame_->ranks(n);
    std::unique_ptr<KoszulCohomology> cohomology = std::move(cohomology_);
    if (!cohomology)
      cohomology = std::make_unique<KoszulCohomology>(detail::action_of(module_), dual_, module_.field());
    RanksByDegree found = cohomology->ranks(n);
    cohomology_ = std::move(cohomology);
    return found;
  }

 private:
  /// A frame is quicker until its ranks reach the dimension of the module.
  bool is_for_frame(std::size_t n) {
    if (frame_ == nullptr) return false;
    while (last_for_frame_ < n && Integer(total_of(frame_->ranks(last_for_frame_))) < module_.dimension().value) {
      ++last_for_frame_;
    }
    return n <= last_for_frame_;
  }

  Module module_;
  one_sided::SolvableForm dual_;
  RankFinder* frame_;
  std::size_t last_for_frame_ = 0;
  std::unique_ptr<KoszulCohomology> cohomology_;
};

}  // namespace

std::unique_ptr<RankFinder> koszul_ranks(const Module& module, RankFinder* frame) {
  // Up to this dimension, the matrices of the module cost next to nothing.
  constexpr int largest_small_module = 512;
  if (module.algebra().quiver() || !module.is_graded() || !module.field().parameters.empty()) return nullptr;
  const detail::ActingAlgebra acting(module.algebra(), module.side(), module.field());
  const auto monomials = std::dynamic_pointer_cast<one_sided::ExponentMonomials>(acting.monomials());
  if (!monomials || !is_quantum_exterior(*monomials)) return nullptr;
  const std::optional<Integer> dimension = module.dimension().value;
  if (!dimension || *dimension > Integer(limits::module_dimension)) return nullptr;
  return std::make_unique<KoszulRanks>(module, dual_quantum_space(*monomials),
                                       *dimension > largest_small_module ? frame : nullptr);
}

}  // namespace lozenge::homology
