#include "ui/shell/start_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QPushButton>

#include "ui/qt_text.h"
#include "ui/theme/painted_icon.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

constexpr int kStartPageWidth = 720;

QPushButton* makeTile(const char* name, const QString& iconName, const QString& title, const QString& text,
                      QAction* action) {
    auto* tile = new QPushButton;
    tile->setObjectName(name);
    tile->setProperty("tile", true);
    tile->setAccessibleName(title);
    tile->setAccessibleDescription(text);
    tile->setCursor(Qt::PointingHandCursor);
    tile->setAutoDefault(true);
    QObject::connect(tile, &QPushButton::clicked, action, &QAction::trigger);

    QLabel* description = wrappedLabel(text, Look::Muted);
    description->setAlignment(Qt::AlignTop);
    auto* grid = new QGridLayout(tile);
    grid->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, kGap);
    grid->setHorizontalSpacing(2 * kGap);
    grid->setVerticalSpacing(kGap / 2);
    grid->addWidget(new IconLabel(icon(iconName, &Colors::accent), 32), 0, 0, 2, 1, Qt::AlignTop);
    grid->addWidget(plainLabel(title, Look::Heading), 0, 1);
    grid->addWidget(description, 1, 1);
    grid->setRowStretch(1, 1);
    return tile;
}

}  // namespace

StartPage::StartPage(const Actions& actions, QWidget* parent)
    : QScrollArea(parent), openRecent_(actions.openRecent), recent_(new QVBoxLayout) {
    setObjectName("startPage");
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    recent_->setSpacing(2);

    auto* block = new QWidget;
    block->setMaximumWidth(kStartPageWidth);
    auto* column = new QVBoxLayout(block);
    column->setSpacing(3 * kGap);
    column->addStretch(2);
    column->addLayout(makeHeading());
    column->addLayout(makeChoices(actions));
    column->addLayout(recent_);
    column->addStretch(3);

    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->addStretch();
    row->addWidget(block, 1);
    row->addStretch();
    setWidget(content);
}

QLayout* StartPage::makeHeading() {
    QLabel* name = plainLabel(tr("ServoDesk"));
    name->setObjectName("programName");
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(2 * kGap);
    grid->setVerticalSpacing(0);
    grid->addWidget(new IconLabel(programIcon(), 56), 0, 0, 2, 1);
    grid->addWidget(name, 0, 1);
    grid->addWidget(plainLabel(tr("Commission and tune servo drives"), Look::Muted), 1, 1, Qt::AlignTop);
    grid->setColumnStretch(1, 1);
    return grid;
}

QLayout* StartPage::makeChoices(const Actions& actions) {
    auto* grid = new QGridLayout;
    grid->setSpacing(kGap + kGap / 2);
    grid->addWidget(
        makeTile("startConnect", "connect", tr("Connect a drive"),
                 tr("A TGA, a TGZ, or any CANopen or CoE drive. Nothing is written until you take control."),
                 actions.connect),
        0, 0);
    grid->addWidget(makeTile("startBus", "bus", tr("Scan an EtherCAT bus"),
                             tr("TGZs, other CiA 402 drives and I/O on a network adapter."), actions.bus),
                    0, 1);
    grid->addWidget(
        makeTile("startDemo", "motor", tr("Try the demo machine"),
                 tr("A simulated TGA, TGZ and EtherCAT bus. It needs no hardware."), actions.demo),
        1, 0);
    grid->addWidget(makeTile("startCore", "motion", tr("Try the motion core"),
                             tr("Two virtual axes to move, gear and run recipes on."), actions.core),
                    1, 1);
    grid->addWidget(
        makeTile("startOpen", "open", tr("Open a file"),
                 tr("A project, a capture, a parameter file, a cam, or an EDS, DCF or ESI."), actions.open),
        2, 0);
    grid->addWidget(
        makeTile("startBlank", "file", tr("Start a blank parameter set"),
                 tr("Prepare settings offline, and load them into a drive later."), actions.blank),
        2, 1);
    auto* designCam = new QAction(grid);
    connect(designCam, &QAction::triggered, designCam, actions.designCam);
    grid->addWidget(
        makeTile(
            "startCams", "cam", tr("Design a cam"),
            tr("CAMMING4 sectors or a GEAR point table: draw it, check it and run it. It needs no drive."),
            designCam),
        3, 0, 1, 2);
    return grid;
}

void StartPage::setRecentFiles(const QStringList& paths) {
    while (const QLayoutItem* item = recent_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    if (!paths.isEmpty()) {
        recent_->addWidget(plainLabel(tr("Recent files"), Look::Heading));
    }
    for (const QString& path : paths) {
        const QFileInfo file(path);
        const QString label = file.fileName() + "   ·   " + QDir::toNativeSeparators(file.path());
        auto* button = new QPushButton(
            icon("file", &Colors::muted),
            fontMetrics().elidedText(label, Qt::ElideRight, kStartPageWidth - 10 * kGap).replace(u'&', "&&"));
        button->setObjectName("recentFile");
        button->setToolTip(plainToolTip(path));
        button->setAutoDefault(true);
        connect(button, &QPushButton::clicked, this, [this, path] { openRecent_(path.toStdString()); });
        recent_->addWidget(button);
    }
}

}  // namespace servodesk::ui
