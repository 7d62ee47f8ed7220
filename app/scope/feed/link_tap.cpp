#include <algorithm>
#include <deque>

#include "app/device/device.h"
#include "app/motion/core_sampler.h"
#include "app/scope/feed/core_tap.h"
#include "protocols/base/co_try.h"

namespace servodesk {

/// The one user of a link's Sampler. It sweeps the words of all its taps.
class LinkFeed : public std::enable_shared_from_this<LinkFeed> {
public:
    struct User {
        TapHandlers handlers;
        Probes probes;
    };

    explicit LinkFeed(Device& device) : device_(device) {}

    void add(const std::shared_ptr<User>& user) {
        std::erase_if(users_, [](const std::weak_ptr<User>& old) { return old.expired(); });
        users_.emplace_back(user);
    }

    void setProbes(const std::shared_ptr<User>& user, Probes probes) {
        user->probes = std::move(probes);
        if (!user->probes.empty()) {
            newest_ = user;
            unplanned_.emplace_back(user);
        }
        followUsers();
    }

    bool isSampling() const { return !probes_->empty(); }

private:
    /// Requests for this long are kept in the port's queue, so that a busy window leaves no hole.
    static constexpr std::chrono::milliseconds kQueuedTime{150};
    static constexpr std::chrono::milliseconds kRetryPause{100};
    static constexpr int kMostRejections = 3;

    template <class Visit>
    static void visitAll(const std::vector<std::weak_ptr<User>>& users, const Visit& visit) {
        // A copy, because a handler may open or close taps.
        for (const std::weak_ptr<User>& each : std::vector(users)) {
            if (const std::shared_ptr<User> user = each.lock()) {
                visit(*user);
            }
        }
    }

    void followUsers() {
        Probes all;
        visitAll(users_, [&all](const User& user) {
            for (const Probe& probe : user.probes) {
                if (std::ranges::find(all, probe) == all.end()) {
                    all.push_back(probe);
                }
            }
        });
        if (all == *probes_) {
            return;
        }
        probes_ = std::make_shared<const Probes>(std::move(all));
        round_.cancel();
        rejections_ = 0;
        if (!isSampling()) {
            lastTime_.reset();
        } else if (!std::exchange(isRunning_, true)) {
            device_.run(run(shared_from_this()), [](Done) {});
        }
    }

    /// The device owns this task, so that it ends before the link does.
    static Task<Done> run(std::shared_ptr<LinkFeed> feed) {
        Scheduler& scheduler = feed->device_.scheduler();
        co_await sleepFor(scheduler, Nanoseconds(0));
        while (feed->isSampling()) {
            const Cancellation round = feed->round_ = Cancellation();
            const Result<> streamed = co_await feed->stream(round);
            if (!round.isCancelled()) {
                feed->noteFailure(streamed.error());
                co_await sleepFor(scheduler, kRetryPause);
            }
        }
        feed->isRunning_ = false;
        co_return Done{};
    }

    Task<Result<>> stream(Cancellation round) {
        CO_CHECK(device_.checkReady());
        const std::shared_ptr<const Probes> probes = probes_;
        std::vector<ParameterRef> words;
        for (const Probe& probe : *probes) {
            words.push_back(probe.parameter);
        }
        Sampler& sampler = *device_.link().sampler();
        CO_TRY_VALUE(plan, sampler.prepare(words));
        unplanned_ = users_;
        const auto depth = static_cast<std::size_t>(std::max<std::int64_t>(2, kQueuedTime / plan.sweepTime));
        std::deque<Task<Result<Sweep>>> sweeps;
        while (!round.isCancelled()) {
            visitAll(std::exchange(unplanned_, {}), [&](const User& user) {
                if (!round.isCancelled()) {
                    user.handlers.planned(plan);
                }
            });
            while (sweeps.size() < depth && !round.isCancelled()) {
                sweeps.push_back(sampler.sweep(round));
            }
            if (round.isCancelled()) {
                break;
            }
            Result<Sweep> sweep = co_await sweeps.front();
            sweeps.pop_front();
            if (!round.isCancelled()) {
                CO_CHECK(sweep);
                take(probes, std::move(*sweep), plan);
            }
        }
        co_return Result<>{};
    }

    void take(const std::shared_ptr<const Probes>& probes, Sweep sweep, const SamplingPlan& plan) {
        const auto [first, last] = std::ranges::minmax(sweep.times);
        if (sweep.isDoubtful ||
            first - lastTime_.value_or(first) > 4 * plan.sweepTime + kLongestBridgedPause) {
            markGap(first);
        }
        if (!sweep.isDoubtful) {
            rejections_ = 0;
            lastTime_ = last;
            deliver({probes, 1, std::move(sweep.times), std::move(sweep.values)});
        }
    }

    void markGap(Nanoseconds notAfter) {
        if (const std::optional<Nanoseconds> last = std::exchange(lastTime_, std::nullopt)) {
            deliver(Samples::gap(probes_, std::max(*last, (*last + notAfter) / 2)));
        }
    }

    void deliver(Samples samples) {
        const auto shared = std::make_shared<const Samples>(std::move(samples));
        visitAll(users_, [&shared](const User& user) { user.handlers.take(shared); });
    }

    void noteFailure(const Error& failure) {
        markGap(device_.scheduler().now());
        device_.noteFailure(failure);
        // A drive forgets its scope when it restarts, so a rejection deserves a new set-up, but not for ever.
        if (failure.cause == Cause::Rejected ? ++rejections_ < kMostRejections : failure.isLinkFailure()) {
            visitAll(users_, [&failure](const User& user) { user.handlers.failed(failure, false); });
            return;
        }
        // The others' words were sampled before it came, so they get another try without it.
        std::shared_ptr<User> blamed = newest_.lock();
        for (auto each = users_.begin(); each != users_.end() && (!blamed || blamed->probes.empty());
             ++each) {
            blamed = each->lock();
        }
        if (blamed && !blamed->probes.empty()) {
            rejections_ = 0;
            setProbes(blamed, {});
            blamed->handlers.failed(failure, true);
        }
    }

    Device& device_;
    std::vector<std::weak_ptr<User>> users_;
    std::vector<std::weak_ptr<User>> unplanned_;  ///< that have yet to hear the plan
    std::weak_ptr<User> newest_;
    std::shared_ptr<const Probes> probes_ = std::make_shared<const Probes>();
    /// Of the present set-up.
    Cancellation round_;
    bool isRunning_ = false;
    int rejections_ = 0;
    std::optional<Nanoseconds> lastTime_;  ///< absent after a gap
};

namespace {

class LinkTap final : public Tap {
public:
    LinkTap(Device& device, TapHandlers handlers)
        : feed_(device.link().sampler()->feed.lock()),
          user_(std::make_shared<LinkFeed::User>(LinkFeed::User{std::move(handlers)})) {
        if (!feed_) {
            device.link().sampler()->feed = feed_ = std::make_shared<LinkFeed>(device);
        }
        feed_->add(user_);
    }
    ~LinkTap() override { feed_->setProbes(user_, {}); }

    void setProbes(Probes probes) override { feed_->setProbes(user_, std::move(probes)); }

private:
    std::shared_ptr<LinkFeed> feed_;
    std::shared_ptr<LinkFeed::User> user_;
};

}  // namespace

const void* streamOf(Device& device) {
    const void* core = motion::CoreSampler::serviceOf(device);
    return core != nullptr ? core : &device;
}

std::unique_ptr<Tap> openTap(Device& device, TapHandlers handlers) {
    if (motion::MotionService* core = motion::CoreSampler::serviceOf(device)) {
        return openCoreTap(*core, std::move(handlers));
    }
    return std::make_unique<LinkTap>(device, std::move(handlers));
}

bool isLinkSampled(Device& device) {
    const Sampler* sampler = device.link().sampler();
    const std::shared_ptr<LinkFeed> feed = sampler != nullptr ? sampler->feed.lock() : nullptr;
    return feed && feed->isSampling();
}

}  // namespace servodesk
