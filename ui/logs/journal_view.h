#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "protocols/base/signal.h"

namespace servodesk {
class Journal;
}

namespace servodesk::ui {

/// Every write since the program started, and where the older ones are.
class JournalView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(JournalView)

public:
    explicit JournalView(Journal& journal, QWidget* parent = nullptr);

private:
    Subscription added_;
};

}  // namespace servodesk::ui
