#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/groups/finite_group.hpp"

namespace lozenge {

/// A binary operation on the numbers below `size()`.
class CayleyTable {
 public:
  /// Throws `LimitError` past `limits::table_order`, and `DomainError` if it is empty or a product is out of range.
  CayleyTable(std::size_t size, const std::function<std::size_t(std::size_t, std::size_t)>& product);
  explicit CayleyTable(const std::vector<std::vector<std::size_t>>& rows);

  std::size_t size() const { return size_; }
  std::size_t operator()(std::size_t a, std::size_t b) const { return entries_[a * size_ + b]; }
  std::span<const std::uint16_t> row(std::size_t a) const { return {entries_.data() + a * size_, size_}; }

  friend bool operator==(const CayleyTable& a, const CayleyTable& b) = default;

 private:
  std::size_t size_;
  std::vector<std::uint16_t> entries_;
};

/// An axiom that does not hold, with the elements that show it.
struct AxiomFailure {
  std::string axiom;  ///< such as "associativity" or "left distributivity"
  std::vector<std::string> witness;
  std::string explanation;
};

/// A finite set with one operation, or with an addition and a multiplication, classified by checking the axioms.
/// Where there are two operations, whatever is not called multiplicative concerns the addition.
class FiniteAlgebra {
 public:
  /// A ring need not have a one. Two tables that make no ring have the kind of the first.
  enum class Kind { magma, semigroup, monoid, group, ring, field };

  struct Definition {
    std::vector<std::string> elements;
    CayleyTable table;
    std::optional<CayleyTable> multiplication{};
    std::string name{};
    std::string description{};
  };

  explicit FiniteAlgebra(Definition definition);
  /// The Cayley table of a group.
  explicit FiniteAlgebra(const FiniteGroup& group);

  const Definition& definition() const;
  const std::string& name() const { return definition().name; }
  const std::vector<std::string>& elements() const { return definition().elements; }
  const CayleyTable& table() const { return definition().table; }
  std::size_t order() const { return elements().size(); }
  std::optional<std::size_t> find(std::string_view element) const;

  Kind kind() const;
  /// Each axiom that was checked and does not hold; commutativity is among them.
  const std::vector<AxiomFailure>& failures() const;
  bool is_associative() const { return kind() != Kind::magma; }
  bool is_commutative() const;
  std::optional<std::size_t> identity() const;
  std::optional<std::size_t> multiplicative_identity() const;
  /// The first two-sided inverse, if there is one.
  std::optional<std::size_t> inverse(std::size_t element) const;
  /// The least k > 0 with `element^k` the identity, if there is one. Powers are multiplied from the left.
  std::optional<std::size_t> element_order(std::size_t element) const;
  /// The elements whose powers are all the elements.
  std::vector<std::size_t> cyclic_generators() const;
  /// A few elements whose products, with the identity, are all the elements.
  const std::vector<std::size_t>& generators() const;

  /// Throws `DomainError` unless the kind is at least `needed`; with a witness, if it is less than a group.
  void require(Kind needed) const;
  /// The group, or the additive group, acting on itself. Throws `DomainError` if there is none.
  FiniteGroup finite_group() const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

Report report(FiniteAlgebra::Kind kind);
Report report(const AxiomFailure& failure);

/// The kind, order, identity and commutativity, and what fails.
Report report(const FiniteAlgebra& algebra);

/// What `report` gives, and also the generators if it is cyclic, each element with its inverse and order, and the
/// tables.
Report about(const FiniteAlgebra& algebra);

}  // namespace lozenge
