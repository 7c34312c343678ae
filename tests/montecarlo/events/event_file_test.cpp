#include "montecarlo/events/event_file.hpp"

#include <HepMC3/LHEF.h>
#include <gmock/gmock.h>

#include "montecarlo/events/born_events.hpp"
#include "support/programs.hpp"
#include "text/input_error.hpp"

namespace amplgen::test {
namespace {

TEST(EventFile, HepMC3ReadsBornEventsToTheLastBit) {
  const Scratch folder;
  const BornEvent event{{{2, true, {1.0 / 3, 0, 0, 1.0 / 3}, 0, {501, 0}},
                         {-2, true, {3, 0, 0, -3}, 0, {0, 501}},
                         {23, false, {10.0 / 3, 0, 0, -8.0 / 3}, 2, {}}},
                        12.5,
                        2,
                        0.0075,
                        0.3};
  BornEventWriter writer(folder / "born.lhe.gz",
                         {{2212, 2212}, {7, 7}, 11000, 12.5, 0.1, "1", "a > b # </header><init>"});
  for (int i = 0; i < 2000; ++i) writer.write(event);
  EXPECT_FALSE(std::filesystem::exists(folder / "born.lhe.gz"));
  writer.finish();

  std::istringstream text(output_of({"gzip", "-dc", folder / "born.lhe.gz"}));
  LHEF::Reader reader(text);
  EXPECT_EQ(reader.heprup.XSECUP, std::vector{12.5});
  EXPECT_EQ(reader.heprup.PDFSUP.first, 11000);
  EXPECT_THAT(reader.headerBlock, testing::HasSubstr("a > b"));
  int count = 0;
  while (reader.readEvent()) ++count;
  EXPECT_EQ(count, 2000);
  EXPECT_EQ(reader.hepeup.PUP[2], (std::vector<double>{0, 0, -8.0 / 3, 10.0 / 3, 2}));
  EXPECT_EQ(reader.hepeup.MOTHUP[2], std::pair(1, 2));
  EXPECT_EQ(reader.hepeup.ICOLUP[1], std::pair(0, 501));
  EXPECT_EQ(snapshot(folder.path()).size(), 1);
}

TEST(EventFile, ContinuesOnlyAnIntactDraft) {
  for (const char* name : {"out.lhe", "out.lhe.gz"}) {
    const Scratch folder;
    EventFile::Position position;
    {
      EventFile file(folder / name);
      file.append("first\n");
      file.keep();
      position = file.position();
      file.append("lost\n");
      EXPECT_THROW(EventFile(folder / name), InputError);
    }
    EventFile file(folder / name, position);
    file.append("second\n");
    file.finish();
    EXPECT_THAT(output_of({"gzip", "-dcf", folder / name}), testing::StartsWith("first\nsecond\n<!--"));

    save(EventFile::draft_of(folder / "other"), std::string(100, 'x'));
    EXPECT_EQ(EventFile(folder / "other", position).position().text_bytes, 0);
  }
}

TEST(EventFile, ReplacesOnlyItsOwnUnchangedFile) {
  const Scratch folder;
  const std::string path = save(folder / "out.lhe", "");
  for (int i = 0; i < 2; ++i) {
    EventFile file(path);
    file.append("events\n");
    file.finish();
  }
  std::filesystem::create_symlink(path, folder / "link");
  EXPECT_THROW(EventFile(folder / "link"), InputError);
  save(path, "E" + text_of(path).substr(1));
  const auto before = snapshot(folder.path());
  EXPECT_THROW(EventFile{path}, InputError);
  EXPECT_THROW(EventFile(folder / "no/folder"), InputError);
  EXPECT_EQ(snapshot(folder.path()), before);
}

}  // namespace
}  // namespace amplgen::test
