#include <algorithm>
#include <unordered_map>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "modules/bimodules/module_pieces.hpp"

namespace lozenge::detail {
namespace {

using linalg::Column;

/// A word at one generator of a free module.
struct WordAtGenerator {
  std::size_t generator;
  Word word;
};

/// The normal monomials of one piece.
class NumberedMonomials {
 public:
  void add(std::size_t generator, const Word& word) {
    if (positions_.size() <= generator) positions_.resize(generator + 1);
    positions_[generator].emplace(word, list_.size());
    list_.push_back({generator, word});
  }
  const std::vector<WordAtGenerator>& list() const { return list_; }
  Column position(std::size_t generator, const Word& word) const { return positions_.at(generator).at(word); }

  /// The coordinates of a normal form that lies in this piece.
  linalg::ExactRow row(const ModuleVector& element) const {
    std::vector<std::pair<Column, Coefficient>> entries;
    for (std::size_t i = 0; i < element.size(); ++i) {
      for (const auto& term : element[i].terms()) entries.emplace_back(position(i, term.word), term.coefficient);
    }
    return linalg::collect_row(entries);
  }

 private:
  std::vector<WordAtGenerator> list_;
  std::vector<std::unordered_map<Word, Column>> positions_;  // by generator
};

/// A module that is given by relations, on its normal monomials.
class PresentedPieces final : public ModulePieces {
 public:
  PresentedPieces(const Module& module, bool is_graded, char letter)
      : ModulePieces(shape_of(module, is_graded)),
        relations_(module.relations()),
        module_(module),
        letter_(unused_name(module.algebra(), letter)) {}

  Formula name(Degree degree, std::size_t position, Style style) const override {
    const auto& [generator, word] = monomials(degree).list()[position];
    const Formula own = numbered_name(letter_, generator, cover().rank(), style);
    if (ends_.is_trivial(word)) return own;
    const Formula factor = lozenge::formula(Monomial(shape().algebra.alphabet(), word), style);
    return notation::product(cover().side == Side::left ? std::vector{factor, own} : std::vector{own, factor}, style);
  }
  Validity validity() const override { return module_.validity(); }

  Bimodule::Element coordinates(const ModuleVector& element) const override {
    const ModuleVector normal = relations_.reduce(element);
    Bimodule::Element terms;
    for (std::size_t i = 0; i < normal.size(); ++i) {
      for (const auto& [word, coefficient] : normal[i].terms()) {
        const Degree degree = shape().is_graded ? cover().generators[i].degree + degree_of(word) : 0;
        terms.push_back({degree, monomials(degree).position(i, word), coefficient});
      }
    }
    return collected(std::move(terms));
  }
  ModuleVector element(const Bimodule::Element& coordinates) const override {
    std::vector<Polynomial::Terms> terms(cover().rank());
    for (const auto& [degree, position, coefficient] : coordinates) {
      const auto& [generator, word] = monomials(degree).list()[position];
      terms[generator].push_back({word, coefficient});
    }
    ModuleVector sum;
    for (Polynomial::Terms& entry : terms) sum.emplace_back(shape().algebra.alphabet(), std::move(entry));
    return sum;
  }

 private:
  static Shape shape_of(const Module& module, bool is_graded) {
    Shape shape{module.algebra(), module.field(), is_graded};
    const FreeModule& cover = module.cover();
    if (!is_graded || cover.rank() == 0) return shape;
    shape.lowest = std::ranges::min(cover.generators, {}, &FreeModule::Generator::degree).degree;
    shape.highest = std::nullopt;
    if (!has_finite_dimension(module)) return shape;
    const ModuleMatrix all = module.relations().normal_basis();
    shape.highest = all.empty() ? shape.lowest : cover.degree(all.back());
    return shape;
  }

  const FreeModule& cover() const { return relations_.ambient(); }

  const NumberedMonomials& monomials(Degree degree) const {
    const std::lock_guard lock(mutex_);
    if (const auto known = monomials_.find(degree); known != monomials_.end()) return known->second;
    NumberedMonomials numbered;
    for (const ModuleVector& monomial :
         shape().is_graded ? relations_.normal_basis(degree) : relations_.normal_basis()) {
      for (std::size_t i = 0; i < monomial.size(); ++i) {
        if (!monomial[i].is_zero()) numbered.add(i, monomial[i].terms().front().word);
      }
    }
    return monomials_[degree] = std::move(numbered);
  }

  std::vector<Ends> find_basis(Degree degree) const override {
    std::vector<Ends> all;
    for (const WordAtGenerator& monomial : monomials(degree).list()) {
      all.push_back(cover().side == Side::left ? Ends{.source = ends_.source(monomial.word)}
                                               : Ends{.target = ends_.target(monomial.word)});
    }
    return all;
  }

  Rows find_action(Side /*side*/, Letter letter, Degree degree) const override {
    const Polynomial factor = Monomial(shape().algebra.alphabet(), Word(1, letter));
    ModuleMatrix products;
    for (std::size_t position = 0; position < basis(degree).size(); ++position) {
      checkpoint();
      products.push_back(cover().act(factor, element({{degree, position}})));
    }
    const NumberedMonomials& target = monomials(degree + degree_of(letter));
    Rows rows;
    for (const ModuleVector& product : relations_.reduce_all(products)) rows.push_back(target.row(product));
    return rows;
  }

  Submodule relations_;
  Module module_;
  std::string letter_;
  PathEnds ends_{shape().algebra.presentation()};
  mutable std::map<Degree, NumberedMonomials> monomials_;
};

/// The algebra, on its normal words.
class RegularPieces final : public BimodulePieces {
 public:
  explicit RegularPieces(const Algebra& algebra) : BimodulePieces(shape_of(algebra)) {}

  Formula name(Degree degree, std::size_t position, Style style) const override {
    return lozenge::formula(Monomial(shape().algebra.alphabet(), words(degree).list()[position].word), style);
  }
  Validity validity() const override { return {.nonzero = known_growth(shape().algebra, 0).nonzero}; }
  std::optional<std::vector<Polynomial>> as_twisted_algebra() const override { return std::vector<Polynomial>(); }

 private:
  static Shape shape_of(const Algebra& algebra) {
    Shape shape{algebra, algebra.field(), algebra.is_graded()};
    const bool is_finite = hilbert(algebra, 0).dimension.finite == Truth::yes;
    if (!shape.is_graded && !is_finite) {
      throw DomainError("the algebra is neither graded nor known to be finite-dimensional, so it has no finite pieces");
    }
    if (!is_finite) {
      shape.highest = std::nullopt;
    } else if (shape.is_graded) {
      for (const Monomial& word : normal_words(algebra)) shape.highest = std::max(*shape.highest, algebra.degree(word));
    }
    return shape;
  }

  const NumberedMonomials& words(Degree degree) const {
    const std::lock_guard lock(mutex_);
    if (const auto known = words_.find(degree); known != words_.end()) return known->second;
    const Algebra& algebra = shape().algebra;
    NumberedMonomials numbered;
    for (const Monomial& word : shape().is_graded ? normal_words(algebra, degree) : normal_words(algebra)) {
      numbered.add(0, Word(word.word()));
    }
    return words_[degree] = std::move(numbered);
  }

  std::vector<Ends> find_basis(Degree degree) const override {
    const PathEnds ends(shape().algebra.presentation());
    std::vector<Ends> all;
    for (const WordAtGenerator& normal : words(degree).list()) {
      all.push_back({ends.source(normal.word), ends.target(normal.word)});
    }
    return all;
  }

  Rows find_action(Side side, Letter letter, Degree degree) const override {
    const Algebra& algebra = shape().algebra;
    const Polynomial factor = Monomial(algebra.alphabet(), Word(1, letter));
    const NumberedMonomials& target = words(degree + degree_of(letter));
    Rows rows;
    for (const WordAtGenerator& normal : words(degree).list()) {
      checkpoint();
      const Polynomial word = Monomial(algebra.alphabet(), normal.word);
      rows.push_back(
          target.row({side == Side::left ? algebra.multiply(factor, word) : algebra.multiply(word, factor)}));
    }
    return rows;
  }

  mutable std::map<Degree, NumberedMonomials> words_;
};

}  // namespace

std::shared_ptr<const ModulePieces> module_pieces(const Module& module, bool is_graded, char letter) {
  if (module.is_given_by_matrices()) return matrix_pieces({module}, is_graded, letter);
  return std::make_shared<PresentedPieces>(module, is_graded, letter);
}

SharedPieces regular_pieces(const Algebra& algebra) { return std::make_shared<RegularPieces>(algebra); }

}  // namespace lozenge::detail
