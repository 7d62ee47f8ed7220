// Keeps the oscilloscope's widgets up to date.
#include "ui/scope/scope_panel.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSplitter>
#include <QToolButton>

#include "app/scope/acquisition.h"
#include "protocols/base/event_loop_scheduler.h"
#include "ui/qt_text.h"
#include "ui/scope/analysis/analysis_pane.h"
#include "ui/scope/analysis/math_channels.h"
#include "ui/scope/panel/captures_pane.h"
#include "ui/scope/panel/channel_rows.h"
#include "ui/scope/panel/channel_sets.h"
#include "ui/scope/panel/file_jobs.h"
#include "ui/scope/panel/scope_toolbar.h"
#include "ui/scope/panel/settings_pane.h"
#include "ui/scope/panel/status_line.h"
#include "ui/scope/scope_view.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

constexpr std::chrono::milliseconds kFrameInterval{40};

QString hertzText(double rateHz) {
    return rateHz > 0 ? ScopePanel::tr("%1 Hz").arg(rateHz, 0, 'f', rateHz < 10 ? 1 : 0) : QString();
}

/// The flight recorder's channels, and an imported table's, are not all sampled alike.
QString sampledRatesOf(const Capture& capture, const std::string& source) {
    std::set<double> rates;
    for (const Channel& channel : capture.channels) {
        const double seconds = toSeconds(channel.trace.timeSpan().value_or(TimeRange{}).length());
        if (channel.source == source && channel.formula.empty() && seconds > 0) {
            rates.insert(static_cast<double>(channel.trace.size() - 1) / seconds);
        }
    }
    if (rates.empty()) {
        return {};
    }
    const QString fastest = hertzText(*rates.rbegin());
    return *rates.begin() > 0.8 * *rates.rbegin()
               ? fastest
               : ScopePanel::tr("%1 to %2").arg(hertzText(*rates.begin()), fastest);
}

/// Of each device that the capture has, as achieved now if it `isRolling`.
QString ratesOf(const Capture& capture, const ScopeSession& session, bool isRolling) {
    QStringList rates;
    std::set<std::string> sources;
    for (const Channel& channel : capture.channels) {
        if (!channel.formula.empty() || !sources.insert(channel.source).second) {
            continue;
        }
        const Device* device = session.device(channel.source);
        if (!isRolling) {
            rates << sampledRatesOf(capture, channel.source);
        } else if (device != nullptr && device->isReady()) {
            const Acquisition* test = session.shownAcquisition();
            rates << hertzText(test != nullptr ? test->rateHz() : session.rateHz(channel.source));
        }
    }
    rates.removeAll(QString());
    rates.removeDuplicates();
    return rates.join(", ");
}

std::vector<LevelMark> levelsOf(const ScopeSession& session) {
    std::vector<LevelMark> levels;
    for (const auto& [signal, condition] : session.setup().rules) {
        const trigger::Kind kind = trigger::kindOf(condition.test);
        if (kind == trigger::Kind::Window) {
            levels.push_back({session.channelName(signal), condition.low});
            levels.push_back({session.channelName(signal), condition.high});
        } else if (kind == trigger::Kind::Edge || kind == trigger::Kind::Level) {
            levels.push_back({session.channelName(signal), condition.level});
        }
    }
    return levels;
}

Lamp::State lampOf(ScopeSession::State state) {
    switch (state) {
        case ScopeSession::State::Stopped: break;
        case ScopeSession::State::Filling:
        case ScopeSession::State::Armed: return Lamp::State::Warning;
        case ScopeSession::State::Rolling:
        case ScopeSession::State::Triggered: return Lamp::State::On;
    }
    return Lamp::State::Off;
}

}  // namespace

ScopePanel::ScopePanel(QWidget* parent) : ScopePanel(nullptr, parent) {}

ScopePanel::ScopePanel(Scheduler& scheduler, QWidget* parent) : ScopePanel(&scheduler, parent) {}

ScopePanel::ScopePanel(Scheduler* scheduler, QWidget* parent)
    : QWidget(parent),
      ownClock_(scheduler == nullptr ? std::make_unique<EventLoopScheduler>() : nullptr),
      library_(std::make_unique<CaptureLibrary>()),
      sets_(std::make_unique<ChannelSets>()),
      toolbar_(new ScopeToolbar),
      status_(new ScopeStatusLine),
      splitter_(new QSplitter),
      search_(makeSearchField(tr("Search, or enter a name"))),
      channels_(new ChannelList),
      message_(wrappedLabel()),
      view_(new ScopeView),
      analysis_(new AnalysisPane(*view_)),
      plots_(new QSplitter),
      side_(new QSplitter(Qt::Vertical)),
      captures_(new CapturesPane),
      settings_(new SettingsPane),
      notes_(new QPlainTextEdit),
      jobs_(new FileJobs(this)),
      math_(new MathChannels(this)),
      frameTimer_(new QTimer(this)) {
    setObjectName("scopePanel");
    frameTimer_->setObjectName("scopeFrameTimer");
    frameTimer_->setTimerType(Qt::PreciseTimer);
    frameTimer_->setInterval(kFrameInterval);
    useClock(scheduler != nullptr ? *scheduler : *ownClock_);
    layOut();
    addPanes();
    connectControls();
    restoreSetup({});
}

ScopePanel::~ScopePanel() {
    subscriptions_.clear();
    // They refer to the session, which QWidget's destructor would outlive.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    view_->navigated = {};
    channels_->widened = {};
}

ScopeSession& ScopePanel::session() const {
    return choice_->session();
}

QWidget* ScopePanel::statusLine() const {
    return status_;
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
    updateChannels();
    fitListWidth();
}

void ScopePanel::hideEvent(QHideEvent* /*event*/) {
    isOnScreen_ = false;
    frameTimer_->stop();
}

bool ScopePanel::isLive() const {
    return library_->viewed() == nullptr;
}

bool ScopePanel::isRolling() const {
    return isLive() && session().isGrowing() && !session().frame();
}

std::shared_ptr<const Capture> ScopePanel::wantedCapture() const {
    return isLive() ? session().capture() : library_->viewed()->capture;
}

void ScopePanel::updateChannels() {
    // While the timer runs, it alone sets the pace of repainting.
    if (!frameTimer_->isActive() || !isLive() || !session().isGrowing() || wantedCapture() != measured_) {
        refresh();
    } else {
        updateControls();
        updateStatus();
        updateMessage();
    }
    updateRows();
    updatePanes();
    noteSetup();
}

void ScopePanel::updateRows() {
    std::vector<ChannelRow> rows;
    if (isLive()) {
        rows = liveChannelRows(*choice_, capture().get(), unchecked_);
    } else {
        rows = channelRowsOf(*capture());
        for (ChannelRow& row : rows) {
            row.isChecked = !unchecked_.contains(row.channel);
        }
    }
    const std::vector<std::string> before = channels_->checkedNames();
    channels_->setRows(std::move(rows));
    const bool hasList =
        !listGivesWay() && (channels_->topLevelItemCount() > 0 || !session().sources().empty());
    const bool appears = hasList && channels_->parentWidget()->isHidden();
    channels_->parentWidget()->setVisible(hasList);
    if (appears) {
        splitter_->refresh();
    }
    if (appears || channels_->checkedNames() != before) {
        fitListWidth();
    }
}

void ScopePanel::refresh() {
    updatePlot();
    updateControls();
    updateStatus();
    updateMessage();
    updateReadings();
    if (!choice_->isBusy() || !isOnScreen_) {
        frameTimer_->stop();
    } else if (!frameTimer_->isActive()) {
        frameTimer_->start();
    }
}

void ScopePanel::updatePlot() {
    const bool isAnother = std::exchange(measured_, wantedCapture()) != measured_;
    const Acquisition* test = isLive() ? session().shownAcquisition() : nullptr;
    PlotContent content = view_->content();
    content.capture = measured_;
    content.overlay =
        test != nullptr && toolbar_->buttons().previous->isChecked() ? test->previousMotion() : nullptr;
    content.overlays = library_->overlays(measured_);
    std::erase_if(content.overlays,
                  [&](const PlotOverlay& other) { return other.capture == content.overlay; });
    content.isGrowing = isRolling();
    const bool isFilling = isLive() && session().isGrowing() && session().frame();
    content.frame = isFilling ? std::optional(session().frame()->shifted(-measured_->origin)) : std::nullopt;
    content.levels = isLive() && test == nullptr && session().setup().mode != ScopeMode::Roll
                         ? levelsOf(session())
                         : std::vector<LevelMark>();
    math_->applyTo(content);
    std::vector<std::string> names;
    if (content.capture) {
        for (const Channel& channel : content.capture->channels) {
            if (!unchecked_.contains(channel.name)) {
                names.push_back(channel.name);
            }
        }
    }
    content.showChannels(names);
    view_->setContent(std::move(content));
    view_->setPlaceholder(placeholder());
    if (const QString notes = qt(shownNotes()); isAnother && notes != notes_->toPlainText()) {
        const QSignalBlocker quiet(notes_);
        notes_->setPlainText(notes);
    }
}

void ScopePanel::updateControls() {
    const ScopeToolbar::Buttons& buttons = toolbar_->buttons();
    const Acquisition* test = session().shownAcquisition();
    const bool hasSamples = sampledRange(capture().get()).has_value();
    toolbar_->showCapturing(*choice_);
    buttons.fit->setEnabled(view_->hasSomethingToDraw());
    buttons.cursors->setEnabled(view_->hasSomethingToDraw());
    buttons.scales->setEnabled(hasSamples);
    buttons.follow->setEnabled(view_->content().isGrowing);
    buttons.previous->setVisible(isLive() && test != nullptr && test->previousMotion());
    buttons.save->setEnabled(hasSamples);
    buttons.closeFile->setVisible(!isLive());
    notes_->setEnabled(measured_ != nullptr);
    toolbar_->fitCaptions();
}

void ScopePanel::updateStatus() {
    const Acquisition* test = session().shownAcquisition();
    const Acquisition::State testState = test != nullptr ? test->state() : Acquisition::State::Idle;
    if (testState == Acquisition::State::Idle) {
        // A bare "Stopped" could be taken for the machine's state.
        const QString text = session().isRunning() ? qt(session().stateText()) : tr("Not capturing");
        status_->showState(lampOf(session().state()), session().sources().empty() ? QString() : text);
    } else {
        status_->showState(Lamp::State::On, test->isRecordingMotion() ? tr("Capturing a test")
                                            : testState == Acquisition::State::Streaming
                                                ? tr("Rolling")
                                                : tr("In the drive"));
    }
    if (!jobs_->activity().isEmpty() || testState < Acquisition::State::RecordingInDrive) {
        status_->showProgress(jobs_->activity(), jobs_->share());
    } else {
        status_->showProgress(
            testState == Acquisition::State::Downloading ? tr("Downloading") : tr("Recording"),
            test->progress());
    }

    const CaptureEntry* held = library_->find(measured_);
    QStringList parts{fileNews_, isLive() ? QString() : held->title(),
                      held != nullptr && held->isUnsaved ? tr("not saved") : QString()};
    QString details;
    if (measured_) {
        parts << ratesOf(*measured_, session(), isRolling()) << qt(measured_->method);
        // While it runs, the state beside it names the trigger.
        parts << (session().isRunning() && isLive() ? QString() : qt(measured_->trigger));
        details = qt(measured_->trigger + "\n" + measured_->device + "\n" + measured_->created).trimmed();
    }
    parts.removeAll(QString());
    status_->showCapture(parts.join(" · ").simplified(), details, measured_ && measured_->simulated);
}

void ScopePanel::updateMessage() {
    QStringList warnings;
    if (measured_) {
        warnings << qt(damageOf(*measured_));
    }
    for (const PlotOverlay& other : view_->content().overlays) {
        if (const std::string damage = damageOf(*other.capture); !damage.empty()) {
            warnings << other.title + ": " + qt(damage);
        }
    }
    if (choice_->isBusy()) {
        for (const std::string& problem : session().problems()) {
            warnings << qt(problem);
        }
        if (const Acquisition* test = session().shownAcquisition();
            test != nullptr && !test->device().isReady()) {
            warnings << tr("No samples are coming: the link is down. The capture goes on when it is back.");
        }
    }
    if (math_->isCalculating()) {
        warnings << tr("Calculating the math channels…");
    }
    warnings << math_->problems();
    warnings.removeDuplicates();
    const QString text = (problem_ + u' ' + warnings.join(u' ')).simplified();
    if (text != message_->text()) {
        message_->setText(text);
        message_->setToolTip(plainToolTip(text));
        setLook(message_, problem_.isEmpty() ? Look::Warning : Look::Error);
    }
    message_->setVisible(!text.isEmpty());
}

void ScopePanel::updateReadings() {
    const ScopeToolbar::Buttons& buttons = toolbar_->buttons();
    buttons.follow->setChecked(view_->content().isGrowing && view_->isFollowing());
    buttons.back->setEnabled(view_->canGoBack());
    buttons.forward->setEnabled(view_->canGoForward());
    buttons.cursors->setChecked(view_->cursors() != Cursors{});
    channels_->showValues(view_->content(), view_->hoverTime());
}

void ScopePanel::updatePanes() {
    if (captures_->isVisible()) {
        captures_->showEntries(library_->entries(session()), measured_.get(), session().capture().get());
    }
    if (settings_->isVisible()) {
        settings_->showSettings(measured_, view_->content().allOverlays());
    }
}

QString ScopePanel::placeholder() const {
    if (measured_ && sampledRange(measured_.get())) {
        return tr("Check the signals that you want to see in the list at the left.");
    }
    if (!isLive()) {
        return tr("This capture holds no samples.");
    }
    if (session().sources().empty()) {
        return tr("Connect a drive to see its signals here, or open a capture or a CSV file.");
    }
    if (session().isGrowing()) {
        return tr("Waiting for the first samples…");
    }
    if (choice_->isBusy()) {
        return session().isRunning()
                   ? tr("Waiting for the trigger. Force triggers now.")
                   : tr("The drive records by itself. The traces appear after the download.");
    }
    return session().setup().channels.empty()
               ? tr("Check signals in the list at the left, or drag them here from Parameters.")
               : tr("Press Run to watch the checked signals. Test motions are captured here too.");
}

}  // namespace servodesk::ui
