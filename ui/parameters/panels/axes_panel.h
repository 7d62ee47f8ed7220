#pragma once

#include <QCoreApplication>
#include <QScrollArea>

#include "app/project/machine_axis.h"

namespace servodesk::ui {

/// A card for each axis of a drive, with its watch list. A device without axes has the watch list alone.
class AxesPanel : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(AxesPanel)

public:
    explicit AxesPanel(MachineAxis& axis);

private:
    /// `number` is 0 for a device without axes.
    std::vector<std::string> watchedOn(std::size_t number) const;
    void rebuildSoon();
    void rebuild();

    MachineAxis& axis_;
    bool isRebuildDue_ = false;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
