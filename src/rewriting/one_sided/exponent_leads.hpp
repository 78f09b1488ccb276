#pragma once

#include <vector>

#include "rewriting/one_sided/exponent_monomials.hpp"

namespace lozenge::rewriting::one_sided {

/// Leading exponent vectors. An overlap is the least common multiple of two, or of one and a leading monomial of the
/// algebra's ideal.
class ExponentLeads final : public Leads {
 public:
  explicit ExponentLeads(ExponentMonomials& monomials) : monomials_(monomials) {}

  bool divides(MonomialId monomial) const override {
    return monomials_.any_divides(leads_, monomials_.exponents(monomial));
  }
  std::vector<MonomialId> insert(MonomialId lead, std::vector<Overlap>& overlaps) override;
  Step step_to(MonomialId monomial, const std::function<bool(MonomialId)>& has_row) override;
  CriticalSteps critical_steps(const Overlap& overlap) override;
  Staircase staircase(Degree degree, bool with_series) const override;
  void for_each_normal(Degree lowest, Degree highest, const std::function<void(WordView)>& visit) const override;

 private:
  /// The leading monomials, and those of the ideal.
  std::vector<Exponents> all_leads() const;
  Step step_by(Exponents monomial, Letter letter) {
    return {letter, monomials_.intern(monomial - monomials_.fields().unit(letter))};
  }

  ExponentMonomials& monomials_;
  std::vector<Exponents> leads_;
};

}  // namespace lozenge::rewriting::one_sided
