#pragma once

#include "app/objects/polling_sampler.h"
#include "protocols/canopen/pdo.h"

namespace servodesk::canopen {

class CanLink;

/// The value of `parameter`, which lies at `place` in the frame.
Result<Value> valueInPdo(const Parameter& parameter, const MappedObject& place, const CanFrame& frame);

/// Takes the channels that are in the node's cyclic transmit PDOs from those, and polls the rest. It changes
/// no mapping and no NMT state. Under control it sends SYNC for an operational node, if nobody else does.
class PdoSampler final : public PollingSampler {
public:
    explicit PdoSampler(CanLink& link);
    ~PdoSampler() override;

    Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) override;
    Task<Result<Sweep>> sweep(Cancellation cancellation) override;
    std::string bottleneck() const override { return advice_; }

private:
    class Run;

    /// The cyclic ones that hold any of the channels.
    std::vector<TransmitPdo> candidates() const;
    bool isQuickEnough(const TransmitPdo& pdo) const;
    bool shouldProduceSync() const;
    Task<Done> listen();
    bool couldDoBetter() const;
    Task<Result<Sweep>> sweepWith(std::shared_ptr<Run> run, Cancellation cancellation);

    CanLink& link_;
    std::vector<ParameterRef> channels_;
    /// The sweeps that are under way keep it alive, and with it our SYNC.
    std::weak_ptr<Run> run_;
    std::shared_ptr<Run> unstarted_;
    Timer abandoned_;
    bool usesPdos_ = false;
    bool hasTriedSync_ = false;
    Nanoseconds preparedAt_{0};
    std::string advice_;
};

}  // namespace servodesk::canopen
