#include "cli/algebras/load_algebra.hpp"
#include "cli/framework/command.hpp"
#include "lozenge/algebras/membership.hpp"
#include "lozenge/algebras/normal_form.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {

namespace {

void run_member(const Arguments& arguments, Report& result) {
  const MembershipOptions options{arguments.integer("--degree", 0, limits::degree_bound),
                                  arguments.has("--certificate")};
  result.set("member", std::nullopt);
  if (options.certificate) result.set_data("certificate", std::nullopt);
  const Algebra algebra = load_algebra(arguments, result);

  // Reducing as it is read keeps a large power small, but needs no bound, and loses what a certificate must show.
  const SourceText text = arguments.span("EXPR");
  const Polynomial element =
      options.certificate || options.degree ? parse_polynomial(algebra, text) : normal_form(algebra, text).value;
  const Membership answer = membership(algebra, element, options);
  if (answer.member == Truth::unknown && !options.degree) {
    throw Undecided("the element does not reduce to zero yet, and the relations could not be completed");
  }
  result.merge(report(answer));
  if (answer.certificate) result.set("verified", verify_certificate(algebra, *answer.certificate, element));
  set_validity(result, algebra, answer.validity());
}

const Registration member_command({
    .name = "member",
    .topic = Command::Topic::algebras,
    .summary = "whether an element lies in the ideal of the relations",
    .example = "lozenge member quantum-plane 'y^2*x - q^2*x*y^2' --certificate",
    .parameters = algebra_parameters({
        positional("EXPR", "an element of the free algebra"),
        flag("--certificate", "write a member as a sum of multiples of the relations"),
        option("--degree", "D", "complete the relations only this far; the answer may then be unknown"),
    }),
    .run = run_member,
});

}  // namespace

}  // namespace lozenge::cli
