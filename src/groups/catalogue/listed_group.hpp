#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace lozenge::groups {

/// Counts the work of a search, and throws `LimitError` past `limits::homomorphism_steps`.
class SearchBudget {
 public:
  void spend(std::size_t steps);

 private:
  std::size_t spent_ = 0;
};

/// A small group on the numbers below its order, with what a search for homomorphisms needs to know of each element.
struct ListedGroup {
  using Element = std::uint32_t;
  using Product = std::function<Element(Element, Element)>;
  /// The order, the size of the class and the number of square roots, which every isomorphism preserves.
  using Profile = std::array<Element, 3>;

  /// Keeps those of `generating` that do not lie in the subgroup of the ones before.
  ListedGroup(std::size_t order, Element identity, Product product, const std::vector<Element>& generating);

  std::size_t size() const { return inverses.size(); }
  Element order_of(Element g) const { return profiles[g][0]; }
  Element conjugate(Element g, Element by) const { return times(times(inverses[by], g), by); }

  Element one;
  Product times;
  std::vector<Element> generators, inverses;
  std::vector<Profile> profiles;
  std::vector<bool> is_first_of_class;
};

/// The image of each element.
using ElementMap = std::vector<ListedGroup::Element>;

struct HomomorphismSearch {
  bool bijective = false;
  /// Whether the first generator goes only to the first element of each class. No map is lost up to conjugacy.
  bool up_to_conjugacy = false;
};

/// Calls `accept` on each homomorphism until it returns true, and says whether it did. The search backtracks over the
/// images of the generators, and checks each partial map on the Cayley graph of the subgroup where it is defined.
bool find_homomorphism(const ListedGroup& source, const ListedGroup& target, HomomorphismSearch search,
                       SearchBudget& budget, const std::function<bool(const ElementMap&)>& accept);

bool are_isomorphic(const ListedGroup& a, const ListedGroup& b, SearchBudget& budget);

}  // namespace lozenge::groups
