#pragma once

#include "app/project/project_file.h"

namespace servodesk {

class Acquisition;
class Workbench;

/// One entry of the open project, and the device that was opened for it in Observe. That device may have
/// several axes, or none.
class MachineAxis {
public:
    static constexpr std::chrono::seconds kReleaseLimit{10};

    MachineAxis(Workbench& workbench, ProjectAxis entry);
    ~MachineAxis();
    MachineAxis(const MachineAxis&) = delete;
    MachineAxis& operator=(const MachineAxis&) = delete;

    /// Null if it could not be opened: see failure().
    Device* device() const { return device_.get(); }
    /// Null also offline.
    Acquisition* acquisition() const { return acquisition_.get(); }
    /// Of the chosen axis. Null also offline.
    Axis* controls() const { return device_ ? device_->axis() : nullptr; }
    std::vector<Axis*> allControls() const { return device_ ? device_->axes() : std::vector<Axis*>(); }
    const std::string& failure() const { return failure_; }
    /// A parameter file or a description.
    bool isOffline() const { return entry_.offlineValues.has_value() || isDescription_; }
    /// An EDS, a DCF or an ESI that is only looked at.
    bool isDescription() const { return isDescription_; }
    bool isDrive() const { return device_ && !isOffline(); }
    bool isControlled() const { return isDrive() && device_->isControlled(); }

    /// As it would be saved now.
    ProjectAxis entry() const;
    const std::string& name() const { return entry_.name; }
    /// "Feed, axis 2", or the plain name if the device has no other axis. `number` is from 1.
    std::string nameOfAxis(std::size_t number) const;
    const std::string& address() const { return entry_.device; }
    const PositionUnit& unit() const { return entry_.unit; }
    void describe(std::string name, PositionUnit unit);

    const std::vector<NamedParameterSet>& parameterSets() const { return entry_.parameterSets; }
    /// Replaces a set of the same name.
    void keepParameterSet(const std::string& name, ParameterSet parameters);
    void dropParameterSet(const std::string& name);

    /// Of the device's axis `number`, from 1. Null if it has never been tuned.
    std::shared_ptr<const tuner::History> tuning(std::size_t number) const;
    void keepTuning(std::size_t number, std::shared_ptr<const tuner::History> history);

    /// What the user has typed about it, such as the words of its report. One that was never kept is empty.
    std::string text(const std::string& key) const;
    void keepText(const std::string& key, const std::string& text);
    bool hasTuningOrTexts() const;

    /// The set last loaded, saved or chosen, to hold against the drive's values.
    const std::optional<NamedParameterSet>& comparison() const { return comparison_; }
    void compareWith(std::string name, ParameterSet parameters);

    /// Each setting that has been read, as it was the first time.
    const std::map<std::string, Value>& settingsAsFound() const { return asFound_; }

    /// Offline edits that are in no file yet.
    bool hasUnsavedValues() const { return hasUnsavedValues_; }
    void noteValuesSaved();

    /// Device::releaseControl() within kReleaseLimit. It ends on the event loop, where the axis may be
    /// deleted.
    Task<Result<>> release();

    /// Anything above, or anything that Device::changed announces.
    Signal<> changed;
    /// What the project file holds. True if the user typed it, false if it only follows the connection.
    Signal<bool> entryChanged;

private:
    void followDictionary();
    void readSettingsIfQuick();
    void fitScopeChannels();
    void noteAsFound(const std::string& name);
    void followOfflineValue(const std::string& name);
    void noteEdit(bool typedByUser);

    Scheduler& scheduler_;
    ProjectAxis entry_;
    bool isDescription_;
    std::string failure_;
    std::map<std::string, Value> asFound_;
    std::optional<NamedParameterSet> comparison_;
    bool hasUnsavedValues_ = false;
    std::unique_ptr<Device> device_;
    std::unique_ptr<Acquisition> acquisition_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk
