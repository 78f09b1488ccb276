#include "lozenge/representations/embedding.hpp"

#include <fmt/core.h>

#include "lozenge/groups/read_group.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/source.hpp"

namespace lozenge {
namespace {

/// The group of the pairs (g, f(g)), for a map f given on generators. It is no larger than the source exactly if f
/// extends to a homomorphism, and then its base lies among the points of the source.
class GraphOfMap {
 public:
  GraphOfMap(const PermutationGroup& source, const PermutationGroup& target)
      : source_(source),
        chain_(source.degree() + target.degree(), pairs(source, target), {.base = source.chain().base()}) {}

  bool is_homomorphism() const { return chain_.order() == source_.order(); }

  Permutation operator()(const Permutation& g) const {
    if (!source_.contains(g)) throw DomainError("the element is not in the subgroup");
    std::vector<Point> images = chain_.base();
    for (Point& point : images) point = g[point];
    const Permutation pair = chain_.element(chain_.index_from_base_images(images));
    const auto shift = static_cast<Point>(source_.degree());
    images.clear();
    for (Point point = shift; point < chain_.degree(); ++point) images.push_back(pair[point] - shift);
    return Permutation(std::move(images));
  }

 private:
  static std::vector<Permutation> pairs(const PermutationGroup& source, const PermutationGroup& target) {
    std::vector<Permutation> result = source.generators();
    for (std::size_t s = 0; s < result.size(); ++s) {
      result[s] = direct_sum(result[s], source.degree(), target.generators()[s]);
    }
    return result;
  }

  PermutationGroup source_;
  StabilizerChain chain_;
};

PermutationGroup subgroup_on_all_points(const FiniteGroup& group, std::vector<Permutation> generators) {
  for (Permutation& g : generators) {
    if (!group.action().contains(g)) throw DomainError("a generator of the subgroup is not in the group");
    g = g.with_degree(group.action().degree());
  }
  return group.action().subgroup(std::move(generators));
}

}  // namespace

struct Embedding::Data {
  FiniteGroup subgroup;
  FiniteGroup group;
  PermutationGroup image;
  GraphOfMap forward{subgroup.action(), image};
  GraphOfMap backward{image, subgroup.action()};
};

Embedding::Embedding(const FiniteGroup& subgroup, const FiniteGroup& group, const std::vector<Permutation>& images) {
  if (images.size() != subgroup.generators().size()) {
    throw DomainError(fmt::format("an embedding needs an image for each generator: {} in all, not {}",
                                  subgroup.generators().size(), images.size()));
  }
  data_ = std::make_shared<Data>(Data{subgroup, group, subgroup_on_all_points(group, images)});
  if (!data_->forward.is_homomorphism()) throw DomainError("the images do not satisfy the relations of the subgroup");
  if (!data_->backward.is_homomorphism()) throw DomainError("the homomorphism is not injective");
}

Embedding Embedding::generated_by(const FiniteGroup& group, const std::vector<Permutation>& generators) {
  GroupNaming naming;
  naming.element = [group](const Permutation& g) { return group.naming().element(g); };
  for (std::size_t s = 1; s <= generators.size(); ++s) naming.generators.push_back("h" + std::to_string(s));
  return {FiniteGroup(subgroup_on_all_points(group, generators), std::move(naming)), group, generators};
}

const FiniteGroup& Embedding::subgroup() const { return data_->subgroup; }

const FiniteGroup& Embedding::group() const { return data_->group; }

const PermutationGroup& Embedding::image() const { return data_->image; }

Permutation Embedding::operator()(const Permutation& element) const {
  return data_->forward(element).with_degree(group().action().degree());
}

Permutation Embedding::preimage(const Permutation& element) const { return data_->backward(element); }

std::vector<std::size_t> Embedding::fusion(const ConjugacyClasses& of_subgroup,
                                           const ConjugacyClasses& of_group) const {
  if (of_subgroup.group().generators() != subgroup().generators() ||
      of_group.group().generators() != group().generators()) {
    throw DomainError("the classes are of another group");
  }
  std::vector<std::size_t> classes(of_subgroup.size());
  for (std::size_t c = 0; c < classes.size(); ++c) {
    checkpoint();
    classes[c] = of_group.class_of((*this)(of_subgroup.representative(c)));
  }
  return classes;
}

Report report(const Embedding& embedding) {
  const FiniteGroup& subgroup = embedding.subgroup();
  std::vector<std::string> images;
  Report display = Report::record();
  for (const Permutation& g : embedding.image().generators()) {
    const std::string& generator = subgroup.generator_names()[images.size()];
    images.push_back(embedding.group().name_of(g));
    display.show(Report::name(generator), element_name(images.back()));
  }
  return Report::record()
      .set("order", subgroup.order())
      .set("index", embedding.index())
      .set_data("generators", subgroup.generator_names())
      .set("images", "images of the generators", Report::shown_as(images, display));
}

Embedding parse_subgroup(const FiniteGroup& group, const SourceText& text) {
  detail::Span list = text.span().trimmed();
  if (list.view().starts_with('<') && list.view().ends_with('>')) list = list.sub(1, list.size() - 2);
  const std::vector<detail::Span> items = list.split(",;");
  if (items.size() > limits::generators) {
    list.fail("there are too many generators: the limit is " + std::to_string(limits::generators));
  }
  std::vector<Permutation> generators;
  generators.reserve(items.size());
  for (const detail::Span& item : items) {
    if (item.empty()) item.fail("a generator of the subgroup is missing");
    generators.push_back(parse_group_element(group, item));
  }
  return Embedding::generated_by(group, generators);
}

}  // namespace lozenge
