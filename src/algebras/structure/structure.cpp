#include "lozenge/algebras/structure.hpp"

#include <algorithm>
#include <utility>
#include <variant>

#include "algebras/quotient/algebra_state.hpp"
#include "algebras/structure/basic.hpp"
#include "algebras/structure/frobenius.hpp"
#include "algebras/structure/idempotents.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace structure {
namespace {

template <class Predicate>
bool all_relation_words(const Algebra& algebra, const Predicate& holds) {
  return std::ranges::all_of(detail::AlgebraState::of(algebra).relations(), [&](const Polynomial& relation) {
    return std::ranges::all_of(relation.terms(),
                               [&](const auto& term) { return holds(term.word, relation.terms().front().word); });
  });
}

bool has_vertex_terms(const Algebra& algebra) {
  const detail::PathEnds ends(algebra.presentation());
  return !all_relation_words(algebra, [&](const Word& word, const Word& /*lead*/) { return !ends.is_trivial(word); });
}

bool is_graded_by_length(const Algebra& algebra) {
  return all_relation_words(algebra, [](const Word& word, const Word& lead) { return word.size() == lead.size(); });
}

bool is_seen_to_be_finite(const Algebra& algebra) {
  bool is_finite = false;
  detail::AlgebraState::of(algebra).with_completion([&](rewriting::Completion& completion) {
    is_finite = completion.try_to_finish(rewriting::Completion::serious_effort) &&
                rewriting::NormalWords(completion.automaton(), completion.order()).total().has_value();
  });
  return is_finite;
}

}  // namespace

/// What is known of an algebra, over the field in which it is quickest to compute.
template <class Field>
class Findings {
 public:
  Findings(const Algebra& source, Field field)
      : source_(source), linear_(std::move(field)), algebra_(source, linear_) {}
  Findings(const Findings&) = delete;
  Findings& operator=(const Findings&) = delete;
  ~Findings() = default;

  const Algebra& source() const { return source_; }
  const RegularBimodule<Field>& algebra() const { return algebra_; }

  std::vector<Polynomial> elements(const Vectors<Field>& rows) const {
    std::vector<Polynomial> found;
    for (const Vector<Field>& row : rows) {
      Polynomial::Terms terms;
      for (std::size_t k = 0; k < row.size(); ++k) {
        terms.push_back({algebra_.words()[row.columns[k]], algebra_.field().to_coefficient(row.values[k])});
      }
      found.emplace_back(source_.alphabet(), std::move(terms));
    }
    return found;
  }

  bool has_nilpotent_arrows() {
    if (!has_nilpotent_arrows_) {
      if (!has_vertex_terms(source_)) radical_ = arrow_ideal(algebra_, is_graded_by_length(source_));
      has_nilpotent_arrows_ = radical_.has_value();
    }
    return *has_nilpotent_arrows_;
  }

  const Radical<Field>& radical() {
    if (!has_nilpotent_arrows() && !radical_) radical_ = find_radical(algebra_, source_.field());
    return radical_.value();
  }

  bool is_self_injective() {
    if (!is_self_injective_) is_self_injective_ = structure::is_self_injective(algebra_, radical());
    return *is_self_injective_;
  }

 private:
  Algebra source_;
  Linear<Field> linear_;
  RegularBimodule<Field> algebra_;
  std::optional<bool> has_nilpotent_arrows_;
  std::optional<bool> is_self_injective_;
  std::optional<Radical<Field>> radical_;
};

}  // namespace structure

namespace detail {

class StructureState {
 public:
  template <class Field>
  StructureState(const Algebra& algebra, Field field)
      : findings_(std::in_place_type<structure::Findings<Field>>, algebra, std::move(field)) {}

  static std::unique_ptr<StructureState> of(const Algebra& algebra) {
    if (algebra.characteristic() != 0 && algebra.field().is_prime_field()) {
      return std::make_unique<StructureState>(algebra, PrimeField(algebra.characteristic()));
    }
    if (const auto packed = PackedField::of(algebra.field())) return std::make_unique<StructureState>(algebra, *packed);
    return std::make_unique<StructureState>(algebra, ExactField(algebra.field()));
  }

  template <class Question>
  auto ask(const Question& question) {
    return std::visit(question, findings_);
  }

 private:
  std::variant<structure::Findings<PrimeField>, structure::Findings<PackedField>, structure::Findings<ExactField>>
      findings_;
};

}  // namespace detail

AlgebraStructure::AlgebraStructure(const Algebra& algebra) : state_(detail::StructureState::of(algebra)) {}
AlgebraStructure::AlgebraStructure(AlgebraStructure&& other) noexcept = default;
AlgebraStructure& AlgebraStructure::operator=(AlgebraStructure&& other) noexcept = default;
AlgebraStructure::~AlgebraStructure() = default;

std::size_t AlgebraStructure::dimension() const {
  return state_->ask([](auto& known) { return known.algebra().dimension(); });
}

std::size_t AlgebraStructure::center_dimension() const {
  return state_->ask([](auto& known) { return known.algebra().center().size(); });
}

std::size_t AlgebraStructure::cocenter_dimension() const {
  return state_->ask([](auto& known) {
    const auto& algebra = known.algebra();
    decltype(algebra.commutators(0)) rows;
    for (Letter letter = 0; letter < algebra.letter_count(); ++letter) {
      for (auto& row : algebra.commutators(letter)) {
        if (!row.empty()) rows.push_back(std::move(row));
      }
    }
    return algebra.dimension() - algebra.linear().span(rows, algebra.dimension()).size();
  });
}

std::vector<std::vector<std::size_t>> AlgebraStructure::cartan_matrix() const {
  return state_->ask([](auto& known) {
    const detail::PathEnds& ends = known.algebra().ends();
    std::vector<std::vector<std::size_t>> matrix(ends.vertex_count(), std::vector<std::size_t>(ends.vertex_count()));
    for (const Word& word : known.algebra().words()) ++matrix[ends.source(word)][ends.target(word)];
    return matrix;
  });
}

std::vector<Polynomial> AlgebraStructure::radical() const {
  return state_->ask([](auto& known) { return known.elements(known.radical().basis); });
}

std::optional<std::vector<Polynomial>> AlgebraStructure::primitive_idempotents() const {
  return state_->ask([](auto& known) {
    const auto found = basic_idempotents(known.algebra(), known.radical().basis, known.source().field(),
                                         structure::Corners::or_finite_field);
    return found ? std::optional(known.elements(*found)) : std::nullopt;
  });
}

std::size_t AlgebraStructure::loewy_length() const {
  return state_->ask([](auto& known) { return known.radical().loewy_length; });
}

std::size_t AlgebraStructure::simple_module_count() const {
  return state_->ask([](auto& known) { return known.algebra().modulo(known.radical().basis).algebra.center().size(); });
}

bool AlgebraStructure::is_self_injective() const {
  return state_->ask([](auto& known) { return known.is_self_injective(); });
}

std::optional<FrobeniusForm> AlgebraStructure::frobenius_form() const {
  return state_->ask([](auto& known) -> std::optional<FrobeniusForm> {
    const auto found = known.is_self_injective() ? frobenius_vectors(known.algebra(), known.radical()) : std::nullopt;
    if (!found) return std::nullopt;
    return FrobeniusForm{known.elements({found->form}).front(), found->is_symmetric,
                         Homomorphism(known.source(), known.elements(found->nakayama))};
  });
}

std::optional<Algebra> AlgebraStructure::basic_algebra(SemisimpleBlocks blocks) const {
  return state_->ask([&](auto& known) -> std::optional<Algebra> {
    if (known.has_nilpotent_arrows()) return known.source();
    std::optional<Presentation> basic = basic_presentation(known.source(), known.algebra(), known.radical(), blocks);
    if (!basic) return std::nullopt;
    return Algebra(*std::move(basic));
  });
}

Validity AlgebraStructure::validity() const {
  return state_->ask([](auto& known) {
    detail::NonzeroConditions all = known.algebra().linear().nonzero();
    all.add_all(known_summary(known.source()).nonzero);
    for (const Polynomial& relation : detail::AlgebraState::of(known.source()).relations()) {
      for (const auto& term : relation.terms()) all.add_denominator(term.coefficient);
    }
    return Validity{.nonzero = all.polynomials()};
  });
}

bool has_nilpotent_arrows(const Algebra& algebra) {
  if (structure::has_vertex_terms(algebra) || !structure::is_seen_to_be_finite(algebra)) return false;
  return structure::is_graded_by_length(algebra) ||
         detail::StructureState::of(algebra)->ask([](auto& known) { return known.has_nilpotent_arrows(); });
}

std::optional<Algebra> basic_algebra(const Algebra& algebra) {
  if (!structure::is_seen_to_be_finite(algebra)) return std::nullopt;
  if (has_nilpotent_arrows(algebra)) return algebra;
  try {
    return AlgebraStructure(algebra).basic_algebra(SemisimpleBlocks::counted);
  } catch (const Undecided&) {
    return std::nullopt;
  }
}

}  // namespace lozenge
