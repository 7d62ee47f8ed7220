#include "ui/motion/move_panel.h"

#include <limits>

#include "motion_core/generators/ramp_shape.h"
#include "protocols/base/text.h"
#include "ui/motion/axis_scale.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/hold_button.h"

namespace servodesk::ui {
namespace {

using MoveKind = motion::Move::Kind;

constexpr int kMoveEntryDigits = 17;

/// The entries start from gentle numbers of motor turns, whatever the unit.
QString startingValue(const AxisScale& scale, double turns) {
    return roundedNumber(turns * scale.perTurn(), 6);
}

}  // namespace

MovePanel::MovePanel(const MotionContext& context, MachineAxis& axis) : AxisPanel(context, axis) {
    setObjectName("movePanel");
    layOut({{makeJogCard(), 5}, {makeMoveCard(), 11}, {makeRampCard(), 6}});
}

MovePanel::~MovePanel() {
    negative_->release();
    positive_->release();
}

QWidget* MovePanel::makeJogCard() {
    const AxisScale scale(axis());
    jogSpeed_ = new NumberEntry(
        {"jogSpeed", tr("Speed"), scale.unit(AxisScale::Kind::Speed), startingValue(scale, 0.5)});
    negative_ = makeJogButton("jogNegative", tr("Hold −"), "arrow-left", -1);
    positive_ = makeJogButton("jogPositive", tr("Hold +"), "arrow-right", 1);
    positive_->setLayoutDirection(Qt::RightToLeft);
    jogPlan_->setObjectName("jogPlan");

    auto* card = new Card(tr("Jog"));
    card->add(jogSpeed_->makeRow(kMoveEntryDigits));
    card->addSpace();
    card->add(rowOf({negative_, positive_}));
    card->add(jogPlan_);
    return card;
}

HoldButton* MovePanel::makeJogButton(const char* name, const QString& text, const QString& iconName,
                                     double sign) {
    auto* button =
        new HoldButton(service().scheduler(), [this, sign] { beginJog(sign); }, [this] { endJog(); });
    describeButton(button, {name, text, iconName, tr("Runs while the mouse button or Space is held.")});
    return button;
}

QWidget* MovePanel::makeMoveCard() {
    using enum NumberEntry::Range;
    const AxisScale scale(axis());
    kind_->setObjectName("moveKind");
    kind_->addItem(tr("Relative"), static_cast<int>(MoveKind::Relative));
    kind_->addItem(tr("Absolute"), static_cast<int>(MoveKind::Absolute));
    kind_->addItem(tr("Back and forth"), static_cast<int>(MoveKind::BackAndForth));
    target_ = new NumberEntry({"moveTarget", tr("Target"), scale.unit(), {}, Any});
    distance_ = new NumberEntry({"moveDistance", tr("Distance"), scale.unit(), startingValue(scale, 1), Any});
    speed_ = new NumberEntry(
        {"moveSpeed", tr("Speed"), scale.unit(AxisScale::Kind::Speed), startingValue(scale, 2)});
    pause_ = new NumberEntry({"movePause", tr("Pause"), tr("s"), "0.2", NotNegative});
    trips_ = new NumberEntry({"moveTrips", tr("Round trips"), {}, {}, AboveZero, true, tr("until End")});
    go_ = makePushButton({"moveGo", tr("Go"), "play"}, [this] { go(); });
    setLook(go_, Look::Primary);
    QPushButton* end =
        makeBrakeButton({"moveEnd", tr("End"), {}, tr("Brings the move to rest, without latching Stop.")},
                        [this] { controls().endMotion(); });
    movePlan_->setObjectName("movePlan");

    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(2 * kGap);
    grid->setVerticalSpacing(kGap / 2);
    grid->addWidget(makeCaptioned(tr("Kind"), kind_, kMoveEntryDigits), 0, 0);
    grid->addWidget(target_->makeRow(kMoveEntryDigits), 1, 0);
    grid->addWidget(distance_->makeRow(kMoveEntryDigits), 1, 0);
    grid->addWidget(speed_->makeRow(kMoveEntryDigits), 2, 0);
    grid->addWidget(pause_->makeRow(kMoveEntryDigits), 0, 1);
    grid->addWidget(trips_->makeRow(kMoveEntryDigits), 1, 1);
    grid->addLayout(rowOf({go_, end}), 2, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    auto* card = new Card(tr("Move"));
    card->add(grid);
    card->add(movePlan_);
    return card;
}

QWidget* MovePanel::makeRampCard() {
    const AxisScale scale(axis());
    const QString unit = scale.unit(AxisScale::Kind::Acceleration);
    acc_ = new NumberEntry({"moveAcc", tr("Acceleration"), unit, startingValue(scale, 10)});
    dec_ = new NumberEntry({"moveDec", tr("Deceleration"), unit, startingValue(scale, 10)});
    rampType_->setObjectName("rampType");
    rampType_->addItems({tr("0: quick start"), tr("1: quick both ends"), tr("2: harmonic"), tr("3: linear"),
                         tr("4: jerk limited"), tr("5: sine squared")});
    rampType_->setCurrentIndex(static_cast<int>(motion::Move().type));

    auto* card = new Card(tr("Ramps"));
    card->add(acc_->makeRow());
    card->add(dec_->makeRow());
    card->add(makeCaptioned(tr("Type"), rampType_));
    card->add(peak_);
    return card;
}

MoveKind MovePanel::chosenKind() const {
    return static_cast<MoveKind>(kind_->currentData().toInt());
}

Result<motion::Move> MovePanel::readMove(MoveKind kind) const {
    const AxisScale scale(axis());
    EntryReader read;
    motion::Move move{.kind = kind, .type = static_cast<std::uint32_t>(rampType_->currentIndex())};
    if (kind != MoveKind::Jog) {
        move.position = scale.toIncrements(read(kind == MoveKind::Absolute ? target_ : distance_));
    }
    move.speed = scale.toIncrements(read(kind == MoveKind::Jog ? jogSpeed_ : speed_));
    move.acc = scale.toIncrements(read(acc_));
    move.dec = scale.toIncrements(read(dec_));
    if (kind == MoveKind::BackAndForth) {
        move.pauseS = read(pause_);
        const double legs = 2 * read(trips_);
        if (legs > std::numeric_limits<int>::max()) {
            return fail(Cause::Invalid, tr("Round trips: that is too many.").toStdString());
        }
        move.legs = static_cast<int>(legs);
    }
    return read.give(move);
}

void MovePanel::refresh() {
    const MoveKind kind = chosenKind();
    target_->parentWidget()->setVisible(kind == MoveKind::Absolute);
    distance_->parentWidget()->setVisible(kind != MoveKind::Absolute);
    for (const NumberEntry* entry : {pause_, trips_}) {
        entry->parentWidget()->setEnabled(kind == MoveKind::BackAndForth);
    }
    const auto type = static_cast<std::uint32_t>(rampType_->currentIndex());
    const double peak = core::RampShape(type, 0, false).peak();
    peak_->say(type == core::RampShape::kJerkLimitedType
                   ? tr("These are means. Pg.JerkLimitation sets the peak.")
               : peak > 1 ? tr("These are means. The peak is %1 %.").arg(qRound(100 * peak))
                          : tr("These hold throughout the ramp."),
               Look::Muted);

    isOwnMove_ = isOwnMove_ && controls().status().testing;
    const QString obstacle = reasonOf(controls().checkMovable());
    showObstacle(isJogging_ ? QString() : obstacle);
    setObstacle(go_, firstReason({obstacle, showPlan(readMove(kind), movePlan_)}));

    // At one end of the travel only the other direction is open.
    Result<motion::Move> jog = readMove(MoveKind::Jog);
    const QString whyNotPositive = showPlan(jog, jogPlan_);
    jog.map([](motion::Move& move) { move.speed = -move.speed; });
    const QString whyNotNegative = showPlan(jog, whyNotPositive.isEmpty() ? nullptr : jogPlan_);
    // They stay enabled through their own braking, so that tapping works and they keep the keyboard.
    setObstacle(positive_, isJogging_ ? QString() : firstReason({obstacle, whyNotPositive}));
    setObstacle(negative_, isJogging_ ? QString() : firstReason({obstacle, whyNotNegative}));
}

QString MovePanel::showPlan(const Result<motion::Move>& move, Remark* plan) const {
    const Result<MotionPlan> planned =
        move.and_then([this](const motion::Move& read) { return controls().plan(read); });
    // A plan counts from where the axis is, so it would run along with a move that is under way.
    if (plan == nullptr || (move && controls().status().testing)) {
        if (plan != nullptr && !isOwnMove_ && !isJogging_) {
            plan->say({}, Look::Muted);
        }
        return reasonOf(planned);
    }
    if (planned) {
        plan->say(qt(planned->summary + " " + join(planned->warnings, " ")).trimmed(),
                  planned->warnings.empty() ? Look::Muted : Look::Warning);
    } else {
        plan->say(reasonOf(planned), Look::Error);
    }
    return reasonOf(planned);
}

void MovePanel::go() {
    if (const Result<motion::Move> move = readMove(chosenKind())) {
        isOwnMove_ = true;
        command(controls().move(*move));
    }
}

void MovePanel::beginJog(double sign) {
    if (isJogging_) {
        waitingSign_ = sign;
        controls().endMotion();
    } else if (Result<motion::Move> jog = readMove(MoveKind::Jog)) {
        jog->speed *= sign;
        isJogging_ = true;
        command(controls().move(*jog), [this](bool succeeded) { finishJog(succeeded); });
    }
}

void MovePanel::endJog() {
    waitingSign_.reset();
    if (isJogging_) {
        controls().endMotion();
    }
}

void MovePanel::finishJog(bool succeeded) {
    isJogging_ = false;
    if (const std::optional<double> sign = std::exchange(waitingSign_, std::nullopt); sign && succeeded) {
        beginJog(*sign);
        return;
    }
    negative_->release();
    positive_->release();
}

}  // namespace servodesk::ui
