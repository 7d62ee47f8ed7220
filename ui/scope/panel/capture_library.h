#pragma once

#include <list>

#include "app/scope/session/scope_session.h"
#include "ui/scope/plot_content.h"

namespace servodesk::ui {

struct CaptureEntry {
    std::shared_ptr<const Capture> capture;  ///< null for a file that has not been opened
    std::string path;                        ///< empty if it is in no file
    QString name;                            ///< of one that came from outside, and stays listed
    bool isFault = false;                    ///< the flight recorder's
    std::optional<std::string> notes;        ///< in place of the capture's
    bool isOverlay = false;
    bool isUnsaved = false;  ///< the user has waited for it, or has written notes

    QString title() const;
};

/// The captures that can be shown or overlaid. It holds on to those that the user cares about, which the
/// session would drop in time.
class CaptureLibrary {
public:
    /// A capture in memory that is this long counts as waited for.
    static constexpr std::chrono::seconds kLongCapture{60};
    static constexpr std::size_t kMostUnsavedSamples = 64'000'000;
    static constexpr std::size_t kMostOverlays = 6;

    /// The session's latest, then files and all others, newest first.
    std::vector<CaptureEntry> entries(const ScopeSession& session) const;
    /// Null unless it is held.
    const CaptureEntry* find(const std::shared_ptr<const Capture>& capture) const;
    /// The one that is held for that capture, which becomes `entry` if there is none.
    CaptureEntry& hold(const CaptureEntry& entry);
    /// Takes the place of an earlier opening of the same file, unless that has unsaved notes.
    CaptureEntry& holdFile(CaptureEntry entry);
    void discard(const std::shared_ptr<const Capture>& capture);

    /// Shown in place of the session's capture. Null for none.
    const CaptureEntry* viewed() const { return find(viewed_); }
    void view(std::shared_ptr<const Capture> capture);
    /// Without `shown` itself.
    std::vector<PlotOverlay> overlays(const std::shared_ptr<const Capture>& shown) const;

    /// The session has begun this one. `path` is the file that it is written to, if any.
    void noteBegun(const std::shared_ptr<const Capture>& capture, bool isAwaited, const std::string& path);
    void noteSaved(const std::shared_ptr<const Capture>& capture, const std::string& path);
    std::vector<QString> unsavedTitles() const;
    /// The oldest that are not saved and lie beyond `keptSamples`. Those with notes, overlays and the
    /// viewed one are not among them. They stay until they are discarded.
    std::vector<CaptureEntry> surplus(std::size_t keptSamples = kMostUnsavedSamples) const;
    void giveUpUnsaved();

private:
    bool isLatestLong() const;
    bool isInUse(const CaptureEntry& entry) const;
    void dropNeedless();

    std::list<CaptureEntry> held_;  ///< newest first
    std::shared_ptr<const Capture> viewed_;
    std::shared_ptr<const Capture> latest_;  ///< while it is in no file, and may yet become long
    std::vector<std::weak_ptr<const Capture>> discarded_;
};

}  // namespace servodesk::ui
