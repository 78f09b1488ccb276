// The special points of diamond, and how the levels with spin at L split towards Gamma.

#include <iostream>
#include <lozenge/representations/compatibility.hpp>
#include <lozenge/text/print.hpp>

using namespace lozenge;

int main() {
  const SpaceGroup diamond(227);
  for (const NamedWaveVector& point : special_points(diamond)) std::cout << point.letter << ": " << point.k << '\n';

  const WaveVector point = parse_wave_vector("L", diamond);
  const WaveVector line = parse_wave_vector("u,u,u", diamond);
  std::cout << text(compatibility(diamond, point.origin, {line}, Spin::half)[0]) << '\n';
}
