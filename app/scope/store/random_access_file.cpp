#include "app/scope/store/random_access_file.h"

#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "app/files/file_io.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

int openPlainFile(const std::string& path, int mode) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored) ? ::open(path.c_str(), mode | O_CLOEXEC) : -1;
}

tl::unexpected<Error> systemFailure(int code) {
    switch (code) {
        case ENOSPC:
        case EDQUOT: return fail(Cause::File, Text::tr("the disk is full"));
        case EFBIG: return fail(Cause::File, Text::tr("the file has reached the largest size allowed"));
        default: return fail(Cause::File, std::generic_category().message(code));
    }
}

/// Passing a limit on the file's size would otherwise end the program, and not only the write.
void surviveSizeLimit() {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
}

}  // namespace

Result<std::shared_ptr<RandomAccessFile>> RandomAccessFile::openToRead(const std::string& path,
                                                                       std::size_t limitBytes) {
    auto file = std::make_shared<RandomAccessFile>(path, openPlainFile(path, O_RDONLY));
    if (file->descriptor_ >= 0) {
        return file;
    }
    return readFile(path, limitBytes).map([&file](std::string&& content) {
        file->content_ = std::move(content);
        return file;
    });
}

Result<std::shared_ptr<RandomAccessFile>> RandomAccessFile::createClaimed(const std::string& path,
                                                                          std::string_view start) {
    std::error_code ignored;
    if (std::filesystem::is_other(path, ignored)) {
        return fail(Cause::File, Text::tr("Cannot record into %1: it is not a plain file.").arg(path));
    }
    surviveSizeLimit();
    if (const Result<> made = checkUnclaimed(path).and_then([&] { return writeFile(path, start); }); !made) {
        return fail(made.error());
    }
    const int descriptor = openPlainFile(path, O_RDWR);
    if (descriptor < 0) {
        const std::string cause = systemFailure(errno).value().message;
        return fail(Cause::File, Text::tr("Cannot write %1: %2.").arg(path, cause));
    }
    // Some network drives have no locks. Recording there goes on without one.
    ::flock(descriptor, LOCK_EX);
    return std::make_shared<RandomAccessFile>(path, descriptor);
}

Result<> RandomAccessFile::checkUnclaimed(const std::string& path) {
    const RandomAccessFile file(path, openPlainFile(path, O_RDONLY));
    if (file.descriptor_ >= 0 && ::flock(file.descriptor_, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        return fail(Cause::Refused, Text::tr("Cannot write %1: a recording is going into it.").arg(path));
    }
    return {};
}

RandomAccessFile::~RandomAccessFile() {
    if (descriptor_ >= 0) {
        ::close(descriptor_);
    }
}

std::uint64_t RandomAccessFile::size() const {
    struct stat status{};
    return ::fstat(descriptor_, &status) == 0 ? static_cast<std::uint64_t>(status.st_size) : content_.size();
}

std::size_t RandomAccessFile::readSome(std::uint64_t offset, std::span<std::byte> out) const {
    if (descriptor_ < 0) {
        return content_.copy(reinterpret_cast<char*>(out.data()), out.size(),
                             std::min<std::uint64_t>(offset, content_.size()));
    }
    std::size_t done = 0;
    while (done < out.size()) {
        const ssize_t count =
            ::pread(descriptor_, &out[done], out.size() - done, static_cast<off_t>(offset + done));
        if (count > 0) {
            done += static_cast<std::size_t>(count);
        } else if (count == 0 || errno != EINTR) {
            break;
        }
    }
    return done;
}

bool RandomAccessFile::read(std::uint64_t offset, std::span<std::byte> out) const {
    return readSome(offset, out) == out.size();
}

std::string RandomAccessFile::readUpTo(std::uint64_t offset, std::size_t count) const {
    const std::uint64_t end = size();
    std::string bytes(std::min<std::uint64_t>(count, end - std::min(offset, end)), '\0');
    bytes.resize(readSome(offset, std::as_writable_bytes(std::span(bytes))));
    return bytes;
}

void RandomAccessFile::prefetch(std::uint64_t offset, std::size_t count) const {
    if (count > 0) {
        ::posix_fadvise(descriptor_, static_cast<off_t>(offset), static_cast<off_t>(count),
                        POSIX_FADV_WILLNEED);
    }
}

Result<> RandomAccessFile::write(std::uint64_t offset, std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t count = ::pwrite(descriptor_, bytes.data(), bytes.size(), static_cast<off_t>(offset));
        if (count > 0) {
            bytes.remove_prefix(static_cast<std::size_t>(count));
            offset += static_cast<std::uint64_t>(count);
        } else if (count == 0 || errno != EINTR) {
            return systemFailure(count == 0 ? ENOSPC : errno);
        }
    }
    return {};
}

Result<> RandomAccessFile::sync() const {
    // EINVAL says that this file system has nothing of the kind.
    if (::fdatasync(descriptor_) != 0 && errno != EINVAL) {
        return systemFailure(errno);
    }
    return {};
}

void RandomAccessFile::release() const {
    ::flock(descriptor_, LOCK_UN);
}

}  // namespace servodesk
