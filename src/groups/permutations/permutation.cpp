#include "lozenge/groups/permutation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/hash.hpp"

namespace lozenge {
namespace {

/// Calls `visit` on each cycle of length 2 or more.
template <class Visit>
void for_each_cycle(const std::vector<Point>& images, Visit visit) {
  std::vector<bool> seen(images.size());
  std::vector<Point> cycle;
  for (Point start = 0; start < images.size(); ++start) {
    if (seen[start] || images[start] == start) continue;
    cycle.clear();
    for (Point point = start; !seen[point]; point = images[point]) {
      seen[point] = true;
      cycle.push_back(point);
    }
    visit(cycle);
  }
}

}  // namespace

Permutation::Permutation(std::vector<Point> images) : images_(std::move(images)) {
  std::vector<bool> hit(degree());
  for (const Point image : images_) {
    if (image >= degree() || hit[image]) {
      throw DomainError(fmt::format("not a permutation of {} points: the image {} is {}", degree(), image,
                                    image >= degree() ? "out of range" : "repeated"));
    }
    hit[image] = true;
  }
}

Permutation Permutation::identity(std::size_t degree) { return Permutation().with_degree(degree); }

Permutation Permutation::from_cycles(const std::vector<std::vector<Point>>& cycles) {
  std::size_t degree = 0;
  for (const auto& cycle : cycles) {
    for (const Point point : cycle) degree = std::max(degree, std::size_t{point} + 1);
  }
  // Built from the right, where putting a cycle in front changes only the images of its own points.
  Permutation product = identity(degree);
  std::vector<bool> seen(degree);
  for (auto cycle = cycles.rbegin(); cycle != cycles.rend(); ++cycle) {
    for (const Point point : *cycle) {
      if (seen[point]) throw DomainError(fmt::format("the point {} occurs twice in one cycle", point));
      seen[point] = true;
    }
    for (const Point point : *cycle) seen[point] = false;
    for (std::size_t i = 1; i < cycle->size(); ++i) {
      std::swap(product.images_[(*cycle)[i - 1]], product.images_[(*cycle)[i]]);
    }
  }
  return product;
}

Permutation Permutation::with_degree(std::size_t degree) const {
  if (degree > limits::permutation_degree) {
    throw LimitError(fmt::format("a permutation may have {} points, not {}", limits::permutation_degree, degree));
  }
  for (std::size_t point = degree; point < images_.size(); ++point) {
    if (images_[point] != point) throw DomainError(fmt::format("the permutation moves more than {} points", degree));
  }
  Permutation resized = *this;
  resized.images_.resize(degree);
  for (std::size_t point = images_.size(); point < degree; ++point) resized.images_[point] = static_cast<Point>(point);
  return resized;
}

bool Permutation::is_identity() const { return std::is_sorted(images_.begin(), images_.end()); }

bool Permutation::is_even() const {
  std::size_t transpositions = 0;
  for_each_cycle(images_, [&](const std::vector<Point>& cycle) { transpositions += cycle.size() - 1; });
  return transpositions % 2 == 0;
}

std::vector<std::vector<Point>> Permutation::cycles() const {
  std::vector<std::vector<Point>> result;
  for_each_cycle(images_, [&](const std::vector<Point>& cycle) { result.push_back(cycle); });
  return result;
}

Integer Permutation::order() const {
  std::set<std::size_t> lengths;
  for_each_cycle(images_, [&](const std::vector<Point>& cycle) { lengths.insert(cycle.size()); });
  Integer order = 1;
  for (const std::size_t length : lengths) order = lcm(order, length);
  return order;
}

Permutation Permutation::inverse() const {
  Permutation inverse;
  inverse.images_.resize(degree());
  for (Point point = 0; point < degree(); ++point) inverse.images_[images_[point]] = point;
  return inverse;
}

Permutation Permutation::conjugated(const Permutation& by) const {
  Permutation conjugate;
  conjugate.images_.resize(std::max(degree(), by.degree()));
  for (Point point = 0; point < conjugate.degree(); ++point) conjugate.images_[by[point]] = by[(*this)[point]];
  return conjugate;
}

std::size_t Permutation::hash() const {
  std::size_t end = degree();
  while (end > 0 && images_[end - 1] == end - 1) --end;
  return std::accumulate(images_.data(), images_.data() + end, std::size_t{0}, detail::hash_combine);
}

Permutation& Permutation::operator*=(const Permutation& other) {
  if (this == &other) return *this *= Permutation(other);
  if (degree() < other.degree()) *this = with_degree(other.degree());
  if (degree() == other.degree()) {
    const Point* const map = other.images_.data();
    for (Point& image : images_) image = map[image];
  } else {
    for (Point& image : images_) image = other[image];
  }
  return *this;
}

int Permutation::compare(const Permutation& other) const {
  const std::size_t end = std::max(degree(), other.degree());
  for (Point point = 0; point < end; ++point) {
    if ((*this)[point] != other[point]) return (*this)[point] < other[point] ? -1 : 1;
  }
  return 0;
}

Permutation pow(const Permutation& base, const Integer& exponent) {
  Permutation power = base;
  for_each_cycle(base.images_, [&](const std::vector<Point>& cycle) {
    std::size_t ahead = exponent.residue(cycle.size());
    for (const Point point : cycle) {
      power.images_[point] = cycle[ahead];
      if (++ahead == cycle.size()) ahead = 0;
    }
  });
  return power;
}

Permutation commutator(const Permutation& a, const Permutation& b) { return a.inverse() * a.conjugated(b); }

Permutation direct_sum(const Permutation& a, std::size_t degree, const Permutation& b) {
  std::vector<Point> images = a.with_degree(degree).with_degree(degree + b.degree()).images();
  for (Point point = 0; point < b.degree(); ++point) images[degree + point] = static_cast<Point>(degree + b[point]);
  return Permutation(std::move(images));
}

Formula formula(const Permutation& value, Style /*style*/) {
  std::string text;
  for_each_cycle(value.images(), [&](const std::vector<Point>& cycle) {
    for (const Point point : cycle) (text += point == cycle.front() ? '(' : ',') += std::to_string(point + 1);
    text += ')';
  });
  return {text.empty() ? "()" : text};
}

}  // namespace lozenge
