#include "app/tuning/tuner.h"

#include "app/axes/motion_plan.h"
#include "app/motion/core_axis.h"
#include "app/tuning/benches/cycle_bench.h"
#include "app/tuning/procedures/design.h"
#include "app/tuning/procedures/performers.h"
#include "app/tuning/records/refusal_text.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

Task<Result<>> editGains(Session& session, Gains gains) {
    CO_TRY_VALUE(before, session.keeper.read());
    session.noteAsFound(before);
    CO_TRY(session.keeper.edit(std::move(gains)));
    co_return Result<>{};
}

}  // namespace

Tuner::Tuner(Device& mover, Device& drive, std::size_t axis, History history)
    : session_(std::make_unique<Session>(mover, drive, axis, std::move(history))) {
    const auto passOn = [this] { changed.notify(); };
    subscriptions_ = {
        session_->changed.connect(passOn),
        session_->keeper.recovered.connect(passOn),
        session_->historyChanged.connect([this] { historyChanged.notify(); }),
        drive.changed.connect(passOn),
        drive.dictionaryChanged.connect([this] {
            // A procedure holds on to the registers that it began with.
            session_->run.isEndAsked = true;
            if (!session_->running) {
                session_->findRegisters();
            }
            session_->lastCalm.clear();
            changed.notify();
        }),
        drive.readingChanged.connect([this](const std::string& name) {
            if (registers().find(name) != nullptr ||
                std::ranges::count(currentSettingsOf(this->drive(), session_->axis), name) > 0) {
                changed.notify();
            }
        })};
    if (&mover != &drive) {
        subscriptions_.push_back(mover.changed.connect(passOn));
    }
}

Tuner::~Tuner() {
    subscriptions_.clear();
    // Nobody would end a link's test motion. An excitation is cancelled with its procedure.
    if (session_->running && session_->servo() == nullptr && session_->controls() != nullptr &&
        session_->controls()->status().testing) {
        session_->controls()->stop();
    }
    tasks_.clear();
    session_->keeper.leaveToDrive();
}

Device& Tuner::mover() const {
    return session_->mover;
}

Device& Tuner::drive() const {
    return session_->drive;
}

Method Tuner::method() const {
    if (tunesByModel(*session_)) {
        return Method::Model;
    }
    return registers().find(Role::SpeedGain) != nullptr ? Method::Steps : Method::None;
}

std::string Tuner::describeMethod() const {
    const motion::CoreAxis* servo = session_->servo();
    const double cycleS = servo != nullptr ? servo->service().settings().cycleS() : 0;
    if (method() == Method::Model) {
        return Text::tr(
                   "Autotune measures the frequency response up to %1 Hz, predicts, and proves the gains by "
                   "measuring again.")
            .arg(formatRounded(0.25 / cycleS, 0));
    }
    if (method() == Method::None) {
        return Text::tr("ServoDesk does not know this drive's gains. Bind its parameters to tune them.");
    }
    std::vector<std::string> words{Text::tr("Autotune goes by small guarded steps.")};
    if (!registers().hasScales()) {
        words.push_back(Text::tr("The physical scale of the gains is not published."));
    }
    if (const Result<> measurable = checkHasResponse(); !measurable) {
        words.push_back(measurable.error().message);
    }
    // Each loop's step samples other signals, and so at another rate.
    const auto step = std::ranges::find(history().steps.rbegin(), history().steps.rend(), Loop::Speed,
                                        [](const auto& each) { return each->loop; });
    if (step == history().steps.rend()) {
        words.push_back(
            Text::tr("A resonance above half the link's sample rate cannot be seen; the first speed step "
                     "shows that rate."));
    } else {
        words.push_back(Text::tr("A resonance above %1 Hz cannot be seen.")
                            .arg(formatRounded((*step)->sampleRateHz / 2, 0)));
    }
    return join(words, " ");
}

Result<> Tuner::checkHasResponse() const {
    return CycleBench::checkInjection(*session_);
}

const GainRegisters& Tuner::registers() const {
    return session_->registers;
}

std::string Tuner::currentUnit() const {
    return session_->currents().unit;
}

std::optional<double> Tuner::testCurrent() const {
    return session_->testCurrent();
}

StepTest Tuner::usualStep(Loop loop) const {
    return usualStepOf(*session_, loop);
}

const History& Tuner::history() const {
    return session_->history;
}

void Tuner::useResponse(int id, bool isUsed) {
    session_->history.use(id, isUsed);
    historyChanged.notify();
}

void Tuner::forget(int id) {
    History& kept = session_->history;
    std::erase_if(kept.steps, [id](const auto& run) { return run->id == id; });
    std::erase_if(kept.responses, [id](const auto& run) { return run->id == id; });
    std::erase_if(kept.trials, [id](const Trial& trial) { return trial.id == id; });
    historyChanged.notify();
}

Gains Tuner::gains() const {
    return overlaid(session_->keeper.shown(), session_->run.wantedGains);
}

Task<Result<>> Tuner::refresh() {
    const std::vector<std::string> names = currentSettingsOf(drive(), session_->axis);
    for (const std::string& name : names) {
        CO_TRY(drive().read(name));
    }
    CO_TRY(session_->keeper.read());
    co_return Result<>{};
}

Result<> Tuner::takeDriveControl() {
    return mover().checkControlled().and_then(
        [this] { return drive().isControlled() ? Result<>() : drive().takeControl(); });
}

Task<Result<>> Tuner::setGains(Gains gains) {
    Session& session = *session_;
    CO_CHECK(registers().check(gains));
    const StepTest* test = session.running ? std::get_if<StepTest>(&*session.running) : nullptr;
    if (test != nullptr && test->repeats) {
        session.run.wantedGains = overlaid(session.run.wantedGains, gains);
        changed.notify();
        co_return Result<>{};
    }
    CO_CHECK(checkIdle().and_then([this] { return takeDriveControl(); }));
    const Pending<Result<>> written;
    tasks_.run(editGains(session, std::move(gains)), written.resolver());
    Result<> result = co_await written;
    co_return result;
}

bool Tuner::hasTrialGains() const {
    return session_->keeper.hasTrial();
}

Task<Result<Gains>> Tuner::currentLoopStart(tuning::Winding winding) {
    // Copies: the caller may outlive the tuner.
    const GainRegisters known = registers();
    const GainRegister* gain = known.find(nameOnAxis("C-K", session_->axis));
    const GainRegister* time = known.find(nameOnAxis("C-Ti", session_->axis));
    if (gain == nullptr || time == nullptr) {
        co_return fail(Cause::Refused,
                       Text::tr("The scale of this drive's current gains is not published, and "
                                "its maker gives no rule. Tune them by current steps."));
    }
    CO_TRY_VALUE(volts, drive().read("VoltDCLink"));
    co_return tuning::explained(tuning::tgzCurrentLoopStart(winding, toNumber(volts).value_or(0)))
        .map([&](const tuning::TgzCurrentLoopStart& start) {
            return Gains{{gain->parameter->name, gain->rounded(start.gain)},
                         {time->parameter->name, time->rounded(start.integralTimeUs)}};
        });
}

Result<Prediction> Tuner::predict(const Gains& gains) const {
    return predictFor(*session_, gains);
}

Task<Result<Proposals>> Tuner::propose() const {
    return proposeFor(*session_, true);
}

const std::optional<Procedure>& Tuner::running() const {
    return session_->running;
}

const Progress& Tuner::progress() const {
    return session_->progress;
}

}  // namespace servodesk::tuner
