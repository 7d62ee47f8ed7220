#include "ui/cams/run/dry_run_panel.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSlider>
#include <QWheelEvent>

#include "app/camming/dry_run.h"
#include "app/device/workbench.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "ui/cams/cam_document.h"
#include "ui/cams/run/dry_run_device.h"
#include "ui/motion/buttons.h"
#include "ui/motion/core_axes.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

using camming::CammingAxis;
using camming::DryRun;

constexpr int kFirstSpeedPercent = 10;
constexpr int kAnalogueItem = -1;
constexpr std::chrono::milliseconds kConnectLookPeriod{10};

/// Neither a stray turn of the wheel, nor Home or End, changes a machine's speed.
class SpeedSlider : public QSlider {
public:
    SpeedSlider() : QSlider(Qt::Horizontal) {}

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Home || event->key() == Qt::Key_End ? event->ignore()
                                                                    : QSlider::keyPressEvent(event);
    }
};

QString lengthText(double length, const cams::CamDesign& design) {
    return qt(formatRounded(length, design.decimals + 1) + " " + design.slave.unit);
}

}  // namespace

DryRunPanel::DryRunPanel(CamDocument& document, Machine& machine, QWidget* parent)
    : QWidget(parent),
      document_(document),
      machine_(machine),
      slave_(new DeliberateCombo),
      travel_(new NumberEntry({"dryRunTravel", tr("A motor turn is")})),
      speed_(makeSlider()),
      speedText_(plainLabel()),
      start_(makePushButton({"dryRunStart", tr("Start"), "play",
                             tr("Starts the cam where the slave stands, and ramps the master up.")},
                            [this] { confirmStart(); })),
      stop_(makePushButton(
          {"dryRunStop", tr("End"), "pause", tr("Ramps the master down with the slave in step.")},
          [this] { run_->stop(); })),
      swap_(makePushButton(
          {"dryRunSwap", tr("Swap table"), {}, tr("The table on show takes over at the end of the lap.")},
          [this] { confirmSwap(); })),
      load_(
          makePushButton({"dryRunLoad",
                          tr("Load into…"),
                          {},
                          tr("Writes the table and the scales into a CAMMING4 device, and starts nothing.")},
                         [this] { chooseDeviceToLoad(); })),
      status_(new Remark) {
    setObjectName("dryRunPanel");
    slave_->setObjectName("dryRunSlave");
    speedText_->setObjectName("dryRunSpeedText");
    status_->setObjectName("dryRunStatus");
    setLook(start_, Look::Primary);
    layOut();

    const auto noteChoice = [this] {
        failure_.clear();
        refresh();
    };
    connect(slave_, &QComboBox::currentIndexChanged, this, [this, noteChoice] {
        // The speed that one slave has proved says nothing about another.
        speed_->setValue(kFirstSpeedPercent);
        offerTravel();
        noteChoice();
    });
    connect(travel_, &QLineEdit::textEdited, this, noteChoice);
    subscriptions_ = {document.changed.connect([this, noteChoice] {
                          if (!document_.isPreviewing()) {
                              noteChoice();
                          }
                          if (run_) {
                              ran.notify();
                          }
                      }),
                      machine.changed.connect([this] {
                          listSlaves();
                          refresh();
                      }),
                      machine.axisLeaving.connect([this](const MachineAxis& axis) {
                          if (CammingAxis::of(axis.device()) != nullptr) {
                              dropDevice(axis);
                          }
                      })};
    listSlaves();
    refresh();
}

DryRunPanel::~DryRunPanel() = default;

QSlider* DryRunPanel::makeSlider() {
    auto* slider = new SpeedSlider;
    slider->setObjectName("dryRunSpeed");
    slider->setAccessibleName(tr("Master speed"));
    slider->setToolTip(tr("As a share of the line speed. Below zero the master runs backwards."));
    slider->setRange(-100, 100);
    slider->setValue(kFirstSpeedPercent);
    connect(slider, &QSlider::valueChanged, this, [this](int percent) {
        if (run_) {
            run_->setSpeedShare(percent / 100.0);
        }
        refresh();
    });
    return slider;
}

void DryRunPanel::layOut() {
    slave_->setAccessibleName(tr("Slave"));
    slave_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    travelRow_ = travel_->makeRow(12);
    speedText_->setMinimumWidth(fontMetrics().horizontalAdvance(QString(20, u'0')));
    speedText_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* slaveCaption = plainLabel(tr("Slave"));
    auto* masterCaption = plainLabel(tr("Master"));
    for (QLabel* caption : {slaveCaption, masterCaption}) {
        caption->setMinimumWidth(
            std::max(slaveCaption->sizeHint().width(), masterCaption->sizeHint().width()));
    }
    QHBoxLayout* slaveRow = rowOf({slaveCaption, slave_, travelRow_});
    slaveRow->setStretch(1, 1);
    QHBoxLayout* speedRow = rowOf({masterCaption, speed_, speedText_});
    speedRow->setStretch(1, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap, kGap, kGap, kGap / 2);
    column->setSpacing(kGap * 3 / 4);
    column->addLayout(slaveRow);
    column->addLayout(speedRow);
    column->addLayout(rowOf({start_, stop_, swap_, nullptr, load_}));
    status_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    column->addWidget(status_, 1);
}

const camming::DryRunView& DryRunPanel::view() const {
    static const camming::DryRunView kNothing;
    return isShown() ? run_->view() : kNothing;
}

bool DryRunPanel::isShown() const {
    return run_ && run_->design().table == document_.design().table &&
           run_->design().scales() == document_.design().scales();
}

bool DryRunPanel::isRunning() const {
    return run_ && run_->isRunning();
}

MachineAxis* DryRunPanel::chosenServo() const {
    const int servo = slave_->currentIndex() < 0 ? kAnalogueItem : slave_->currentData().toInt();
    return servo == kAnalogueItem ? nullptr : axisOfServo(machine_, static_cast<std::size_t>(servo));
}

MachineAxis* DryRunPanel::realServo() const {
    MachineAxis* axis = chosenServo();
    return axis != nullptr && !axis->device()->identity().simulated ? axis : nullptr;
}

void DryRunPanel::dropDevice(const MachineAxis& axis) {
    loads_.clear();
    if (CammingAxis::of(axis.device())->number() == device_) {
        tasks_.clear();
        isStarting_ = false;
        run_.reset();
        wipeDryRun(machine_, *std::exchange(device_, std::nullopt));
        ran.notify();
    }
}

void DryRunPanel::listSlaves() {
    QStringList names{tr("Simulated analogue axis")};
    QVariantList servos{kAnalogueItem};
    for (const MachineAxis* axis : coreAxesOf(machine_)) {
        names << qt(axis->name());
        servos << static_cast<int>(coreOf(axis)->servo());
    }
    bool isListed = slave_->count() == names.size();
    for (int row = 0; isListed && row < slave_->count(); ++row) {
        isListed = slave_->itemText(row) == names[row] && slave_->itemData(row) == servos[row];
    }
    if (isListed) {
        return;
    }
    // A servo that has left is not replaced by another one behind the user's back.
    const QSignalBlocker quiet(slave_);
    const QVariant chosen = slave_->currentData();
    slave_->clear();
    for (int row = 0; row < names.size(); ++row) {
        slave_->addItem(names[row], servos[row]);
    }
    slave_->setCurrentIndex(std::max(0, slave_->findData(chosen)));
}

/// One axis's travel must not be taken for another's.
void DryRunPanel::offerTravel() {
    const MachineAxis* axis = chosenServo();
    const bool isKnown = axis != nullptr && axis->unit().name == document_.design().slave.unit;
    travel_->setText(isKnown ? qt(formatNumber(axis->unit().perTurn)) : QString());
}

/// The design's own errors count too, such as a stroke that the axis does not have.
QString DryRunPanel::whyNotRunnable() const {
    const cams::CamDesign& design = document_.design();
    if (document_.cam().isBlank()) {
        return tr("The table is empty.");
    }
    if (!design.gear && document_.review().hasErrors()) {
        const QString line = qt(cams::lineOf(document_.review().findings.front()));
        return line.left(1).toUpper() + line.mid(1);
    }
    return reasonOf(design.gear ? camming::checkRunnable(design) : cams::checkSettings(design));
}

QString DryRunPanel::whyNoSwap() const {
    if (!isRunning()) {
        return tr("No dry run is under way.");
    }
    return isShown() ? tr("This table is running already.")
                     : firstReason({whyNotRunnable(), reasonOf(run_->checkSwap(document_.design()))});
}

QString DryRunPanel::whyNoStart() const {
    if (isRunning() || isStarting_) {
        return tr("A dry run is under way.");
    }
    const MachineAxis* device = machine_.driveAt(CammingAxis::addressOf(device_.value_or(DryRun::kDevice)));
    const bool isLatched =
        device != nullptr && device->controls() != nullptr && device->controls()->status().stopLatched;
    QString reason =
        firstReason({whyNotRunnable(), isLatched ? tr("Stop is latched. Release it first.") : QString()});
    if (const MachineAxis* axis = chosenServo(); axis != nullptr && reason.isEmpty()) {
        const QString obstacle =
            firstReason({reasonOf(coreOf(axis)->checkMovable()), reasonOf(coreOf(axis)->checkHasLimits())});
        reason = obstacle.isEmpty() ? reasonOf(travel_->read()) : qt(axis->name()) + ": " + obstacle;
    }
    return reason;
}

QString DryRunPanel::statusText() const {
    const cams::CamDesign& design = run_->design();
    QStringList sentences;
    if (isRunning()) {
        sentences << tr("Row %1, lap %2.").arg(run_->view().row).arg(run_->laps() + 1);
    }
    if (const DryRun::Errors& errors = run_->errors(); errors.peakRow != 0) {
        sentences << tr("Following error: %1 at most, in row %2; %3 RMS.")
                         .arg(lengthText(errors.peak, design))
                         .arg(errors.peakRow)
                         .arg(lengthText(errors.rms, design));
        if (errors.knifePeak) {
            sentences << tr("While the knife works: %1 at most.").arg(lengthText(*errors.knifePeak, design));
        }
    }
    if (run_->isStopping()) {
        sentences << tr("The master is ramping down.");
    } else if (run_->isSwapPending()) {
        sentences << tr("The new table waits for the end of the lap.");
    } else if (!isShown()) {
        sentences << (isRunning() ? tr("The table on show is not the one that runs.")
                                  : tr("That was another table."));
    }
    return sentences.join(' ');
}

void DryRunPanel::refresh() {
    const cams::CamDesign& design = isRunning() ? run_->design() : document_.design();
    speedText_->setText(
        tr("%1 % · %2 %3/s")
            .arg(speed_->value())
            .arg(qt(formatRounded(design.lineSpeed * speed_->value() / 100, 2)), qt(design.master.unit)));
    travel_->setUnit(qt(design.slave.unit));
    // 10 mm a turn must not become 10° with the next cam.
    if (std::exchange(travelUnit_, design.slave.unit) != design.slave.unit) {
        offerTravel();
    }
    travelRow_->setVisible(chosenServo() != nullptr);
    slave_->setEnabled(!isRunning());
    travelRow_->setEnabled(!isRunning());

    const QString obstacle = whyNoStart();
    setObstacle(start_, obstacle);
    setObstacle(stop_, isRunning() ? QString() : tr("No dry run is under way."));
    setObstacle(swap_, whyNoSwap());
    setObstacle(load_, whyNotRunnable());

    if (const QString failure =
            firstReason({failure_, run_ && !isRunning() && isShown() ? qt(run_->failure()) : QString()});
        !failure.isEmpty()) {
        status_->say(failure, Look::Error);
    } else if (!isRunning() && !isStarting_ && !obstacle.isEmpty()) {
        status_->say(obstacle, Look::Muted);
    } else if (run_ && !statusText().isEmpty()) {
        status_->say(statusText(), Look::Plain);
    } else {
        status_->say(tr("The master is simulated. No output is switched."), Look::Muted);
    }
}

QString DryRunPanel::travelWarning() const {
    const cams::CamDesign& design = document_.design();
    const cams::Figures& figures = document_.review().figures;
    if (figures.isPartial) {
        return tr("The cam goes on beyond what was checked, and may take the axis further.");
    }
    return figures.travelsOn ? tr("Each lap takes it %1 further, until you end the run.")
                                   .arg(lengthText(figures.slaveTravel, design))
                             : QString();
}

void DryRunPanel::confirmStart() {
    const MachineAxis* axis = realServo();
    if (axis == nullptr) {
        start();
        return;
    }
    // Not from the curves, which leave out the passes of a long loop.
    const cams::Figures& figures = document_.review().figures;
    const double perTurn = travel_->read().value_or(1).value_or(1);
    const QString reach =
        tr("From where it stands, the axis moves between %1 and %2, which is %3 to %4 turns of the motor.")
            .arg(lengthText(figures.lowestPosition.value, document_.design()),
                 lengthText(figures.highestPosition.value, document_.design()),
                 qt(formatRounded(figures.lowestPosition.value / perTurn, 3)),
                 qt(formatRounded(figures.highestPosition.value / perTurn, 3)));
    askConfirmation(this, tr("Run the cam on %1").arg(qt(axis->name())),
                    (reach + u' ' + travelWarning()).trimmed() + "\n\n" +
                        tr("The master runs at %1 % of the line speed.").arg(speed_->value()),
                    tr("Start"), [this] { start(); });
}

void DryRunPanel::confirmSwap() {
    const MachineAxis* axis = realServo();
    if (axis == nullptr) {
        swap();
        return;
    }
    const QString stroke = tr("The new table takes over at the end of the lap, with a stroke of %1.")
                               .arg(lengthText(document_.review().figures.stroke(), document_.design()));
    askConfirmation(this, tr("Swap the table on %1").arg(qt(axis->name())),
                    (stroke + u' ' + travelWarning()).trimmed(), tr("Swap"), [this] { swap(); });
}

void DryRunPanel::swap() {
    // The run may have ended while a question was open.
    failure_ = whyNoSwap();
    if (failure_.isEmpty()) {
        tasks_.run(run_->swap(document_.design()), [this](const Result<>& result) { report(result); });
    }
    refresh();
}

void DryRunPanel::start() {
    // A question may have been open meanwhile.
    failure_ = whyNoStart();
    if (failure_.isEmpty()) {
        const MachineAxis* axis = chosenServo();
        isStarting_ = true;
        tasks_.run(
            run(document_.design(), axis != nullptr ? std::optional(coreOf(axis)->servo()) : std::nullopt,
                axis != nullptr ? **travel_->read() : 0),
            [this](const Result<>& result) {
                isStarting_ = false;
                report(result);
            });
    }
    refresh();
}

Task<Result<>> DryRunPanel::run(cams::CamDesign design, std::optional<std::size_t> servo,
                                double travelPerTurn) {
    const Result<std::size_t> spare = spareCammingDevice(machine_, device_);
    CO_CHECK(spare);
    CO_CHECK(openForDryRun(machine_, *spare));
    if (std::exchange(device_, *spare) != *spare) {
        run_.reset();
    }
    Device& device = *machine_.driveAt(CammingAxis::addressOf(*spare))->device();
    while (device.state() == Device::State::Connecting) {
        co_await sleepFor(device.scheduler(), kConnectLookPeriod);
    }
    CO_CHECK(device.takeControl());
    if (!run_) {
        run_ = std::make_unique<DryRun>(*CammingAxis::of(&device));
        runChanged_ = run_->changed.connect([this] {
            refresh();
            ran.notify();
        });
    }
    CO_TRY(run_->start(std::move(design), {servo, travelPerTurn}, speed_->value() / 100.0));
    run_->setSpeedShare(speed_->value() / 100.0);
    co_return Result<>{};
}

void DryRunPanel::report(const Result<>& result) {
    failure_ = result || result.error().cause == Cause::Cancelled ? QString() : reasonOf(result);
    refresh();
}

void DryRunPanel::chooseDeviceToLoad() {
    QMenu& menu = makePopupMenu(this);
    menu.setObjectName("dryRunDevices");
    const Result<std::size_t> spare = spareCammingDevice(machine_, device_);
    for (const MachineAxis* axis : machine_.axes()) {
        if (const CammingAxis* device = CammingAxis::of(axis->device());
            device != nullptr && spare != device->number()) {
            menu.addAction(literalMenuText(qt(axis->name())), this,
                           [this, address = axis->address()] { confirmLoad(address); });
        }
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("Connect a CAMMING4 device of the motion core first"))->setEnabled(false);
    }
    popUpBelow(menu, *load_);
}

void DryRunPanel::confirmLoad(const std::string& address) {
    if (const MachineAxis* axis = machine_.driveAt(address)) {
        askConfirmation(
            this, tr("Load the cam into %1").arg(qt(axis->name())),
            tr("This replaces the device's table, decpt, measure, pulse, measurem and pulsem. Its "
               "positions and speeds are then read in the new scale. Nothing moves."),
            tr("Load"), [this, address] { load(address); });
    }
}

void DryRunPanel::load(const std::string& address) {
    const MachineAxis* axis = machine_.driveAt(address);
    if (axis == nullptr) {
        return;
    }
    // A notice carries the device's name, and leaves the dry run's status in sight.
    loads_.run(camming::loadDesign(*CammingAxis::of(axis->device()), document_.design()),
               [device = axis->device()](const Result<>& result) {
                   if (result) {
                       device->notice.notify(Severity::Information, Text::tr("The cam is loaded."));
                   } else {
                       device->notice.notify(
                           Severity::Warning,
                           Text::tr("The cam was not loaded. %1").arg(result.error().message));
                   }
               });
}

}  // namespace servodesk::ui
