#include "scalars/numbers/residue_polynomial.hpp"

// clang-format off
#include <flint/nmod_poly_factor.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
// clang-format on

#include <algorithm>

namespace lozenge::detail {
namespace {

ResidueList coefficients_of(const nmod_poly_struct* polynomial) {
  return {polynomial->coeffs, polynomial->coeffs + polynomial->length};
}

void sort_as_numbers(std::vector<ResidueList>& lists) {
  std::ranges::sort(lists, [](const ResidueList& a, const ResidueList& b) {
    if (a.size() != b.size()) return a.size() < b.size();
    return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
  });
}

}  // namespace

ResiduePolynomial::ResiduePolynomial(std::uint64_t prime, const ResidueList& coefficients) {
  nmod_poly_init(&data_, prime);
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    nmod_poly_set_coeff_ui(&data_, static_cast<slong>(k), coefficients[k]);
  }
}

ResidueList ResiduePolynomial::coefficients(std::size_t count) const {
  ResidueList all = coefficients_of(&data_);
  all.resize(count);
  return all;
}

std::vector<ResidueList> ResiduePolynomial::factors() const {
  nmod_poly_factor_t found;
  nmod_poly_factor_init(found);
  nmod_poly_factor(found, &data_);
  std::vector<ResidueList> result;
  for (slong i = 0; i < found->num; ++i) result.insert(result.end(), found->exp[i], coefficients_of(found->p + i));
  nmod_poly_factor_clear(found);
  sort_as_numbers(result);
  return result;
}

ResidueList ResiduePolynomial::roots() const {
  nmod_poly_factor_t linear;
  nmod_poly_factor_init(linear);
  nmod_poly_roots(linear, &data_, 0);
  ResidueList result(static_cast<std::size_t>(linear->num));
  for (std::size_t i = 0; i < result.size(); ++i) result[i] = nmod_neg(linear->p[i].coeffs[0], data_.mod);
  nmod_poly_factor_clear(linear);
  std::ranges::sort(result);
  return result;
}

ResidueList product_modulo(const ResidueList& a, const ResidueList& b, const ResidueList& modulus, nmod_t prime) {
  const auto degree = static_cast<slong>(a.size());
  ResidueList product(2 * a.size() - 1);
  _nmod_poly_mul(product.data(), a.data(), degree, b.data(), degree, prime);
  for (std::size_t top = product.size(); top-- > a.size();) {
    _nmod_vec_scalar_addmul_nmod(&product[top - a.size()], modulus.data(), degree, nmod_neg(product[top], prime),
                                 prime);
  }
  product.resize(a.size());
  return product;
}

ResidueList conway_polynomial(std::uint64_t prime, std::size_t degree) {
  fq_nmod_ctx_t field;
#if __FLINT_RELEASE >= 30100
  if (_fq_nmod_ctx_init_conway_ui(field, prime, static_cast<slong>(degree), "a") == 0) return {};
#else
  const Integer characteristic = prime;
  if (_fq_nmod_ctx_init_conway(field, as_fmpz(characteristic), static_cast<slong>(degree), "a") == 0) return {};
#endif
  ResidueList modulus = coefficients_of(fq_nmod_ctx_modulus(field));
  fq_nmod_ctx_clear(field);
  return modulus;
}

std::vector<ResidueList> roots_in_extension(const ResidueList& polynomial, const ResidueList& modulus,
                                            std::uint64_t prime) {
  fq_nmod_ctx_t field;
  fq_nmod_ctx_init_modulus(field, ResiduePolynomial(prime, modulus).get(), "a");
  fq_nmod_poly_t lifted;
  fq_nmod_poly_init(lifted, field);
  for (std::size_t k = 0; k < polynomial.size(); ++k) {
    fq_nmod_poly_set_coeff(lifted, static_cast<slong>(k), ResiduePolynomial(prime, {polynomial[k]}).get(), field);
  }
  fq_nmod_poly_factor_t linear;
  fq_nmod_poly_factor_init(linear, field);
  fq_nmod_poly_roots(linear, lifted, 0, field);
  std::vector<ResidueList> roots;
  for (slong i = 0; i < linear->num; ++i) {
    ResiduePolynomial root(prime);
    nmod_poly_neg(root.get(), linear->poly[i].coeffs);
    roots.push_back(root.coefficients(modulus.size() - 1));
  }
  fq_nmod_poly_factor_clear(linear, field);
  fq_nmod_poly_clear(lifted, field);
  fq_nmod_ctx_clear(field);
  sort_as_numbers(roots);
  return roots;
}

}  // namespace lozenge::detail
