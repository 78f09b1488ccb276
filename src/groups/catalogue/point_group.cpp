#include "lozenge/groups/point_group.hpp"

#include <algorithm>

#include "groups/catalogue/lattice_axes.hpp"
#include "groups/catalogue/point_group_types.hpp"
#include "groups/formats/group_reader.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

std::vector<Matrix> matrices_of_elements(const MatrixGroup& matrices) {
  const FiniteGroup group = matrices.finite_group();
  std::vector<Matrix> all;
  all.reserve(group.elements().size());
  for (std::size_t g = 0; g < group.elements().size(); ++g) all.push_back(matrices.matrix(group.elements()[g]));
  return all;
}

/// The matrix of every element, from those of the elements at the positions `generators`.
std::vector<Matrix> extend_from_generators(const GroupElements& elements, const std::vector<std::size_t>& generators,
                                           const std::vector<Matrix>& images) {
  std::vector<Matrix> all(elements.size());
  all[elements.identity()] = Matrix::identity(3);
  std::vector<std::size_t> reached{elements.identity()};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (std::size_t s = 0; s < generators.size(); ++s) {
      const std::size_t product = elements.product(reached[next], generators[s]);
      if (all[product].rows() != 0) continue;
      all[product] = all[reached[next]] * images[s];
      reached.push_back(product);
    }
  }
  return all;
}

bool is_rational_in_space(const MatrixGroup& matrices) {
  return matrices.dimension() == 3 && std::ranges::all_of(matrices.generators(), [](const Matrix& matrix) {
           return std::ranges::all_of(matrix.entries(), &Coefficient::is_rational);
         });
}

/// The point group of the matrices that `point_group` gives for a name.
PointGroup oriented_point_group(const MatrixGroup& matrices) {
  const std::optional<PointGroupType> type = groups::read_schoenflies(matrices.name());
  return type && !is_rational_in_space(matrices) ? PointGroup(*type) : PointGroup(matrices);
}

Report bracketed_direction(const groups::Direction& direction) {
  const SymmetryLabel indices = groups::direction_indices(direction);
  return Report::symbol("[" + indices.text + "]", "[" + indices.latex + "]");
}

}  // namespace

struct PointGroup::Data {
  PointGroupType type;
  MatrixGroup matrices;
  FiniteGroup group;
  std::vector<Matrix> cartesian;
  groups::Direction principal_axis{};  // zero unless there is a lattice
  groups::Direction secondary_axis{};
};

PointGroup::PointGroup(const PointGroupType& type) {
  const MatrixGroup matrices = groups::standard_matrices(type);
  data_ = std::make_shared<const Data>(Data{type, matrices, matrices.finite_group(), matrices_of_elements(matrices)});
}

PointGroup::PointGroup(const MatrixGroup& matrices) {
  if (!is_rational_in_space(matrices)) throw DomainError("a crystallographic point group has rational 3 by 3 matrices");
  const FiniteGroup group = matrices.finite_group();
  const groups::LatticeOrientation found = groups::lattice_orientation(matrices_of_elements(matrices));
  std::vector<Matrix> cartesian =
      extend_from_generators(group.elements(), found.generators, groups::standard_generators(found.type));
  data_ = std::make_shared<const Data>(
      Data{found.type, matrices, group, std::move(cartesian), found.principal, found.secondary});
}

const PointGroupType& PointGroup::type() const { return data_->type; }
const MatrixGroup& PointGroup::matrices() const { return data_->matrices; }
const FiniteGroup& PointGroup::group() const { return data_->group; }
const std::vector<Matrix>& PointGroup::cartesian_matrices() const { return data_->cartesian; }

const Matrix& PointGroup::cartesian(const Permutation& element) const {
  if (!group().action().contains(element)) throw DomainError("the permutation is not in the group");
  return data_->cartesian[group().elements().index_of(element)];
}

std::optional<Permutation> PointGroup::element(const Matrix& cartesian) const {
  const auto found = std::find(data_->cartesian.begin(), data_->cartesian.end(), cartesian);
  if (found == data_->cartesian.end()) return std::nullopt;
  return group().elements()[found - data_->cartesian.begin()];
}

Permutation PointGroup::principal() const { return element(groups::principal_operation(type())).value(); }

std::optional<Permutation> PointGroup::secondary() const {
  const std::optional<Matrix> matrix = groups::secondary_operation(type());
  return matrix ? element(*matrix) : std::nullopt;
}

Report PointGroup::axes() const {
  std::vector<Report> words;
  const auto say = [&](std::initializer_list<Report> pieces, const groups::Direction& direction) {
    words.insert(words.end(), pieces);
    if (direction != groups::Direction{}) words.insert(words.end(), {" along ", bracketed_direction(direction)});
  };
  const Report x = Report::name("x");
  const Report z = Report::name("z");
  if (type().is_polyhedral()) {
    const bool fourfold = secondary().has_value();
    say({x, ", ", Report::name("y"), " and ", z, fourfold ? " are fourfold axes" : " are twofold axes"}, {});
    if (data_->secondary_axis != groups::Direction{}) say({", with ", z}, data_->secondary_axis);
    say({"; ", Report::name("C3"), " turns about ", Report::symbol("x = y = z", "x = y = z")}, data_->principal_axis);
    if (type().is_icosahedral()) {
      say({", and ", Report::name("C5"), " about ", Report::symbol("(2, 0, 1 + sqrt(5))", "(2, 0, 1 + \\sqrt{5})")},
          {});
    }
  } else if (type().n == 1 && type().family != PointGroupType::Family::Cnh) {
    say({"any"}, {});
  } else {
    say({z, type().n == 1 ? " is the normal of the mirror" : " is the principal axis"}, data_->principal_axis);
    if (type().family == PointGroupType::Family::Cnv) {
      say({"; ", x, " lies in ", Report::symbol("\u03c3v", "\\sigma_{v}")}, data_->secondary_axis);
    } else if (secondary()) {
      const bool primed = type().n % 2 == 0 && (type().n > 2 || type().family == PointGroupType::Family::Dnd);
      say({"; ", x, " is an axis of ", primed ? Report::symbol("C2'", "C_{2}'") : Report::name("C2")},
          data_->secondary_axis);
    }
  }
  return Report::sentence(std::move(words));
}

std::optional<PointGroup> find_point_group(const FiniteGroup& group) {
  std::optional<MatrixGroup> matrices;
  try {
    matrices = point_group(group.name());
  } catch (const DomainError&) {
    return std::nullopt;  // A user's group may have any name, such as that of an infinite point group.
  } catch (const LimitError&) {
    return std::nullopt;
  }
  if (!matrices || group.naming().tabulated || matrices->finite_group().generators() != group.generators()) {
    return std::nullopt;
  }
  return oriented_point_group(*matrices);
}

std::optional<PointGroup> intended_point_group(const FiniteGroup& group) {
  const std::string& name = group.name();
  const bool is_axial = name.size() > 1 && (name[0] == 'C' || name[0] == 'D') &&
                        name.find_first_not_of("0123456789", 1) == std::string::npos;
  if (!is_axial || group.naming().tabulated) return find_point_group(group);
  return oriented_point_group(point_group("PointGroup(" + name + ")").value());
}

std::optional<PointGroup> find_point_group(std::string_view name) {
  const std::optional<GroupOrProduct> named = groups::read_name(detail::Span::from_text(name, "GROUP"));
  const auto* const definition = named ? std::get_if<GroupDefinition>(&*named) : nullptr;
  const auto* const matrices = definition != nullptr ? std::get_if<MatrixGroup>(definition) : nullptr;
  if (matrices == nullptr || !point_group(matrices->name())) return std::nullopt;
  return oriented_point_group(*matrices);
}

}  // namespace lozenge
