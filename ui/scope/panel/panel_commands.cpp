// The oscilloscope's devices, channels and trigger, and running it.
#include <QDateTime>
#include <QLineEdit>

#include "app/scope/acquisition.h"
#include "app/scope/session/flight_recorder.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/panel/capture_library.h"
#include "ui/scope/panel/channel_choice.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/scope/panel/signal_chooser.h"
#include "ui/scope/panel/trigger_dialog.h"
#include "ui/scope/scope_panel.h"
#include "ui/scope/scope_view.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

void ScopePanel::useClock(Scheduler& scheduler) {
    const ScopeSetup setup = choice_ ? choice_->ownSetup() : ScopeSetup();
    clock_ = &scheduler;
    choice_ = std::make_unique<ChannelChoice>(scheduler);
    std::ignore = choice_->restore(setup);
    subscriptions_ = {choice_->changed.connect([this] { updateChannels(); }),
                      session().captureBegan.connect([this] { followNewCapture(); }),
                      session().failed.connect([this](const Error& error) { report(fail(error)); }),
                      session().flightRecorder().recorded.connect(
                          [this](const FlightRecord& record) { keepIfUnsaved(record); }),
                      view_->cursorsChanged.connect([this] { updateReadings(); })};
}

void ScopePanel::attach(const std::string& name, Acquisition& acquisition) {
    if (&acquisition.device().scheduler() != clock_) {
        useClock(acquisition.device().scheduler());
    }
    choice_->attach(name, acquisition);
}

void ScopePanel::detach(Acquisition& acquisition) {
    if (shooting_ == &acquisition) {
        std::exchange(shooting_, nullptr)->stop();
        shots_.clear();
    }
    choice_->detach(acquisition);
}

void ScopePanel::setAcquisition(Acquisition* acquisition) {
    if (acquisition == choice_->current()) {
        return;
    }
    if (guest_ != nullptr) {
        detach(*std::exchange(guest_, nullptr));
    }
    if (acquisition != nullptr && !choice_->isAttached(*acquisition)) {
        attach(tr("Drive").toStdString(), *acquisition);
        guest_ = acquisition;
    }
    choice_->setCurrent(acquisition);
}

void ScopePanel::report(const Result<>& result) {
    problem_ = result || result.error().cause == Cause::Cancelled ? QString() : qt(result.error().message);
    refresh();
    updateRows();
}

void ScopePanel::changeSetup(const std::function<void(ScopeSetup&)>& change) {
    ScopeSetup setup = session().setup();
    change(setup);
    problem_.clear();
    const Result<> taken = choice_->choose(std::move(setup));
    // A run that cannot go on with it has said why.
    taken ? updateChannels() : report(taken);
}

void ScopePanel::runOrPause() {
    if (choice_->isBusy()) {
        session().stop();
    } else if (library_->surplus().empty()) {
        run();
    } else {
        askToDiscardSurplus();
    }
}

void ScopePanel::askToDiscardSurplus() {
    // Down to half, or the run would stop again at its next trigger.
    const std::vector<CaptureEntry> surplus = library_->surplus(CaptureLibrary::kMostUnsavedSamples / 2);
    askConfirmation(this, tr("The captures that are not saved fill the memory"),
                    tr("To run, \"%1\" and those before it must go, %2 in all. You can also cancel, and save "
                       "them under Captures.")
                        .arg(surplus.front().title(), QString::number(surplus.size())),
                    tr("Remove and run"), [this, surplus] {
                        for (const CaptureEntry& entry : surplus) {
                            library_->discard(entry.capture);
                        }
                        updatePanes();
                        run();
                    });
}

void ScopePanel::run() {
    const Result<> started = session().start();
    if (started) {
        showLatest();
    }
    report(started);
}

void ScopePanel::takeSingleShot() {
    shots_.clear();
    report({});
    shooting_ = choice_->current();
    shots_.run(shooting_->recordInDrive(fromSeconds(session().setup().recordS)),
               [this](const Result<>& result) {
                   if (result && session().shownAcquisition() == shooting_) {
                       library_->hold({.capture = session().capture()}).isUnsaved = true;
                   }
                   shooting_ = nullptr;
                   report(result);
                   updatePanes();
               });
}

void ScopePanel::recordToDisk() {
    if (!session().recordingPath().empty()) {
        session().stop();
        return;
    }
    updateControls();
    askSaveFile(this, tr("Record to disk"), tr("Capture (*.sdcap)"),
                "recording-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss"),
                [this](const std::string& path) { report(session().recordTo(path)); });
}

void ScopePanel::followNewCapture() {
    const bool isTest = session().shownAcquisition() != nullptr;
    const ScopeMode mode = session().setup().mode;
    const std::string& path = session().recordingPath();
    library_->noteBegun(session().capture(), !isTest && mode == ScopeMode::Single, path);
    // A trigger that repeats must not keep taking away what the user has opened meanwhile.
    const bool repeats = !isTest && path.empty() && (mode == ScopeMode::Auto || mode == ScopeMode::Normal);
    if (!repeats) {
        problem_.clear();
        showLatest();
    } else if (!library_->surplus().empty()) {
        // Nobody may be there to ask. Queued, as the session is still in the middle of its step.
        QMetaObject::invokeMethod(
            this,
            [this] {
                session().stop();
                report(fail(
                    Cause::Refused,
                    Text::tr("Capturing has stopped, as the captures that are not saved fill the memory.")));
            },
            Qt::QueuedConnection);
    }
}

void ScopePanel::keepIfUnsaved(const FlightRecord& record) {
    if (!record.problem.empty() && library_->surplus().empty()) {
        library_->hold({.capture = record.capture, .isFault = true}).isUnsaved = true;
        updatePanes();
    }
}

void ScopePanel::editTrigger() {
    const auto take = [this](const ScopeSetup& setup) {
        problem_.clear();
        return choice_->choose(setup).map([this] { updateChannels(); });
    };
    showDialog(new TriggerDialog(session(), choice_->currentSource(), take, this));
}

void ScopePanel::chooseSignals() {
    const auto take = [this](const SignalRef& signal, bool isChecked) {
        return choice_->setChosen(signal, isChecked).map([this] {
            problem_.clear();
            showLatest();
        });
    };
    showDialog(
        new SignalChooser(session(), choice_->currentSource(), SignalChooser::Purpose::Channels, take, this));
}

void ScopePanel::toggleChannel(const std::string& key, bool isChecked) {
    const ChannelRow row = *channels_->row(key);
    // What no device can sample now is only shown or hidden.
    const bool isSignal = isLive() && (row.channel.empty() || !isChecked || session().describe(row.signal));
    problem_.clear();
    const std::set<std::string> before = unchecked_;
    if (isChecked) {
        unchecked_.erase(row.channel);
    } else if (!row.channel.empty()) {
        unchecked_.insert(row.channel);
    }
    const Result<> taken = isSignal ? choice_->setChosen(row.signal, isChecked) : Result<>();
    if (!taken) {
        unchecked_ = before;
        problem_ = reasonOf(taken);
    }
    refresh();
    updateChannels();
}

void ScopePanel::addTypedChannel() {
    const std::string typed = search_->text().trimmed().toStdString();
    if (!isLive() || choice_->current() == nullptr || typed.empty()) {
        return;
    }
    addSignals(choice_->current()->device(), {typed});
    if (problem_.isEmpty()) {
        search_->clear();
    }
}

void ScopePanel::addSignals(Device& device, const std::vector<std::string>& names) {
    std::vector<SignalRef> added;
    added.reserve(names.size());
    for (const std::string& name : names) {
        added.push_back({session().sourceOf(device), name});
    }
    wantsShowing.notify();
    problem_.clear();
    if (const Result<> taken = choice_->add(added); taken) {
        showLatest();
    } else {
        report(taken);
    }
}

void ScopePanel::offerBits(Device& device, const std::string& word, QPoint point) {
    const std::string source = session().sourceOf(device);
    const Result<SignalInfo> whole = session().describe({source, word});
    const std::vector<SignalInfo> bits = session().bitsOf({source, word});
    if (bits.empty()) {
        wantsShowing.notify();
        report(session().describe({source, whole ? word + ".0" : word}).map([](const SignalInfo&) {}));
        return;
    }
    QMenu& menu = makePopupMenu(this);
    const auto offer = [&](const QString& text, const std::vector<std::string>& names) {
        menu.addAction(literalMenuText(text), this, [this, source, names] {
            if (Device* stillThere = session().device(source)) {
                addSignals(*stillThere, names);
            }
        });
    };
    offer(tr("%1 as a number").arg(qt(whole->label)), {word});
    menu.addSeparator();
    for (const SignalInfo& bit : bits) {
        offer(qt(bit.label), {bit.signal.name});
    }
    menu.popup(point);
}

}  // namespace servodesk::ui
