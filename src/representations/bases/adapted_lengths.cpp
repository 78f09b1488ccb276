// The image of a unit vector has a part in each cell of an adapted basis. The squared length of that part depends on
// the group alone and not on the matrices that were given, so it is a small number, whose root is often cyclotomic.

#include "representations/bases/adapted_lengths.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <unordered_set>

#include "lozenge/support/run.hpp"
#include "representations/bases/orthonormal_basis.hpp"
#include "representations/bases/real_roots.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge::representations {
namespace {

/// The steps of one random walk, after which its candidates are compared.
constexpr std::size_t walk_length = 12;
/// The most walks that look for one vector.
constexpr std::size_t most_walks = 24;
/// The walks also end once so many irrational ratios have no root, since these are slow to compute and seldom differ.
constexpr std::ptrdiff_t most_irrational_failures = 40;
/// No length may need more roots of unity than this.
constexpr std::uint64_t largest_length_conductor = 10'000;

std::ptrdiff_t irrational_failures(const std::unordered_set<Coefficient>& failed) {
  return std::count_if(failed.begin(), failed.end(), [](const Coefficient& ratio) { return !ratio.is_rational(); });
}

class AdaptedSearch {
 public:
  AdaptedSearch(const Representation& representation, const Matrix& form, const AdaptedModule& adapted)
      : representation_(representation), adapted_(adapted), allowed_(6 * representation.group().order()) {
    add_cells(adapted, 0, form * adapted.basis);
  }

  std::optional<Representation> run() {
    const std::size_t degree = adapted_.dimension();
    // The first vector is arbitrary unless its cell is a line. The form is scaled to give it length 1.
    Cell& smallest = *std::min_element(cells_.begin(), cells_.end(),
                                       [](const Cell& a, const Cell& b) { return a.form.rows() < b.form.rows(); });
    const Coefficient scale = smallest.form(0, 0).inverse();
    for (Cell& cell : cells_) cell.form *= scale;
    smallest.add({smallest.complement.block(0, 0, smallest.form.rows(), 1), 1, 1});
    grow(adapted_, 0, smallest.start);
    Matrix basis(degree, degree);
    std::vector<Coefficient> squares;
    std::vector<Coefficient> lengths;
    for (const Cell& cell : cells_) {
      if (!cell.is_full()) return std::nullopt;
      for (const Vector& vector : cell.vectors) {
        basis.set_block(cell.start, squares.size(), vector.coordinates);
        squares.push_back(vector.square);
        lengths.push_back(vector.length);
      }
    }
    return normalized(RepresentationAccess::sibling(representation_, degree, adapted_.generators).in_basis(basis),
                      squares, lengths);
  }

 private:
  struct Vector {
    Matrix coordinates;  // within its cell
    Coefficient square;
    Coefficient length;
  };
  /// A component that is split no further, with the orthogonal vectors found in it.
  struct Cell {
    std::size_t start;
    Matrix form;
    std::vector<Vector> vectors{};
    Matrix complement = Matrix::identity(form.rows());  // the projection away from those vectors

    bool is_full() const { return vectors.size() == form.rows(); }
    void add(Vector vector) {
      complement -= vector.coordinates * (vector.coordinates.conjugate_transpose() * form) / vector.square;
      vectors.push_back(std::move(vector));
    }
  };
  /// A part of an image of `source`, whose squared length is `ratio` times that of the source.
  struct Candidate {
    Cell* cell;
    Matrix coordinates;
    Coefficient ratio;
    const Vector* source;
  };
  struct Choice {
    Cell* cell;
    Vector vector;
  };

  /// `weighted` is the form times the adapted basis.
  void add_cells(const AdaptedModule& module, std::size_t start, const Matrix& weighted) {
    if (module.components.empty()) {
      const auto columns = [&](const Matrix& all) { return all.block(0, start, all.rows(), module.dimension()); };
      cells_.push_back({start, columns(adapted_.basis).conjugate_transpose() * columns(weighted)});
    }
    for (const AdaptedModule& component : module.components) {
      add_cells(component, start, weighted);
      start += component.dimension();
    }
  }

  /// Carries the vector just found, in the cell at `newest`, through a module that begins at `start`. The smaller
  /// subgroups go first, since they give simpler lengths.
  void grow(const AdaptedModule& module, std::size_t start, std::size_t newest) {
    while (true) {
      std::size_t offset = start;
      for (const AdaptedModule& component : module.components) {
        if (offset <= newest && newest < offset + component.dimension()) grow(component, offset, newest);
        offset += component.dimension();
      }
      std::optional<Choice> choice = next_vector(module, start);
      if (!choice) return;
      newest = choice->cell->start;
      choice->cell->add(std::move(choice->vector));
    }
  }

  std::optional<Choice> next_vector(const AdaptedModule& module, std::size_t start) {
    std::vector<Cell*> open;
    std::vector<std::pair<std::size_t, const Vector*>> sources;
    for (Cell& cell : cells_) {
      if (cell.start < start || cell.start >= start + module.dimension()) continue;
      if (!cell.is_full()) open.push_back(&cell);
      for (const Vector& vector : cell.vectors) sources.emplace_back(cell.start - start, &vector);
    }
    if (open.empty()) return std::nullopt;
    std::vector<Candidate> candidates;
    const auto walk = [&](std::size_t source, const std::vector<std::size_t>& word) {
      const auto [offset, vector] = sources[source];
      const Coefficient scale = vector->square.inverse();
      Matrix image = Matrix(module.dimension(), 1).set_block(offset, 0, vector->coordinates);
      for (const std::size_t letter : word) {
        checkpoint();
        image = module.generators[letter] * image;
        for (Cell* cell : open) {
          const Matrix part = cell->complement * image.block(cell->start - start, 0, cell->form.rows(), 1);
          if (part.is_zero()) continue;
          candidates.push_back({cell, part, (part.conjugate_transpose() * cell->form * part)(0, 0) * scale, vector});
        }
      }
    };
    for (std::size_t source = 0; source < sources.size(); ++source) {
      for (std::size_t letter = 0; letter < module.generators.size(); ++letter) walk(source, {letter});
    }
    // Without a candidate, the vectors found span a submodule.
    if (candidates.empty()) return std::nullopt;
    std::unordered_set<Coefficient> failed;
    for (std::size_t walks = 0; walks < most_walks && irrational_failures(failed) < most_irrational_failures; ++walks) {
      if (auto choice = choose(candidates, failed)) return choice;
      candidates.clear();
      std::vector<std::size_t> word(walk_length);
      for (std::size_t& letter : word) letter = random_() % module.generators.size();
      walk(random_() % sources.size(), word);
    }
    return std::nullopt;
  }

  /// The candidate with a rational ratio whose length lies in the smallest field, or else the first with any length.
  std::optional<Choice> choose(const std::vector<Candidate>& candidates,
                               std::unordered_set<Coefficient>& failed) const {
    std::optional<Choice> best;
    for (const bool rational : {true, false}) {
      for (const auto& [cell, coordinates, ratio, source] : candidates) {
        if (ratio.is_rational() != rational || failed.contains(ratio)) continue;
        const auto root = cyclotomic_length(ratio, allowed_);
        if (!root) failed.insert(ratio);
        if (!root || std::lcm<std::uint64_t>(root->conductor(), source->length.conductor()) > largest_length_conductor)
          continue;
        const Coefficient length = *root * source->length;
        if (best && length.conductor() >= best->vector.length.conductor()) continue;
        best = Choice{cell, {coordinates, ratio * source->square, length}};
        if (!rational || root->is_rational()) return best;
      }
      if (best) break;
    }
    return best;
  }

  const Representation& representation_;
  const AdaptedModule& adapted_;
  Integer allowed_;  // square roots may be taken of 2, of 3, and of the primes of the group
  std::vector<Cell> cells_;
  std::mt19937_64 random_;
};

}  // namespace

std::optional<Representation> in_orthonormal_basis(const Representation& representation, const Matrix& form,
                                                   const AdaptedModule& adapted) {
  return AdaptedSearch(representation, form, adapted).run();
}

}  // namespace lozenge::representations
