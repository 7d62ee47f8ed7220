#include "ui/motion/plc/plc_page.h"

#include <QListWidget>

#include "app/motion/plc/plc_service.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/motion/line_log.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

PlcPage::PlcPage(const MotionContext& context)
    : CoreView(context),
      library_(plainLabel({}, Look::Muted)),
      status_(new Remark),
      axes_(new QListWidget),
      log_(new LineLog("plcLog", tr("What the PLC prints, and what happens to it."))) {
    status_->setObjectName("plcStatus");
    auto* cards = new QWidget;
    layOutSideBySide(cards, {{makeAxesCard(), 3}, {makeLogCard(), 7}});
    QVBoxLayout* column = columnOf({});
    column->addLayout(makeToolbar());
    column->addWidget(status_);
    column->addWidget(cards, 1);
    setLayout(column);
}

QLayout* PlcPage::makeToolbar() {
    run_ = makePushButton(
        {"plcRun", tr("Run"), "play",
         tr("Reads the library afresh, clears TGM_Data and the outputs, disconnects every axis, "
            "and starts the programs.")},
        [this] { askToRun(); });
    setLook(run_, Look::Primary);
    stop_ = makeBrakeButton(
        {"plcStop",
         tr("Stop PLC"),
         {},
         tr("Ends the PLC, ramps its axes down and clears its outputs, without latching Stop.")},
        [this] { service().plc().stop(); });
    load_ = makePushButton({"plcLoad", tr("Load…"), "open", tr("Chooses the PLC's library, and checks it.")},
                           [this] { askToLoad(); });
    library_->setObjectName("plcLibrary");
    library_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    library_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QHBoxLayout* row = rowOf({run_, stop_, library_, load_});
    row->setStretchFactor(library_, 1);
    return row;
}

QWidget* PlcPage::makeAxesCard() {
    axes_->setObjectName("plcAxes");
    axes_->setAccessibleName(tr("Its axes"));
    axes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(axes_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const core::ServoMask servo = core::maskOf(item->data(Qt::UserRole).toUInt());
        unticked_ = item->checkState() == Qt::Checked ? unticked_ & ~servo : unticked_ | servo;
    });
    auto* card = new Card(tr("Its axes"));
    card->add(axes_, 1);
    card->add(
        new Remark(tr("The PLC is the only commander of the ticked axes, and can only read the others.")));
    return card;
}

QWidget* PlcPage::makeLogCard() {
    auto* card = new Card(tr("Log"));
    card->add(log_, 1);
    card->add(rowOf({nullptr, makePushButton({"plcClearLog", tr("Clear")}, [this] {
                         service().plc().clearLog();
                         refresh();
                     })}));
    return card;
}

core::ServoMask PlcPage::chosenServos() const {
    core::ServoMask controlled = 0;
    for (const MachineAxis* axis : coreAxesOf(machine())) {
        controlled |= axis->isControlled() ? core::maskOf(coreOf(axis)->servo()) : 0;
    }
    return controlled & ~unticked_;
}

void PlcPage::refresh() {
    const motion::PlcService& plc = service().plc();
    const QString path = qt(plc.library());
    library_->setText(library_->fontMetrics().elidedText(path, Qt::ElideMiddle, library_->width()));
    library_->setToolTip(plainToolTip(path));
    const QString obstacle = reasonOf(plc.checkRun(chosenServos()));
    setObstacle(run_, obstacle);
    setObstacle(stop_, plc.isRunning() ? QString() : tr("No PLC is running."));
    setObstacle(load_, plc.isRunning() ? tr("Stop the PLC first.") : QString());
    showAxes();
    showStatus(obstacle);
    QStringList lines;
    for (const std::string& line : plc.log()) {
        lines << qt(line);
    }
    log_->showLines(lines);
}

void PlcPage::showAxes() {
    const QSignalBlocker notTheUser(axes_);
    const motion::PlcService& plc = service().plc();
    // While it has axes, the list shows which. Otherwise it shows what the next run gets.
    const core::ServoMask ticked = plc.servos() != 0 ? plc.servos() : chosenServos();
    int row = 0;
    for (const MachineAxis* axis : coreAxesOf(machine())) {
        const std::size_t servo = coreOf(axis)->servo();
        QListWidgetItem* item = row < axes_->count() ? axes_->item(row) : new QListWidgetItem(axes_);
        const QString name = nameOfServo(machine(), servo);
        item->setText(axis->isControlled() ? name : tr("%1, observed").arg(name));
        item->setToolTip(QString("Servo[%1]").arg(servo));
        item->setData(Qt::UserRole, static_cast<uint>(servo));
        item->setCheckState((ticked & core::maskOf(servo)) != 0 ? Qt::Checked : Qt::Unchecked);
        const Qt::ItemFlags flags = axis->isControlled() && plc.servos() == 0
                                        ? Qt::ItemIsEnabled | Qt::ItemIsUserCheckable
                                        : Qt::NoItemFlags;
        if (item->flags() != flags) {
            item->setFlags(flags);
        }
        ++row;
    }
    while (axes_->count() > row) {
        delete axes_->takeItem(row);
    }
}

void PlcPage::showStatus(const QString& obstacle) {
    using State = motion::PlcService::State;
    const motion::PlcService& plc = service().plc();
    if (!plc.trouble().empty()) {
        status_->say(qt(plc.trouble()), plc.state() == State::Failed ? Look::Error : Look::Warning);
    } else if (plc.state() == State::Starting) {
        status_->say(tr("The PLC is starting."), Look::Note);
    } else if (plc.state() == State::Running) {
        status_->say(
            plc.servos() != 0 ? tr("The PLC is running.") : tr("The PLC is running, and commands no axis."),
            Look::Good);
    } else if (plc.library().empty()) {
        status_->say(tr("A PLC is a shared library in C or C++, built with servodesk_plc.h. Load one."),
                     Look::Muted);
    } else if (!obstacle.isEmpty()) {
        status_->say(obstacle, Look::Warning);
    } else if (chosenServos() == 0) {
        status_->say(tr("It would command no axis. Take control of those that it is to move. Its outputs "
                        "need one under control."),
                     Look::Warning);
    } else {
        status_->say(tr("The PLC is ready to run."), Look::Muted);
    }
}

void PlcPage::askToLoad() {
    askOpenFile(this, tr("Load a PLC"), tr("Shared libraries (*.so);;All files (*)"),
                [this](const std::string& path) {
                    if (const Result<> loaded = service().plc().load(path); !loaded) {
                        showError(this, tr("The PLC was not loaded"), reasonOf(loaded));
                    }
                    refresh();
                });
}

void PlcPage::askToRun() {
    if (service().plc().isApproved()) {
        run();
        return;
    }
    const std::string path = service().plc().library();
    askConfirmation(
        this, tr("Run native code?"),
        tr("TGM.INI names this PLC:\n\n%1\n\nIt is a program that can do all that you can on this "
           "computer, and it can enable and move the ticked axes. Run it only if you trust its source.")
            .arg(qt(path)),
        tr("Run"), [this, path] {
            service().plc().approve(path);
            run();
        });
}

void PlcPage::run() {
    if (const Result<> started = service().plc().run(chosenServos()); !started) {
        showError(this, tr("The PLC was not started"), reasonOf(started));
    }
    refresh();
}

}  // namespace servodesk::ui
