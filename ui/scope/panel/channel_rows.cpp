#include "ui/scope/panel/channel_rows.h"

#include <algorithm>

#include "app/motion/core_axis.h"
#include "app/scope/acquisition.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

QString labelWithSource(const ScopeSession& session, const std::string& source, const QString& label) {
    // A register's label begins with its servo.
    const bool isPlain = source.empty() || motion::CoreAxis::of(session.device(source)) != nullptr;
    return isPlain ? label : qt(source) + ": " + label;
}

ChannelRow rowOfSignal(const ScopeSession& session, const SignalRef& signal) {
    ChannelRow row{.label = qt(signal.name), .isChecked = true, .signal = signal};
    if (const Device* device = session.device(signal.source)) {
        if (const Result<ParameterRef> parameter = device->resolve(signal.name)) {
            row.label = qt((*parameter)->fullLabel());
            row.unit = qt((*parameter)->unit);
            row.help = qt((*parameter)->help);
        }
    }
    const Result<SignalInfo> info = session.describe(signal);
    row.isAvailable = info.has_value();
    if (info) {
        row.label = qt(info->label);
        row.unit = qt(info->unit);
    } else {
        row.help = reasonOf(info);
    }
    return row;
}

void addCaptured(std::vector<ChannelRow>& rows, const Channel& channel, bool isChecked) {
    const SignalRef signal = channel.formula.empty() ? signalOf(channel) : SignalRef{{}, channel.name};
    auto row = std::ranges::find(rows, signal, &ChannelRow::signal);
    if (row == rows.end()) {
        row = rows.insert(rows.end(), {.label = titleOf(channel), .isChecked = false, .signal = signal});
    }
    if (!row->isChecked && isChecked) {
        row->isChecked = true;
        row->isOnlyCaptured = true;
        row->help =
            qt(channel.formula.empty() ? std::string(Text::tr("In this capture only.")) : channel.formula);
    }
    row->channel = channel.name;
    // The reading is the capture's, and the axis may have been given another unit since.
    row->unit = qt(channel.unit);
}

}  // namespace

QString labelAmongDevices(const ScopeSession& session, const SignalRef& signal) {
    const QString label = rowOfSignal(session, signal).label;
    return session.sources() == std::vector{signal.source} ? label
                                                           : labelWithSource(session, signal.source, label);
}

std::vector<ChannelRow> liveChannelRows(const ChannelChoice& choice, const Capture* capture,
                                        const std::set<std::string>& unchecked) {
    const ScopeSession& session = choice.session();
    const std::string front = choice.currentSource();
    std::vector<ChannelRow> rows;
    for (const SignalRef& signal : session.setup().channels) {
        rows.push_back(rowOfSignal(session, signal));
    }
    if (choice.current() != nullptr) {
        for (const ChannelRow& offered : channelRowsOf(*choice.current())) {
            if (const SignalRef signal{front, offered.name}; !choice.has(signal)) {
                rows.push_back(rowOfSignal(session, signal));
                rows.back().isChecked = false;
            }
        }
    }
    if (capture != nullptr) {
        for (const Channel& channel : capture->channels) {
            addCaptured(rows, channel, !unchecked.contains(channel.name));
        }
    }
    const auto isForeign = [&front](const ChannelRow& row) {
        return !row.signal.source.empty() && row.signal.source != front;
    };
    const bool hasSeveral = std::ranges::any_of(rows, isForeign);
    for (ChannelRow& row : rows) {
        row.name = row.signal.source == front ? row.signal.name : row.signal.source + "/" + row.signal.name;
        row.label = hasSeveral ? labelWithSource(session, row.signal.source, row.label) : row.label;
    }
    return rows;
}

}  // namespace servodesk::ui
