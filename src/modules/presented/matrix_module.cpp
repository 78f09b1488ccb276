#include <algorithm>
#include <utility>

#include "modules/presented/degrees.hpp"
#include "modules/presented/few_relations.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge::finite_module {
namespace {

/// The growth of a space with a basis in these degrees.
Growth growth_of_degrees(const std::vector<Degree>& degrees, Degree up_to) {
  Degree lowest = 0;
  for (const Degree degree : degrees) lowest = std::min(lowest, degree);
  std::vector<Integer> counts;
  for (const Degree degree : degrees) {
    const auto index = static_cast<std::size_t>(degree - lowest);
    counts.resize(std::max(counts.size(), index + 1));
    counts[index] += 1;
  }
  Growth growth{.proved = true,
                .dimension = {Truth::yes, Integer(degrees.size())},
                .gk_dimension = {Truth::yes, Integer(0)},
                .series = HilbertSeries{counts, {Integer(1)}}};
  counts.resize(static_cast<std::size_t>(std::max<Degree>(up_to - lowest + 1, 0)));
  growth.dimensions = std::move(counts);
  return growth;
}

/// A module given by matrices.
class MatrixModule final : public detail::ModuleState {
 public:
  MatrixModule(Action action, const Validity& inherited)
      : ModuleState(action.algebra, action.side, inherited), action_(std::move(action)) {
    for (const Rows& matrix : action_.letters) {
      for (const Row& row : matrix) {
        for (const Coefficient& entry : row.values) include(entry);
      }
    }
  }

  bool is_given_by_matrices() const override { return true; }
  bool is_graded() const override { return action_.is_graded; }
  const FreeModule& cover() const override { return generators().cover; }
  Dimension dimension() const override { return {Truth::yes, Integer(action_.dimension())}; }
  const Action& action() const override { return action_; }

  const Submodule& relations() const override {
    return relations_.get([&] { return Submodule(cover(), presentation_matrix()); });
  }

  const ModuleMatrix& presentation_matrix() const override {
    return found(presentation_matrix_, [&](Linear& linear) { return few_relations(tree(), linear); });
  }

  ModuleVector reduce(const ModuleVector& given) const override { return element(coordinates({given}).front()); }

  Growth growth(Degree degree) const override {
    std::vector<Degree> degrees;
    if (is_graded()) {
      for (const Place& place : action_.places) degrees.push_back(place.degree);
    } else {
      for (const FreeMonomial& monomial : tree().monomials) degrees.push_back(algebra().degree(monomial.word));
    }
    Growth counted = growth_of_degrees(degrees, degree);
    counted.nonzero = validity().nonzero;
    return counted;
  }

  const std::vector<Module::BasisElement>& basis() const override {
    return basis_.get([&] {
      std::vector<Module::BasisElement> members;
      for (std::size_t i = 0; i < action_.dimension(); ++i) {
        ModuleVector member = tree().element(tree().basis[i]);
        const Degree degree = cover().degree(member).value_or(0);
        members.push_back({std::move(member), action_.places[i].vertex, degree});
      }
      return members;
    });
  }

  Rows coordinates(const ModuleMatrix& elements) const override {
    Linear linear = linear_over(algebra());
    Evaluation value_of(action_, linear, generators().vectors);
    Rows rows;
    for (const ModuleVector& each : elements) rows.push_back(value_of(each));
    return rows;
  }

  ModuleVector element(const Row& row) const override {
    return tree().element(linear_over(algebra()).combine(row, tree().basis));
  }

 private:
  struct Generators {
    FreeModule cover;
    Rows vectors{};
  };

  template <class T, class Find>
  const T& found(const detail::Lazy<T>& value, const Find& find) const {
    return value.get([&] {
      Linear linear = linear_over(algebra());
      T result = find(linear);
      record_divisors(linear);
      return result;
    });
  }

  const Generators& generators() const {
    return found(generators_, [&](Linear& linear) {
      Generators chosen{{algebra(), side()}};
      for (const std::size_t i : irredundant_generators(action_, linear)) {
        chosen.cover.generators.push_back(action_.places[i]);
        chosen.vectors.push_back(linear.unit_vector(i));
      }
      return chosen;
    });
  }

  const SpanningTree& tree() const {
    return found(tree_, [&](Linear& linear) { return SpanningTree(action_, linear, cover(), generators().vectors); });
  }

  Action action_;
  detail::Lazy<Generators> generators_;
  detail::Lazy<SpanningTree> tree_;
  detail::Lazy<std::vector<Module::BasisElement>> basis_;
  detail::Lazy<ModuleMatrix> presentation_matrix_;
  detail::Lazy<Submodule> relations_;
};

}  // namespace
}  // namespace lozenge::finite_module

lozenge::Module lozenge::detail::ModuleState::given_by(finite_module::Action action, const Validity& inherited) {
  finite_module::require_module_dimension(action.dimension());
  find_grading(action);
  return Module(std::make_shared<finite_module::MatrixModule>(std::move(action), inherited));
}
