#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "lozenge/algebras/groebner.hpp"
#include "lozenge/support/error.hpp"
#include "support/files.hpp"

namespace lozenge {
namespace {

TEST(SavingABasis, ReplacesOnlyABasisOrAnEmptyFile) {
  const auto [x, y] = generators<2>("x y");
  const Algebra plane({x, y}, {equation(y * x, x * y)});
  const std::string path = testing::TempDir() + "lozenge-saving-" + std::to_string(getpid());
  for (const std::string text : {"generators: x", R"({"format": "another"})", "{"}) {
    std::ofstream(path) << text;
    EXPECT_THROW(save_basis(plane, path), InputError);
    EXPECT_EQ(detail::read_bytes(path), text);
  }
  std::filesystem::resize_file(path, 0);
  save_basis(plane, path);
  save_basis(plane, path);
  EXPECT_NO_THROW(load_basis(plane, path));
  std::filesystem::remove(path);
}

}  // namespace
}  // namespace lozenge
