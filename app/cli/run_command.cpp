#include <filesystem>
#include <map>
#include <ostream>

#include "app/cli/commands.h"
#include "app/cli/record_file.h"
#include "app/cli/run_bus.h"
#include "app/cli/run_plc.h"
#include "app/ethercat/cycle_advice.h"
#include "app/modbus/run_server.h"
#include "app/motion/incident_text.h"
#include "app/motion/recipe.h"
#include "motion_core/cycle/core.h"
#include "motion_core/cycle/cycle_thread.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

constexpr std::chrono::milliseconds kRunPollPeriod{5};
constexpr int kMostWarningsOfAKind = 5;

/// One run of a recipe, on a core of its own, and maybe beside a PLC.
class RecipeRunner {
public:
    /// `record` is null, or open.
    RecipeRunner(Context& context, RunBus& bus, RunPlc& plc, modbus::RunServer& server, core::Program program,
                 RecordFile* record)
        : context_(context),
          bus_(bus),
          plc_(plc),
          server_(server),
          core_(bus.settings(), bus.fieldbus()),
          run_(std::make_shared<core::RecipeRun>(std::move(program))),
          record_(record) {}
    ~RecipeRunner() { context_.onInterrupt = nullptr; }
    RecipeRunner(const RecipeRunner&) = delete;
    RecipeRunner& operator=(const RecipeRunner&) = delete;

    /// These two start the bus, and fail if that does. They end with the recipe or, if it fails, once its
    /// axes have ramped down.
    Task<Result<>> runFreely() {
        const auto step = [this] {
            bus_.clock().advance(core_.period());
            core_.step(bus_.clock().now());
        };
        if (bus_.master() != nullptr) {
            Task<Result<>> starting = bus_.master()->start();
            while (!starting.isDone()) {
                step();
            }
            CO_CHECK(starting.result());
        }
        CO_CHECK(beginPlc());
        while (plc_.isStarting()) {
            step();
        }
        CO_CHECK(plc_.report());
        beginRecipe();
        while (!isOver_) {
            for (std::size_t steps = 0; steps < RecordFile::kLeastRows && !isOver_; ++steps) {
                step();
                takeAnswers();
                takeIncidents();
                followPlc();
                isOver_ = run_->hasEnded() && (isDone() || (!plc_.isActive() && core_.isAtRest()));
            }
            report();
            // Lets an interrupt in.
            co_await sleepFor(context_.workbench.scheduler(), Nanoseconds(0));
        }
        co_return Result<>{};
    }

    Task<Result<>> runInRealTime() {
        std::optional<core::CycleThread> thread(std::in_place, core_);
        while (!thread->rights()) {
            co_await sleepFor(context_.workbench.scheduler(), kRunPollPeriod);
        }
        warn(context_, motion::describe(*thread->rights()));
        if (bus_.master() != nullptr) {
            CO_TRY(bus_.master()->start());
            co_await adviseCycleTime();
        }
        CO_CHECK(beginPlc());
        while (plc_.isStarting()) {
            co_await sleepFor(context_.workbench.scheduler(), kRunPollPeriod);
        }
        CO_CHECK(plc_.report());
        beginRecipe();
        while (!isOver_) {
            co_await sleepFor(context_.workbench.scheduler(), kRunPollPeriod);
            takeAnswers();
            followPlc();
            isOver_ = run_->hasEnded() && (isDone() || (!plc_.isActive() && askIfAtRest()));
            report();
        }
        thread.reset();
        report();
        reportLosses();
        co_return Result<>{};
    }

    /// Saves the record, and says why the recipe failed, if it did.
    Result<> finish(const RunArguments& arguments, const std::string& text) {
        for (const auto& [kind, count] : warnings_) {
            if (count > kMostWarningsOfAKind) {
                warn(context_, Text::tr("Servo %1: %2 more of the kind \"%3\" are not shown.")
                                   .arg(std::get<0>(kind), count - kMostWarningsOfAKind,
                                        motion::labelOf(std::get<1>(kind))));
            }
        }
        if (record_ != nullptr && recorded_) {
            recorded_ = record_->commit(isDone() ? run_->endCycle() : run_->endCycle() + 1);
        }
        if (const Result<> lasted =
                plc_.report().and_then([this] { return plc_.checkAxes(core_.memories()); });
            !lasted) {
            return lasted;
        }
        std::optional<motion::RecipeError> failure = motion::failureOf(*run_, text);
        // Without a recipe, an interrupt is the way to end it.
        if (!failure || arguments.recipe.empty()) {
            return recorded_;
        }
        if (run_->outcome() == core::RecipeRun::Outcome::Tripped && firstTrip_) {
            failure->message +=
                " " + Text::tr("Servo %1: %2")
                          .arg(firstTrip_->servo, motion::causeOf(*firstTrip_, core_.settings()));
        }
        context_.err << arguments.recipe << ":" << failure->line << ": " << failure->message << "\n";
        if (!recorded_) {
            return recorded_;
        }
        std::string summary = Text::tr("The recipe did not come to its end.");
        if (record_ != nullptr) {
            summary += " " + Text::tr("What was recorded is in %1.").arg(arguments.file);
        }
        return fail(Cause::Refused, summary);
    }

private:
    bool isDone() const { return run_->outcome() == core::RecipeRun::Outcome::Done; }

    Result<> beginPlc() {
        context_.onInterrupt = [this] {
            isInterrupted_ = true;
            port_.stop(core::kAllServos);
        };
        return plc_.start(port_, core_.settings(), ~run_->servos(), !bus_.isRealTime());
    }

    void beginRecipe() {
        // Only now, since a PLC's start clears TGM_Data.
        serving_ = server_.serve(modbusPort_);
        port_.send({.recording = record_ != nullptr ? record_->recording() : nullptr, .recipe = run_});
        // A recipe that writes no servo does not see a Stop that came before it.
        if (isInterrupted_) {
            run_->cancel();
        }
    }

    /// When one of the two fails, the other ends too.
    void followPlc() {
        if (plc_.hasEnded()) {
            run_->cancel();
        } else if (run_->hasEnded() && !isDone()) {
            plc_.stop();
        }
    }

    Task<Done> adviseCycleTime() {
        std::optional<CycleAdvice> advice;
        while (!advice && !bus_.master()->line().wire().isSimulated()) {
            port_.send({.reads = motion::systemTimersRegisters()});
            std::optional<core::Batch> answer;
            while (!(answer = port_.takeAnswer())) {
                co_await sleepFor(context_.workbench.scheduler(), kRunPollPeriod);
            }
            advice = adviseCycle(motion::systemTimersFrom(answer->values), bus_.master()->busyTime(),
                                 bus_.master()->leastCycleUs());
        }
        if (advice) {
            advice->isInUseTooShort ? warn(context_, advice->text)
                                    : void(context_.err << advice->text << "\n");
        }
        co_return Done{};
    }

    void reportLosses() {
        if (const core::TimingBlock& timing = core_.memories().timing; timing.overruns > 0) {
            warn(context_,
                 Text::tr("Overruns: %1, missed cycles: %2. Core time fell behind the clock by those.")
                     .arg(timing.overruns, timing.missedCycles));
        }
        if (const ethercat::BusCounts counts =
                bus_.master() != nullptr ? bus_.master()->counts() : ethercat::BusCounts{};
            counts.lostFrames > 0) {
            warn(context_,
                 Text::tr("Frames lost or late: %1 in %2 cycles. Position was carried on over those.")
                     .arg(counts.lostFrames, counts.cycles));
        }
    }

    void takeAnswers() {
        while (const std::optional<core::Batch> answer = port_.takeAnswer()) {
            firstCycle_ = answer->recipe ? answer->cycle : firstCycle_;
            wasAtRest_ = !answer->values.empty() &&
                         std::ranges::count(answer->values, core::GuardBlock::RampingDown) == 0;
        }
    }

    /// By the last answer, since Core::isAtRest() is for the cycle's thread.
    bool askIfAtRest() {
        core::Batch question;
        for (std::uint32_t servo = 0; servo < core::kServoCount; ++servo) {
            const std::size_t offset = servo * sizeof(core::GuardBlock) + offsetof(core::GuardBlock, state);
            question.reads.push_back(
                {core::Memory::Guard, static_cast<std::uint32_t>(offset), core::RegisterType::U32});
        }
        if (!port_.isFull()) {
            port_.send(std::move(question));
        }
        return wasAtRest_;
    }

    void takeIncidents() {
        while (const std::optional<core::Incident> incident = port_.takeIncident()) {
            const core::Complaint& complaint = incident->complaint;
            if (isDoneBefore(*run_, incident->cycle)) {
                continue;
            }
            if (!firstTrip_ && core::trips(complaint.problem)) {
                firstTrip_ = incident;
            }
            if (++warnings_[{incident->servo, complaint.problem, complaint.offset}] <= kMostWarningsOfAKind) {
                const double timeS = coreTimeS(incident->cycle - std::min(firstCycle_, incident->cycle),
                                               static_cast<std::uint64_t>(core_.settings().cycleUs));
                warn(context_,
                     Text::tr("at %1 s: %2").arg(timeS, motion::describe(*incident, core_.settings())));
            }
        }
    }

    void report() {
        takeIncidents();
        plc_.showLog();
        for (const std::span<const double> printed = run_->printed(); shown_ < printed.size(); ++shown_) {
            context_.out << motion::formatRegisterValue(printed[shown_]) << "\n";
        }
        context_.out.flush();
        if (record_ != nullptr && recorded_) {
            recorded_ = record_->drain(*run_);
        }
        if (!recorded_) {
            run_->cancel();
        }
    }

    Context& context_;
    RunBus& bus_;
    RunPlc& plc_;
    modbus::RunServer& server_;
    core::Core core_;
    core::Port& port_ = core_.addPort();
    core::Port& modbusPort_ = core_.addPort();
    Subscription serving_;
    std::shared_ptr<core::RecipeRun> run_;
    RecordFile* record_;
    Result<> recorded_;
    bool isOver_ = false;
    bool isInterrupted_ = false;
    bool wasAtRest_ = false;
    std::uint64_t firstCycle_ = 0;
    std::size_t shown_ = 0;  ///< of what it has printed
    std::optional<core::Incident> firstTrip_;
    /// Counted by servo, problem and register.
    std::map<std::tuple<std::size_t, core::Problem, std::size_t>, std::int64_t> warnings_;
};

Result<> checkRunArguments(Context& context, const RunArguments& arguments) {
    for (const std::string& input :
         {arguments.recipe, arguments.ini.value_or(""), arguments.plc.value_or("")}) {
        if (std::error_code missing; std::filesystem::is_regular_file(input, missing) &&
                                     std::filesystem::equivalent(input, arguments.file, missing)) {
            return misuse(context, Text::tr("--out would overwrite %1.").arg(input));
        }
    }
    return {};
}

/// Without a file, it only lets the time pass.
Result<std::string> recipeTextOf(const RunArguments& arguments, const core::Settings& settings) {
    if (!arguments.recipe.empty()) {
        return motion::readRecipe(arguments.recipe);
    }
    const double cycles = arguments.seconds
                              ? std::max(1.0, std::round(*arguments.seconds / settings.cycleS()))
                              : core::kLargestPosition - 1;
    return "cycles " + std::to_string(static_cast<std::int64_t>(cycles));
}

}  // namespace

Task<Result<>> runRecipe(Context& context, RunArguments arguments) {
    RunBus bus(context);
    CO_CHECK(bus.choose(arguments.bus, arguments.isRealTime));
    CO_CHECK(checkRunArguments(context, arguments));
    Result<motion::CheckedIni> ini;
    if (arguments.ini) {
        ini = loadIni(context, *arguments.ini);
    }
    CO_CHECK(ini);
    core::Settings& settings = ini->settings;
    settings.cycleUs = arguments.cycleUs.value_or(settings.cycleUs);

    const Result<std::string> text = recipeTextOf(arguments, settings);
    CO_CHECK(text);
    motion::CompiledRecipe compiled = motion::compileRecipe(*text, arguments.recipe);
    for (const motion::RecipeError& error : compiled.errors) {
        context.err << arguments.recipe << ":" << error.line << ": " << error.message << "\n";
    }
    if (!compiled.errors.empty()) {
        co_return fail(Cause::Invalid, Text::tr("The recipe has errors, so none of it was run."));
    }
    if (compiled.program.empty()) {
        warn(context, Text::tr("%1 has no statement.").arg(arguments.recipe));
    }

    RunPlc plc(context);
    CO_CHECK(plc.choose(arguments, ini->plc));

    modbus::RunServer server(context.err);
    CO_CHECK(server.open(ini->modbus));
    if (arguments.recipe.empty() && !arguments.seconds && !plc.isChosen() && !server.isOpen()) {
        co_return misuse(context, Text::tr("RECIPE is required, unless a PLC or the Modbus server runs."));
    }
    // A client lives in real time.
    CO_CHECK(bus.choose(arguments.bus, bus.isRealTime() || server.isOpen()));

    RecordFile record;
    if (!arguments.recorded.empty()) {
        CO_CHECK(record.open(arguments.file, arguments.recorded, settings.cycleUs));
    }
    // A run that is stepped only pauses while the computer sleeps.
    if (bus.isRealTime()) {
        keepAwake(context);
    }
    CO_TRY(bus.prepare(settings));
    RecipeRunner runner(context, bus, plc, server, std::move(compiled.program),
                        record.recording() ? &record : nullptr);
    CO_TRY(bus.isRealTime() ? runner.runInRealTime() : runner.runFreely());
    co_return runner.finish(arguments, *text);
}

}  // namespace servodesk::cli
