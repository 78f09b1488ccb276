#include "lozenge/actions/skew_deformation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "actions/action/conjugates.hpp"
#include "actions/skew/pbw_check.hpp"
#include "actions/skew/skew_presentation.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "homology/resolutions/exactness.hpp"
#include "lozenge/actions/skew_cohomology.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge {
namespace {

/// The mean over a subgroup, which is a product of the means over the transversals of its chain.
std::vector<Cochain> averaged(std::vector<Cochain> cochains, const GroupAction& action, const StabilizerChain& group) {
  const auto fixes_all = [&](const Permutation& g) { return act(action.images(g), cochains) == cochains; };
  if (std::ranges::all_of(group.generators(), fixes_all)) return cochains;
  // The mean is the same for the inverses, of which each is u_0^-1 * ... * u_(k-1)^-1 in one way.
  for (std::size_t level = group.length(); level-- > 0;) {
    std::vector<Cochain> sums = cochains;
    for (std::size_t position = 1; position < group.orbit(level).size(); ++position) {
      const std::vector<Cochain> images = act(action.images(group.inverse_transversal(level, position)), cochains);
      for (std::size_t i = 0; i < sums.size(); ++i) sums[i] = sums[i] + images[i];
    }
    for (std::size_t i = 0; i < sums.size(); ++i)
      cochains[i] = Coefficient(group.orbit(level).size()).inverse() * sums[i];
  }
  return cochains;
}

/// For each cocycle of a class's share, the values on the relations of its sum over the class, in A#G.
std::vector<std::vector<Polynomial>> spread_over_class(const GroupAction& action, std::size_t c,
                                                       const std::vector<Cochain>& share, const Alphabet& alphabet) {
  if (share.empty()) return {};
  const std::vector<Cochain> fixed = averaged(share, action, actions::centralizer(action, c));
  const std::size_t relation_count = action.algebra().relations().size();
  std::vector summands(share.size(), std::vector<std::vector<Polynomial>>(relation_count));
  for (const Permutation& h : actions::conjugators(action, c)) {
    checkpoint();
    const Monomial conjugate = action.word(h * action.representative(c) * h.inverse()).in(alphabet);
    const std::vector<Cochain> moved = act(action.images(h), fixed);
    for (std::size_t k = 0; k < moved.size(); ++k) {
      const std::vector<Polynomial> values = moved[k].on_relations();
      for (std::size_t r = 0; r < relation_count; ++r) summands[k][r].push_back(values[r].in(alphabet)*conjugate);
    }
  }
  std::vector<std::vector<Polynomial>> directions(share.size());
  for (std::size_t k = 0; k < share.size(); ++k) {
    for (const std::vector<Polynomial>& parts : summands[k]) directions[k].push_back(sum(parts));
  }
  return directions;
}

/// An algebra with the letters K and K^-1 has the relation K*K^-1 = 1, whatever else it is told.
void require_inverses_kept(const DeformedRelation& deformed, const Alphabet& alphabet) {
  const Polynomial difference = deformed.relation.polynomial();
  if (deformed.corrections.empty() || difference.size() != 2 || !difference.terms().back().word.empty()) return;
  const Word& word = difference.terms().front().word;
  if (word.size() != 2 || alphabet.inverse(word[0]) != word[1]) return;
  throw DomainError(
      fmt::format("the relation {} is deformed too; declare the inverse as a generator with a name of its own",
                  text(deformed.relation)));
}

/// Whether there are no 2-cochains or 3-cochains in twice these negative weights, or below. The first order is then
/// all.
bool has_no_room_to_obstruct(const Resolution& resolution, const std::vector<Weight>& weights) {
  const Degree twice = 2 * std::ranges::max(weights).value();
  const auto has_no_values = [&](Degree degree) { return degree + twice < 0; };
  const Algebra& algebra = resolution.algebra();
  const auto takes_no_term = [&](const Relation& each) { return has_no_values(algebra.degree(each.polynomial())); };
  return std::ranges::all_of(algebra.relations(), takes_no_term) &&
         std::ranges::all_of(resolution.degrees(3), has_no_values);
}

}  // namespace

SkewDeformation skew_deformation(const GroupAction& action, const Resolution& resolution,
                                 const std::vector<Weight>& weights) {
  const Algebra plain(actions::skew_presentation(action, actions::SkewOrder::filtered));
  SkewDeformation family{.algebra = plain, .undeformed = plain, .assumption = resolution.assumption(3)};
  std::vector<std::vector<Polynomial>> directions;
  detail::NonzeroConditions nonzero;
  Validity searched;
  for (const Weight weight : weights) {
    for (std::size_t c = 0; c < action.classes().size(); ++c) {
      const ClassShare share = class_share(action, c, resolution, 2, weight);
      nonzero.add_all(share.nonzero);
      if (!share.cocycles.empty()) searched.assume(share.assumption);
      for (std::vector<Polynomial>& direction : spread_over_class(action, c, share.cocycles, plain.alphabet())) {
        directions.push_back(std::move(direction));
        family.classes.push_back(c);
        family.weights.push_back(weight);
      }
    }
  }
  family.nonzero = nonzero.polynomials();
  family.assumption = searched.assume(family.assumption).assumption();
  family.parameters = deformation_coordinates(plain, directions.size());
  std::vector<std::string> names;
  for (const Coefficient& each : family.parameters) names.push_back(each.parameters().front());

  Presentation presentation = plain.presentation();
  if (!action.algebra().name().empty()) presentation.name = action.algebra().name() + "-deformed";
  presentation.parameters.insert(presentation.parameters.end(), names.begin(), names.end());
  for (std::size_t r = 0; r < action.algebra().relations().size(); ++r) {
    DeformedRelation deformed{presentation.relations[r]};
    for (std::size_t i = 0; i < directions.size(); ++i) {
      if (!directions[i][r].is_zero()) deformed.corrections.emplace_back(family.parameters[i], directions[i][r]);
    }
    require_inverses_kept(deformed, plain.alphabet());
    presentation.relations[r] = deformed.expanded();
    family.relations.push_back(std::move(deformed));
  }
  detail::drop_broken_multigrading(presentation);
  family.algebra = Algebra(std::move(presentation));

  const bool lowers_degree = std::ranges::all_of(family.weights, [](Weight weight) { return weight && *weight < 0; });
  family.pbw = lowers_degree ? actions::check_pbw(plain, family.algebra, names)
                             : PbwVerdict{Truth::unknown, "the new terms do not all lower the degree"};
  if (lowers_degree && family.pbw.holds == Truth::unknown && has_no_room_to_obstruct(resolution, family.weights)) {
    family.pbw = {Truth::yes, "the resolution has no cochains of a weight that an obstruction could have",
                  std::vector<Coefficient>()};
  }
  return family;
}

SkewDeformation skew_deformation(const GroupAction& action, Weight weight) {
  return skew_deformation(action, Resolution(action.algebra(), {.length = 3}), {weight});
}

Obstructions quadratic_obstructions(const SkewDeformation& family) {
  if (family.pbw.holds == Truth::yes) return {.coordinates = family.parameters};
  if (family.undeformed.relations().size() > limits::skew_obstruction_relations) {
    throw LimitError(fmt::format("obstructions are sought only if the skew group algebra has at most {} relations",
                                 limits::skew_obstruction_relations));
  }
  if (!homology::Quotient(family.undeformed).try_to_finish(homology::moderate_effort)) {
    throw Undecided("obstructions need a finite Groebner basis of the skew group algebra, and none was found");
  }
  const Resolution resolution(family.undeformed, {.length = 4});
  std::vector<Cochain> cocycles;
  for (const Coefficient& wanted : family.parameters) {
    std::vector<Polynomial> values(family.undeformed.relations().size());
    for (std::size_t r = 0; r < family.relations.size(); ++r) {
      for (const auto& [scalar, term] : family.relations[r].corrections) {
        if (scalar == wanted) values[r] = term;
      }
    }
    cocycles.push_back(Cochain::from_relations(resolution, values));
  }
  return quadratic_obstructions(cocycles);
}

}  // namespace lozenge
