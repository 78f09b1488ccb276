// A projective representation is an ordinary one of a central extension, in which the added centre acts by the matching
// scalars (Schur 1904).

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "lozenge/representations/factor_system.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/irreps/selected_irreps.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge {
namespace {

/// The extension of a group by a factor system, or by an equivalent one of smaller order: the given one changed by a
/// phase for each element. Angles are counted in parts of a turn.
class CentralExtension {
 public:
  explicit CentralExtension(const FactorSystem& factors)
      : factors_(factors), elements_(factors.group().elements()), order_(factors.order()), phases_(elements_.size()) {
    for (const Permutation& g : factors.group().generators()) {
      generators_.push_back(elements_.index_of(g));
      refinement_ = std::lcm(refinement_, *g.order().to_int64());
    }
    turn_ = factors.order() * refinement_;
    // A real factor system is kept as it is, and with it the indicators.
    if (!factors.is_real()) reduce_order();
    if (elements_.size() * order_ > limits::central_extension_order) {
      throw LimitError(fmt::format("the factor system needs a central extension of order {}, and the limit is {}",
                                   elements_.size() * order_, limits::central_extension_order));
    }
  }

  std::vector<Irrep> irreps(const IrrepOptions& options, const std::vector<std::size_t>& wanted) const {
    const Permutation centre = acting([&](std::size_t g) { return std::pair(g, 1); });
    std::vector<Permutation> generators{centre};
    for (const std::size_t g : generators_) generators.push_back(lift(g));
    const PermutationGroup extension(generators, {{0}, true, elements_.size() * order_});
    const CharacterTable table{FiniteGroup(extension)};

    std::vector<std::size_t> characters;
    const std::size_t central = table.classes().class_of(centre);
    for (std::size_t i = 0; i < table.size(); ++i) {
      if (table[i][central] == table[i].front() * zeta(order_)) characters.push_back(i);
    }
    std::vector<Permutation> lifts;
    lifts.reserve(wanted.size());
    for (const std::size_t g : wanted) lifts.push_back(lift(g));
    std::vector<Irrep> result = representations::selected_irreps(table, characters, options, lifts);
    for (Irrep& irrep : result) {
      if (!factors_.is_real()) irrep.indicator.reset();
      for (std::size_t i = 0; i < wanted.size(); ++i) {
        const std::int64_t common = std::gcd(phases_[wanted[i]], turn_);
        if (common != turn_) irrep.matrices[i] *= zeta(turn_ / common, phases_[wanted[i]] / common);
      }
    }
    return result;
  }

 private:
  std::int64_t given_angle(std::size_t g, std::size_t h) const { return factors_.exponent(g, h) * refinement_; }

  std::int64_t angle(std::size_t g, std::size_t h, std::size_t product) const {
    return (given_angle(g, h) + phases_[product] + 2 * turn_ - phases_[g] - phases_[h]) % turn_;
  }

  /// The phase that gives an element's matrix the order of the element.
  std::int64_t phase_keeping_order(std::size_t g) const {
    std::int64_t total = given_angle(elements_.identity(), elements_.identity());
    std::int64_t order = 1;
    for (std::size_t power = g; power != elements_.identity(); power = elements_.product(power, g), ++order) {
      total += given_angle(power, g);
    }
    // Of the phases that will do, the one of least order is taken.
    std::int64_t best = total / order % turn_;
    for (std::int64_t k = 1; k < order; ++k) {
      const std::int64_t other = (total + k * turn_) / order % turn_;
      if (std::gcd(other, turn_) > std::gcd(best, turn_)) best = other;
    }
    return best;
  }

  /// Lets the generators keep their orders, and gives every other element the phase of its word.
  void reduce_order() {
    const std::size_t identity = elements_.identity();
    std::vector<std::int64_t> steps;
    for (const std::size_t g : generators_) steps.push_back(phase_keeping_order(g));
    phases_.assign(elements_.size(), -1);
    phases_[identity] = given_angle(identity, identity);
    std::int64_t common = turn_;
    std::vector<std::size_t> reached{identity};
    for (std::size_t next = 0; next < reached.size(); ++next) {
      const std::size_t g = reached[next];
      for (std::size_t s = 0; s < steps.size(); ++s) {
        const std::size_t product = elements_.times_generator(g, s);
        if (phases_[product] < 0) {
          phases_[product] = (phases_[g] + steps[s] + turn_ - given_angle(g, generators_[s])) % turn_;
          reached.push_back(product);
        }
        common = std::gcd(common, angle(g, generators_[s], product));
      }
    }
    if (turn_ / common < order_) {
      order_ = turn_ / common;
    } else {
      phases_.assign(elements_.size(), 0);
    }
  }

  /// The permutation (g, a) -> (g', a + b) of the extension's elements, where `move` gives g' and b.
  template <class Move>
  Permutation acting(const Move& move) const {
    checkpoint();
    std::vector<Point> images;
    for (std::size_t g = 0; g < elements_.size(); ++g) {
      const auto [image, shift] = move(g);
      for (std::int64_t a = 0; a < order_; ++a)
        images.push_back(static_cast<Point>(image * order_ + (a + shift) % order_));
    }
    return Permutation(std::move(images));
  }

  Permutation lift(std::size_t h) const {
    const std::vector<std::size_t> word = elements_.word(h);
    return acting([&](std::size_t g) {
      std::size_t product = g;
      for (const std::size_t s : word) product = elements_.times_generator(product, s);
      return std::pair(product, angle(g, h, product) / (turn_ / order_));
    });
  }

  const FactorSystem& factors_;
  const GroupElements& elements_;
  std::vector<std::size_t> generators_;
  std::int64_t refinement_ = 1;  // the parts of a turn in one step of the given factor system
  std::int64_t turn_ = 1;
  std::int64_t order_;  // of the centre that is added
  std::vector<std::int64_t> phases_;
};

std::vector<std::size_t> given_numbers(const FiniteGroup& group) {
  std::vector<std::size_t> numbers;
  for (const Permutation& g : group.given_elements()) numbers.push_back(group.elements().index_of(g));
  return numbers;
}

/// D(g)^-1 for each element, from D(g) for each.
std::vector<Matrix> inverse_matrices(const FactorSystem& factors, const std::vector<Matrix>& matrices) {
  const GroupElements& elements = factors.group().elements();
  std::vector<Matrix> inverses;
  for (std::size_t g = 0; g < elements.size(); ++g) {
    const std::size_t inverse = elements.index_of(elements[g].inverse());
    inverses.push_back(matrices[inverse] / (factors(g, inverse) * factors(elements.identity(), elements.identity())));
  }
  return inverses;
}

}  // namespace

std::vector<Irrep> irreps(const FactorSystem& factors, const IrrepOptions& options) {
  if (options.real && !factors.is_real()) {
    throw DomainError("real matrices need a real factor system, but this one has values other than 1 and -1");
  }
  return CentralExtension(factors).irreps(options, given_numbers(factors.group()));
}

// Row g of an embedding is one row of D(g)^-1. Schur's orthogonality makes the embeddings independent.
ProjectiveDecomposition decompose_regular(const FactorSystem& factors, bool with_basis) {
  const FiniteGroup& group = factors.group();
  const std::size_t size = representations::checked_degree(group.order());
  std::vector<std::size_t> everything(size);
  std::iota(everything.begin(), everything.end(), 0);
  ProjectiveDecomposition result{CentralExtension(factors).irreps({}, everything), {}, {}};
  if (with_basis) result.basis = Matrix(size, size);
  std::vector<std::size_t> generators;
  std::vector<linalg::SparseMatrix> regular;
  for (std::size_t s = 0; with_basis && s < group.generators().size(); ++s) {
    generators.push_back(group.elements().index_of(group.generators()[s]));
    regular.emplace_back(factors.regular_matrix(generators.back()));
  }

  std::size_t filled = 0;
  for (Irrep& irrep : result.irreps) {
    const std::vector<Matrix> inverses = inverse_matrices(factors, irrep.matrices);
    auto& idempotent = result.idempotents.emplace_back();
    for (const Matrix& inverse : inverses) idempotent.push_back(inverse.trace() * Rational(irrep.degree, size));
    for (std::size_t row = 0; with_basis && row < irrep.degree; ++row, filled += irrep.degree) {
      Matrix embedding(size, irrep.degree);
      for (std::size_t g = 0; g < size; ++g) embedding.set_block(g, 0, inverses[g].block(row, 0, 1, irrep.degree));
      for (std::size_t s = 0; s < generators.size(); ++s) {
        if ((regular[s] * linalg::SparseMatrix(embedding)).dense() != embedding * irrep.matrices[generators[s]]) {
          throw Error("a change of basis fails its verification");
        }
      }
      result.basis.set_block(0, filled, embedding);
    }
    std::vector<Matrix> given;
    for (const std::size_t g : given_numbers(group)) given.push_back(irrep.matrices[g]);
    irrep.matrices = std::move(given);
  }
  return result;
}

}  // namespace lozenge
