#include "app/tga/tga_sampler.h"

#include <algorithm>
#include <numeric>

#include "app/tga/tga_link.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/tga/identity.h"
#include "protocols/tga/serial_codec.h"

namespace servodesk::tga {
namespace {

constexpr Nanoseconds kCanExchangeTime = std::chrono::microseconds(1500);

Nanoseconds exchangeTime(const Request& request, int baud) {
    return baud == 0 ? kCanExchangeTime
                     : wireTime(encodeSerial(request).size() + replySize(request) + 3, baud);
}

}  // namespace

void TgaSampler::forgetDrive() {
    abilities_.reset();
    schedule_.reset();
}

Task<Result<>> TgaSampler::probe() {
    if (abilities_) {
        co_return Result<>{};
    }
    // Callers share one probe: a second would set the drive's scope up anew under the first's feet.
    const Pending<Result<>> probed;
    waitingForProbe_.push_back(probed.resolver());
    if (waitingForProbe_.size() == 1) {
        tasks_.run(findAbilities(), [this](const Result<Abilities>& found) {
            if (found) {
                abilities_ = *found;
            }
            for (const auto& resolve : std::exchange(waitingForProbe_, {})) {
                resolve(found.map([](const Abilities&) {}));
            }
        });
    }
    const Result<> result = co_await probed;
    co_return result;
}

Task<Result<TgaSampler::Abilities>> TgaSampler::findAbilities() {
    Abilities abilities;
    if (link_.settings().isCan || !link_.settings().probes) {
        co_return abilities;
    }
    CO_TRY_VALUE(firmware, link_.send({.address = kFirmwareAddress}));
    CO_TRY_VALUE(fullInfo, ask(infoRequest(false)));
    std::optional<Bytes> info = fullInfo;
    if (!info) {
        CO_TRY_VALUE(briefInfo, ask(infoRequest(true)));
        info = briefInfo;
    }
    abilities.board = info ? decodeInfo(*info) : BoardInfo{};
    if (abilities.board.busWidthBytes != 2 || abilities.board.isBigEndian ||
        abilities.board.mostDataBytes < 4) {
        co_return Abilities{};
    }
    CO_TRY_VALUE(block, ask(blockRead(kFirmwareAddress, 2)));
    if (block != firmware.data) {
        co_return Abilities{};
    }
    abilities.readsBlocks = true;
    CO_TRY_VALUE(setUp, ask(scopeSetUp({{kFirmwareAddress, 2}})));
    if (setUp) {
        CO_TRY_VALUE(sample, ask(bareCommand(Command::ReadScope, 2)));
        abilities.hasScope = sample == firmware.data;
    }
    co_return abilities;
}

Task<Result<std::optional<Bytes>>> TgaSampler::ask(Request request) {
    request.isProbe = true;
    const Result<Answer> answer = co_await link_.send(request);
    if (!answer && answer.error().cause == Cause::PortLost) {
        co_return fail(answer.error());
    }
    co_return answer && answer->status == Status::Ok ? std::optional(answer->data) : std::nullopt;
}

Task<Result<Answer>> TgaSampler::command(Request request, Dispatch dispatch) {
    request.dispatch = std::move(dispatch);
    CO_TRY_VALUE(answer, link_.send(request));
    if (isError(answer.status)) {
        co_return fail(
            Cause::Rejected,
            Text::tr("The drive refused \"%1\": %2.").arg(describe(request), describe(answer.status)));
    }
    co_return answer;
}

Result<std::vector<Variable>> TgaSampler::variablesOf(const std::vector<ParameterRef>& channels) const {
    std::vector<Variable> variables;
    for (const ParameterRef& channel : channels) {
        const Result<Request> request = link_.readRequest(*channel);
        if (!request) {
            return fail(request.error());
        }
        variables.push_back({request->address, request->sizeBytes});
    }
    return variables;
}

Task<Result<SamplingPlan>> TgaSampler::prepare(std::vector<ParameterRef> channels) {
    schedule_.reset();
    CO_TRY(probe());
    const Result<std::vector<Variable>> variables = variablesOf(channels);
    CO_CHECK(variables);
    const Abilities abilities = abilities_.value_or(Abilities{});
    const std::size_t room = abilities.board.mostDataBytes;
    Schedule schedule{channels};
    std::vector<std::string> methods;

    std::vector<Variable> scoped;
    std::size_t next = 0;
    for (; abilities.hasScope && next < std::min(channels.size(), kMostScopeVariables); ++next) {
        scoped.push_back((*variables)[next]);
        if (scopeSetUp(scoped).data.size() > room || totalBytes(scoped) > room) {
            scoped.pop_back();
            break;
        }
    }
    if (!scoped.empty()) {
        // At the sweeps' own priority, so that it cannot overtake those of the old set-up.
        const Task<Result<Answer>> settingUp = command(scopeSetUp(scoped), {.priority = Priority::Sampling});
        const Result<Answer> setUp = co_await settingUp;
        if (setUp) {
            Portion& portion =
                schedule.portions.emplace_back(bareCommand(Command::ReadScope, totalBytes(scoped)));
            portion.channels.resize(next);
            std::iota(portion.channels.begin(), portion.channels.end(), 0);
            methods.push_back(Text::tr("scope reads"));
        } else if (setUp.error().cause == Cause::Rejected) {
            next = 0;
        } else {
            co_return fail(setUp.error());
        }
    }

    // Only neighbours share a block: reading a word that nobody asked for may have side effects.
    std::vector<std::size_t> rest(channels.size() - next);
    std::iota(rest.begin(), rest.end(), next);
    if (abilities.readsBlocks) {
        std::sort(rest.begin(), rest.end(), [&](std::size_t a, std::size_t b) {
            return (*variables)[a].address < (*variables)[b].address;
        });
    }
    for (std::size_t first = 0; first < rest.size();) {
        const Variable start = (*variables)[rest[first]];
        Portion portion{link_.readRequest(*channels[rest[first]]).value_or(Request{}), {rest[first]}};
        for (++first; abilities.readsBlocks && first < rest.size(); ++first) {
            const Variable neighbour = (*variables)[rest[first]];
            const std::size_t size = portion.request.sizeBytes;
            if (neighbour.address != start.address + size / 2 || size + neighbour.sizeBytes > room) {
                break;
            }
            portion.request = blockRead(start.address, size + neighbour.sizeBytes);
            portion.channels.push_back(rest[first]);
        }
        const std::string method =
            portion.channels.size() > 1 ? Text::tr("block reads") : Text::tr("single reads");
        if (std::find(methods.begin(), methods.end(), method) == methods.end()) {
            methods.push_back(method);
        }
        schedule.portions.push_back(std::move(portion));
    }

    SamplingPlan plan{join(methods, ", ")};
    for (const Portion& portion : schedule.portions) {
        plan.sweepTime += exchangeTime(portion.request, link_.baud());
    }
    schedule_ = std::make_shared<const Schedule>(std::move(schedule));
    co_return plan;
}

Task<Result<Sweep>> TgaSampler::sweep(Cancellation cancellation) {
    const std::shared_ptr<const Schedule> schedule = schedule_;
    if (!schedule) {
        co_return fail(Cause::Rejected, Text::tr("The drive was connected anew."));
    }
    CO_CHECK(variablesOf(schedule->channels));
    std::vector<Task<Result<Answer>>> exchanges;
    exchanges.reserve(schedule->portions.size());
    for (const Portion& portion : schedule->portions) {
        exchanges.push_back(command(portion.request, {Priority::Sampling, cancellation}));
    }
    Sweep sweep{std::vector<Nanoseconds>(schedule->channels.size()),
                std::vector<double>(schedule->channels.size())};
    for (std::size_t index = 0; index < exchanges.size(); ++index) {
        const Result<Answer> answer = co_await exchanges[index];
        CO_CHECK(answer);
        const Portion& portion = schedule->portions[index];
        std::span<const std::uint8_t> bytes = answer->data;
        for (const std::size_t channel : portion.channels) {
            const Parameter& parameter = *schedule->channels[channel];
            sweep.times[channel] = answer->time;
            sweep.values[channel] = parameter.toPlotted(TgaLink::decode(parameter, bytes));
            bytes = bytes.subspan(static_cast<std::size_t>(parameter.type.bits / 8));
        }
        sweep.isDoubtful = sweep.isDoubtful || answer->wasRetried;
        noteTiming(portion.request, *answer);
    }
    co_return sweep;
}

void TgaSampler::noteTiming(const Request& request, const Answer& answer) {
    // One stall of the computer must not pass for a slow adapter, so each exchange counts for little.
    constexpr double weight = 0.05;
    constexpr double longestCountedS = 0.05;
    overheadS_ += weight * (std::min(toSeconds(answer.overhead), longestCountedS) - overheadS_);
    wireS_ = toSeconds(exchangeTime(request, link_.baud()));
}

std::string TgaSampler::bottleneck() const {
    constexpr double noticeableS = 0.004;
    if (overheadS_ < std::max(wireS_, noticeableS)) {
        return {};
    }
    return Text::tr(
               "The adapter is the bottleneck: it adds %1 ms to an exchange of %2 ms. Set its latency timer "
               "to 1 ms.")
        .arg(formatRounded(overheadS_ * 1000, 0), formatRounded(wireS_ * 1000, 1));
}

}  // namespace servodesk::tga
