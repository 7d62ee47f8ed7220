#pragma once

#include <functional>
#include <memory>
#include <utility>

/// What lets a transport be closed or destroyed from inside one of its own handlers.
namespace servodesk {

/// Calls a copy, if there is a handler, so that it may replace itself or destroy its owner. The caller
/// touches no member afterwards.
template <class Argument, class Value>
void callHandler(const std::function<void(Argument)>& handler, Value&& value) {
    if (handler) {
        std::function<void(Argument)>{handler}(std::forward<Value>(value));
    }
}

struct LateDeleter {
    void operator()(auto* object) const { object->deleteLater(); }
};

/// Owns a Qt object that may be in the middle of a signal when it is let go.
template <class Object>
using DeletedLater = std::unique_ptr<Object, LateDeleter>;

}  // namespace servodesk
