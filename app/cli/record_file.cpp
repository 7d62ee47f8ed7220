#include "app/cli/record_file.h"

#include <algorithm>
#include <cmath>

#include "app/files/csv.h"
#include "app/motion/registers.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

/// In real time this lets the disk stall for seconds: 13 of them, with 6 registers at 100 µs.
constexpr std::size_t kBufferedWords = std::size_t{1} << 20U;

}  // namespace

Result<> RecordFile::open(const std::string& path, const std::vector<std::string>& registers, int cycleUs) {
    CsvWriter header;
    header.text("time");
    std::vector<core::Register> channels;
    for (const std::string& name : registers) {
        const Result<motion::NamedRegister> found = motion::findRegister(name);
        if (!found) {
            return fail(found.error());
        }
        channels.push_back(found->where);
        header.text(trimmed(name));
    }
    const std::size_t rows = std::max(kLeastRows, kBufferedWords / (channels.size() + 2));
    recording_ = std::make_shared<core::Recording>(std::move(channels), rows);
    path_ = path;
    cycleUs_ = static_cast<std::uint64_t>(cycleUs);
    return file_.open(path).and_then([&] { return file_.write(header.endRow().content()); });
}

Result<> RecordFile::drain(const core::RecipeRun& run) {
    CsvWriter csv;
    core::Recording::Row row;
    while (recording_->take(row)) {
        firstCycle_ = firstCycle_.value_or(row.cycle);
        if (isDoneBefore(run, row.cycle)) {
            break;
        }
        if (row.cycle != *firstCycle_ + rows_) {
            return rowsLost();
        }
        csv.number(coreTimeS(rows_++, cycleUs_));
        for (const double value : row.values) {
            std::isnan(value) ? csv.text("nan") : csv.number(value);
        }
        csv.endRow();
    }
    return file_.write(csv.content());
}

Result<> RecordFile::commit(std::uint64_t endCycle) {
    return firstCycle_.value_or(0) + rows_ < endCycle ? rowsLost() : file_.commit();
}

tl::unexpected<Error> RecordFile::rowsLost() const {
    return fail(Cause::File, Text::tr("%1 was not saved: writing fell behind the cycle, and rows were lost "
                                      "at %2 s. Record fewer registers, or leave out --realtime.")
                                 .arg(path_, coreTimeS(rows_, cycleUs_)));
}

}  // namespace servodesk::cli
