#pragma once

#include <QCoreApplication>

#include "app/cia402/drive_axis.h"
#include "ui/fields/device_view.h"

namespace servodesk::ui {

/// A view of one CiA 402 axis, which follows the objects given while it is visible.
class AxisPage : public DeviceView {
protected:
    AxisPage(cia402::DriveAxis& axis, const std::vector<cia402::Object>& watched);

    cia402::DriveAxis& axis() const { return axis_; }
    const cia402::Objects& objects() const { return axis_.objects(); }

    /// Called as refresh() is, but during a test at most ten times a second.
    virtual void showAxis() = 0;

private:
    void refresh() final;

    cia402::DriveAxis& axis_;
    Timer refreshTimer_;
};

/// A card with the state, the mode, and the actual values in their units.
QWidget* makeActualValues(cia402::DriveAxis& axis);

/// Warns while a TGZ's D-Mode does not suit its mode of operation, and offers the fix.
QWidget* makeMismatchBanner(cia402::DriveAxis& axis);

}  // namespace servodesk::ui
