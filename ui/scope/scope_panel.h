#pragma once

#include <memory>
#include <string>

#include <QCoreApplication>
#include <QWidget>

#include "motion_core/signal/trace.h"
#include "protocols/base/result.h"
#include "protocols/base/signal.h"
#include "protocols/base/task.h"

class QLabel;
class QLineEdit;
class QSplitter;
class QTimer;

namespace servodesk {
class Acquisition;
struct Capture;
}  // namespace servodesk

namespace servodesk::ui {

class ChannelList;
class ScopeToolbar;
class ScopeView;

/// The oscilloscope: a channel list, a slim toolbar and the plot.
class ScopePanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScopePanel)

public:
    explicit ScopePanel(QWidget* parent = nullptr);

    /// Null for none. Take it away before it is destroyed.
    void setAcquisition(Acquisition* acquisition);
    /// Loads in the background, and shows the file until the next capture begins.
    void showCaptureFile(const std::string& path);

    /// The one shown, or null.
    std::shared_ptr<const Capture> capture() const;
    /// The one dimmed behind it, or null.
    std::shared_ptr<const Capture> overlay() const;
    /// From the capture's origin.
    TimeRange visibleRange() const;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void connectControls();
    void runOrPause();
    void takeSingleShot();
    void report(const Result<>& result);
    void toggleChannel(const std::string& name, bool isChecked);
    bool canAddChannels() const;
    void addTypedChannel();
    void editScales();
    void askToSave();
    void save(const std::string& path, std::shared_ptr<const Capture> capture);
    void closeFile();

    bool isAcquiring() const;
    std::shared_ptr<const Capture> shownCapture() const;
    void updateChannels();
    /// Brings everything but the list's rows up to date.
    void refresh();
    void updatePlot();
    void updateControls();
    void updateStatus();
    void updateReadings();
    QString placeholder() const;

    QSplitter* splitter_;
    QLineEdit* search_;
    ChannelList* channels_;
    ScopeToolbar* toolbar_;
    QLabel* message_;
    ScopeView* view_;
    QTimer* frameTimer_;
    bool isOnScreen_ = false;  ///< unlike isVisible(), false in a minimised window

    Acquisition* acquisition_ = nullptr;
    std::vector<Subscription> subscriptions_;
    TaskScope shots_;
    bool isTakingShot_ = false;
    QString problem_;

    std::shared_ptr<const Capture> file_;  ///< shown in place of the acquisition's capture
    QString fileName_;
    QString fileActivity_;
    int latestLoad_ = 0;  ///< an earlier one that ends later is dropped
};

}  // namespace servodesk::ui
