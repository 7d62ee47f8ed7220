#pragma once

#include <QCoreApplication>

#include "app/ethercat/servo_mapping.h"
#include "ui/bus/bus_view.h"

class QPushButton;

namespace servodesk::ui {

class MappingTable;
class Remark;

/// Which drive is behind which servo. Choices reach TGM.INI and the bus only by Apply.
class MappingPage : public BusView {
    Q_DECLARE_TR_FUNCTIONS(MappingPage)

public:
    explicit MappingPage(const MotionContext& context);

private:
    QLayout* makeToolbar();
    void refresh() override;
    void revert();
    void check();
    void showStatus();
    /// Of the first servo whose resolution is not what its drive says. Or empty.
    QString resolutionCaution() const;
    void askToOpen();
    void askToSave();

    MappingTable* table_;
    Remark* status_;
    QPushButton* apply_ = nullptr;
    QPushButton* revert_ = nullptr;
    QPushButton* forget_ = nullptr;
    QPushButton* save_ = nullptr;
    /// What the table began with. Absent while ServoDesk is not master.
    std::optional<std::vector<MappedAxis>> inForce_;
    std::string baseText_;
    /// `baseText_` with the table's mapping.
    Result<std::string> text_;
    Subscription edited_;
};

}  // namespace servodesk::ui
