#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "algebras/quotient/path_ends.hpp"
#include "homology/complexes/product_tables.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "lozenge/rewriting/automaton.hpp"
#include "rewriting/products/product_table.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::detail {
struct KnownBasis;
}

namespace lozenge::homology {

using detail::Vertex;
using Terms = Polynomial::Terms;
using ProductTable = rewriting::ProductTable<detail::ExactField>;

/// No alphabet has this letter, so it can separate words within the key of a hash table.
inline constexpr Letter word_separator = 0xffff;

struct DegreeRange {
  Degree lowest;
  Degree highest;
};

/// An algebra as homology sees it: normal words and their products. It completes the relations as far as each question
/// needs. It is for one thread at a time.
class Quotient {
 public:
  explicit Quotient(Algebra algebra);

  const Algebra& algebra() const { return algebra_; }
  const detail::PathEnds& ends() const { return ends_; }
  const WordOrder& order() const { return algebra_.alphabet().order(); }
  /// Each relation as lhs - rhs.
  const std::vector<Polynomial>& relations() const;
  /// The scalar 1 in the algebra's characteristic. Signs and other constants in this layer are made from it, so that
  /// in characteristic p they are residues and not integers.
  const Coefficient& one() const { return one_; }
  Polynomial polynomial(Terms terms) const { return {algebra_.alphabet(), std::move(terms)}; }
  /// Whether the relations are homogeneous, and degree 0 holds only the vertices.
  bool is_connected() const { return connected_; }

  /// Tries to finish the Gröbner basis, with the effort of `Completion::try_to_finish`. Says whether it is finished.
  bool try_to_finish(std::uint64_t effort);
  /// The leading words of the Gröbner basis: at least those up to `degree`, or all.
  std::vector<Word> obstructions(std::optional<Degree> degree);
  /// Whether there are finitely many normal words in all, or of degree 0. Both complete the Gröbner basis without
  /// limit, so `try_to_finish` should have succeeded first.
  bool is_finite_dimensional();
  bool is_finite_in_degree_zero();
  /// Whether no rule of the finished Gröbner basis raises the degree. The normal words up to each degree are then a
  /// basis of that part of the filtration.
  bool rules_respect_degree();
  /// The number of normal words up to a degree.
  Integer count_up_to(Degree degree);
  /// The polynomials in the parameters that the relations and the Gröbner basis have divided by.
  detail::NonzeroConditions nonzero() const;

  /// The normal form of a word. It is remembered, and the reference lasts as long as this object.
  const Terms& normal_form(const Word& word);
  /// The normal form of `a * b`, for the sides of a term u|g|v. There the generator fixes the vertex, so an idempotent
  /// comes out as the empty word.
  const Terms& product(WordView a, WordView b);
  /// A normal word as such a side.
  Word side(const Word& normal) const { return ends_.is_trivial(normal) ? Word() : normal; }
  /// The normal form of any element, in the algebra's own alphabet and characteristic.
  Polynomial reduce(const Polynomial& element);
  /// Appends the normal form of `scale * a * b` to `sum`, without collecting terms.
  void append_product(const Coefficient& scale, const Terms& a, const Terms& b, Terms& sum);

  /// The normal words of one degree, or of all, smallest first.
  std::vector<Word> words(std::optional<Degree> degree);
  /// Gives each normal word in a range, or of all degrees, with its degree. They come as in a dictionary.
  void for_each_word(std::optional<DegreeRange> range, const std::function<void(WordView, Degree)>& visit);
  /// A table of products that is right up to `degree`, or in all degrees. It is null for the zero algebra.
  std::shared_ptr<ProductTable> table(std::optional<Degree> degree);
  /// The tables of products over other scalars than `Coefficient`.
  ProductTables& other_tables() { return other_tables_; }
  /// The rules of the Gröbner basis: at least those up to `degree`, or all.
  std::shared_ptr<const detail::KnownBasis> rules(std::optional<Degree> degree);

 private:
  /// Brings the basis, the automaton and the table up to `degree`, or to the end.
  void complete(std::optional<Degree> degree);

  Algebra algebra_;
  detail::PathEnds ends_;
  Coefficient one_;
  bool connected_;
  std::shared_ptr<const detail::KnownBasis> basis_;
  Degree completed_degree_ = -1;
  rewriting::Automaton automaton_;
  std::shared_ptr<ProductTable> table_;  // none for the zero algebra
  ProductTables other_tables_;
  std::unordered_map<Word, Terms> normal_forms_;
  std::unordered_map<Word, Terms> side_products_;  // only those that differ from the normal form
};

}  // namespace lozenge::homology
