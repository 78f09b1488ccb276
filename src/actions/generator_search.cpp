#include "actions/generator_search.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <random>
#include <utility>

#include "linalg/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/specialization.hpp"

namespace lozenge::actions {
namespace {

using detail::PrimeField;
using detail::Specialization;
using Polynomials = std::vector<Polynomial>;

/// Nothing at a pole.
std::optional<Polynomials> specialized(const Specialization& point, const Polynomials& elements) {
  Polynomials images;
  for (const Polynomial& element : elements) {
    Polynomial::Terms terms;
    for (const auto& term : element.terms()) {
      const std::optional<std::uint64_t> value = point(term.coefficient);
      if (!value) return std::nullopt;
      terms.push_back({term.word, point.field().to_coefficient(*value)});
    }
    images.emplace_back(element.alphabet(), std::move(terms));
  }
  return images;
}

Specialization seeded_point(const Algebra& algebra, const std::vector<Polynomials>& automorphisms) {
  detail::Domain domain{.characteristic = algebra.characteristic()};
  const auto include = [&](const Polynomial& element) {
    for (const auto& term : element.terms()) domain.include(term.coefficient);
  };
  for (const Relation& relation : algebra.relations()) include(relation.polynomial());
  for (const Polynomials& images : automorphisms) std::ranges::for_each(images, include);

  constexpr std::uint64_t prime_bound = std::uint64_t{1} << 31U;
  const PrimeField field(domain.characteristic != 0 ? domain.characteristic
                                                    : detail::prime_below(prime_bound, domain.conductor));
  std::mt19937_64 random(domain.parameters.size());
  std::vector<std::uint64_t> values(domain.parameters.size());
  for (std::uint64_t& value : values) value = random() % field.characteristic();
  return {field, domain, std::move(values)};
}

/// At a point where relations degenerate, the images may fail to satisfy them, or generate a larger group.
bool is_nonmodular_action(const Algebra& algebra, const std::vector<Polynomials>& automorphisms) {
  try {
    return automorphisms.empty() || !GroupAction(algebra, automorphisms).is_modular();
  } catch (const DomainError&) {
    return false;
  } catch (const LimitError&) {
    return false;
  }
}

}  // namespace

/// The algebra, the action and the generators at one point modulo a prime.
class GeneratorSearch::Shadow {
 public:
  /// Nothing if the point is of no use.
  static std::unique_ptr<Shadow> of(const GroupAction& action) {
    const Algebra& algebra = action.algebra();
    std::vector<Polynomials> automorphisms = generator_images(action);
    const Specialization point = seeded_point(algebra, automorphisms);
    const std::uint64_t prime = point.field().characteristic();
    if (action.group().order().residue(prime) == 0) return nullptr;

    Presentation presentation{.characteristic = prime, .generators = algebra.alphabet(), .grading = algebra.grading()};
    for (const Relation& relation : algebra.relations()) {
      const std::optional<Polynomials> image = specialized(point, {relation.polynomial()});
      if (!image) return nullptr;
      presentation.relations.push_back(equation(image->front()));
    }
    for (Polynomials& images : automorphisms) {
      std::optional<Polynomials> special = specialized(point, images);
      if (!special) return nullptr;
      images = std::move(*special);
    }
    const Algebra special(std::move(presentation));
    if (!is_nonmodular_action(special, automorphisms)) return nullptr;
    return std::make_unique<Shadow>(point, special, std::move(automorphisms));
  }

  Shadow(Specialization point, const Algebra& algebra, std::vector<Polynomials> automorphisms)
      : point_(std::move(point)), spaces_(algebra, std::move(automorphisms)) {}

  /// Whether the generators have images here, whose products span the invariants of this degree.
  bool spans(const Polynomials& generators, Degree degree) {
    const std::optional<Polynomials> images = specialized(point_, generators);
    return images && spaces_.beyond(*images, degree).empty();
  }

  /// Takes the right ideal of the generators a degree further. Says whether it has all of that degree.
  bool extend_ideal(const Polynomials& newest, Degree degree) {
    // A reduced row has an entry for each word outside the ideal. Past this, the test costs more than it may save.
    constexpr std::size_t most_entries = 20'000'000;
    GradedPieces& pieces = spaces_.pieces();
    const std::size_t outside = pieces.dimension(degree - 1) - ideal_[degree - 1].size();
    if (pieces.dimension(degree) * outside > most_entries) return false;
    std::vector<Row> rows;
    for (const Polynomial& generator : specialized(point_, newest).value_or(Polynomials())) {
      rows.push_back(residues(pieces.times(0, {{0}, {pieces.quotient().one()}}, generator)));
    }
    const std::vector<Degree>& grading = pieces.algebra().grading();
    for (std::size_t letter = 0; letter < grading.size(); ++letter) {
      const Degree lower = degree - grading[letter];
      for (Row& row : times_letter(ideal_[lower], lower, static_cast<Letter>(letter))) rows.push_back(std::move(row));
    }
    ideal_[degree] = linalg::echelon_form(point_.field(), std::move(rows), pieces.dimension(degree)).rows;
    ideal_.erase(ideal_.begin(), ideal_.upper_bound(degree - (grading.empty() ? 1 : std::ranges::max(grading))));
    return ideal_[degree].size() == pieces.dimension(degree);
  }

 private:
  using Row = linalg::SparseRow<std::uint64_t>;

  Row residues(const ExactRow& row) const {
    return {row.columns, linalg::from_coefficients(point_.field(), row.values)};
  }

  std::vector<Row> times_letter(const std::vector<Row>& rows, Degree degree, Letter letter) {
    if (rows.empty()) return {};
    const PrimeField& field = point_.field();
    GradedPieces& pieces = spaces_.pieces();
    const Polynomial factor = Monomial(pieces.algebra().alphabet(), Word(1, letter));
    std::vector<Row> table;
    for (ExactRow word{{0}, {1}}; word.columns[0] < pieces.dimension(degree); ++word.columns[0]) {
      table.push_back(residues(pieces.times(degree, word, factor)));
    }
    std::vector<std::uint64_t> sum(pieces.dimension(degree + pieces.algebra().grading()[letter]));
    std::vector<Column> touched;
    std::vector<Row> products;
    Row product;
    for (const Row& row : rows) {
      checkpoint();
      for (std::size_t i = 0; i < row.size(); ++i) {
        const Row& step = table[row.columns[i]];
        for (std::size_t k = 0; k < step.size(); ++k) {
          if (sum[step.columns[k]] == 0) touched.push_back(step.columns[k]);
          field.add_product(sum[step.columns[k]], row.values[i], step.values[k]);
        }
      }
      std::ranges::sort(touched);
      for (const Column column : touched) {
        if (sum[column] != 0) product.push_back(column, std::exchange(sum[column], 0));
      }
      touched.clear();
      products.push_back(product.take());
    }
    return products;
  }

  Specialization point_;
  FixedSpaces spaces_;
  std::map<Degree, std::vector<Row>> ideal_;  // a basis, or a part of one, in the last degrees
};

std::vector<std::vector<Polynomial>> generator_images(const GroupAction& action) {
  std::vector<Polynomials> all;
  for (const Permutation& generator : action.group().generators()) all.push_back(action.images(generator));
  return all;
}

GeneratorSearch::GeneratorSearch(const GroupAction& action, FixedSpaces& exact)
    : exact_(exact), shadow_(Shadow::of(action)) {}

GeneratorSearch::~GeneratorSearch() = default;

void GeneratorSearch::step() {
  const Degree degree = searched_ + 1;
  Polynomials all = generators_;
  Polynomials newest;
  if (!shadow_ || !shadow_->spans(all, degree)) {
    newest = exact_.beyond(all, degree);
    all.insert(all.end(), newest.begin(), newest.end());
    if (shadow_ && !shadow_->spans(all, degree)) shadow_.reset();
  }
  const bool is_covered = shadow_ ? shadow_->extend_ideal(newest, degree) : exact_.pieces().dimension(degree) == 0;
  covered_run_ = is_covered ? covered_run_ + 1 : 0;
  generators_ = std::move(all);
  searched_ = degree;
}

// Hilbert's argument. Every longer word begins with one of the degrees covered, so a higher invariant is a sum of
// products f a with generators f; and averaging over the group makes each a invariant.
bool GeneratorSearch::is_complete() const {
  return std::ranges::all_of(exact_.pieces().algebra().grading(),
                             [&](Degree degree) { return degree <= covered_run_; });
}

}  // namespace lozenge::actions
