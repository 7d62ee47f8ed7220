#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/camming/dry_run_view.h"
#include "app/cams/cam_design.h"
#include "protocols/base/signal.h"
#include "protocols/base/task.h"

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;

namespace servodesk {
class Machine;
class MachineAxis;
namespace camming {
class DryRun;
}
}  // namespace servodesk

namespace servodesk::ui {

class CamDocument;
class NumberEntry;
class Remark;

/// Runs the cam on show in the motion core, behind a simulated master. Its CAMMING4 device joins the
/// project, so that Stop reaches it and the oscilloscope can show it.
class DryRunPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DryRunPanel)

public:
    /// Both outlive it.
    DryRunPanel(CamDocument& document, Machine& machine, QWidget* parent = nullptr);
    ~DryRunPanel() override;

    /// Empty while the table on show is not the one that runs, or ran last.
    const camming::DryRunView& view() const;
    /// view() has changed.
    Signal<> ran;

private:
    QSlider* makeSlider();
    void layOut();
    bool isRunning() const;
    /// The table on show is the one that runs, or ran last.
    bool isShown() const;
    /// Null for the simulated analogue axis.
    MachineAxis* chosenServo() const;
    /// Null unless the chosen servo is on a real drive.
    MachineAxis* realServo() const;
    void dropDevice(const MachineAxis& axis);
    void listSlaves();
    void offerTravel();
    QString whyNotRunnable() const;
    QString whyNoStart() const;
    QString whyNoSwap() const;
    QString travelWarning() const;
    QString statusText() const;
    void refresh();

    void confirmStart();
    void start();
    void confirmSwap();
    void swap();
    Task<Result<>> run(cams::CamDesign design, std::optional<std::size_t> servo, double travelPerTurn);
    void report(const Result<>& result);
    void chooseDeviceToLoad();
    void confirmLoad(const std::string& address);
    void load(const std::string& address);

    CamDocument& document_;
    Machine& machine_;
    QComboBox* slave_;
    NumberEntry* travel_;
    std::string travelUnit_;  ///< in which `travel_` was filled
    QWidget* travelRow_ = nullptr;
    QSlider* speed_;
    QLabel* speedText_;
    QPushButton* start_;
    QPushButton* stop_;
    QPushButton* swap_;
    QPushButton* load_;
    Remark* status_;
    QString failure_;
    bool isStarting_ = false;
    /// The CAMMING4 device of the last start, while it is open.
    std::optional<std::size_t> device_;
    std::unique_ptr<camming::DryRun> run_;
    Subscription runChanged_;
    std::vector<Subscription> subscriptions_;
    // Last, so that tasks end before what they use.
    TaskScope loads_;
    TaskScope tasks_;
};

}  // namespace servodesk::ui
