#include <gmock/gmock.h>

#include <filesystem>

// Tests name their input files from the top of the checkout, wherever they are started.
int main(int argc, char** argv) {
  testing::InitGoogleMock(&argc, argv);
  std::filesystem::current_path(LOZENGE_CHECKOUT);
  return RUN_ALL_TESTS();
}
