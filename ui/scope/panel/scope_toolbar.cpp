#include "ui/scope/panel/scope_toolbar.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

#include "app/scope/acquisition.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/channel_choice.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr int kNarrowestToolbar = 760;

QString recordLengthText(double seconds) {
    return seconds < 1                                   ? ScopeToolbar::tr("%1 ms").arg(seconds * 1000)
           : seconds < 60 || std::fmod(seconds, 60) != 0 ? ScopeToolbar::tr("%1 s").arg(seconds)
                                                         : ScopeToolbar::tr("%1 min").arg(seconds / 60);
}

}  // namespace

QToolButton* makeScopeButton(const char* name, const QString& iconName, const QString& text,
                             const QString& tip) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(icon(iconName));
    button->setText(text);
    button->setAccessibleName(text);
    button->setToolTip(plainToolTip(tip));
    return button;
}

ScopeToolbar::ScopeToolbar(QWidget* parent)
    : QWidget(parent), row_(new QHBoxLayout(this)), panes_(new QHBoxLayout) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMinimumWidth(kNarrowestToolbar);
    row_->setContentsMargins({});
    row_->setSpacing(kGap / 4);
    addCaptureControls();
    row_->addSpacing(kGap);
    addViewControls();
    row_->addStretch();
    row_->addLayout(panes_);
    row_->addSpacing(kGap);
    buttons_.closeFile =
        addButton("scopeCloseFile", "close", tr("Back to the latest"), tr("Back to the latest capture"));
    buttons_.open = addButton("scopeOpen", "open", tr("Open"), tr("Open a capture or a CSV file"));
    buttons_.save = addButton("scopeSave", "save", tr("Save"),
                              tr("Save the capture, with its notes and the drives' parameters"));
    buttons_.exports =
        addButton("scopeExport", "export", tr("Export"), tr("Export to CSV, PNG, SVG or the clipboard"));
}

QToolButton* ScopeToolbar::addButton(const char* name, const QString& iconName, const QString& text,
                                     const QString& tip) {
    QToolButton* button = makeScopeButton(name, iconName, text, tip);
    row_->addWidget(button);
    return button;
}

QToolButton* ScopeToolbar::addCaptioned(const char* name, const QString& iconName, const QString& text,
                                        const QString& tip) {
    return captioned_.emplace_back(addButton(name, iconName, text, tip));
}

QToolButton* ScopeToolbar::addPaneButton(const char* name, const QString& iconName, const QString& text,
                                         const QString& tip) {
    QToolButton* button = captioned_.emplace_back(makeScopeButton(name, iconName, text, tip));
    button->setCheckable(true);
    panes_->addWidget(button);
    return button;
}

QComboBox* ScopeToolbar::addList(const char* name, const QString& tip) {
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setToolTip(plainToolTip(tip));
    list->setAccessibleName(tip.section(u'\n', 0, 0));
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    list->setMaxVisibleItems(20);
    row_->addWidget(list);
    return list;
}

void ScopeToolbar::addCaptureControls() {
    buttons_.run = addButton("scopeRun", "play", tr("Pause"),
                             tr("Start or end capturing. It only reads, and moves no axis."));
    buttons_.run->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    buttons_.run->setMinimumWidth(buttons_.run->sizeHint().width());
    buttons_.mode = addList("scopeMode", tr("Mode\nRoll: one capture that grows.\nAuto: triggered, or "
                                            "untriggered if no trigger comes.\nNormal: a capture for every "
                                            "trigger.\nSingle: the first trigger only."));
    for (const ScopeMode mode : {ScopeMode::Roll, ScopeMode::Auto, ScopeMode::Normal, ScopeMode::Single}) {
        buttons_.mode->addItem(qt(labelOf(mode)));
    }
    buttons_.length =
        addList("scopeDuration", tr("Record length\nOf a triggered capture, and of one in the drive."));
    for (const double seconds : {0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1., 2., 5., 10., 20., 60., 300., 1200.}) {
        buttons_.length->addItem(recordLengthText(seconds), seconds);
    }
    buttons_.trigger = addCaptioned("scopeTrigger", "trigger", tr("Trigger…"), {});
    buttons_.force = addCaptioned("scopeForce", "force", tr("Force"), tr("Force: trigger now"));
    buttons_.toDisk = addCaptioned("scopeToDisk", "record", tr("To disk…"),
                                   tr("Record to disk, for as long as there is room"));
    buttons_.toDisk->setCheckable(true);
    buttons_.singleShot = addCaptioned("scopeSingleShot", "drive", tr("In drive"),
                                       tr("Record in the drive, on its own clock, then download"));
}

void ScopeToolbar::addViewControls() {
    buttons_.back = addButton("scopeZoomBack", "arrow-left", tr("Zoom back"), tr("Zoom back (Alt+Left)"));
    buttons_.forward =
        addButton("scopeZoomForward", "arrow-right", tr("Zoom forward"), tr("Zoom forward (Alt+Right)"));
    buttons_.fit = addButton("scopeFit", "zoom-fit", tr("Fit"),
                             tr("Fit: show the whole capture (Home).\nThe wheel zooms and a drag pans. Drag "
                                "with the right button or with Shift to zoom to a box."));
    buttons_.follow =
        addButton("scopeFollow", "follow", tr("Follow"), tr("Follow: keep the newest samples in view (End)"));
    buttons_.follow->setCheckable(true);
    buttons_.cursors = addButton("scopeCursors", "cursors", tr("Cursors"),
                                 tr("Cursors (C). A left click sets A, and a right click B."));
    buttons_.cursors->setCheckable(true);
    buttons_.lanes = addButton("scopeLanes", "lanes", tr("Lanes"), tr("Lanes and the overview strip"));
    buttons_.scales =
        addButton("scopeScales", "scales", tr("Scales…"), tr("Each channel's scale, lane and colour"));
    buttons_.previous = addCaptioned("scopePrevious", "scope", tr("Previous"),
                                     tr("Show the motion before this one, dimmed, to compare with"));
    buttons_.previous->setCheckable(true);
    buttons_.previous->setChecked(true);
}

void ScopeToolbar::showLength(double seconds) {
    QComboBox& list = *buttons_.length;
    int index = 0;
    while (index < list.count() && list.itemData(index).toDouble() < seconds) {
        ++index;
    }
    if (list.itemData(index).toDouble() != seconds) {
        list.insertItem(index, recordLengthText(seconds), seconds);
    }
    list.setCurrentIndex(index);
}

void ScopeToolbar::showCapturing(const ChannelChoice& choice) {
    using State = ScopeSession::State;
    const ScopeSession& session = choice.session();
    const Acquisition* test = session.shownAcquisition();
    const Acquisition* front = choice.current();
    const bool isInDrive = test != nullptr && (test->state() == Acquisition::State::RecordingInDrive ||
                                               test->state() == Acquisition::State::Downloading);
    const bool isRunning = session.isRunning() || (choice.isBusy() && !isInDrive);
    const bool isOnDisk = !session.recordingPath().empty();
    const bool canBegin = !isInDrive && std::ranges::any_of(session.sources(), [&](const std::string& name) {
        return session.device(name)->state() == Device::State::Connected;
    });

    buttons_.run->setEnabled(isRunning || canBegin);
    if (const QString text = isRunning ? tr("Pause") : tr("Run"); text != buttons_.run->text()) {
        buttons_.run->setText(text);
        buttons_.run->setAccessibleName(text);
        buttons_.run->setIcon(icon(isRunning ? "pause" : "play"));
    }
    buttons_.mode->setCurrentIndex(static_cast<int>(session.setup().mode));
    showLength(session.setup().recordS);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{buttons_.mode, buttons_.length, buttons_.trigger}) {
        widget->setEnabled(!session.sources().empty() && !isOnDisk);
    }
    const QString rules = qt(session.triggerText());
    buttons_.trigger->setToolTip(
        plainToolTip(rules.isEmpty() ? tr("Set a trigger") : tr("Trigger: %1").arg(rules)));
    buttons_.force->setEnabled(session.state() == State::Filling || session.state() == State::Armed);
    buttons_.toDisk->setEnabled(isOnDisk || canBegin);
    buttons_.toDisk->setChecked(isOnDisk);
    buttons_.singleShot->setVisible(front != nullptr && front->hasDriveRecorder());
    buttons_.singleShot->setEnabled(
        front != nullptr && front->device().state() == Device::State::Connected && !isInDrive &&
        (!session.isRunning() || (session.state() == State::Rolling && !isOnDisk)));
}

void ScopeToolbar::resizeEvent(QResizeEvent* /*event*/) {
    fitCaptions();
}

void ScopeToolbar::fitCaptions() {
    if (fitted_ == std::pair(width(), row_->sizeHint().width())) {
        return;
    }
    const auto wish = [this] {
        panes_->invalidate();
        row_->invalidate();
        return row_->sizeHint().width();
    };
    for (QToolButton* button : captioned_) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    for (std::size_t left = captioned_.size(); left > 0 && wish() > width(); --left) {
        captioned_[left - 1]->setToolButtonStyle(Qt::ToolButtonIconOnly);
    }
    fitted_ = {width(), wish()};
}

}  // namespace servodesk::ui
