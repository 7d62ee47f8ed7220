#include "protocols/simulation/tga_triggers.h"

#include <algorithm>

namespace servodesk::sim {

std::vector<int> TgaTriggers::step(const TgaMemory& ram, unsigned inputs, unsigned status) {
    const Edges levels = stepLevels(inputs, status);
    const Edges timer = stepTimer(ram);
    std::vector<int> due;
    int number = 0;
    for (int& ticks : ticksToStart_) {
        ++number;
        if (!ram.isOn(taskAddress(number, TaskField::Enable))) {
            ticks = 0;
            continue;
        }
        const auto trigger = static_cast<TaskTrigger>(ram.word(taskAddress(number, TaskField::Trigger)));
        const auto edge = static_cast<TaskEdge>(ram.word(taskAddress(number, TaskField::Edge)));
        const unsigned seen =
            edge == TaskEdge::Rising ? levels.rising | timer.rising : levels.falling | timer.falling;
        if (ticks == 0 && trigger <= TaskTrigger::SpeedZero && (seen & maskOf(trigger)) != 0) {
            ticks = ram.word(taskAddress(number, TaskField::Delay)) + 1;
        }
        if (ticks == 1) {
            due.push_back(number);
        }
        if (ticks > 0) {
            --ticks;
        }
    }
    return due;
}

bool TgaTriggers::isWaiting() const {
    return std::ranges::any_of(ticksToStart_, [](int ticks) { return ticks > 0; });
}

TgaTriggers::Edges TgaTriggers::stepLevels(unsigned inputs, unsigned status) {
    const unsigned inputs4To8 = (inputs >> 3U) & 0x1FU;
    const unsigned levels = inputs4To8 * maskOf(TaskTrigger::In4) |
                            maskOf(TaskTrigger::InPosition, (status & maskOf(TgaStatus::InPosition)) != 0) |
                            maskOf(TaskTrigger::SpeedZero, (status & maskOf(TgaStatus::SpeedZero)) != 0);
    const unsigned changed = levels ^ levels_.value_or(levels);
    levels_ = levels;
    return {.rising = changed & levels, .falling = changed & ~levels};
}

TgaTriggers::Edges TgaTriggers::stepTimer(const TgaMemory& ram) {
    if (!ram.isOn(address::kTimerRunning)) {
        timerTicks_ = 0;
        return {};
    }
    const int period = std::max<int>(2, ram.word(address::kTimerPeriod));
    const Edges edges{.rising = maskOf(TaskTrigger::Timer, timerTicks_ == 0),
                      .falling = maskOf(TaskTrigger::Timer, timerTicks_ == period / 2)};
    timerTicks_ = timerTicks_ + 1 < period ? timerTicks_ + 1 : 0;
    return edges;
}

}  // namespace servodesk::sim
