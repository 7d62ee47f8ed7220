#include "ui/scope/panel/capture_library.h"

#include <QDateTime>
#include <QFileInfo>

#include "app/scope/session/flight_recorder.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

QString CaptureEntry::title() const {
    if (!name.isEmpty() || !capture) {
        return name.isEmpty() ? QFileInfo(qt(path)).fileName() : name;
    }
    const QDateTime created = QDateTime::fromString(qt(capture->created), Qt::ISODate).toLocalTime();
    const QString what = firstReason({qt(capture->trigger), qt(capture->note), qt(capture->method)});
    return (created.toString("HH:mm:ss") + " " + what).simplified();
}

std::vector<CaptureEntry> CaptureLibrary::entries(const ScopeSession& session) const {
    std::vector<CaptureEntry> all;
    const auto add = [&](const CaptureEntry& entry) {
        const bool isDiscarded = std::ranges::any_of(
            discarded_, [&entry](const auto& gone) { return gone.lock() == entry.capture; });
        if (entry.capture && !isDiscarded &&
            std::ranges::count(all, entry.capture, &CaptureEntry::capture) == 0) {
            const CaptureEntry* held = find(entry.capture);
            all.push_back(held != nullptr ? *held : entry);
        }
    };
    add({.capture = session.capture(), .isUnsaved = session.capture() == latest_ && isLatestLong()});
    const std::ptrdiff_t firstEarlier = std::ssize(all);
    std::ranges::for_each(held_, add);
    for (const FlightRecord& record : session.flightRecorder().records()) {
        add({.capture = record.capture, .path = record.path, .isFault = true});
    }
    for (const ScopeSession::Kept& kept : session.earlier()) {
        add({.capture = kept.capture, .isFault = kept.origin == ScopeSession::Origin::FlightRecorder});
    }
    std::stable_sort(all.begin() + firstEarlier, all.end(), [](const auto& one, const auto& other) {
        const auto rank = [](const CaptureEntry& entry) {
            return std::pair(!entry.name.isEmpty(),
                             entry.name.isEmpty() ? entry.capture->origin : Nanoseconds());
        };
        return rank(one) > rank(other);
    });
    for (const std::string& path : session.flightRecorder().savedFiles()) {
        if (std::ranges::count(all, path, &CaptureEntry::path) == 0) {
            all.push_back({.path = path, .isFault = true});
        }
    }
    return all;
}

const CaptureEntry* CaptureLibrary::find(const std::shared_ptr<const Capture>& capture) const {
    const auto found = std::ranges::find(held_, capture, &CaptureEntry::capture);
    return found != held_.end() ? &*found : nullptr;
}

CaptureEntry& CaptureLibrary::hold(const CaptureEntry& entry) {
    const auto found = std::ranges::find(held_, entry.capture, &CaptureEntry::capture);
    return found != held_.end() ? *found : held_.emplace_front(entry);
}

CaptureEntry& CaptureLibrary::holdFile(CaptureEntry entry) {
    held_.remove_if([&](const CaptureEntry& held) {
        const bool isSame = !held.name.isEmpty() && held.path == entry.path && !held.isUnsaved;
        entry.isOverlay = entry.isOverlay || (isSame && held.isOverlay);
        viewed_ = isSame && held.capture == viewed_ ? entry.capture : viewed_;
        return isSame;
    });
    return hold(entry);
}

void CaptureLibrary::discard(const std::shared_ptr<const Capture>& capture) {
    std::erase_if(discarded_, [](const auto& gone) { return gone.expired(); });
    discarded_.emplace_back(capture);
    viewed_ = viewed_ == capture ? nullptr : viewed_;
    held_.remove_if([&capture](const CaptureEntry& entry) { return entry.capture == capture; });
}

void CaptureLibrary::view(std::shared_ptr<const Capture> capture) {
    std::erase_if(discarded_, [&capture](const auto& gone) { return gone.lock() == capture; });
    viewed_ = std::move(capture);
    dropNeedless();
}

std::vector<PlotOverlay> CaptureLibrary::overlays(const std::shared_ptr<const Capture>& shown) const {
    std::vector<PlotOverlay> all;
    for (const CaptureEntry& entry : held_) {
        if (entry.isOverlay && entry.capture != shown) {
            all.push_back({entry.capture, entry.title()});
        }
    }
    return all;
}

bool CaptureLibrary::isLatestLong() const {
    return sampledRange(latest_.get()).value_or(TimeRange{}).length() >= kLongCapture;
}

void CaptureLibrary::noteBegun(const std::shared_ptr<const Capture>& capture, bool isAwaited,
                               const std::string& path) {
    if (isLatestLong()) {
        hold({.capture = latest_}).isUnsaved = true;
    }
    latest_ = path.empty() ? capture : nullptr;
    if (!path.empty()) {
        hold({.capture = capture, .path = path, .name = QFileInfo(qt(path)).fileName()});
    } else if (isAwaited) {
        hold({.capture = capture}).isUnsaved = true;
    }
    dropNeedless();
}

void CaptureLibrary::noteSaved(const std::shared_ptr<const Capture>& capture, const std::string& path) {
    CaptureEntry& entry = hold({.capture = capture});
    entry.isUnsaved = false;
    entry.path = path;
    entry.name = entry.name.isEmpty() ? QString() : QFileInfo(qt(path)).fileName();
    latest_ = latest_ == capture ? nullptr : latest_;
}

bool CaptureLibrary::isInUse(const CaptureEntry& entry) const {
    return entry.isOverlay || entry.notes || !entry.name.isEmpty() || entry.capture == viewed_;
}

void CaptureLibrary::dropNeedless() {
    held_.remove_if([this](const CaptureEntry& entry) { return !entry.isUnsaved && !isInUse(entry); });
}

std::vector<CaptureEntry> CaptureLibrary::surplus(std::size_t keptSamples) const {
    std::vector<CaptureEntry> oldest;
    std::size_t newerSamples = 0;
    for (const CaptureEntry& entry : held_) {
        if (entry.isUnsaved && newerSamples < keptSamples) {
            newerSamples += sampleCountOf(*entry.capture);
        } else if (entry.isUnsaved && !isInUse(entry)) {
            oldest.push_back(entry);
        }
    }
    return oldest;
}

std::vector<QString> CaptureLibrary::unsavedTitles() const {
    std::vector<QString> titles;
    if (const CaptureEntry* held = find(latest_); isLatestLong() && (held == nullptr || !held->isUnsaved)) {
        titles.push_back(CaptureEntry{.capture = latest_}.title());
    }
    for (const CaptureEntry& entry : held_) {
        if (entry.isUnsaved) {
            titles.push_back(entry.title());
        }
    }
    return titles;
}

void CaptureLibrary::giveUpUnsaved() {
    latest_.reset();
    for (CaptureEntry& entry : held_) {
        entry.isUnsaved = false;
    }
}

}  // namespace servodesk::ui
