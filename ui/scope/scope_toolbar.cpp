#include "ui/scope/scope_toolbar.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QPainter>
#include <QProgressBar>
#include <QToolButton>

#include "app/scope/acquisition.h"
#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

/// Takes the room that the buttons leave, and never asks for more.
class ScopeStatusLabel : public QLabel {
public:
    ScopeStatusLabel() {
        setTextFormat(Qt::PlainText);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(colors().muted);
        painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter,
                         fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

}  // namespace

ScopeToolbar::ScopeToolbar(QWidget* parent) : QWidget(parent), row_(new QHBoxLayout(this)) {
    row_->setContentsMargins({});
    row_->setSpacing(kGap / 4);
    addAcquisitionControls();
    row_->addSpacing(kGap);
    addViewControls();
    addStatusAndFileControls();
}

QToolButton* ScopeToolbar::addButton(const char* name, const QString& iconName, const QString& text,
                                     const QString& tip, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(icon(iconName));
    button->setText(text);
    button->setToolTip(plainToolTip(tip));
    button->setToolButtonStyle(style);
    row_->addWidget(button);
    return button;
}

void ScopeToolbar::addAcquisitionControls() {
    buttons_.run = addButton("scopeRun", "play", tr("Pause"),
                             tr("Sample the checked signals as fast as the link allows"));
    buttons_.run->setMinimumWidth(buttons_.run->sizeHint().width());
    buttons_.singleShot = addButton("scopeSingleShot", "record", tr("Single shot"),
                                    tr("Record on the drive's own clock, then download"));
    duration_ = new QComboBox;
    duration_->setObjectName("scopeDuration");
    duration_->setToolTip(tr("Duration of a single shot"));
    duration_->setAccessibleName(duration_->toolTip());
    for (const int milliseconds : {20, 50, 100, 200, 500, 1000, 2000, 5000, 10000}) {
        duration_->addItem(
            milliseconds < 1000 ? tr("%1 ms").arg(milliseconds) : tr("%1 s").arg(milliseconds / 1000),
            milliseconds);
    }
    duration_->setCurrentIndex(duration_->findData(500));
    row_->addWidget(duration_);

    activity_ = plainLabel();
    activity_->setObjectName("scopeActivity");
    activity_->setContentsMargins(kGap / 2, 0, kGap / 2, 0);
    row_->addWidget(activity_);
    progress_ = new QProgressBar;
    progress_->setObjectName("scopeProgress");
    progress_->setTextVisible(false);
    progress_->setFixedSize(8 * kGap, kGap);
    row_->addWidget(progress_);
    buttons_.cancel = addButton("scopeCancel", "close", tr("Cancel"), tr("Give up this recording"));
}

void ScopeToolbar::addViewControls() {
    buttons_.fit =
        addButton("scopeFit", "zoom-fit", tr("Fit"),
                  tr("Show the whole capture (Home).\nThe wheel zooms and a drag pans. Drag with the "
                     "right button or with Shift to zoom to a box."));
    buttons_.scales = addButton("scopeScales", "table", tr("Scales…"), tr("Choose each channel's scale"));
    buttons_.follow =
        addButton("scopeFollow", "arrow-right", tr("Follow"), tr("Keep the newest samples in view (End)"));
    buttons_.follow->setCheckable(true);
    buttons_.previous = addButton("scopePrevious", "scope", tr("Previous"),
                                  tr("Show the motion before this one, dimmed, to compare with"));
    buttons_.previous->setCheckable(true);
    buttons_.previous->setChecked(true);
}

void ScopeToolbar::addStatusAndFileControls() {
    status_ = new ScopeStatusLabel;
    status_->setObjectName("scopeStatus");
    row_->addSpacing(kGap / 2);
    row_->addWidget(status_, 1);
    simulated_ = plainLabel(tr("Simulated"), Look::Warning);
    simulated_->setObjectName("scopeSimulated");
    simulated_->setToolTip(tr("These samples come from a simulated drive."));
    simulated_->setContentsMargins(kGap, 0, 0, 0);
    row_->addWidget(simulated_);
    row_->addSpacing(kGap / 2);
    buttons_.closeFile =
        addButton("scopeCloseFile", "close", tr("Close file"), tr("Close this file"), Qt::ToolButtonIconOnly);
    buttons_.open = addButton("scopeOpen", "open", tr("Open"), tr("Open a capture"), Qt::ToolButtonIconOnly);
    buttons_.save =
        addButton("scopeSave", "save", tr("Save"), tr("Save as a capture or as CSV"), Qt::ToolButtonIconOnly);
}

Nanoseconds ScopeToolbar::shotDuration() const {
    return std::chrono::milliseconds(duration_->currentData().toInt());
}

void ScopeToolbar::showAcquisition(const Acquisition* acquisition) {
    using State = Acquisition::State;
    const State state = acquisition != nullptr ? acquisition->state() : State::Idle;
    const bool canBegin = acquisition != nullptr && acquisition->device().state() == Device::State::Connected;
    const bool isStreaming = state == State::Streaming;
    const bool isInDrive = state == State::RecordingInDrive || state == State::Downloading;

    buttons_.run->setEnabled(isStreaming || (canBegin && !isInDrive));
    if (const QString text = isStreaming ? tr("Pause") : tr("Run"); text != buttons_.run->text()) {
        buttons_.run->setText(text);
        buttons_.run->setIcon(icon(isStreaming ? "pause" : "play"));
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{buttons_.singleShot, duration_}) {
        widget->setVisible(acquisition != nullptr && acquisition->hasDriveRecorder() && !isInDrive);
        widget->setEnabled(canBegin);
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{activity_, progress_, buttons_.cancel}) {
        widget->setVisible(isInDrive);
    }
    if (isInDrive) {
        activity_->setText(state == State::Downloading ? tr("Downloading") : tr("Recording"));
        progress_->setValue(qRound(acquisition->progress() * progress_->maximum()));
    }
}

void ScopeToolbar::showStatus(const QString& text, const QString& details, bool isSimulated) {
    status_->setText(text);
    status_->setToolTip(plainToolTip((text + u'\n' + details).trimmed()));
    simulated_->setVisible(isSimulated);
}

}  // namespace servodesk::ui
