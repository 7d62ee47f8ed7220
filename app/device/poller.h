#pragma once

#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "app/device/value.h"
#include "protocols/base/result.h"
#include "protocols/base/signal.h"
#include "protocols/base/task.h"

namespace servodesk {

class Device;

/// Reads what somebody is watching, one request at a time, so that other work shares the link.
class Poller {
public:
    explicit Poller(Device& device) : device_(device) {}

    /// Settings are read every round too if `briskly`.
    Subscription watch(std::vector<std::string> names, bool briskly);
    Task<Done> readRound();

private:
    struct Interest {
        std::vector<std::string> names;
        bool briskly = false;
        bool isNew = true;
    };

    std::vector<std::string> namesDue();
    void noteOutcome(const std::string& name, const Result<Reading>& result);

    Device& device_;
    std::vector<std::weak_ptr<Interest>> interests_;
    std::map<std::string, Nanoseconds> lastTried_;
    std::set<std::string> refused_;
};

}  // namespace servodesk
