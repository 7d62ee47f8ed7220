#pragma once

#include <atomic>

namespace servodesk::core {

/// Work that the cycle does for a producer over many cycles. Its Port keeps it alive until it has ended.
class Job {
public:
    Job() = default;
    virtual ~Job() = default;
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    /// It ends in the next cycle.
    void cancel() { isCancelled_.store(true, std::memory_order_relaxed); }
    /// The cycle no longer touches it, and all that it wrote can be read.
    bool hasEnded() const { return hasEnded_.load(std::memory_order_acquire); }

    // For the cycle.

    bool isCancelled() const { return isCancelled_.load(std::memory_order_relaxed); }
    void end() { hasEnded_.store(true, std::memory_order_release); }

private:
    std::atomic<bool> isCancelled_ = false;
    std::atomic<bool> hasEnded_ = false;
};

}  // namespace servodesk::core
