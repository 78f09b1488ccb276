// An element a is normal just if a*x lies in the left ideal Aa, and x*a in the right ideal aA, for each generator x.
#include "lozenge/homology/normality.hpp"

#include <algorithm>
#include <utility>

#include "algebras/center/blocks.hpp"
#include "algebras/linear/rows.hpp"
#include "algebras/linear/truncation.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "homology/normal/automorphism.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/algebras/linear.hpp"
#include "lozenge/homology/regularity.hpp"
#include "lozenge/modules/submodule.hpp"
#include "lozenge/support/error.hpp"
#include "modules/free/acting_algebra.hpp"
#include "modules/free/zero_vector.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge {
namespace {

/// Records that a nonzero element must stay so, by its simplest coefficient.
void note_nonzero_element(const Polynomial& element, detail::NonzeroConditions& nonzero) {
  const auto cost = [](const auto& term) {
    return term.coefficient.is_constant() ? 0 : detail::complexity(term.coefficient);
  };
  nonzero.add(std::ranges::min_element(element.terms(), {}, cost)->coefficient);
}

/// Whether every one-sided Gröbner basis is known to be finite.
bool has_finite_one_sided_bases(const Algebra& algebra) {
  return detail::ActingAlgebra(algebra, Side::left, algebra.field()).has_exponents() ||
         detail::known_top_degree(algebra);
}

/// Whether the associated graded algebra is proved to be regular, of dimension at most 3 and generated in degree 1. It
/// is then a domain (Artin, Tate and Van den Bergh 1991), so the degree of a product is the sum of the degrees.
bool has_graded_domain(const Algebra& algebra, detail::NonzeroConditions& nonzero) {
  constexpr int highest_dimension = 3;
  // Such an algebra needs no more generators or relations than that, and others could take long to refute.
  const std::vector<Degree>& grading = algebra.grading();
  if (grading.size() > highest_dimension || algebra.relations().size() > grading.size() ||
      std::ranges::count(grading, 1) < std::ssize(grading) || detail::filtration_assumption(algebra)) {
    return false;
  }
  try {
    const Regularity found = regularity(associated_graded(algebra));
    const std::optional<Integer>& dimension = found.global_dimension.dimension.value;
    if (found.as_regular != Truth::yes || found.assumption || !dimension || *dimension > highest_dimension)
      return false;
    nonzero.add_all(found.nonzero);
    return true;
  } catch (const Undecided&) {
    return false;
  }
}

bool is_product_of_units(const Polynomial& element) {
  return element.size() == 1 && std::ranges::all_of(element.terms().front().word, [&](Letter letter) {
           return element.alphabet().inverse(letter).has_value();
         });
}

/// The left or the right multiples of one element. The comments speak of the left.
class PrincipalIdeal {
 public:
  struct Passage {
    Truth exists = Truth::unknown;
    Polynomial value{};
  };

  PrincipalIdeal(const Algebra& algebra, const Polynomial& element, Side side, detail::NonzeroConditions& nonzero)
      : algebra_(algebra),
        element_(element),
        side_(side),
        ideal_(side == Side::left ? left_ideal(algebra, {element}) : right_ideal(algebra, {element})),
        nonzero_(nonzero) {}

  /// A y with a*x = y*a. It is a multiple of x if it can be, since a zero divisor leaves a choice.
  Passage pass(const Monomial& x) {
    const Polynomial product = detail::multiply_on(opposite(side_), algebra_, x, element_);
    const Polynomial passed = detail::multiply_on(side_, algebra_, x, element_);
    if (product == passed) return {Truth::yes, x};
    if (!product.is_zero() && !passed.is_zero()) {
      const Coefficient ratio = product.terms().front().coefficient / passed.terms().front().coefficient;
      if (product == ratio * passed) return {Truth::yes, ratio * x};
    }
    if (is_product_of_units(element_)) {
      return {Truth::yes, detail::multiply_on(side_, algebra_, product, algebra_.power(element_, -1))};
    }
    const bool is_sure_to_end = ideal_.is_graded() || has_finite_one_sided_bases(algebra_);
    if (!is_sure_to_end && detail::AlgebraState::of(algebra_).weight_bound(0)) {
      if (Passage found = divide_by_degrees(product, algebra_.degree(x)); found.exists != Truth::unknown) return found;
    }
    try {
      return divide(product);
    } catch (const Undecided&) {
      return {};
    }
  }

  /// Whether y*a = 0 only for y = 0.
  Truth is_free() {
    if (element_.is_zero()) return truth(algebra_.reduce(1).is_zero());
    if (is_product_of_units(element_)) return Truth::yes;
    if (ideal_.source().rank() < ideal_.ambient().rank()) return Truth::no;
    const auto is_zero = [&](const Submodule& syzygies) {
      nonzero_.add_all(ideal_.validity().nonzero);
      return std::ranges::all_of(syzygies.generators(), detail::is_zero_vector);
    };
    if (has_finite_one_sided_bases(algebra_)) return truth(is_zero(ideal_.syzygies()));
    const Degree reach = algebra_.degree(element_) + std::ranges::max(algebra_.grading());
    if (ideal_.is_graded() && !is_zero(ideal_.syzygies(reach))) return Truth::no;
    return has_graded_domain(algebra_, nonzero_) ? Truth::yes : Truth::unknown;
  }

 private:
  Passage divide(const Polynomial& product) {
    const ModuleVector dividend(ideal_.ambient().rank(), product);
    const ModuleVector remainder = ideal_.reduce(dividend);
    const auto rest = std::ranges::find_if_not(remainder, &Polynomial::is_zero);
    Passage found{Truth::no};
    if (rest == remainder.end()) {
      found = {Truth::yes, sum(ideal_.preimage(dividend).value())};
    } else {
      note_nonzero_element(*rest, nonzero_);
    }
    nonzero_.add_all(ideal_.validity().nonzero);
    return found;
  }

  /// Seeks y among the words up to the degree of x, which is enough if degrees add. In a graded algebra a failure
  /// modulo high degrees is a proof too.
  Passage divide_by_degrees(const Polynomial& product, Degree degree) {
    const Degree top = algebra_.degree(element_) + degree;
    if (std::optional<Polynomial> found = divide_up_to(product, degree, top)) return {Truth::yes, *std::move(found)};
    Degree lowest = top;
    for (const auto& term : element_.terms()) lowest = std::min(lowest, algebra_.degree(term.word));
    const bool is_refuted =
        has_graded_domain(algebra_, nonzero_) || (algebra_.is_graded() && !divide_up_to(product, top - lowest, top));
    return {is_refuted ? Truth::no : Truth::unknown};
  }

  /// A y of at most this degree such that y*a is the product, if terms that would have a degree above `top` are left
  /// out.
  std::optional<Polynomial> divide_up_to(const Polynomial& product, Degree degree, Degree top) {
    const std::vector<Polynomial> words = detail::words_up_to(algebra_, degree);
    const auto low_part = [&](std::size_t i) {
      const Degree room = top - algebra_.degree(words[i]);
      Polynomial::Terms terms = element_.terms();
      std::erase_if(terms, [&](const auto& term) { return algebra_.degree(term.word) > room; });
      return std::vector{detail::multiply_on(side_, algebra_, words[i], {algebra_.alphabet(), std::move(terms)})};
    };
    return detail::preimage_on(algebra_.field(), words, low_part, {product}, nonzero_);
  }

  Algebra algebra_;
  Polynomial element_;
  Side side_;
  Submodule ideal_;
  detail::NonzeroConditions& nonzero_;
};

bool commutes_with_generators(const Algebra& algebra, const Polynomial& element, detail::NonzeroConditions& nonzero) {
  for (const Monomial& x : algebra.generators()) {
    const Polynomial bracket = detail::commutator_in(algebra, element, x);
    if (bracket.is_zero()) continue;
    note_nonzero_element(bracket, nonzero);
    return false;
  }
  return true;
}

void decide_normality(const Algebra& algebra, const Polynomial& element, Normality& result,
                      detail::NonzeroConditions& nonzero) {
  PrincipalIdeal left(algebra, element, Side::left, nonzero);
  PrincipalIdeal right(algebra, element, Side::right, nonzero);
  std::vector<Polynomial> images;
  result.normal = Truth::yes;
  for (const Side side : {Side::left, Side::right}) {
    for (const Monomial& x : algebra.generators()) {
      auto [exists, value] = (side == Side::left ? left : right).pass(x);
      if (exists != Truth::yes) result.normal = exists;
      if (exists == Truth::no) {
        result.witness = {x, side};
        return;
      }
      for (const auto& term : value.terms()) nonzero.add_denominator(term.coefficient);
      if (side == Side::left) images.push_back(value.in(algebra.alphabet()));
    }
  }
  if (result.normal != Truth::yes) return;
  result.regular = left.is_free();
  if (result.regular == Truth::yes && !result.central) result.regular = right.is_free();
  result.automorphism =
      result.regular == Truth::yes ? Homomorphism(algebra, images) : detail::as_automorphism(algebra, images);
}

}  // namespace

Polynomial detail::multiply_on(Side side, const Algebra& algebra, const Polynomial& factor, const Polynomial& element) {
  return (side == Side::left ? algebra.multiply(factor, element) : algebra.multiply(element, factor))
      .in(algebra.alphabet());
}

std::optional<Homomorphism> detail::as_automorphism(const Algebra& algebra, const std::vector<Polynomial>& images) {
  try {
    Homomorphism map(algebra, images);
    inverse(map);
    return map;
  } catch (const DomainError&) {
    return std::nullopt;
  } catch (const Undecided&) {
    return std::nullopt;
  }
}

Normality normality(const Algebra& algebra, const Polynomial& element) {
  const Polynomial reduced = algebra.reduce(element).in(algebra.alphabet());
  detail::NonzeroConditions nonzero;
  for (const auto& term : reduced.terms()) nonzero.add_denominator(term.coefficient);
  Normality result{.central = commutes_with_generators(algebra, reduced, nonzero)};
  decide_normality(algebra, reduced, result, nonzero);
  detail::note_completion(algebra, nonzero);
  result.nonzero = nonzero.polynomials();
  return result;
}

Report report(const Normality& normality) {
  Report result = Report::record();
  result.set("central", normality.central).set("normal", normality.normal);
  result.set_data("regular", normality.regular).set_data("automorphism", normality.automorphism);
  if (const auto& witness = normality.witness) {
    const bool is_left = witness->side == Side::left;
    result.set_data("witness",
                    Report::record().set("generator", witness->generator).set("side", is_left ? "left" : "right"));
    result.show("reason", Report::sentence({"its product with ", witness->generator,
                                            is_left ? " on the right is not one of its left multiples"
                                                    : " on the left is not one of its right multiples"}));
  }
  if (normality.normal == Truth::yes) {
    result.set("regular", normality.regular);
    if (!normality.central) {
      const Report rule = Report::symbol("a*x = s(x)*a", "ax = s(x)a");
      result.set("automorphism",
                 Report::sentence({normality.regular == Truth::yes ? "the" : "an", " automorphism with ", rule}),
                 normality.automorphism ? Report(*normality.automorphism) : Report::shown_as({}, "none was found"));
    }
  }
  return result.merge(report(normality.validity()));
}

}  // namespace lozenge
