// Puts the oscilloscope's widgets together, and connects them.
#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QSplitter>
#include <QToolButton>

#include "app/scope/acquisition.h"
#include "ui/scope/analysis/math_channels.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/panel/captures_pane.h"
#include "ui/scope/panel/channel_choice.h"
#include "ui/scope/panel/file_jobs.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/scope/panel/scope_toolbar.h"
#include "ui/scope/panel/settings_pane.h"
#include "ui/scope/panel/status_line.h"
#include "ui/scope/scales_dialog.h"
#include "ui/scope/scope_panel.h"
#include "ui/scope/scope_view.h"
#include "ui/shell/actions.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

constexpr int kChannelListWidth = 250;
constexpr int kPaneWidth = 400;
constexpr int kNarrowPaneWidth = 300;
/// From here on, the plot has room between the channel list and a pane.
constexpr int kLeastRoomyWidth = 1400;
constexpr int kLeastPaneHeight = 200;
constexpr int kLeastTallHeight = 440;

}  // namespace

void ScopePanel::layOut() {
    search_->setObjectName("scopeSearch");
    search_->setMaximumWidth(QWIDGETSIZE_MAX);
    QToolButton* add = makeScopeButton("scopeAddChannels", "add", tr("Add channels"),
                                       tr("Add any parameter or bit of any device"));
    connect(add, &QToolButton::clicked, this, &ScopePanel::chooseSignals);
    QToolButton* sets =
        makeScopeButton("scopeChannelSets", "bookmark", tr("Channel sets"),
                        tr("Channel sets: the channels, the trigger and the scales, by name"));
    connect(sets, &QToolButton::clicked, this, &ScopePanel::offerChannelSets);
    auto* listTools = new QHBoxLayout;
    listTools->setSpacing(kGap / 4);
    listTools->addWidget(search_, 1);
    listTools->addWidget(add);
    listTools->addWidget(sets);
    auto* listSide = new QWidget;
    listSide->setMinimumWidth(kChannelListWidth - 4 * kGap);
    auto* listColumn = new QVBoxLayout(listSide);
    listColumn->setContentsMargins({});
    listColumn->setSpacing(kGap / 2);
    listColumn->addLayout(listTools);
    listColumn->addWidget(channels_);

    message_->setObjectName("scopeMessage");
    // However much is wrong, the plot stays in sight. The tooltip has it all.
    message_->setMaximumHeight(3 * fontMetrics().lineSpacing());
    message_->setAlignment(Qt::AlignTop);
    for (QSplitter* splitter : {splitter_, plots_, side_}) {
        splitter->setHandleWidth(kGap);
        splitter->setChildrenCollapsible(false);
    }
    // Open panes must not keep the panel from becoming low: fitPanes() then closes some.
    splitter_->setMinimumHeight(view_->minimumSizeHint().height());
    plots_->addWidget(view_);
    plots_->addWidget(analysis_);
    for (QWidget* pane : std::initializer_list<QWidget*>{captures_, settings_, notes_}) {
        side_->addWidget(pane);
    }
    splitter_->addWidget(listSide);
    splitter_->addWidget(plots_);
    splitter_->addWidget(side_);
    splitter_->setStretchFactor(1, 1);
    splitter_->setSizes({kChannelListWidth, 1, kPaneWidth});
    side_->hide();

    auto* frame = new QVBoxLayout(this);
    frame->setContentsMargins(kGap, kGap / 4, kGap, kGap / 2);
    frame->setSpacing(kGap / 2);
    frame->addWidget(status_);
    frame->addWidget(toolbar_);
    frame->addWidget(message_);
    frame->addWidget(splitter_, 1);
}

void ScopePanel::addPanes() {
    notes_->setObjectName("scopeNotesText");
    notes_->setAccessibleName(tr("Notes"));
    notes_->setPlaceholderText(tr("Your notes on this capture. Save writes them into its file."));
    notes_->setTabChangesFocus(true);
    QToolButton* math =
        toolbar_->addPaneButton("scopeMath", "math", tr("Math"),
                                tr("Math channels: expressions, derivatives, integrals and filters"));
    math->setCheckable(false);
    connect(math, &QToolButton::clicked, this,
            [this] { math_->edit(this, isLive() ? choice_->plannedCapture() : std::nullopt); });
    mathChanged_ = math_->changed.connect([this] {
        refresh();
        updateChannels();
    });
    addPane("scopeAnalysis", tr("Analysis"), "analysis",
            tr("Analysis: the cursors' table, the spectrum and XY plots"), analysis_);
    addPane("scopeCaptures", tr("Captures"), "captures",
            tr("Captures: earlier ones, faults and files, to show or to overlay"), captures_);
    addPane("scopeSettings", tr("Parameters"), "table",
            tr("Parameters at the time of the capture, and how an overlay's differ"), settings_);
    addPane("scopeNotes", tr("Notes"), "notes", tr("Notes on this capture"), notes_);
}

void ScopePanel::addPane(const char* name, const QString& title, const QString& iconName, const QString& tip,
                         QWidget* pane) {
    QToolButton* button = toolbar_->addPaneButton(name, iconName, title, tip);
    pane->hide();
    panes_.push_back({button, pane});
    connect(button, &QToolButton::toggled, this, [this, pane](bool isShown) { showPane(pane, isShown); });
}

void ScopePanel::showPane(QWidget* pane, bool isShown) {
    std::ranges::stable_partition(panes_, [pane](const Pane& each) { return each.widget != pane; });
    if (isShown) {
        fitPanes();
    }
    pane->setVisible(isShown);
    side_->setVisible(std::ranges::any_of(
        panes_, [this](const Pane& each) { return each.widget != analysis_ && each.button->isChecked(); }));
    side_->setSizes(QList<int>(side_->count(), height()));
    if (pane == analysis_) {
        shareWithAnalysis();
    } else {
        updateRows();
        fitSideWidth();
    }
    updatePanes();
    // Or what the user types would reach the plot, as its keys.
    if (pane == notes_ && isShown) {
        notes_->setFocus();
    }
}

bool ScopePanel::listGivesWay() const {
    const bool isLow = plots_->orientation() == Qt::Horizontal;
    return isLow && (!analysis_->isHidden() || (!side_->isHidden() && width() < kLeastRoomyWidth));
}

void ScopePanel::fitSideWidth() {
    splitter_->refresh();
    if (QList<int> sizes = splitter_->sizes(); width() < kLeastRoomyWidth && sizes[0] > 0 && sizes[2] > 0) {
        const int wanted = settings_->isHidden() ? kNarrowPaneWidth : kPaneWidth;
        sizes[1] += std::exchange(sizes[2], wanted) - wanted;
        splitter_->setSizes(sizes);
    }
}

void ScopePanel::fitPanes() {
    const bool isAnalysisBelow = plots_->orientation() == Qt::Vertical;
    int room = isAnalysisBelow ? height() / kLeastPaneHeight : 1;
    // Closing one changes their order.
    const std::vector<Pane> newestFirst(panes_.rbegin(), panes_.rend());
    for (const Pane& pane : newestFirst) {
        if (pane.button->isChecked() && (pane.widget != analysis_ || !isAnalysisBelow) && --room < 0) {
            pane.button->setChecked(false);
        }
    }
}

void ScopePanel::shareWithAnalysis() {
    constexpr int kMany = 100;  // the splitter keeps the ratio of sizes that are too large
    const bool isBelow = plots_->orientation() == Qt::Vertical;
    plots_->setSizes({kMany * (isBelow ? 58 : 38), kMany * (isBelow ? 42 : 62)});
    updateRows();
}

void ScopePanel::resizeEvent(QResizeEvent* /*event*/) {
    const Qt::Orientation fitting = height() >= kLeastTallHeight ? Qt::Vertical : Qt::Horizontal;
    if (plots_->orientation() != fitting) {
        plots_->setOrientation(fitting);
        shareWithAnalysis();
    }
    fitPanes();
    if (!side_->isHidden() && listGivesWay() != channels_->parentWidget()->isHidden()) {
        updateRows();
        fitSideWidth();
    }
}

void ScopePanel::toggleCursors(bool areWanted) {
    areWanted ? view_->placeCursors() : view_->setCursors({});
    // Their values are in its table.
    if (areWanted && (side_->isHidden() || plots_->orientation() == Qt::Vertical)) {
        std::ranges::find(panes_, analysis_, &Pane::widget)->button->setChecked(true);
    }
    updateReadings();
}

void ScopePanel::fitListWidth() {
    QList<int> sizes = splitter_->sizes();
    const int wanted = std::min(channels_->neededWidth(), width() * 2 / 5);
    if (isVisible() && wanted > sizes[0] && sizes[0] > 0) {
        sizes[1] -= wanted - std::exchange(sizes[0], wanted);
        sizes[2] = side_->isHidden() ? kPaneWidth : sizes[2];
        splitter_->setSizes(sizes);
    }
}

void ScopePanel::connectControls() {
    const ScopeToolbar::Buttons& buttons = toolbar_->buttons();
    const auto onClick = [this](QToolButton* button, auto action) {
        connect(button, &QToolButton::clicked, this, action);
    };
    const auto askToOpen = [this](bool asOverlay) {
        askOpenFile(this, tr("Open a capture"),
                    tr("Captures and tables (*.sdcap *.csv *.tsv *.txt);;All files (*)"),
                    [this, asOverlay](const std::string& path) { openFile(path, asOverlay); });
    };
    onClick(buttons.run, &ScopePanel::runOrPause);
    onClick(buttons.trigger, &ScopePanel::editTrigger);
    onClick(buttons.force, [this] { session().force(); });
    onClick(buttons.toDisk, &ScopePanel::recordToDisk);
    onClick(buttons.singleShot, &ScopePanel::takeSingleShot);
    onClick(buttons.back, [this] { view_->goBack(); });
    onClick(buttons.forward, [this] { view_->goForward(); });
    onClick(buttons.fit, [this] { view_->fit(); });
    onClick(buttons.follow, [this](bool follows) { view_->setFollowing(follows); });
    onClick(buttons.cursors, &ScopePanel::toggleCursors);
    onClick(buttons.lanes, &ScopePanel::offerLanes);
    onClick(buttons.scales, [this] {
        const std::function<void(ViewSetup)> take = [this](ViewSetup setup) {
            view_->setSetup(std::move(setup));
            refresh();
            noteSetup();
        };
        showDialog(new ScalesDialog(view_->content(), view_->plotLayout(), take, this));
    });
    onClick(buttons.previous, [this] {
        refresh();
        updatePanes();
    });
    onClick(buttons.closeFile, &ScopePanel::showLatest);
    onClick(buttons.open, [askToOpen] { askToOpen(false); });
    onClick(buttons.save, &ScopePanel::askToSave);
    onClick(buttons.exports, &ScopePanel::offerExports);
    connect(buttons.mode, &QComboBox::activated, this, [this](int index) {
        changeSetup([index](ScopeSetup& setup) { setup.mode = static_cast<ScopeMode>(index); });
    });
    connect(buttons.length, &QComboBox::activated, this, [this] {
        changeSetup([this](ScopeSetup& setup) {
            setup.recordS = toolbar_->buttons().length->currentData().toDouble();
        });
    });

    // An armed trigger may wait for hours, and meanwhile there is nothing new to draw.
    connect(frameTimer_, &QTimer::timeout, this,
            [this] { isLive() && session().isGrowing() ? refresh() : updateStatus(); });
    connect(search_, &QLineEdit::textChanged, channels_, &ChannelList::setFilter);
    connect(search_, &QLineEdit::returnPressed, this, &ScopePanel::addTypedChannel);
    connect(notes_, &QPlainTextEdit::textChanged, this, &ScopePanel::editNotes);
    channels_->toggled = [this](const std::string& name, bool isChecked) { toggleChannel(name, isChecked); };
    channels_->widened = [this] { fitListWidth(); };
    channels_->addAction(makeAction(this, {"scopeRemoveAll", tr("Remove &all")}, [this] {
        changeSetup([](ScopeSetup& setup) { setup.channels.clear(); });
    }));
    view_->navigated = [this] {
        updateReadings();
        // Damage in a file shows when its samples are first drawn.
        QMetaObject::invokeMethod(this, &ScopePanel::updateMessage, Qt::QueuedConnection);
    };
    jobs_->changed = [this] { updateStatus(); };
    status_->cancelled = [this] { jobs_->activity().isEmpty() ? session().stop() : jobs_->cancel(); };
    captures_->showAsked = [this](const CaptureEntry& entry) { showEntry(entry); };
    captures_->discardAsked = [this](const CaptureEntry& entry) { discardEntry(entry); };
    captures_->overlayAsked = [this](const CaptureEntry& entry, bool isOn) { overlayEntry(entry, isOn); };
    captures_->overlayFileAsked = [askToOpen] { askToOpen(true); };
}

void ScopePanel::offerLanes() {
    QMenu& menu = makePopupMenu(this);
    const auto addChoice = [&](const QString& text, bool isChosen,
                               const std::function<void(ViewSetup&)>& change) {
        QAction* action = menu.addAction(text, this, [this, change] {
            ViewSetup setup = view_->setup();
            change(setup);
            view_->setSetup(std::move(setup));
            noteSetup();
        });
        action->setCheckable(true);
        action->setChecked(isChosen);
    };
    for (const LaneMode mode : {LaneMode::PerUnit, LaneMode::PerChannel, LaneMode::AllInOne}) {
        addChoice(labelOf(mode), view_->setup().laneMode == mode,
                  [mode](ViewSetup& setup) { setup.laneMode = mode; });
    }
    menu.addSeparator();
    addChoice(tr("&Overview strip"), view_->setup().hasOverview,
              [](ViewSetup& setup) { setup.hasOverview = !setup.hasOverview; });
    menu.addAction(tr("&Zoom to the cursors"), this, [this] { view_->zoomToCursors(); })
        ->setEnabled(view_->cursors().between().has_value());
    popUpBelow(menu, *toolbar_->buttons().lanes);
}

void ScopePanel::offerExports() {
    QMenu& menu = makePopupMenu(this);
    const bool hasSamples = sampledRange(capture().get()).has_value();
    const bool hasCursors = hasSamples && view_->cursors().between();
    const bool hasPicture = view_->hasSomethingToDraw();
    const auto add = [&](const char* name, const QString& text, bool isPossible, std::function<void()> run) {
        QAction* action = makeAction(&menu, {name, text}, std::move(run));
        action->setEnabled(isPossible);
        menu.addAction(action);
    };
    add("exportCsv", tr("&All samples as CSV…"), hasSamples, [this] { exportTable(false); });
    add("exportCsvBetween", tr("Samples &between the cursors as CSV…"), hasCursors,
        [this] { exportTable(true); });
    add("exportPng", tr("Picture as &PNG…"), hasPicture,
        [this] { exportPicture(tr("PNG picture (*.png)")); });
    add("exportSvg", tr("Picture as &SVG…"), hasPicture,
        [this] { exportPicture(tr("SVG drawing (*.svg)")); });
    menu.addSeparator();
    add("copyPicture", tr("&Copy the picture"), hasPicture, [this] { copyPicture(); });
    add("copyTable", hasCursors ? tr("Copy the &table between the cursors") : tr("Copy the &table in view"),
        hasSamples, [this] { copyTable(); });
    add("pasteTable", tr("&Open the clipboard's table"), true, [this] { pasteTable(); });
    popUpBelow(menu, *toolbar_->buttons().exports);
}

}  // namespace servodesk::ui
