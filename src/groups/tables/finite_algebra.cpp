#include "lozenge/groups/finite_algebra.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <map>

#include "groups/tables/axioms.hpp"
#include "groups/words/generator_names.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "text/reading/names.hpp"

namespace lozenge {
namespace {

static_assert(limits::table_order <= std::numeric_limits<std::uint16_t>::max());

void require_table_order(const Integer& order) {
  if (order > limits::table_order) {
    throw LimitError(fmt::format("a Cayley table may have {} elements, not {}", limits::table_order, order.str()));
  }
}

FiniteAlgebra::Definition tabulate(const FiniteGroup& group) {
  require_table_order(group.order());
  const GroupElements& elements = group.elements();
  std::vector<std::uint32_t> row;
  const auto product = [&](std::size_t a, std::size_t b) {
    if (b == 0) row = elements.row(a);
    return row[b];
  };
  return {.elements = elements.names(), .table = CayleyTable(elements.size(), product), .name = group.name()};
}

/// Checks the axioms of one operation, and words each failure.
class OperationCheck {
 public:
  OperationCheck(const std::vector<std::string>& names, const CayleyTable& table, char sign, std::string qualifier,
                 std::vector<AxiomFailure>& failures)
      : names_(names), table_(table), sign_(sign), qualifier_(std::move(qualifier)), failures_(failures) {}

  bool associative(const std::vector<std::size_t>& generators) {
    const auto found = groups::find_nonassociative(table_, generators);
    if (!found) return true;
    const auto [a, b, c] = *found;
    return fail("associativity", {a, b, c},
                fmt::format("({1} {0} {2}) {0} {3} = {4}, but {1} {0} ({2} {0} {3}) = {5}", sign_, names_[a], names_[b],
                            names_[c], names_[table_(table_(a, b), c)], names_[table_(a, table_(b, c))]));
  }

  bool commutative() {
    const auto found = groups::find_noncommuting(table_);
    if (!found) return true;
    const auto [a, b] = *found;
    return fail("commutativity", {a, b},
                fmt::format("{1} {0} {2} = {3}, but {2} {0} {1} = {4}", sign_, names_[a], names_[b],
                            names_[table_(a, b)], names_[table_(b, a)]));
  }

  std::optional<std::size_t> identity() {
    const std::optional<std::size_t> found = groups::find_identity(table_);
    if (!found) fail("identity", {}, fmt::format("no element e has e {0} x = x {0} e = x for every x", sign_));
    return found;
  }

  bool inverses(std::size_t identity, std::optional<std::size_t> except = std::nullopt) {
    for (std::size_t a = 0; a < table_.size(); ++a) {
      if (a != except && !groups::find_inverse(table_, identity, a)) {
        return fail("inverses", {a}, names_[a] + " has no inverse");
      }
    }
    return true;
  }

  bool distributes_over(const CayleyTable& sum, const std::vector<std::size_t>& generators, bool from_right) {
    const auto found = groups::find_nondistributive(sum, table_, generators, from_right);
    if (!found) return true;
    const auto [a, b, c] = *found;
    const auto times = [this, from_right, a = a](std::size_t x) { return from_right ? table_(x, a) : table_(a, x); };
    const char* const pattern = from_right ? "({1} + {2}) * {0} = {3}, but {1} * {0} + {2} * {0} = {4}"
                                           : "{0} * ({1} + {2}) = {3}, but {0} * {1} + {0} * {2} = {4}";
    failures_.push_back({from_right ? "right distributivity" : "left distributivity",
                         {names_[a], names_[b], names_[c]},
                         fmt::format(fmt::runtime(pattern), names_[a], names_[b], names_[c], names_[times(sum(b, c))],
                                     names_[sum(times(b), times(c))])});
    return false;
  }

  bool fail(const std::string& axiom, const std::vector<std::size_t>& witness, std::string explanation) {
    failures_.push_back({qualifier_ + axiom, {}, std::move(explanation)});
    for (const std::size_t element : witness) failures_.back().witness.push_back(names_[element]);
    return false;
  }

 private:
  const std::vector<std::string>& names_;
  const CayleyTable& table_;
  char sign_;
  std::string qualifier_;
  std::vector<AxiomFailure>& failures_;
};

}  // namespace

CayleyTable::CayleyTable(std::size_t size, const std::function<std::size_t(std::size_t, std::size_t)>& product)
    : size_(size) {
  require_table_order(size);
  if (size == 0) throw DomainError("a Cayley table needs at least one element");
  entries_.reserve(size * size);
  for (std::size_t a = 0; a < size; ++a) {
    checkpoint();
    for (std::size_t b = 0; b < size; ++b) {
      const std::size_t value = product(a, b);
      if (value >= size) throw DomainError(fmt::format("entry ({}, {}) of the table is no element", a, b));
      entries_.push_back(static_cast<std::uint16_t>(value));
    }
  }
}

CayleyTable::CayleyTable(const std::vector<std::vector<std::size_t>>& rows)
    : CayleyTable(rows.size(), [&](std::size_t a, std::size_t b) {
        if (rows[a].size() != rows.size()) throw DomainError("a Cayley table must be square");
        return rows[a][b];
      }) {}

struct FiniteAlgebra::Data {
  Definition definition;
  std::map<std::string, std::size_t, std::less<>> indices;
  std::vector<std::size_t> generators;
  std::vector<AxiomFailure> failures;
  Kind kind = Kind::magma;
  bool commutative = false;
  std::optional<std::size_t> identity, one;

  explicit Data(Definition given) : definition(std::move(given)) {}

  void check_first_operation() {
    OperationCheck check(definition.elements, definition.table, definition.multiplication ? '+' : '*', "", failures);
    generators = groups::find_generators(definition.table);
    const bool associative = check.associative(generators);
    identity = check.identity();
    const bool inverses = identity && check.inverses(*identity);
    commutative = check.commutative();
    if (associative) kind = inverses ? Kind::group : identity ? Kind::monoid : Kind::semigroup;
  }

  void check_multiplication(const CayleyTable& product) {
    OperationCheck check(definition.elements, product, '*', "multiplicative ", failures);
    if (kind != Kind::group || !commutative || !check.distributes_over(definition.table, generators, false) ||
        !check.distributes_over(definition.table, generators, true)) {
      return;
    }
    // The associator is now additive in its middle argument, so the additive generators are enough for it too.
    if (!check.associative(generators)) return;
    kind = Kind::ring;
    one = check.identity();
    const bool commutes = check.commutative();
    if (one == identity) {
      check.fail("identity", {}, "1 = 0");
    } else if (one && check.inverses(*one, identity) && commutes) {
      kind = Kind::field;
    }
  }
};

FiniteAlgebra::FiniteAlgebra(Definition definition) {
  const auto data = std::make_shared<Data>(std::move(definition));
  const Definition& given = data->definition;
  const std::size_t size = given.elements.size();
  if (given.table.size() != size || (given.multiplication && given.multiplication->size() != size)) {
    throw DomainError("a table must have one row for each element");
  }
  for (const std::string& name : given.elements) {
    if (!data->indices.emplace(name, data->indices.size()).second) {
      throw DomainError("two elements are named " + detail::in_quotes(name));
    }
  }
  data->check_first_operation();
  if (given.multiplication) data->check_multiplication(*given.multiplication);
  data_ = data;
}

FiniteAlgebra::FiniteAlgebra(const FiniteGroup& group) : FiniteAlgebra(tabulate(group)) {}

const FiniteAlgebra::Definition& FiniteAlgebra::definition() const { return data_->definition; }
FiniteAlgebra::Kind FiniteAlgebra::kind() const { return data_->kind; }
const std::vector<AxiomFailure>& FiniteAlgebra::failures() const { return data_->failures; }
bool FiniteAlgebra::is_commutative() const { return data_->commutative; }
std::optional<std::size_t> FiniteAlgebra::identity() const { return data_->identity; }
std::optional<std::size_t> FiniteAlgebra::multiplicative_identity() const { return data_->one; }
const std::vector<std::size_t>& FiniteAlgebra::generators() const { return data_->generators; }

std::optional<std::size_t> FiniteAlgebra::find(std::string_view element) const {
  const auto found = data_->indices.find(element);
  return found == data_->indices.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::size_t> FiniteAlgebra::inverse(std::size_t element) const {
  if (element >= order()) throw DomainError(fmt::format("there is no element {}", element));
  return data_->identity ? groups::find_inverse(table(), *data_->identity, element) : std::nullopt;
}

std::optional<std::size_t> FiniteAlgebra::element_order(std::size_t element) const {
  if (element >= order()) throw DomainError(fmt::format("there is no element {}", element));
  checkpoint();
  for (std::size_t k = 1, power = element; k <= order(); ++k, power = table()(element, power)) {
    if (power == identity()) return k;
  }
  return std::nullopt;
}

std::vector<std::size_t> FiniteAlgebra::cyclic_generators() const {
  std::vector<std::size_t> found;
  std::vector<std::size_t> last_met_by(order(), order());
  for (std::size_t g = 0; g < order(); ++g) {
    checkpoint();
    std::size_t powers = 0;
    for (std::size_t power = g; std::exchange(last_met_by[power], g) != g; power = table()(g, power)) ++powers;
    if (powers == order()) found.push_back(g);
  }
  return found;
}

void FiniteAlgebra::require(Kind needed) const {
  if (kind() >= needed) return;
  if (kind() >= Kind::group) throw DomainError(fmt::format("the table is a {}, not a {}", text(kind()), text(needed)));
  throw DomainError(fmt::format("the table is a {}, not a {}; it lacks {}: {}", text(kind()), text(needed),
                                kind() == Kind::semigroup ? "an identity" : failures().front().axiom,
                                failures().front().explanation));
}

FiniteGroup FiniteAlgebra::finite_group() const {
  require(Kind::group);
  const auto unit = static_cast<Point>(identity().value_or(0));
  GroupNaming naming{.group = name(), .tabulated = true};
  std::vector<Permutation> action;
  for (const std::size_t g : generators()) {
    std::vector<Point> images(order());
    for (std::size_t a = 0; a < order(); ++a) images[a] = static_cast<Point>(table()(a, g));
    action.emplace_back(std::move(images));
    naming.generators.push_back(elements()[g]);
  }
  if (!std::all_of(naming.generators.begin(), naming.generators.end(), detail::is_name)) {
    naming.generators = groups::numbered_names("g", action.size());
  }
  naming.position = [unit](const Permutation& g) { return g[unit]; };
  naming.element = [unit, names = elements()](const Permutation& g) { return names[g[unit]]; };
  ChainHints hints{.base = {unit}, .base_is_complete = true, .order_bound = Integer(order())};
  return FiniteGroup(PermutationGroup(std::move(action), std::move(hints)), std::move(naming));
}

}  // namespace lozenge
