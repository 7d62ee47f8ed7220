#include "ui/setup/setup_workspace.h"

#include <algorithm>
#include <array>

#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

#include "ui/setup/page_note.h"
#include "ui/setup/pages.h"
#include "ui/theme/theme.h"
#include "ui/widgets/page_stack.h"

namespace servodesk::ui {
namespace {

struct PageEntry {
    const char* id;
    const char* title;
    QWidget* (*make)(const PageContext&);
};

constexpr std::array kSetupPages{
    PageEntry{"servo-mode", QT_TRANSLATE_NOOP("SetupWorkspace", "Servo mode"), makeServoModePage},
    PageEntry{"tasks", QT_TRANSLATE_NOOP("SetupWorkspace", "Tasks"), makeTasksPage},
    PageEntry{"monitor", QT_TRANSLATE_NOOP("SetupWorkspace", "Monitor"), makeMonitorPage},
    PageEntry{"regulator", QT_TRANSLATE_NOOP("SetupWorkspace", "Regulator"), makeRegulatorPage},
    PageEntry{"motor", QT_TRANSLATE_NOOP("SetupWorkspace", "Motor"), makeMotorPage},
    PageEntry{"reference", QT_TRANSLATE_NOOP("SetupWorkspace", "Reference"), makeReferencePage},
    PageEntry{"testing", QT_TRANSLATE_NOOP("SetupWorkspace", "Testing"), makeTestingPage},
    PageEntry{"simulator", QT_TRANSLATE_NOOP("SetupWorkspace", "Simulator"), makeSimulatorPage},
    PageEntry{"address-map", QT_TRANSLATE_NOOP("SetupWorkspace", "Address map"), makeAddressMapPage},
};

const PageEntry& pageEntry(const QString& id) {
    return *std::ranges::find_if(kSetupPages, [&id](const PageEntry& entry) { return id == entry.id; });
}

}  // namespace

SetupWorkspace::SetupWorkspace(Device& device, Acquisition* acquisition, QWidget* parent)
    : QWidget(parent),
      device_(device),
      acquisition_(acquisition),
      step_(std::make_shared<MotionDraft>(MotionDraft::step())),
      mapDraft_(std::make_shared<std::optional<AddressMap>>()),
      tabs_(new QTabBar),
      pages_(new QStackedWidget),
      note_(new PageNote(device, [this] { showPage(pageIndex("address-map")); })) {
    setObjectName("setup_workspace");
    tabs_->setObjectName("setup_tabs");
    tabs_->setExpanding(false);
    for (const PageEntry& entry : kSetupPages) {
        tabs_->setTabData(tabs_->addTab(tr(entry.title)), QString(entry.id));
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(kGap / 2);
    column->addWidget(tabs_);
    column->addWidget(pages_, 1);
    column->addWidget(note_);

    updateSimulatorTab();
    showCurrentTab();
    connect(tabs_, &QTabBar::currentChanged, this, [this] { showCurrentTab(); });
    dictionaryChanged_ = device.dictionaryChanged.connect([this] { updateSimulatorTab(); });
}

int SetupWorkspace::pageCount() const {
    return tabs_->count();
}

QString SetupWorkspace::pageId(int index) const {
    return tabs_->tabData(index).toString();
}

int SetupWorkspace::pageIndex(const QString& id) const {
    for (int index = 0; index < pageCount(); ++index) {
        if (pageId(index) == id) {
            return index;
        }
    }
    return -1;
}

void SetupWorkspace::showPage(int index) {
    tabs_->setCurrentIndex(index);
}

int SetupWorkspace::currentPage() const {
    return tabs_->currentIndex();
}

void SetupWorkspace::updateSimulatorTab() {
    const ParameterRef inputs = device_.dictionary().find("sim_inputs");
    const bool isSimulator = inputs && inputs->address;
    const PageEntry& entry = pageEntry("simulator");
    const int index = pageIndex(entry.id);
    if (isSimulator && index < 0) {
        tabs_->setTabData(tabs_->insertTab(pageCount() - 1, tr(entry.title)), QString(entry.id));
    } else if (!isSimulator && index >= 0) {
        tabs_->removeTab(index);
    }
}

void SetupWorkspace::showCurrentTab() {
    const QString id = pageId(currentPage());
    auto* page = pages_->findChild<QWidget*>(id + "-page", Qt::FindDirectChildrenOnly);
    if (page == nullptr) {
        page = makeScrollingPage(id + "-page", pageEntry(id).make({device_, acquisition_, step_, mapDraft_}));
        pages_->addWidget(page);
    }
    turnToPage(*pages_, page, *tabs_);
    note_->explain(page);
}

void SetupWorkspace::recoverMapDraft(const AddressMap& draft) {
    *mapDraft_ = draft;
    showPage(pageIndex("address-map"));
}

}  // namespace servodesk::ui
