#pragma once

#include "app/cams/gear/point_table.h"
#include "ui/motion/core_view.h"
#include "ui/motion/number_entry.h"

class QPushButton;

namespace servodesk::ui {

/// Loads a point table into the GEAR of an axis of the core, and couples that axis.
class GearLoadPanel : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(GearLoadPanel)

public:
    /// The design outlives it.
    GearLoadPanel(Machine& machine, const cams::CamDesign& design);

    /// Null while there is none.
    void setTable(std::shared_ptr<const cams::PointTable> table);

    /// The user has chosen an axis that has the design's unit, with this many increments in one.
    std::function<void(bool isSlave, double incrementsPerUnit)> scaleKnown;

protected:
    void refresh() override;

private:
    MachineAxis* chosenAxis(const QComboBox& box) const;
    bool followsTime() const;
    Result<motion::Coupling> readTable() const;
    Result<motion::Coupling> readCoupling() const;
    QString effectInWords() const;
    void noteChoice(bool isSlave);
    void start(Task<Result<>> task, const QString& successText);

    const cams::CamDesign& design_;
    std::shared_ptr<const cams::PointTable> table_;
    DeliberateCombo* slave_ = new DeliberateCombo;
    DeliberateCombo* master_ = new DeliberateCombo;
    NumberEntry* speed_ = nullptr;
    NumberEntry* address_ = nullptr;
    NumberEntry* clutch_ = nullptr;
    QPushButton* load_ = nullptr;
    QPushButton* couple_ = nullptr;
    QPushButton* uncouple_ = nullptr;
    Remark* effect_ = new Remark;
    Remark* obstacle_ = new Remark;
    Remark* outcome_ = new Remark;
    bool isBusy_ = false;
};

}  // namespace servodesk::ui
