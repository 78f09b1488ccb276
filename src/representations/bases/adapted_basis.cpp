#include "representations/bases/adapted_basis.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "lozenge/support/run.hpp"
#include "representations/bases/orthonormal_basis.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge::representations {
namespace {

/// So many subgroups of each group are compared.
constexpr std::size_t compared_subgroups = 24;
/// The elements of a group up to this order are listed with their words.
constexpr std::size_t largest_listed_group = 3000;
/// The cost of a restriction whose constituents are rational and distinct.
constexpr std::uint64_t rational_cost = 2;

/// The degree of the field that the values of some characters generate: the number of their joint Galois conjugates.
std::size_t field_degree(const ModularTable& table, const std::vector<std::size_t>& characters) {
  const auto exponent = *table.classes().exponent().to_int64();
  std::set<std::vector<Residues>> orbit;
  std::vector<std::vector<Residues>> pending(1);
  for (const std::size_t character : characters) pending.front().push_back(table[character]);
  const std::vector<std::uint64_t> units = unit_generators(exponent);
  while (!pending.empty()) {
    const auto [rows, is_new] = orbit.insert(std::move(pending.back()));
    pending.pop_back();
    if (!is_new) continue;
    for (const std::uint64_t unit : units) {
      const std::vector<std::size_t> powers = table.classes().power_map(static_cast<std::int64_t>(unit));
      std::vector<Residues>& image = pending.emplace_back(*rows);
      for (std::size_t i = 0; i < image.size(); ++i) {
        for (std::size_t c = 0; c < powers.size(); ++c) image[i][c] = (*rows)[i][powers[c]];
      }
    }
  }
  return orbit.size();
}

/// Classes whose sums act by different scalars on any two of some characters.
std::vector<std::size_t> separating_classes(const ModularTable& table, const std::vector<std::size_t>& characters) {
  std::vector<std::size_t> chosen;
  std::vector<Residues> scalars(characters.size());
  for (std::size_t told_apart = 1; told_apart < characters.size();) {
    std::vector<Residues> best;
    chosen.emplace_back();
    for (std::size_t c = 1; c < table.size(); ++c) {
      std::vector<Residues> extended = scalars;
      for (std::size_t i = 0; i < characters.size(); ++i) {
        const Residues& row = table[characters[i]];
        extended[i].push_back(table.field().multiply(row[c], table.field().inverse(row.front())));
      }
      const std::size_t count = std::set(extended.begin(), extended.end()).size();
      const bool is_smaller =
          !best.empty() && table.classes().class_size(c) < table.classes().class_size(chosen.back());
      if (count < told_apart + (is_smaller ? 0 : 1)) continue;
      told_apart = count;
      chosen.back() = c;
      best = std::move(extended);
    }
    scalars = std::move(best);
  }
  return chosen;
}

/// The matrix of an element. In a small group, a shortest word costs less than the transversals of a stabiliser chain.
Matrix image_of(const Representation& representation, const Permutation& element) {
  if (representation.group().order() > largest_listed_group) return representation(element);
  const GroupElements& elements = representation.group().elements();
  Matrix product = Matrix::identity(representation.degree());
  for (const std::size_t letter : elements.word(elements.index_of(element)))
    product = product * representation.matrices()[letter];
  return product;
}

/// The mean of the matrices of a conjugacy class. The class is listed if it is shorter than the stabiliser chain.
Matrix class_mean(const Representation& representation, const ConjugacyClasses& classes, std::size_t c) {
  const FiniteGroup& group = representation.group();
  Matrix sum = image_of(representation, classes.representative(c));
  std::size_t chain_size = 0;
  for (std::size_t level = 0; level < group.chain().length(); ++level) chain_size += group.chain().orbit(level).size();
  if (classes.class_size(c) > chain_size) {
    return RepresentationAccess::average(representation, linalg::SparseMatrix(sum), representation.dual()).dense() /
           group.order();
  }
  std::vector<Matrix> inverses;
  inverses.reserve(group.generators().size());
  for (const Permutation& g : group.generators()) inverses.push_back(image_of(representation, g.inverse()));
  std::vector<Permutation> members{classes.representative(c)};
  std::vector<Matrix> matrices{sum};
  for (std::size_t next = 0; next < members.size(); ++next) {
    for (std::size_t s = 0; s < inverses.size(); ++s) {
      Permutation member = group.generators()[s].inverse() * members[next] * group.generators()[s];
      if (std::find(members.begin(), members.end(), member) != members.end()) continue;
      members.push_back(std::move(member));
      matrices.push_back(inverses[s] * matrices[next] * representation.matrices()[s]);
      sum += matrices.back();
    }
  }
  return sum / members.size();
}

/// For each constituent, the rows of a reduced echelon form that span its isotypic component.
std::vector<Matrix> isotypic_components(const Representation& representation, const ModularTable& table,
                                        const std::vector<std::size_t>& constituents) {
  std::vector<Matrix> spaces(constituents.size(), Matrix::identity(representation.degree()));
  for (const std::size_t c : separating_classes(table, constituents)) {
    const Matrix mean = class_mean(representation, table.classes(), c);
    for (std::size_t i = 0; i < spaces.size(); ++i) {
      const Coefficient scalar = table.exact_value(constituents[i], c) / table.degree(constituents[i]);
      spaces[i] = spaces[i] * (mean * spaces[i] - scalar * spaces[i]).kernel();
    }
  }
  for (Matrix& space : spaces) space = space.transpose().echelon_form();
  return spaces;
}

/// The action on the invariant subspace that the rows of a reduced echelon form span.
Representation on_subspace(const Representation& representation, const Matrix& rows) {
  Matrix coordinates(rows.rows(), rows.columns());
  for (std::size_t i = 0, pivot = 0; i < rows.rows(); ++i) {
    while (rows(i, pivot).is_zero()) ++pivot;
    coordinates(i, pivot) = 1;
  }
  std::vector<Matrix> matrices = representation.matrices();
  for (Matrix& matrix : matrices) matrix = coordinates * matrix * rows.transpose();
  return RepresentationAccess::sibling(representation, rows.rows(), std::move(matrices));
}

}  // namespace

void SubgroupTree::find_subgroups() {
  SubgroupStream stream(table_);
  stream.add_normalizers();
  while (subgroups_.size() < compared_subgroups) {
    const std::shared_ptr<const ModularTable> table = stream.next();
    if (!table) break;
    const PermutationGroup& group = table->group();
    const bool is_normal = table_.group().normal_closure(group.generators()).order() == group.order();
    subgroups_.push_back({table, table->fusion_into(table_), is_normal,
                          RepresentationAccess::trivial(FiniteGroup(group)),
                          std::make_unique<SubgroupTree>(*table, real_)});
  }
}

std::vector<SubgroupTree::Branching> SubgroupTree::branchings(std::size_t character) {
  if (table_.degree(character) == 1) return {};
  if (subgroups_.empty()) find_subgroups();
  // The components under a normal subgroup are images of one another (Clifford 1937), so no length is left to find.
  // Only a rational restriction without multiplicities can be better, where it keeps the field small or real.
  const std::uint64_t normal_cost = real_ || field_degree(table_, {character}) == 1 ? rational_cost + 1 : 0;
  std::vector<Branching> result;
  for (const Subgroup& subgroup : subgroups_) {
    std::vector<std::size_t> constituents;
    std::uint64_t most = 0;
    for (std::size_t part = 0; part < subgroup.table->size(); ++part) {
      const std::uint64_t multiplicity = subgroup.table->multiplicity(part, table_[character], subgroup.fusion);
      if (multiplicity > 0) constituents.push_back(part);
      most = std::max(most, multiplicity);
    }
    // Nothing is gained where the restriction stays irreducible, unless it is induced or extended from there on.
    if (constituents.size() == 1 && (most > 1 || !subgroup.table->group().is_solvable())) continue;
    // Irrationalities lengthen the entries, and each multiplicity leaves a choice that brings in new primes.
    std::uint64_t cost = rational_cost * field_degree(*subgroup.table, constituents) * most * most;
    if (subgroup.is_normal && most == 1 && constituents.size() > 1) cost = std::min(cost, normal_cost);
    result.push_back({&subgroup, std::move(constituents), cost});
  }
  std::stable_sort(result.begin(), result.end(), [](const Branching& a, const Branching& b) {
    return std::tie(a.cost, b.subgroup->table->group().order()) < std::tie(b.cost, a.subgroup->table->group().order());
  });
  return result;
}

std::optional<AdaptedModule> SubgroupTree::adapt(const Representation& representation, std::size_t character,
                                                 std::size_t rank) {
  checkpoint();
  const std::size_t degree = representation.degree();
  AdaptedModule result{Matrix::identity(degree), Matrix::identity(degree), representation.matrices(), {}};
  const std::vector<Branching> choices = branchings(character);
  if (rank >= choices.size()) return rank == 0 ? std::optional(std::move(result)) : std::nullopt;
  const Subgroup& subgroup = *choices[rank].subgroup;
  const std::vector<std::size_t>& constituents = choices[rank].constituents;

  std::vector<Matrix> matrices;
  for (const Permutation& g : subgroup.table->group().generators()) matrices.push_back(image_of(representation, g));
  const Representation restricted = RepresentationAccess::sibling(subgroup.trivial, degree, std::move(matrices));
  const std::vector<Matrix> spaces = isotypic_components(restricted, *subgroup.table, constituents);
  std::vector<Matrix> bases;
  std::vector<Matrix> inverses;
  for (std::size_t i = 0, column = 0; i < spaces.size(); column += spaces[i++].rows()) {
    result.basis.set_block(0, column, spaces[i].transpose());
    result.components.push_back(subgroup.tree->adapt(on_subspace(restricted, spaces[i]), constituents[i], 0).value());
    bases.push_back(result.components.back().basis);
    inverses.push_back(result.components.back().inverse);
  }
  // Each step is inverted by itself, since the field grows as the modules shrink.
  const Matrix inverse = result.basis.inverse();
  const Matrix inner = lozenge::direct_sum(bases);
  const Matrix inner_inverse = lozenge::direct_sum(inverses);
  for (Matrix& matrix : result.generators) matrix = inner_inverse * (inverse * matrix * result.basis) * inner;
  result.basis = result.basis * inner;
  result.inverse = inner_inverse * inverse;
  return result;
}

}  // namespace lozenge::representations
