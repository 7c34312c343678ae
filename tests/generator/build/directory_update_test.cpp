#include "generator/build/directory_update.hpp"

#include <gtest/gtest.h>

#include "support/programs.hpp"
#include "text/input_error.hpp"

namespace amplgen::test {
namespace {

using FileTexts = std::map<std::string, std::string>;

void update_files(const std::string& directory, const FileTexts& files) {
  DirectoryUpdate update(directory, [](const std::string&) {});
  for (const auto& [path, text] : files) update.write(path, text);
  Manifest manifest;
  manifest.name = "library";
  update.commit(manifest);
}

TEST(DirectoryUpdate, RemovesOnlyItsOwnUnchangedFiles) {
  const Scratch scratch;
  save(scratch / "same", "theirs");
  update_files(scratch.path(), {{"src/old", "1"}, {"src/edited", "1"}, {"kept", "1"}, {"same", "theirs"}});
  save(scratch / "src/edited", "2");
  save(scratch / "src/added", "3");
  update_files(scratch.path(), {{"kept", "4"}});
  FileTexts files = snapshot(scratch.path());
  files.erase(Manifest::file_name);
  EXPECT_EQ(files,
            (FileTexts{{"kept", "4"}, {"same", "theirs"}, {"src", "folder"}, {"src/added", "3"}, {"src/edited", "2"}}));
}

TEST(DirectoryUpdate, RefusesToReplaceForeignFilesFoldersAndLinks) {
  const Scratch scratch;
  const std::string directory = scratch / "library";
  update_files(directory, {{"linked", "1"}, {"moved/file", "1"}});
  for (const char* name : {"linked", "moved"}) {
    std::filesystem::rename(directory + "/" + name, scratch / name);
    std::filesystem::create_symlink(scratch / name, directory + "/" + name);
  }
  std::filesystem::create_symlink(scratch / "nowhere", directory + "/dangling");
  save(directory + "/folder/foreign", "1");
  const FileTexts before = snapshot(scratch.path());
  for (const char* path : {"linked", "moved/file", "dangling", "folder", "folder/foreign", "folder/foreign/below"}) {
    EXPECT_THROW(update_files(directory, {{"another/new", "2"}, {path, "2"}}), InputError) << path;
    EXPECT_EQ(snapshot(scratch.path()), before) << path;
  }
  update_files(directory, {});
  EXPECT_EQ(text_of(directory + "/linked"), "1");
  EXPECT_EQ(text_of(directory + "/moved/file"), "1");
}

TEST(DirectoryUpdate, NoticesAFileThatAppearsBeforeTheCommit) {
  const Scratch scratch;
  {
    DirectoryUpdate update(scratch.path(), [](const std::string&) {});
    update.write("file", "ours");
    save(scratch / "file", "theirs");
    EXPECT_THROW(update.commit(Manifest()), InputError);
  }
  EXPECT_EQ(snapshot(scratch.path()), (FileTexts{{"file", "theirs"}}));
}

TEST(DirectoryUpdate, RefusesAManifestThatItDidNotWrite) {
  const Scratch scratch;
  for (const char* text : {"my notes", "amplgen-manifest 2\nname a\n", "amplgen-manifest 1\nname ../a\n",
                           "amplgen-manifest 1\nname a\nfile 0 ../outside\n"}) {
    save(scratch / Manifest::file_name, text);
    EXPECT_THROW(update_files(scratch.path(), {}), InputError) << text;
    EXPECT_EQ(snapshot(scratch.path()), (FileTexts{{Manifest::file_name, text}}));
  }
}

}  // namespace
}  // namespace amplgen::test
