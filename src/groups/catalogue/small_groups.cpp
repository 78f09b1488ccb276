#include <fmt/core.h>

#include "groups/formats/cycles_reader.hpp"
#include "lozenge/groups/special_groups.hpp"
#include "lozenge/support/error.hpp"
#include "support/subprocess.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge {
namespace {

/// It prints one line that starts with a label, since GAP may print warnings too. Only two integers are filled in.
constexpr std::string_view small_group_script = R"gap(SetPrintFormattingStatus("*stdout*", false);
answer := function(n, k)
  local G, generators, action;
  if LoadPackage("smallgrp") <> true then return "@missing"; fi;
  if not ValueGlobal("SmallGroupsAvailable")(n) then return "@unlisted"; fi;
  if k > ValueGlobal("NumberSmallGroups")(n) then
    return Concatenation("@count ", String(ValueGlobal("NumberSmallGroups")(n)));
  fi;
  if n = 1 then return "@generators ()"; fi;
  G := ValueGlobal("SmallGroup")(n, k);
  if IsPcGroup(G) then generators := MinimalGeneratingSet(G); else generators := GeneratorsOfGroup(G); fi;
  action := IsomorphismPermGroup(G);
  return Concatenation("@generators ", JoinStringsWithSeparator(List(generators, g -> String(Image(action, g))), ", "));
end;;
Print(answer({}, {}), "\n");
QUIT;
)gap";

std::optional<std::string> labelled_line(const std::string& output, std::string_view label) {
  const std::size_t at = output.find(label);
  if (at == std::string::npos) return std::nullopt;
  const std::string rest = output.substr(at + label.size());
  return rest.substr(0, rest.find('\n'));
}

}  // namespace

FiniteGroup small_group(std::size_t order, std::size_t number) {
  if (order == 0 || number == 0) throw DomainError("the order and the number of a small group count from 1");
  if (order > limits::small_group_order) {
    throw LimitError(fmt::format("the order of a small group may be at most {}", limits::small_group_order));
  }
  const std::string name = fmt::format("SmallGroup({},{})", order, number);
  const std::optional<std::string> gap = detail::find_program("gap");
  if (!gap) throw Undecided(name + " needs GAP with its package SmallGrp, and no program named gap is on the PATH");
  const detail::ProcessResult run =
      detail::run_process({*gap, "-q", "-A", "-r", "--quitonbreak"}, fmt::format(small_group_script, order, number));
  if (labelled_line(run.output, "@missing")) {
    throw Undecided(name + " needs GAP's package SmallGrp, which Debian calls gap-smallgrp");
  }
  if (labelled_line(run.output, "@unlisted")) {
    throw DomainError(fmt::format("GAP's library does not have the groups of order {}", order));
  }
  if (const std::optional<std::string> count = labelled_line(run.output, "@count ")) {
    throw DomainError(fmt::format("the groups of order {} have the numbers 1 to {}", order, *count));
  }
  if (const std::optional<std::string> cycles = labelled_line(run.output, "@generators ")) {
    const PermutationGroup action(groups::read_permutations(detail::Span::from_text(*cycles, "GAP's answer")));
    if (action.order() == order) return FiniteGroup(action, {name});
  }
  throw SystemError(fmt::format("GAP did not give {}; it said {}", name, detail::in_quotes(run.errors + run.output)));
}

}  // namespace lozenge
