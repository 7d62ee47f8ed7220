#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "protocols/base/result.h"

namespace servodesk {

/// An open file that any threads read and write at any place. It stays the same file when its name is given
/// to another. All the operating system's calls for capture files are here.
class RandomAccessFile {
public:
    /// What cannot be read at any place, such as a pipe, is taken into memory, up to `limitBytes`.
    static Result<std::shared_ptr<RandomAccessFile>> openToRead(const std::string& path,
                                                                std::size_t limitBytes);
    /// Replaces `path` with a file that holds `start`, and claims it until release().
    static Result<std::shared_ptr<RandomAccessFile>> createClaimed(const std::string& path,
                                                                   std::string_view start);
    /// Fails while this or another program has claimed the file.
    static Result<> checkUnclaimed(const std::string& path);

    RandomAccessFile(std::string path, int descriptor) : path_(std::move(path)), descriptor_(descriptor) {}
    ~RandomAccessFile();
    RandomAccessFile(const RandomAccessFile&) = delete;
    RandomAccessFile& operator=(const RandomAccessFile&) = delete;

    const std::string& path() const { return path_; }
    std::uint64_t size() const;
    /// False unless all of `out` was filled.
    bool read(std::uint64_t offset, std::span<std::byte> out) const;
    /// Shorter than `count` where the file ends or cannot be read.
    std::string readUpTo(std::uint64_t offset, std::size_t count) const;
    /// Has the system fetch these bytes, and does not wait for them.
    void prefetch(std::uint64_t offset, std::size_t count) const;

    /// The error's message is the bare cause, such as "the disk is full".
    Result<> write(std::uint64_t offset, std::string_view bytes) const;
    /// Waits until the disk has all that was written. Errors as for write().
    Result<> sync() const;
    void release() const;

private:
    std::size_t readSome(std::uint64_t offset, std::span<std::byte> out) const;

    std::string path_;
    int descriptor_;
    std::string content_;  ///< if there is no descriptor
};

}  // namespace servodesk
