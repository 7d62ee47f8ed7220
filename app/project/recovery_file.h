#pragma once

#include "app/device/address_map.h"
#include "app/project/project_file.h"

class QLockFile;

namespace servodesk {

/// What a window holds that is in none of the user's files.
struct UnsavedWork {
    Project project;
    /// The user's own file, or empty.
    std::string projectPath;
    bool isProjectModified = false;
    /// Edits of TGM.INI that were not applied.
    std::optional<std::string> iniDraft;
    /// The open cams that are not in the project.
    cams::ProjectCams looseCams;
    /// Edited address maps that are in no file, by the place of their axis in the project.
    std::map<std::size_t, AddressMap> mapDrafts;
};

/// A copy of unsaved work in a folder of ours. It is locked for as long as this object and its process live,
/// and stays on disk until discard(). For one thread at a time.
class RecoveryFile {
public:
    /// Nothing is made before the first write().
    static std::shared_ptr<RecoveryFile> fresh(const std::string& folder);
    /// Locks and gives those whose window is gone, newest first.
    static std::vector<std::shared_ptr<RecoveryFile>> claimOrphans(const std::string& folder);

    explicit RecoveryFile(std::string path);
    ~RecoveryFile();
    RecoveryFile(const RecoveryFile&) = delete;
    RecoveryFile& operator=(const RecoveryFile&) = delete;

    const std::string& path() const { return path_; }
    /// Atomic. It leaves the disk alone if nothing has changed.
    Result<> write(const UnsavedWork& work);
    Result<UnsavedWork> read() const;
    void discard();

private:
    bool lock();

    std::string path_;
    std::unique_ptr<QLockFile> lock_;
    JsonAsRead written_;
};

}  // namespace servodesk
