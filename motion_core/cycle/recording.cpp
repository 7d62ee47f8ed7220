#include "motion_core/cycle/recording.h"

namespace servodesk::core {

Recording::Recording(std::vector<Register> channels, std::size_t leastRows)
    : channels_(std::move(channels)), words_(leastRows * wordsPerRow()) {}

void Recording::sample(const Memories& memories, std::uint64_t cycle, Nanoseconds time) {
    if (words_.room() < wordsPerRow()) {
        return;
    }
    words_.stage(cycle);
    words_.stage(static_cast<std::uint64_t>(time.count()));
    for (const Register channel : channels_) {
        words_.stage(std::bit_cast<std::uint64_t>(memories.read(channel)));
    }
    words_.publish();
}

bool Recording::take(Row& row) {
    if (words_.size() == 0) {
        return false;
    }
    row.cycle = words_[0];
    row.time = Nanoseconds(static_cast<std::int64_t>(words_[1]));
    row.values.resize(channels_.size());
    for (std::size_t index = 0; index < channels_.size(); ++index) {
        row.values[index] = std::bit_cast<double>(words_[2 + index]);
    }
    words_.drop(wordsPerRow());
    return true;
}

}  // namespace servodesk::core
