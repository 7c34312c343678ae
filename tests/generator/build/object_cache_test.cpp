#include "generator/build/object_cache.hpp"

#include <gmock/gmock.h>

#include <atomic>
#include <thread>

#include "support/programs.hpp"
#include "text/digest.hpp"

namespace amplgen::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

class CachedObjects : public testing::Test {
 protected:
  [[nodiscard]] std::vector<std::string> fetched(std::set<std::string> wanted) const {
    return cache.fetch(group, wanted);
  }
  [[nodiscard]] std::string only_file() const {
    return folder / ("cache/" + snapshot(folder / "cache").begin()->first);
  }

  Scratch folder;
  ObjectCache cache{folder / "cache", 4000};
  std::string group = content_digest("a compiler");
};

TEST_F(CachedObjects, ServeWhatTheyHoldAndLeaveTheRest) {
  const std::string binary("one\n\0two", 8);
  EXPECT_EQ(cache.store(group, {"a", "b"}, binary), "");
  EXPECT_EQ(cache.store(group, {"b"}, "second"), "");
  EXPECT_EQ(cache.store(group, {"c"}, "third"), "");
  EXPECT_EQ(cache.store(content_digest("another compiler"), {"d"}, "fourth"), "");
  std::set<std::string> wanted{"a", "b", "c", "d"};
  EXPECT_THAT(cache.fetch(group, wanted), ElementsAre(binary, "third"));
  EXPECT_THAT(wanted, ElementsAre("d"));
}

TEST_F(CachedObjects, AreNotServedWithAnyByteChangedOrMissing) {
  ASSERT_EQ(cache.store(group, {"a"}, "an object"), "");
  const std::string file = only_file();
  const std::string whole = text_of(file);
  for (std::size_t place = 0; place < whole.size(); ++place) {
    std::string changed = whole;
    changed[place] ^= 3;  // which also turns the piece a into b
    for (const std::string& damaged : {changed, whole.substr(0, place)}) {
      save(file, damaged);
      EXPECT_THAT(fetched({"a", "b"}), IsEmpty()) << place;
    }
  }
  ASSERT_EQ(cache.store(group, {"a"}, "an object"), "");
  EXPECT_THAT(fetched({"a"}), ElementsAre("an object"));
}

TEST_F(CachedObjects, GoInTheOrderOfTheirLastUseAndLeaveOtherFiles) {
  const std::string mine = save(folder / "cache/notes.amplgen-object", std::string(9000, 'm'));
  for (const char* piece : {"a", "b", "c", "d", "e", "f"}) {
    ASSERT_EQ(cache.store(group, {piece}, std::string(900, *piece)), "");
    for (const auto& file : std::filesystem::directory_iterator(folder / "cache")) {
      std::filesystem::last_write_time(file, file.last_write_time() - std::chrono::hours(1));
    }
  }
  ASSERT_EQ(fetched({"a"}).size(), 1);
  cache.trim();
  std::set<std::string> wanted{"a", "b", "c", "d", "e", "f"};
  EXPECT_EQ(cache.fetch(group, wanted).size(), 4);
  EXPECT_THAT(wanted, ElementsAre("b", "c"));
  EXPECT_EQ(text_of(mine).size(), 9000);
}

TEST_F(CachedObjects, GiveTheCauseIfTheyCannotBeKept) {
  save(folder / "cache", "a file of the user's");
  EXPECT_THAT(cache.store(group, {"a"}, "an object"), testing::HasSubstr(folder / "cache"));
  EXPECT_THAT(fetched({"a"}), IsEmpty());
  cache.trim();
  EXPECT_EQ(text_of(folder / "cache"), "a file of the user's");
}

TEST_F(CachedObjects, AreWholeOrAbsentWhileOthersStoreAndTrim) {
  std::atomic<int> found = 0;
  const auto work = [&] {
    for (int round = 0; round < 200; ++round) {
      const std::string piece(1, static_cast<char>('a' + round % 7));
      (void)cache.store(group, {piece}, std::string(900, piece[0]));
      cache.trim();
      for (const std::string& object : fetched({piece})) {
        EXPECT_EQ(object, std::string(900, piece[0]));
        ++found;
      }
    }
  };
  { const std::array threads{std::jthread(work), std::jthread(work), std::jthread(work)}; }
  EXPECT_GT(found, 0);
}

}  // namespace
}  // namespace amplgen::test
