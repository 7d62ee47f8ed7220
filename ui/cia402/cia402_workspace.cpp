#include "ui/cia402/cia402_workspace.h"

#include <QStackedWidget>
#include <QTabBar>

#include "app/cia402/pdo/mapping_transfer.h"
#include "app/project/machine_axis.h"
#include "ui/cia402/axis_page.h"
#include "ui/cia402/pages.h"
#include "ui/cia402/pdo/pdo_page.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/theme/theme.h"
#include "ui/widgets/empty_page.h"
#include "ui/widgets/page_stack.h"

namespace servodesk::ui {

Cia402Workspace::Cia402Workspace(MachineAxis& machineAxis)
    : machineAxis_(machineAxis), tabs_(new QTabBar), banner_(new QWidget), pages_(new QStackedWidget) {
    setObjectName("cia402_workspace");
    setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
    tabs_->setObjectName("cia402_tabs");
    tabs_->setExpanding(false);
    const auto addTab = [this](const QString& id, const QString& text, const QString& tip) {
        const int tab = tabs_->addTab(text);
        tabs_->setTabData(tab, id);
        tabs_->setTabToolTip(tab, tip);
    };
    addTab("state", tr("State"), {});
    for (const cia402::Mode mode : cia402::allModes()) {
        const QString name = qt(shortNameOf(mode));
        addTab(mode == cia402::Mode::Homing ? "homing" : name.toLower(), name, qt(nameOf(mode)));
    }
    addTab("units", tr("Units"), {});
    addTab("pdo", tr("PDO mapping"), {});
    banner_->setLayout(rowOf({}));
    QVBoxLayout* column = columnOf({tabs_, banner_, pages_});
    column->setStretchFactor(pages_, 1);
    setLayout(column);

    Device& device = *machineAxis.device();
    subscriptions_ = {device.changed.connect([this] { followAxis(); }),
                      device.dictionaryChanged.connect([this] { followAxis(); })};
    connect(tabs_, &QTabBar::currentChanged, this, [this] { showCurrentTab(); });
    followAxis();
}

bool Cia402Workspace::fits(const Device& device) {
    return cia402::fieldbusOf(device) != nullptr;
}

void Cia402Workspace::showPage(const QString& id) {
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        if (tabs_->tabData(tab) == id) {
            tabs_->setCurrentIndex(tab);
        }
    }
}

void Cia402Workspace::followAxis() {
    const Device& device = *machineAxis_.device();
    cia402::DriveAxis* axis = cia402::driveAxisOf(device);
    std::string wanted =
        device.dictionary().family() + " " + std::to_string(device.dictionary().parameters().size());
    if (axis == axis_ && wanted == builtFor_) {
        return;
    }
    axis_ = axis;
    builtFor_ = std::move(wanted);
    // Hiding them ends a jog. The mapping is the whole drive's, and may hold edits.
    const auto drop = [](QWidget* widget) {
        widget->hide();
        widget->setObjectName({});
        widget->deleteLater();
    };
    std::erase_if(built_, [&](const auto& entry) {
        const bool isOfAxis = tabs_->tabData(entry.first) != "pdo";
        if (isOfAxis) {
            drop(entry.second);
        }
        return isOfAxis;
    });
    for (QWidget* old : banner_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        drop(old);
    }
    if (axis != nullptr) {
        banner_->layout()->addWidget(makeMismatchBanner(*axis));
    }
    showCurrentTab();
}

QWidget* Cia402Workspace::buildPage(int tab) {
    const QString id = tabs_->tabData(tab).toString();
    if (id == "pdo") {
        return new PdoPage(*machineAxis_.device());
    }
    if (axis_ == nullptr) {
        return makeEmptyPage(tr("No CiA 402 axis"),
                             tr("The device has not shown a statusword, 0x6041, so far."), nullptr, "");
    }
    if (id == "state" || id == "units") {
        return id == "state" ? makeStatePage(machineAxis_, *axis_) : makeUnitsPage(*axis_);
    }
    const cia402::Mode mode = cia402::allModes().at(static_cast<std::size_t>(tab - 1));
    return mode == cia402::Mode::Homing ? makeHomingPage(*axis_, machineAxis_.acquisition())
                                        : makeModePage(*axis_, machineAxis_.acquisition(), mode);
}

void Cia402Workspace::showCurrentTab() {
    const int tab = tabs_->currentIndex();
    if (!built_.contains(tab)) {
        QWidget* page = makeScrollingPage(tabs_->tabData(tab).toString() + "-page", buildPage(tab));
        pages_->addWidget(page);
        built_[tab] = page;
    }
    banner_->setVisible(tabs_->tabData(tab) != "pdo");
    turnToPage(*pages_, built_[tab], *tabs_);
}

}  // namespace servodesk::ui
