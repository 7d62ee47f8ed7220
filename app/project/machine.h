#pragma once

#include "app/project/machine_axis.h"

namespace servodesk {

class Text;

/// The open project: every axis that the window works with. It never takes control or writes by itself.
class Machine {
public:
    using Axes = std::vector<MachineAxis*>;

    explicit Machine(Workbench& workbench);
    ~Machine();
    Machine(const Machine&) = delete;
    Machine& operator=(const Machine&) = delete;

    Workbench& workbench() const { return workbench_; }
    Axes axes() const;
    /// The axis on show. Null only if there is none.
    MachineAxis* current() const { return current_; }
    void setCurrent(MachineAxis* axis);

    /// Whether connect() would take the address, or reconnect() for the axis `instead`.
    Result<> checkConnection(const std::string& address, const MachineAxis* instead = nullptr) const;
    /// Adds an axis and makes it current. An address that is already open only becomes current.
    Result<> connect(const std::string& address);
    /// connect() that leaves the axis on show as it is. `added` may name the new one before anybody sees it.
    Result<> connectBehind(const std::string& address, const std::function<void(MachineAxis&)>& added = {});
    /// The open drive at that address, whatever files and firmware it has been given. Null if there is none.
    MachineAxis* driveAt(const std::string& address) const;
    /// Adds an EDS, a DCF or an ESI to look at, unless it is open, and makes it current.
    void browse(const std::string& path);
    Result<> workOffline(const std::string& name, const ParameterSet& values);

    /// Holds `changed` back until `edits` has ended. They must delete no axis.
    void changeAsOne(const std::function<void()>& edits);

    // These delete devices: release() the axes first, and call them from the event loop.

    /// Gives an axis another connection. It keeps its name, unit and parameter sets.
    void reconnect(MachineAxis& axis, const std::string& address);
    void remove(MachineAxis& axis);
    /// Replaces everything. An axis that cannot be opened stays in the project, with its failure().
    void adopt(Project project, std::string path);
    void clear() { adopt({}, {}); }

    /// cams::withCam() adds or replaces one.
    const cams::ProjectCams& cams() const { return cams_; }
    void setCams(cams::ProjectCams cams);

    /// Empty until the project has been opened from a file or saved.
    const std::string& path() const { return path_; }
    /// Without a file, mere connections are not worth a question, so they do not count.
    bool isModified() const { return modified_; }
    /// What the user has not typed counts only once the project has a file.
    void noteEdit(bool typedByUser);
    /// A copy that any thread may save.
    Project asProject(WindowLayout layout) const;
    Result<> save(const std::string& path, WindowLayout layout);

    void stopAll();
    bool isAnyControlled() const;

    Signal<MachineAxis&> axisAdded;
    /// Drop everything that refers to the axis. It is no longer among axes().
    Signal<MachineAxis&> axisLeaving;
    /// Anything above, or anything about an axis. Axes other than the current one often change together, so
    /// they share one notification from the event loop, unless isAnyControlled() changes.
    Signal<> changed;

private:
    struct Member {
        std::unique_ptr<MachineAxis> axis;
        std::vector<Subscription> subscriptions;
    };

    void insert(std::size_t position, std::unique_ptr<MachineAxis> axis);
    /// Returns the position that it had.
    std::size_t erase(MachineAxis& axis);
    void noteChangeOf(const MachineAxis& axis);
    void announce();
    void announceSoon();
    std::string nameFor(const std::string& address) const;
    /// `pattern` with the lowest number that is free.
    std::string unusedName(const Text& pattern) const;

    Workbench& workbench_;
    std::vector<Member> members_;
    MachineAxis* current_ = nullptr;
    cams::ProjectCams cams_;
    std::string path_;
    JsonAsRead asRead_;
    bool modified_ = false;
    bool isHoldingBack_ = false;
    bool wasAnyControlled_ = false;
    /// Active while a change has not been announced.
    Timer announcement_;
    Subscription motionEdited_;
};

/// What the user should know before these axes are dropped, a sentence each.
std::vector<std::string> unsavedWork(const Machine::Axes& axes);

/// Releases them all at once. Gives a sentence for each that could not be put back as it was.
Task<std::vector<std::string>> releaseAll(Machine::Axes axes);

}  // namespace servodesk
