#include "ui/canopen/canopen_workspace.h"

#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>

#include "protocols/base/text.h"
#include "ui/canopen/emergency_page.h"
#include "ui/canopen/node_panel.h"
#include "ui/canopen/nodes_page.h"
#include "ui/canopen/pdo_page.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

bool isCanopenNode(const Device& device) {
    return canopen::CanLink::of(device) != nullptr;
}

QWidget* makeCanopenWorkspace(Device& device,
                              std::function<void(QWidget* window, const std::string& address)> open) {
    auto* workspace = new QWidget;
    workspace->setObjectName("canopenWorkspace");
    workspace->setContentsMargins(kGap, kGap, kGap, kGap / 2);

    auto* panel = new QScrollArea;
    panel->setFocusPolicy(Qt::NoFocus);
    panel->setWidgetResizable(true);
    panel->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    panel->setWidget(new NodePanel(device));
    panel->setFixedWidth(panel->widget()->minimumSizeHint().width() + 5 * kGap);

    auto* tabs = new QTabBar;
    tabs->setObjectName("canopenTabs");
    tabs->setExpanding(false);
    auto* pages = new QStackedWidget;
    const auto add = [&](const std::string& title, QWidget* page) {
        tabs->addTab(qt(title));
        pages->addWidget(page);
    };
    add(Text::tr("Live PDOs"), new LivePdoPage(device));
    add(Text::tr("Emergencies"), new EmergencyPage(device));
    add(Text::tr("Nodes"), new NodesPage(device, std::move(open)));
    QObject::connect(tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);

    QHBoxLayout* row = rowOf({panel});
    row->addLayout(columnOf({tabs, pages}), 1);
    workspace->setLayout(row);
    return workspace;
}

}  // namespace servodesk::ui
