#include "app/scope/session/capture_stream.h"

#include <utility>

#include <QFileInfo>

#include "app/scope/store/random_access_file.h"
#include "protocols/base/text.h"

namespace servodesk {

void CaptureStream::follow(Nanoseconds now) {
    constexpr std::chrono::milliseconds period{200};
    if (!isFinished_ && (hasWritten_ ? now - writtenAt_ >= period : sampleCountOf(*capture_) > 0)) {
        writer_.write(*capture_);
        writtenAt_ = now;
        hasWritten_ = true;
    }
}

void CaptureStream::finish() {
    if (!std::exchange(isFinished_, true) && sampleCountOf(*capture_) > 0) {
        writer_.finish(*capture_);
        hasWritten_ = true;
    }
}

Result<> checkCanBeWritten(const std::string& path) {
    const QFileInfo target(QString::fromStdString(path));
    if (path.empty() || target.isDir() || !QFileInfo(target.absolutePath()).isWritable()) {
        return fail(Cause::File,
                    Text::tr("%1 cannot be written: it is a folder, or its folder is missing or protected.")
                        .arg(path));
    }
    if (target.exists() && !target.isWritable()) {
        return fail(Cause::File, Text::tr("%1 cannot be written: it is protected.").arg(path));
    }
    return RandomAccessFile::checkUnclaimed(path);
}

}  // namespace servodesk
