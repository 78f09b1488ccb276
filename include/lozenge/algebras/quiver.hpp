#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace lozenge {

/// A finite directed graph. Paths run left to right: `a*b` is a and then b. The idempotent of vertex v is `e_v`.
class Quiver {
 public:
  struct Arrow {
    std::string name;
    std::size_t source = 0;  ///< a position in `vertices()`
    std::size_t target = 0;

    friend bool operator==(const Arrow& a, const Arrow& b) = default;
  };

  Quiver(std::vector<std::string> vertices, std::vector<Arrow> arrows);

  const std::vector<std::string>& vertices() const { return vertices_; }
  const std::vector<Arrow>& arrows() const { return arrows_; }

  friend bool operator==(const Quiver& a, const Quiver& b) = default;

 private:
  std::vector<std::string> vertices_;
  std::vector<Arrow> arrows_;
};

}  // namespace lozenge
