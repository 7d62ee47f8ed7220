#include "app/motion/core_sampler.h"

#include <cmath>

#include "app/device/device.h"
#include "app/scope/feed/core_tap.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

/// Sweeps that nobody has asked for are kept up to this many, and then sampling ends.
constexpr std::size_t kMostReadySweeps = 50'000;

}  // namespace

CoreSampler::CoreSampler(MotionService& service, std::vector<std::string> usual)
    : SamplerWithoutRecorder(
          Text::tr("The motion core has no single shot: it is always sampled in every cycle.")),
      service_(service),
      usual_(std::move(usual)) {}

MotionService* CoreSampler::serviceOf(const Device& device) {
    const auto* sampler = dynamic_cast<const CoreSampler*>(device.link().sampler());
    return sampler != nullptr ? &sampler->service_ : nullptr;
}

Task<Result<SamplingPlan>> CoreSampler::prepare(std::vector<ParameterRef> channels) {
    end({Cause::Cancelled, Text::tr("Cancelled.")});
    const Pending<Result<SamplingPlan>> planned;
    tap_ = openCoreTap(service_, {[this](const std::shared_ptr<const Samples>& samples) { take(*samples); },
                                  planned.resolver(),
                                  [this, resolve = planned.resolver()](const Error& error, bool) {
                                      end(error);
                                      resolve(fail(error));
                                  }});
    Probes probes;
    for (const ParameterRef& channel : channels) {
        probes.push_back({nullptr, channel});
    }
    tap_->setProbes(std::move(probes));
    const Result<SamplingPlan> plan = co_await planned;
    co_return plan;
}

Task<Result<Sweep>> CoreSampler::sweep(Cancellation cancellation) {
    if (!tap_) {
        co_return fail(Cause::Rejected, Text::tr("Cancelled."));
    }
    const Pending<Result<Sweep>> next;
    takers_.push_back({cancellation, next.resolver()});
    Result<Sweep> result = co_await next;
    co_return result;
}

void CoreSampler::take(const Samples& samples) {
    for (std::size_t row = 0; row < samples.count; ++row) {
        Sweep& sweep = ready_.emplace_back(Sweep{std::vector(samples.probes->size(), samples.times[row])});
        for (std::size_t column = 0; column < sweep.times.size(); ++column) {
            sweep.values.push_back(samples.valuesOf(column)[row]);
        }
        sweep.isDoubtful = std::isnan(sweep.values.front());
    }
    while (!takers_.empty() && !ready_.empty() && !takers_.front().cancellation.isCancelled()) {
        // Resolving it asks for another.
        const Taker taker = std::move(takers_.front());
        Sweep sweep = std::move(ready_.front());
        takers_.pop_front();
        ready_.pop_front();
        taker.resolve(std::move(sweep));
    }
    if (takers_.empty() ? ready_.size() > kMostReadySweeps : takers_.front().cancellation.isCancelled()) {
        end({Cause::Cancelled, Text::tr("Cancelled.")});
    }
}

void CoreSampler::end(const Error& why) {
    tap_.reset();
    ready_.clear();
    for (const Taker& taker : std::exchange(takers_, {})) {
        taker.resolve(fail(why));
    }
}

}  // namespace servodesk::motion
