#pragma once

#include <functional>
#include <memory>
#include <string>

namespace servodesk::ui {

/// While it exists, logind keeps the computer from sleeping: on request, when idle, and when its lid is
/// closed. The lock is a file descriptor, so it ends with the process, however that ends.
class SleepInhibitor {
public:
    /// Returns at once. `refused` is called later, with a text for the user, unless all three were granted.
    explicit SleepInhibitor(std::function<void(const std::string& warning)> refused);
    ~SleepInhibitor();
    SleepInhibitor(const SleepInhibitor&) = delete;
    SleepInhibitor& operator=(const SleepInhibitor&) = delete;

private:
    class Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace servodesk::ui
