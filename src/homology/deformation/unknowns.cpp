#include "homology/deformation/unknowns.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::homology {
namespace {

constexpr std::size_t guesses_per_search = 200;

/// Equations, and the unknowns that were taken out of them.
class System {
 public:
  System(std::vector<Coefficient> equations, const std::vector<std::string>& unknowns)
      : unknowns_(&unknowns), equations_(std::move(equations)) {
    tidy();
  }

  const std::vector<Coefficient>& equations() const { return equations_; }
  const detail::NonzeroConditions& nonzero() const { return nonzero_; }

  void replace_equations(std::vector<Coefficient> equations) {
    equations_ = std::move(equations);
    tidy();
  }

  /// Takes out every unknown that some equation determines, which keeps all solutions. False if there is none.
  bool simplify() {
    for (std::size_t i = 0; i < equations_.size();) {
      checkpoint();
      const std::map<UnknownPowers, Coefficient> terms = by_monomials(equations_[i], *unknowns_);
      const auto& [powers, scalar] = *terms.begin();
      if (terms.size() == 1 && powers.size() <= 1) {
        nonzero_.add(scalar);
        if (powers.empty()) return false;
        assign(powers.begin()->first, 0);
        i = 0;
      } else {
        i = solve_linear(equations_[i], terms) ? 0 : i + 1;
      }
    }
    return true;
  }

  /// The unknowns that still occur.
  std::vector<std::string> open_unknowns() const {
    std::set<std::string> met;
    for (const Coefficient& equation : equations_) {
      for (std::string& name : equation.parameters()) met.insert(std::move(name));
    }
    std::vector<std::string> open = *unknowns_;
    std::erase_if(open, [&](const std::string& name) { return !met.contains(name); });
    return open;
  }

  void assign(const std::string& unknown, const Coefficient& value) {
    solved_.emplace_back(unknown, value);
    for (Coefficient& equation : equations_) equation = equation.substitute({solved_.back()});
    tidy();
  }

  /// Once no equation is left: the solution in which the free unknowns are 0.
  Substitution point() const {
    Substitution values;
    for (const std::string& name : *unknowns_) values.emplace_back(name, 0);
    for (auto step = solved_.rbegin(); step != solved_.rend(); ++step) {
      values[std::ranges::find(*unknowns_, step->first) - unknowns_->begin()].second = step->second.substitute(values);
    }
    return values;
  }

 private:
  void tidy() {
    std::erase_if(equations_, [](const Coefficient& equation) { return equation.is_zero(); });
    std::stable_sort(equations_.begin(), equations_.end(), [](const Coefficient& a, const Coefficient& b) {
      return detail::complexity(a) < detail::complexity(b);
    });
  }

  bool solve_linear(const Coefficient& equation, const std::map<UnknownPowers, Coefficient>& terms) {
    for (auto name = unknowns_->rbegin(); name != unknowns_->rend(); ++name) {
      const auto linear = terms.find({{*name, 1}});
      if (linear == terms.end()) continue;
      if (std::ranges::count_if(terms, [&](const auto& term) { return term.first.contains(*name); }) > 1) continue;
      nonzero_.add(linear->second);
      assign(*name, parameter(*name) - equation / linear->second);
      return true;
    }
    return false;
  }

  const std::vector<std::string>* unknowns_;
  std::vector<Coefficient> equations_;
  Substitution solved_;  // each in terms of the later ones and the free unknowns
  detail::NonzeroConditions nonzero_;
};

/// The system with no equation left, after some unknowns got small values.
std::optional<System> guess_solution(System system, std::size_t& guesses) {
  if (!system.simplify()) return std::nullopt;
  if (system.equations().empty()) return system;
  const std::string unknown = system.open_unknowns().front();
  for (const int value : {0, 1, -1}) {
    if (guesses == 0) break;
    --guesses;
    System special = system;
    special.assign(unknown, value);
    if (std::optional<System> solved = guess_solution(std::move(special), guesses)) return solved;
  }
  return std::nullopt;
}

}  // namespace

std::map<UnknownPowers, Coefficient> by_monomials(const Coefficient& polynomial,
                                                  const std::vector<std::string>& unknowns) {
  const std::vector<std::string> names = polynomial.parameters();
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (std::ranges::find(unknowns, names[i]) != unknowns.end()) places.push_back(i);
  }
  std::map<UnknownPowers, std::vector<detail::ParameterTerm>> groups;
  for (detail::ParameterTerm& term : detail::parameter_terms(polynomial.numerator(), names)) {
    UnknownPowers powers;
    for (const std::size_t i : places) {
      if (term.exponents[i] > 0) powers[names[i]] = std::exchange(term.exponents[i], 0);
    }
    groups[powers].push_back(std::move(term));
  }
  const Coefficient denominator = polynomial.denominator();
  std::map<UnknownPowers, Coefficient> coefficients;
  for (const auto& [powers, terms] : groups) {
    const bool is_constant = places.size() == names.size();
    coefficients[powers] = (is_constant ? terms.front().coefficient : from_parameter_terms(terms, names)) / denominator;
  }
  return coefficients;
}

Coefficient monomial_of(const UnknownPowers& powers) {
  Coefficient product = 1;
  for (const auto& [name, exponent] : powers) product *= pow(parameter(name), static_cast<std::int64_t>(exponent));
  return product;
}

CommonZero common_zero(std::vector<Coefficient> equations, const std::vector<std::string>& unknowns,
                       const GroundField& field, bool thorough, detail::NonzeroConditions& nonzero) {
  const auto search = [&](System start) -> std::optional<Substitution> {
    std::size_t guesses = guesses_per_search;
    const std::optional<System> solved = guess_solution(std::move(start), guesses);
    if (!solved) return std::nullopt;
    nonzero.merge(solved->nonzero());
    return solved->point();
  };

  System system(std::move(equations), unknowns);
  if (!system.simplify()) {
    if (thorough) nonzero.merge(system.nonzero());
    return {Truth::no};
  }
  if (std::optional<Substitution> point = search(system)) return {Truth::yes, std::move(point)};
  if (!thorough) return {};

  std::vector<Coefficient> variables;
  for (const std::string& name : system.open_unknowns()) variables.push_back(parameter(name));
  std::vector<Component> components;
  try {
    components = irreducible_components(system.equations(), variables, field).components;
  } catch (const Undecided& error) {
    return {.reason = error.what()};
  }
  for (const Component& component : components) {
    system.replace_equations(component.equations);
    if (std::optional<Substitution> point = search(system)) return {Truth::yes, std::move(point)};
  }
  nonzero.merge(system.nonzero());
  return {truth(!components.empty())};
}

}  // namespace lozenge::homology
