#include "homology/complexes/bimodule_coefficients.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "homology/complexes/complex.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

using detail::BimodulePieces;

/// Where a basis element lies. Its name has the same bits.
struct BasisPlace {
  Degree degree;
  std::uint64_t position;

  using Letters = std::array<Letter, 2 * sizeof(std::uint64_t) / sizeof(Letter)>;

  static BasisPlace of(WordView name) {
    Letters letters{};
    std::copy_n(name.begin(), letters.size(), letters.begin());
    return std::bit_cast<BasisPlace>(letters);
  }
  Word name() const {
    const auto letters = std::bit_cast<Letters>(*this);
    return {letters.begin(), letters.end()};
  }
};

/// Each piece lists the positions of its elements among all those of their degree.
template <class Field>
class BimoduleBasis final : public GradedBasis<Field> {
 public:
  BimoduleBasis(const CoefficientSpace& space, const BimodulePieces& bimodule, Scalars<Field> scalars,
                DegreeRange range)
      : GradedBasis<Field>(space), bimodule_(bimodule), scalars_(std::move(scalars)) {
    for (Degree degree = range.lowest; degree <= range.highest; ++degree) {
      checkpoint();
      const std::vector<BimodulePieces::Ends>& basis = bimodule.basis(degree);
      for (std::uint32_t i = 0; i < basis.size(); ++i) {
        Piece& piece = this->piece_at({{degree}, basis[i].target, basis[i].source}, degree);
        positions_[degree].push_back(piece.elements.size());
        piece.elements.push_back(i);
      }
    }
    this->finish_pieces();
  }

  Word name(const Piece& piece, std::uint32_t position) const override {
    return BasisPlace{piece.degree, piece.elements[position]}.name();
  }
  std::uint32_t position(WordView name) const override {
    const BasisPlace place = BasisPlace::of(name);
    return positions_.at(place.degree)[place.position];
  }

 private:
  void fill(Side side, const Piece& piece, typename GradedBasis<Field>::Actions& actions) const override {
    std::vector<std::pair<linalg::Column, typename Field::Element>> product;
    for (auto& [letter, action] : actions) {
      const BimodulePieces::Rows& rows = bimodule_.action(side, letter, piece.degree);
      const std::vector<std::uint32_t>& positions = positions_.at(action.target()->degree);
      for (const std::uint32_t element : piece.elements) {
        const linalg::ExactRow& row = rows[element];
        if (row.size() == 1 && row.values.front().is_one()) {
          action.push_element(positions[row.columns.front()]);
          continue;
        }
        product.clear();
        for (auto& value : scalars_.convert(row.values))
          product.emplace_back(row.columns[product.size()], std::move(value));
        action.push_sum(product, positions);
      }
    }
  }

  const BimodulePieces& bimodule_;
  Scalars<Field> scalars_;
  std::map<Degree, std::vector<std::uint32_t>> positions_;  // of each element of a degree, in its piece
};

class BimoduleCoefficients final : public CoefficientSpace {
 public:
  BimoduleCoefficients(detail::SharedPieces pieces, std::vector<Side> sides)
      : CoefficientSpace(pieces->shape().algebra, Grading(1)), pieces_(std::move(pieces)), sides_(std::move(sides)) {}

  const GroundField& field() const override { return pieces_->shape().field; }
  bool is_graded() const override { return pieces_->shape().is_graded; }
  Degrees of_path(WordView path) const override { return alone(pieces_->degree_of(path)); }
  Degrees of_element(WordView name) const override { return alone(BasisPlace::of(name).degree); }
  bool has_integer_actions(std::optional<Degree> /*up_to*/) const override { return false; }

  AnyBasis basis(const AnyScalars& scalars, std::optional<DegreeRange> range) const override {
    const BimodulePieces::Shape& shape = pieces_->shape();
    DegreeRange degrees = range ? *range : DegreeRange{shape.lowest.value(), shape.highest.value()};
    degrees.lowest = std::max(degrees.lowest, shape.lowest.value_or(degrees.lowest));
    degrees.highest = std::min(degrees.highest, shape.highest.value_or(degrees.highest));
    const auto over = [&]<class Field>(const Scalars<Field>& own) -> AnyBasis {
      const auto listed = std::make_shared<const BimoduleBasis<Field>>(*this, *pieces_, own, degrees);
      // A factor that vanishes modulo the prime would hide a pole in the next, whose matrix is then never asked for.
      if (std::same_as<Field, detail::PrimeField> && shape.field.characteristic == 0) {
        for (const Side side : sides_) listed->find_all_actions(side);
      }
      return listed;
    };
    return std::visit(over, scalars);
  }

 private:
  static Degrees alone(Degree degree) { return {degree, {degree}}; }

  detail::SharedPieces pieces_;
  std::vector<Side> sides_;
};

}  // namespace

SharedCoefficients bimodule_coefficients(detail::SharedPieces pieces, std::vector<Side> sides) {
  return std::make_shared<BimoduleCoefficients>(std::move(pieces), std::move(sides));
}

Terms named_terms(const Bimodule::Element& element) {
  Terms terms;
  terms.reserve(element.size());
  for (const auto& [degree, position, value] : element) terms.push_back({BasisPlace{degree, position}.name(), value});
  return terms;
}

Bimodule::Element bimodule_element(const Terms& terms) {
  Bimodule::Element element;
  element.reserve(terms.size());
  for (const auto& [name, value] : terms) {
    const BasisPlace place = BasisPlace::of(name);
    element.push_back({place.degree, place.position, value});
  }
  return detail::collected(std::move(element));
}

std::vector<BimoduleVector> tidy_classes(const std::vector<Components>& representatives) {
  std::multimap<std::tuple<std::size_t, Degree, std::size_t>, BimoduleVector> by_lead;
  for (const Components& representative : representatives) {
    BimoduleVector parts;
    for (const Terms& part : representative) parts.push_back(bimodule_element(part));
    const auto first = std::ranges::find_if(parts, [](const Bimodule::Element& part) { return !part.empty(); });
    const Bimodule::Term lead = first->front();
    const std::tuple key(static_cast<std::size_t>(first - parts.begin()), lead.degree, lead.position);
    const Coefficient scale = lead.coefficient.is_constant() ? lead.coefficient.inverse() : 1;
    for (Bimodule::Element& part : parts) {
      for (Bimodule::Term& term : part) term.coefficient *= scale;
    }
    by_lead.emplace(key, std::move(parts));
  }
  std::vector<BimoduleVector> classes;
  classes.reserve(by_lead.size());
  for (auto& [lead, parts] : by_lead) classes.push_back(std::move(parts));
  return classes;
}

void require_finite_weight(const BimodulePieces& pieces, std::optional<Degree> weight) {
  if (weight && !pieces.shape().is_graded) throw DomainError("there are no weights unless the modules are graded");
  if (!weight && !pieces.is_finite()) {
    throw DomainError("the coefficients are not known to be finite-dimensional, so a weight must be given");
  }
  require_weight_in_range(weight);
}

}  // namespace lozenge::homology
