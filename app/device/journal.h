#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "app/device/value.h"
#include "protocols/base/signal.h"

namespace servodesk {

struct JournalEntry {
    std::string time;  ///< local, ISO 8601
    std::string device;
    std::string parameter;  ///< its label
    std::string before;     ///< with its unit; empty for set-points and commands
    std::string after;
    std::string failure;  ///< empty if the write succeeded
};

/// Every write to every device, also appended to a CSV file so that it outlives the program.
class Journal {
public:
    /// An empty path keeps it in memory only.
    explicit Journal(std::string path = {}) : path_(std::move(path)) {}

    void add(JournalEntry entry);
    const std::vector<JournalEntry>& entries() const { return entries_; }
    const std::string& path() const { return path_; }
    /// Why the file could not be written, or empty.
    const std::string& fileProblem() const { return fileProblem_; }

    /// A folder that is removed with the journal, for what is noted of built-in simulators, which end then
    /// too.
    const std::string& passingFolder();

    Signal<> added;

private:
    std::string path_;
    std::string fileProblem_;
    std::vector<JournalEntry> entries_;
    std::shared_ptr<const std::string> passingFolder_;
};

}  // namespace servodesk
