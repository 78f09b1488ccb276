#include "homology/hochschild/evaluation.hpp"

#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::homology {

Evaluation::Evaluation(const Cochain& cochain)
    : cochain_(cochain), state_(cochain.resolution()), twist_(state_->quotient(), cochain.twist().images) {}

Polynomial Evaluation::operator()(const ModuleElement& element) {
  Quotient& quotient = state_->quotient();
  // Terms with the same right side are added up first, and then share one product with it.
  std::map<WordView, Terms> by_right;
  for (const ModuleTerm& term : element) {
    const Terms& value = cochain_.values()[term.generator].terms();
    if (value.empty()) continue;
    quotient.append_product(quotient.one(), {{term.left, term.coefficient}}, value, by_right[term.right]);
  }
  Terms sum;
  for (auto& [right, left] : by_right) {
    quotient.append_product(quotient.one(), rewriting::collect(std::move(left), quotient.order()), twist_(Word(right)),
                            sum);
  }
  return quotient.polynomial(std::move(sum));
}

const Terms& Evaluation::operator()(const BarWord& words) {
  auto found = on_bar_.find(words);
  if (found == on_bar_.end()) found = on_bar_.emplace(words, (*this)(state_->comparison().from_bar(words))).first;
  return found->second.terms();
}

Components components(const std::vector<Polynomial>& values) {
  Components parts;
  for (const Polynomial& value : values) parts.push_back(value.terms());
  return parts;
}

std::vector<Polynomial> polynomials(const Quotient& quotient, Components components) {
  std::vector<Polynomial> values;
  for (Terms& part : components) values.push_back(quotient.polynomial(std::move(part)));
  return values;
}

void require_same_resolution(const Cochain& f, const Cochain& g) {
  if (f.resolution() != g.resolution()) throw DomainError("the cochains belong to different resolutions");
}

}  // namespace lozenge::homology
