#pragma once

#include "app/cli/commands.h"
#include "motion_core/servo/virtual_bus.h"
#include "protocols/base/virtual_scheduler.h"
#include "protocols/ethercat/bus/master.h"

namespace servodesk::cli {

/// The bus of `servoctl run`: "virtual", or "ethercat:PORT[?esi=FILE]". What it reports goes to standard
/// error.
class RunBus {
public:
    explicit RunBus(Context& context) : context_(context) {}

    /// Checks the name, and sends nothing.
    Result<> choose(const std::string& name, bool wantsRealTime);
    /// Afterwards, build the core on settings() and fieldbus().
    Task<Result<>> prepare(core::Settings settings);

    bool isRealTime() const { return isRealTime_; }
    const core::Settings& settings() const { return master_ ? master_->settings() : settings_; }
    core::Fieldbus& fieldbus() { return master_ ? master_->fieldbus() : virtualBus_; }
    /// Null on the virtual bus.
    ethercat::Master* master() const { return master_.get(); }
    /// Unless it runs in real time, advance this by a period before each cycle.
    VirtualScheduler& clock() { return clock_; }

private:
    Context& context_;
    bool isRealTime_ = false;
    std::string port_;
    std::vector<std::string> esiPaths_;
    core::Settings settings_;
    core::VirtualBus virtualBus_;
    VirtualScheduler clock_;
    std::unique_ptr<ethercat::Master> master_;
    Subscription events_;
};

}  // namespace servodesk::cli
