#include "app/device/journal.h"

#include <QFileInfo>
#include <QTemporaryDir>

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
        struct Folder {
            QTemporaryDir folder;
            std::string path = folder.path().toStdString();
        };
        const auto made = std::make_shared<Folder>();
        passingFolder_ = {made, &made->path};
    }
    return *passingFolder_;
}

}  // namespace servodesk
