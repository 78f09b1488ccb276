#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "algebras/constructions/building.hpp"
#include "algebras/formats/reading.hpp"
#include "algebras/quotient/path_ends.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Lays out a tensor product. It has a copy of each factor at each vertex of the other, where an algebra with no quiver
/// has one vertex and its generators as loops. The letters are the idempotents, then the copies of the first factor's
/// arrows, and then those of the second's. So b*a -> a*b are the only new rules of the Gröbner basis.
class ProductLayout {
 public:
  ProductLayout(const Algebra& a, const Algebra& b) : factors_{Factor(a), Factor(b)} {
    join_scalars();
    if (a.quiver() || b.quiver()) name_vertices();
    // Names that both factors have come last, so that they give way to those that stay as they are.
    for (const bool clashing : {false, true}) {
      for (const std::size_t side : {0U, 1U}) name_arrows(side, clashing);
    }
    lay_out_letters();
    for (const std::size_t side : {0U, 1U}) copy_definitions(side);
  }

  Algebra algebra() const {
    Presentation product = product_;
    for (const std::size_t side : {0U, 1U}) {
      for (const Relation& each : factors_[side].given.relations) {
        for (std::size_t at = 0; at < copies(side); ++at) {
          product.relations.push_back(
              detail::undirected({copy(side, each.left, at), copy(side, each.right, at), each.directed}));
        }
      }
    }
    add_squares(product.relations);
    return detail::constructed(std::move(product), "");
  }

  /// The images of the generators of one factor.
  std::vector<Polynomial> inclusion(std::size_t side) const {
    std::vector<Polynomial> images;
    for (const Monomial& x : generators(factors_[side].given.generators)) images.push_back(image(side, x));
    return images;
  }

 private:
  struct Factor {
    explicit Factor(const Algebra& algebra)
        : given(algebra.presentation()),
          ends(given),
          declared(detail::names_of(given)),
          first_arrow(detail::idempotent_count(given)),
          arrow_names(given.generators.size() - first_arrow) {}

    const Presentation& given;
    detail::PathEnds ends;
    detail::Names declared;
    std::size_t first_arrow;
    std::vector<std::vector<std::string>> arrow_names;  // of each copy of each arrow
  };

  std::size_t copies(std::size_t side) const { return factors_[1 - side].ends.vertex_count(); }

  /// The vertex of the product at which the copy `at` of a factor has its vertex `own`.
  std::size_t vertex(std::size_t side, std::size_t own, std::size_t at) const {
    return side == 0 ? own * copies(0) + at : at * copies(0) + own;
  }

  Letter letter(std::size_t side, std::size_t own, std::size_t at) const {
    const Factor& factor = factors_[side];
    if (own < factor.first_arrow) return static_cast<Letter>(vertex(side, own, at));
    const std::size_t first = vertices_.size() + (side == 0 ? 0 : factors_[0].arrow_names.size() * copies(0));
    return static_cast<Letter>(first + (own - factor.first_arrow) * copies(side) + at);
  }

  Polynomial copy(std::size_t side, const Polynomial& element, std::size_t at) const {
    Polynomial::Terms terms;
    for (auto [word, coefficient] : element.terms()) {
      for (Letter& each : word) each = letter(side, each, at);
      if (!word.empty() || vertices_.empty()) {
        terms.push_back({word, coefficient});
        continue;
      }
      for (std::size_t own = 0; own < factors_[side].ends.vertex_count(); ++own)
        terms.push_back({Word(1, static_cast<Letter>(vertex(side, own, at))), coefficient});
    }
    return {product_.generators, std::move(terms)};
  }

  Polynomial image(std::size_t side, const Polynomial& element) const {
    std::vector<Polynomial> parts(copies(side));
    for (std::size_t at = 0; at < parts.size(); ++at) parts[at] = copy(side, element, at);
    return sum(parts);
  }

  void join_scalars() {
    const Presentation& a = factors_[0].given;
    const Presentation& b = factors_[1].given;
    if (a.characteristic != b.characteristic)
      throw DomainError("there is no tensor product of algebras of different characteristic");
    GroundField field = a.base_field();
    field.merge(b.base_field());
    product_.set_base_field(field);
    product_.parameters = a.parameters;
    for (const std::string& name : b.parameters) {
      if (std::ranges::count(a.parameters, name) == 0) product_.parameters.push_back(name);
    }
    const detail::Names scalars = detail::names_of(product_);
    taken_.insert(scalars.all().begin(), scalars.all().end());
    if (!a.name.empty() && !b.name.empty()) product_.name = a.name + "-tensor-" + b.name;
    if (a.known && b.known && (a.known->weight || b.known->weight))
      throw DomainError("there is no range in which the tensor product of two rings cut off by weight is known");
    product_.known = !b.known || (a.known && a.known->degree < b.known->degree) ? a.known : b.known;
  }

  std::string claim(std::string name) {
    while (!taken_.insert(name).second) name += '\'';
    return name;
  }

  void name_vertices() {
    const auto names = [&](std::size_t side) {
      const std::optional<Quiver>& quiver = factors_[side].given.quiver;
      return quiver ? quiver->vertices() : std::vector<std::string>{""};
    };
    for (const std::string& v : names(0)) {
      for (const std::string& w : names(1))
        vertices_.push_back(claim("e_" + v + (v.empty() || w.empty() ? "" : "_") + w).substr(2));
    }
  }

  bool clashes(std::size_t side, const std::string& name) const {
    return factors_[1 - side].declared.find(name).has_value();
  }

  void name_arrows(std::size_t side, bool clashing) {
    Factor& factor = factors_[side];
    const Alphabet& alphabet = factor.given.generators;
    const std::optional<Quiver>& other = factors_[1 - side].given.quiver;
    for (const bool inverses : {false, true}) {
      for (std::size_t i = 0; i < factor.arrow_names.size(); ++i) {
        const auto own = static_cast<Letter>(factor.first_arrow + i);
        const std::size_t base = inverses ? alphabet.inverse(own).value_or(own) : own;
        std::string name = alphabet.names()[base];
        if (alphabet.is_inverse(own) != inverses || clashes(side, name) != clashing) continue;
        if (inverses && vertices_.empty()) {
          factor.arrow_names[i] = {inverse_name(factor.arrow_names[base].front())};
          continue;
        }
        // On a quiver, K*K^-1 is only the idempotent of one vertex.
        name += std::string(inverses ? "_inv" : "") + (clashing ? "_" + std::to_string(side + 1) : "");
        for (std::size_t at = 0; at < copies(side); ++at)
          factor.arrow_names[i].push_back(claim(other && copies(side) > 1 ? name + "_" + other->vertices()[at] : name));
      }
    }
  }

  /// The multidegree of a letter: those of the first factor fill the first places, and those of the second the rest.
  std::vector<Degree> multidegree(std::size_t side, std::size_t own) const {
    std::vector<Degree> all;
    for (const std::size_t each : {0U, 1U}) {
      const auto& multigrading = factors_[each].given.multigrading;
      if (multigrading.empty()) continue;
      for (std::size_t i = 0; i < multigrading.front().size(); ++i)
        all.push_back(each == side ? multigrading[own][i] : 0);
    }
    return all;
  }

  void lay_out_letters() {
    constexpr std::size_t neither = 2;
    std::vector<std::string> names;
    names.reserve(vertices_.size());
    for (const std::string& name : vertices_) names.push_back("e_" + name);
    std::vector<std::uint32_t> weights(names.size(), 1);
    product_.grading.assign(names.size(), 0);
    product_.multigrading.assign(names.size(), multidegree(neither, 0));
    std::vector<Quiver::Arrow> arrows;
    for (const std::size_t side : {0U, 1U}) {
      const Factor& factor = factors_[side];
      for (std::size_t own = factor.first_arrow; own < factor.given.generators.size(); ++own) {
        const Word path(1, static_cast<Letter>(own));
        for (std::size_t at = 0; at < copies(side); ++at) {
          names.push_back(factor.arrow_names[own - factor.first_arrow][at]);
          weights.push_back(factor.given.generators.order().weights()[own]);
          product_.grading.push_back(factor.given.grading[own]);
          product_.multigrading.push_back(multidegree(side, own));
          arrows.push_back(
              {names.back(), vertex(side, factor.ends.source(path), at), vertex(side, factor.ends.target(path), at)});
        }
      }
    }
    if (multidegree(neither, 0).empty()) product_.multigrading.clear();
    if (!vertices_.empty()) product_.quiver = Quiver(vertices_, std::move(arrows));
    product_.generators =
        Alphabet(std::move(names), detail::order_of(std::move(weights), levels(), eliminated_count()));
  }

  /// If a factor has a wreath product order, the levels of the second lie above those of the first.
  std::vector<std::uint32_t> levels() const {
    const auto own = [&](std::size_t side) { return factors_[side].given.generators.order().levels(); };
    if (own(0).empty() && own(1).empty()) return {};
    std::vector<std::uint32_t> all(vertices_.size());
    for (const std::size_t side : {0U, 1U}) {
      std::vector<std::uint32_t> levels = own(side);
      levels.resize(factors_[side].given.generators.size());
      const std::uint32_t lowest = all.empty() ? 0 : all.back() + 1;
      for (std::size_t i = factors_[side].first_arrow; i < levels.size(); ++i)
        all.insert(all.end(), copies(side), lowest + levels[i]);
    }
    return all;
  }

  /// Only the largest letters can be eliminated. To eliminate all of the second factor leaves its order as it is.
  std::size_t eliminated_count() const {
    const auto own = [&](std::size_t side) { return factors_[side].given.generators.order().eliminated(); };
    return own(0) == 0 ? own(1) * copies(1) : own(0) * copies(0) + factors_[1].arrow_names.size() * copies(1);
  }

  void copy_definitions(std::size_t side) {
    for (const auto& definition : factors_[side].given.definitions) {
      const auto& [name, value] = definition;
      const bool is_shared = value.is_scalar() && std::ranges::count(factors_[1 - side].given.definitions, definition);
      if (is_shared && side == 1) continue;
      product_.definitions.emplace_back(
          claim(clashes(side, name) && !is_shared ? name + "_" + std::to_string(side + 1) : name),
          value.is_scalar() ? Polynomial(value.coefficient(1)) : image(side, value));
    }
  }

  /// For each arrow a of the first factor and b of the second, the two ways round their square are equal.
  void add_squares(std::vector<Relation>& relations) const {
    const auto& [first, second] = factors_;
    for (std::size_t b = second.first_arrow; b < second.given.generators.size(); ++b) {
      checkpoint();
      for (std::size_t a = first.first_arrow; a < first.given.generators.size(); ++a) {
        const Word x(1, static_cast<Letter>(a));
        const Word y(1, static_cast<Letter>(b));
        // Whatever commutes with K commutes with K^-1.
        if (first.given.generators.is_inverse(x[0]) || second.given.generators.is_inverse(y[0])) continue;
        const Word ba{letter(1, b, first.ends.source(x)), letter(0, a, second.ends.target(y))};
        const Word ab{letter(0, a, second.ends.source(y)), letter(1, b, first.ends.target(x))};
        relations.push_back(equation(Monomial(product_.generators, ba), Monomial(product_.generators, ab)));
      }
    }
  }

  std::array<Factor, 2> factors_;
  std::set<std::string> taken_;
  std::vector<std::string> vertices_;  // empty if the product has no quiver
  Presentation product_;               // without relations
};

}  // namespace

Algebra tensor_product(const Algebra& a, const Algebra& b) { return ProductLayout(a, b).algebra(); }

std::pair<Homomorphism, Homomorphism> tensor_inclusions(const Algebra& a, const Algebra& b) {
  const ProductLayout layout(a, b);
  const Algebra product = layout.algebra();
  return {Homomorphism(a, product, layout.inclusion(0)), Homomorphism(b, product, layout.inclusion(1))};
}

}  // namespace lozenge
