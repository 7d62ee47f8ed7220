#pragma once

#include <filesystem>

#include "protocols/base/background.h"
#include "protocols/base/result.h"

namespace servodesk {

/// Reads a file in the background, and not again until it changes: a device that is lost keeps connecting.
template <class Content>
class WatchedFile {
public:
    using Loaded = Result<std::shared_ptr<const Content>>;
    using Reader = Result<Content> (*)(const std::string&);

    explicit WatchedFile(Reader read) : read_(read) {}

    /// Null for an empty path.
    Task<Loaded> load(Scheduler& scheduler, std::string path) {
        std::error_code ignored;
        const auto version = std::pair(path, std::filesystem::last_write_time(path, ignored));
        if (path.empty()) {
            co_return Loaded();
        }
        if (version != version_) {
            const std::function<Result<Content>()> work = [read = read_, path] { return read(path); };
            Result<Content> content = co_await inBackground(scheduler, work);
            loaded_ = content ? Loaded(std::make_shared<const Content>(std::move(*content)))
                              : Loaded(fail(Cause::File, content.error().message));
            version_ = version;
        }
        co_return loaded_;
    }

private:
    Reader read_;
    std::pair<std::string, std::filesystem::file_time_type> version_;
    Loaded loaded_;
};

}  // namespace servodesk
