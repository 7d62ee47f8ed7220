#pragma once

#include "app/scope/feed/samples.h"
#include "protocols/base/task.h"

namespace servodesk {

/// Reads the devices of one port in turn, in a small share of that port's time however many they are.
class Trickle {
public:
    /// `take` must leave the trickle alone. `isCovered` says that a word is being sampled anyway.
    struct Reader {
        std::shared_ptr<const Probes> probes;  ///< of one device, and at least one
        std::function<void(std::shared_ptr<const Samples>)> take;
        std::function<bool(const Probe&)> isCovered;
    };

    /// Destroy it before the devices.
    Trickle(Scheduler& scheduler, std::vector<Reader> readers);

private:
    Task<Done> run();
    static Task<Done> read(Reader& reader);

    Scheduler& scheduler_;
    std::vector<Reader> readers_;
    Task<Done> running_;
};

}  // namespace servodesk
