#include "app/tgz/udp/tgz_sampler.h"

#include "app/tgz/udp/tgz_link.h"
#include "protocols/base/co_try.h"

namespace servodesk::tgz {

TgzSampler::TgzSampler(TgzLink& link)
    : SamplerWithoutRecorder(Text::tr("How a TGZ's own recorder is set up is not published.")), link_(link) {}

Task<Result<SamplingPlan>> TgzSampler::prepare(std::vector<ParameterRef> channels) {
    channels_ = std::move(channels);
    co_return SamplingPlan{Text::tr("chained UDP reads"), kSamplePeriod};
}

Task<Result<Sweep>> TgzSampler::sweep(Cancellation cancellation) {
    const std::vector<ParameterRef> channels = channels_;
    const Dispatch dispatch{Priority::Sampling, cancellation};
    const TgzLink::Readings readings = co_await link_.readAll(channels, dispatch);
    Sweep sweep{.isDoubtful = readings.wasRetried};
    for (std::size_t at = 0; at < channels.size(); ++at) {
        const Result<Reading>& reading = readings.results[at];
        CO_CHECK(reading);
        sweep.times.push_back(reading->time);
        sweep.values.push_back(channels[at]->toPlotted(reading->value));
    }
    co_return sweep;
}

}  // namespace servodesk::tgz
