#include "homology/regularity/duality.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "linalg/kernels/dependencies.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

bool is_scalar_term(const ModuleTerm& term) { return term.left.empty() && term.right.empty(); }

/// The equations sum c v nu(u) = 0 that determine the Nakayama automorphism, each as its terms c u|v. In each, u is a
/// letter of the equation's degree, or a word in letters of lower degree.
class NakayamaEquations {
 public:
  explicit NakayamaEquations(Quotient& quotient) : quotient_(quotient) {
    for (const Monomial& letter : quotient.algebra().generators()) images_.emplace_back(letter);
  }

  void add(ModuleElement equation) {
    if (equation.empty()) return;
    const Degree degree = quotient_.algebra().degree(equation.front().left + equation.front().right);
    by_degree_[degree].push_back(std::move(equation));
  }

  std::vector<Polynomial> solve(detail::NonzeroConditions& nonzero) {
    for (const auto& [degree, equations] : by_degree_) solve_degree(degree, equations, nonzero);
    return images_;
  }

 private:
  Polynomial known_part(const ModuleTerm& term) const {
    Polynomial product = quotient_.polynomial({{term.right, term.coefficient}});
    for (const Letter letter : term.left) product = quotient_.algebra().multiply(product, images_[letter]);
    return product;
  }

  void solve_degree(Degree degree, const std::vector<ModuleElement>& equations, detail::NonzeroConditions& nonzero) {
    std::vector<linalg::ExactRow> unknowns;
    for (linalg::Column letter = 0; letter < images_.size(); ++letter) {
      if (quotient_.algebra().grading()[letter] == degree) unknowns.push_back({{letter}, {quotient_.one()}});
    }
    if (unknowns.empty()) return;
    linalg::ExactMatrix linear{quotient_.algebra().field(), images_.size()};
    std::vector<Polynomial> rests;
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    for (const ModuleElement& equation : equations) {
      Polynomial& rest = rests.emplace_back();
      for (const ModuleTerm& term : equation) {
        if (term.left.size() == 1 && term.right.empty()) {
          entries.emplace_back(term.left.front(), term.coefficient);
        } else {
          rest += known_part(term);
        }
      }
      linear.rows.push_back(linalg::collect_row(entries));
    }
    const auto solutions = linalg::solve(std::move(linear), unknowns, &nonzero);
    for (std::size_t i = 0; i < unknowns.size(); ++i) {
      const linalg::ExactRow& weights = solutions[i].value();
      Polynomial image;
      for (std::size_t k = 0; k < weights.size(); ++k) image -= weights.values[k] * rests[weights.columns[k]];
      images_[unknowns[i].columns.front()] = std::move(image);
    }
  }

  Quotient& quotient_;
  std::map<Degree, std::vector<ModuleElement>> by_degree_;
  std::vector<Polynomial> images_;
};

}  // namespace

FiniteResolution::FiniteResolution(FreeResolution& resolution, std::size_t global_dimension)
    : quotient_(resolution.quotient()) {
  for (std::size_t n = 0; n <= global_dimension + 1; ++n) levels_.push_back(resolution.generators(n));
  for (std::size_t n = 2; n < levels_.size(); ++n) cancel_pairs(n);
  levels_.pop_back();
}

// If d(g) = ch + ..., for a scalar c, then g and d(g) span a contractible complex, which is divided out.
void FiniteResolution::cancel_pairs(std::size_t n) {
  std::vector<bool> upper(levels_[n].size());
  std::vector<bool> lower(levels_[n - 1].size());
  ModuleSum sum(quotient_);
  for (std::size_t g = 0; g < upper.size(); ++g) {
    const ModuleElement& boundary = levels_[n][g].boundary;
    const auto pivot = std::ranges::find_if(boundary, is_scalar_term);
    if (pivot == boundary.end()) continue;
    upper[g] = true;
    lower[pivot->generator] = true;
    nonzero_.add(pivot->coefficient);
    for (std::size_t other = 0; other < upper.size(); ++other) {
      ModuleElement& changed = levels_[n][other].boundary;
      if (upper[other] || std::ranges::count(changed, pivot->generator, &ModuleTerm::generator) == 0) continue;
      for (const ModuleTerm& term : changed) {
        sum.add(term);
        if (term.generator != pivot->generator) continue;
        sum.add(-term.coefficient / pivot->coefficient, term.left, boundary, term.right);
      }
      changed = sum.take();
    }
  }
  remove(n, upper);
  remove(n - 1, lower);
}

void FiniteResolution::remove(std::size_t n, const std::vector<bool>& is_cancelled) {
  std::vector<std::uint32_t> places;
  for (Generator& generator : std::exchange(levels_[n], {})) {
    const bool is_kept = !is_cancelled[places.size()];
    places.push_back(static_cast<std::uint32_t>(levels_[n].size()));
    if (is_kept) levels_[n].push_back(std::move(generator));
  }
  if (n + 1 == levels_.size()) return;
  for (Generator& generator : levels_[n + 1]) {
    std::erase_if(generator.boundary, [&](const ModuleTerm& term) { return is_cancelled[term.generator]; });
    for (ModuleTerm& term : generator.boundary) term.generator = places[term.generator];
  }
}

std::optional<std::vector<ModuleElement>> FiniteResolution::preimages(std::size_t n, Degree degree,
                                                                      const std::vector<ModuleElement>& cycles) {
  std::map<std::pair<std::uint32_t, Word>, linalg::Column> columns;
  const auto as_row = [&](const ModuleElement& element) {
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    for (const ModuleTerm& term : element) {
      if (!term.right.empty()) continue;
      entries.emplace_back(columns.try_emplace({term.generator, term.left}, columns.size()).first->second,
                           term.coefficient);
    }
    return linalg::collect_row(entries);
  };
  ModuleElement cells;
  linalg::ExactMatrix matrix{quotient_.algebra().field()};
  for (std::uint32_t g = 0; g < levels_[n].size(); ++g) {
    if (degree_of(levels_[n][g]) > degree) continue;
    for (const Word& word : quotient_.words(degree - degree_of(levels_[n][g]))) {
      cells.push_back({quotient_.side(word), g, {}, quotient_.one()});
      matrix.rows.push_back(as_row(boundary_of(quotient_, levels_[n], {cells.back()})));
    }
  }
  std::vector<linalg::ExactRow> targets;
  targets.reserve(cycles.size());
  for (const ModuleElement& cycle : cycles) targets.push_back(as_row(cycle));
  matrix.column_count = columns.size();

  std::vector<ModuleElement> found;
  for (const auto& solution : linalg::solve(std::move(matrix), std::move(targets), &nonzero_)) {
    if (!solution) return std::nullopt;
    ModuleElement& preimage = found.emplace_back();
    for (std::size_t k = 0; k < solution->size(); ++k) {
      preimage.emplace_back(cells[solution->columns[k]]).coefficient = solution->values[k];
    }
  }
  return found;
}

// By Nakayama's lemma, only the scalar terms matter.
bool FiniteResolution::is_invertible(const std::vector<ModuleElement>& map, std::size_t size) {
  linalg::ExactMatrix matrix{quotient_.algebra().field(), size};
  std::vector<std::pair<linalg::Column, Coefficient>> entries;
  for (const ModuleElement& image : map) {
    for (const ModuleTerm& term : image) {
      if (is_scalar_term(term)) entries.emplace_back(term.generator, term.coefficient);
    }
    matrix.rows.push_back(linalg::collect_row(entries));
  }
  const linalg::Dependencies found = linalg::dependencies(matrix, linalg::Want::rank);
  nonzero_.merge(found.nonzero);
  return map.size() == size && found.rank() == size;
}

// The dual of the resolution G|A of the right module k is a minimal complex of left modules that ends in k. So it has a
// chain map to A|G, and is exact just if that map is invertible. The scalar part of the map is the product
// Ext^n x Ext^(d-n) -> Ext^d, so this is the test that Ext(k, k) is Frobenius (Smith 1996; Lu, Palmieri, Wu and Zhang).
bool FiniteResolution::is_gorenstein() {
  const std::size_t d = levels_.size() - 1;
  const Degree top = degree_of(levels_[d].front());
  std::vector<ModuleElement> map{{{{}, 0, {}, quotient_.one()}}};
  for (std::size_t n = 1; n <= d; ++n) {
    std::vector<ModuleSum> images(levels_[d - n].size(), ModuleSum(quotient_));
    for (std::size_t g = 0; g < map.size(); ++g) {
      for (const ModuleTerm& term : levels_[d - n + 1][g].boundary) {
        if (term.left.empty()) images[term.generator].add(term.coefficient, term.right, map[g], {});
      }
    }
    std::map<Degree, std::vector<std::size_t>> by_degree;
    for (std::size_t h = 0; h < images.size(); ++h) by_degree[top - degree_of(levels_[d - n][h])].push_back(h);
    map.assign(images.size(), {});
    for (const auto& [degree, places] : by_degree) {
      std::vector<ModuleElement> cycles;
      cycles.reserve(places.size());
      for (const std::size_t h : places) cycles.push_back(images[h].take());
      std::optional<std::vector<ModuleElement>> lifted = preimages(n, degree, cycles);
      if (!lifted) return false;
      for (std::size_t i = 0; i < places.size(); ++i) map[places[i]] = std::move((*lifted)[i]);
    }
    if (!is_invertible(map, levels_[n].size())) return false;
  }
  return true;
}

// Ext^d(A, A|A) is generated by the dual t of the last generator. If the boundary of that has the terms c u|h|v on a
// generator h, then sum c v t u = 0, and t u = nu(u) t. The relations give nu on the letters that are not needed.
Homomorphism FiniteResolution::nakayama() {
  NakayamaEquations equations(quotient_);
  std::map<std::uint32_t, ModuleElement> by_generator;
  for (const ModuleTerm& term : levels_.back().front().boundary) by_generator[term.generator].push_back(term);
  for (auto& entry : by_generator) equations.add(std::move(entry.second));
  for (const Polynomial& relation : quotient_.relations()) {
    ModuleElement terms;
    for (const auto& [word, scalar] : relation.terms()) terms.push_back({word, 0, {}, scalar});
    equations.add(std::move(terms));
  }
  return {quotient_.algebra(), equations.solve(nonzero_)};
}

std::vector<Polynomial> FiniteResolution::in_words(std::size_t n, const std::vector<Polynomial>& below) const {
  std::vector<Polynomial> elements;
  for (const Generator& generator : levels_[n]) {
    Terms terms;
    for (const ModuleTerm& outer : generator.boundary) {
      checkpoint();
      if (!outer.right.empty()) continue;
      for (const auto& [word, scalar] : below[outer.generator].terms()) {
        terms.push_back({outer.left + word, outer.coefficient * scalar});
      }
    }
    elements.push_back(quotient_.polynomial(std::move(terms)));
  }
  return elements;
}

std::optional<Polynomial> FiniteResolution::superpotential(std::size_t most_terms) {
  const std::optional<std::size_t> length = relation_length(quotient_.algebra());
  if (!length) return std::nullopt;
  std::vector<Polynomial> elements{Polynomial(quotient_.one())};
  for (std::size_t n = 1; n < levels_.size(); ++n) {
    const auto is_pure = [&](const Generator& generator) { return generator.word.size() == koszul_length(*length, n); };
    if (!std::ranges::all_of(levels_[n], is_pure)) return std::nullopt;
    elements = in_words(n, elements);
    // These span the derivatives of the superpotential, and together have about as many terms at most.
    std::size_t terms = 0;
    for (const Polynomial& element : elements) terms += element.size();
    if (terms > most_terms) return std::nullopt;
  }
  const Coefficient& lead = elements.front().terms().front().coefficient;
  nonzero_.add(lead);
  return elements.front() / lead;
}

}  // namespace lozenge::homology
