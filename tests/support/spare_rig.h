#pragma once

#include "app/backup/restore.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {

/// A simulated drive of any family on any link, under control, with the hands of the person beside it.
class SpareRig : public VirtualBench {
public:
    explicit SpareRig(const std::string& address);
    ~SpareRig();
    SpareRig(const SpareRig&) = delete;
    SpareRig& operator=(const SpareRig&) = delete;

    /// Each must succeed.
    void set(const Values& values);
    ParameterSet settings();

    /// From now on, that many more writes reach the drive; the answer to the last one is lost, and so is all
    /// that follows. On EtherCAT the cable is pulled once that write has been read back.
    void cutAfter(int writes);
    bool isCut() const { return isCut_; }
    /// Plugs the cable in again, and connects where the drive is: where it was, or at `other`.
    void mend(const DeviceAddress& other);

    /// As the maker's program would.
    void storeByOtherMeans();
    void cyclePower();
    void setEepromForgets(bool forgets);
    void setHardwareEnable(bool isOn);
    /// Whether any axis has had torque at any write or look so far, or has turned.
    bool hasStirred();

    /// Does what the report asks of the user, until it asks nothing more.
    RestoreReport followInstructions(RestoreReport report);

    /// The drive's own side of all this.
    class World;

    std::unique_ptr<Device> device;

private:
    std::unique_ptr<World> world_;
    int writesLeft_ = -1;
    bool isCut_ = false;
    bool hasStirred_ = false;
};

/// "TgaSerialStrict", for a parameterised test.
std::string nameOfLink(const testing::TestParamInfo<const char*>& address);

}  // namespace servodesk::test
