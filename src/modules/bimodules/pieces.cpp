#include "modules/bimodules/pieces.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"
#include "scalars/coefficients/parameter_names.hpp"

namespace lozenge::detail {

const std::vector<BimodulePieces::Ends>& BimodulePieces::basis(Degree degree) const {
  static const std::vector<Ends> none;
  if (degree < shape_.lowest.value_or(degree) || degree > shape_.highest.value_or(degree)) return none;
  const std::lock_guard lock(mutex_);
  const auto known = bases_.find(degree);
  return known != bases_.end() ? known->second : bases_.emplace(degree, find_basis(degree)).first->second;
}

const BimodulePieces::Rows& BimodulePieces::action(Side side, Letter letter, Degree degree) const {
  const std::lock_guard lock(mutex_);
  const std::tuple key(side, letter, degree);
  if (const auto known = actions_.find(key); known != actions_.end()) return known->second;
  checkpoint();
  const bool is_zero = basis(degree).empty() || basis(degree + degree_of(letter)).empty();
  return actions_.emplace(key, is_zero ? Rows(basis(degree).size()) : find_action(side, letter, degree)).first->second;
}

Bimodule::Element BimodulePieces::act(Side side, const Polynomial& factor, const Bimodule::Element& element) const {
  Bimodule::Element total;
  for (const auto& [word, coefficient] : factor.terms()) {
    Bimodule::Element product = element;
    const Coefficient scale = shape_.field.image(coefficient);
    for (Bimodule::Term& term : product) term.coefficient *= scale;
    for (std::size_t i = 0; i < word.size(); ++i) {
      checkpoint();
      const Letter letter = word[side == Side::left ? word.size() - 1 - i : i];
      Bimodule::Element next;
      for (const Bimodule::Term& term : product) {
        const linalg::ExactRow& row = action(side, letter, term.degree)[term.position];
        for (std::size_t k = 0; k < row.size(); ++k) {
          next.push_back({term.degree + degree_of(letter), row.columns[k], term.coefficient * row.values[k]});
        }
      }
      product = collected(std::move(next));
    }
    total.insert(total.end(), product.begin(), product.end());
  }
  return collected(std::move(total));
}

Formula BimodulePieces::formula(const Bimodule::Element& element, Style style) const {
  std::vector<Formula> terms;
  terms.reserve(element.size());
  for (const auto& [degree, position, coefficient] : element) {
    terms.push_back(notation::product({lozenge::formula(coefficient, style), name(degree, position, style)}, style));
  }
  return notation::sum(terms);
}

Bimodule::Element collected(Bimodule::Element terms) {
  const auto place = [](const Bimodule::Term& term) { return std::pair(term.degree, term.position); };
  std::ranges::sort(terms, {}, place);
  Bimodule::Element sum;
  for (Bimodule::Term& term : terms) {
    if (!sum.empty() && place(sum.back()) == place(term)) {
      sum.back().coefficient += term.coefficient;
    } else {
      sum.push_back(std::move(term));
    }
  }
  std::erase_if(sum, [](const Bimodule::Term& term) { return term.coefficient.is_zero(); });
  return sum;
}

std::string unused_name(const Algebra& algebra, char wanted) {
  std::string name(1, wanted);
  const auto clashes = [&](const std::string& other) {
    return other.starts_with(name) && other.find_first_not_of("_0123456789", name.size()) == std::string::npos;
  };
  while (std::ranges::any_of(algebra.alphabet().names(), clashes) ||
         std::ranges::any_of(scalar_names(algebra.field()), clashes)) {
    name += wanted;
  }
  return name;
}

Formula numbered_name(const std::string& letter, std::size_t position, std::size_t count, Style style) {
  return notation::name(count == 1 ? letter : letter + std::to_string(position + 1), style);
}

GroundField joint_field(GroundField a, const GroundField& b) {
  a.merge(b);
  return a;
}

}  // namespace lozenge::detail
