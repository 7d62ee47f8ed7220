#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/scope/panel/capture_library.h"

class QPushButton;
class QTreeWidget;

namespace servodesk::ui {

/// Lists the captures. A check lays one under the shown capture, and Enter or a double click shows it.
class CapturesPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CapturesPane)

public:
    enum Column { Title, Remark };

    CapturesPane();

    /// `shown` and `latest` may be null.
    void showEntries(std::vector<CaptureEntry> entries, const Capture* shown, const Capture* latest);

    std::function<void(const CaptureEntry&)> showAsked;
    std::function<void(const CaptureEntry&, bool isOverlay)> overlayAsked;
    std::function<void(const CaptureEntry&)> discardAsked;
    std::function<void()> overlayFileAsked;

private:
    /// A copy, since acting on it changes the list.
    std::optional<CaptureEntry> currentEntry() const;
    void actOnCurrent(const std::function<void(const CaptureEntry&)>& action) const;
    void updateButtons();
    static QString remarkOn(const CaptureEntry& entry, const Capture* shown, const Capture* latest);

    QTreeWidget* list_;
    QPushButton* show_;
    QPushButton* discard_;
    std::vector<CaptureEntry> entries_;
    const Capture* latest_ = nullptr;
};

}  // namespace servodesk::ui
