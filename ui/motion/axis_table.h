#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"
#include "ui/shell/axis_state.h"

class QTableWidget;

namespace servodesk::ui {

/// The open axes of the core, a row each. The selected one is the machine's current axis.
class AxisTable : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(AxisTable)

public:
    enum Column { Name, State, Source, Position, Speed, FollowingError };

    explicit AxisTable(const MotionContext& context);

private:
    void refresh() override;
    void fitHeight();
    void showAxis(int row, const MachineAxis& axis);
    static StateInWords stateOf(const MachineAxis& axis);
    QString sourceOf(const motion::CoreAxis& core) const;

    QTableWidget* table_;
    bool isFollowing_ = false;  ///< a change of selection is not the user's
};

}  // namespace servodesk::ui
