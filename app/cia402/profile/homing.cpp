#include "app/cia402/profile/homing.h"

#include <algorithm>

#include "app/cia402/profile/states.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {

std::string HomingMethod::title() const {
    if (!moves()) {
        return number == 35 ? Text::tr("Here (older number)") : Text::tr("Here");
    }
    std::string name = side < 0 ? Text::tr("Negative limit switch") : Text::tr("Positive limit switch");
    if (mark == Mark::HomeSwitch) {
        name = side < 0 ? Text::tr("Negative home switch") : Text::tr("Positive home switch");
    }
    return usesIndex ? Text::tr("%1, index").arg(name) : name;
}

std::string HomingMethod::explanation() const {
    if (!moves()) {
        const std::string here = Text::tr("The axis does not move. Where it stands becomes home.");
        return number == 35 ? here + " " + Text::tr("Newer drives call this method 37.").arg() : here;
    }
    const std::string direction = side < 0 ? Text::tr("negative") : Text::tr("positive");
    const std::string search =
        mark == Mark::LimitSwitch
            ? Text::tr("Runs in the %1 direction onto the limit switch, then creeps back.").arg(direction)
            : Text::tr("Runs in the %1 direction onto the home switch, unless it is on it, then creeps back.")
                  .arg(direction);
    const std::string home = usesIndex ? Text::tr("Home is the first index pulse after the switch lets go.")
                                       : Text::tr("Home is where the switch lets go.");
    return search + " " + home;
}

const std::vector<HomingMethod>& homingMethods() {
    using Mark = HomingMethod::Mark;
    static const std::vector<HomingMethod> methods{{1, Mark::LimitSwitch, -1, true},
                                                   {2, Mark::LimitSwitch, 1, true},
                                                   {3, Mark::HomeSwitch, 1, true},
                                                   {5, Mark::HomeSwitch, -1, true},
                                                   {17, Mark::LimitSwitch, -1},
                                                   {18, Mark::LimitSwitch, 1},
                                                   {19, Mark::HomeSwitch, 1},
                                                   {21, Mark::HomeSwitch, -1},
                                                   {35},
                                                   {37}};
    return methods;
}

const HomingMethod* findHomingMethod(std::int64_t number) {
    const auto found = std::ranges::find(homingMethods(), number, &HomingMethod::number);
    return found == homingMethods().end() ? nullptr : &*found;
}

HomingProgress homingProgressOf(std::int64_t statusword) {
    const bool isReached = (statusword & status::kTargetReached) != 0;
    if ((statusword & status::kModeError) != 0) {
        return HomingProgress::Failed;
    }
    if ((statusword & status::kAcknowledged) != 0) {
        return isReached ? HomingProgress::Done : HomingProgress::Attained;
    }
    return isReached ? HomingProgress::Idle : HomingProgress::Searching;
}

}  // namespace servodesk::cia402
