#include "cli/algebras/derivation_arguments.hpp"

#include "cli/algebras/load_presentation.hpp"
#include "lozenge/algebras/normal_form.hpp"
#include "lozenge/algebras/parse.hpp"

namespace lozenge::cli {

std::vector<Parameter> derivation_options(std::vector<Parameter> others) {
  others.push_back(option("--sigma", "IMAGES", "an endomorphism, such as 'x -> q*x' (default: the identity)"));
  others.push_back(option("--delta", "IMAGES", "a sigma-derivation, such as 'x -> 1'; other generators go to 0"));
  others.push_back(option("--inner", "EXPR", "in place of --delta: the derivation a -> EXPR*a - sigma(a)*EXPR"));
  return others;
}

Homomorphism sigma_argument(const Algebra& algebra, const Arguments& arguments) {
  if (!arguments.has("--sigma")) return Homomorphism::identity(algebra);
  return parse_endomorphism(algebra, arguments.span("--sigma"), declared_generators(algebra, arguments));
}

Derivation derivation_argument(const Algebra& algebra, const Arguments& arguments) {
  arguments.refuse_together("--inner", {"--delta"});
  const Homomorphism sigma = sigma_argument(algebra, arguments);
  if (arguments.has("--inner")) return Derivation::inner(sigma, normal_form(algebra, arguments.span("--inner")).value);
  if (!arguments.has("--delta")) return {sigma, by_name({})};
  return Derivation::parse(sigma, arguments.span("--delta"), declared_generators(algebra, arguments));
}

}  // namespace lozenge::cli
