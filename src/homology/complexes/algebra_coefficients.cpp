#include "homology/complexes/algebra_coefficients.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "algebras/quotient/algebra_state.hpp"
#include "homology/complexes/graded_basis.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

using rewriting::WordId;

/// Numbers the multidegrees of words, so that the number for a word follows from that of its prefix by one look-up.
/// The empty word has the number 0.
class MultidegreeNumbers {
 public:
  MultidegreeNumbers(const Grading& grading, std::size_t letter_count)
      : grading_(grading), letter_count_(letter_count) {
    number(grading.of({}));
  }

  const Multidegree& operator[](std::size_t number) const { return *multidegrees_[number]; }
  std::uint32_t after(std::uint32_t prefix, Letter letter) {
    const std::size_t slot = prefix * letter_count_ + letter;
    if (next_[slot] == unknown) {
      const std::uint32_t found = number(grading_.combine((*this)[prefix], grading_.of({&letter, 1}), 1));
      next_[slot] = found;
    }
    return next_[slot];
  }

 private:
  static constexpr std::uint32_t unknown = ~std::uint32_t{0};

  std::uint32_t number(Multidegree multidegree) {
    const auto [found, is_new] = numbers_.try_emplace(std::move(multidegree), multidegrees_.size());
    if (is_new) {
      multidegrees_.push_back(&found->first);
      next_.resize(next_.size() + letter_count_, unknown);
    }
    return found->second;
  }

  const Grading& grading_;
  std::size_t letter_count_;
  std::map<Multidegree, std::uint32_t> numbers_;
  std::vector<const Multidegree*> multidegrees_;
  std::vector<std::uint32_t> next_;  // by number and letter
};

/// The normal words in a range of degrees. Each piece lists their ids in the table of products, smallest word first.
template <class Field>
class GradedWords final : public GradedBasis<Field> {
 public:
  GradedWords(const CoefficientSpace& space, Quotient& quotient, const Scalars<Field>& scalars,
              std::optional<DegreeRange> range);

  Degree degree(const Piece& piece, std::uint32_t position) const override {
    return degrees_.empty() ? piece.degree : degrees_[piece.elements[position]];
  }
  Word name(const Piece& piece, std::uint32_t position) const override {
    const std::lock_guard lock(this->mutex_);
    return table_->word(piece.elements[position]);
  }
  std::uint32_t position(WordView name) const override {
    const std::lock_guard lock(this->mutex_);
    return positions_[table_->encode(name).value()];
  }

 private:
  void list(Quotient& quotient, const Grading& grading, std::optional<DegreeRange> range);
  void sort(Piece& piece, const WordOrder& order);
  void fill(Side side, const Piece& piece, typename GradedBasis<Field>::Actions& actions) const override;

  std::shared_ptr<rewriting::ProductTable<Field>> table_;  // none for the zero algebra
  std::vector<std::uint32_t> positions_;                   // by id
  // If the algebra is not graded and the words are cut off: the degree of each by id, and the last degree.
  std::vector<Degree> degrees_;
  Degree highest_ = 0;
  const std::vector<Degree>& letter_degrees_;
};

template <class Field>
GradedWords<Field>::GradedWords(const CoefficientSpace& space, Quotient& quotient, const Scalars<Field>& scalars,
                                std::optional<DegreeRange> range)
    : GradedBasis<Field>(space), highest_(range ? range->highest : 0), letter_degrees_(space.algebra().grading()) {
  const std::optional<Degree> highest = range ? std::optional(range->highest) : std::nullopt;
  if constexpr (std::same_as<Field, detail::ExactField>) {
    table_ = quotient.table(highest);
  } else if (quotient.table(highest)) {
    table_ = quotient.other_tables().over(scalars, quotient.algebra().alphabet().size(), quotient.rules(highest));
  }
  list(quotient, space.grading(), range);
  this->finish_pieces();

  // The words were listed as in a dictionary. For words of one length and letters of weight 1, that is the word order.
  const WordOrder& order = quotient.order();
  const auto differ_in_length = [&](WordId a, WordId b) { return table_->length(a) != table_->length(b); };
  positions_.resize(table_ ? table_->word_count() : 0);
  for (auto& [key, piece] : this->pieces_) {
    if (!order.is_unweighted() || order.eliminated() != 0 ||
        std::ranges::adjacent_find(piece.elements, differ_in_length) != piece.elements.end()) {
      sort(piece, order);
    }
    for (std::uint32_t position = 0; position < piece.elements.size(); ++position) {
      positions_[piece.elements[position]] = position;
    }
  }
}

template <class Field>
void GradedWords<Field>::list(Quotient& quotient, const Grading& grading, std::optional<DegreeRange> range) {
  struct Prefix {
    WordId id;
    std::uint32_t multidegree;
  };
  MultidegreeNumbers multidegrees(grading, quotient.algebra().alphabet().size());
  std::unordered_map<std::uint64_t, Piece*> by_number_and_ends;
  // A word shares all but its last few letters with the one before, so only those are looked up.
  Word previous;
  const bool is_cut = range && !quotient.algebra().is_graded();
  std::size_t count = 0;
  std::vector<Prefix> prefixes{{0, 0}};
  quotient.for_each_word(range, [&](WordView word, Degree degree) {
    const auto shared = static_cast<std::size_t>(std::ranges::mismatch(word, previous).in1 - word.begin());
    prefixes.resize(shared + 1);
    for (const Letter letter : word.substr(shared)) {
      const Prefix last = prefixes.back();
      prefixes.push_back({table_->extend(last.id, letter), multidegrees.after(last.multidegree, letter)});
    }
    previous = word;

    const Prefix whole = prefixes.back();
    const Vertex target = quotient.ends().target(word);
    const Vertex source = quotient.ends().source(word);
    // A vertex is a letter, and so fits in 16 bits.
    Piece*& piece = by_number_and_ends[std::uint64_t{whole.multidegree} << 32U | target << 16U | source];
    if (piece == nullptr) piece = &this->piece_at({multidegrees[whole.multidegree], target, source}, degree);
    piece->elements.push_back(whole.id);
    if (!is_cut) return;
    if (++count > limits::cohomology_words) {
      throw LimitError(fmt::format("cohomology needs a basis of more than {} words", limits::cohomology_words));
    }
    if (degrees_.size() <= whole.id) degrees_.resize(whole.id + std::size_t{1});
    degrees_[whole.id] = degree;
  });
}

template <class Field>
void GradedWords<Field>::sort(Piece& piece, const WordOrder& order) {
  checkpoint();
  std::vector<std::pair<Word, WordId>> spelt;
  spelt.reserve(piece.elements.size());
  for (const WordId id : piece.elements) spelt.emplace_back(table_->word(id), id);
  std::ranges::sort(spelt, [&](const auto& a, const auto& b) { return order.less(a.first, b.first); });
  for (std::size_t position = 0; position < spelt.size(); ++position) piece.elements[position] = spelt[position].second;
}

// The products of a word with all the letters lie together in the table, so they are found together.
template <class Field>
void GradedWords<Field>::fill(Side side, const Piece& piece, typename GradedBasis<Field>::Actions& actions) const {
  for (const WordId word : piece.elements) {
    checkpoint();
    for (auto& [letter, action] : actions) {
      if (!degrees_.empty() && degrees_[word] + letter_degrees_[letter] > highest_) {
        action.push_zero();
      } else if (const std::optional<WordId> lone = table_->product_as_word(side, word, letter)) {
        action.push_element(positions_[*lone]);
      } else {
        action.push_sum(table_->product(side, word, letter), positions_);
      }
    }
  }
}

/// The algebra's field, but without its extension if no relation needs that.
GroundField field_of_relations(const Algebra& algebra) {
  GroundField field = algebra.field();
  if (!field.extension) return field;
  field.extension.reset();
  for (const Polynomial& relation : detail::AlgebraState::of(algebra).relations()) {
    for (const auto& term : relation.terms()) field.include(term.coefficient);
  }
  return field;
}

class AlgebraCoefficients final : public CoefficientSpace {
 public:
  AlgebraCoefficients(Quotient& quotient, Grading grading)
      : CoefficientSpace(quotient.algebra(), std::move(grading)),
        quotient_(quotient),
        field_(field_of_relations(quotient.algebra())) {}

  const GroundField& field() const override { return field_; }
  bool is_graded() const override { return algebra().is_graded(); }
  Degrees of_path(WordView path) const override { return {algebra().degree(path), grading().of(path)}; }
  Degrees of_element(WordView name) const override { return of_path(name); }

  bool has_integer_actions(std::optional<Degree> up_to) const override {
    const auto is_integer = [](const auto& term) { return term.coefficient.rational().is_integer(); };
    return std::ranges::all_of(quotient_.rules(up_to)->rules,
                               [&](const Terms& rule) { return std::ranges::all_of(rule, is_integer); });
  }

  AnyBasis basis(const AnyScalars& scalars, std::optional<DegreeRange> range) const override {
    const auto over = [&]<class Field>(const Scalars<Field>& own) -> AnyBasis {
      return std::make_shared<const GradedWords<Field>>(*this, quotient_, own, range);
    };
    return std::visit(over, scalars);
  }

 private:
  Quotient& quotient_;
  GroundField field_;
};

}  // namespace

SharedCoefficients algebra_coefficients(Quotient& quotient, Grading grading) {
  return std::make_shared<AlgebraCoefficients>(quotient, std::move(grading));
}

}  // namespace lozenge::homology
