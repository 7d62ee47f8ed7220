#include "app/scope/capture_csv.h"

#include <cmath>

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::size_t kCsvRowsAPiece = 4096;

/// Channels that share a time column.
using SweptTogether = std::vector<const Channel*>;

bool hasSameTimes(const Trace& one, const Trace& other) {
    bool isSame = one.size() == other.size() && one.timeSpan() == other.timeSpan();
    std::vector<Nanoseconds> ones;
    std::vector<Nanoseconds> others;
    for (std::size_t first = 0; isSame && first < one.size(); first += ones.size()) {
        ones.resize(std::min(kCsvRowsAPiece, one.size() - first));
        others.resize(ones.size());
        one.readTimes(first, ones);
        other.readTimes(first, others);
        isSame = ones == others;
    }
    return isSame;
}

bool sharesSweeps(const Capture& capture, const Channel& one, const Channel& other) {
    // An imported table names no device, and its columns may have any times.
    const bool isImported = capture.device.empty() && !capture.method.empty();
    const bool isOneDevice =
        !isImported && one.source == other.source && one.formula.empty() && other.formula.empty();
    const std::size_t surplus =
        std::max(one.trace.size(), other.trace.size()) - std::min(one.trace.size(), other.trace.size());
    // A file of version 1 names no sources, and may end within a sweep.
    return (isOneDevice && surplus <= (one.source.empty() ? 1U : 0U)) || hasSameTimes(one.trace, other.trace);
}

class CsvTableOfCapture {
public:
    CsvTableOfCapture(const Capture& capture, const CsvStyle& style)
        : origin_(capture.origin), style_(style) {
        for (const Channel& channel : capture.channels) {
            const auto group = std::ranges::find_if(
                groups_, [&](const SweptTogether& each) { return sharesSweeps(capture, *each[0], channel); });
            (group == groups_.end() ? groups_.emplace_back() : *group).push_back(&channel);
            rows_ = std::max(rows_, channel.trace.size());
        }
        // A column of the same name would open as a further time.
        while (std::ranges::count(capture.channels, timeName_, &Channel::name) > 0) {
            timeName_ += "_s";
        }
    }

    std::size_t rowCount() const { return rows_; }

    std::string header() const {
        std::vector<std::string> names;
        std::vector<std::string> units;
        for (const SweptTogether& group : groups_) {
            names.push_back(timeName_);
            units.emplace_back("s");
            for (const Channel* channel : group) {
                names.push_back(channel->name);
                units.push_back(channel->unit);
            }
        }
        CsvWriter csv(style_.separator);
        csv.row(groups_.empty() ? std::vector<std::string>{"time"} : names);
        return (style_.hasUnitsRow ? csv.row(units) : csv).content();
    }

    std::string rows(std::size_t first, std::size_t mostRows) const {
        const std::size_t count = std::min(mostRows, rows_ - first);
        std::vector<std::vector<double>> columns;
        for (const SweptTogether& group : groups_) {
            columns.push_back(secondsOf(group, first, count));
            for (const Channel* channel : group) {
                std::vector<double>& values = columns.emplace_back(count, std::nan(""));
                if (const std::size_t held = heldFrom(*channel, first, count); held > 0) {
                    channel->trace.readValues(first, std::span(values).first(held));
                }
            }
        }
        CsvWriter csv(style_.separator);
        for (std::size_t row = 0; row < count; ++row) {
            for (const std::vector<double>& column : columns) {
                csv.number(column[row]);
            }
            csv.endRow();
        }
        return csv.content();
    }

private:
    static std::size_t heldFrom(const Channel& channel, std::size_t first, std::size_t count) {
        return std::min(count, channel.trace.size() - std::min(first, channel.trace.size()));
    }

    /// NaN after the last sweep.
    std::vector<double> secondsOf(const SweptTogether& group, std::size_t first, std::size_t count) const {
        std::vector<double> sums(count);
        std::vector<int> stamps(count);
        for (const Channel* channel : group) {
            std::vector<Nanoseconds> times(heldFrom(*channel, first, count));
            if (!times.empty()) {
                channel->trace.readTimes(first, times);
            }
            for (std::size_t row = 0; row < times.size(); ++row) {
                sums[row] += static_cast<double>((times[row] - origin_).count());
                ++stamps[row];
            }
        }
        for (std::size_t row = 0; row < count; ++row) {
            sums[row] = stamps[row] == 0 ? std::nan("")
                                         : toSeconds(Nanoseconds(std::llround(sums[row] / stamps[row])));
        }
        return sums;
    }

    Nanoseconds origin_;
    CsvStyle style_;
    std::string timeName_ = "time";
    std::vector<SweptTogether> groups_;
    std::size_t rows_ = 0;
};

}  // namespace

std::string captureToCsv(const Capture& capture, const CsvStyle& style) {
    const CsvTableOfCapture table(capture, style);
    return table.header() + table.rows(0, table.rowCount());
}

Result<> saveCaptureAsCsv(const std::string& path, const Capture& capture, const CsvStyle& style,
                          const SaveProgress& goesOn) {
    const CsvTableOfCapture table(capture, style);
    StreamedFile file;
    Result<> written = file.open(path).and_then([&] { return file.write(table.header()); });
    for (std::size_t first = 0; written && first < table.rowCount(); first += kCsvRowsAPiece) {
        if (goesOn && !goesOn(static_cast<double>(first) / static_cast<double>(table.rowCount()))) {
            return fail(Cause::Cancelled, Text::tr("Cancelled."));
        }
        written = file.write(table.rows(first, kCsvRowsAPiece));
    }
    return written.and_then([&] { return file.commit(); });
}

}  // namespace servodesk
