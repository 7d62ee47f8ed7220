#include "app/canopen/pdo_sampler.h"

#include <algorithm>

#include "app/canopen/can_link.h"
#include "app/device/device.h"
#include "app/dictionaries/object_bytes.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/canopen/pdo_timeline.h"

namespace servodesk::canopen {
namespace {

using namespace std::chrono_literals;

/// Polling does better than a PDO that is slower than this.
constexpr Nanoseconds kSlowestUsefulPdo = 110ms;
constexpr Nanoseconds kOwnSyncPeriod = 5ms;
/// Waits are counted, not timed, so that a stall of this computer is one wait however long it lasts.
constexpr int kPeriodsOfSilence = 3;

const MappedObject* placeOf(const Parameter& channel, const TransmitPdo& pdo) {
    const int bits = channel.encoding == Encoding::Float32 ? 32
                     : channel.holdsDoubles                ? 64
                                                           : channel.type.bits;
    const auto found = std::ranges::find_if(pdo.objects, [&](const MappedObject& object) {
        // A part of an object would be a wrong number.
        return object.address.index == channel.address && object.address.subIndex == channel.subIndex &&
               std::cmp_equal(object.bits, bits) && !channel.joinsRegisters;
    });
    return found == pdo.objects.end() ? nullptr : &*found;
}

tl::unexpected<Error> pdosChanged() {
    return fail(Cause::Rejected, Text::tr("The node's PDOs have begun, ended or changed."));
}

}  // namespace

Result<Value> valueInPdo(const Parameter& parameter, const MappedObject& place, const CanFrame& frame) {
    return fromObjectBytes(parameter, bytesOfNumber(bitsOf(place, frame), (place.bits + 7) / 8));
}

/// Gathers the frames of the chosen PDOs into sweeps.
class PdoSampler::Run {
public:
    Run(CanLink& link, Subscription sync) : turns(link.scheduler()), link_(link), sync_(std::move(sync)) {
        subscriptions_ = {
            link.pdos().arrived.connect([this](const TransmitPdo& pdo, const PdoWatch::Arrival& arrival) {
                for (const PdoTimeline::Sample& sample : timeline_.take(pdo.number, arrival)) {
                    take(sample);
                }
            }),
            link.network().heard.connect([this](const BusFrame& news) {
                if (news.frame.id == link_.network().syncId()) {
                    timeline_.noteSync(link_.network().syncCount(), news.time);
                }
            }),
            link.pdos().changed.connect([this] { isBroken_ = true; }), link.device().changed.connect([this] {
                if (!link_.device().isControlled()) {
                    endSync();
                }
            })};
    }

    void endSync() { sync_.reset(); }

    /// Gives the channels that are in none of `pdos`.
    std::vector<ParameterRef> choose(const std::vector<ParameterRef>& channels,
                                     const std::vector<TransmitPdo>& pdos) {
        std::vector<ParameterRef> rest;
        for (const ParameterRef& channel : channels) {
            const auto holder =
                std::ranges::find_if(pdos, [&](const auto& pdo) { return placeOf(*channel, pdo); });
            if (holder == pdos.end()) {
                rest.push_back(channel);
                sources_.push_back({channel});
            } else {
                sources_.push_back({channel, holder->number, *placeOf(*channel, *holder)});
                const PdoWatch::Arrival& last = *link_.pdos().latest(*holder);
                timeline_.follow(*holder, last);
                streams_[holder->number].period = last.period;
            }
        }
        pollsToo = !rest.empty();
        return rest;
    }

    std::vector<std::string> numbers() const {
        std::vector<std::string> all;
        all.reserve(streams_.size());
        for (const auto& entry : streams_) {
            all.push_back(std::to_string(entry.first));
        }
        return all;
    }

    Nanoseconds period() const {
        Nanoseconds slowest = 1ms;
        for (const auto& entry : streams_) {
            slowest = std::max(slowest, entry.second.period);
        }
        return slowest;
    }

    Task<Result<Sweep>> next() {
        // What waited while the rest was polled is not of that moment.
        if (pollsToo) {
            ready_.clear();
        }
        for (int wait = 0; wait < kPeriodsOfSilence && ready_.empty() && !isBroken_; ++wait) {
            const Pending<Done> woken;
            wake_ = woken.resolver();
            Timer silence(link_.scheduler());
            silence.start(kSlowestUsefulPdo, [wake = wake_] { wake({}); });
            co_await woken;
            if (ready_.empty()) {
                co_await link_.network().catchUp();
            }
        }
        if (ready_.empty()) {
            isBroken_ = true;
            co_return pdosChanged();
        }
        Sweep sweep = std::move(ready_.front());
        ready_.pop_front();
        co_return sweep;
    }

    void fillIn(Sweep& sweep, const Sweep& polled) const {
        std::size_t next = 0;
        for (std::size_t channel = 0; channel < sources_.size(); ++channel) {
            if (sources_[channel].pdo == 0) {
                sweep.times[channel] = polled.times[next];
                sweep.values[channel] = polled.values[next++];
            }
        }
        sweep.isDoubtful = sweep.isDoubtful || polled.isDoubtful;
    }

    ethercat::Turns turns;
    bool pollsToo = false;

private:
    struct Source {
        ParameterRef channel;
        int pdo = 0;  ///< its number, or 0 if it is polled
        MappedObject place;
    };
    struct Stream {
        Nanoseconds period{0};
        PdoTimeline::Sample last;
        bool isFresh = false;
    };

    void take(const PdoTimeline::Sample& sample) {
        if (isBroken_) {
            return;
        }
        hasGap_ = hasGap_ || sample.followsLoss;
        streams_[sample.number].last = sample;
        streams_[sample.number].isFresh = true;
        if (!std::ranges::all_of(streams_, [](const auto& entry) { return entry.second.isFresh; })) {
            return;
        }
        Sweep sweep{std::vector(sources_.size(), sample.time), std::vector<double>(sources_.size())};
        for (std::size_t channel = 0; channel < sources_.size(); ++channel) {
            if (const Source& source = sources_[channel]; source.pdo != 0) {
                const PdoTimeline::Sample& last = streams_[source.pdo].last;
                const Result<Value> value = valueInPdo(*source.channel, source.place, last.frame);
                sweep.times[channel] = last.time;
                sweep.values[channel] = value ? source.channel->toPlotted(*value) : 0;
                hasGap_ = hasGap_ || !value;
            }
        }
        for (auto& entry : streams_) {
            entry.second.isFresh = false;
        }
        if (std::exchange(hasGap_, false)) {
            ready_.push_back({sweep.times, sweep.values, true});
        }
        ready_.push_back(std::move(sweep));
        if (wake_) {
            link_.scheduler().post([wake = std::exchange(wake_, nullptr)] { wake({}); });
        }
    }

    CanLink& link_;
    Subscription sync_;
    std::vector<Source> sources_;
    PdoTimeline timeline_;
    std::map<int, Stream> streams_;  // by number
    std::deque<Sweep> ready_;
    std::function<void(Done)> wake_;
    bool hasGap_ = false;
    bool isBroken_ = false;
    std::vector<Subscription> subscriptions_;
};

PdoSampler::PdoSampler(CanLink& link) : PollingSampler(link), link_(link), abandoned_(link.scheduler()) {}

PdoSampler::~PdoSampler() = default;

std::vector<TransmitPdo> PdoSampler::candidates() const {
    std::vector<TransmitPdo> found;
    for (const TransmitPdo& pdo : link_.pdos().pdos()) {
        if (pdo.isCyclic() && std::ranges::any_of(channels_, [&pdo](const ParameterRef& channel) {
                return placeOf(*channel, pdo);
            })) {
            found.push_back(pdo);
        }
    }
    return found;
}

bool PdoSampler::isQuickEnough(const TransmitPdo& pdo) const {
    return link_.pdos().isFlowing(pdo) && link_.pdos().latest(pdo)->period <= kSlowestUsefulPdo;
}

bool PdoSampler::shouldProduceSync() const {
    return link_.isOperational() == true && link_.checkMaySync() && !link_.network().producesSync() &&
           !link_.hearsReceivePdos() &&
           std::ranges::any_of(candidates(), [](const TransmitPdo& pdo) { return pdo.syncsPerFrame() > 0; });
}

Task<Done> PdoSampler::listen() {
    const auto isAwaited = [this](const TransmitPdo& pdo) {
        const bool hasSync = link_.network().producesSync() || link_.network().hearsForeignSync();
        const bool mayCome = pdo.syncsPerFrame() > 0 ? hasSync : pdo.eventTimer <= kSlowestUsefulPdo;
        return mayCome && link_.isOperational() != false && !link_.pdos().isFlowing(pdo);
    };
    for (auto waits = kPeriodsOfSilence * kSlowestUsefulPdo / kOwnSyncPeriod;
         waits > 0 && std::ranges::any_of(candidates(), isAwaited); --waits) {
        co_await sleepFor(link_.scheduler(), kOwnSyncPeriod);
        co_await link_.network().catchUp();
    }
    co_return Done{};
}

Task<Result<SamplingPlan>> PdoSampler::prepare(std::vector<ParameterRef> channels) {
    channels_ = channels;
    unstarted_.reset();
    // An earlier run lingers until its last sweep ends, and its SYNC would be taken for somebody else's.
    if (const std::shared_ptr<Run> earlier = std::exchange(run_, {}).lock()) {
        earlier->endSync();
    }
    CO_TRY(link_.learnPdos());
    hasTriedSync_ = shouldProduceSync();
    const Nanoseconds syncPeriod = std::max<Nanoseconds>(
        kOwnSyncPeriod,
        std::chrono::ceil<std::chrono::milliseconds>(15 * frameTime(link_.network().bitrate())));
    const auto run =
        std::make_shared<Run>(link_, hasTriedSync_ ? link_.network().produceSync(syncPeriod) : nullptr);
    co_await listen();
    std::vector<TransmitPdo> pdos = candidates();
    const bool hasCandidates = !pdos.empty();
    std::erase_if(pdos, [this](const TransmitPdo& pdo) { return !isQuickEnough(pdo); });
    const std::vector<ParameterRef> rest = run->choose(channels, pdos);
    CO_TRY_VALUE(polling, PollingSampler::prepare(rest));

    preparedAt_ = link_.scheduler().now();
    usesPdos_ = !pdos.empty();
    advice_ =
        hasCandidates && !usesPdos_
            ? Text::tr(
                  "The node's PDOs hold some of these channels, and would sample them at one instant. They "
                  "come while it is operational and gets SYNC.")
                  .arg()
            : std::string();
    if (!usesPdos_) {
        co_return polling;
    }
    run_ = unstarted_ = run;
    abandoned_.start(1s, [this] { unstarted_.reset(); });
    const std::string numbers = join(run->numbers(), ", ");
    co_return rest.empty()
        ? SamplingPlan{Text::tr("TPDO %1").arg(numbers), run->period()}
        : SamplingPlan{Text::tr("TPDO %1 and SDO polling").arg(numbers), run->period() + polling.sweepTime};
}

bool PdoSampler::couldDoBetter() const {
    return link_.scheduler().now() - preparedAt_ > 1s &&
           (!link_.pdos().isKnown() || (!hasTriedSync_ && shouldProduceSync()) ||
            std::ranges::any_of(candidates(), [this](const TransmitPdo& pdo) { return isQuickEnough(pdo); }));
}

Task<Result<Sweep>> PdoSampler::sweep(Cancellation cancellation) {
    if (!usesPdos_ && !couldDoBetter()) {
        return PollingSampler::sweep(cancellation);
    }
    const std::shared_ptr<Run> run = usesPdos_ ? run_.lock() : nullptr;
    unstarted_.reset();
    return sweepWith(run, cancellation);
}

Task<Result<Sweep>> PdoSampler::sweepWith(std::shared_ptr<Run> run, Cancellation cancellation) {
    if (!run) {
        co_return pdosChanged();
    }
    const ethercat::Turns::Ticket ticket(run->turns);
    co_await ticket.turn;
    // The channels that are polled now may be another run's.
    if (cancellation.isCancelled() || run != run_.lock()) {
        co_return fail(Cause::Cancelled, Text::tr("Cancelled."));
    }
    Result<Sweep> sweep = co_await run->next();
    if (sweep && run->pollsToo && run == run_.lock()) {
        CO_TRY_VALUE(polled, PollingSampler::sweep(cancellation));
        run->fillIn(*sweep, polled);
    }
    co_return sweep;
}

}  // namespace servodesk::canopen
