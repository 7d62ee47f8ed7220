#include "app/scope/flight/flight_files.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

#include "app/scope/capture_file.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// Their names begin with the time, so they sort by age even after copying.
QFileInfoList flightFileInfosIn(const std::string& folder) {
    return QDir(QString::fromStdString(folder))
        .entryInfoList({"fault-[0-9]*T*Z-*.sdcap"}, QDir::Files, QDir::Name | QDir::Reversed);
}

}  // namespace

std::vector<std::string> flightFilesIn(const std::string& folder) {
    std::vector<std::string> paths;
    for (const QFileInfo& file : folder.empty() ? QFileInfoList() : flightFileInfosIn(folder)) {
        paths.push_back(file.filePath().toStdString());
    }
    return paths;
}

Result<std::string> saveFlightFile(const std::string& folder, const std::string& source,
                                   const Capture& capture, std::size_t mostFiles, std::int64_t mostBytes) {
    const QDir place(QString::fromStdString(folder));
    if (!place.mkpath(".")) {
        return fail(Cause::File, Text::tr("The folder %1 cannot be made.").arg(folder));
    }
    const QRegularExpression unsafe("[^\\w-]+", QRegularExpression::UseUnicodePropertiesOption);
    const QString name = QString::fromStdString(source).replace(unsafe, "_").left(40);
    QString path;
    for (QDateTime time = QDateTime::currentDateTimeUtc(); path.isEmpty() || QFile::exists(path);
         time = time.addMSecs(1)) {
        path = place.filePath("fault-" + time.toString("yyyy-MM-dd'T'HH-mm-ss.zzz'Z-'") + name + ".sdcap");
    }
    if (const Result<> saved = saveCapture(path.toStdString(), capture); !saved) {
        return fail(saved.error());
    }
    std::size_t files = 1;
    std::int64_t bytes = QFileInfo(path).size();
    for (const QFileInfo& file : flightFileInfosIn(folder)) {
        if (file == QFileInfo(path)) {
            continue;
        }
        bytes += file.size();
        if (++files > mostFiles || bytes > mostBytes) {
            QFile::remove(file.filePath());
        }
    }
    return path.toStdString();
}

}  // namespace servodesk
