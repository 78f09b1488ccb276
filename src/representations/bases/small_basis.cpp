// Each row of a matrix of the representation holds the coordinates of an orbit vector. Those are integers once the
// basis has the least volume, and small if it is also far from singular in every embedding of the field. So the search
// starts from some independent orbit vectors; exchanges them for others, which multiplies the volume by the
// norm of one coordinate; and ends with shears by algebraic integers, as in the lattice reduction of Seysen (1993).

#include "representations/bases/small_basis.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "lozenge/support/run.hpp"
#include "representations/bases/embedded_orbit.hpp"

namespace lozenge::representations {
namespace {

/// An exchange is rated by its factor on the squared volume, times its factor on the size to this power. A larger
/// weight favours small coordinates over small denominators.
constexpr double weight_of_size = 4;
/// The mean square of coordinates past which estimates are not trusted.
constexpr double largest_mean_square = 1e4;
/// A step must gain at least this share.
constexpr double least_gain = 1e-3;
/// A close start and a very close start prefer vectors at no less than these squared distances from the span so far.
constexpr double close_distance = 0.05;
constexpr double very_close_distance = 0.005;
/// This bounds the time spent on exchanges, after which the basis is kept as it is.
constexpr std::size_t exchanges_per_vector = 8;
/// Shears lower the entries but fill the matrices, so they are made only past this mean square of the coordinates.
constexpr double mean_square_worth_shearing = 0.7;

std::vector<EmbeddedOrbit> distinct_embeddings(const InducedModule& module, const InducedModule::Vector& vector,
                                               const ClassFunction& character) {
  std::uint64_t conductor = module.phase_count();
  for (const auto* values : {&vector, &character}) {
    for (const Coefficient& value : *values) conductor = std::lcm<std::uint64_t>(conductor, value.conductor());
  }
  std::vector<EmbeddedOrbit> orbits;
  for (std::uint64_t k = 1; k == 1 || 2 * k < conductor; ++k) {
    if (std::gcd(k, conductor) != 1) continue;
    checkpoint();
    EmbeddedOrbit orbit(module, vector, k);
    if (std::none_of(orbits.begin(), orbits.end(), [&](const auto& other) { return orbit.repeats(other); })) {
      orbits.push_back(std::move(orbit));
    }
  }
  return orbits;
}

std::size_t next_vector(const std::vector<EmbeddedOrbit>& orbits, std::size_t count, BasisStart start) {
  std::size_t best = 0;
  double least = INFINITY;
  for (std::size_t c = 0; c < count; ++c) {
    double nearest = 1;
    double volume = 1;
    for (const EmbeddedOrbit& orbit : orbits) {
      nearest = std::min(nearest, orbit.distance(c));
      volume *= orbit.distance(c);
    }
    if (nearest < tolerance) continue;
    const bool is_close =
        start != BasisStart::far_apart && nearest > (start == BasisStart::close ? close_distance : very_close_distance);
    const double cost =
        is_close ? std::pow(volume, 1.0 / static_cast<double>(orbits.size())) / std::sqrt(nearest) : 1e6 / nearest;
    if (cost >= least * (1 - tolerance)) continue;
    least = cost;
    best = c;
  }
  return best;
}

/// Makes the best exchange among those that lower the volume, or keep it and lower the size.
bool exchange_basis_vector(std::vector<EmbeddedOrbit>& orbits, std::vector<std::size_t>& cosets, std::size_t count) {
  double size = 0;
  for (const EmbeddedOrbit& orbit : orbits) size += orbit.size();
  const double room = largest_mean_square * static_cast<double>(orbits.size() * cosets.size() * count) / size - 1;
  std::optional<std::pair<std::size_t, std::size_t>> best;
  double least = INFINITY;
  for (std::size_t i = 0; i < cosets.size(); ++i) {
    checkpoint();
    for (std::size_t c = 0; c < count; ++c) {
      double volume = 1;
      for (const EmbeddedOrbit& orbit : orbits) {
        volume *= orbit.squared_coordinate(i, c) < tolerance ? INFINITY : orbit.squared_coordinate(i, c);
      }
      if (volume > 1 + tolerance) continue;
      double growth = 0;
      for (const EmbeddedOrbit& orbit : orbits) growth += orbit.growth(i, c) / size;
      if (growth > (volume > 1 - tolerance ? -least_gain : room)) continue;
      const double cost = volume * std::pow(1 + growth, weight_of_size);
      if (cost >= least * (1 - tolerance)) continue;
      least = cost;
      best = {i, c};
    }
  }
  if (!best) return false;
  for (EmbeddedOrbit& orbit : orbits) orbit.exchange(best->first, best->second);
  cosets[best->first] = best->second;
  return true;
}

/// Lowers the trace of the Gram matrix B times that of its inverse C, to which the mean square of the entries of the
/// group's matrices is proportional.
class ShearSearch {
 public:
  ShearSearch(const std::vector<EmbeddedOrbit>& orbits, std::vector<Coefficient> factors)
      : factors_(std::move(factors)) {
    for (const EmbeddedOrbit& orbit : orbits) {
      Embedding& embedding = embeddings_.emplace_back(Embedding{orbit.gram(), orbit.dual_gram()});
      for (const Coefficient& factor : factors_) embedding.factors.push_back(orbit.embedded(factor));
      for (std::size_t i = 0; i < embedding.b.size(); ++i) {
        embedding.trace_b += embedding.b[i][i].real();
        embedding.trace_c += embedding.c[i][i].real();
      }
    }
  }

  /// Sweeps over all pairs with a falling threshold, so that the great gains are taken first.
  std::vector<SmallBasis::Shear> run() {
    const std::size_t degree = embeddings_.front().b.size();
    for (double threshold = 0.1; threshold * static_cast<double>(degree) > least_gain;) {
      const std::size_t before = shears_.size();
      for (std::size_t to = 0; to < degree; ++to) {
        checkpoint();
        for (std::size_t from = 0; from < degree; ++from) {
          if (from != to) try_shears(to, from, threshold);
        }
      }
      if (shears_.size() == before) threshold /= 3;
    }
    return std::move(shears_);
  }

 private:
  struct Embedding {
    ComplexRows b, c;
    ComplexRow factors{};
    double trace_b = 0;
    double trace_c = 0;

    std::pair<double, double> traces_after(std::size_t to, std::size_t from, Complex q) const {
      const double square = q.real() * q.real() + q.imag() * q.imag();
      const auto along = [&](Complex x) { return 2 * (q.real() * x.real() - q.imag() * x.imag()); };
      return {trace_b + square * b[from][from].real() + along(b[from][to]),
              trace_c + square * c[to][to].real() - along(c[from][to])};
    }

    void shear(std::size_t to, std::size_t from, Complex q) {
      std::tie(trace_b, trace_c) = traces_after(to, from, q);
      for (std::size_t j = 0; j < b.size(); ++j) {
        b[to][j] += q * b[from][j];
        c[from][j] -= std::conj(q) * c[to][j];
      }
      for (std::size_t i = 0; i < b.size(); ++i) {
        b[i][to] += std::conj(q) * b[i][from];
        c[i][from] -= q * c[i][to];
      }
    }
  };

  void try_shears(std::size_t to, std::size_t from, double threshold) {
    double least = 0;
    for (const Embedding& embedding : embeddings_) least += embedding.trace_b * embedding.trace_c * (1 - threshold);
    std::optional<std::size_t> best;
    for (std::size_t f = 0; f < factors_.size(); ++f) {
      double size = 0;
      for (const Embedding& embedding : embeddings_) {
        const auto [trace_b, trace_c] = embedding.traces_after(to, from, embedding.factors[f]);
        size += trace_b * trace_c;
      }
      if (!(size > 0 && size < least * (1 - tolerance))) continue;
      least = size;
      best = f;
    }
    if (!best) return;
    for (Embedding& embedding : embeddings_) embedding.shear(to, from, embedding.factors[*best]);
    shears_.push_back({to, from, factors_[*best]});
  }

  std::vector<Coefficient> factors_;
  std::vector<Embedding> embeddings_;
  std::vector<SmallBasis::Shear> shears_;
};

/// Some small algebraic integers of the field: roots of unity, character values, and their sums with 1 and -1.
std::vector<Coefficient> small_integers(const InducedModule& module, const ClassFunction& character) {
  std::vector<Coefficient> values = character;
  for (std::uint64_t phase = 0; phase < module.phase_count(); ++phase) values.push_back(module.root(phase));
  std::vector<Coefficient> integers{1, -1};
  for (const Coefficient& value : values) {
    if (value.is_rational()) continue;
    for (const Coefficient& near : {value, value + 1, value - 1}) {
      if (std::find(integers.begin(), integers.end(), near) == integers.end())
        integers.insert(integers.end(), {near, -near});
    }
  }
  return integers;
}

}  // namespace

void SmallBasis::apply_shears(Matrix& matrix) const {
  for (const Shear& shear : shears) {
    checkpoint();
    const Coefficient back = -shear.factor;
    for (std::size_t j = 0; j < matrix.rows(); ++j)
      matrix(shear.to, j).add_product(shear.factor, matrix(shear.from, j));
    for (std::size_t i = 0; i < matrix.rows(); ++i) matrix(i, shear.from).add_product(back, matrix(i, shear.to));
  }
}

SmallBasis choose_small_basis(const InducedModule& module, const InducedModule::Vector& vector,
                              const ClassFunction& character, std::size_t degree, BasisStart start) {
  std::vector<EmbeddedOrbit> orbits = distinct_embeddings(module, vector, character);
  SmallBasis basis;
  while (basis.cosets.size() < degree) {
    basis.cosets.push_back(next_vector(orbits, module.dimension(), start));
    const InducedModule::Action action = module.action(module.representative(basis.cosets.back()));
    for (EmbeddedOrbit& orbit : orbits) orbit.extend_basis(basis.cosets, action);
  }
  for (EmbeddedOrbit& orbit : orbits) orbit.prepare_exchanges();
  for (std::size_t step = 0;
       step < exchanges_per_vector * degree && exchange_basis_vector(orbits, basis.cosets, module.dimension());)
    ++step;

  // Orbit vectors keep many rows of the generators' matrices trivial, so they stay unless their coordinates are large.
  const auto is_large = [&](const EmbeddedOrbit& orbit) {
    return orbit.size() > mean_square_worth_shearing * static_cast<double>(degree * module.dimension());
  };
  if (std::any_of(orbits.begin(), orbits.end(), is_large))
    basis.shears = ShearSearch(orbits, small_integers(module, character)).run();
  return basis;
}

}  // namespace lozenge::representations
