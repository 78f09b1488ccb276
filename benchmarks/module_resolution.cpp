// Resolves a cyclic left module up to F_N, and prints the ranks: `benchmark_module_resolution ALGEBRA N WANTED F...`.
// WANTED is `ranks`, `differentials`, or `tor`, which adds the dimensions of Tor(k, M) with the generators acting as 0.

#include <iostream>
#include <lozenge/homology/module_resolution.hpp>
#include <lozenge/support/run.hpp>
#include <string>
#include <vector>

namespace {

std::size_t rank_of_constant_terms(const lozenge::ModuleMatrix& images) {
  if (images.empty() || images.front().empty()) return 0;
  std::vector<std::vector<lozenge::Coefficient>> rows;
  for (const lozenge::ModuleVector& image : images) {
    std::vector<lozenge::Coefficient>& row = rows.emplace_back();
    for (const lozenge::Polynomial& entry : image) row.push_back(entry.coefficient(lozenge::Monomial(1)));
  }
  return lozenge::Matrix(rows).rank();
}

}  // namespace

int main(int argc, char** argv) {
  using namespace lozenge;
  if (argc < 5) return 2;
  const RunScope scope({.threads = 1});
  const Algebra algebra = read_algebra(argv[1]);
  const std::size_t length = std::stoul(argv[2]);
  const std::string wanted = argv[3];
  std::vector<Polynomial> generators;
  for (int i = 4; i < argc; ++i) generators.push_back(algebra.evaluate(argv[i]));

  const ModuleResolution resolution(Module(left_ideal(algebra, generators)));
  std::vector<std::size_t> ranks;
  std::vector<std::size_t> tor;
  std::size_t terms = 0;
  for (std::size_t n = 0; n <= length; ++n) {
    ranks.push_back(resolution.rank(n));
    if (wanted == "ranks") continue;
    const ModuleMatrix images = resolution.differential(n);
    for (const ModuleVector& image : images) {
      for (const Polynomial& entry : image) terms += entry.size();
    }
    if (wanted != "tor") continue;
    const std::size_t rank = n == 0 ? 0 : rank_of_constant_terms(images);
    if (n > 0) tor.back() -= rank;
    tor.push_back(ranks.back() - rank);
  }
  write(std::cout, Report::record().set("ranks", ranks).set("terms", terms).set("tor", tor), Format::json);
}
