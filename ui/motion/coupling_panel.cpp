#include "ui/motion/coupling_panel.h"

#include <algorithm>
#include <numeric>

#include <QPlainTextEdit>

#include "app/motion/cam_memory.h"
#include "app/scope/acquisition.h"
#include "motion_core/generators/gear.h"
#include "protocols/base/text.h"
#include "ui/motion/buttons.h"
#include "ui/motion/cam_table.h"
#include "ui/motion/coupling_words.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

using CouplingKind = motion::Coupling::Kind;
using Gear = core::GearRegisters;

constexpr int kCouplingEntryDigits = 18;

std::vector<std::string> masterSignals(const motion::Coupling& coupling) {
    const std::string servo = "Servo[" + std::to_string(coupling.master) + "].";
    switch (coupling.source) {
        case Gear::WritePosition: return {servo + "WritePosition", servo + "WriteSpeed"};
        case Gear::Position: return {servo + "Position", servo + "Speed"};
        case Gear::ExtPosition: return {servo + "ExtPosition"};
        default: return {};
    }
}

}  // namespace

CouplingPanel::CouplingPanel(const MotionContext& context, MachineAxis& axis)
    : AxisPanel(context, axis), table_(parseCamTable({})) {
    setObjectName("couplingPanel");
    masterCard_ = makeMasterCard();
    lawCard_ = makeLawCard();
    layOut({{masterCard_, 5}, {lawCard_, 10}, {makeClutchCard(), 7}});
}

QWidget* CouplingPanel::makeMasterCard() {
    using enum NumberEntry::Range;
    master_->setObjectName("couplingMaster");
    master_->setPlaceholderText(tr("none"));
    source_->setObjectName("couplingSource");
    source_->addItem(tr("Desired position"), uint{Gear::WritePosition});
    source_->addItem(tr("Actual position"), uint{Gear::Position});
    source_->addItem(tr("External encoder"), uint{Gear::ExtPosition});
    source_->addItem(tr("Time"), uint{Gear::Time});
    in_ = new NumberEntry({"ratioIn", tr("Ratio in"), tr("inc"), "1", NotZero, true});
    in_->setToolTip(tr("GEAR.In: how far this axis, or its cam, advances. Negative reverses it."));
    out_ = new NumberEntry({"ratioOut", tr("Ratio out"), tr("inc"), "1", AboveZero, true});
    out_->setToolTip(tr("GEAR.Out: how far the master advances meanwhile. Time counts 1 in each cycle."));

    auto* card = new Card(tr("Master"));
    card->add(makeCaptioned(tr("Axis"), master_, kCouplingEntryDigits));
    card->add(makeCaptioned(tr("Source"), source_, kCouplingEntryDigits));
    card->add(in_->makeRow(kCouplingEntryDigits));
    card->add(out_->makeRow(kCouplingEntryDigits));
    return card;
}

QWidget* CouplingPanel::makeLawCard() {
    using enum NumberEntry::Range;
    kind_->setObjectName("couplingKind");
    kind_->addItems({tr("Linear gear"), tr("Cancelling cam"), tr("Incremental cam")});
    tableOrigin_->setObjectName("camOrigin");
    tableOrigin_->addItems({tr("Typed here"), tr("Already in memory")});
    tableOrigin_->setPlaceholderText(tr("In TGM_Data"));
    camLine_ =
        new NumberEntry({"camLine", tr("Address"), tr("bytes"),
                         QString::number(controls().servo() * motion::kCamBytesPerServo), NotNegative, true});
    camLine_->setToolTip(tr("GEAR.CamLine: where the table begins in TGM_Cam_Profile."));
    camLen_ = new NumberEntry({"camLen", tr("Length"), tr("elements"), {}, AboveZero, true});
    camScale_ = new NumberEntry({"camScale", tr("Scale"), {}, "1", Any});
    tableText_ = new QPlainTextEdit;
    tableText_->setObjectName("camTable");
    tableText_->setAccessibleName(tr("Cam table"));
    tableText_->setPlaceholderText(tr("Increments, such as 500 2000 500 0"));
    tableText_->setTabChangesFocus(true);
    tableText_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(tableText_, &QPlainTextEdit::textChanged, this, [this] {
        table_ = parseCamTable(tableText_->toPlainText());
        noteEdit();
    });
    preview_ = new CamPreview;

    QVBoxLayout* tableSide = columnOf({camLen_->makeRow(kCouplingEntryDigits)});
    tableSide->addWidget(tableText_, 1);
    tableSide->addWidget(preview_, 1);
    tableSide->addStretch();
    QHBoxLayout* sides = rowOf({});
    sides->setSpacing(2 * kGap);
    sides->addLayout(columnOf({makeCaptioned(tr("Kind"), kind_, kCouplingEntryDigits + 2),
                               makeCaptioned(tr("Table"), tableOrigin_, kCouplingEntryDigits + 2),
                               camLine_->makeRow(kCouplingEntryDigits + 2),
                               camScale_->makeRow(kCouplingEntryDigits + 2), nullptr}),
                     1);
    sides->addLayout(tableSide, 1);
    auto* card = new Card(tr("Gear or cam"));
    card->add(sides, 1);
    return card;
}

QWidget* CouplingPanel::makeClutchCard() {
    clutch_ = new NumberEntry({"clutchTime", tr("Time"), tr("s"), "0.5"});
    clutch_->setToolTip(tr("From standstill to the whole ratio, and back."));
    couple_ = makePushButton(
        {"couple", tr("Couple"), "play", tr("Closes the clutch, and puts both axes on the oscilloscope.")},
        [this] { couple(); });
    setLook(couple_, Look::Primary);
    uncouple_ = makePushButton({"uncouple", tr("Uncouple"), {}, tr("Opens the clutch. The master goes on.")},
                               [this] { uncouple(); });
    liveRatio_->setObjectName("liveRatio");
    liveRatio_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    effect_->setObjectName("couplingEffect");
    oneTurn_ = new LinkButton(tr("Make it one pass a turn"));
    oneTurn_->setObjectName("onePassATurn");
    connect(oneTurn_, &LinkButton::clicked, this, [this] { fitRatioToOneTurn(); });

    auto* card = new Card(tr("Clutch"));
    card->add(clutch_->makeRow(kCouplingEntryDigits));
    card->add(rowOf({couple_, uncouple_}));
    card->add(liveRatio_);
    card->add(effect_);
    card->add(oneTurn_);
    return card;
}

CouplingKind CouplingPanel::chosenKind() const {
    return static_cast<CouplingKind>(kind_->currentIndex());
}

std::uint32_t CouplingPanel::chosenSource() const {
    return source_->currentData().toUInt();
}

bool CouplingPanel::isTableTyped() const {
    return tableOrigin_->currentIndex() == 0;
}

Result<motion::Coupling> CouplingPanel::readCoupling() const {
    if (source_->currentIndex() < 0) {
        return fail(Cause::Invalid, tr("Choose the source.").toStdString());
    }
    EntryReader read;
    motion::Coupling coupling{.kind = chosenKind(),
                              .master = controls().servo(),
                              .source = chosenSource(),
                              .in = static_cast<std::int32_t>(read(in_)),
                              .out = static_cast<std::int32_t>(read(out_)),
                              .clutchS = read(clutch_)};
    if (coupling.source != Gear::Time) {
        if (master_->currentIndex() < 0) {
            return fail(Cause::Invalid,
                        (master_->count() == 0 ? tr("Add a second axis as the master, or follow time.")
                                               : tr("Choose the master."))
                            .toStdString());
        }
        coupling.master = master_->currentData().toUInt();
    }
    if (coupling.kind != CouplingKind::Linear) {
        if (tableOrigin_->currentIndex() < 0) {
            return fail(Cause::Invalid, tr("Choose the table.").toStdString());
        }
        coupling.camLine = static_cast<std::uint32_t>(read(camLine_));
        coupling.camScale = read(camScale_);
        if (isTableTyped() && !table_) {
            return fail(table_.error());
        }
        coupling.table = isTableTyped() ? *table_ : std::vector<core::CamElement>();
        coupling.camLen = isTableTyped() ? static_cast<std::uint32_t>(table_->size())
                                         : static_cast<std::uint32_t>(read(camLen_));
    }
    return read.give(std::move(coupling));
}

void CouplingPanel::refresh() {
    listMasters();
    const motion::ServoState& state = controls().state();
    if (state.isCoupled()) {
        showRunningCoupling();
    }
    showLaw();
    for (QWidget* card : {masterCard_, lawCard_}) {
        card->setEnabled(!state.isCoupled());
    }
    const Result<motion::Coupling> coupling = readCoupling();
    if (coupling) {
        effect_->say(CouplingWords::effect(machine(), axis(), *coupling), Look::Muted);
    } else {
        effect_->say(state.isCoupled() ? QString() : reasonOf(coupling), Look::Error);
    }
    oneTurn_->setVisible(coupling && !state.isCoupled() && coupling->kind != CouplingKind::Linear &&
                         (coupling->source == Gear::WritePosition || coupling->source == Gear::Position));
    liveRatio_->setText(CouplingWords::liveRatio(state));

    const QString whyNotFree = reasonOf(controls().checkCommand("enable"));
    const QString obstacle = state.isCoupled() ? whyNotFree : reasonOf(controls().checkMovable());
    showObstacle(obstacle);
    setObstacle(couple_, firstReason({obstacle, state.isCoupled() ? tr("Uncouple it first.") : QString(),
                                      reasonOf(coupling)}));
    setObstacle(uncouple_, firstReason({state.isCoupled() ? QString() : tr("It is not coupled."), whyNotFree,
                                        reasonOf(clutch_->read())}));
}

void CouplingPanel::listMasters() {
    Machine::Axes others = coreAxesOf(machine());
    std::erase(others, &axis());
    const auto servoAt = [&](int row) {
        return static_cast<uint>(coreOf(others.at(static_cast<std::size_t>(row)))->servo());
    };
    const auto nameAt = [&](int row) { return qt(others.at(static_cast<std::size_t>(row))->name()); };
    bool isListed = master_->count() == std::ssize(others);
    for (int row = 0; isListed && row < master_->count(); ++row) {
        isListed = master_->itemData(row) == servoAt(row) && master_->itemText(row) == nameAt(row);
    }
    if (isListed) {
        return;
    }
    // A master that has left is not replaced by another one behind the user's back.
    const bool wasEmpty = master_->count() == 0;
    const QVariant chosen = master_->currentData();
    master_->clear();
    for (int row = 0; row < std::ssize(others); ++row) {
        master_->addItem(nameAt(row), servoAt(row));
    }
    master_->setCurrentIndex(wasEmpty ? 0 : master_->findData(chosen));
}

void CouplingPanel::showRunningCoupling() {
    // A recipe or a register may have set it, and the entries must not tell of another one.
    const motion::ServoState& state = controls().state();
    source_->setCurrentIndex(source_->findData(state.sourcePosition));
    if (state.sourcePosition != Gear::Time) {
        master_->setCurrentIndex(master_->findData(state.sourceNumber));
    }
    // Uncoupling makes In zero, and the entry is kept for the next time.
    if (state.gearIn != 0) {
        in_->setText(QString::number(state.gearIn));
    }
    out_->setText(QString::number(state.gearOut));
    if (state.gearMode != Gear::Cam) {
        kind_->setCurrentIndex(static_cast<int>(CouplingKind::Linear));
        return;
    }
    kind_->setCurrentIndex(
        static_cast<int>(state.camType == 0 ? CouplingKind::CancellingCam : CouplingKind::IncrementalCam));
    if (const Result<motion::Coupling> shown = readCoupling();
        !shown || state.camTab != 0 || shown->camLine != state.camLine || shown->camLen != state.camLen ||
        shown->camScale != state.camScale) {
        tableOrigin_->setCurrentIndex(state.camTab == 0 ? 1 : -1);
        camLine_->setText(QString::number(state.camLine));
        camLen_->setText(QString::number(state.camLen));
        camScale_->setText(qt(formatNumber(state.camScale)));
    }
}

void CouplingPanel::showLaw() {
    const bool isCam = kind_->currentIndex() > static_cast<int>(CouplingKind::Linear);
    master_->parentWidget()->setEnabled(chosenSource() != Gear::Time);
    for (const QWidget* editor :
         std::initializer_list<QWidget*>{tableOrigin_, camLine_, camLen_, camScale_}) {
        editor->parentWidget()->setEnabled(isCam);
    }
    camLen_->parentWidget()->setVisible(!isTableTyped());
    for (QWidget* part : std::initializer_list<QWidget*>{tableText_, preview_}) {
        part->setVisible(isTableTyped());
        part->setEnabled(isCam);
    }
    preview_->setTable(table_.value_or(std::vector<core::CamElement>()),
                       chosenKind() == CouplingKind::IncrementalCam);
}

void CouplingPanel::fitRatioToOneTurn() {
    if (const Result<motion::Coupling> coupling = readCoupling()) {
        const auto pass = static_cast<std::int64_t>(coupling->camLen * core::Gear::kIncrementsPerElement);
        const auto turn = static_cast<std::int64_t>(service().incrementsPerTurn(coupling->master));
        const std::int64_t common = std::gcd(pass, turn);
        in_->setText(QString::number(pass / common * (coupling->in < 0 ? -1 : 1)));
        out_->setText(QString::number(turn / common));
        noteEdit();
    }
}

void CouplingPanel::couple() {
    if (const Result<motion::Coupling> coupling = readCoupling()) {
        watchPair(axis(), *coupling);
        command(controls().couple(*coupling));
    }
}

void CouplingPanel::uncouple() {
    if (const Result<std::optional<double>> clutchS = clutch_->read()) {
        command(controls().uncouple(**clutchS));
    }
}

void watchPair(const MachineAxis& slave, const motion::Coupling& coupling) {
    Acquisition& acquisition = *slave.acquisition();
    std::vector<std::string> pair = masterSignals(coupling);
    pair.insert(pair.end(), {"WritePosition", "WriteSpeed"});
    // What the user has added to the pair stays.
    if (!std::ranges::all_of(pair, [&](const std::string& name) {
            return std::ranges::count(acquisition.channels(), name) > 0;
        })) {
        acquisition.setChannels(std::move(pair));
    }
    if (const Result<> started = acquisition.start(); !started) {
        slave.device()->notice.notify(Severity::Warning, started.error().message);
    }
}

}  // namespace servodesk::ui
