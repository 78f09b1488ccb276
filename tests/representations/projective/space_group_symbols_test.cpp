#include <gmock/gmock.h>

#include <map>
#include <random>

#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

TEST(SpaceGroupSymbols, EveryLabelReadsBackAsItsSetting) {
  std::mt19937 random(14);
  for (int hall_number = 1; hall_number <= SpaceGroup::setting_count; ++hall_number) {
    const std::string label = SpaceGroup::from_hall_number(hall_number).symbol();
    std::string typeset = "$";
    for (std::size_t i = 0; i < label.size(); ++i) {
      const bool marked = (label[i] == '_' || label[i] == '-') && i < label.find(':') && random() % 2 == 0;
      if (marked) typeset += label[i++] == '_' ? "_{" : "\\bar{";
      typeset += label[i];
      if (marked) typeset += '}';
    }
    std::string bare = label;
    std::erase_if(bare, [](char letter) { return letter == '_' || letter == ' '; });
    for (const std::string& symbol : {label, typeset + "$", bare}) {
      EXPECT_EQ(SpaceGroup::from_symbol(symbol).hall_number(), hall_number) << symbol;
    }
  }
  EXPECT_EQ(SpaceGroup::from_hall_number(81).symbol(), "P2_1/c");
  EXPECT_EQ(SpaceGroup::from_hall_number(82).symbol(), "P 1 2_1/n 1");
  EXPECT_EQ(SpaceGroup::from_hall_number(526).symbol(), "Fd-3m:2");
}

TEST(SpaceGroupSymbols, AreReadAsCrystallographersWriteThem) {
  const std::map<int, std::vector<std::string>> symbols{
      {2, {"P-1", "P1\u0304", "P¯1", "P1bar", "P\\overline 1"}},
      {6, {"P 1 21 1", "P2(1)", "P 2 1"}},
      {82, {"P21/n", "P2(1)/n", "P_1_21/n_1", "P2<sub>1</sub>/n", "P2~1~/n", "14:b2"}},
      {84, {"P 1 1 21/a", "P21/a:c"}},
      {92, {"I2/a"}},
      {115, {"P212121", "P 21 21 21", "P2₁2₁2₁"}},
      {191, {"Abm2", "Aem2"}},
      {294, {"Pbnm", "P 21/b 21/n 21/m"}},
      {304, {"Cmca", "C 2/m 2/c 21/a"}},
      {309, {"Bmab"}},
      {317, {"Cmmb"}},
      {331, {"Bbcb", "Bbeb:2"}},
      {409, {"P 4/n 21/m 2/m :2", "P4/nmm (origin choice 2)"}},
      {441, {"P 31 2 1", "P 31 21", "P3121"}},
      {459, {"R-3m:R", "R -3 m R", "166:r"}},
      {488, {"P6₃/mmc", "D_{6h}^4", "D^{4}_{6h}", "D6h4", "D₆ₕ⁴", "P63/mmc (No. 194)"}},
      {523, {"F 4/m -3 2/m", "Fm\\bar{3}m", "Fm−3m", "Fm3m", "FM-3M", "O_h^5"}},
      {526, {"Fd-3m:2", "F d -3 m Z", "227:2"}}};
  for (const auto& [hall_number, spellings] : symbols) {
    for (const std::string& symbol : spellings) {
      EXPECT_EQ(SpaceGroup::from_symbol(symbol).hall_number(), hall_number) << symbol;
    }
  }
}

TEST(SpaceGroupSymbols, NoScrewAxisOrSettingIsDropped) {
  for (const char* symbol : {"P4_32", "P3_12", "P 62 2", "P4₂2", "P3_1m", "P 31 2", "P 1 21", "R3_2", "P4(3)2"}) {
    EXPECT_THAT([&] { SpaceGroup::from_symbol(symbol); },
                testing::ThrowsMessage<DomainError>(testing::HasSubstr("screw axis")))
        << symbol;
  }
  for (const char* symbol : {"", "C21", "Fm-3m:2", "Pnma (No. 63)", "R-3m:2", "Oh^11", "Oh", "231"}) {
    EXPECT_THROW(SpaceGroup::from_symbol(symbol), DomainError) << symbol;
  }
}

}  // namespace
}  // namespace lozenge
