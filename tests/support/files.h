#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace lotgate::test {

std::filesystem::path sourcePath(std::string_view relative);

/// A path in the reference material beside the checkout. A test that needs one skips where it does not exist.
std::filesystem::path sharedPath(std::string_view relative);

std::string contentsOf(const std::filesystem::path& file);

/// The rows of a plain CSV file by heading. It shares no code with the product's reader.
std::vector<std::map<std::string, std::string>> rowsOf(const std::filesystem::path& file);

/// A new folder that is removed with the object.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    std::filesystem::path path(std::string_view name) const { return folder_ / name; }
    std::filesystem::path write(std::string_view name, std::string_view contents) const;

private:
    std::filesystem::path folder_;
};

} // namespace lotgate::test

#define SKIP_WITHOUT(path)                                                                                             \
    if (!std::filesystem::exists(path)) {                                                                              \
        GTEST_SKIP() << "The reference material is absent: " << (path);                                                \
    }
