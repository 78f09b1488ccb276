#include "homology/minimal/condensation.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "homology/minimal/layered_paths.hpp"
#include "homology/minimal/normal_paths.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::homology {
namespace {

template <class Field>
class GradedCondensation final : public Condensation<Field> {
 public:
  GradedCondensation(Quotient& quotient, const Field& field, Side side) : paths_(quotient, field, side) {
    for (Vertex vertex = 0; vertex < quotient.ends().vertex_count(); ++vertex) {
      if (paths_.ending_at(vertex, 0).empty()) continue;
      const Polynomial idempotent = value(paths_.id({}, vertex));
      places_[vertex] = static_cast<std::uint32_t>(this->summands_.size());
      this->summands_.push_back({vertex, vertex, idempotent, idempotent});
    }
  }

  PathBasis<Field>& paths() override { return paths_; }
  Polynomial value(PathId path) override { return element({{0, path, 0, paths_.quotient().one()}}); }
  Degree degree(PathId path) override { return paths_[path].degree; }
  detail::NonzeroConditions nonzero() override { return {}; }

  Polynomial element(const std::vector<PeirceTerm>& terms) override {
    Terms words;
    for (const PeirceTerm& term : terms) {
      const auto& path = paths_[term.path];
      words.push_back(
          {path.word.empty() ? paths_.quotient().ends().trivial_path(path.source) : path.word, term.coefficient});
    }
    return paths_.quotient().polynomial(std::move(words));
  }

  std::vector<PeirceTerm> terms(const Polynomial& element) override {
    std::vector<PeirceTerm> all;
    for (const auto& term : element.terms()) {
      const PathId path = paths_.id(term.word, 0);
      all.push_back({places_.at(paths_[path].source), path, places_.at(paths_[path].target), term.coefficient});
    }
    return all;
  }

 private:
  NormalPaths<Field> paths_;
  std::map<Vertex, std::uint32_t> places_;  // among the summands, which leave out the vertices that are zero
};

template <class Field>
class LayeredCondensation final : public Condensation<Field> {
 public:
  LayeredCondensation(const Algebra& algebra, const Field& field, Side side)
      : algebra_(algebra),
        linear_(field),
        regular_(algebra, linear_),
        places_(places_of(regular_.words())),
        radical_(find_radical()),
        peirce_(regular_, side, radical_, algebra.field()),
        paths_(peirce_, radical_.value_or(Values())) {
    radical_.reset();
    for (const auto& summand : peirce_.summands()) {
      this->summands_.push_back({summand.vertex, summand.type, polynomial(summand.u), polynomial(summand.v)});
    }
  }

  PathBasis<Field>& paths() override { return paths_; }
  Polynomial value(PathId path) override { return polynomial(paths_.values()[path]); }
  Degree degree(PathId path) override { return algebra_.degree(regular_.words()[paths_.values()[path].columns[0]]); }
  detail::NonzeroConditions nonzero() override { return linear_.nonzero(); }

  Polynomial element(const std::vector<PeirceTerm>& terms) override {
    list_basis();
    Value weights;
    for (const PeirceTerm& term : terms) {
      weights.push_back(numbers_.at({term.outer, term.path, term.inner}), linear_.field().from(term.coefficient));
    }
    return polynomial(linear_.combine(weights, basis_));
  }

  std::vector<PeirceTerm> terms(const Polynomial& element) override {
    list_basis();
    if (!inverse_) {
      linalg::GrowingMap<Field> inverse(linear_.field(), basis_.size());
      inverse.append(basis_);
      linear_.nonzero().merge(inverse.divisors());
      inverse_ = std::move(inverse);
    }
    const Value coordinates = inverse_->preimage(on_words(element)).value();
    std::vector<PeirceTerm> all;
    for (std::size_t k = 0; k < coordinates.size(); ++k) {
      const auto [outer, path, inner] = labels_[coordinates.columns[k]];
      all.push_back({outer, path, inner, linear_.field().to_coefficient(coordinates.values[k])});
    }
    return all;
  }

 private:
  using Value = structure::Vector<Field>;
  using Values = structure::Vectors<Field>;
  using Label = std::tuple<std::uint32_t, PathId, std::uint32_t>;

  static std::unordered_map<Word, linalg::Column> places_of(const std::vector<Word>& words) {
    std::unordered_map<Word, linalg::Column> places;
    for (const Word& word : words) places.emplace(word, places.size());
    return places;
  }

  Value on_words(const Polynomial& element) const {
    Value value;
    for (const auto& term : element.terms())
      value.push_back(places_.at(term.word), linear_.field().from(term.coefficient));
    return value;
  }

  Polynomial polynomial(const Value& value) const {
    Terms terms;
    for (std::size_t k = 0; k < value.size(); ++k) {
      terms.push_back({regular_.words()[value.columns[k]], linear_.field().to_coefficient(value.values[k])});
    }
    return {algebra_.alphabet(), std::move(terms)};
  }

  /// The radical is found over the algebra's own field, where more methods apply than over that of a module.
  std::optional<Values> find_radical() {
    Values basis;
    try {
      const AlgebraStructure structure(algebra_);
      for (const Polynomial& element : structure.radical()) basis.push_back(on_words(element));
      linear_.nonzero().add_all(structure.validity().nonzero);
    } catch (const Undecided&) {
      return std::nullopt;
    }
    return basis;
  }

  /// The products u * path * v are a basis of the algebra.
  void list_basis() {
    if (!basis_.empty()) return;
    const auto& summands = peirce_.summands();
    std::vector<std::vector<std::pair<Label, Value>>> halves(peirce_.idempotents().size());  // by the path's source
    for (std::uint32_t inner = 0; inner < summands.size(); ++inner) {
      const Values matrix = peirce_.after(summands[inner].v);
      for (const PathId path : paths_.ending_at(summands[inner].type, 0)) {
        halves[paths_[path].source].emplace_back(Label{0, path, inner}, linear_.combine(paths_.values()[path], matrix));
      }
    }
    Values basis;
    labels_.clear();
    for (std::uint32_t outer = 0; outer < summands.size(); ++outer) {
      const Values matrix = peirce_.before(summands[outer].u);
      for (auto& [label, half] : halves[summands[outer].type]) {
        std::get<0>(label) = outer;
        numbers_[label] = static_cast<linalg::Column>(labels_.size());
        labels_.push_back(label);
        basis.push_back(linear_.combine(half, matrix));
      }
    }
    basis_ = std::move(basis);
  }

  Algebra algebra_;
  structure::Linear<Field> linear_;
  structure::RegularBimodule<Field> regular_;
  std::unordered_map<Word, linalg::Column> places_;
  std::optional<Values> radical_;
  PeirceDecomposition<Field> peirce_;
  LayeredPaths<Field> paths_;

  Values basis_;
  std::vector<Label> labels_;
  std::map<Label, linalg::Column> numbers_;
  std::optional<linalg::GrowingMap<Field>> inverse_;
};

}  // namespace

template <class Field>
auto Condensation<Field>::graded(Quotient& quotient, const Field& field, Side side) -> std::unique_ptr<Condensation> {
  return std::make_unique<GradedCondensation<Field>>(quotient, field, side);
}

template <class Field>
auto Condensation<Field>::layered(const Algebra& algebra, const Field& field, Side side)
    -> std::unique_ptr<Condensation> {
  return std::make_unique<LayeredCondensation<Field>>(algebra, field, side);
}

template class Condensation<detail::PrimeField>;
template class Condensation<detail::PackedField>;
template class Condensation<detail::ExactField>;

}  // namespace lozenge::homology
