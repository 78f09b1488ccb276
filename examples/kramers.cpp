// Degeneracies with spin and time reversal: in a space group, and in a magnetic one.

#include <iostream>
#include <lozenge/representations/corepresentations.hpp>

using namespace lozenge;

int main() {
  // P4/ncc has an eightfold fermion at A: time reversal doubles a representation of degree 4.
  const Rational half(1, 2);
  const MagneticLittleGroup corner(SpaceGroup(130), {half, half, half}, Spin::half);
  for (const Corepresentation& found : corepresentations(corner)) {
    std::cout << "degree " << found.degree << ", type " << text(found.type.value()) << '\n';
    std::cout << corner.operations().back() << " -> " << found.matrices.back() << '\n';
  }

  // Pn'ma' has no Kramers pairs at the centre of the zone.
  const MagneticSpaceGroup magnet(parse_magnetic_number("62.448"));
  for (const Corepresentation& found : corepresentations(MagneticLittleGroup(magnet, {}, Spin::half))) {
    std::cout << magnet.bns_number() << ": degree " << found.degree << '\n';
  }
}
