#include "ui/shell/bus_notices.h"

#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

constexpr int kBannersInBurst = 2;
constexpr std::chrono::seconds kBurstTime{2};

}  // namespace

BusNotices::BusNotices(BusService& bus, Scheduler& scheduler, BannerArea& banners, const QWidget& workspace)
    : bus_(bus),
      banners_(banners),
      workspace_(workspace),
      burst_(scheduler),
      eventCame_(bus.eventCame.connect([this](const ethercat::BusEvent& event) { post(event); })) {}

void BusNotices::post(const ethercat::BusEvent& event) {
    // A break is a condition, whose banner goes when it is mended.
    const bool isBreak = bus_.master() != nullptr && event.text == bus_.master()->breakText();
    if (!event.isFault || isBreak || (event.text == bus_.problem() && workspace_.isVisible())) {
        return;
    }
    if (!burst_.isActive()) {
        burst_.start(kBurstTime, [this] { inBurst_ = 0; });
    }
    if (++inBurst_ <= kBannersInBurst) {
        banners_.post(Severity::Error, qt(event.text));
    } else if (inBurst_ == kBannersInBurst + 1) {
        banners_.post(Severity::Error, tr("The bus has had more faults. Read them under Bus, Events."));
    }
}

}  // namespace servodesk::ui
