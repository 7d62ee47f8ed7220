#include "ui/motion/motion_workspace.h"

#include <array>

#include <QAction>
#include <QStackedWidget>
#include <QTabBar>

#include "app/motion/plc/plc_service.h"
#include "protocols/base/text.h"
#include "ui/modbus/server_hint.h"
#include "ui/modbus/server_page.h"
#include "ui/motion/cnc/gcode_page.h"
#include "ui/motion/configuration_page.h"
#include "ui/motion/coupling_panel.h"
#include "ui/motion/move_panel.h"
#include "ui/motion/overview_page.h"
#include "ui/motion/plc/plc_page.h"
#include "ui/motion/recipe_page.h"
#include "ui/motion/timers_page.h"
#include "ui/parameters/parameters_workspace.h"
#include "ui/qt_text.h"
#include "ui/widgets/empty_page.h"
#include "ui/widgets/page_stack.h"

namespace servodesk::ui {
namespace {

struct MotionTab {
    const char* id;
    const char* title;
};

constexpr std::array kMotionTabs{
    MotionTab{"axes", QT_TRANSLATE_NOOP("MotionWorkspace", "Axes")},
    MotionTab{"coupling", QT_TRANSLATE_NOOP("MotionWorkspace", "Coupling")},
    MotionTab{"registers", QT_TRANSLATE_NOOP("MotionWorkspace", "Registers")},
    MotionTab{"recipe", QT_TRANSLATE_NOOP("MotionWorkspace", "Recipe")},
    MotionTab{"gcode", QT_TRANSLATE_NOOP("MotionWorkspace", "G-code")},
    MotionTab{"plc", QT_TRANSLATE_NOOP("MotionWorkspace", "PLC")},
    MotionTab{"modbus", QT_TRANSLATE_NOOP("MotionWorkspace", "Modbus")},
    MotionTab{"configuration", QT_TRANSLATE_NOOP("MotionWorkspace", "Configuration")},
    MotionTab{"timers", QT_TRANSLATE_NOOP("MotionWorkspace", "System Timers")},
};

}  // namespace

MotionWorkspace::MotionWorkspace(const MotionContext& context, QAction* tryCore)
    : CoreView(context),
      invitation_(makeEmptyPage(
          tr("No axis of the motion core is open"),
          tr("The core moves up to 64 axes by profiles, gears, cams and recipes. Its virtual axes need no "
             "hardware, and do not touch the drives that are open."),
          tryCore, "openCoreAxes")),
      content_(new QWidget),
      tabs_(new QTabBar),
      pages_(new QStackedWidget),
      realTimeHint_(makeHint("realTimeHint", tr("The core lacks real-time rights."), "timers")),
      autostartHint_(makeHint(
          "plcAutostartHint",
          tr("TGM.INI asks to start a PLC. It is native code, so it waits for you to run it."), "plc")) {
    setObjectName("motionWorkspace");
    setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
    tabs_->setObjectName("motionTabs");
    tabs_->setExpanding(false);
    for (const MotionTab& tab : kMotionTabs) {
        tabs_->setTabData(tabs_->addTab(tr(tab.title)), QString(tab.id));
    }
    connect(tabs_, &QTabBar::currentChanged, this, [this] { showCurrentTab(); });

    QVBoxLayout* column = columnOf({});
    column->addLayout(
        rowOf({tabs_, nullptr, new ModbusHint(context, [this] { showPage("modbus"); }), realTimeHint_}));
    column->addWidget(autostartHint_, 0, Qt::AlignLeft);
    column->addWidget(pages_, 1);
    content_->setLayout(column);
    setLayout(columnOf({invitation_, content_}));
}

QWidget* MotionWorkspace::makeHint(const char* name, const QString& text, const QString& page) {
    auto* more = new LinkButton(tr("Details"));
    connect(more, &LinkButton::clicked, this, [this, page] { showPage(page); });
    auto* hint = new QWidget;
    hint->setObjectName(name);
    hint->setLayout(
        rowOf({new IconLabel(icon("warning", &Colors::warning), 16), plainLabel(text, Look::Warning), more}));
    return hint;
}

QStringList MotionWorkspace::pageIds() {
    QStringList ids;
    for (const MotionTab& tab : kMotionTabs) {
        ids << tab.id;
    }
    return ids;
}

void MotionWorkspace::showPage(const QString& id) {
    tabs_->setCurrentIndex(static_cast<int>(pageIds().indexOf(id)));
}

std::vector<std::string> MotionWorkspace::unsavedEdits() const {
    std::vector<std::string> sentences;
    if (configuration_ != nullptr && configuration_->hasUnkeptEdits()) {
        sentences.push_back(Text::tr("TGM.INI has edits that are neither applied nor saved."));
    }
    return sentences;
}

void MotionWorkspace::dropEdits() {
    if (configuration_ != nullptr) {
        configuration_->revert();
    }
}

void MotionWorkspace::refresh() {
    const bool isOpen = !coreAxesOf(machine()).empty();
    invitation_->setVisible(!isOpen);
    content_->setVisible(isOpen);
    const QString notice = qt(service().realTimeNotice());
    realTimeHint_->setVisible(!notice.isEmpty());
    realTimeHint_->setToolTip(plainToolTip(notice));
    autostartHint_->setVisible(service().plc().awaitsAutostart());
    if (isOpen && pages_->count() == 0) {
        showCurrentTab();
    }
}

void MotionWorkspace::showCurrentTab() {
    const QString id = pageIds().at(tabs_->currentIndex());
    auto* page = pages_->findChild<QWidget*>(id + "Page", Qt::FindDirectChildrenOnly);
    if (page == nullptr) {
        page = makeScrollingPage(id + "Page", makePage(id));
        pages_->addWidget(page);
    }
    turnToPage(*pages_, page, *tabs_);
}

QWidget* MotionWorkspace::makePage(const QString& id) {
    const MotionContext context{machine(), service()};
    if (id == "axes") {
        return new OverviewPage(context,
                                [context](MachineAxis& axis) { return new MovePanel(context, axis); });
    }
    if (id == "coupling") {
        return new OverviewPage(context,
                                [context](MachineAxis& axis) { return new CouplingPanel(context, axis); });
    }
    if (id == "registers") {
        return new AxisStack(context, [](MachineAxis& axis) {
            auto* registers = new ParametersWorkspace(axis);
            registers->layout()->setContentsMargins({});
            return registers;
        });
    }
    if (id == "recipe") {
        return new RecipePage(context);
    }
    if (id == "gcode") {
        return new GcodePage(context);
    }
    if (id == "plc") {
        return new PlcPage(context);
    }
    if (id == "modbus") {
        return new ModbusServerPage(context);
    }
    if (id == "configuration") {
        return configuration_ = new ConfigurationPage(context);
    }
    return new TimersPage(context);
}

}  // namespace servodesk::ui
