#include <algorithm>
#include <utility>

#include "modules/bimodules/module_pieces.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge::detail {
namespace {

/// A module that is given by matrices, or a left and a right one on the same basis.
class MatrixPieces final : public ModulePieces {
 public:
  MatrixPieces(std::vector<Module> modules, bool is_graded, char letter)
      : ModulePieces(shape_of(modules, is_graded)),
        modules_(std::move(modules)),
        letter_(unused_name(shape().algebra, letter)) {
    for (const finite_module::Place& member : action_of(modules_.front()).places) {
      const Degree degree = is_graded ? member.degree : 0;
      places_.push_back({degree, indices_[degree].size()});
      indices_[degree].push_back(places_.size() - 1);
    }
  }

  Formula name(Degree degree, std::size_t position, Style style) const override {
    return numbered_name(letter_, indices_.at(degree)[position], places_.size(), style);
  }
  Validity validity() const override { return merge(modules_.front().validity(), modules_.back().validity()); }

  Bimodule::Element coordinates(const ModuleVector& element) const override {
    const std::vector<Coefficient> values = modules_.front().coordinates(element);
    Bimodule::Element terms = places_;
    for (std::size_t i = 0; i < terms.size(); ++i) terms[i].coefficient = values[i];
    return collected(std::move(terms));
  }
  ModuleVector element(const Bimodule::Element& coordinates) const override {
    if (coordinates.empty()) return ModuleVector(modules_.front().cover().rank());
    std::vector<Coefficient> values(places_.size());
    for (const auto& [degree, position, value] : coordinates) values[indices_.at(degree)[position]] = value;
    return modules_.front().element(values);
  }

 private:
  static Shape shape_of(const std::vector<Module>& modules, bool is_graded) {
    const Module& first = modules.front();
    Shape shape{first.algebra(), joint_field(first.field(), modules.back().field()), is_graded};
    if (is_graded && !action_of(first).places.empty()) {
      const auto [lowest, highest] = std::ranges::minmax(action_of(first).places, {}, &finite_module::Place::degree);
      shape.lowest = lowest.degree;
      shape.highest = highest.degree;
    }
    return shape;
  }

  std::vector<Ends> find_basis(Degree degree) const override {
    const auto found = indices_.find(degree);
    if (found == indices_.end()) return {};
    std::vector<Ends> all(found->second.size());
    for (const Module& module : modules_) {
      for (std::size_t i = 0; i < all.size(); ++i) {
        (module.side() == Side::left ? all[i].source : all[i].target) =
            action_of(module).places[found->second[i]].vertex;
      }
    }
    return all;
  }

  Rows find_action(Side side, Letter letter, Degree degree) const override {
    const Module& module = modules_.front().side() == side ? modules_.front() : modules_.back();
    Rows rows;
    for (const std::size_t from : indices_.at(degree)) {
      const finite_module::Row& image = action_of(module).letters[letter][from];
      linalg::ExactRow& row = rows.emplace_back();
      for (std::size_t k = 0; k < image.size(); ++k) row.push_back(places_[image.columns[k]].position, image.values[k]);
    }
    return rows;
  }

  std::vector<Module> modules_;
  std::string letter_;
  Bimodule::Element places_;                            // of each basis vector
  std::map<Degree, std::vector<std::size_t>> indices_;  // the basis vectors of each degree
};

}  // namespace

std::shared_ptr<const ModulePieces> matrix_pieces(std::vector<Module> modules, bool is_graded, char letter) {
  return std::make_shared<MatrixPieces>(std::move(modules), is_graded, letter);
}

}  // namespace lozenge::detail
