#include "homology/hochschild/evaluation.hpp"

#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::homology {

Evaluation::Evaluation(const Cochain& cochain)
    : cochain_(cochain), state_(cochain.resolution()), twist_(state_->quotient(), cochain.twist().images) {}

Polynomial Evaluation::operator()(const ModuleElement& element) {
  Quotient& quotient = state_->quotient();
  Terms sum;
  Terms partial;
  for (const ModuleTerm& term : element) {
    const Terms& value = cochain_.values()[term.generator].terms();
    if (value.empty()) continue;
    partial.clear();
    quotient.append_product(quotient.one(), {{term.left, term.coefficient}}, value, partial);
    quotient.append_product(quotient.one(), rewriting::collect(partial, quotient.order()), twist_(term.right), sum);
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
