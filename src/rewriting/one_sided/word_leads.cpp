#include "rewriting/one_sided/word_leads.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

/// The paths from a vertex that hold no rule and begin with none of `leads`. A new letter marks the start of a path, so
/// that a forbidden prefix is a forbidden word like the others.
NormalWords normal_paths(const WordMonomials& monomials, std::uint32_t vertex, const std::map<Word, MonomialId>& leads,
                         std::vector<Degree> degrees) {
  const WordForm& form = monomials.form();
  const auto marker = static_cast<Letter>(form.arrows.size());
  std::vector<Word> forbidden = monomials.rule_paths();
  for (const auto& [path, lead] : leads) forbidden.push_back(marker + path);
  if (form.is_zero_vertex[vertex]) forbidden.push_back({marker});
  const auto forbid_after = [&](Letter last, std::uint32_t end) {
    forbidden.push_back({last, marker});
    for (Letter next = 0; form.is_zero_vertex.size() > 1 && next < marker; ++next) {
      if (form.arrows[next] && monomials.oriented(*form.arrows[next]).source != end) forbidden.push_back({last, next});
    }
  };
  forbid_after(marker, vertex);
  for (Letter letter = 0; letter < marker; ++letter) {
    if (const auto& arrow = form.arrows[letter]) {
      forbid_after(letter, monomials.oriented(*arrow).target);
    } else {
      forbidden.push_back({letter});
    }
  }
  degrees.push_back(1);
  const Automaton automaton(degrees.size(), forbidden);
  return {automaton, std::move(degrees), automaton.next(Automaton::start(), marker)};
}

std::vector<Degree> by_length(const WordMonomials& monomials) {
  return std::vector<Degree>(monomials.form().grading.size(), 1);
}

}  // namespace

bool has_finitely_many_paths(const WordMonomials& monomials, std::uint32_t vertex) {
  return normal_paths(monomials, vertex, {}, by_length(monomials)).growth() == 0;
}

bool WordLeads::divides(MonomialId monomial) const {
  for (; monomial != 0; monomial = monomials_.last_step(monomial).from) {
    if (leads_.contains(monomial)) return true;
  }
  return leads_.contains(0);
}

void WordLeads::add_overlaps(WordView path, MonomialId lead, std::size_t first_rule,
                             std::vector<Overlap>& overlaps) const {
  monomials_.for_each_overlap(path, first_rule, [&](WordView rest) {
    overlaps.push_back({monomials_.degree(lead) + monomials_.degree(rest), lead, Word(rest)});
  });
}

std::vector<MonomialId> WordLeads::insert(MonomialId lead, std::vector<Overlap>& overlaps) {
  add_late_overlaps(overlaps);
  const Word path = monomials_.path(lead);
  std::vector<MonomialId> displaced;
  for (auto other = by_path_.lower_bound(path); other != by_path_.end() && other->first.starts_with(path);) {
    displaced.push_back(other->second);
    leads_.erase(other->second);
    other = by_path_.erase(other);
  }
  by_path_.emplace(path, lead);
  leads_.insert(lead);
  add_overlaps(path, lead, 0, overlaps);
  return displaced;
}

void WordLeads::add_late_overlaps(std::vector<Overlap>& overlaps) {
  const std::size_t first = std::exchange(rules_seen_, monomials_.rule_paths().size());
  if (first == rules_seen_) return;
  for (const auto& [path, lead] : by_path_) add_overlaps(path, lead, first, overlaps);
}

// If another rule ends earlier in the path, the overlap follows from that rule's.
CriticalSteps WordLeads::critical_steps(const Overlap& overlap) {
  if (!leads_.contains(overlap.monomial)) return {};
  Word stem = monomials_.path(overlap.monomial) + overlap.rest;
  stem.pop_back();
  const std::optional<MonomialId> from = monomials_.find_path(stem);
  if (!from) return {};
  return {.reduced = {{overlap.rest.back(), *from}}};
}

Staircase WordLeads::staircase(Degree degree, bool with_series) const {
  constexpr std::uint64_t series_effort = 400'000'000;  // about a second
  const NormalWords all = normal_paths(monomials_, vertex_, by_path_, by_length(monomials_));
  Staircase staircase{.total = all.total(), .growth = all.growth()};
  try {
    const NormalWords graded = normal_paths(monomials_, vertex_, by_path_, monomials_.form().grading);
    staircase.counts = graded.counts(degree);
    if (with_series) staircase.series = staircase.total == 0 ? RationalSeries{{}, {1}} : graded.series(series_effort);
  } catch (const DomainError&) {
    staircase.counts.reset();  // There are infinitely many paths of one degree.
  } catch (const LimitError&) {
    staircase.series.reset();
  }
  return staircase;
}

void WordLeads::for_each_normal(Degree lowest, Degree highest, const std::function<void(WordView)>& visit) const {
  normal_paths(monomials_, vertex_, by_path_, monomials_.form().grading).for_each(lowest, highest, [&](WordView path) {
    visit(monomials_.oriented(path));
  });
}

}  // namespace lozenge::rewriting::one_sided
