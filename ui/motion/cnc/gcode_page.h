#pragma once

#include <QCoreApplication>

#include "app/cnc/interpolator_service.h"
#include "ui/motion/core_view.h"
#include "ui/motion/source_file.h"

class QLabel;
class QPushButton;
class QSlider;

namespace servodesk::ui {

class LinkButton;
class PathAxesForm;
class ToolPathView;
class Remark;

/// Edits, draws and runs the G-code program of one interpolator at a time.
class GcodePage : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(GcodePage)

public:
    /// The window's thread checks and draws the program, which would take it too long on more.
    static constexpr std::size_t kLargestProgramBytes = std::size_t{2} << 20U;

    explicit GcodePage(const MotionContext& context);

    /// Into the interpolator that is on show, after asking if its text would be lost.
    void open(const std::string& path);

private:
    /// What the page remembers of each interpolator's text.
    struct Sheet {
        SourceFile::Origin origin;  ///< while another is on show
        /// The service's run is of this very text, so its line and its outcome apply.
        bool isTheOneRun = false;
        bool wasRunning = false;
        core::PathAxes start{};  ///< of the path as it is drawn
    };

    motion::InterpolatorService& interpolators() const { return service().interpolators(); }
    const motion::PathSetup& setup() const { return interpolators().setups()[number_]; }
    Sheet& sheet() { return sheets_[number_]; }

    static SourceFile::Kind fileKind();
    static Result<std::string> readForEditor(const std::string& path);

    QLayout* makeToolbar();
    QLayout* makeFileRow();
    QWidget* makePathCard();
    QLayout* makeViewRow();

    void showInterpolator(std::size_t number);
    void followService();
    void keepEdits();
    void check();
    void showFindings();
    void reportUnseenFailures();
    void refresh() override;
    void showPath();
    void showButtons(const QString& whyNotReady);
    void showStatus(const QString& whyNotReady);
    QString progressInWords() const;
    QString axesWithoutServo() const;
    /// The first that is open, but not under control or not enabled. Null if there is none.
    const MachineAxis* unreadyAxis() const;

    void start();
    void act(const Result<>& result);
    void prepareAxis();
    void openExample();

    SourceView* source_;
    SourceFile file_;
    ToolPathView* view_;
    PathAxesForm* form_;
    QLabel* name_;
    QLabel* feed_;
    QLabel* percent_;
    Remark* status_;
    LinkButton* prepare_;
    QSlider* override_ = nullptr;
    QPushButton* start_ = nullptr;
    QPushButton* stop_ = nullptr;
    QPushButton* resume_ = nullptr;
    QPushButton* end_ = nullptr;
    QPushButton* answer_ = nullptr;
    QPushButton* example_ = nullptr;
    QPushButton* open_ = nullptr;

    std::size_t number_ = 0;
    std::array<Sheet, core::kInterpolatorCount> sheets_;
    motion::CompiledGcode compiled_;
    unsigned namedAxes_ = 0;
    core::PathAxes lastPosition_{};
    bool isLoading_ = false;
    bool isFailureShown_ = false;
    QString refusal_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
