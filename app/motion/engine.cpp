#include "app/motion/engine.h"

namespace servodesk::motion {

Engine::Engine(const core::Settings& settings, core::Fieldbus* bus, Scheduler& scheduler,
               Nanoseconds lifeLimit)
    : core_(settings, bus != nullptr ? *bus : virtualBus_),
      port_(core_.addPort(lifeLimit)),
      stepper_(scheduler) {
    if (scheduler.isVirtual()) {
        stepAt(scheduler.now() + core_.period());
    } else {
        thread_.emplace(core_);
    }
}

Engine::~Engine() {
    if (!thread_) {
        for (core_.close(); !core_.hasClosed(); deadline_ += core_.period()) {
            core_.step(deadline_);
        }
    }
}

void Engine::stepAt(Nanoseconds deadline) {
    deadline_ = deadline;
    stepper_.startAt(deadline, [this, deadline] {
        core_.step(deadline);
        stepAt(deadline + core_.period());
    });
}

void Engine::send(core::Batch batch) {
    backlog_.push_back(std::move(batch));
    sendBacklog();
}

std::optional<core::Batch> Engine::takeAnswer() {
    std::optional<core::Batch> answer = port_.takeAnswer();
    sendBacklog();
    return answer;
}

void Engine::sendBacklog() {
    for (; !backlog_.empty() && !port_.isFull(); backlog_.pop_front()) {
        port_.send(std::move(backlog_.front()));
    }
}

}  // namespace servodesk::motion
