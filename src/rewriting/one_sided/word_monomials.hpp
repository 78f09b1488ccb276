#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <unordered_map>
#include <variant>
#include <vector>

#include "rewriting/one_sided/monomials.hpp"
#include "rewriting/products/product_table.hpp"
#include "scalars/rings/integer_ring.hpp"

namespace lozenge::rewriting::one_sided {

/// The part of an algebra's reduced Gröbner basis that is known.
struct KnownRules {
  std::vector<Combination<Coefficient>> rules{};
  std::optional<Degree> degree{};  ///< these are all the rules up to this degree; if it is unset, they are all
};

/// An algebra by its normal words. Over a quiver, the rules have neither idempotents nor words that are no paths.
struct WordForm {
  struct Arrow {
    std::uint32_t source = 0;
    std::uint32_t target = 0;
  };

  WordOrder order{};
  std::vector<Degree> grading{};
  std::vector<std::optional<Arrow>> arrows{};  ///< by letter; an idempotent has none
  std::vector<bool> is_zero_vertex{};          ///< by vertex: whether the relations kill its idempotent
  KnownRules known{};
  /// Gives the rules up to a degree. It is needed only if they are not all known, and the algebra must then be graded.
  std::function<KnownRules(Degree)> rules_up_to{};
};

/// The normal words of any algebra. A word divides those that continue it on the side on which the algebra acts.
///
/// A word is stored as a path that leads away from the generator of the module, so on the left it is reversed. Acting
/// then appends letters, and a divisor is a prefix.
class WordMonomials final : public Monomials {
 public:
  WordMonomials(WordForm form, Side side, const AnyScalars& scalars);

  const WordForm& form() const { return form_; }
  /// Turns a word into a path, or back.
  Word oriented(WordView word) const { return side() == Side::right ? Word(word) : Word(word.rbegin(), word.rend()); }
  /// The ends of an arrow in a path.
  WordForm::Arrow oriented(WordForm::Arrow arrow) const {
    return side() == Side::right ? arrow : WordForm::Arrow{arrow.target, arrow.source};
  }
  Word path(MonomialId monomial) const;
  /// The step that appends the last letter of a path, which must not be empty.
  Step last_step(MonomialId monomial) const;
  /// Gives nothing unless the path is normal.
  std::optional<MonomialId> find_path(WordView path);

  /// The leading paths of the rules, in the order in which they became known.
  const std::vector<Word>& rule_paths() const { return rule_paths_; }
  /// Calls `visit(rest)` wherever a suffix of `path`, followed by `rest`, is one of the `rule_paths` from `first` on.
  void for_each_overlap(WordView path, std::size_t first, const std::function<void(WordView)>& visit) const;

  using Monomials::degree;
  Degree degree(MonomialId monomial) const override { return degrees_[monomial]; }
  Word word(MonomialId monomial) const override { return oriented(path(monomial)); }
  std::optional<MonomialId> find(WordView word) override { return find_path(oriented(word)); }
  std::uint32_t outer_vertex(std::uint32_t vertex, MonomialId monomial) const override;
  void append_key(MonomialId monomial, WordView offset, std::vector<std::int64_t>& key) const override;
  PackedVector product(Step step) override;
  std::optional<MonomialId> plain_product(Step step) override;
  std::unique_ptr<Leads> new_leads(std::uint32_t vertex) override;
  bool is_noetherian() const override;
  std::optional<Degree> known_degree() const override { return form_.known.degree; }
  void learn_rules(Degree degree) override;

 private:
  using Table = std::variant<ProductTable<detail::PrimeField>, ProductTable<detail::IntegerRing>,
                             ProductTable<detail::ExactField>>;

  void take_in_rules();
  void number_new_words();

  WordForm form_;
  Table table_;
  std::vector<Degree> degrees_{0};  // by monomial
  std::vector<Word> rule_paths_;
  std::unordered_map<Word, std::vector<std::uint32_t>> rules_by_prefix_;
  std::size_t longest_rule_ = 0;
};

}  // namespace lozenge::rewriting::one_sided
