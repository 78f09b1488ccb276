#include "homology/normal/polynomial_system.hpp"

#include <algorithm>
#include <utility>

#include "linalg/kernels/dependencies.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/homology/components.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::homology {

PolynomialSystem::PolynomialSystem(GroundField field, std::size_t unknown_count)
    : field_(std::move(field)), order_(unknown_count), values_(unknowns()) {}

auto PolynomialSystem::unknowns() const -> std::vector<Form> {
  std::vector<Form> all(order_.letter_count());
  for (std::size_t i = 0; i < all.size(); ++i)
    all[i] = {{Word(1, static_cast<Letter>(i)), detail::ExactField(field_).one()}};
  return all;
}

auto PolynomialSystem::collected(Form terms) const -> Form {
  for (auto& term : terms) std::ranges::sort(term.word);
  return rewriting::collect(std::move(terms), order_);
}

auto PolynomialSystem::substituted(const Form& form, const std::vector<Form>& values) const -> Form {
  checkpoint();
  Form total;
  for (const auto& term : form) {
    Form product{{{}, term.coefficient}};
    for (const Letter letter : term.word) {
      Form longer;
      for (const auto& first : product) {
        for (const auto& second : values[letter]) {
          longer.push_back({first.word + second.word, first.coefficient * second.coefficient});
        }
      }
      product = std::move(longer);
    }
    total.insert(total.end(), product.begin(), product.end());
  }
  return collected(std::move(total));
}

void PolynomialSystem::impose(Form terms) {
  for (auto& term : terms) term.coefficient = term.coefficient.modulo(field_.characteristic);
  terms = substituted(terms, values_);
  if (!terms.empty()) equations_.push_back(std::move(terms));
}

bool PolynomialSystem::solve_linear(detail::NonzeroConditions& nonzero) {
  // The last unknown has column 0, and the constant term has the last column.
  const auto last = static_cast<linalg::Column>(values_.size());
  const auto word_at = [&](linalg::Column column) { return Word(column == last ? 0 : 1, last - 1 - column); };
  const auto simplest_first = [](const Form& form) {
    const bool has_parameters =
        !std::ranges::all_of(form, [](const auto& term) { return term.coefficient.is_constant(); });
    return std::tuple(form.front().word.size(), has_parameters, form.size());
  };
  while (true) {
    std::ranges::stable_sort(equations_, {}, simplest_first);
    if (equations_.empty() || equations_.front().front().word.size() > 1) return true;
    if (equations_.front().front().word.empty()) {
      nonzero.add(equations_.front().front().coefficient);
      return false;
    }
    // Equations with no parameters go first, so that fewer conditions arise.
    const bool with_parameters = std::get<bool>(simplest_first(equations_.front()));
    std::vector<linalg::ExactRow> rows;
    for (const Form& equation : equations_) {
      if (equation.front().word.size() > 1 || std::get<bool>(simplest_first(equation)) != with_parameters) break;
      linalg::ExactRow& row = rows.emplace_back();
      for (const auto& term : equation)
        row.push_back(term.word.empty() ? last : last - 1 - term.word[0], term.coefficient);
      if (with_parameters) break;
    }
    const auto form = linalg::echelon_form(detail::ExactField(field_), std::move(rows), last + 1);
    nonzero.merge(form.divisors);
    std::vector<Form> solved = unknowns();
    for (const linalg::ExactRow& row : form.rows) {
      if (row.columns.front() == last) return false;
      Form& value = solved[word_at(row.columns.front())[0]];
      value.clear();
      for (std::size_t k = 1; k < row.size(); ++k) value.push_back({word_at(row.columns[k]), -row.values[k]});
    }
    for (Form& value : values_) value = substituted(value, solved);
    for (Form& equation : equations_) equation = substituted(equation, solved);
    std::erase(equations_, Form());
  }
}

std::vector<PolynomialSystem> PolynomialSystem::split_by_factor() const {
  for (const Form& equation : equations_) {
    for (const Letter letter : equation.front().word) {
      if (std::ranges::any_of(equation, [&](const auto& term) { return term.word.find(letter) == Word::npos; }))
        continue;
      Form cofactor = equation;
      for (auto& term : cofactor) term.word.erase(term.word.find(letter), 1);
      const bool is_square = cofactor.size() == 1 && cofactor.front().word == Word(1, letter);
      std::vector<PolynomialSystem> cases(is_square ? 1 : 2, *this);
      cases.front().impose(std::move(cofactor));
      if (!is_square) cases.back().impose({{Word(1, letter), 1}});
      return cases;
    }
  }
  return {};
}

std::vector<std::string> PolynomialSystem::names_in(const std::vector<Form>& forms, const std::string& prefix) const {
  std::vector<std::string> names(values_.size());
  for (const Form& form : forms) {
    for (const auto& term : form) {
      for (const Letter letter : term.word) names[letter] = prefix;
    }
  }
  std::size_t count = 0;
  for (std::string& name : names) {
    if (!name.empty()) name += std::to_string(++count);
  }
  return names;
}

Coefficient PolynomialSystem::as_scalar(const Form& form, const std::vector<std::string>& names) {
  Coefficient total;
  for (const auto& term : form) {
    checkpoint();
    Coefficient product = term.coefficient;
    for (const Letter letter : term.word) product *= parameter(names[letter]);
    total += product;
  }
  return total;
}

auto PolynomialSystem::as_form(const Coefficient& polynomial, const std::vector<std::string>& names) const -> Form {
  const std::vector<std::string> occurring = polynomial.parameters();
  Form form;
  for (const detail::ParameterTerm& term : detail::parameter_terms(polynomial, occurring)) {
    auto& [word, coefficient] = form.emplace_back(Form::value_type{{}, term.coefficient});
    for (std::size_t i = 0; i < occurring.size(); ++i) {
      const auto unknown = std::ranges::find(names, occurring[i]);
      if (unknown == names.end()) {
        coefficient *= pow(parameter(occurring[i]), static_cast<std::int64_t>(term.exponents[i]));
      } else {
        word.append(term.exponents[i], static_cast<Letter>(unknown - names.begin()));
      }
    }
  }
  return collected(std::move(form));
}

std::vector<PolynomialSystem> PolynomialSystem::components(const std::string& prefix,
                                                           std::optional<double> seconds) const {
  const std::vector<std::string> names = names_in(equations_, prefix);
  std::vector<Coefficient> variables;
  for (const std::string& name : names) {
    if (!name.empty()) variables.push_back(parameter(name));
  }
  std::vector<Coefficient> equations;
  equations.reserve(equations_.size());
  for (const Form& equation : equations_) equations.push_back(as_scalar(equation, names));
  std::vector<PolynomialSystem> systems;
  for (const Component& component : components_of_overdetermined(equations, variables, field_, seconds).components) {
    PolynomialSystem& system = systems.emplace_back(*this);
    system.equations_.clear();
    for (const Coefficient& equation : component.equations) system.impose(as_form(equation, names));
  }
  return systems;
}

}  // namespace lozenge::homology
