#include "lozenge/algebras/export.hpp"

#include "cli/algebras/load_algebra.hpp"
#include "cli/framework/command.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {

namespace {

Peer read_peer(const detail::Span& text) {
  const std::string name = detail::lowercase(text.trimmed().view());
  if (name == "singular") return Peer::singular;
  if (name == "macaulay2" || name == "m2") return Peer::macaulay2;
  if (name == "gap") return Peer::gap;
  if (name == "qpa") return Peer::qpa;
  text.fail("expected singular, macaulay2, gap or qpa" +
            detail::suggestion(name, {"singular", "macaulay2", "gap", "qpa"}));
}

void run_export(const Arguments& arguments, Report& result) {
  const Peer peer = read_peer(arguments.span("--to"));
  const Degree degree = arguments.integer("--degree", 0, limits::degree_bound).value_or(10);
  // Anything printed beside the script would break it, so it states what is assumed in a comment.
  Report beside = result.set_data("script", {});
  const Algebra algebra = load_algebra(arguments, beside);
  if (arguments.format() == Format::json) result.merge(beside);
  const std::string comment = assumptions_as_comment(beside, peer == Peer::singular    ? "//"
                                                             : peer == Peer::macaulay2 ? "--"
                                                                                       : "#");
  result.set("script", "", Report::verbatim(comment + export_script(algebra, peer, degree)));
}

const Registration export_command({
    .name = "export",
    .topic = Command::Topic::algebras,
    .summary = "the presentation as a script for Singular, Macaulay2, GAP or QPA",
    .example = "lozenge export fk3 --to singular",
    .parameters = algebra_parameters({
        option("--to", "PEER", "singular, macaulay2, gap or qpa", Parameter::Count::one),
        option("--degree", "D", "the degree to which the peer computes the basis (default 10)"),
    }),
    .run = run_export,
});

}  // namespace

}  // namespace lozenge::cli
