#pragma once

#include <QCoreApplication>

#include "ui/motion/axis_stack.h"

class QPushButton;

namespace servodesk::ui {

/// The table of axes with the buttons that belong to it, above a panel for the current axis.
class OverviewPage : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(OverviewPage)

public:
    OverviewPage(const MotionContext& context, AxisStack::Factory makePanel);

private:
    void refresh() override;
    void addAxis();
    void enableAll();
    void enableFrom(std::size_t servo);
    void disableAll();

    QPushButton* add_;
    QPushButton* enableAll_;
    QPushButton* disableAll_;
    QPushButton* reference_;
    QPushButton* limits_;
};

}  // namespace servodesk::ui
