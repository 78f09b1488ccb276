#include "homology/deformation/star_product.hpp"

#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

void append_multiple(const Coefficient& scale, const Terms& terms, Terms& sum) {
  for (const auto& term : terms) sum.push_back({term.word, scale * term.coefficient});
}

}  // namespace

StarProduct::StarProduct(const Cochain& first_term)
    : resolution_(first_term.resolution()),
      state_(resolution_),
      quotient_(state_->quotient()),
      generators_(state_->through(2).ideal_generators()),
      orders_(1) {
  append(first_term);
}

void StarProduct::append(Cochain term) {
  terms_.push_back(std::move(term));
  orders_.emplace_back();
}

void StarProduct::truncate(std::size_t order) {
  terms_.erase(terms_.begin() + static_cast<std::ptrdiff_t>(order), terms_.end());
  orders_.resize(order + 1);
  orders_.back().words.clear();
}

// The boundary of a generator of P_3 lies in the square of the ideal, where the unknown products a * x cancel.
Cochain StarProduct::obstruction() {
  std::vector<Polynomial> values;
  for (const Generator& syzygy : state_->through(3).generators(3)) {
    Terms sum;
    for (const ModuleTerm& term : syzygy.boundary) {
      quotient_.append_product(term.coefficient, defect(term.left, term.generator, order() + 1),
                               {{term.right, quotient_.one()}}, sum);
    }
    values.push_back(quotient_.polynomial(std::move(sum)));
  }
  return {resolution_, 3, std::move(values)};
}

Polynomial StarProduct::evaluate(const Polynomial& element, std::size_t n) {
  Terms sum;
  for (const auto& term : element.terms()) append_multiple(term.coefficient, value(term.word, n), sum);
  return quotient_.polynomial(std::move(sum));
}

bool StarProduct::is_normal(const Word& word) {
  const Terms& normal = quotient_.normal_form(word);
  return normal.size() == 1 && normal.front().word == word;
}

const Terms& StarProduct::value(const Word& word, std::size_t n, bool with_last) {
  if (n == 0) return quotient_.normal_form(word);
  auto& known = with_last ? orders_[n - 1].words : orders_[n - 1].words_without_last;
  if (const auto found = known.find(word); found != known.end()) return found->second;
  Terms found = rewriting::collect(find_value(word, n, with_last), quotient_.order());
  return known.emplace(word, std::move(found)).first->second;
}

Terms StarProduct::find_value(const Word& word, std::size_t n, bool with_last) {
  checkpoint();
  Terms sum;
  if (word.empty() || is_normal(word)) return sum;
  const Word start = word.substr(0, word.size() - 1);
  const Word last(1, word.back());
  if (!is_normal(last)) {
    for (const auto& term : quotient_.normal_form(last)) {
      append_multiple(term.coefficient, value(start + term.word, n, with_last), sum);
    }
    return sum;
  }
  if (is_normal(start)) return with_last ? letter_product(start, word.back(), n) : sum;
  for (std::size_t i = with_last ? 0 : 1; i <= n; ++i) {
    for (const auto& term : value(start, i, with_last || i < n)) {
      append_multiple(term.coefficient, value(term.word + last, n - i), sum);
    }
  }
  return sum;
}

Terms StarProduct::letter_product(const Word& normal, Letter letter, std::size_t n) {
  Terms sum;
  for (const ModuleTerm& step : state_->comparison().from_bar({normal, Word(1, letter)})) {
    Terms left;
    quotient_.append_product(quotient_.one(), {{step.left, quotient_.one()}}, term(n).values()[step.generator].terms(),
                             left);
    append_multiple(-quotient_.one(), defect(step.left, step.generator, n), left);
    quotient_.append_product(step.coefficient, rewriting::collect(std::move(left), quotient_.order()),
                             {{step.right, quotient_.one()}}, sum);
  }
  return sum;
}

// The part of the coefficient of t^n in left * (g - t f_1(g) - t^2 f_2(g) - ...) that comes from the lower orders.
const Terms& StarProduct::defect(const Word& left, std::uint32_t generator, std::size_t n) {
  auto& known = orders_[n - 1].defects;
  if (const auto found = known.find({left, generator}); found != known.end()) return found->second;
  Terms sum;
  for (const auto& part : generators_[generator].terms()) {
    append_multiple(part.coefficient, value(left + part.word, n, false), sum);
  }
  for (std::size_t i = 1; i < n; ++i) {
    for (const auto& part : term(i).values()[generator].terms()) {
      append_multiple(-part.coefficient, value(left + part.word, n - i), sum);
    }
  }
  return known.emplace(std::pair(left, generator), rewriting::collect(std::move(sum), quotient_.order())).first->second;
}

}  // namespace lozenge::homology
