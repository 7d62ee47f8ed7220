#include "app/device/journal.h"

#include <QDir>
#include <QFileInfo>
#include <QUuid>

#include "app/files/csv.h"
#include "app/files/file_io.h"

namespace servodesk {

void Journal::add(JournalEntry entry) {
    if (!path_.empty()) {
        CsvWriter csv;
        if (QFileInfo(QString::fromStdString(path_)).size() == 0) {
            csv.row({"time", "device", "parameter", "before", "after", "failure"});
        }
        csv.row({entry.time, entry.device, entry.parameter, entry.before, entry.after, entry.failure});
        const Result<> saved = appendToFile(path_, csv.content());
        fileProblem_ = saved ? std::string() : saved.error().message;
    }
    entries_.push_back(std::move(entry));
    added.notify();
}

const std::string& Journal::passingFolder() {
    if (!passingFolder_) {
        // It is only named here, as few runs ever write to it.
        const std::string name = "simulated-" + QUuid::createUuid().toString(QUuid::Id128).toStdString();
        const auto remove = [](const std::string* path) {
            QDir(QString::fromStdString(*path)).removeRecursively();
            delete path;
        };
        passingFolder_ = {new std::string(userDataPath(name)), remove};
    }
    return *passingFolder_;
}

}  // namespace servodesk
