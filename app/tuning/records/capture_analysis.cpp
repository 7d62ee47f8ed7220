#include "app/tuning/records/capture_analysis.h"

#include "app/scope/csv/sample_layout.h"
#include "app/tuning/records/even_record.h"
#include "app/tuning/records/refusal_text.h"
#include "protocols/base/text.h"

namespace servodesk::tuning {
namespace {

Result<const Channel*> channelNamed(const Capture& capture, const std::string& name) {
    const std::string wanted = lowered(trimmed(name));
    if (const auto exact = std::ranges::find(capture.channels, name, &Channel::name);
        exact != capture.channels.end()) {
        return &*exact;
    }
    std::vector<const Channel*> alike;
    std::vector<std::string> names;
    for (const Channel& channel : capture.channels) {
        names.push_back('"' + channel.name + '"');
        if (lowered(channel.name) == wanted || lowered(channel.label) == wanted) {
            alike.push_back(&channel);
        }
    }
    if (alike.size() == 1) {
        return alike.front();
    }
    return fail(Cause::Invalid,
                Text::tr("There is no column \"%1\". After the time, which must come first, there are %2.")
                    .arg(name, join(names, ", ")));
}

Result<std::vector<const Channel*>> channelsNamed(const Capture& capture,
                                                  const std::vector<std::string>& names) {
    std::vector<const Channel*> channels;
    for (const std::string& name : names) {
        const Result<const Channel*> channel = channelNamed(capture, name);
        if (!channel) {
            return fail(channel.error());
        }
        channels.push_back(*channel);
    }
    // Every figure rests on the time, so the importer's warning that it may be another column is not enough.
    for (const Channel& channel : capture.channels) {
        if (sample_csv::isTimeName(channel.name) && std::ranges::count(channels, &channel) == 0 &&
            capture.damage.find('"' + channel.name + '"') != std::string::npos) {
            return fail(Cause::Invalid,
                        Text::tr("The time must be the first column, but \"%1\" is not.").arg(channel.name));
        }
    }
    return channels;
}

struct KnownUnit {
    std::string_view name;
    double scale;
};

/// The first unit is also that of a channel with none.
Result<double> scaleOf(const Channel& channel, std::initializer_list<KnownUnit> units) {
    const std::string unit =
        channel.unit.empty() || channel.unit == "-" ? lowered(units.begin()->name) : lowered(channel.unit);
    for (const KnownUnit& known : units) {
        if (unit == lowered(known.name)) {
            return known.scale;
        }
    }
    return fail(
        Cause::Invalid,
        Text::tr("\"%1\" is in %2, but must be in %3.").arg(channel.name, channel.unit, units.begin()->name));
}

std::string whyNotSettled(const StepMetrics& metrics) {
    if (metrics.isTooNoisyToSettle) {
        return Text::tr("No settling time: noise of %1 % hides the band of 2 %.")
            .arg(formatRounded(metrics.noisePercent, 1));
    }
    return Text::tr(
               "No settling time: the response is not seen to stay within 2 %. It ends %1 % from the target.")
        .arg(formatRounded(metrics.finalErrorPercent, 1));
}

std::vector<std::string> warningsOf(const Identification& found, const FrequencyResponse& response) {
    std::vector<std::string> warnings;
    if (!found.resonanceHz) {
        warnings.push_back(
            Text::tr("No resonance is seen between %1 and %2 Hz.")
                .arg(formatRounded(found.lowestHz, 1), formatRounded(found.plant.highestHz, 1)));
    } else if (found.plant.modes.size() > 1) {
        warnings.push_back(Text::tr("There are %1 resonances, of which this is the strongest.")
                               .arg(found.plant.modes.size()));
    }
    if (found.isInverted) {
        warnings.push_back(Text::tr("The output is counted against the input."));
    }
    if (response.saturatedPeriods > 0) {
        warnings.push_back(
            Text::tr("Periods left out because the input saturates: %1.").arg(response.saturatedPeriods));
    }
    if (response.distortion > kNotableDistortion) {
        warnings.push_back(Text::tr("The response is distorted by %1 %, as it is by friction or backlash, so "
                                    "the figures may change with the amplitude.")
                               .arg(formatRounded(100 * response.distortion, 0)));
    }
    return warnings;
}

}  // namespace

Result<StepAnalysis> analyseStep(const Capture& capture, const StepQuery& query) {
    const Result<std::vector<const Channel*>> channels =
        channelsNamed(capture, {query.command, query.response});
    if (!channels) {
        return fail(channels.error());
    }
    const std::vector<Step> steps = findSteps(channels->front()->trace);
    if (steps.empty()) {
        return explained<StepAnalysis>(refuse(Refusal::Reason::NoStep));
    }
    if (query.step > steps.size()) {
        return fail(Cause::Invalid,
                    Text::tr("There is no step %1: the last is step %2.").arg(query.step, steps.size()));
    }
    const Step& step = steps[std::max<std::size_t>(query.step, 1) - 1];
    const Result<StepMetrics> metrics = explained(measureStep(channels->back()->trace, step, query.height));
    if (!metrics) {
        return fail(metrics.error());
    }
    if (!metrics->riseTimeS) {
        return fail(Cause::Refused, Text::tr("The response never reaches 90 % of the step: it ends at %1 %.")
                                        .arg(formatRounded(100 + metrics->finalErrorPercent, 1)));
    }
    StepAnalysis analysis{*metrics};
    if (query.step == 0 && steps.size() > 1) {
        analysis.warnings.push_back(
            Text::tr("There are %1 steps. This is the first, from %2 to %3.")
                .arg(steps.size(), formatRounded(step.from, 4), formatRounded(step.to, 4)));
    }
    if (!metrics->settlingTimeS) {
        analysis.warnings.push_back(whyNotSettled(*metrics));
    }
    return analysis;
}

Result<PlantAnalysis> analysePlant(const Capture& capture, const PlantQuery& query) {
    constexpr double kRpm = kRadPerCycle / 60;
    const Result<std::vector<const Channel*>> found =
        channelsNamed(capture, {query.excitation, query.input, query.output});
    if (!found) {
        return fail(found.error());
    }
    const std::vector<const Channel*>& channels = *found;
    const Result<double> amperes =
        scaleOf(*channels[1],
                {{"A", 1}, {"Arms", 1}, {"A rms", 1}, {"Apk", 1}, {"amp", 1}, {"amps", 1}, {"mA", 1e-3}});
    const Result<double> radS = scaleOf(*channels[2], {{"rpm", kRpm},
                                                       {"1/min", kRpm},
                                                       {"min-1", kRpm},
                                                       {"r/min", kRpm},
                                                       {"rev/min", kRpm},
                                                       {"U/min", kRpm},
                                                       {"ot/min", kRpm},
                                                       {"rad/s", 1},
                                                       {"rev/s", kRadPerCycle},
                                                       {"rps", kRadPerCycle}});
    if (!amperes || !radS) {
        return fail(amperes ? radS.error() : amperes.error());
    }
    const Outcome<FrequencyResponse> response = responseOfTraces(
        {channels[0]->trace, channels[1]->trace, channels[2]->trace, *amperes, *radS}, query.period);
    if (response && response->sampleS >= 1) {
        return fail(Cause::Invalid, Text::tr("The samples are %1 s apart. The first column must be the time, "
                                             "in seconds unless its header names a unit.")
                                        .arg(formatRounded(response->sampleS, 3)));
    }
    return explained(response.and_then([&query](const FrequencyResponse& lines) {
               return identifyPlant(lines, query.torqueNmPerA);
           }))
        .map([&response](const Identification& plant) {
            return PlantAnalysis{plant, warningsOf(plant, *response)};
        });
}

}  // namespace servodesk::tuning
