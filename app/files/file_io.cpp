#include "app/files/file_io.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>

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

}  // namespace

Result<std::string> readFile(const std::string& path, std::size_t limitBytes) {
    QFile file(QString::fromStdString(path));
    if (path.empty() || !file.open(QIODevice::ReadOnly)) {
        return cannotRead(path, whyNotOpened(file));
    }
    const auto size = static_cast<std::size_t>(file.size());
    if (size > limitBytes) {
        return tooLargeToRead(path, limitBytes);
    }
    // A pipe has no size, so the limit is also kept while reading.
    std::string bytes;
    bytes.reserve(size);
    std::string block(std::size_t{64} * 1024, '\0');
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
