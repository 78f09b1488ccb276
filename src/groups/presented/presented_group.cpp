#include "lozenge/groups/presented_group.hpp"

#include <mutex>

#include "groups/presented/abelian_words.hpp"
#include "groups/presented/cyclic_product.hpp"
#include "groups/presented/word_problem.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/lazy.hpp"

namespace lozenge {
namespace {

using Patience = groups::Strategies::Patience;

/// Normal forms in a finite group, read from its Cayley graph on the generators and their inverses.
class LeastWords {
 public:
  LeastWords(FreeGroup generators, const PermutationGroup& action)
      : generators_(std::move(generators)), with_inverses_(with_inverses(action)) {}

  std::size_t position(const Permutation& g) const { return with_inverses_.elements().index_of(g); }

  SyllableWord word(const Permutation& g) const {
    if (g.is_identity()) return generators_.identity();
    std::vector<Syllable> letters;
    for (const std::size_t letter : with_inverses_.elements().word(position(g))) {
      letters.push_back({letter / 2, letter % 2 == 0 ? 1 : -1});
    }
    return SyllableWord(generators_, letters);
  }

 private:
  static PermutationGroup with_inverses(const PermutationGroup& action) {
    std::vector<Permutation> letters;
    for (const Permutation& g : action.generators()) letters.insert(letters.end(), {g, g.inverse()});
    return PermutationGroup::of_order(std::move(letters), action.order());
  }

  FreeGroup generators_;
  FiniteGroup with_inverses_;
};

}  // namespace

struct PresentedGroup::Data {
  Data(GroupPresentation given, std::size_t most)
      : presentation(std::move(given)), max_cosets(most), product(groups::CyclicProduct::recognize(presentation)) {}

  template <class Ask>
  auto with_strategies(const Ask& ask) {
    const std::lock_guard lock(mutex);
    if (!strategies) strategies = std::make_unique<groups::Strategies>(presentation, max_cosets);
    try {
      return ask(*strategies);
    } catch (const Undecided&) {
      throw;
    } catch (...) {
      strategies.reset();  // a coset table that was stopped in mid-collapse cannot go on
      throw;
    }
  }

  const AbelianGroup& abelianization() const {
    return abelian_quotient.get([&] { return presentation.abelianization(); });
  }

  std::optional<GroupOrder> order(Patience patience = Patience::full) {
    if (abelianization().free_rank() > 0) return abelianization().order();
    if (product ? product->is_abelian() : groups::is_plainly_abelian(presentation)) {
      return GroupOrder{abelianization().order().finite, "by the Smith form, as the generators commute"};
    }
    if (product) return GroupOrder::infinite("it is a free product of two groups that are not trivial");
    if (groups::is_infinite_triangle_group(presentation)) {
      return GroupOrder::infinite("it is a triangle group with 1/l + 1/m + 1/n <= 1, which tiles a plane");
    }
    return with_strategies([&](groups::Strategies& all) { return all.order(patience); });
  }

  /// Whether the rewriting rules found so far show that the generators commute.
  bool commutes_by_rules() {
    return with_strategies([&](groups::Strategies& all) {
      for (std::size_t a = 0; a < presentation.rank(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
          const SyllableWord ab(presentation.free_group(), {{a, 1}, {b, 1}});
          const SyllableWord ba(presentation.free_group(), {{b, 1}, {a, 1}});
          if (all.knuth_bendix().reduce(ab) != all.knuth_bendix().reduce(ba)) return false;
        }
      }
      return true;
    });
  }

  std::optional<SyllableWord> least_abelian_word(const GroupExpression& element) const {
    return groups::least_abelian_word(presentation, groups::collected_word(element, presentation.free_group()));
  }

  /// The order of the element in G/G', or nothing if that is infinite.
  std::optional<Integer> abelian_order(const GroupExpression& element) const {
    return groups::abelian_order(presentation, abelianization(),
                                 groups::collected_word(element, presentation.free_group()));
  }

  /// The action and its least words, if the group is finite and small enough to list.
  struct Listed {
    FiniteGroup group;
    std::shared_ptr<const LeastWords> words;
  };
  const Listed& finite() {
    return listed.get([&] {
      const PermutationGroup action =
          groups::on_fewer_points(with_strategies([](groups::Strategies& all) { return all.action(); }));
      const auto words = std::make_shared<const LeastWords>(presentation.free_group(), action);
      GroupNaming naming{
          .generators = presentation.free_group().names(),
          .element = [words](const Permutation& g) { return formula(words->word(g), Style::source).str(); },
          .position = [words](const Permutation& g) { return words->position(g); }};
      return Listed{FiniteGroup(action, std::move(naming)), words};
    });
  }

  /// The element as a permutation, if the group is finite and within the reach of coset enumeration.
  std::optional<Permutation> permutation(const GroupExpression& element, Patience patience) {
    const std::optional<GroupOrder> size = order(patience);
    if (!size || size->is_infinite()) return std::nullopt;
    const bool enumerated = with_strategies([](groups::Strategies& all) { return all.has_action(); });
    if (!enumerated && *size->finite > limits::listed_elements) return std::nullopt;
    return groups::image_of(element, presentation.free_group(), finite().group.generators());
  }

  GroupPresentation presentation;
  std::size_t max_cosets;
  std::optional<groups::CyclicProduct> product;
  detail::Lazy<AbelianGroup> abelian_quotient;
  detail::Lazy<Listed> listed;
  std::mutex mutex;
  std::unique_ptr<groups::Strategies> strategies;
};

PresentedGroup::PresentedGroup(GroupPresentation presentation, std::size_t max_cosets)
    : data_(std::make_shared<Data>(std::move(presentation), max_cosets)) {}

const GroupPresentation& PresentedGroup::presentation() const { return data_->presentation; }
const AbelianGroup& PresentedGroup::abelianization() const { return data_->abelianization(); }

GroupOrder PresentedGroup::order() const {
  if (std::optional<GroupOrder> found = data_->order()) return *std::move(found);
  throw Undecided("the order is undecided: " +
                  data_->with_strategies([](const groups::Strategies& all) { return all.status(); }));
}

FiniteGroup PresentedGroup::finite_group() const {
  const GroupOrder size = order();
  if (size.is_infinite()) throw DomainError("the group is infinite: " + size.proof);
  return data_->finite().group;
}

Truth PresentedGroup::is_abelian() const {
  if (data_->product) return truth(data_->product->is_abelian());
  if (groups::is_plainly_abelian(presentation())) return Truth::yes;
  if (abelianization().free_rank() == 0) {
    const std::optional<GroupOrder> size = data_->order();
    if (size) return truth(size->finite == abelianization().order().finite);
  }
  const bool has_nonabelian_quotient = data_->with_strategies(
      [](groups::Strategies& all) { return !PermutationGroup(all.quotients().action()).is_abelian(); });
  if (has_nonabelian_quotient) return Truth::no;
  for (std::size_t a = 0; a < presentation().rank(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const GroupExpression x = free_group().generator(a).expression();
      const GroupExpression y = free_group().generator(b).expression();
      if (const Truth commute = equal(x * y, y * x); commute != Truth::yes) return commute;
    }
  }
  return Truth::yes;
}

SyllableWord PresentedGroup::reduce(const GroupExpression& element) const {
  if (const auto& product = data_->product) {
    return groups::evaluate_reduced(element, free_group(),
                                    [&](const auto& word) { return product->normal_form(word); });
  }
  return data_->with_strategies([&](groups::Strategies& all) {
    const groups::KnuthBendix& rules = all.knuth_bendix();
    return groups::evaluate_reduced(element, free_group(), [&](const auto& word) { return rules.reduce(word); });
  });
}

// `normal_form`, `equal` and `element_order` first try what needs no knowledge of the order, since finding that may
// take long and fail.

SyllableWord PresentedGroup::normal_form(const GroupExpression& element) const {
  if (data_->product) return reduce(element);
  if (groups::is_plainly_abelian(presentation())) {
    if (auto least = data_->least_abelian_word(element)) return *std::move(least);
  }
  for (const Patience patience : {Patience::brief, Patience::full}) {
    const std::optional<Permutation> g = data_->permutation(element, patience);
    if (g && (g->is_identity() || data_->finite().group.order() <= limits::listed_elements)) {
      return data_->finite().words->word(*g);
    }
    if (patience == Patience::brief && !groups::is_plainly_abelian(presentation()) && data_->commutes_by_rules()) {
      if (auto least = data_->least_abelian_word(element)) return *std::move(least);
    }
    SyllableWord word = reduce(element);
    if (data_->with_strategies([&](groups::Strategies& all) { return groups::is_proved_least(word, all); }))
      return word;
  }
  throw Undecided("Knuth-Bendix completion did not end, and the reduced word could not be proved least");
}

Truth PresentedGroup::equal(const GroupExpression& a, const GroupExpression& b) const {
  const GroupExpression quotient = a * b.inverse();
  if (data_->product) return truth(reduce(quotient).is_identity());
  if (groups::is_plainly_abelian(presentation())) return truth(data_->abelian_order(quotient) == Integer(1));
  for (const Patience patience : {Patience::brief, Patience::full}) {
    if (const std::optional<Permutation> g = data_->permutation(quotient, patience)) return truth(g->is_identity());
    const SyllableWord word = reduce(quotient);
    if (word.is_identity() || reduce(a) == reduce(b)) return Truth::yes;
    const auto tells_apart = [&](groups::Strategies& all) {
      return all.knuth_bendix().is_complete() ||
             !groups::image_of(quotient, free_group(), all.quotients().action()).is_identity();
    };
    if (groups::has_infinite_abelian_image(presentation(), abelianization().free_rank(), word) ||
        data_->with_strategies(tells_apart)) {
      return Truth::no;
    }
  }
  return Truth::unknown;
}

std::optional<GroupOrder> PresentedGroup::element_order(const GroupExpression& element) const {
  if (data_->product) return data_->product->element_order(reduce(element));
  const std::optional<Integer> least = data_->abelian_order(element);
  if (!least) return GroupOrder::infinite("its image in G/G' has infinite order");
  if (groups::is_plainly_abelian(presentation())) return GroupOrder{least};
  for (const Patience patience : {Patience::brief, Patience::full}) {
    if (const std::optional<Permutation> g = data_->permutation(element, patience)) return GroupOrder{g->order()};
    if (data_->commutes_by_rules()) return GroupOrder{least};
    const SyllableWord word = reduce(element);
    // The order is a multiple of that in G/G', so it equals that if this power is trivial. A long power is not tried.
    constexpr int longest_power = 100'000;
    if (*least * word.length() <= longest_power && reduce(pow(word.expression(), *least)).is_identity())
      return GroupOrder{least};
    auto order = data_->with_strategies([&](groups::Strategies& all) { return groups::find_element_order(word, all); });
    if (order) return order;
  }
  return std::nullopt;
}

std::vector<std::pair<SyllableWord, SyllableWord>> PresentedGroup::rewriting_rules() const {
  return data_->with_strategies([](groups::Strategies& all) {
    if (!all.knuth_bendix().try_to_finish(rewriting::Completion::serious_effort)) {
      throw Undecided("Knuth-Bendix completion did not end; there may be no finite system in the shortlex order");
    }
    return all.knuth_bendix().rules();
  });
}

Formula formula(const PresentedGroup& group, Style style) { return formula(group.presentation(), style); }

}  // namespace lozenge
