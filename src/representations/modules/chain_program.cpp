#include "representations/modules/chain_program.hpp"

#include <fmt/core.h>

#include <numeric>
#include <random>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::representations {
namespace {

void require_power_relation(const linalg::SparseMatrix& matrix, const Permutation& element, const std::string& name) {
  const auto order = element.order().to_int64();
  if (!order) throw LimitError("the order of an element does not fit a machine word");
  const linalg::SparseMatrix power = matrix.power(*order);
  if (power == linalg::SparseMatrix::identity(matrix.rows())) return;
  throw DomainError(
      fmt::format("the matrices are not a representation: {} has order {}, but that power of its matrix "
                  "is not the identity",
                  name, *order));
}

}  // namespace

ChainProgram::ChainProgram(PermutationGroup group) : group_(std::move(group)), elements_(group_.generators()) {
  elements_.push_back(group_.identity());
  std::vector<std::size_t> generators(identity_slot());
  std::iota(generators.begin(), generators.end(), 0);
  for (std::size_t level = 0; level < group_.chain().length(); ++level) {
    levels_.push_back({std::move(generators), {}});
    find_transversal(level);
    generators = stabilizer_generators(level);
    levels_.back().end = elements_.size();
  }
}

std::size_t ChainProgram::add_product(std::size_t left, std::size_t right) {
  if (left == identity_slot()) return right;
  if (right == identity_slot()) return left;
  checkpoint();
  products_.emplace_back(left, right);
  elements_.push_back(elements_[left] * elements_[right]);
  return elements_.size() - 1;
}

void ChainProgram::find_transversal(std::size_t level) {
  const StabilizerChain& chain = group_.chain();
  constexpr std::size_t unknown = ~std::size_t{0};
  Level& here = levels_[level];
  std::vector<Permutation> inverses;
  for (const std::size_t generator : here.generators) inverses.push_back(elements_[generator].inverse());
  here.transversal.assign(chain.orbit(level).size(), unknown);
  here.transversal[0] = identity_slot();
  std::vector<Point> reached{chain.base_point(level)};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const std::size_t onward = here.transversal[chain.position(level, reached[next])];
    for (std::size_t s = 0; s < inverses.size(); ++s) {
      const Point before = inverses[s][reached[next]];
      std::size_t& slot = here.transversal[chain.position(level, before)];
      if (slot != unknown) continue;
      slot = add_product(here.generators[s], onward);
      reached.push_back(before);
    }
  }
}

// The steps of a random walk are brought back to the base point, until they generate its stabiliser.
std::vector<std::size_t> ChainProgram::stabilizer_generators(std::size_t level) {
  const StabilizerChain& chain = group_.chain();
  const Level& here = levels_[level];
  Integer order = 1;
  for (std::size_t below = level + 1; below < chain.length(); ++below) order *= chain.orbit(below).size();
  StabilizerChain found(chain.degree(), {}, {chain.base(), true, order});
  std::vector<std::size_t> generators;
  std::mt19937_64 random;
  for (std::size_t walk = identity_slot(); found.order() < order;) {
    walk = add_product(walk, here.generators[random() % here.generators.size()]);
    walk = add_product(walk, here.transversal[random() % here.transversal.size()]);
    const std::size_t back = here.transversal[chain.position(level, elements_[walk][chain.base_point(level)])];
    if (found.add_generator(elements_[walk] * elements_[back])) generators.push_back(add_product(walk, back));
  }
  return generators;
}

std::vector<linalg::SparseMatrix> ChainProgram::run(const std::vector<Matrix>& generators, std::size_t degree,
                                                    bool check) const {
  std::vector<linalg::SparseMatrix> slots(generators.begin(), generators.end());
  for (std::size_t s = 0; check && s < slots.size(); ++s) {
    require_power_relation(slots[s], elements_[s], fmt::format("generator {}", s + 1));
  }
  slots.push_back(linalg::SparseMatrix::identity(degree));
  for (std::size_t level = 0; level < levels_.size(); ++level) {
    // Checking orders level by level stops wrong matrices before their entries grow out of hand.
    for (const std::size_t s : levels_[level].generators) {
      if (check && level > 0) require_power_relation(slots[s], elements_[s], "the element " + text(elements_[s]));
    }
    while (slots.size() < levels_[level].end) {
      const auto& [left, right] = products_[slots.size() - identity_slot() - 1];
      slots.push_back(slots[left] * slots[right]);
    }
  }
  if (check) check_relations(slots);
  return slots;
}

// Schreier's relations. By induction up the chain, they make the matrices multiply as the elements do.
void ChainProgram::check_relations(const std::vector<linalg::SparseMatrix>& slots) const {
  for (const Level& level : levels_) {
    for (const std::size_t generator : level.generators) {
      for (const std::size_t slot : level.transversal) {
        const Permutation product = elements_[generator] * elements_[slot];
        if (slots[generator] * slots[slot] == evaluate(slots, product)) continue;
        throw DomainError(
            fmt::format("the matrices are not a representation: two products of the generators equal {}, "
                        "but their matrices differ",
                        text(product)));
      }
    }
  }
}

linalg::SparseMatrix ChainProgram::evaluate(const std::vector<linalg::SparseMatrix>& slots,
                                            const Permutation& element) const {
  const StabilizerChain& chain = group_.chain();
  const Permutation inverse = element.inverse();
  std::vector<Point> images = chain.base();
  for (Point& image : images) image = inverse[image];
  std::optional<linalg::SparseMatrix> product;
  for (std::size_t level = 0; level < levels_.size(); ++level) {
    const std::size_t slot = levels_[level].transversal[chain.position(level, images[level])];
    if (slot == identity_slot()) continue;
    for (Point& image : images) image = elements_[slot][image];
    product = product ? *product * slots[slot] : slots[slot];
  }
  if (!product) return slots[identity_slot()];
  return std::move(*product);
}

linalg::SparseMatrix ChainProgram::average(const std::vector<linalg::SparseMatrix>& a, linalg::SparseMatrix x,
                                           const std::vector<linalg::SparseMatrix>& b) const {
  for (auto level = levels_.rbegin(); level != levels_.rend() && !x.is_zero(); ++level) {
    linalg::SparseMatrix sum = x;
    for (const std::size_t slot : level->transversal) {
      if (slot != identity_slot()) sum = sum + a[slot] * x * b[slot].transpose();
    }
    x = std::move(sum);
  }
  return x;
}

}  // namespace lozenge::representations
