#pragma once

#include <QCoreApplication>

#include "ui/bus/bus_view.h"

class QListWidget;
class QPushButton;

namespace servodesk::ui {

/// The project's ESI files.
class EsiCard : public BusView {
    Q_DECLARE_TR_FUNCTIONS(EsiCard)

public:
    explicit EsiCard(const MotionContext& context);

private:
    void refresh() override;
    void add(const std::string& path);
    void removeSelected();

    QListWidget* list_;
    QPushButton* remove_;
    std::vector<std::string> listed_;
    TaskScope tasks_;
};

}  // namespace servodesk::ui
