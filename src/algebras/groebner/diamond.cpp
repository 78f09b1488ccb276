#include "lozenge/algebras/diamond.hpp"

#include <algorithm>

#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/multiplier.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

bool DiamondCheck::is_pbw() const {
  return is_confluent() && std::all_of(rules.begin(), rules.end(),
                                       [](const Polynomial& rule) { return rule.terms()[0].word.size() == 2; });
}

DiamondCheck check_diamond_lemma(const Algebra& algebra) {
  const Alphabet& alphabet = algebra.alphabet();
  const detail::AlgebraState& state = detail::AlgebraState::of(algebra);
  rewriting::Completion interreduced = state.fresh_completion();
  interreduced.interreduce();

  DiamondCheck check{.rules = {}, .unresolved = {}, .nonzero = interreduced.nonzero()};
  detail::Multiplier multiplier(alphabet, algebra.field(), interreduced.basis());
  std::vector<Polynomial> replacements;
  std::vector<std::pair<WordView, std::size_t>> leads;
  check.rules.reserve(interreduced.size());
  for (Polynomial::Terms& terms : interreduced.basis()) {
    // An overlap with a rule of the path algebra itself always resolves.
    if (state.ends().is_structural(terms.front().word)) continue;
    const Polynomial& rule = check.rules.emplace_back(alphabet, std::move(terms));
    replacements.push_back(rule.term(0) - rule);
    leads.emplace_back(rule.terms()[0].word, leads.size());
  }
  std::sort(leads.begin(), leads.end());

  // No leading word lies inside another, so the only ambiguities are overlaps.
  const auto word = [&](WordView letters) { return Monomial(alphabet, Word(letters)); };
  for (std::size_t first = 0; first < check.rules.size(); ++first) {
    const WordView lead = check.rules[first].terms()[0].word;
    for (std::size_t start = 1; start < lead.size(); ++start) {
      const WordView shared = lead.substr(start);
      for (auto second = std::lower_bound(leads.begin(), leads.end(), std::pair(shared, std::size_t{0}));
           second != leads.end() && second->first.starts_with(shared); ++second) {
        checkpoint();
        if (replacements[first].is_zero() && replacements[second->second].is_zero()) continue;
        const Monomial rest = word(second->first.substr(shared.size()));
        Ambiguity ambiguity{word(lead) * rest, multiplier.reduce(replacements[first] * rest),
                            multiplier.reduce(word(lead.substr(0, start)) * replacements[second->second])};
        if (ambiguity.left_first != ambiguity.right_first) check.unresolved.push_back(std::move(ambiguity));
      }
    }
  }
  return check;
}

Report report(const Ambiguity& ambiguity) {
  return Report::record()
      .set("word", ambiguity.word)
      .set("left_first", "rewritten from the left", ambiguity.left_first)
      .set("right_first", "rewritten from the right", ambiguity.right_first);
}

Report report(const DiamondCheck& check) {
  Report result = Report::record().set("confluent", check.is_confluent()).set("pbw", "PBW", check.is_pbw());
  result.set_data("rules", check.rules);
  return check.is_confluent() ? result.set_data("unresolved", Report::list())
                              : result.set("unresolved", check.unresolved);
}

}  // namespace lozenge
