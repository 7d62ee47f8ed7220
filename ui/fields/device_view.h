#pragma once

#include <string>
#include <vector>

#include <QWidget>

#include "app/device/device.h"

namespace servodesk::ui {

/// A widget that follows a device, and has its parameters polled, only while it is visible.
class DeviceView : public QWidget {
public:
    Device& device() const { return device_; }
    const std::vector<std::string>& names() const { return names_; }

protected:
    DeviceView(Device& device, std::vector<std::string> names, QWidget* parent = nullptr);

    /// Called on showing, and whenever the device, its dictionary or one of names() changes.
    virtual void refresh() = 0;

    /// The last value read, be it stale. Absent if there is none, or the parameter is not available.
    std::optional<Value> valueOf(const std::string& name) const;
    /// The key of the choice that a parameter holds, or empty.
    std::string choiceOf(const std::string& name) const;

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void watchWhatIsReadable();

    Device& device_;
    std::vector<std::string> names_;
    std::vector<Subscription> subscriptions_;
    Subscription watch_;
};

/// Device::checkAvailable, which also refuses a list of choices that has no code at all.
Result<> checkUsable(const Device& device, const std::string& name);

}  // namespace servodesk::ui
