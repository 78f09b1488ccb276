#include <gtest/gtest.h>

#include "homology/deformation/read_cocycles.hpp"
#include "messages.hpp"

namespace lozenge {
namespace {

TEST(PastedCochains, ReadBackInEveryPrintedForm) {
  const Resolution resolution(parse_algebra("generators: x, y\nrelations: yx = xy"));
  const Cochain f = Cochain::parse(resolution, 1, "y/2 + x, 0");
  for (const std::string& printed :
       std::vector<std::string>{text(f), "$" + latex(f) + "$", json(f), "y -> 0, x -> x + y/2",
                                "&x \\mapsto x + y/2, y \\mapsto 0 \\\\", "x -> x + y/2"}) {
    EXPECT_EQ(Cochain::parse(resolution, 1, printed), f) << printed;
  }
  EXPECT_THAT([&] { Cochain::parse(resolution, 1, "x -> x, x -> y"); }, fails_with("already"));
  EXPECT_THAT([&] { Cochain::parse(resolution, 2, "x -> x"); }, fails_with("1-cochain"));
}

TEST(PastedCochains, AFileMayWrapAndPunctuateThem) {
  const Resolution plane(parse_algebra("generators: x, y\nrelations: yx = xy"));
  const Resolution space(parse_algebra("generators: x, y, z\nrelations: yx = xy; zx = xz; zy = yz"));
  const auto read = [](const Resolution& resolution, const char* lines) {
    return detail::read_cocycles(resolution, detail::Span::from_text(lines, "f"));
  };
  for (const char* lines : {"f_1 = (x^2 + xy),\nf_2 = (1).", "x^2 +\n xy\n(1)", "(x^2 + xy), (1)",
                            "f &= x^2 \\\\ &\\quad + xy \\\\ g &= 1   (2.1)"}) {
    EXPECT_EQ(read(plane, lines), (std::vector{Cochain::parse(plane, 2, "x^2 + xy"), Cochain::parse(plane, 2, "1")}))
        << lines;
  }
  EXPECT_THAT([&] { read(plane, "x^2\n  + xy"); }, fails_with("continues"));
  for (const char* lines : {"x, 0,\n y + z,\n-z, 0, 0.", "x, 0, y\n + z\n- z, 0, 0", "(x, 0, y + z), (-z, 0, 0)"}) {
    EXPECT_EQ(read(space, lines),
              (std::vector{Cochain::parse(space, 2, "x, 0, y + z"), Cochain::parse(space, 2, "-z, 0, 0")}))
        << lines;
  }
}

}  // namespace
}  // namespace lozenge
