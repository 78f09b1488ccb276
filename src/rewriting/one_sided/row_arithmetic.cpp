#include "rewriting/one_sided/row_arithmetic.hpp"

#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

template <class Ring>
Ring ring_of(const AnyScalars& scalars) {
  if constexpr (std::same_as<Ring, detail::IntegerRing>) {
    return {};
  } else {
    return std::get<Ring>(scalars);
  }
}

}  // namespace

template <class Scalars>
RowArithmetic<Scalars>::RowArithmetic(Monomials& monomials, Terms& terms)
    : monomials_(monomials),
      terms_(terms),
      cache_(monomials.cache<Element>()),
      sum_(ring_of<Ring>(monomials.scalars())),
      one_(ring_of<Ring>(monomials.scalars()).one()) {
  cache_.resize(monomials.letter_degrees().size());
}

template <class Scalars>
auto RowArithmetic<Scalars>::times(Letter letter, const Row& row) -> Row {
  checkpoint();
  if (monomials_.only_shifts(letter)) return shifted(letter, row);
  LetterProducts<Element>& products = cache_[letter];
  for (const TermId term : row.columns) {
    const MonomialId monomial = terms_.place(term).monomial;
    if (products.knows(monomial)) continue;
    if (const std::optional<MonomialId> plain = monomials_.plain_product({letter, monomial})) {
      products.remember(monomial, *plain);
    } else {
      products.remember(monomial, monomials_.product({letter, monomial}));
    }
  }
  if constexpr (is_integral) {
    if (products.has_denominators()) {
      const auto denominator_at = [&](TermId term) { return products.denominator(terms_.place(term).monomial); };
      Integer common = 1;
      for (const TermId term : row.columns) common = lcm(common, denominator_at(term));
      std::vector<Integer> scaled;
      scaled.reserve(row.size());
      for (std::size_t k = 0; k < row.size(); ++k) {
        scaled.push_back(row.values[k] * (common / denominator_at(row.columns[k])));
      }
      return apply(products, row, scaled);
    }
  }
  return apply(products, row, row.values);
}

template <class Scalars>
auto RowArithmetic<Scalars>::shifted(Letter letter, Row row) -> Row {
  for (TermId& term : row.columns) {
    const Place from = terms_.place(term);
    term = terms_.term({from.generator, monomials_.plain_product({letter, from.monomial}).value()});
  }
  return row;
}

template <class Scalars>
auto RowArithmetic<Scalars>::apply(const LetterProducts<Element>& products, const Row& row,
                                   const std::vector<Element>& values) -> Row {
  const auto for_each_product = [&](const auto& plain, const auto& term) {
    for (std::size_t k = 0; k < row.size(); ++k) {
      const Place from = terms_.place(row.columns[k]);
      products.visit(
          from.monomial,
          [&](MonomialId to) {
            plain(terms_.term({from.generator, to}), values[k]);
          },
          [&](MonomialId to, const Element& value) {
            term(terms_.term({from.generator, to}), values[k], value);
          });
    }
  };
  Row result;
  const auto reserve = [&](std::size_t size) {
    result.columns.reserve(size);
    result.values.reserve(size);
  };
  if (monomials_.permutes_monomials()) {
    reserve(row.size());
    for_each_product(
        [&](TermId term, const Element& a) { result.push_back(term, a); },
        [&](TermId term, const Element& a, const Element& b) { result.push_back(term, sum_.product(a, b)); });
  } else {
    for_each_product([&](TermId term, const Element& a) { sum_.add_term(term, a, one_); },
                     [&](TermId term, const Element& a, const Element& b) { sum_.add_term(term, a, b); });
    reserve(sum_.size());
    sum_.drain(linalg::SumOrder::as_touched,
               [&](TermId term, Element&& value) { result.push_back(term, std::move(value)); });
  }
  return result;
}

template class RowArithmetic<detail::PrimeField>;
template class RowArithmetic<detail::ExactField>;
template class RowArithmetic<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
