// The oscilloscope's devices, channels and trigger, and running it.
#include <QDateTime>
#include <QFormLayout>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>

#include "app/scope/acquisition.h"
#include "app/scope/session/flight_recorder.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/scope/analysis/math_channels.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/panel/capture_library.h"
#include "ui/scope/panel/channel_choice.h"
#include "ui/scope/panel/channel_sets.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/scope/panel/signal_chooser.h"
#include "ui/scope/panel/trigger_dialog.h"
#include "ui/scope/scope_panel.h"
#include "ui/scope/scope_view.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

class ChannelSetDialog : public FormDialog {
public:
    using Handler = std::function<Result<>(const QString& name)>;

    ChannelSetDialog(Handler named, QWidget* parent)
        : FormDialog(ScopePanel::tr("Save the channel set"), ScopePanel::tr("Save"), parent),
          named_(std::move(named)) {
        name_->setObjectName("channelSetName");
        name_->setMaxLength(80);
        form().addRow(ScopePanel::tr("&Name"), name_);
        name_->setFocus();
    }

private:
    Result<> apply() override {
        const QString name = name_->text().simplified();
        return name.isEmpty() ? fail(Cause::Invalid, Text::tr("The set needs a name.")) : named_(name);
    }

    Handler named_;
    QLineEdit* name_ = new QLineEdit;
};

/// A set of one device serves another if its own is not there.
void moveToDevice(ScopeSetup& setup, const ScopeSession& session, const std::string& source) {
    std::vector<SignalRef*> named;
    named.reserve(setup.channels.size() + setup.rules.size());
    for (SignalRef& channel : setup.channels) {
        named.push_back(&channel);
    }
    for (TriggerRule& rule : setup.rules) {
        if (!rule.signal.source.empty()) {
            named.push_back(&rule.signal);
        }
    }
    if (!source.empty() && std::ranges::all_of(named, [&](const SignalRef* signal) {
            return signal->source == named.front()->source && session.device(signal->source) == nullptr;
        })) {
        for (SignalRef* signal : named) {
            signal->source = source;
        }
    }
}

}  // namespace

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
    const std::vector<CaptureEntry> surplus = library_->surplus();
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

QJsonObject ScopePanel::setupAsJson(const ScopeSetup& setup) const {
    return {{"capture", toJson(setup)},
            {"view", toJson(view_->setup())},
            {"math", toJson(math_->ownDefinitions())}};
}

Result<> ScopePanel::applySetup(const QJsonObject& object, bool fitsToCurrentDevice) {
    Result<ScopeSetup> setup = scopeSetupFromJson(object["capture"].toObject());
    Result<ViewSetup> look = viewSetupFromJson(object["view"].toObject());
    if (!setup || !look) {
        return fail(setup ? look.error() : setup.error());
    }
    Result<MathDefinitions> math = mathDefinitionsFromJson(object["math"].toArray());
    if (!math) {
        return fail(math.error());
    }
    if (fitsToCurrentDevice) {
        moveToDevice(*setup, session(), choice_->currentSource());
    }
    // On the scale of the positions, which share its unit, it would be a flat line.
    look->scales.try_emplace("position_error", ChannelScale{ChannelScale::Mode::Own});
    problem_.clear();
    return choice_->restore(*setup).map([&] {
        view_->setSetup(std::move(*look));
        math_->setOwnDefinitions(std::move(*math));
        updateChannels();
    });
}

std::string ScopePanel::setupText() const {
    return QJsonDocument(setupAsJson(choice_->ownSetup())).toJson(QJsonDocument::Compact).toStdString();
}

void ScopePanel::restoreSetup(const std::string& text) {
    notedSetup_.reset();
    session().stop();
    const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(text));
    const Result<> applied = text.empty() || document.isObject()
                                 ? applySetup(document.object(), false)
                                 : fail(Cause::Invalid, Text::tr("It is damaged."));
    if (!applied) {
        report(fail(
            Cause::Invalid,
            Text::tr("The project's oscilloscope set-up was not loaded. %1").arg(applied.error().message)));
    }
    notedSetup_ = setupText();
}

void ScopePanel::noteSetup() {
    if (const std::string now = setupText(); notedSetup_ && std::exchange(*notedSetup_, now) != now) {
        setupEdited.notify();
    }
}

void ScopePanel::keepChannelSetsIn(const std::string& path) {
    sets_->setPath(path);
}

void ScopePanel::offerChannelSets() {
    const Result<QJsonObject> sets = sets_->all();
    if (!sets) {
        showError(this, tr("The channel sets cannot be read"), reasonOf(sets));
        return;
    }
    QMenu& menu = makePopupMenu(this);
    auto* removals = new QMenu(tr("&Delete"), &menu);
    for (const QString& name : sets->keys()) {
        menu.addAction(literalMenuText(name), this, [this, set = sets->value(name).toObject()] {
            if (const Result<> applied = applySetup(set, true); !applied) {
                report(applied);
            }
        });
        removals->addAction(literalMenuText(name), this, [this, name] {
            askConfirmation(this, tr("Delete the channel set?"), name, tr("Delete"),
                            [this, name] { report(sets_->remove(name)); });
        });
    }
    menu.addSeparator();
    menu.addAction(tr("&Save these as a set…"), this, &ScopePanel::askToKeepChannelSet)
        ->setEnabled(!session().setup().channels.empty());
    menu.addMenu(removals)->setEnabled(!sets->isEmpty());
    popUpBelow(menu, *findChild<QWidget*>("scopeChannelSets"));
}

void ScopePanel::askToKeepChannelSet() {
    const auto keep = [this, set = setupAsJson(session().setup())](const QString& name) -> Result<> {
        if (!sets_->all().value_or(QJsonObject()).contains(name)) {
            return sets_->keep(name, set);
        }
        askConfirmation(this, tr("Replace the channel set?"),
                        tr("There is already one called \"%1\".").arg(name), tr("Replace"),
                        [this, name, set] { report(sets_->keep(name, set)); });
        return {};
    };
    showDialog(new ChannelSetDialog(keep, this));
}

}  // namespace servodesk::ui
