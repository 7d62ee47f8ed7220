#pragma once

#include <QScrollArea>

#include "app/project/machine_axis.h"

namespace servodesk::ui {

/// A card for each axis of a drive, with its watch list. A device without axes has the watch list alone.
class AxesPanel : public QScrollArea {
public:
    /// `emptyHint` is shown while the watch list is empty.
    explicit AxesPanel(MachineAxis& axis, QString emptyHint = {});

private:
    /// `number` is 0 for a device without axes.
    std::vector<std::string> watchedOn(std::size_t number) const;
    void rebuildSoon();
    void rebuild();

    MachineAxis& axis_;
    QString emptyHint_;
    std::size_t axisCount_ = 0;
    bool isRebuildDue_ = false;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
