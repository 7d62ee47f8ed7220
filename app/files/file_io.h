#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "protocols/base/result.h"

class QFileDevice;

namespace servodesk {

constexpr std::size_t kMebibyte = std::size_t{1} << 20U;

/// The bytes of a file, or of a resource (":/..."). A larger file than `limitBytes` is refused unread.
Result<std::string> readFile(const std::string& path, std::size_t limitBytes);

/// As UTF-8 with "\n" line ends, whether it was saved as UTF-8, UTF-16 or a Windows code page.
Result<std::string> readTextFile(const std::string& path, std::size_t limitBytes);

/// Atomic: if it fails, the old file is untouched.
Result<> writeFile(const std::string& path, std::string_view bytes);

/// writeFile() piece by piece. Until commit() has succeeded, the old file is untouched.
class StreamedFile {
public:
    StreamedFile();
    ~StreamedFile();
    StreamedFile(const StreamedFile&) = delete;
    StreamedFile& operator=(const StreamedFile&) = delete;

    /// The others need this to have succeeded.
    Result<> open(const std::string& path);
    Result<> write(std::string_view bytes);
    Result<> commit();

private:
    std::unique_ptr<QFileDevice> file_;
};

/// Adds to the end and flushes.
Result<> appendToFile(const std::string& path, std::string_view bytes);

/// `relative` within the user's ServoDesk data folder, which both programs share. Its folders are made.
std::string userDataPath(const std::string& relative);

}  // namespace servodesk
