#include "lozenge/groups/finite_group.hpp"

#include "groups/words/generator_names.hpp"
#include "lozenge/support/error.hpp"
#include "support/lazy.hpp"

namespace lozenge {

struct FiniteGroup::Data {
  PermutationGroup action;
  GroupNaming naming;
  detail::Lazy<GroupElements> elements;
};

FiniteGroup::FiniteGroup(PermutationGroup action, GroupNaming naming) : data_(std::make_shared<Data>()) {
  if (naming.generators.empty()) naming.generators = groups::default_generator_names(action.generators().size());
  if (naming.generators.size() != action.generators().size()) {
    throw DomainError("there must be one name for each generator");
  }
  if (!naming.element) naming.element = [](const Permutation& g) { return formula(g, Style::source).str(); };
  data_->action = std::move(action);
  data_->naming = std::move(naming);
}

const PermutationGroup& FiniteGroup::action() const { return data_->action; }
const GroupNaming& FiniteGroup::naming() const { return data_->naming; }

std::string FiniteGroup::name_of(const Permutation& element) const {
  if (!element.is_identity() && !action().contains(element)) throw DomainError("the permutation is not in the group");
  return naming().element(element);
}

const GroupElements& FiniteGroup::elements() const {
  return data_->elements.get([&] { return GroupElements(action(), naming()); });
}

std::vector<Permutation> FiniteGroup::given_elements() const {
  if (!naming().tabulated) return generators();
  std::vector<Permutation> all;
  for (std::size_t i = 0; i < elements().size(); ++i) all.push_back(elements()[i]);
  return all;
}

std::vector<std::string> FiniteGroup::given_element_names() const {
  return naming().tabulated ? elements().names() : generator_names();
}

}  // namespace lozenge
