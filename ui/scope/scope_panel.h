#pragma once

#include <memory>
#include <set>
#include <string>

#include <QCoreApplication>
#include <QWidget>

#include "app/scope/capture.h"
#include "protocols/base/result.h"
#include "protocols/base/signal.h"
#include "protocols/base/task.h"

class QJsonObject;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QSplitter;
class QTimer;
class QToolButton;

namespace servodesk {
class Acquisition;
class Device;
class ScopeSession;
struct FlightRecord;
struct ScopeSetup;
}  // namespace servodesk

namespace servodesk::ui {

class CaptureLibrary;
class CapturesPane;
class ChannelChoice;
class ChannelList;
class ChannelSets;
class FileJobs;
class MathChannels;
class ScopeStatusLine;
class ScopeToolbar;
class ScopeView;
class SettingsPane;
struct CaptureEntry;

/// The oscilloscope: a toolbar, the channel list, the plot, and panes beside it.
class ScopePanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScopePanel)

public:
    /// Takes its clock from the first device.
    explicit ScopePanel(QWidget* parent = nullptr);
    explicit ScopePanel(Scheduler& scheduler, QWidget* parent = nullptr);
    ~ScopePanel() override;

    ScopeSession& session() const;
    /// Again, to rename it. Detach it before it is destroyed.
    void attach(const std::string& name, Acquisition& acquisition);
    void detach(Acquisition& acquisition);
    /// That of the device in front, whose signals the list offers. Null for none. One that was not attached
    /// is attached until the next call: take it away before it is destroyed.
    void setAcquisition(Acquisition* acquisition);

    /// Makes them channels, or says why not.
    void addSignals(Device& device, const std::vector<std::string>& names);
    /// Opens a menu of the word and its bits at that point of the screen.
    void offerBits(Device& device, const std::string& word, QPoint point);

    /// Loads in the background, and shows the file until the user begins another capture.
    void showCaptureFile(const std::string& path);
    void showFlightRecord(const FlightRecord& record);

    /// The one shown, or null.
    std::shared_ptr<const Capture> capture() const;
    /// The previous motion, dimmed behind it, or null.
    std::shared_ptr<const Capture> overlay() const;
    /// From the capture's origin.
    TimeRange visibleRange() const;

    /// Without a file, named channel sets last as long as the panel.
    void keepChannelSetsIn(const std::string& path);
    ChannelSets& channelSets() const { return *sets_; }
    /// The channels, the trigger and the view's set-up, for the project. Empty text is a fresh start.
    std::string setupText() const;
    void restoreSetup(const std::string& text);

    /// What quitting would lose or end, a sentence each.
    std::vector<std::string> unsavedWork() const;
    void giveUpUnsavedWork();

    /// The state and the rate in words. A dock may move it into its title bar.
    QWidget* statusLine() const;
    /// The user has asked for something that is of no use out of sight.
    Signal<> wantsShowing;
    /// setupText() is another, and not by restoreSetup().
    Signal<> setupEdited;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Pane {
        QToolButton* button;
        QWidget* widget;
    };

    ScopePanel(Scheduler* scheduler, QWidget* parent);

    // panel/panel_layout.cpp
    void layOut();
    void addPanes();
    /// With a button called `name` that shows it.
    void addPane(const char* name, const QString& title, const QString& iconName, const QString& tip,
                 QWidget* pane);
    void showPane(QWidget* pane, bool isShown);
    /// Closes those that there is no room for, the longest open first.
    void fitPanes();
    void shareWithAnalysis();
    /// A pane beside the plot needs the channel list's room.
    bool listGivesWay() const;
    void fitSideWidth();
    void toggleCursors(bool areWanted);
    void fitListWidth();
    void connectControls();
    void offerLanes();
    void offerExports();

    // panel/panel_commands.cpp: channels, the trigger and running
    void useClock(Scheduler& scheduler);
    void report(const Result<>& result);
    void changeSetup(const std::function<void(ScopeSetup&)>& change);
    void runOrPause();
    void run();
    void askToDiscardSurplus();
    void keepIfUnsaved(const FlightRecord& record);
    void takeSingleShot();
    void recordToDisk();
    void editTrigger();
    void chooseSignals();
    void toggleChannel(const std::string& key, bool isChecked);
    void addTypedChannel();
    void followNewCapture();

    // panel/panel_setups.cpp: the project's set-up, and the channel sets
    QJsonObject setupAsJson(const ScopeSetup& setup) const;
    Result<> applySetup(const QJsonObject& object, bool fitsToCurrentDevice);
    void noteSetup();
    void offerChannelSets();
    void askToKeepChannelSet();

    // panel/panel_files.cpp: which capture is shown, and what leaves as a file
    void openFile(const std::string& path, bool asOverlay);
    void openAsSpectrum(const std::string& path, const QString& whyNoCapture);
    void showEntry(const CaptureEntry& entry);
    void showLatest();
    void overlayEntry(const CaptureEntry& entry, bool isOverlay);
    void discardEntry(const CaptureEntry& entry);
    void editNotes();
    /// Says so if it is: a file would get only some of their samples.
    bool isWaitingForMath();
    void askToSave();
    void exportTable(bool isBetweenCursors);
    void exportPicture(const QString& filter);
    void copyPicture();
    void copyTable();
    void pasteTable();
    void finishWriting(const std::string& path, const Result<>& written);
    /// A snapshot of the shown one, with the notes as they are now.
    std::shared_ptr<const Capture> captureToWrite(std::optional<TimeRange> fromOrigin = {}) const;
    std::string shownNotes() const;
    QString suggestedName() const;

    // panel/scope_panel.cpp: keeping the widgets up to date
    bool isLive() const;
    bool isRolling() const;
    std::shared_ptr<const Capture> wantedCapture() const;
    void updateChannels();
    void updateRows();
    /// Brings everything but the lists up to date.
    void refresh();
    void updatePlot();
    void updateControls();
    void updateStatus();
    void updateMessage();
    void updateReadings();
    void updatePanes();
    QString placeholder() const;

    std::unique_ptr<Scheduler> ownClock_;
    Scheduler* clock_ = nullptr;
    std::unique_ptr<ChannelChoice> choice_;
    std::unique_ptr<CaptureLibrary> library_;
    std::unique_ptr<ChannelSets> sets_;
    Acquisition* guest_ = nullptr;  ///< attached by setAcquisition()

    ScopeToolbar* toolbar_;
    ScopeStatusLine* status_;
    QSplitter* splitter_;
    QLineEdit* search_;
    ChannelList* channels_;
    QLabel* message_;
    ScopeView* view_;
    QWidget* analysis_;
    QSplitter* plots_;  ///< the analysis lies below the view, or beside it in a low panel
    QSplitter* side_;
    CapturesPane* captures_;
    SettingsPane* settings_;
    QPlainTextEdit* notes_;
    std::vector<Pane> panes_;  ///< the last to be opened comes last
    FileJobs* jobs_;
    MathChannels* math_;
    QTimer* frameTimer_;
    bool isOnScreen_ = false;  ///< unlike isVisible(), false in a minimised window

    std::shared_ptr<const Capture> measured_;  ///< the shown one, as the session or a file has it
    std::set<std::string> unchecked_;          ///< channels of the shown capture
    Acquisition* shooting_ = nullptr;          ///< records in its drive for us
    std::optional<std::string> notedSetup_;    ///< none while one is being restored
    QString problem_;
    QString fileNews_;
    int latestLoad_ = 0;  ///< an earlier one that ends later is not shown
    TaskScope shots_;
    Subscription mathChanged_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
