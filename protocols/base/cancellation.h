#pragma once

#include <atomic>
#include <memory>

namespace servodesk {

/// Copies share one flag, across threads. Work that carries a cancelled flag is never started.
class Cancellation {
public:
    void cancel() const { flag_->store(true); }
    bool isCancelled() const { return flag_->load(); }

private:
    std::shared_ptr<std::atomic<bool>> flag_ = std::make_shared<std::atomic<bool>>(false);
};

}  // namespace servodesk
