#pragma once

#include <memory>
#include <string>

#include <QCoreApplication>
#include <QWidget>

#include "motion_core/signal/trace.h"

namespace servodesk {
class Acquisition;
struct Capture;
}  // namespace servodesk

namespace servodesk::ui {

/// The oscilloscope: a channel list, a slim toolbar and the plot.
class ScopePanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScopePanel)

public:
    explicit ScopePanel(QWidget* parent = nullptr);
    ~ScopePanel() override;

    /// Null for none. Take it away before it is destroyed.
    void setAcquisition(Acquisition* acquisition);
    /// Loads in the background, and shows the file until the next capture begins.
    void showCaptureFile(const std::string& path);

    /// The one shown, or null.
    std::shared_ptr<const Capture> capture() const;
    /// From the capture's origin.
    TimeRange visibleRange() const;
};

}  // namespace servodesk::ui
