#include "app/files/file_io.h"

#include <cerrno>
#include <filesystem>

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QScopeGuard>
#include <QStandardPaths>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

tl::unexpected<Error> cannotRead(const std::string& path, const std::string& reason) {
    return fail(Cause::File, Text::tr("Cannot read %1: %2.").arg(path, reason));
}

tl::unexpected<Error> cannotWrite(const std::string& path, const std::string& reason) {
    return fail(Cause::File, Text::tr("Cannot write %1: %2.").arg(path, reason));
}

tl::unexpected<Error> tooLargeToRead(const std::string& path, std::size_t limitBytes) {
    const std::string limit = limitBytes % kMebibyte == 0 ? Text::tr("%1 MiB").arg(limitBytes / kMebibyte)
                                                          : Text::tr("%1 bytes").arg(limitBytes);
    return cannotRead(path, Text::tr("it is larger than the limit of %1").arg(limit));
}

std::string whyNotOpened(const QFileDevice& file) {
    const QFileInfo info(file.fileName());
    if (file.fileName().isEmpty()) {
        return Text::tr("the file name is empty");
    }
    if (info.isDir()) {
        return Text::tr("it is a folder");
    }
    if (!info.dir().exists()) {
        return Text::tr("its folder does not exist");
    }
    return file.errorString().toStdString();
}

Result<> openToWrite(QFileDevice& file, QIODevice::OpenMode mode) {
    if (file.fileName().isEmpty() || !file.open(mode)) {
        return cannotWrite(file.fileName().toStdString(), whyNotOpened(file));
    }
    return {};
}

Result<> writeAndFlush(QFileDevice& file, std::string_view bytes) {
    // QSaveFile::commit() overlooks a failure of its own flush, and would keep a cut file.
    if (file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes) || !file.flush()) {
        return cannotWrite(file.fileName().toStdString(), file.errorString().toStdString());
    }
    return {};
}

constexpr std::size_t kReadBlockBytes = std::size_t{64} * 1024;

/// What a shell has connected, as with | and <(...). Whoever did that can also interrupt the wait.
bool isFromShell(const std::string& path) {
    return path == "/dev/stdin" || path.starts_with("/dev/fd/") || path.starts_with("/proc/self/fd/");
}

/// An ordinary open() of a pipe waits for a writer, which may never come.
Result<std::string> readPipe(const std::string& path, std::size_t limitBytes) {
    constexpr int kLongestSilenceS = 2;
    const int descriptor = ::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0) {
        return cannotRead(path, std::generic_category().message(errno));
    }
    const auto closing = qScopeGuard([descriptor] { ::close(descriptor); });
    std::string bytes;
    std::string block(kReadBlockBytes, '\0');
    // A read tells at once of a writer that has come and gone, which poll() would not.
    for (bool mayWait = !isFromShell(path); bytes.size() <= limitBytes;) {
        pollfd waiting{.fd = descriptor, .events = POLLIN};
        const int ready = mayWait ? ::poll(&waiting, 1, isFromShell(path) ? -1 : 1000 * kLongestSilenceS) : 1;
        if (ready == 0) {
            return cannotRead(
                path, Text::tr("it is a pipe, and nothing came through it for %1 s").arg(kLongestSilenceS));
        }
        const ssize_t count = ready > 0 ? ::read(descriptor, block.data(), block.size()) : -1;
        if (count == 0) {
            return bytes;
        }
        if (count < 0 && errno != EAGAIN && errno != EINTR) {
            return cannotRead(path, std::generic_category().message(errno));
        }
        bytes.append(block, 0, static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
        mayWait = count < 0;
    }
    return tooLargeToRead(path, limitBytes);
}

}  // namespace

Result<std::string> readFile(const std::string& path, std::size_t limitBytes) {
    std::error_code ignored;
    const std::filesystem::file_status status = std::filesystem::status(path, ignored);
    if (is_fifo(status) || (is_other(status) && path == "/dev/stdin" && ::isatty(STDIN_FILENO) != 0)) {
        return readPipe(path, limitBytes);
    }
    // Merely opening a serial port may reset what is plugged into it.
    if (is_other(status) && std::filesystem::canonical(path, ignored) != "/dev/null") {
        return cannotRead(path, Text::tr("it is a device, not a file"));
    }
    QFile file(QString::fromStdString(path));
    if (path.empty() || !file.open(QIODevice::ReadOnly)) {
        return cannotRead(path, whyNotOpened(file));
    }
    const auto size = static_cast<std::size_t>(file.size());
    if (size > limitBytes) {
        return tooLargeToRead(path, limitBytes);
    }
    // A file may grow, so the limit is also kept while reading.
    std::string bytes;
    bytes.reserve(size);
    std::string block(kReadBlockBytes, '\0');
    while (const qint64 count = file.read(block.data(), std::ssize(block))) {
        if (count < 0) {
            return cannotRead(path, file.errorString().toStdString());
        }
        bytes.append(block, 0, static_cast<std::size_t>(count));
        if (bytes.size() > limitBytes) {
            return tooLargeToRead(path, limitBytes);
        }
    }
    return bytes;
}

Result<std::string> readTextFile(const std::string& path, std::size_t limitBytes) {
    const Result<std::string> bytes = readFile(path, limitBytes);
    if (!bytes) {
        return fail(bytes.error());
    }
    std::optional<std::string> text = decodeText(*bytes);
    if (!text) {
        return fail(Cause::Invalid, Text::tr("%1 is not a text file, or it is damaged.").arg(path));
    }
    return std::move(*text);
}

StreamedFile::StreamedFile() = default;
StreamedFile::~StreamedFile() = default;

Result<> StreamedFile::open(const std::string& path) {
    const QFileInfo target(QString::fromStdString(path));
    if (target.exists() && !target.isFile()) {
        // A pipe or a terminal is written to, never replaced.
        file_ = std::make_unique<QFile>(target.filePath());
        return openToWrite(*file_, QIODevice::WriteOnly);
    }
    file_ = std::make_unique<QSaveFile>(target.filePath());
    return openToWrite(*file_, QIODevice::WriteOnly);
}

Result<> StreamedFile::write(std::string_view bytes) {
    return writeAndFlush(*file_, bytes);
}

Result<> StreamedFile::commit() {
    auto* replacement = qobject_cast<QSaveFile*>(file_.get());
    if (replacement != nullptr && !replacement->commit()) {
        return cannotWrite(file_->fileName().toStdString(), file_->errorString().toStdString());
    }
    return {};
}

Result<> writeFile(const std::string& path, std::string_view bytes) {
    StreamedFile file;
    return file.open(path).and_then([&] { return file.write(bytes); }).and_then([&] {
        return file.commit();
    });
}

Result<> appendToFile(const std::string& path, std::string_view bytes) {
    QFile file(QString::fromStdString(path));
    return openToWrite(file, QIODevice::WriteOnly | QIODevice::Append).and_then([&] {
        return writeAndFlush(file, bytes);
    });
}

std::string userDataPath(const std::string& relative) {
    const QString path = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                         "/servodesk/" + QString::fromStdString(relative);
    // If this fails, so does the write that follows, with a message.
    QDir().mkpath(QFileInfo(path).path());
    return path.toStdString();
}

}  // namespace servodesk
