// The relations in a grade other than the base are the kernel of the map from the formal products u*g*w to the ring.
// Those that follow from earlier grades are the span of the u*r*w, for the relations r found so far. The quotient is a
// bimodule over the base, and its generators are the new relations. All of that is linear algebra.
#include "homology/rings/ring_relations.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

#include "lozenge/algebras/membership.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

/// A relation outside the base, as a sum of formal products.
struct FormalRelation {
  Grade grade;
  std::vector<std::pair<Factorization, Coefficient>> terms;
  ExactRow lower{};  ///< the words of lower weight that it has besides, in a filtered ring
};

/// The relations in one grade. They have a basis with one element for each product u*g*w that is no word of the ring.
class GradeRelations {
 public:
  GradeRelations(WordBasis& basis, Grade grade) : basis_(basis), grade_(grade) {
    std::set<Factorization> words;
    for (const Column word : basis.words_in(grade)) words.insert(basis.words()[word].factors);
    for (const Factorization& factors : basis.spanning_products(grade)) {
      if (words.contains(factors)) continue;
      columns_[factors] = static_cast<Column>(leading_.size());
      leading_.push_back(factors);
    }
  }

  std::vector<FormalRelation> beyond(const std::vector<FormalRelation>& known) {
    if (leading_.empty()) return {};
    ExactRows consequences;
    for (const FormalRelation& relation : known) append_multiples(relation, consequences);
    const ChosenBasis quotient = basis_.spans().first_basis_modulo(consequences, leading_.size());
    std::vector<FormalRelation> candidates;
    for (const std::size_t i : quotient.members) candidates.push_back(rewriting_of(leading_[i]));
    if (!basis_.has_wide_base()) return candidates;

    std::vector<ExactRows> bimodules(candidates.size());
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      append_multiples(candidates[i], bimodules[i]);
      for (ExactRow& row : bimodules[i]) {
        row = mapped(row, [&](Column column) -> const ExactRow& { return quotient.coordinates[column]; });
      }
    }
    std::vector<FormalRelation> needed;
    for (const std::size_t i : basis_.spans().irredundant(bimodules, candidates.size()))
      needed.push_back(candidates[i]);
    return needed;
  }

 private:
  FormalRelation rewriting_of(const Factorization& factors) {
    FormalRelation relation{grade_, {{factors, basis_.spans().field().one()}}};
    const ExactRow value = basis_.product(factors);
    for (std::size_t i = 0; i < value.size(); ++i) {
      const BasisWord& word = basis_.words()[value.columns[i]];
      if (word.grade == grade_) {
        relation.terms.emplace_back(word.factors, -value.values[i]);
      } else {
        relation.lower.push_back(value.columns[i], -value.values[i]);
      }
    }
    return relation;
  }

  /// Appends the coordinates of each u*relation*w in this grade, unless they are zero.
  void append_multiples(const FormalRelation& relation, ExactRows& rows) {
    const std::vector<Column>& rights = basis_.words_in(grade_ - relation.grade);
    if (rights.empty()) return;
    const std::vector<BasisWord>& words = basis_.words();
    const Factorization& first = relation.terms.front().first;
    for (const Column u : basis_.left_factors(words[first.left].source)) {
      for (const Column w : rights) {
        if (words[w].source != words[first.right].target) continue;
        if (ExactRow row = multiple(u, relation, w); !row.empty()) rows.push_back(std::move(row));
      }
    }
  }

  ExactRow multiple(Column u, const FormalRelation& relation, Column w) {
    checkpoint();
    RowSum sum;
    for (const auto& [factors, coefficient] : relation.terms) {
      const ExactRow& left = basis_.product(u, factors.left);
      const ExactRow& right = basis_.product(factors.right, w);
      for (std::size_t i = 0; i < left.size(); ++i) {
        const Coefficient scale = coefficient * left.values[i];
        for (std::size_t k = 0; k < right.size(); ++k) {
          const auto column = columns_.find({left.columns[i], factors.generator, right.columns[k]});
          if (column != columns_.end()) sum.add(column->second, scale * right.values[k]);
        }
      }
    }
    return sum.take();
  }

  WordBasis& basis_;
  Grade grade_;
  std::vector<Factorization> leading_;
  std::map<Factorization, Column> columns_;
};

/// Finds the relations of graded commutativity, then those of the base, and then those of each other grade.
class RelationSearch {
 public:
  explicit RelationSearch(WordBasis& basis) : basis_(basis), letters_(basis), one_(basis.spans().field().one()) {}

  RingRelations run() {
    if (basis_.words().empty()) return {.others = {Polynomial(one_)}};
    if (basis_.description().is_graded_commutative) add_commutation();
    add_base_relations();
    if (basis_.description().is_filtered) found_.are_minimal = false;
    for (const Grade grade : grades_of_products()) {
      for (FormalRelation& relation : GradeRelations(basis_, grade).beyond(known_)) {
        found_.others.push_back(polynomial(relation));
        known_.push_back(std::move(relation));
      }
    }
    return std::move(found_);
  }

 private:
  void add_commutation() {
    const auto is_odd = [&](Letter g) { return basis_.grade_of_generator(g).degree % 2 == 1; };
    const auto pair = [&](Letter g, Letter h) {
      return Polynomial(Monomial(letters_.presentation().generators, {g, h}, one_));
    };
    for (std::size_t i = 0; i < basis_.generators().size(); ++i) {
      const auto g = static_cast<Letter>(i);
      if (g < basis_.base_generator_count()) base_commutation_count_ += g;
      for (Letter h = 0; h <= g; ++h) {
        const Coefficient sign = is_odd(g) && is_odd(h) ? one_ : -one_;
        if (g == h && (one_ + sign).is_zero()) continue;
        found_.commutation.push_back(g == h ? pair(g, g) : pair(g, h) + sign * pair(h, g));
        if (h < basis_.base_generator_count()) continue;
        FormalRelation& relation =
            known_.emplace_back(FormalRelation{basis_.grade_of_generator(g) + basis_.grade_of_generator(h), {}});
        append_pair(relation, g, h, one_);
        append_pair(relation, h, g, sign);
      }
    }
  }

  void append_pair(FormalRelation& relation, Letter g, Letter h, const Coefficient& scale) const {
    const ExactRow& right = basis_.in_words(basis_.generators()[h]);
    for (std::size_t i = 0; i < right.size(); ++i) {
      relation.terms.emplace_back(Factorization{0, g, right.columns[i]}, scale * right.values[i]);
    }
  }

  /// The reduced Gröbner basis of the base: a rule for each word outside the basis whose proper parts are in it.
  std::vector<Polynomial> base_rules(const RingLetters& letters) {
    std::set<Word> normal;
    for (const Column w : basis_.words_in({})) normal.insert(basis_.words()[w].letters);
    std::vector<Polynomial> rules;
    const auto count = static_cast<Letter>(basis_.base_generator_count());
    for (Letter g = 0; g < count; ++g) {
      for (const Column w : basis_.words_in({})) {
        const Word word = g + basis_.words()[w].letters;
        if (basis_.classes()[basis_.generators()[g]].target != basis_.words()[w].source) continue;
        if (normal.contains(word) || !normal.contains(word.substr(0, word.size() - 1))) continue;
        if (basis_.description().is_graded_commutative && !std::ranges::is_sorted(word)) continue;
        rules.push_back(letters.monomial(word, 0, one_) - letters.polynomial(basis_.generator_times(g, w)));
      }
    }
    std::ranges::stable_sort(rules, {}, &Polynomial::degree);
    return rules;
  }

  // The base has no grading that would make this linear algebra, so each rule is tested against the ideal of the rest.
  void add_base_relations() {
    const RingLetters letters(basis_, basis_.base_generator_count());
    std::vector<Polynomial> rules = base_rules(letters);
    for (std::size_t place = rules.size(); place-- > 0;) {
      Presentation rest = letters.presentation();
      rest.grading.clear();
      for (std::size_t i = 0; i < base_commutation_count_; ++i) {
        rest.relations.push_back(equation(found_.commutation[i].in(rest.generators)));
      }
      for (std::size_t i = 0; i < rules.size(); ++i) {
        if (i != place) rest.relations.push_back(equation(rules[i]));
      }
      const Membership test = membership(Algebra(std::move(rest)), rules[place], {.degree = 2 * rules.back().degree()});
      detail::NonzeroConditions divisors;
      divisors.add_all(test.nonzero);
      basis_.spans().note(divisors);
      if (test.member == Truth::unknown) found_.are_minimal = false;
      if (test.member == Truth::yes) rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(place));
    }
    for (const Polynomial& rule : rules) found_.others.push_back(rule.in(letters_.presentation().generators));
  }

  std::set<Grade> grades_of_products() const {
    std::set<Grade> grades;
    for (std::size_t g = basis_.base_generator_count(); g < basis_.generators().size(); ++g) {
      for (const auto& [grade, words] : basis_.words_by_grade()) {
        const Grade sum = basis_.grade_of_generator(static_cast<Letter>(g)) + grade;
        if (basis_.contains(sum)) grades.insert(sum);
      }
    }
    return grades;
  }

  Polynomial polynomial(const FormalRelation& relation) const {
    std::vector<Polynomial> terms{letters_.polynomial(relation.lower)};
    for (const auto& [factors, coefficient] : relation.terms) {
      const Word word =
          basis_.words()[factors.left].letters + factors.generator + basis_.words()[factors.right].letters;
      terms.push_back(letters_.monomial(word, 0, coefficient));
    }
    const Polynomial total = sum(terms);
    const Coefficient& leading = total.terms().front().coefficient;
    return leading.is_constant() ? total / leading : total;
  }

  WordBasis& basis_;
  RingLetters letters_;
  Coefficient one_;
  RingRelations found_;
  std::size_t base_commutation_count_ = 0;  // these come first in `found_.commutation`
  std::vector<FormalRelation> known_;
};

}  // namespace

RingLetters::RingLetters(const WordBasis& basis, std::size_t count) : basis_(basis) {
  const GradedProducts::Description& description = basis.description();
  presentation_ = {.name = description.title,
                   .characteristic = description.field.characteristic,
                   .parameters = description.field.parameters,
                   .grading = std::vector<Degree>(description.vertices.size(), 0),
                   .extension = description.field.extension};
  std::vector<std::string> names;
  std::vector<Quiver::Arrow> arrows;
  for (std::size_t g = 0; g < count; ++g) {
    const CohomologyClass& generator = basis.classes()[basis.generators()[g]];
    names.push_back(generator.name);
    arrows.push_back({generator.name, generator.source, generator.target});
    presentation_.grading.push_back(static_cast<Degree>(generator.degree));
  }
  if (!description.vertices.empty()) {
    names = presentation_.quiver.emplace(description.vertices, std::move(arrows)).alphabet().names();
  }
  std::vector<std::uint32_t> weights;
  for (const Degree degree : presentation_.grading) weights.push_back(std::max<Degree>(degree, 1));
  presentation_.generators = Alphabet(std::move(names), WordOrder(std::move(weights)));
}

Polynomial RingLetters::monomial(Word letters, std::size_t vertex, Coefficient coefficient) const {
  const std::size_t vertex_count = basis_.description().vertices.size();
  if (basis_.description().is_graded_commutative) {
    std::stable_partition(letters.begin(), letters.end(), [&](Letter g) { return g < basis_.base_generator_count(); });
  }
  for (Letter& letter : letters) letter += vertex_count;
  if (letters.empty() && vertex_count > 0) letters += static_cast<Letter>(vertex);
  return Monomial(presentation_.generators, std::move(letters), std::move(coefficient));
}

Polynomial RingLetters::polynomial(const ExactRow& combination) const {
  std::vector<Polynomial> terms;
  for (std::size_t i = 0; i < combination.size(); ++i) {
    const BasisWord& word = basis_.words()[combination.columns[i]];
    terms.push_back(monomial(word.letters, word.source, combination.values[i]));
  }
  return sum(terms);
}

RingRelations minimal_relations(WordBasis& basis) { return RelationSearch(basis).run(); }

}  // namespace lozenge::homology
