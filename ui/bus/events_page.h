#pragma once

#include <QCoreApplication>

#include "ui/bus/bus_view.h"

class QListWidget;

namespace servodesk::ui {

/// AL codes, emergencies and the master's notes, newest first.
class BusEventsPage : public BusView {
    Q_DECLARE_TR_FUNCTIONS(BusEventsPage)

public:
    explicit BusEventsPage(const MotionContext& context);

private:
    void refresh() override;

    QListWidget* list_;
    QWidget* invitation_;
    std::size_t unlisted_;
    Subscription eventCame_;
};

}  // namespace servodesk::ui
