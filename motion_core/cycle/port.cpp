#include "motion_core/cycle/port.h"

#include "motion_core/cnc/path_run.h"
#include "motion_core/cycle/excitation.h"
#include "motion_core/plc/plc_run.h"

namespace servodesk::core {

void Port::send(Batch batch) {
    std::erase_if(jobs_, [](const std::shared_ptr<Job>& job) { return job->hasEnded(); });
    if (batch.recording) {
        jobs_.push_back(batch.recording);
    }
    if (batch.recipe) {
        jobs_.push_back(batch.recipe);
    }
    if (batch.excitation) {
        jobs_.push_back(batch.excitation);
    }
    if (batch.plc) {
        jobs_.push_back(batch.plc);
    }
    if (batch.path) {
        jobs_.push_back(batch.path);
    }
    batch.values.resize(batch.reads.size());
    inbox_.push(&underWay_.emplace_back(std::move(batch)));
}

std::optional<Batch> Port::takeAnswer() {
    // The cycle drops a batch from the inbox once it has answered it.
    if (underWay_.size() == kMostBatches - inbox_.room()) {
        return std::nullopt;
    }
    Batch answered = std::move(underWay_.front());
    underWay_.pop_front();
    return answered;
}

void Port::stop(ServoMask servos) {
    heldStops_.fetch_or(servos);
    newStops_.fetch_or(servos);
}

void Port::stopCammings(CammingMask devices) {
    heldCammingStops_.fetch_or(devices);
    newCammingStops_.fetch_or(devices);
}

}  // namespace servodesk::core
