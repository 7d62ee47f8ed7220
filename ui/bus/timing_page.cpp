#include "ui/bus/timing_page.h"

#include <QAbstractItemView>

#include "app/motion/tgm_ini.h"
#include "ui/bus/fact_grid.h"
#include "ui/bus/slave_sight.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/motion/configuration_page.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

BusTimingPage::BusTimingPage(const MotionContext& context)
    : BusView(context), cycle_(new DeliberateCombo), advice_(new Remark), rights_(new Remark) {
    layOutSideBySide(this, {{makeFramesCard(), 2}, {makeCycleCard(), 3}});
}

QWidget* BusTimingPage::makeFramesCard() {
    auto* facts = new FactGrid;
    facts->setVerticalSpacing(kGap / 2);
    counts_ = {
        facts->addFact("busCycles", tr("Cycles")),
        facts->addFact("busLost", tr("Lost frames"), tr("They did not come back in time for their cycle.")),
        facts->addFact("busLate", tr("Late frames"), tr("They came back too late, or twice.")),
        facts->addFact("busForeign", tr("Foreign frames"), tr("ServoDesk did not send them.")),
        facts->addFact("busDamaged", tr("Damaged frames"), tr("They came back cut short or malformed.")),
        facts->addFact("busShort", tr("Short working counters"),
                       tr("A frame came back, but not every slave had taken part."))};
    clear_ = makePushButton({"clearFrameCounts", tr("Clear counters"), "reset",
                             tr("These, and the error counters of all ports.")},
                            [this] { bus().run(bus().master()->clearCounters()); });
    auto* card = new Card(tr("Frames"));
    card->add(facts);
    card->addSpace();
    card->add(rowOf({clear_, nullptr}));
    return card;
}

QWidget* BusTimingPage::makeCycleCard() {
    cycle_->setObjectName("busCycle");
    cycle_->setAccessibleName(tr("Cycle time"));
    ConfigurationPage::offerCycleTimes(*cycle_);
    setEditorSize(cycle_, 15);
    connect(cycle_, &QComboBox::activated, this, [this] { chooseCycle(cycle_->currentData().toInt()); });
    auto* facts = new FactGrid;
    facts->setVerticalSpacing(kGap / 2);
    facts->addWidget(plainLabel(tr("Cycle time"), Look::Muted), 0, 0);
    facts->addWidget(cycle_, 0, 1, Qt::AlignLeft);
    wire_ =
        facts->addFact("busWireTime", tr("Wire time"), tr("How long the frames of a cycle hold the wire."));
    phase_ =
        facts->addFact("busPhase", tr("Phase error"), tr("Of the core's cycle against the reference clock."));
    deviation_ = facts->addFact("busDeviation", tr("Largest clock deviation"),
                                tr("Of any slave's clock from the reference clock."));
    advice_->setObjectName("cycleAdvice");
    rights_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* card = new Card(tr("Cycle"));
    card->add(facts);
    card->addSpace();
    card->add(advice_);
    card->add(rights_);
    return card;
}

void BusTimingPage::refresh() {
    const ethercat::Master* master = bus().master();
    showCounts(master);
    showTimes(master);
    setObstacle(clear_, whyNotMaster());
    cycle_->setEnabled(whyNoRestart().isEmpty());
    cycle_->setToolTip(plainToolTip(firstReason({whyNoRestart(), tr("It is kept in TGM.INI.")})));
    if (!cycle_->view()->isVisible()) {
        cycle_->setCurrentIndex(cycle_->findData(service().settings().cycleUs));
    }
    if (const std::optional<CycleAdvice> advice = bus().cycleAdvice()) {
        advice_->say(qt(advice->text), advice->isInUseTooShort ? Look::Warning : Look::Plain);
    } else {
        advice_->say(tr("A cycle time is advised once ServoDesk is master, and has measured how punctually "
                        "this computer wakes up."),
                     Look::Muted);
    }
    rights_->say(master != nullptr ? qt(service().realTimeNotice()) : QString(), Look::Warning);
}

void BusTimingPage::showCounts(const ethercat::Master* master) {
    const ethercat::BusCounts counts = master != nullptr ? master->counts() : ethercat::BusCounts{};
    std::size_t row = 0;
    for (const std::uint64_t count :
         {counts.cycles, counts.lostFrames, counts.stray.late, counts.stray.foreign, counts.stray.damaged,
          counts.shortWorkingCounters}) {
        QLabel* label = counts_[row];
        const bool isBad = row++ > 0 && count > 0;
        label->setText(master != nullptr ? QString::number(count) : "–");
        if (label->property("isBad").toBool() != isBad) {
            label->setProperty("isBad", isBad);
            setLook(label, isBad ? Look::Warning : Look::Plain);
        }
    }
}

void BusTimingPage::showTimes(const ethercat::Master* master) {
    if (master == nullptr) {
        for (QLabel* label : {wire_, phase_, deviation_}) {
            label->setText("–");
        }
        return;
    }
    const double percent = 100 * toSeconds(master->busyTime()) / master->settings().cycleS();
    wire_->setText(
        tr("%1, which is %2 % of the cycle").arg(shortTimeText(master->busyTime())).arg(percent, 0, 'f', 1));
    // With the reference clock cut off, the last phase error would stay on show.
    std::optional<Nanoseconds> largest;
    std::size_t owner = 0;
    for (std::size_t position = 0; position < master->plans().size(); ++position) {
        const std::optional<Nanoseconds> deviation = master->status(position).clockDeviation;
        if (deviation && (!largest || std::chrono::abs(*deviation) > std::chrono::abs(*largest))) {
            largest = deviation;
            owner = position;
        }
    }
    const std::optional<Nanoseconds> phase = master->counts().phaseError;
    phase_->setText(!phase ? tr("No slave has a clock") : largest ? shortTimeText(*phase) : "–");
    deviation_->setText(largest ? tr("%1, on slave %2").arg(shortTimeText(*largest)).arg(owner) : "–");
}

void BusTimingPage::chooseCycle(int cycleUs) {
    core::Settings wanted = service().settings();
    wanted.cycleUs = cycleUs;
    askToConfigure(tr("Change the cycle time to %1?").arg(cycle_->currentText()), {},
                   motion::withSettings(service().iniText(), wanted));
    refresh();
}

}  // namespace servodesk::ui
