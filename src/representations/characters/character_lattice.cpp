#include "representations/characters/character_lattice.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::representations {
namespace {

/// A vector moves forward if that shrinks a height by this factor.
constexpr double lovasz_factor = 0.9;
/// A little over a half, so that rounding cannot send a vector back and forth.
constexpr double largest_coefficient = 0.51;
/// A pass gains many digits, so more than these show that the estimates have failed.
constexpr int most_passes = 8;

}  // namespace

CharacterLattice::CharacterLattice(const ConjugacyClasses& classes, const SplittingField& field)
    : field_(field),
      shares_(class_shares(classes, field)),
      inverses_(classes.power_map(-1)),
      largest_norm_(static_cast<std::int64_t>(field.characteristic() / 2)) {}

Residues CharacterLattice::dual(const Residues& values) const {
  Residues result(values.size());
  for (std::size_t c = 0; c < values.size(); ++c) result[c] = field_.multiply(shares_[c], values[inverses_[c]]);
  return result;
}

// By the Cauchy-Schwarz inequality an inner product is at most the larger norm, so its residue determines it.
std::int64_t CharacterLattice::pairing(const Residues& dual, const Residues& values) {
  work_ += values.size();
  return field_.balanced(field_.dot(dual, values));
}

void CharacterLattice::subtract(Residues& values, std::int64_t multiple, const Residues& other) {
  if (multiple == 0) return;
  work_ += 2 * values.size();
  field_.add_multiple(values, Integer(-multiple).residue(field_.characteristic()), other);
}

// Subtracts a multiple of basis vector i. Returns false if the norm has become too large.
bool CharacterLattice::subtract(VirtualCharacter& vector, std::int64_t multiple, std::size_t i) {
  const VirtualCharacter& other = basis_[i];
  const Integer common = pairing(duals_[i], vector.values);
  const Integer norm = (Integer(multiple) * other.norm - 2 * common) * multiple + vector.norm;
  if (norm > largest_norm_) return false;
  subtract(vector.values, multiple, other.values);
  vector.norm = *norm.to_int64();
  return true;
}

CharacterLattice::Projection CharacterLattice::project(const VirtualCharacter& vector) {
  Projection result{{}, static_cast<double>(vector.norm)};
  std::vector<double> products;  // with the orthogonalised vectors
  for (std::size_t i = 0; i < basis_.size(); ++i) {
    auto product = static_cast<double>(pairing(duals_[i], vector.values));
    product -= std::transform_reduce(products.begin(), products.end(), projections_[i].coefficients.begin(), 0.0);
    products.push_back(product);
    result.coefficients.push_back(product / projections_[i].height);
    result.height -= result.coefficients.back() * product;
  }
  return result;
}

// Size reduction, by the nearest plane method (Babai 1986). Returns false if nothing is left of the vector, or it has
// to be given up.
bool CharacterLattice::shorten(VirtualCharacter& vector, Projection& projection) {
  for (int pass = 0; pass < most_passes && vector.norm != 0; ++pass) {
    checkpoint();
    projection = project(vector);
    bool changed = false;
    for (std::size_t i = basis_.size(); i-- > 0;) {
      const double coefficient = projection.coefficients[i];
      if (std::abs(coefficient) <= largest_coefficient) continue;
      if (!(std::abs(coefficient) < 1e18)) return false;
      const double multiple = std::round(coefficient);
      if (!subtract(vector, static_cast<std::int64_t>(multiple), i)) return false;
      for (std::size_t j = 0; j < i; ++j) projection.coefficients[j] -= multiple * projections_[i].coefficients[j];
      changed = true;
    }
    if (!changed) return true;
  }
  return false;
}

void CharacterLattice::pop_into(std::vector<VirtualCharacter>& pending) {
  pending.push_back(std::move(basis_.back()));
  basis_.pop_back();
  duals_.pop_back();
  projections_.pop_back();
}

// Moves the vector forward until the Lovász condition holds. The vectors that it passes go back to `pending`.
void CharacterLattice::place(VirtualCharacter vector, Projection projection, std::vector<VirtualCharacter>& pending) {
  while (!basis_.empty()) {
    const double last = projections_.back().height;
    const double height = projection.height + projection.coefficients.back() * projection.coefficients.back() * last;
    if (height >= lovasz_factor * last) break;
    projection.height = height;
    projection.coefficients.pop_back();
    pop_into(pending);
  }
  duals_.push_back(dual(vector.values));
  basis_.push_back(std::move(vector));
  projections_.push_back(std::move(projection));
}

void CharacterLattice::set_aside(Residues unit, std::vector<VirtualCharacter>& pending) {
  if (field_.balanced(unit.front()) < 0) {
    for (std::uint64_t& value : unit) value = field_.negative(value);
  }
  const Residues functional = dual(unit);
  const auto meets_it = [&](const VirtualCharacter& vector) { return pairing(functional, vector.values) != 0; };
  const auto kept = static_cast<std::size_t>(std::find_if(basis_.begin(), basis_.end(), meets_it) - basis_.begin());
  while (basis_.size() > kept) pop_into(pending);
  for (VirtualCharacter& vector : pending) {
    const std::int64_t multiplicity = pairing(functional, vector.values);
    subtract(vector.values, multiplicity, unit);
    vector.norm -= multiplicity * multiplicity;
  }
  irreducibles_.push_back(std::move(unit));
}

bool CharacterLattice::insert(Residues values, const Integer& norm_bound) {
  if (norm_bound > largest_norm_) return false;
  checkpoint();
  const Residues functional = dual(values);
  std::int64_t norm = pairing(functional, values);
  for (std::size_t i = 0; i < irreducibles_.size() && norm != 0; ++i) {
    const std::int64_t multiplicity = pairing(functional, irreducibles_[i]);
    subtract(values, multiplicity, irreducibles_[i]);
    norm -= multiplicity * multiplicity;
  }

  std::vector<VirtualCharacter> pending{{std::move(values), norm}};
  bool has_grown = false;
  while (!pending.empty()) {
    VirtualCharacter vector = std::move(pending.back());
    pending.pop_back();
    Projection projection;
    if (!shorten(vector, projection)) continue;
    has_grown = true;
    if (vector.norm == 1) {
      set_aside(std::move(vector.values), pending);
    } else {
      place(std::move(vector), std::move(projection), pending);
    }
  }
  return has_grown;
}

}  // namespace lozenge::representations
