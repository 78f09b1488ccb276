#pragma once

#include <cstdint>
#include <map>
#include <unordered_set>
#include <vector>

#include "rewriting/one_sided/word_monomials.hpp"

namespace lozenge::rewriting::one_sided {

/// Leading paths, of which none is a prefix of another. They cannot overlap each other. An overlap is a rule of the
/// algebra that begins inside one of them and goes on past its end (Green, Solberg and Zacharia 2001).
class WordLeads final : public Leads {
 public:
  WordLeads(WordMonomials& monomials, std::uint32_t vertex)
      : monomials_(monomials), vertex_(vertex), rules_seen_(monomials.rule_paths().size()) {}

  bool divides(MonomialId monomial) const override;
  std::vector<MonomialId> insert(MonomialId lead, std::vector<Overlap>& overlaps) override;
  void add_late_overlaps(std::vector<Overlap>& overlaps) override;
  Step step_to(MonomialId monomial, const std::function<bool(MonomialId)>& /*has_row*/) override {
    return monomials_.last_step(monomial);
  }
  CriticalSteps critical_steps(const Overlap& overlap) override;
  Staircase staircase(Degree degree, bool with_series) const override;
  void for_each_normal(Degree lowest, Degree highest, const std::function<void(WordView)>& visit) const override;

 private:
  void add_overlaps(WordView path, MonomialId lead, std::size_t first_rule, std::vector<Overlap>& overlaps) const;

  WordMonomials& monomials_;
  std::uint32_t vertex_;
  std::map<Word, MonomialId> by_path_;
  std::unordered_set<MonomialId> leads_;
  std::size_t rules_seen_;  // whose overlaps with all the leading paths have been given out
};

/// Whether the rules so far leave only finitely many normal paths from a vertex.
bool has_finitely_many_paths(const WordMonomials& monomials, std::uint32_t vertex);

}  // namespace lozenge::rewriting::one_sided
