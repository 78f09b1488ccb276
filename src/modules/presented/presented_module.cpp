#include <algorithm>
#include <map>
#include <utility>

#include "modules/presented/module_state.hpp"

namespace lozenge::finite_module {
namespace {

/// A module given by relations. If it is finite-dimensional, its basis is the normal monomials.
class PresentedModule final : public detail::ModuleState {
 public:
  PresentedModule(Submodule relations, const Validity& inherited)
      : ModuleState(relations.ambient().algebra, relations.ambient().side, inherited),
        relations_(std::move(relations)) {
    for (const ModuleVector& relation : relations_.generators()) {
      for (const Polynomial& entry : relation) {
        for (const auto& term : entry.terms()) include(term.coefficient);
      }
    }
  }

  bool is_given_by_matrices() const override { return false; }
  bool is_graded() const override { return relations_.is_graded(); }
  const FreeModule& cover() const override { return relations_.ambient(); }
  const Submodule& relations() const override { return relations_; }
  const ModuleMatrix& presentation_matrix() const override { return relations_.generators(); }
  ModuleVector reduce(const ModuleVector& given) const override { return relations_.reduce(given); }
  Validity validity() const override { return merge(ModuleState::validity(), relations_.validity()); }
  const std::vector<Module::BasisElement>& basis() const override { return monomials().members; }

  Dimension dimension() const override {
    return dimension_.get([&] { return relations_.quotient_growth(0).dimension; });
  }

  Growth growth(Degree degree) const override {
    Growth counted = relations_.quotient_growth(degree);
    counted.nonzero = merge(counted.validity(), validity()).nonzero;
    return counted;
  }

  const Action& action() const override {
    return action_.get([&] {
      Action found{.algebra = algebra(), .side = side(), .is_graded = is_graded()};
      for (const auto& member : basis()) found.places.push_back({member.vertex, is_graded() ? member.degree : 0});
      for (const Monomial& letter : algebra().generators()) {
        ModuleMatrix images;
        for (const auto& member : basis()) images.push_back(cover().act(letter, member.element));
        found.letters.push_back(coordinates(images));
      }
      return found;
    });
  }

  Rows coordinates(const ModuleMatrix& elements) const override {
    const auto& positions = monomials().positions;
    Rows rows;
    for (const ModuleVector& reduced : relations_.reduce_all(elements)) {
      std::map<Column, Coefficient> entries;
      for (std::size_t i = 0; i < reduced.size(); ++i) {
        for (const auto& term : reduced[i].terms()) entries[positions.at({i, term.word})] = term.coefficient;
      }
      Row& row = rows.emplace_back();
      for (auto& [column, entry] : entries) row.push_back(column, std::move(entry));
    }
    return rows;
  }

  ModuleVector element(const Row& row) const override {
    std::vector<Polynomial::Terms> terms(cover().rank());
    for (std::size_t k = 0; k < row.size(); ++k) {
      const auto [generator, word] = position_and_word(basis()[row.columns[k]].element);
      terms[generator].push_back({word, row.values[k]});
    }
    ModuleVector entries;
    for (Polynomial::Terms& each : terms) entries.emplace_back(algebra().alphabet(), std::move(each));
    return entries;
  }

 private:
  struct NormalMonomials {
    std::vector<Module::BasisElement> members;
    std::map<std::pair<std::size_t, Word>, Column> positions;
  };

  static std::pair<std::size_t, Word> position_and_word(const ModuleVector& monomial) {
    const auto entry = std::ranges::find_if_not(monomial, &Polynomial::is_zero);
    return {entry - monomial.begin(), entry->terms().front().word};
  }

  const NormalMonomials& monomials() const {
    return monomials_.get([&] {
      ModuleMatrix normal = relations_.normal_basis();
      require_module_dimension(normal.size());
      NormalMonomials found;
      for (ModuleVector& monomial : normal) {
        const auto [generator, word] = position_and_word(monomial);
        const Degree degree = cover().generators[generator].degree + algebra().degree(word);
        found.positions.emplace(std::pair(generator, word), found.members.size());
        found.members.push_back({std::move(monomial), outer_vertex(algebra(), side(), word), degree});
      }
      return found;
    });
  }

  Submodule relations_;
  detail::Lazy<Dimension> dimension_;
  detail::Lazy<NormalMonomials> monomials_;
  detail::Lazy<Action> action_;
};

}  // namespace
}  // namespace lozenge::finite_module

lozenge::Module lozenge::detail::ModuleState::given_by(Submodule relations, const Validity& inherited) {
  return Module(std::make_shared<finite_module::PresentedModule>(std::move(relations), inherited));
}
