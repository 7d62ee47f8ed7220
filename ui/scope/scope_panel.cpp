#include "ui/scope/scope_panel.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QFileInfo>
#include <QLineEdit>
#include <QSplitter>
#include <QTimer>
#include <QToolButton>

#include "app/scope/acquisition.h"
#include "app/scope/capture_file.h"
#include "ui/qt_text.h"
#include "ui/scope/background.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/scales_dialog.h"
#include "ui/scope/scope_toolbar.h"
#include "ui/scope/scope_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

constexpr std::chrono::milliseconds kFrameInterval{40};
constexpr int kChannelListWidth = 250;
/// Registers have long names, and their values many digits.
constexpr int kRegisterListWidth = 330;
constexpr int kMostChannelsWithoutSearch = 24;

/// Zero if there are too few samples to tell.
double meanRateHz(const Capture& capture) {
    if (capture.channels.empty() || capture.channels.front().trace.size() < 2) {
        return 0;
    }
    const Trace& trace = capture.channels.front().trace;
    const double seconds = toSeconds(trace.time(trace.size() - 1) - trace.time(0));
    return seconds > 0 ? static_cast<double>(trace.size() - 1) / seconds : 0;
}

QString fileNameOf(const std::string& path) {
    return QFileInfo(qt(path)).fileName();
}

}  // namespace

ScopePanel::ScopePanel(QWidget* parent)
    : QWidget(parent),
      splitter_(new QSplitter),
      search_(makeSearchField(tr("Search signals"))),
      channels_(new ChannelList),
      toolbar_(new ScopeToolbar),
      message_(wrappedLabel()),
      view_(new ScopeView),
      frameTimer_(new QTimer(this)) {
    setObjectName("scopePanel");
    message_->setObjectName("scopeMessage");
    frameTimer_->setObjectName("scopeFrameTimer");
    frameTimer_->setTimerType(Qt::PreciseTimer);
    frameTimer_->setInterval(kFrameInterval);

    auto* plotSide = new QWidget;
    auto* column = new QVBoxLayout(plotSide);
    column->setContentsMargins({});
    column->setSpacing(kGap / 4);
    column->addWidget(toolbar_);
    column->addWidget(message_);
    column->addWidget(view_, 1);
    search_->setObjectName("scopeSearch");
    search_->setMaximumWidth(QWIDGETSIZE_MAX);
    auto* listSide = new QWidget;
    auto* listColumn = new QVBoxLayout(listSide);
    listColumn->setContentsMargins({});
    listColumn->setSpacing(kGap / 2);
    listColumn->addWidget(search_);
    listColumn->addWidget(channels_);
    splitter_->addWidget(listSide);
    splitter_->addWidget(plotSide);
    splitter_->setHandleWidth(kGap);
    splitter_->setStretchFactor(1, 1);
    splitter_->setChildrenCollapsible(false);
    splitter_->setSizes({kChannelListWidth, 1});
    auto* frame = new QVBoxLayout(this);
    frame->setContentsMargins(kGap, kGap / 4, kGap, kGap / 2);
    frame->addWidget(splitter_);

    // On the scale of the positions, which share its unit, it would be a flat line.
    view_->setScales({{"position_error", {ChannelScale::Mode::Own}}});
    connectControls();
    updateChannels();
}

void ScopePanel::connectControls() {
    const ScopeToolbar::Buttons& buttons = toolbar_->buttons();
    const auto onClick = [this](QToolButton* button, auto action) {
        connect(button, &QToolButton::clicked, this, action);
    };
    onClick(buttons.run, &ScopePanel::runOrPause);
    onClick(buttons.singleShot, &ScopePanel::takeSingleShot);
    onClick(buttons.cancel, [this] { acquisition_->stop(); });
    onClick(buttons.fit, [this] { view_->fit(); });
    onClick(buttons.follow, [this](bool follows) { view_->setFollowing(follows); });
    onClick(buttons.scales, &ScopePanel::editScales);
    onClick(buttons.previous, &ScopePanel::refresh);
    onClick(buttons.save, &ScopePanel::askToSave);
    onClick(buttons.closeFile, &ScopePanel::closeFile);
    onClick(buttons.open, [this] {
        askOpenFile(this, tr("Open a capture"), tr("Captures (*.sdcap);;All files (*)"),
                    [this](const std::string& path) { showCaptureFile(path); });
    });
    connect(frameTimer_, &QTimer::timeout, this, &ScopePanel::refresh);
    channels_->toggled = [this](const std::string& name, bool isChecked) { toggleChannel(name, isChecked); };
    connect(search_, &QLineEdit::textChanged, channels_, &ChannelList::setFilter);
    connect(search_, &QLineEdit::returnPressed, this, &ScopePanel::addTypedChannel);
    view_->navigated = [this] { updateReadings(); };
}

void ScopePanel::setAcquisition(Acquisition* acquisition) {
    if (acquisition == acquisition_) {
        return;
    }
    subscriptions_.clear();
    if (std::exchange(isTakingShot_, false)) {
        acquisition_->stop();
    }
    shots_.clear();
    problem_.clear();
    acquisition_ = acquisition;
    if (acquisition != nullptr) {
        file_.reset();
        fileActivity_.clear();
        Device& device = acquisition->device();
        if (device.acceptsMoreParameters() && splitter_->sizes().front() < kRegisterListWidth) {
            splitter_->setSizes({kRegisterListWidth, std::max(1, splitter_->width() - kRegisterListWidth)});
        }
        for (Signal<>* signal : {&acquisition->changed, &device.changed, &device.dictionaryChanged}) {
            subscriptions_.push_back(signal->connect([this] { updateChannels(); }));
        }
        subscriptions_.push_back(acquisition->captureBegan.connect([this] {
            problem_.clear();
            closeFile();
        }));
    }
    updateChannels();
}

std::shared_ptr<const Capture> ScopePanel::capture() const {
    return view_->content().capture;
}

std::shared_ptr<const Capture> ScopePanel::overlay() const {
    return view_->content().overlay;
}

TimeRange ScopePanel::visibleRange() const {
    return view_->visibleRange();
}

void ScopePanel::showEvent(QShowEvent* /*event*/) {
    isOnScreen_ = true;
    refresh();
}

void ScopePanel::hideEvent(QHideEvent* /*event*/) {
    isOnScreen_ = false;
    frameTimer_->stop();
}

void ScopePanel::runOrPause() {
    if (acquisition_->state() == Acquisition::State::Streaming) {
        acquisition_->stop();
    } else {
        report(acquisition_->start());
    }
}

void ScopePanel::takeSingleShot() {
    shots_.clear();
    report({});
    isTakingShot_ = true;
    shots_.run(acquisition_->recordInDrive(toolbar_->shotDuration()), [this](const Result<>& result) {
        isTakingShot_ = false;
        report(result);
    });
}

void ScopePanel::report(const Result<>& result) {
    problem_ = result || result.error().cause == Cause::Cancelled ? QString() : qt(result.error().message);
    refresh();
}

void ScopePanel::toggleChannel(const std::string& name, bool isChecked) {
    if (!file_ && acquisition_ != nullptr) {
        std::vector<std::string> names = acquisition_->channels();
        std::erase(names, name);
        if (isChecked) {
            names.push_back(name);
        }
        problem_.clear();
        acquisition_->setChannels(std::move(names));
    }
    refresh();
}

bool ScopePanel::canAddChannels() const {
    return !file_ && acquisition_ != nullptr && acquisition_->device().acceptsMoreParameters();
}

void ScopePanel::addTypedChannel() {
    if (!canAddChannels() || search_->text().trimmed().isEmpty()) {
        return;
    }
    const Result<ParameterRef> added =
        acquisition_->device().addParameter(search_->text().trimmed().toStdString());
    if (!added) {
        report(fail(added.error()));
        return;
    }
    search_->clear();
    toggleChannel((*added)->name, true);
}

void ScopePanel::editScales() {
    showDialog(new ScalesDialog(
        view_->content(), view_->plotLayout(),
        [this](const ScalesDialog::Scales& scales) { view_->setScales(scales); }, this));
}

void ScopePanel::askToSave() {
    const QString name = "capture-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss");
    askSaveFile(this, tr("Save the capture"), tr("Capture (*.sdcap);;CSV table (*.csv)"), name,
                [this, shown = capture()](const std::string& path) { save(path, shown); });
}

void ScopePanel::save(const std::string& path, std::shared_ptr<const Capture> capture) {
    if (capture != file_) {
        capture = std::make_shared<const Capture>(*capture);  // the acquisition may still add to it
    }
    fileActivity_ = tr("Saving %1…").arg(fileNameOf(path));
    refresh();
    runInBackground(
        this, [path, capture] { return saveCapture(path, *capture); },
        [this, path](const Result<>& saved) {
            fileActivity_ = saved ? tr("Saved %1").arg(fileNameOf(path)) : QString();
            refresh();
            if (!saved) {
                showError(this, tr("The capture was not saved"), qt(saved.error().message));
            }
        });
}

void ScopePanel::showCaptureFile(const std::string& path) {
    using Loaded = Result<std::shared_ptr<const Capture>>;
    fileActivity_ = tr("Opening %1…").arg(fileNameOf(path));
    refresh();
    const auto load = [path]() -> Loaded {
        return loadCapture(path).map(
            [](Capture read) { return std::make_shared<const Capture>(std::move(read)); });
    };
    runInBackground(this, load, [this, path, serial = ++latestLoad_](const Loaded& loaded) {
        if (serial != latestLoad_) {
            return;
        }
        fileActivity_.clear();
        if (loaded) {
            file_ = *loaded;
            fileName_ = fileNameOf(path);
            channels_->setRows(channelRowsOf(*file_));
        } else {
            showError(this, tr("The capture was not opened"), qt(loaded.error().message));
        }
        refresh();
    });
}

void ScopePanel::closeFile() {
    file_.reset();
    fileActivity_.clear();
    updateChannels();
}

void ScopePanel::updateChannels() {
    if (!file_) {
        channels_->setRows(acquisition_ != nullptr ? channelRowsOf(*acquisition_)
                                                   : std::vector<ChannelRow>());
    }
    // While the timer runs, it alone sets the pace of repainting.
    if (!frameTimer_->isActive() || !isAcquiring() || shownCapture() != capture()) {
        refresh();
    } else {
        updateControls();
    }
}

bool ScopePanel::isAcquiring() const {
    return acquisition_ != nullptr && acquisition_->state() != Acquisition::State::Idle;
}

std::shared_ptr<const Capture> ScopePanel::shownCapture() const {
    return file_ || acquisition_ == nullptr ? file_ : acquisition_->capture();
}

void ScopePanel::refresh() {
    updatePlot();
    updateControls();
    updateStatus();
    updateReadings();
    if (!isAcquiring() || !isOnScreen_) {
        frameTimer_->stop();
    } else if (!frameTimer_->isActive()) {
        frameTimer_->start();
    }
}

void ScopePanel::updatePlot() {
    const bool isLive = !file_ && acquisition_ != nullptr;
    PlotContent content = view_->content();
    content.capture = shownCapture();
    content.overlay =
        isLive && toolbar_->buttons().previous->isChecked() ? acquisition_->previousMotion() : nullptr;
    content.isGrowing = isLive && acquisition_->state() == Acquisition::State::Streaming;
    content.showChannels(isLive ? acquisition_->channels() : channels_->checkedNames());
    view_->setContent(std::move(content));
    view_->setPlaceholder(placeholder());
}

void ScopePanel::updateControls() {
    const ScopeToolbar::Buttons& buttons = toolbar_->buttons();
    toolbar_->showAcquisition(acquisition_);
    buttons.fit->setEnabled(view_->hasSomethingToDraw());
    buttons.scales->setEnabled(view_->hasSomethingToDraw());
    buttons.follow->setVisible(view_->content().isGrowing);
    buttons.previous->setVisible(!file_ && acquisition_ != nullptr && acquisition_->previousMotion());
    buttons.save->setEnabled(sampledRange(capture().get()).has_value());
    buttons.closeFile->setVisible(file_ != nullptr);
    channels_->parentWidget()->setVisible(channels_->topLevelItemCount() > 0);
    search_->setVisible(canAddChannels() || channels_->topLevelItemCount() > kMostChannelsWithoutSearch);
    search_->setPlaceholderText(canAddChannels() ? tr("Search, or enter any register's name")
                                                 : tr("Search signals"));
    if (search_->isHidden()) {
        search_->clear();
    }
}

void ScopePanel::updateStatus() {
    const bool isGrowing = view_->content().isGrowing;
    const bool isCutOff = isGrowing && !acquisition_->device().isReady();
    QStringList parts{fileActivity_, file_ ? fileName_ : QString()};
    QString details;
    if (const auto shown = capture()) {
        const double rateHz = isGrowing ? acquisition_->rateHz() : meanRateHz(*shown);
        if (rateHz > 0 && !isCutOff) {
            parts << tr("%1 Hz").arg(rateHz, 0, 'f', rateHz < 10 ? 1 : 0);
        }
        parts << qt(shown->method);
        details = qt(shown->device + "\n" + shown->created);
    }
    parts.removeAll(QString());
    toolbar_->showStatus(parts.join(" · ").simplified(), details, capture() && capture()->simulated);

    QString warning;
    if (isGrowing) {
        warning = isCutOff
                      ? tr("No samples are coming: the link is down. The capture goes on when it is back.")
                      : qt(acquisition_->bottleneck());
    }
    message_->setText(problem_.isEmpty() ? warning : problem_);
    setLook(message_, problem_.isEmpty() ? Look::Warning : Look::Error);
    message_->setVisible(!message_->text().isEmpty());
}

void ScopePanel::updateReadings() {
    toolbar_->buttons().follow->setChecked(view_->isFollowing());
    channels_->showValues(view_->content(), view_->hoverTime());
}

QString ScopePanel::placeholder() const {
    if (!file_ && acquisition_ == nullptr) {
        return tr("Connect a drive to see its signals here, or open a saved capture.");
    }
    if (!file_ && acquisition_->device().state() == Device::State::Offline) {
        return tr("A parameter file has no live signals. Connect a drive, or open a saved capture.");
    }
    if (file_ && !sampledRange(file_.get())) {
        return tr("This capture holds no samples.");
    }
    if (channels_->checkedNames().empty()) {
        return tr("Check the signals that you want to see in the list at the left.");
    }
    if (acquisition_ != nullptr && acquisition_->state() == Acquisition::State::Streaming) {
        return tr("Waiting for the first samples…");
    }
    if (canAddChannels()) {
        return tr("Press Run to watch the checked registers in every cycle.");
    }
    return isAcquiring() ? tr("The drive records by itself. The traces appear after the download.")
                         : tr("Press Run to watch the checked signals. Test motions are captured here too.");
}

}  // namespace servodesk::ui
