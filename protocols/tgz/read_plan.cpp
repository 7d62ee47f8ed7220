#include "protocols/tgz/read_plan.h"

#include <algorithm>
#include <numeric>

namespace servodesk::tgz {
namespace {

/// `command`, grown to cover `span` too, if that touches it.
std::optional<Command> grownBy(const Command& command, const RegisterSpan& span) {
    const std::size_t end = command.first + command.count;
    const std::size_t count = std::max(end, span.first + span.count) - command.first;
    const bool fits =
        span.first <= end && span.first >> 8U == command.first >> 8U && count <= kMostBlockRegisters;
    return fits ? std::optional(Command::read(command.first, count)) : std::nullopt;
}

}  // namespace

ReadPlan::ReadPlan(std::vector<RegisterSpan> spans)
    : spans_(std::move(spans)), waiting_(spans_.size()), isSuspect_(spans_.size()) {
    std::iota(waiting_.begin(), waiting_.end(), 0);
    std::ranges::sort(waiting_, {}, [this](std::size_t span) { return spans_[span].first; });
}

std::vector<Command> ReadPlan::next() {
    // A read's reply is longer than its request, so only the reply can be too long.
    std::size_t replyBytes = kMarkBytes;
    sent_.clear();
    for (const std::size_t index : waiting_) {
        const RegisterSpan& span = spans_[index];
        const bool mayJoin = !sent_.empty() && !isSuspect_[index] && !isSuspect_[sent_.back().spans.back()];
        const std::optional<Command> grown = mayJoin ? grownBy(sent_.back().command, span) : std::nullopt;
        const Command command = grown.value_or(Command::read(span.first, span.count));
        replyBytes += command.replyBytes() - (grown ? sent_.back().command.replyBytes() : 0);
        if (replyBytes > kMostDatagramBytes) {
            break;
        }
        Block& block = grown ? sent_.back() : sent_.emplace_back();
        block.command = command;
        block.spans.push_back(index);
    }
    std::vector<Command> commands;
    std::ranges::transform(sent_, std::back_inserter(commands), &Block::command);
    return commands;
}

std::vector<std::pair<std::size_t, ReadPlan::Answered>> ReadPlan::take(const std::vector<Outcome>& outcomes) {
    std::vector<std::pair<std::size_t, Answered>> answered;
    std::vector<bool> isAnswered(spans_.size());
    for (std::size_t at = 0; at < outcomes.size(); ++at) {
        const Outcome& outcome = outcomes[at];
        for (const std::size_t index : sent_[at].spans) {
            const std::size_t begin = spans_[index].first - sent_[at].command.first;
            const std::size_t end = begin + spans_[index].count;
            if (end <= outcome.values.size()) {
                const auto values = std::span(outcome.values).subspan(begin, end - begin);
                answered.emplace_back(index, Answered{.values = {values.begin(), values.end()}});
            } else if (begin <= outcome.done && outcome.done < end) {
                answered.emplace_back(index, Answered{outcome.status});
            } else {
                isSuspect_[index] = true;
                continue;
            }
            isAnswered[index] = true;
        }
    }
    std::erase_if(waiting_, [&](std::size_t index) { return isAnswered[index]; });
    return answered;
}

}  // namespace servodesk::tgz
