#pragma once

#include "ui/motion/axis_panel.h"

class QPushButton;

namespace servodesk::ui {

class HoldButton;

/// Jog, single moves and back-and-forth of one axis, in its own unit.
class MovePanel : public AxisPanel {
    Q_DECLARE_TR_FUNCTIONS(MovePanel)

public:
    MovePanel(const MotionContext& context, MachineAxis& axis);
    ~MovePanel() override;

private:
    QWidget* makeJogCard();
    QWidget* makeMoveCard();
    QWidget* makeRampCard();
    HoldButton* makeJogButton(const char* name, const QString& text, const QString& iconName, double sign);

    motion::Move::Kind chosenKind() const;
    Result<motion::Move> readMove(motion::Move::Kind kind) const;
    void refresh() override;
    /// Says in `plan` what the move will do. Gives why it cannot be made, or nothing.
    QString showPlan(const Result<motion::Move>& move, Remark* plan) const;

    void go();
    void beginJog(double sign);
    void endJog();
    void finishJog(bool succeeded);

    NumberEntry* jogSpeed_ = nullptr;
    HoldButton* negative_ = nullptr;
    HoldButton* positive_ = nullptr;
    Remark* jogPlan_ = new Remark;
    DeliberateCombo* kind_ = new DeliberateCombo;
    NumberEntry* target_ = nullptr;
    NumberEntry* distance_ = nullptr;
    NumberEntry* speed_ = nullptr;
    NumberEntry* pause_ = nullptr;
    NumberEntry* trips_ = nullptr;
    QPushButton* go_ = nullptr;
    Remark* movePlan_ = new Remark;
    NumberEntry* acc_ = nullptr;
    NumberEntry* dec_ = nullptr;
    DeliberateCombo* rampType_ = new DeliberateCombo;
    Remark* peak_ = new Remark;

    bool isJogging_ = false;
    bool isOwnMove_ = false;  ///< since Go, until the axis is free again
    /// The sign of a hold that began while the one before was still braking.
    std::optional<double> waitingSign_;
};

}  // namespace servodesk::ui
