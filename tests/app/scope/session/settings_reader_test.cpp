#include "app/scope/session/settings_reader.h"

#include <gtest/gtest.h>

#include "app/device/workbench.h"

namespace servodesk::test {
namespace {

/// Virtual, but as on a real clock no two readings are alike.
class CreepingScheduler final : public Scheduler {
public:
    CreepingScheduler() = default;
    ~CreepingScheduler() override {
        while (nextDeadline().value_or(Nanoseconds::max()) <= now_) {
            runNextTimer();
        }
    }

    Nanoseconds now() const override { return ++now_; }
    bool isVirtual() const override { return true; }
    void post(Action action) override { at(now_, std::move(action)); }

    bool runUntil(const std::function<bool()>& done) {
        const Nanoseconds end = now_ + std::chrono::seconds(30);
        while (!done() && now_ < end && nextDeadline()) {
            now_ = std::max(now_, nextDeadline().value_or(now_));
            runNextTimer();
        }
        return done();
    }

private:
    mutable Nanoseconds now_{0};
};

TEST(SettingsReaderOnAMovingClock, EveryCaptureGetsWhatIsReadAfterIt) {
    CreepingScheduler clock;
    Workbench workbench(clock, clock);
    const std::unique_ptr<Device> device = workbench.open("tga:sim").value();
    device->keepConnected();
    ASSERT_TRUE(clock.runUntil([&device] { return device->isReady(); }));
    const auto unreadIn = [](const Capture& capture) {
        return std::ranges::count(capture.settings, std::string(), &CaptureSetting::value);
    };

    SettingsReader reader(*device);
    const auto first = std::make_shared<Capture>();
    const auto second = std::make_shared<Capture>();
    reader.addTo(first, "feed");
    reader.addTo(second, "feed");
    EXPECT_GT(unreadIn(*first), 50);
    ASSERT_TRUE(clock.runUntil([&reader] { return !reader.isBusy(); }));
    const auto later = std::make_shared<Capture>();
    reader.addTo(later, "feed");

    for (const auto& capture : {first, second, later}) {
        EXPECT_GT(capture->settings.size(), 100U);
        EXPECT_EQ(unreadIn(*capture), 0);
    }
}

}  // namespace
}  // namespace servodesk::test
