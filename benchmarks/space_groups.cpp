// benchmark_space_groups [--spinor] [--time-reversal]: the matrices of all 230 space groups at all their special
// points. It prints each query with its CPU time, and fails unless the degrees satisfy Burnside's identity.

#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <string>
#include <vector>

#include "lozenge/representations/corepresentations.hpp"
#include "lozenge/representations/wave_vector.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"

using namespace lozenge;

namespace {

/// Whether the squares of the degrees of the small representations add up to the order of the little co-group.
bool finds_all(const SpaceGroup& group, const Coordinates& k, Spin spin, bool time_reversal) {
  std::size_t sum = 0;
  if (!time_reversal) {
    const LittleGroup little(group, k, spin);
    for (const Irrep& irrep : irreps(little)) sum += irrep.degree * irrep.degree;
    return sum == little.operations().size();
  }
  const MagneticLittleGroup little(group, k, spin);
  for (const Corepresentation& found : corepresentations(little)) {
    sum += found.degree * found.degree / (found.type == HerringType::b ? 4 : found.constituents.size());
  }
  return sum == little.unitary_subgroup().operations().size();
}

}  // namespace

int main(int count, char** words) {
  const auto has = [&](const std::string& flag) { return std::find(words, words + count, flag) != words + count; };
  const RunScope scope({.threads = 1});
  std::vector<Report> queries;
  for (int number = 1; number <= SpaceGroup::count; ++number) {
    const SpaceGroup group(number);
    for (const NamedWaveVector& point : special_points(group)) {
      const std::clock_t start = std::clock();
      if (!finds_all(group, point.k.origin, has("--spinor") ? Spin::half : Spin::none, has("--time-reversal"))) {
        fmt::print(stderr, "the degrees of {} at {} are wrong\n", number, point.letter);
        return 1;
      }
      queries.push_back(Report::list({std::clock() - start, number, point.letter}));
    }
  }
  fmt::print("{}\n", json(Report::list(queries)));
}
