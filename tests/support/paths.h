#pragma once

#include <string>
#include <string_view>

namespace servodesk::test {

std::string sourcePath(const std::string& relative);
std::string programPath(const std::string& name);

/// An empty folder that is removed with the object.
class TemporaryFolder {
public:
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    std::string path(const std::string& name = {}) const { return folder_ + "/" + name; }
    /// Makes or replaces that file, and gives its path.
    std::string write(const std::string& name, std::string_view bytes) const;

private:
    std::string folder_;
};

/// Keeps settings, journals and snapshots of this process and its children out of the user's home.
class PrivateHome {
public:
    PrivateHome();

private:
    TemporaryFolder folder_;
};

}  // namespace servodesk::test
