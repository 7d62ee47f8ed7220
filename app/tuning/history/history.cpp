#include "app/tuning/history/history.h"

#include <algorithm>
#include <array>

#include "protocols/base/text.h"

namespace servodesk::tuner {

Result<> Setup::checkNumbers() const {
    const bool areSound = std::ranges::all_of(std::array{travelTurns, testCurrent.value_or(1), speedRpm,
                                                         followingErrorTurns, torqueNmPerA.value_or(1)},
                                              [](double value) { return value > 0 && value < 1e9; });
    return areSound
               ? Result<>()
               : fail(Cause::Invalid, Text::tr("The travel, the test current, the speed, the following error "
                                               "and the torque constant must be numbers above zero."));
}

std::shared_ptr<const ResponseRun> History::response(int id) const {
    const auto found = std::ranges::find_if(responses, [id](const auto& run) { return run->id == id; });
    return found == responses.end() ? nullptr : *found;
}

int History::add(StepRun run) {
    run.id = ++lastId;
    steps.push_back(std::make_shared<const StepRun>(std::move(run)));
    if (steps.size() > kMostSteps) {
        steps.erase(steps.begin());
    }
    return lastId;
}

int History::add(ResponseRun run) {
    const auto unused = std::ranges::find_if(responses, [](const auto& old) { return !old->isUsed; });
    if (responses.size() >= kMostResponses && unused != responses.end()) {
        responses.erase(unused);
    }
    run.id = ++lastId;
    responses.push_back(std::make_shared<const ResponseRun>(std::move(run)));
    return lastId;
}

int History::add(Trial trial) {
    trial.id = ++lastId;
    trials.push_back(std::move(trial));
    if (trials.size() > kMostTrials) {
        trials.erase(trials.begin());
    }
    return lastId;
}

void History::use(int id, bool isUsed) {
    for (std::shared_ptr<const ResponseRun>& run : responses) {
        if (run->id == id && run->isUsed != isUsed && run->problem.empty()) {
            auto changed = std::make_shared<ResponseRun>(*run);
            changed->isUsed = isUsed;
            run = std::move(changed);
        }
    }
}

void History::useNone() {
    for (const auto& run : std::vector(responses)) {
        use(run->id, false);
    }
}

Gains differing(Gains gains, const Gains& other) {
    std::erase_if(gains, [&other](const auto& each) {
        const auto found = other.find(each.first);
        return found != other.end() && found->second == each.second;
    });
    return gains;
}

Gains overlaid(Gains gains, const Gains& changes) {
    for (const auto& [name, value] : changes) {
        gains[name] = value;
    }
    return gains;
}

}  // namespace servodesk::tuner
