#include "rewriting/one_sided/exponent_leads.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "lozenge/support/run.hpp"
#include "rewriting/one_sided/exponent_staircase.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

/// A set of letters, with one bit for each.
using LetterSet = std::uint64_t;

LetterSet support_of(const ExponentFields& fields, Exponents monomial) {
  LetterSet letters = 0;
  while (!monomial.empty()) {
    const Letter letter = fields.first(monomial);
    letters |= LetterSet{1} << letter;
    monomial = monomial - (monomial & fields.mask(letter));
  }
  return letters;
}

/// The letter of a set whose products need the least rewriting.
Letter cheapest_letter(Side side, LetterSet letters) {
  return static_cast<Letter>(side == Side::left ? std::countr_zero(letters) : std::bit_width(letters) - 1);
}

}  // namespace

std::vector<Exponents> ExponentLeads::all_leads() const {
  std::vector<Exponents> all = leads_;
  all.insert(all.end(), monomials_.ideal_leads().begin(), monomials_.ideal_leads().end());
  return all;
}

// Only the least common multiples that no other divides are needed (Gebauer and Möller 1988).
std::vector<MonomialId> ExponentLeads::insert(MonomialId lead, std::vector<Overlap>& overlaps) {
  checkpoint();
  const Exponents own = monomials_.exponents(lead);
  std::vector<Exponents> quotients = all_leads();
  // A letter that is a quotient by itself makes all quotients with that letter superfluous, which saves sorting most.
  Exponents alone;
  for (Exponents& other : quotients) {
    other = monomials_.quotient(other, own);
    if (other.empty()) continue;
    const Letter first = monomials_.fields().first(other);
    if (other == monomials_.fields().unit(first)) alone = alone | monomials_.fields().mask(first);
  }
  std::erase_if(quotients, [&](Exponents other) {
    return !(other & alone).empty() && other != monomials_.fields().unit(monomials_.fields().first(other));
  });
  monomials_.keep_minimal(quotients);

  std::vector<MonomialId> displaced;
  std::erase_if(leads_, [&](Exponents other) {
    if (!monomials_.divides(own, other)) return false;
    displaced.push_back(monomials_.intern(other));
    return true;
  });
  leads_.push_back(own);
  for (const Exponents quotient : quotients) {
    const MonomialId monomial = monomials_.intern(own + quotient);
    if (std::ranges::count(displaced, monomial) == 0) overlaps.push_back({monomials_.degree(monomial), monomial});
  }
  return displaced;
}

Step ExponentLeads::step_to(MonomialId monomial, const std::function<bool(MonomialId)>& has_row) {
  const Exponents target = monomials_.exponents(monomial);
  for (LetterSet letters = support_of(monomials_.fields(), target); letters != 0;) {
    const Letter letter = cheapest_letter(monomials_.side(), letters);
    const std::optional<MonomialId> from = monomials_.number_of(target - monomials_.fields().unit(letter));
    if (from && has_row(*from)) return {letter, *from};
    letters &= ~(LetterSet{1} << letter);
  }
  const auto divisor = std::ranges::find_if(leads_, [&](Exponents lead) { return monomials_.divides(lead, target); });
  return step_by(target, cheapest_letter(monomials_.side(), support_of(monomials_.fields(), target - *divisor)));
}

// Two multiples with the leading monomial m agree, by induction, if their factors m/a and m/b share a letter. So the
// factors fall into classes, and one row is needed for each class but one. That is the whole chain criterion: their
// number is a Betti number of the leading monomials (Miller and Sturmfels 2005, theorem 1.34). The multiples of the
// algebra's ideal are zero, and need no row.
CriticalSteps ExponentLeads::critical_steps(const Overlap& overlap) {
  struct Class {
    LetterSet letters;
    bool is_zero;
  };
  const Exponents target = monomials_.exponents(overlap.monomial);
  std::vector<Class> classes;
  const auto include = [&](Exponents lead, bool is_zero) {
    if (!monomials_.divides(lead, target)) return;
    Class joined{support_of(monomials_.fields(), target - lead), is_zero};
    const LetterSet own = joined.letters;
    std::erase_if(classes, [&](const Class& other) {
      if ((other.letters & own) == 0) return false;
      joined = {joined.letters | other.letters, joined.is_zero || other.is_zero};
      return true;
    });
    if (own != 0) classes.push_back(joined);
  };
  for (const Exponents lead : leads_) include(lead, false);
  for (const Exponents lead : monomials_.ideal_leads()) include(lead, true);

  CriticalSteps steps;
  for (const Class& each : classes) {
    if (!each.is_zero) steps.reduced.push_back(step_by(target, cheapest_letter(monomials_.side(), each.letters)));
  }
  if (!monomials_.is_normal(overlap.monomial)) return steps;
  if (steps.reduced.size() < 2) return {};
  std::ranges::sort(steps.reduced, {},
                    [&](Step step) { return monomials_.side() == Side::left ? -step.letter : +step.letter; });
  steps.reducer = steps.reduced.back();
  steps.reduced.pop_back();
  return steps;
}

Staircase ExponentLeads::staircase(Degree degree, bool with_series) const {
  return exponent_staircase(monomials_, all_leads(), degree, with_series);
}

void ExponentLeads::for_each_normal(Degree lowest, Degree highest, const std::function<void(WordView)>& visit) const {
  struct Node {
    Exponents monomial;
    Degree degree;
  };
  const std::vector<Exponents> leads = all_leads();
  const ExponentFields& fields = monomials_.fields();
  for (std::vector<Node> open{{}}; !open.empty();) {
    checkpoint();
    const Node node = open.back();
    open.pop_back();
    if (node.degree > highest || monomials_.any_divides(leads, node.monomial)) continue;
    if (node.degree >= lowest) visit(fields.word(node.monomial));
    const auto count = static_cast<Letter>(fields.letter_count());
    for (Letter x = node.monomial.empty() ? Letter{0} : fields.last(node.monomial); x < count; ++x) {
      const Degree degree = node.degree + monomials_.grading()[x];
      if (degree > highest) continue;
      if (fields.exponent(node.monomial, x) == fields.largest_exponent()) monomials_.refuse_exponent();
      open.push_back({node.monomial + fields.unit(x), degree});
    }
  }
}

}  // namespace lozenge::rewriting::one_sided
