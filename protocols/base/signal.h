#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace servodesk {

/// Keeps a handler connected, or an interest alive, for as long as it is held.
using Subscription = std::shared_ptr<void>;

/// A notification within one thread.
template <class... Arguments>
class Signal {
public:
    using Handler = std::function<void(Arguments...)>;

    [[nodiscard]] Subscription connect(Handler handler) {
        std::erase_if(handlers_, [](const auto& entry) { return entry.expired(); });
        auto subscription = std::make_shared<Handler>(std::move(handler));
        handlers_.emplace_back(subscription);
        return subscription;
    }

    void notify(Arguments... arguments) const {
        // A copy, because a handler may connect others.
        for (const auto& entry : std::vector(handlers_)) {
            if (const auto handler = entry.lock()) {
                (*handler)(arguments...);
            }
        }
    }

private:
    std::vector<std::weak_ptr<Handler>> handlers_;
};

}  // namespace servodesk
