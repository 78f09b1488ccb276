// All 36 brackets of a basis of HH^2 for the thesis algebra, and whether each is a coboundary:
// `benchmark_brackets ALGEBRA COCYCLES`.

#include <fstream>
#include <iostream>
#include <lozenge/homology/cochain.hpp>
#include <lozenge/support/run.hpp>
#include <string>

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const lozenge::RunScope scope({.threads = 1});
  const lozenge::Resolution resolution(lozenge::read_algebra(argv[1]));
  std::vector<lozenge::Cochain> basis;
  std::ifstream file(argv[2]);
  for (std::string line; std::getline(file, line);) {
    if (!line.starts_with('#')) basis.push_back(lozenge::Cochain::parse(resolution, 2, line));
  }

  std::size_t brackets = 0;
  std::size_t coboundaries = 0;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    for (std::size_t j = i; j < basis.size(); ++j, ++brackets) {
      if (is_coboundary(bracket(basis[i], basis[j]))) ++coboundaries;
    }
  }
  std::cout << R"({"brackets": )" << brackets << R"(, "coboundaries": )" << coboundaries << "}\n";
}
