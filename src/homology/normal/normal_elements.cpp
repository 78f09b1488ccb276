// A normal element is scaled so that its leading word has coefficient 1, and each choice of that word gives a system of
// bilinear equations. A system is split until the elements that solve it span a space with a common automorphism.
#include "lozenge/homology/normal_elements.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "algebras/center/blocks.hpp"
#include "algebras/linear/rows.hpp"
#include "homology/normal/ansatz.hpp"
#include "homology/normal/automorphism.hpp"
#include "lozenge/algebras/linear.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace homology {
namespace {

/// A beginning for the names of unknowns, with which no name of the algebra begins.
std::string prefix_of_unknowns(const Algebra& algebra) {
  const std::vector<std::string> taken = declared_names(algebra);
  std::string prefix = "t";
  while (std::ranges::any_of(taken, [&](const std::string& name) { return name.starts_with(prefix); })) prefix += 't';
  return prefix;
}

bool lies_within(const LinearSpan& part, const LinearSpan& whole) {
  return part.dimension() <= whole.dimension() &&
         std::ranges::all_of(part.basis(), [&](const Polynomial& element) { return whole.contains(element); });
}

class NormalSearch {
 public:
  NormalSearch(const Algebra& algebra, Degree degree, double seconds)
      : ansatz_(algebra, degree), prefix_(prefix_of_unknowns(algebra)), seconds_(seconds), result_{.degree = degree} {}

  NormalElements run() && {
    for (const std::vector<Polynomial>& block : ansatz_.blocks) search_block(block);
    for (const Space& space : spaces_) {
      result_.spaces.push_back({space.span.basis(), space.automorphism});
      nonzero_.add_all(space.span.validity().nonzero);
    }
    if (!ansatz_.is_exhaustive) {
      result_.holds.assume("each normal element induces a map that keeps the filtration, and every grading by Z");
    }
    result_.holds.assume(detail::filtration_assumption(algebra()));
    detail::note_completion(algebra(), nonzero_);
    result_.holds.nonzero = nonzero_.polynomials();
    return std::move(result_);
  }

 private:
  struct Space {
    LinearSpan span;
    std::optional<Homomorphism> automorphism;
  };

  const Algebra& algebra() const { return ansatz_.algebra; }

  void search_block(const std::vector<Polynomial>& block) {
    if (algebra().degree(block.back()) < result_.degree) return;
    block_ = block;
    PolynomialSystem rest = ansatz_.equations(block);
    for (std::size_t k = block.size(); k-- > 0 && algebra().degree(block[k]) == result_.degree;) {
      const Word leading(1, static_cast<Letter>(k));
      PolynomialSystem system = rest;
      system.impose({{leading, 1}, {{}, -1}});
      solve(std::move(system));
      rest.impose({{leading, 1}});
      if (!rest.solve_linear(nonzero_)) return;
    }
  }

  void solve(PolynomialSystem system, bool is_irreducible = false) {
    if (!system.solve_linear(nonzero_) || settle(span_of(system))) return;
    std::vector<PolynomialSystem> cases = system.split_by_factor();
    if (cases.empty()) {
      if (is_irreducible || system.equations().empty() || seconds_ == 0) return leave_open(system);
      try {
        cases = system.components(prefix_, seconds_);
      } catch (const Undecided&) {
        seconds_ = 0;
        return leave_open(system);
      }
      is_irreducible = true;
      if (!algebra().parameters().empty() && result_.holds.is_proved()) {
        result_.holds.assume("the parameters are generic, since Singular does not say what it divides by");
      }
    }
    for (PolynomialSystem& each : cases) solve(std::move(each), is_irreducible);
  }

  /// A space that holds every element that solves the system.
  LinearSpan span_of(const PolynomialSystem& system) const {
    std::map<Word, Polynomial> by_unknown;
    for (std::size_t j = 0; j < block_.size(); ++j) {
      for (const auto& term : system.value(j)) by_unknown[term.word] += term.coefficient * block_[j];
    }
    std::vector<Polynomial> elements;
    elements.reserve(by_unknown.size());
    for (auto& entry : by_unknown) elements.push_back(std::move(entry.second));
    return {algebra(), elements};
  }

  /// Whether the normal elements in the span are now known: they are all of it, or it is a line that has none.
  bool settle(const LinearSpan& span) {
    if (std::ranges::any_of(spaces_, [&](const Space& space) { return lies_within(span, space.span); })) return true;
    // A failure on a larger span only leads to more work, so nothing rests on its conditions.
    detail::NonzeroConditions divisors;
    const auto images = common_images(span, Side::left, divisors);
    std::optional<Homomorphism> automorphism = images ? detail::as_automorphism(algebra(), *images) : std::nullopt;
    const bool is_normal = automorphism || (images && common_images(span, Side::right, divisors));
    if (!is_normal && span.dimension() > 1) return false;
    nonzero_.merge(divisors);
    if (is_normal) add({automorphism ? twisted_center(*automorphism) : span, std::move(automorphism)});
    return true;
  }

  /// For each generator x, one y such that a*x = y*a throughout the span; on the right, x*a = a*y. A zero divisor
  /// leaves a choice, and then y is a multiple of x if it can be.
  std::optional<std::vector<Polynomial>> common_images(const LinearSpan& span, Side side,
                                                       detail::NonzeroConditions& divisors) const {
    const auto products = [&](Side on, const Polynomial& factor) {
      std::vector<Polynomial> all;
      all.reserve(span.dimension());
      for (const Polynomial& a : span.basis()) all.push_back(detail::multiply_on(on, algebra(), factor, a));
      return all;
    };
    std::vector<Polynomial> images;
    for (const Monomial& x : algebra().generators()) {
      std::vector<Polynomial> words = ansatz_.images[x.word().front()];
      words.insert(words.begin(), x);
      std::vector<Polynomial> defects = products(opposite(side), x);
      const std::vector<Polynomial> passed = products(side, x);
      for (std::size_t i = 0; i < defects.size(); ++i) defects[i] -= passed[i];
      const auto correction = detail::preimage_on(
          algebra().field(), words, [&](std::size_t i) { return products(side, words[i]); }, defects, divisors);
      if (!correction) return std::nullopt;
      images.push_back((x + *correction).in(algebra().alphabet()));
    }
    return images;
  }

  /// The elements a with a*x = s(x)*a. In a graded algebra, those in other blocks are found when these are searched.
  LinearSpan twisted_center(const Homomorphism& map) {
    const std::vector<Polynomial>& words = algebra().is_graded() ? block_ : ansatz_.words;
    const auto defects = [&](std::size_t i) {
      std::vector<Polynomial> all;
      for (const Monomial& x : algebra().generators()) {
        all.push_back(algebra().multiply(words[i], x) - algebra().multiply(map.images()[x.word().front()], words[i]));
      }
      return all;
    };
    // Where a coefficient of the map vanishes, it may cease to be invertible.
    const Homomorphism back = inverse(map);
    for (const Polynomial& image : back.images()) {
      for (const auto& term : image.terms()) nonzero_.add_denominator(term.coefficient);
    }
    return {algebra(), detail::kernel_on(algebra().field(), words, defects, nonzero_)};
  }

  void add(Space found) {
    for (const Space& space : spaces_) {
      if (found.automorphism && space.automorphism == found.automorphism) found.span = found.span + space.span;
    }
    std::erase_if(spaces_, [&](const Space& space) { return lies_within(space.span, found.span); });
    spaces_.push_back(std::move(found));
  }

  void leave_open(const PolynomialSystem& system) {
    std::vector<PolynomialSystem::Form> forms = system.equations();
    std::size_t count = block_.size();
    for (const std::vector<Polynomial>& image : ansatz_.images) count += image.size();
    for (std::size_t i = 0; i < count; ++i) forms.push_back(system.value(i));
    const std::vector<std::string> names = system.names_in(forms, prefix_);
    std::size_t unknown = 0;
    const auto next_element = [&](const std::vector<Polynomial>& words) {
      Polynomial total;
      for (const Polynomial& word : words) total += PolynomialSystem::as_scalar(system.value(unknown++), names) * word;
      return total;
    };
    NormalCandidates open{.element = next_element(block_)};
    for (const std::vector<Polynomial>& image : ansatz_.images) open.images.push_back(next_element(image));
    for (const auto& equation : system.equations()) {
      open.equations.push_back(PolynomialSystem::as_scalar(equation, names).numerator());
    }
    for (const std::string& name : names) {
      if (!name.empty()) open.unknowns.push_back(parameter(name));
    }
    // The cases of a split overlap.
    if (std::ranges::count(result_.candidates, open) == 0) result_.candidates.push_back(std::move(open));
  }

  NormalAnsatz ansatz_;
  std::string prefix_;
  double seconds_;                 // for Singular; 0 once it has failed
  std::vector<Polynomial> block_;  // the one that is being searched
  std::vector<Space> spaces_;
  detail::NonzeroConditions nonzero_;
  NormalElements result_;
};

}  // namespace
}  // namespace homology

NormalElements normal_elements(const Algebra& algebra, Degree degree, double seconds) {
  const Algebra ordered = detail::ordered_by_degree(algebra);
  NormalElements found = homology::NormalSearch(ordered, degree, seconds).run();
  if (ordered == algebra) return found;
  for (NormalSpace& space : found.spaces) {
    if (!space.automorphism) continue;
    std::vector<Polynomial> images;
    for (const Monomial& x : algebra.generators()) images.push_back(algebra.reduce((*space.automorphism)(x)));
    space.automorphism = Homomorphism(algebra, images);
  }
  return found;
}

Report report(const NormalSpace& space) {
  return Report::record().set("basis", space.basis).set("automorphism", space.automorphism);
}

Report report(const NormalCandidates& candidates) {
  return Report::record()
      .set("element", candidates.element)
      .set("images", candidates.images)
      .set("unknowns", candidates.unknowns)
      .set("equations", candidates.equations);
}

Report report(const NormalElements& elements) {
  Report result = Report::record();
  result.set_data("degree", elements.degree).set_data("spaces", elements.spaces);
  result.set_data("candidates", elements.candidates);
  result.show("spaces of normal elements", elements.spaces.size());
  const Report rule = Report::symbol("a*x = s(x)*a", "ax = s(x)a");
  for (const NormalSpace& space : elements.spaces) {
    result.show("basis", space.basis);
    result.show(Report::sentence({"automorphism with ", rule}),
                space.automorphism ? Report(*space.automorphism) : Report("none was found"));
  }
  if (!elements.candidates.empty()) {
    result.show("", "The list may be incomplete: any other normal element is a multiple of one of these candidates.");
  }
  for (const NormalCandidates& open : elements.candidates) {
    result.show("candidate", open.element).show("images of the generators", open.images);
    if (!open.equations.empty()) result.show("where these vanish", open.equations);
  }
  return result.merge(report(elements.validity()));
}

}  // namespace lozenge
