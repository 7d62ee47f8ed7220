#pragma once

#include "ui/motion/axis_panel.h"

class QPlainTextEdit;
class QPushButton;

namespace servodesk::ui {

class CamPreview;

/// Couples one axis to a master, by a gear or a cam.
class CouplingPanel : public AxisPanel {
    Q_DECLARE_TR_FUNCTIONS(CouplingPanel)

public:
    CouplingPanel(const MotionContext& context, MachineAxis& axis);

private:
    QWidget* makeMasterCard();
    QWidget* makeLawCard();
    QWidget* makeClutchCard();

    motion::Coupling::Kind chosenKind() const;
    std::uint32_t chosenSource() const;
    bool isTableTyped() const;
    Result<motion::Coupling> readCoupling() const;

    void refresh() override;
    void listMasters();
    void showRunningCoupling();
    void showLaw();

    void fitRatioToOneTurn();
    void couple();
    void uncouple();

    QWidget* masterCard_ = nullptr;
    QWidget* lawCard_ = nullptr;
    DeliberateCombo* master_ = new DeliberateCombo;
    DeliberateCombo* source_ = new DeliberateCombo;
    NumberEntry* in_ = nullptr;
    NumberEntry* out_ = nullptr;
    DeliberateCombo* kind_ = new DeliberateCombo;
    DeliberateCombo* tableOrigin_ = new DeliberateCombo;
    NumberEntry* camLine_ = nullptr;
    NumberEntry* camLen_ = nullptr;
    NumberEntry* camScale_ = nullptr;
    QPlainTextEdit* tableText_ = nullptr;
    CamPreview* preview_ = nullptr;
    LinkButton* oneTurn_ = nullptr;
    NumberEntry* clutch_ = nullptr;
    QPushButton* couple_ = nullptr;
    QPushButton* uncouple_ = nullptr;
    QLabel* liveRatio_ = plainLabel({}, Look::Heading);
    Remark* effect_ = new Remark;

    Result<std::vector<core::CamElement>> table_;
};

/// Starts a capture of `slave` and the master of `coupling`.
void watchPair(const MachineAxis& slave, const motion::Coupling& coupling);

}  // namespace servodesk::ui
