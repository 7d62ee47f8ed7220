#include "ui/cams/cam_editor.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QShowEvent>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

#include "ui/cams/gear/gear_editor.h"
#include "ui/cams/panels/findings_list.h"
#include "ui/cams/panels/limits_panel.h"
#include "ui/cams/panels/plot_pane.h"
#include "ui/cams/run/dry_run_panel.h"
#include "ui/cams/table/sector_delegate.h"
#include "ui/cams/table/sector_table.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/setup/card.h"
#include "ui/shell/actions.h"

namespace servodesk::ui {
namespace {

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setToolButtonStyle(style);
    return button;
}

/// A null action is a separator.
QToolButton* menuButtonFor(const char* name, const QString& text, const QString& iconName,
                           const QList<QAction*>& actions) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text + " ▾");
    button->setIcon(icon(iconName));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QObject::connect(button, &QToolButton::clicked, button, [button, actions] {
        QMenu& menu = makePopupMenu(button);
        menu.setToolTipsVisible(true);
        for (QAction* action : actions) {
            action == nullptr ? void(menu.addSeparator()) : menu.addAction(action);
        }
        popUpBelow(menu, *button);
    });
    return button;
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    area->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    return area;
}

QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(kGap - 2);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(sizes);
    return splitter;
}

}  // namespace

CamEditor::CamEditor(CamDocument& document, CamActions& actions, Machine& machine)
    : document_(document),
      actions_(actions),
      machine_(machine),
      cams_(new QComboBox),
      lineSpeed_(new DesignEntry(
          document, {.name = "camLineSpeed", .caption = tr("Line speed")},
          [](cams::CamDesign& design, std::optional<double> speed) { design.lineSpeed = *speed; })),
      table_(new SectorTable(document)),
      rows_(new QStackedWidget),
      panelTabs_(new QTabBar),
      panels_(new QStackedWidget),
      plots_(new PlotPane(document, makeInvitation())) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(kGap / 2);
    column->addLayout(makeToolbar());
    rows_->addWidget(makeSectors());
    QSplitter* left = splitterOf(Qt::Vertical, rows_, makePanels(), {4080, 2520});
    column->addWidget(splitterOf(Qt::Horizontal, left, plots_, {6700, 4800}), 1);
    actions.view = [this] { return plots_->view(); };
    subscriptions_.push_back(document.changed.connect([this] { refresh(); }));
    refresh();
}

void CamEditor::showEvent(QShowEvent* event) {
    if (!event->spontaneous() && rows_->currentIndex() == 0) {
        table_->setFocus();
    }
}

QLayout* CamEditor::makeToolbar() {
    cams_->setObjectName("openCams");
    cams_->setAccessibleName(tr("Open cams"));
    cams_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    cams_->setMinimumContentsLength(10);
    cams_->setMaximumWidth(34 * kGap);
    connect(cams_, &QComboBox::activated, this,
            [this](int index) { document_.show(static_cast<std::size_t>(index)); });
    const CamActions& all = actions_;
    constexpr auto kWithText = Qt::ToolButtonTextBesideIcon;
    QHBoxLayout* row = rowOf(
        {cams_,
         menuButtonFor("newCam", tr("New"), "add",
                       all.wizards + QList<QAction*>{nullptr, all.newTable, all.newGear}),
         buttonFor(all.openFile, kWithText), buttonFor(all.save, kWithText),
         menuButtonFor("exportCam", tr("Export"), "export",
                       {all.exportCsv, all.exportQcl, all.exportPoints, all.exportSheet}),
         menuButtonFor("moreCam", tr("More"), "file", {all.saveAs, all.keepInProject, nullptr, all.close}),
         buttonFor(all.undo), buttonFor(all.redo), nullptr, buttonFor(all.settings, kWithText)});
    row->setSpacing(kGap / 2);
    row->setStretch(0, 10);
    row->addSpacing(kGap);
    row->addWidget(plainLabel(tr("Line speed")));
    row->addWidget(lineSpeed_);
    return row;
}

QWidget* CamEditor::makeSectors() {
    QLabel* help = wrappedLabel({}, Look::Muted);
    help->setObjectName("sectorHelp");
    help->setFixedHeight(2 * fontMetrics().height() + 2);
    help->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    table_->said = [help](const QString& text, bool isRefusal) {
        help->setText(text);
        help->setToolTip(plainToolTip(text));
        setLook(help, isRefusal ? Look::Error : Look::Muted);
    };
    table_->sayHelp();
    auto* foot = new QHBoxLayout;
    foot->setSpacing(0);
    for (QAction* action : table_->rowActions()) {
        QToolButton* button = buttonFor(action);
        // The table keeps the keyboard, and has keys for them all.
        button->setFocusPolicy(Qt::NoFocus);
        foot->addWidget(button);
    }
    foot->addSpacing(kGap);
    foot->addWidget(help, 1);
    QVBoxLayout* column = columnOf({table_});
    column->setSpacing(2);
    column->addLayout(foot);
    auto* page = new QWidget;
    page->setLayout(column);
    return page;
}

QWidget* CamEditor::makePanels() {
    panelTabs_->setObjectName("camPanels");
    panelTabs_->setExpanding(false);
    panelTabs_->setIconSize({14, 14});
    panelTabs_->addTab(tr("Findings"));
    panelTabs_->addTab(tr("Limits"));
    panelTabs_->addTab(tr("Dry run"));
    panels_->addWidget(new FindingsList(document_));
    panels_->addWidget(scrolling(new LimitsPanel(document_)));
    connect(panelTabs_, &QTabBar::currentChanged, this, [this](int index) { showPanel(index); });
    auto* card = new QFrame;
    setLook(card, Look::Card);
    QVBoxLayout* column = columnOf({panelTabs_, panels_});
    column->setContentsMargins(3, 2, 3, 3);
    column->setSpacing(0);
    card->setLayout(column);
    return card;
}

void CamEditor::showPanel(int index) {
    if (index == panels_->count()) {
        auto* run = new DryRunPanel(document_, machine_);
        panels_->addWidget(scrolling(run));
        subscriptions_.push_back(run->ran.connect([this, run] {
            table_->sectors().setRunningRow(run->view().row);
            plots_->setActual(run->view().marker, run->view().actual);
        }));
    }
    // Qt would hand the keyboard to the new page's first control, which may be one that moves an axis.
    if (panels_->isAncestorOf(window()->focusWidget())) {
        panelTabs_->setFocus();
    }
    panels_->setCurrentIndex(index);
}

QWidget* CamEditor::makeInvitation() const {
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(3 * kGap, kGap, 3 * kGap, kGap);
    grid->setSpacing(kGap + kGap / 2);
    grid->setRowStretch(0, 1);
    grid->addWidget(plainLabel(tr("Start a cam"), Look::Title), 1, 0, 1, 2);
    grid->addWidget(
        wrappedLabel(tr("Type rows into the table, paste them from a spreadsheet, open a file, or let a "
                        "wizard work them out."),
                     Look::Muted),
        2, 0, 1, 2);
    for (QAction* wizard : actions_.wizards) {
        const int row = grid->rowCount();
        grid->addWidget(makeActionButton(qPrintable(wizard->objectName()), wizard->text(), wizard), row, 0);
        grid->addWidget(wrappedLabel(wizard->statusTip(), Look::Muted), row, 1);
    }
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(grid->rowCount(), 2);
    return scrolling(page);
}

void CamEditor::refresh() {
    refreshFindingsTab();
    if (document_.isPreviewing()) {
        return;
    }
    const cams::CamDesign& design = document_.design();
    refreshCamList();
    lineSpeed_->showValue(design.lineSpeed, qt(design.master.unit) + "/s");
    if (design.gear && rows_->count() == 1) {
        rows_->addWidget(makeGearEditor(document_, machine_));
    }
    rows_->setCurrentIndex(design.gear ? 1 : 0);
}

void CamEditor::refreshCamList() {
    const std::vector<OpenCam>& open = document_.cams();
    while (std::cmp_not_equal(cams_->count(), open.size())) {
        std::cmp_less(cams_->count(), open.size()) ? cams_->addItem({}) : cams_->removeItem(0);
    }
    for (int index = 0; const OpenCam& cam : open) {
        const QString title = titleOf(cam.design);
        cams_->setItemText(index++, cam.isInProject   ? tr("%1 (in the project)").arg(title)
                                    : cam.isUnsaved() ? title + " *"
                                                      : title);
    }
    cams_->setCurrentIndex(static_cast<int>(document_.shownIndex()));
    cams_->setToolTip(plainToolTip(firstReason({qt(document_.cam().path), cams_->currentText()})));
}

void CamEditor::refreshFindingsTab() {
    const std::vector<cams::Finding>& findings = document_.review().findings;
    const bool hasAny = !findings.empty();
    if (const QString text = hasAny ? tr("Findings (%1)").arg(findings.size()) : tr("Findings");
        text != panelTabs_->tabText(0)) {
        panelTabs_->setTabText(0, text);
    }
    const CamConcern gravest = hasAny ? concernOf(findings.front().severity) : CamConcern::None;
    if (std::exchange(gravest_, gravest) != gravest) {
        panelTabs_->setTabIcon(0, iconOf(gravest));
    }
}

}  // namespace servodesk::ui
