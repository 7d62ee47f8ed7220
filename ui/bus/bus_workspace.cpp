#include "ui/bus/bus_workspace.h"

#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/bus/events_page.h"
#include "ui/bus/mapping_page.h"
#include "ui/bus/slaves_page.h"
#include "ui/bus/timing_page.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

BusWorkspace::BusWorkspace(const MotionContext& context, Window window)
    : BusView(context),
      window_(std::move(window)),
      tabs_(new QTabBar),
      pages_(new QStackedWidget),
      startPage_(makePushButton({"backToStart", tr("Start page"), "arrow-left"}, window_.showStartPage)),
      saveTraffic_(makePushButton({"saveTraffic", tr("Save the traffic…"), "save",
                                   tr("The latest frames, as a pcap file for Wireshark.")},
                                  [this] { askToSaveTraffic(); })),
      openAxes_(makePushButton({"openBusAxes", tr("Open the axes"), "motion",
                                tr("Adds every servo that is on a drive to the machine, in Observe.")},
                               [this] { openAxes(); })) {
    setObjectName("busWorkspace");
    setContentsMargins(kGap, kGap, kGap, kGap / 2);
    setLook(openAxes_, Look::Primary);
    tabs_->setObjectName("busTabs");
    tabs_->setExpanding(false);
    for (const QString& title : {tr("Slaves"), tr("Mapping"), tr("Timing"), tr("Events")}) {
        tabs_->addTab(title);
    }
    connect(tabs_, &QTabBar::currentChanged, pages_, &QStackedWidget::setCurrentIndex);

    QVBoxLayout* column = columnOf({new MasterBar(context, window_.claimCore)});
    column->addLayout(rowOf({tabs_, nullptr, startPage_, saveTraffic_, openAxes_}));
    column->addWidget(pages_, 1);
    setLayout(column);
}

QStringList BusWorkspace::pageIds() {
    return {"slaves", "mapping", "timing", "events"};
}

void BusWorkspace::showPage(const QString& id) {
    tabs_->setCurrentIndex(static_cast<int>(pageIds().indexOf(id)));
}

void BusWorkspace::makePages() {
    const MotionContext context{machine(), service()};
    for (QWidget* content : std::initializer_list<QWidget*>{
             new SlavesPage(context, window_.showParameters), new MappingPage(context),
             new BusTimingPage(context), new BusEventsPage(context)}) {
        auto* page = new QScrollArea;
        page->setFocusPolicy(Qt::NoFocus);
        page->setWidgetResizable(true);
        page->setWidget(content);
        pages_->addWidget(page);
    }
    pages_->setCurrentIndex(tabs_->currentIndex());
}

void BusWorkspace::refresh() {
    // Not before they are wanted, so that the window comes up sooner.
    if (pages_->count() == 0) {
        makePages();
    }
    core::ServoMask closed = service().realServos();
    for (const motion::CoreAxis* axis : service().axes()) {
        closed &= ~core::maskOf(axis->servo());
    }
    setObstacle(
        openAxes_,
        firstReason({whyNotMaster(), service().realServos() == 0 ? tr("No servo is on a drive.") : QString(),
                     closed == 0 ? tr("All are open.") : QString()}));
    setObstacle(saveTraffic_, bus().hasTraffic() ? QString() : tr("No frame has been sent yet."));
    startPage_->setVisible(machine().current() == nullptr && bus().state() == BusService::State::Idle);
}

void BusWorkspace::openAxes() {
    if (const Result<> opened = openServos(machine(), service().realServos(), bus().port())) {
        window_.showMotion();
    } else {
        showError(this, tr("The axes cannot be opened"), reasonOf(opened));
    }
}

void BusWorkspace::askToSaveTraffic() {
    askSaveFile(this, tr("Save the traffic"), tr("Packet captures (*.pcap)"), "ethercat.pcap",
                [this](const std::string& path) {
                    if (const Result<> saved = bus().saveTraffic(path); !saved) {
                        showError(this, tr("The traffic was not saved"), reasonOf(saved));
                    }
                });
}

}  // namespace servodesk::ui
