#pragma once

#include <functional>

#include "app/scope/feed/samples.h"
#include "app/scope/sampler.h"

namespace servodesk {

/// Beyond a sweep's own time, a longer silence is drawn as a gap.
constexpr std::chrono::milliseconds kLongestBridgedPause{150};

/// They are called from the event loop, or from flush(), and may destroy their tap.
struct TapHandlers {
    /// A block may have more columns than were asked for. Around setProbes() it may lack some.
    std::function<void(const std::shared_ptr<const Samples>&)> take;
    /// Sampling begins, or begins anew.
    std::function<void(const SamplingPlan&)> planned = [](const SamplingPlan&) {};
    /// After the gap. Unless it `isFinal`, sampling is tried again.
    std::function<void(const Error&, bool isFinal)> failed = [](const Error&, bool) {};
};

/// One user's share of a stream of samples. It only reads. Destroy it before the devices that it samples.
class Tap {
public:
    Tap() = default;
    virtual ~Tap() = default;
    Tap(const Tap&) = delete;
    Tap& operator=(const Tap&) = delete;

    /// Of devices with the same streamOf(). With none, a tap on a link listens to what others sample.
    virtual void setProbes(Probes probes) = 0;
    /// Hands on what has been sampled and is still waiting.
    virtual void flush() {}
    /// The core's cycles that were lost because this thread was too busy to take them.
    virtual std::uint64_t lostCycles() const { return 0; }
};

/// The same for all devices that are sampled together: the axes of the motion core.
const void* streamOf(Device& device);

/// The device has a sampler. All taps on a link share one sweep of all their words, as fast as the link
/// allows and behind all its other work. A tap on the motion core gets every cycle.
std::unique_ptr<Tap> openTap(Device& device, TapHandlers handlers);

/// Whether a tap on this link is sampling now. False for the motion core, where that costs others nothing.
bool isLinkSampled(Device& device);

}  // namespace servodesk
