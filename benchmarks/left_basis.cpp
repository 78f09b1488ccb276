// The Gröbner basis of a left ideal, and the size of the quotient in each degree up to a bound:
// `benchmark_left_basis ALGEBRA DEGREE GENERATOR...`.

#include <iostream>
#include <lozenge/modules/submodule.hpp>
#include <lozenge/support/run.hpp>
#include <string>

int main(int argc, char** argv) {
  if (argc < 3) return 2;
  const lozenge::RunScope scope({.threads = 1});
  const lozenge::Algebra algebra = lozenge::read_algebra(argv[1]);
  std::vector<lozenge::Polynomial> generators;
  for (int i = 3; i < argc; ++i) generators.push_back(algebra.evaluate(argv[i]));
  // The growth is read off the complete basis.
  const lozenge::Growth growth = left_ideal(algebra, generators).quotient_growth(std::stoi(argv[2]));
  if (!growth.series) return 1;
  const char* separator = "[";
  for (const lozenge::Integer& dimension : growth.dimensions) {
    std::cout << separator << dimension.str();
    separator = ", ";
  }
  std::cout << "]\n";
}
