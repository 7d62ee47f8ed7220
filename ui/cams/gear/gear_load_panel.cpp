#include "ui/cams/gear/gear_load_panel.h"

#include "app/cams/gear/gear_loading.h"
#include "app/device/workbench.h"
#include "app/motion/cam_memory.h"
#include "ui/device_task.h"
#include "ui/motion/axis_scale.h"
#include "ui/motion/buttons.h"
#include "ui/motion/coupling_panel.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

constexpr int kFollowTime = -1;

tl::unexpected<Error> lacking(const QString& sentence) {
    return fail(Cause::Invalid, sentence.toStdString());
}

}  // namespace

GearLoadPanel::GearLoadPanel(Machine& machine, const cams::CamDesign& design)
    : CoreView({machine, machine.workbench().motion()}), design_(design) {
    using enum NumberEntry::Range;
    slave_->setObjectName("gearSlave");
    master_->setObjectName("gearMaster");
    for (DeliberateCombo* box : {slave_, master_}) {
        box->setPlaceholderText(tr("choose"));
        for (const MachineAxis* axis : coreAxesOf(machine)) {
            box->addItem(qt(axis->name()), static_cast<int>(coreOf(axis)->servo()));
        }
        connect(box, &QComboBox::activated, this, [this, box] { noteChoice(box == slave_); });
    }
    master_->addItem(tr("Time"), kFollowTime);
    speed_ = new NumberEntry({"gearSpeed", tr("Share of the line speed"), "%", "10"});
    address_ = new NumberEntry({"gearAddress", tr("Address"), tr("bytes"), "0", NotNegative, true});
    address_->setToolTip(tr("GEAR.CamLine: where the table begins in TGM_Cam_Profile."));
    clutch_ = new NumberEntry({"gearClutch", tr("Clutch time"), tr("s"), "0.5"});
    for (const NumberEntry* entry : {speed_, address_, clutch_}) {
        connect(entry, &QLineEdit::textChanged, this, [this] { refresh(); });
    }
    load_ = makePushButton(
        {"loadGear", tr("Load"), {}, tr("Writes the table and reads it back. Nothing moves.")}, [this] {
            if (const Result<motion::Coupling> coupling = readTable()) {
                start(cams::loadIntoGear(*coreOf(chosenAxis(*slave_)), *coupling),
                      tr("Loaded, and read back."));
            }
        });
    couple_ =
        makePushButton({"coupleGear", tr("Couple"), "play",
                        tr("Loads the table and closes the clutch. The lap begins where the axis stands.")},
                       [this] {
                           if (const Result<motion::Coupling> coupling = readCoupling()) {
                               watchPair(*chosenAxis(*slave_), *coupling);
                               start(cams::loadAndCouple(*coreOf(chosenAxis(*slave_)), *coupling), {});
                           }
                       });
    setLook(couple_, Look::Primary);
    uncouple_ = makePushButton(
        {"uncoupleGear", tr("Uncouple"), {}, tr("Opens the clutch. The master goes on.")}, [this] {
            const Result<std::optional<double>> clutchS = clutch_->read();
            if (motion::CoreAxis* axis = coreOf(chosenAxis(*slave_)); axis != nullptr && clutchS) {
                start(axis->uncouple(**clutchS), {});
            }
        });
    effect_->setObjectName("gearEffect");
    obstacle_->setObjectName("gearObstacle");
    outcome_->setObjectName("gearOutcome");

    auto* card = new Card(tr("Load into GEAR"));
    for (QWidget* row : {makeCaptioned(tr("Slave"), slave_), makeCaptioned(tr("Master"), master_),
                         speed_->makeRow(), address_->makeRow(), clutch_->makeRow()}) {
        card->add(row);
    }
    card->add(rowOf({load_, couple_, uncouple_}));
    for (Remark* remark : {effect_, obstacle_, outcome_}) {
        card->add(remark);
    }
    setLayout(columnOf({card}));
}

void GearLoadPanel::setTable(std::shared_ptr<const cams::PointTable> table) {
    table_ = std::move(table);
    outcome_->say({}, Look::Plain);
    refresh();
}

MachineAxis* GearLoadPanel::chosenAxis(const QComboBox& box) const {
    const int servo = box.currentIndex() < 0 ? kFollowTime : box.currentData().toInt();
    return servo == kFollowTime ? nullptr : axisOfServo(machine(), static_cast<std::size_t>(servo));
}

bool GearLoadPanel::followsTime() const {
    return master_->currentData() == kFollowTime;
}

Result<motion::Coupling> GearLoadPanel::readTable() const {
    if (chosenAxis(*slave_) == nullptr) {
        return lacking(slave_->count() == 0
                           ? tr("Add an axis of the motion core first, in the Motion workspace.")
                           : tr("Choose the slave."));
    }
    if (!table_) {
        return lacking(tr("There is no table."));
    }
    EntryReader read;
    const auto camLine = static_cast<std::uint32_t>(read(address_));
    return read.give(cams::couplingOf(*table_, camLine));
}

Result<motion::Coupling> GearLoadPanel::readCoupling() const {
    return readTable().and_then([this](motion::Coupling coupling) -> Result<motion::Coupling> {
        EntryReader read;
        coupling.clutchS = read(clutch_);
        const MachineAxis* master = chosenAxis(followsTime() ? *slave_ : *master_);
        if (master == nullptr || (!followsTime() && master == chosenAxis(*slave_))) {
            return lacking(tr("Choose another axis, or time, as the master."));
        }
        coupling.master = coreOf(master)->servo();
        if (followsTime()) {
            const double share = read(speed_) / 100;
            if (share > 1) {
                return lacking(tr("The cam was checked at 100 % of the line speed, and no more."));
            }
            cams::followTime(coupling, *table_, share * design_.lineSpeed * service().settings().cycleS());
        }
        return read.give(std::move(coupling));
    });
}

QString GearLoadPanel::effectInWords() const {
    const MachineAxis* slave = chosenAxis(*slave_);
    if (slave == nullptr || !table_) {
        return {};
    }
    // In each axis's own unit, where a wrong number of increments shows.
    const auto [lowest, highest] = std::ranges::minmax(table_->elements);
    const AxisScale scale(*slave);
    QString words = tr("In a lap, %1 goes between %2 and %3 from where it stands.")
                        .arg(qt(slave->name()), scale.inWords(std::min(lowest, 0) * table_->camScale),
                             scale.inWords(std::max(highest, 0) * table_->camScale));
    if (const MachineAxis* master = chosenAxis(*master_)) {
        const double lap = table_->masterLap * table_->settings.masterIncrementsPerUnit;
        words += " " + tr("A lap is %1 of %2.").arg(AxisScale(*master).inWords(lap), qt(master->name()));
    }
    return words;
}

void GearLoadPanel::noteChoice(bool isSlave) {
    outcome_->say({}, Look::Plain);
    if (const MachineAxis* axis = chosenAxis(isSlave ? *slave_ : *master_)) {
        if (isSlave) {
            address_->setText(QString::number(coreOf(axis)->servo() * motion::kCamBytesPerServo));
        }
        const AxisScale scale(*axis);
        if (scale.unit() == qt((isSlave ? design_.slave : design_.master).unit)) {
            scaleKnown(isSlave, scale.toIncrements(1));
        }
    }
    refresh();
}

void GearLoadPanel::start(Task<Result<>> task, const QString& successText) {
    isBusy_ = true;
    outcome_->say({}, Look::Plain);
    refresh();
    runTask(this, *chosenAxis(*slave_)->device(), std::move(task),
            [this, successText](const Result<>& result) {
                isBusy_ = false;
                outcome_->say(result ? successText : reasonOf(result), result ? Look::Good : Look::Error);
                refresh();
            });
}

void GearLoadPanel::refresh() {
    const motion::CoreAxis* axis = coreOf(chosenAxis(*slave_));
    const bool isCoupled = axis != nullptr && axis->state().isCoupled();
    const QString notFree = firstReason({isBusy_ ? tr("One moment.") : QString(),
                                         axis != nullptr ? reasonOf(axis->checkCommandable()) : QString()});
    const QString notLoadable = firstReason(
        {notFree, isCoupled ? tr("It is coupled, and stays so when this dialog closes.") : QString(),
         reasonOf(readTable())});
    const QString notCouplable =
        firstReason({notLoadable, axis != nullptr ? reasonOf(axis->checkMovable()) : QString(),
                     reasonOf(readCoupling())});
    setObstacle(load_, notLoadable);
    setObstacle(couple_, notCouplable);
    setObstacle(uncouple_, firstReason({isCoupled ? QString() : tr("It is not coupled."), notFree,
                                        reasonOf(clutch_->read())}));
    speed_->parentWidget()->setEnabled(followsTime() && !isCoupled);
    for (const QWidget* editor : std::initializer_list<QWidget*>{master_, address_}) {
        editor->parentWidget()->setEnabled(!isCoupled);
    }
    effect_->say(isCoupled ? QString() : effectInWords(), Look::Plain);
    obstacle_->say(notCouplable, isCoupled ? Look::Note : Look::Muted);
}

}  // namespace servodesk::ui
